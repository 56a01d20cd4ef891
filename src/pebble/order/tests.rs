//! Every name runs, and gives a legal order.

use proptest::prelude::*;

use crate::pebble::order::Order;
use crate::pebble::testing::{GREEDY_ORDERS, figure_2, order, replay};
use crate::testing::{dags, seeded};

#[test]
fn every_row_of_the_tables_runs() {
    let mut names: Vec<String> = Order::ALL.iter().map(|row| row.name.into()).collect();
    for heuristic in Order::HEURISTICS {
        names.push(format!("top-down:{}", heuristic.name));
        names.push(format!("bottom-up:{}", heuristic.name));
    }

    let dag = figure_2();
    for name in names {
        let ordered = order(&dag, &name);
        assert_eq!(replay(&dag, &ordered.nodes), ordered.space, "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_order_is_legal_and_has_the_space_of_a_naive_replay(dag in dags(1..40)) {
        for name in GREEDY_ORDERS.into_iter().chain(["auto"]) {
            let ordered = order(&dag, name);
            prop_assert_eq!(replay(&dag, &ordered.nodes), ordered.space, "{}", name);
        }
    }
}
