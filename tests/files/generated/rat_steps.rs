//! Passes and orders on generated proofs with RAT steps of both kinds.

use oorandom::Rand32;
use pebbler::{CompressOptions, Effort, Format, Objective, Order, Pass};

use crate::judges::strict_lrat::{Demands, check};
use crate::support::opening::valid;
use crate::support::rat_proofs::proofs;
use crate::support::text::text;
use crate::support::writing::{compress, fast};

#[test]
fn any_passes_and_any_order_keep_a_proof_with_rat_steps_valid() {
    let random = &mut Rand32::new(0);
    let names: Vec<&str> = Pass::all().map(|pass| pass.name).collect();
    let orders = ["file", "auto", "top-down:children", "bottom-up:last-child"];
    let (mut shortened, mut with_rat_steps) = (0, 0);
    for (formula, document) in proofs(150, random) {
        let mut draw = |count: usize| random.rand_range(0..count as u32) as usize;
        let mut passes = Vec::new();
        for _ in 0..=draw(4) {
            let name = names[draw(names.len())];
            passes.push(
                format!("{name}(4)")
                    .parse()
                    .or_else(|_| name.parse())
                    .unwrap(),
            );
        }
        let mut options = fast();
        options.passes = Some(passes);
        options.order = Some(orders[draw(orders.len())].parse::<Order>().unwrap());
        options.to = Some([Format::Lrat, Format::LratBinary, Format::Drat][draw(3)]);
        options.steps = draw(5) == 0;
        options.slack = (draw(6) == 0).then_some(20.0);

        let result = compress(&document, &options);
        let after = valid(&[&formula, &result.bytes]);
        shortened += usize::from(after.measures.length < result.report.before.length);
        with_rat_steps += usize::from(after.rat_steps > 0);
    }
    assert!(
        shortened > 75 && with_rat_steps > 75,
        "{shortened}, {with_rat_steps}"
    );
}

#[test]
fn a_proof_without_rat_steps_is_found_on_request_at_every_effort() {
    let ways = [
        (Effort::Fast, Format::Lrat, None),
        (Effort::Fast, Format::Drat, None),
        (Effort::Fast, Format::TraceCheck, None),
        (Effort::Fast, Format::Lrat, Some(Vec::new())),
        (Effort::Default, Format::Lrat, None),
    ];
    let documents = proofs(ways.len(), &mut Rand32::new(2));
    for ((formula, document), (effort, to, passes)) in documents.into_iter().zip(ways) {
        let mut options = CompressOptions::default();
        (options.effort, options.to, options.passes) = (effort, Some(to), passes);
        options.no_rat = true;
        let result = compress(&document, &options);
        assert_eq!(valid(&[&formula, &result.bytes]).rat_steps, 0);
        if to == Format::Lrat {
            assert_eq!(check(&formula, &text(result.bytes), Demands::Lean), Ok(()));
        }
    }
}

#[test]
fn the_search_gains_on_a_proof_with_rat_steps() {
    let objectives = [Objective::Balanced, Objective::Space, Objective::Bytes];
    for ((formula, document), objective) in
        proofs(3, &mut Rand32::new(1)).into_iter().zip(objectives)
    {
        let mut options = CompressOptions::default();
        options.objective = objective;
        let result = compress(&document, &options);
        let after = valid(&[&formula, &result.bytes]).measures;
        assert!(after.length < result.report.before.length, "{objective}");
    }
}
