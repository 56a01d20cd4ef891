//! The timeline against the game itself.

use proptest::prelude::*;

use crate::draw::kind::Kind;
use crate::draw::timeline::bands::Bands;
use crate::draw::timeline::{Lifetimes, Stretch};
use crate::pebble::Dag;
use crate::testing::{dags, seeded};

fn in_file_order(dag: &Dag) -> Lifetimes {
    let kind = |node| match dag.is_axiom(node) {
        true => Kind::Axiom,
        false => Kind::Lemma,
    };
    let kinds: Vec<Kind> = dag.nodes().map(kind).collect();
    Lifetimes::new(dag, &dag.file_order(), &kinds)
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_bands_add_up_to_the_pebbles_in_use(dag in dags(1..1500), from in 0..1500_u32, to in 0..3000_u32) {
        let profile: Vec<u32> = dag.profile(&dag.file_order()).collect();
        let picture = Bands::new(&in_file_order(&dag), Stretch { from, to });
        let mut stacked = vec![0; picture.columns.len()];
        for band in &picture.bands {
            for (column, thickness) in (band.first_column..).zip(&band.thickness) {
                stacked[column] += thickness;
            }
        }
        let in_use = picture.columns.iter().map(|&step| profile[step as usize - 1]);
        prop_assert_eq!(&stacked, &in_use.collect::<Vec<u32>>());
        prop_assert_eq!(&stacked, &picture.outline);

        let Stretch { from, to } = picture.stretch;
        let most = profile[from as usize..to as usize].iter().max();
        prop_assert_eq!(Some(&picture.height()), most);
        prop_assert!(picture.bands.len() < 300);
    }

    #[test]
    fn pointing_at_a_track_finds_its_node(dag in dags(1..60)) {
        let lifetimes = in_file_order(&dag);
        for (made, node) in (1..).zip(dag.file_order()) {
            let track = crate::draw::timeline::Track::new(&lifetimes, Stretch::ALL, made);
            prop_assert_eq!(track.levels[0].0, made);
            for (step, level) in track.levels {
                prop_assert_eq!(lifetimes.node_at(step, level), Some(node));
            }
        }
    }
}
