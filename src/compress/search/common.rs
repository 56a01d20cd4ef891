//! The opening and the common rounds, which are the whole search of the objective `balanced`.
//!
//! No proof here may depend on the objective: see [`schedule`](super::schedule).

use crate::compress::objective::Objective;
use crate::compress::passes::factor::EVERY_REPEATED_PAIR;
use crate::compress::passes::reprove::{RatSteps, prove_afresh, reprove_lemmas};
use crate::compress::price::Price;
use crate::compress::search::descent::{Factoring, shorten, shorten_among};
use crate::compress::search::finds::{Find, Finds};
use crate::compress::search::space::lower_space;
use crate::compress::search::state::Search;
use crate::compress::table::kind::PassKind;
use crate::compress::table::pass::Pass;
use crate::compress::tuning::prices::{self, LENGTH_AND_SOME_BYTES};
use crate::compress::tuning::{common as tuning, for_balance};
use crate::proof::Proof;
use crate::support::error::Result;

/// Runs the passes that take near-linear time, which is all that the lowest effort does.
///
/// A shorter proof can be larger to write or to hold, so the proof is submitted before each pass
/// that may have that effect.
pub fn open(search: &mut Search) -> Result<Finds> {
    // The input comes first, so that there is a result however soon the job is stopped.
    search.submit()?;
    let mut original = None;
    if search.request.options.objective == Objective::Bytes {
        let find = take_unfactored(search);
        search.start_from(&find);
        original = Some(find);
    }

    let mut passes = vec![PassKind::Rpi, PassKind::RpiLu];
    if search.request.to.is_smt() {
        passes.splice(1..1, [PassKind::Congruence, PassKind::Rpi]);
    }
    for pass in passes {
        let before = search.current.length();
        search.try_pass(Pass::of(pass), Price::LENGTH);
        if search.current.length() < before {
            search.submit()?;
        }
    }

    // Merging is a kind of factoring, so the rounds start from before it.
    let input = take_unfactored(search);
    search.start_from(&input);
    search.try_merging_equal_clauses(Price::LENGTH);
    if search.current.length() < input.proof.length() {
        search.submit()?;
    }
    Ok(Finds::starting_with(original, input))
}

/// Proves the conclusion afresh, led by the best proof so far. Half of the lanes do without RAT.
pub fn explore(search: &mut Search, finds: &Finds, lane: usize) -> Result<Option<Find>> {
    let guide = finds.best_unfactored();
    search.start_from(guide);
    let rat_steps = [RatSteps::Avoided, RatSteps::Used][lane % 2];
    if !take_fresh_proof(
        search,
        rat_steps,
        LENGTH_AND_SOME_BYTES,
        tuning::EXPLORING_PERCENT,
    ) {
        return Ok(None);
    }
    if search.current.length() < guide.proof.length() {
        search.submit()?;
    }
    Ok(Some(take_unfactored(search)))
}

/// Makes a fresh proof the current one, even if it is dearer. Tells whether one was found.
pub fn take_fresh_proof(
    search: &mut Search,
    rat_steps: RatSteps,
    price: Price,
    percent: u64,
) -> bool {
    search.context.deadline = search.share(percent);
    let mut was_found = false;
    let guide = std::mem::take(&mut search.current);
    search.current = search.context.logged(PassKind::Reprove.name(), |context| {
        let fresh = prove_afresh(&guide, rat_steps, price, context);
        was_found = fresh.is_some();
        fresh.unwrap_or(guide)
    });
    if was_found {
        search.try_pass(Pass::of(PassKind::RpiLu), price);
    }
    was_found
}

/// Descends from a proof that no descent has touched. Half of the lanes take the cheapest.
///
/// The others take the runner-up, as a descent gains more from some proofs than from others. The
/// input has been searched for least, so it is given the benefit of the doubt.
pub fn shorten_a_start(search: &mut Search, finds: &Finds, lane: usize) -> Result<Find> {
    let input = finds.input();
    let fresh = finds.fresh.best().unwrap_or(input);
    let (best, mut runner_up) = if fresh.cost < input.cost {
        (fresh, input)
    } else {
        (input, fresh)
    };
    if runner_up.cost > tuning::HOPELESS * best.cost {
        runner_up = finds
            .fresh
            .other()
            .filter(|other| other.cost <= tuning::HOPELESS * best.cost)
            .unwrap_or(best);
    }
    let (start, other) = match lane % 2 {
        0 => (best, runner_up),
        _ => (runner_up, best),
    };

    search.start_from(start);
    search.context.deadline = search.share(tuning::LEMMAS_PERCENT);
    search.keep_unless_dearer(
        PassKind::Reprove.name(),
        LENGTH_AND_SOME_BYTES,
        |proof, context| reprove_lemmas(proof, LENGTH_AND_SOME_BYTES, context),
    );
    descend_and_submit(search, start, other)
}

/// Descends from the best proof so far, with the lemmas of the second best to choose from.
pub fn mix(search: &mut Search, finds: &Finds) -> Result<Find> {
    let best = finds.best_unfactored();
    search.start_from(best);
    descend_and_submit(search, best, finds.unfactored.other().unwrap_or(best))
}

/// `start` is where the current proof came from.
fn descend_and_submit(search: &mut Search, start: &Find, other: &Find) -> Result<Find> {
    let other = lemmas_to_borrow(start, other);
    shorten_among(
        search,
        other,
        LENGTH_AND_SOME_BYTES,
        Factoring::Off,
        search.share(100),
    );
    if LENGTH_AND_SOME_BYTES.of(&search.current) < start.cost {
        search.submit()?;
    }
    Ok(take_unfactored(search))
}

/// The other proof, if its lemmas are worth the time and memory that they take in a pool.
pub fn lemmas_to_borrow<'a>(own: &Find, other: &'a Find) -> Option<&'a Proof> {
    let is_small = other.proof.link_count() <= tuning::MAX_BORROWED_LINKS;
    (is_small && !std::ptr::eq(own, other)).then_some(&other.proof)
}

fn take_unfactored(search: &mut Search) -> Find {
    search.take_find(LENGTH_AND_SOME_BYTES.of(&search.current))
}

/// Factors the best proof so far. Half of the lanes go all the way, in case the promises allow it.
pub fn factor(search: &mut Search, finds: &Finds, lane: usize) -> Result<Find> {
    search.start_from(finds.best_unfactored());
    if lane.is_multiple_of(2) {
        factor_within_promises(search)?;
    } else {
        let factoring = Factoring::PairsOccurring(EVERY_REPEATED_PAIR);
        shorten(
            search,
            Price::LENGTH,
            factoring,
            search.share(for_balance::BOLD_PERCENT),
        );
    }
    search.submit_ordering_for(100)?;
    Ok(search.take_find(Price::LENGTH.of(&search.current)))
}

/// Factors ever more boldly, for as long as bytes and held stay within the input's.
fn factor_within_promises(search: &mut Search) -> Result<()> {
    let careful_price = mend_promises(search)?;

    // Factoring makes more lines to write and to hold, so a stage that goes too far is undone.
    for stage in for_balance::FACTORING_STAGES {
        let before = search.current.clone();
        let factoring = Factoring::PairsOccurring(stage.least_occurrences);
        shorten(
            search,
            Price::LENGTH,
            factoring,
            search.share(stage.percent),
        );
        if !search.has_time_to_spare() {
            break;
        }
        let standing = search.submit_ordering_for(for_balance::STAGE_ORDERING_PERCENT)?;
        if !standing.is_balanced() {
            search.current = search.context.logged("undo", |_| before);
            let deadline = search.share(for_balance::AFTER_UNDO_PERCENT);
            shorten(search, careful_price, Factoring::Off, deadline);
            break;
        }
    }
    Ok(())
}

/// Works on bytes or held, if shortening has made one of them worse than the input's. Returns a
/// price at which shortening is likely to keep the promises.
fn mend_promises(search: &mut Search) -> Result<Price> {
    let mut price = LENGTH_AND_SOME_BYTES;
    let standing = search.submit()?;
    if standing.is_balanced() {
        return Ok(price);
    }

    let deadline = search.share(for_balance::REPAIR_PERCENT);
    if standing.holds_no_more {
        // The promise about bytes is in the input's format, whatever is written.
        price = prices::bytes_in(search.request.input.format);
        shorten(search, price, Factoring::Off, deadline);
    } else {
        // Half of the length that was saved may be given back.
        let input_length = search.request.before.measures.length;
        let max_length = input_length.midpoint(search.current.length());
        lower_space(search, max_length, deadline)?;
    }
    search.submit()?;
    Ok(price)
}
