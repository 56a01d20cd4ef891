use std::fmt::Write;

use crate::testing::open;
use crate::{CompressOptions, Effort, Objective, PebbleOptions};

const DEPTH: usize = 1_000_000;

/// Two clauses take turns, so the proof is deep but has few variables.
fn deep_trace() -> String {
    let mut text = String::from("1 1 -2 0 0\n2 -1 2 0 0\n3 -1 0 0\n4 1 0 0\n");
    let root = 5 + DEPTH;
    for id in 5..root {
        // The input with this id implies the unit of the same number from the other unit.
        let unit = 1 + id % 2;
        writeln!(text, "{id} {unit} 0 {} {unit} 0", id - 1).unwrap();
    }
    writeln!(text, "{root} 0 3 {} 0", root - 1).unwrap();
    text
}

#[test]
fn the_literals_of_binary_steps_are_counted_exactly() {
    let document = open("1 1 2 3 0 0\n2 -1 4 0 0\n3 -2 0 0\n4 -3 0 0\n5 -4 0 0\n6 0 1 2 3 4 5 0\n");
    let proof = document.proof();
    assert_eq!(
        proof.expanded_literals(),
        proof.expanded().literal_count() as u64
    );
}

fn pebble_and_compress_a_deep_proof() {
    let document = open(&deep_trace());

    let pebbled = document.pebble(&PebbleOptions::default(), &mut ()).unwrap();
    let least_space = pebbled.orders.iter().map(|order| order.space).min();
    assert_eq!(least_space, Some(4));

    let options = CompressOptions {
        effort: Effort::Fast,
        objective: Objective::Length,
        ..CompressOptions::default()
    };
    let report = document.compress(&options, &mut ()).unwrap().report;
    assert_eq!(report.before.length, DEPTH + 5);
    assert_eq!(report.after.length, 3);
}

#[test]
fn a_proof_a_million_steps_deep_fits_a_small_stack() {
    let small_stack = std::thread::Builder::new().stack_size(256 << 10);
    let thread = small_stack.spawn(pebble_and_compress_a_deep_proof).unwrap();
    thread.join().unwrap();
}
