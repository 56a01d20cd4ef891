//! Running exactly the passes that the user named.

use crate::compress::context::Context;
use crate::compress::select::{Selector, submit, submit_provisional};
use crate::compress::table::pass::Pass;
use crate::compress::tuning::job as tuning;
use crate::pebble::Method;
use crate::proof::Proof;
use crate::support::error::Result;

/// Runs the passes on `current`, and submits what they give.
///
/// The passes that search share the effort equally, after some is set aside for an order that
/// searches too. Before anything long, the proof so far is saved in case the job is stopped.
pub fn run_named_passes(
    passes: &[Pass],
    mut current: Proof,
    selector: &mut Selector,
    context: &mut Context,
) -> Result<()> {
    let request = selector.request();
    let order = request.options.order.as_ref();
    let order_searches = order.is_none_or(|order| order.method == Method::Auto);
    let passes_percent = if order_searches {
        100 - tuning::ORDER_PERCENT
    } else {
        100
    };
    let end = context.deadline;
    let passes_end = context.work.share(end, passes_percent);

    for (at, pass) in passes.iter().enumerate() {
        if context.work.stopped() {
            break;
        }
        if pass.is_search() {
            submit_provisional(&current, selector, context)?;
        }
        let searches_left = passes[at..].iter().filter(|pass| pass.is_search()).count();
        let equal_share = context.work.left(passes_end) / searches_left.max(1) as u64;
        let one_round = tuning::LEAST_PASS_REPLAYS * current.replay_cost() as u64;
        context.deadline = context.work.after(equal_share.max(one_round));
        current = context.logged(&pass.to_string(), |context| pass.run(&current, context));
    }

    if order_searches && context.work.left(end) > tuning::LONG_ORDERING {
        submit_provisional(&current, selector, context)?;
    }
    submit(&current, end, selector, context)?;
    Ok(())
}
