"""Random problems and proofs. All chance comes from the `Random` that is passed in.

- `term_maker`: well-sorted terms
- `draft`: a problem's declarations and definitions, ready for assertions
- `spellings`: other ways to write the same term
- `contradictions`: problems that are unsatisfiable by construction
- `changes`: small edits that may make a problem satisfiable
- `proofs`: correct proofs that cvc5 would not write
- `forgeries`: wrong proofs
- `lookalikes`: rebound names, overloads, sort parameters, and integers beside reals
- `mutations`: changes to the step of a proof that is found wrong
"""
