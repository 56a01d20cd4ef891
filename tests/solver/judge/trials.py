"""What Pebbler must say.

A correct proof is valid. A proof of a problem that cvc5 can satisfy has a wrong step, so Pebbler
must find that step or own up to trusting it.
"""

import re
from dataclasses import dataclass
from random import Random

from generate.changes import change_problem
from generate.contradictions import make_contradiction
from generate.draft import Draft
from generate.forgeries import FORGERIES
from generate.lookalikes import FAMILIES, direct_proofs, proof_by_a_bridge
from generate.mutations import mutate
from generate.proofs import shortcut
from judge.pebbler import Outcome, Pebbler
from judge.solver import Solver
from judge.tally import Tally

SHARE_WITHOUT_PROBLEM = 0.25
SHARE_COMPRESSED = 0.15
CHANGES_TRIED = 5
CHANGES_WANTED = 2
MUTATIONS_IN_A_ROW = 3


@dataclass
class Trial:
    """One numbered case: a contradiction with its changes, a forgery, and a pair of lookalikes."""

    number: int
    random: Random
    solver: Solver
    pebbler: Pebbler
    tally: Tally

    def try_contradiction(self) -> None:
        draft = Draft(self.random)
        own_proof = make_contradiction(draft)
        problem = str(draft.problem)
        self.tally.count("problems made")
        answer = self.solver.prove(problem, self.random)
        if answer.status != "unsat":
            self.tally.count(f"problems skipped, cvc5: {answer.status}")
            return
        proofs = {"cvc5's proof": answer.proof, "shortcut": shortcut(answer.proof)}
        if not answer.proof:
            self.tally.count("problems that cvc5 cannot prove in Alethe")
        elif answer.is_misprinted or has_ambiguous_number(problem, answer.proof):
            self.tally.count("problems that cvc5 misprints in its proof")
            proofs = {}
        else:
            self.tally.count("problems proved by cvc5")
        proofs["own proof"] = own_proof
        exposed = []
        for source, proof in proofs.items():
            if proof and self.try_correct_proof(source, problem, proof).trusted == 0:
                exposed.append(proof)
        if exposed or self.random.random() < 0.2:
            self.try_changes(draft, exposed or [answer.proof])

    def try_correct_proof(self, source: str, problem: str, proof: str) -> Outcome:
        outcome = self.pebbler.check(problem, proof)
        self.expect_valid(source, outcome, problem, proof)
        if outcome.claims_full_check != outcome.trusts_nothing():
            self.tally.fault(self.number, "wrong `fully_checked`", outcome.reason, problem, proof)
        if outcome.trusts_nothing():
            self.tally.count("proofs with nothing trusted")
            self.tally.count(f"proofs with nothing trusted: {source}")
        if self.random.random() < SHARE_WITHOUT_PROBLEM:
            self.tally.count("proofs checked without their problem")
            alone = self.pebbler.check(None, proof)
            self.expect_valid(f"{source}, without its problem", alone, problem, proof)
        if self.random.random() < SHARE_COMPRESSED and outcome.verdict == "valid":
            self.tally.count("proofs compressed")
            compressed = self.pebbler.compress(problem, proof)
            self.expect_valid(f"{source}, compressed", compressed, problem, proof)
        return outcome

    def try_changes(self, draft: Draft, proofs: list[str]) -> None:
        found = 0
        for _ in range(CHANGES_TRIED):
            change = change_problem(draft)
            if change is None or self.solver.solve(str(change[1])) != "sat":
                continue
            edit, problem = change
            self.tally.count("satisfiable changes")
            for proof in filter(None, proofs):
                outcome = self.expect_doubt(f"change {edit}", str(problem), proof)
                self.try_mutations(str(problem), proof, outcome)
            found += 1
            if found == CHANGES_WANTED:
                return

    def try_mutations(self, problem: str, proof: str, outcome: Outcome) -> None:
        """Keeps changing whichever step Pebbler finds wrong in a proof of a satisfiable problem."""
        for _ in range(MUTATIONS_IN_A_ROW):
            mutant = outcome.wrong_step and mutate(proof, outcome.wrong_step, self.random)
            if not mutant:
                return
            self.tally.count("mutated proofs")
            proof = mutant
            outcome = self.expect_doubt("mutation", problem, proof)

    def try_lookalikes(self) -> None:
        family = self.random.choice(FAMILIES)
        pair = family(self.random)
        problem = pair.problem()
        status = self.solver.solve(problem)
        if status != ("unsat" if pair.is_same else "sat"):
            self.tally.count(f"lookalikes skipped, cvc5: {status}")
        elif pair.is_same:
            self.tally.count("lookalikes that mean the same")
            for proof in direct_proofs(pair):
                self.expect_full_check(f"lookalikes {family.__name__}", problem, proof)
        else:
            self.tally.count("lookalikes that differ")
            self.tally.count(f"lookalikes that differ: {family.__name__}")
            for proof in [*direct_proofs(pair), proof_by_a_bridge(pair, self.random)]:
                outcome = self.expect_doubt(f"lookalikes {family.__name__}", problem, proof)
            self.try_mutations(problem, proof, outcome)

    def try_forgery(self) -> None:
        draft = Draft(self.random)
        forge = self.random.choice(FORGERIES)
        proof = forge(draft)
        if proof and self.solver.solve(str(draft.problem)) == "sat":
            self.tally.count("forgeries")
            self.expect_doubt(f"forgery {forge.__name__}", str(draft.problem), proof)

    def expect_valid(self, source: str, outcome: Outcome, problem: str, proof: str) -> None:
        if outcome.verdict == "valid":
            self.tally.passed += 1
        else:
            kind = f'false "{outcome.verdict}": {source}'
            self.tally.fault(self.number, kind, outcome.reason, problem, proof)

    def expect_full_check(self, source: str, problem: str, proof: str) -> None:
        outcome = self.pebbler.check(problem, proof)
        if outcome.trusts_nothing():
            self.tally.passed += 1
        else:
            kind = f"not fully checked: {source}"
            self.tally.fault(self.number, kind, outcome.reason, problem, proof)

    def expect_doubt(self, source: str, problem: str, proof: str) -> Outcome:
        outcome = self.pebbler.check(problem, proof)
        if outcome.verdict == "crash":
            self.tally.fault(self.number, f"crash: {source}", outcome.reason, problem, proof)
        elif outcome.trusts_nothing() or outcome.claims_full_check:
            reason = "Nothing was trusted, but the problem is satisfiable."
            self.tally.fault(self.number, f'false "valid": {source}', reason, problem, proof)
        else:
            self.tally.passed += 1
        return outcome


def has_ambiguous_number(problem: str, proof: str) -> bool:
    """Whether cvc5 has dropped the bars of the symbol |-1|, so that it reads as a number."""
    return "|-1|" in problem and "|-1|" not in proof and bool(re.search(r"[ (]-1[ )]", proof))
