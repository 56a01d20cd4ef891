//! Costs on a worked example, and on random graphs.

use proptest::prelude::*;

use crate::draw::cost::flame::Flame;
use crate::draw::cost::{Costs, Measure};
use crate::draw::subject::Pictured;
use crate::pebble::Dag;
use crate::support::labels::Labels;
use crate::testing::{dags, graph, seeded};

fn with_costs(dag: Dag) -> (crate::Dag, Costs) {
    let mut names = Labels::default();
    for node in dag.nodes() {
        names.push(&node.0.to_string());
    }
    let subject = crate::Dag::new(dag, names);
    let costs = Costs::new(&subject, &subject.kinds());
    (subject, costs)
}

/// The row, node and width of each bar, where the lemmas 3 and 5 both use the lemma 2.
fn bars_of_diamond(measure: Measure) -> Vec<(u32, u32, u32)> {
    let (subject, costs) = with_costs(graph(&[&[], &[], &[0, 1], &[2], &[], &[2, 4], &[3, 5]]));
    let bars = Flame::new(&costs, &subject, None, measure).bars.into_iter();
    let placed = bars.map(|bar| (bar.row, bar.line.unwrap().node.0, bar.width));
    placed.collect()
}

#[test]
fn alone_a_lemma_with_two_users_is_paid_for_by_neither() {
    let expected = [(0, 6, 10_000), (1, 2, 4286), (1, 5, 2857), (1, 3, 1428)];
    assert_eq!(bars_of_diamond(Measure::Alone), expected);
}

#[test]
fn shared_it_is_paid_for_half_by_each() {
    let bars = bars_of_diamond(Measure::Shared);
    assert_eq!(
        bars[1..],
        [(1, 5, 5000), (1, 3, 3571), (2, 2, 2143), (2, 2, 2143)]
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_chart_accounts_for_the_length_and_no_bars_overlap(dag in dags(1..400), is_shared: bool) {
        let (subject, costs) = with_costs(dag);
        let measure = if is_shared { Measure::Shared } else { Measure::Alone };
        let flame = Flame::new(&costs, &subject, None, measure);
        prop_assert_eq!(flame.steps as usize, subject.len());
        for pair in flame.bars.windows(2).filter(|pair| pair[0].row == pair[1].row) {
            prop_assert!(pair[0].left + pair[0].width <= pair[1].left);
        }
    }
}
