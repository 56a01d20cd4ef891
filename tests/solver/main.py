"""Tests Pebbler's verdicts on random SMT problems against cvc5.

A case depends only on the seed and its own number, so `--first N --count 1` repeats case N.

- `language` writes SMT-LIB.
- `generate` makes problems, changes them, and forges proofs.
- `judge` asks cvc5 and Pebbler, and compares what they say.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from judge.pebbler import Pebbler
from judge.solver import Solver
from judge.tally import Tally
from judge.trials import Trial

# How much a run must have done, for each of its cases. A few cases alone may be unlucky.
LEAST_SHARES = {
    "problems proved by cvc5": 0.5,
    "proofs with nothing trusted": 0.3,
    "satisfiable changes": 0.5,
    "forgeries": 0.2,
    "mutated proofs": 1.0,
    "lookalikes that differ": 0.5,
    "lookalikes that mean the same": 0.1,
}
FEW_CASES = 20


def parse_arguments() -> Namespace:
    parser = ArgumentParser(description="Test Pebbler's verdicts on random problems against cvc5.")
    parser.add_argument("pebbler", type=Path, help="the program to test")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--count", type=int, default=500, help="how many cases to run")
    parser.add_argument("--first", type=int, default=0, help="the number of the first case")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save each fault's files here")
    arguments = parser.parse_args()
    if not arguments.pebbler.is_file():
        parser.error(f"there is no program at {arguments.pebbler}")
    if arguments.count < 1:
        parser.error("--count must be at least 1")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    tally = Tally(arguments.keep)
    solver = Solver()
    with TemporaryDirectory() as folder:
        pebbler = Pebbler(arguments.pebbler, Path(folder))
        for number in range(arguments.first, arguments.first + arguments.count):
            trial = Trial(number, Random(f"{arguments.seed} {number}"), solver, pebbler, tally)
            trial.try_forgery()
            trial.try_contradiction()
            trial.try_lookalikes()
    for what, share in LEAST_SHARES.items():
        tally.require(what, int(share * (arguments.count - FEW_CASES)))
    tally.print_summary()
    return 1 if tally.faults else 0


if __name__ == "__main__":
    sys.exit(main())
