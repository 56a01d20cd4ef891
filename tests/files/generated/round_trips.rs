//! What is written reads back as the same proof, in every format.

use pebbler::Format;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::formulas::{
    clauses_of, dimacs, is_satisfiable, refutation, seeded, trace_of, unsatisfiable,
};
use crate::support::opening::{open, valid};
use crate::support::samples::PROPOSITIONAL;
use crate::support::text::{alethe_as_verit, text, trace_as_alethe};
use crate::support::writing::{compress, convert, fast, written};

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn propositional_proofs_round_trip(clauses in unsatisfiable()) {
        let formula = dimacs(&clauses);
        let document = refutation(&formula);
        for format in PROPOSITIONAL {
            let result = convert(&document, format);
            let report = valid(&[&formula, &result.bytes]);
            prop_assert_eq!(report.format, format);
            prop_assert_eq!(report.measures, result.report.after);
            // DRAT does not say how a lemma was derived, so its length may change.
            if matches!(format, Format::Drat | Format::DratBinary) {
                continue;
            }
            let length = document.report().measures.length;
            let again = convert(&open(&[&formula, &result.bytes]), format);
            prop_assert_eq!(result.report.after.length, length);
            prop_assert_eq!(again.report.after.length, length);
        }
    }

    #[test]
    fn smt_proofs_round_trip(clauses in unsatisfiable()) {
        let alethe = trace_as_alethe(&trace_of(&dimacs(&clauses)));
        let verit = alethe_as_verit(&alethe);
        for (proof, format) in [(verit, Format::Verit), (alethe, Format::Alethe)] {
            let before = valid(&[&proof]);
            let after = valid(&[&written(&[&proof], format)]);
            prop_assert_eq!(after.format, format);
            prop_assert_eq!(after.trusted, 0);
            prop_assert_eq!(after.measures.core, before.measures.core);
            prop_assert!(after.measures.length <= before.measures.length);
        }
    }

    #[test]
    fn balanced_is_never_worse_and_the_core_is_unsatisfiable(
        clauses in unsatisfiable(),
        format in select(&PROPOSITIONAL[..]),
    ) {
        let formula = dimacs(&clauses);
        let proof = convert(&refutation(&formula), format).bytes;
        let mut options = fast();
        options.to = Some(format);
        let result = compress(&open(&[&formula, &proof]), &options);

        let before = result.report.before;
        let after = valid(&[&formula, &result.bytes]).measures;
        prop_assert!(after.length <= before.length);
        prop_assert!(after.bytes <= before.bytes);
        prop_assert!(after.held <= before.held);
        let core = clauses_of(&text(result.core.unwrap()));
        prop_assert!(!is_satisfiable(&core));
    }
}
