"""Random changes to one command of a proof.

A proof that has been given a satisfiable problem has a wrong step. These changes are blind tries at
getting that step past the checker. Whatever they make of it, the proof cannot become right.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random

from generate.proofs import step

TOKEN = re.compile(r'\|[^|]*\||"[^"]*"|[()]|[^\s()|"]+')

CHECKED_RULES = [
    *["resolution", "contraction", "weakening", "subproof", "true", "not_not"],
    *["refl", "symm", "trans", "cong", "eq_congruent", "eq_congruent_pred", "eq_transitive"],
    *["and", "and_intro", "and_pos", "and_neg", "or", "or_neg", "not_or", "implies", "ite1"],
    *["equiv1", "equiv_pos2", "equiv_neg2", "not_equiv1", "xor1"],
]
BUILT_IN_NAMES = ["=", "not", "and", "or", "=>", "xor", "true", "false"]


@dataclass(frozen=True)
class Step:
    literals: tuple[str, ...]
    rule: str
    premises: tuple[str, ...]


def parts(text: str) -> list[str]:
    """The words and lists that stand side by side in a text, each as it is written."""
    found = []
    depth = start = 0
    for token in TOKEN.finditer(text):
        if depth == 0:
            start = token.start()
        depth += {"(": 1, ")": -1}.get(token.group(), 0)
        if depth == 0:
            found.append(text[start : token.end()])
    return found


def inside(text: str) -> list[str]:
    return parts(text[1:-1])


def mutate(proof: str, name: str, random: Random) -> str | None:
    """The proof with a change to the step or assumption of that name, if it has one."""
    commands = [part for part in parts(proof) if part.startswith("(")]
    # cvc5 puts the whole proof in parentheses.
    if len(commands) == 1:
        commands = inside(commands[0])
    earlier: list[str] = []
    for index, command in enumerate(commands):
        keyword, own_name, *rest = inside(command)
        if keyword in ("assume", "step") and own_name == name:
            old = read_step(rest) if keyword == "step" else as_step(rest[0], earlier, random)
            new = random.choice(MUTATIONS)(old, earlier, random)
            commands[index] = step(name, list(new.literals), new.rule, *new.premises)
            return "\n".join(commands)
        if keyword in ("assume", "step"):
            earlier.append(own_name)
    return None


def read_step(rest: list[str]) -> Step:
    attributes = dict(zip(rest[1::2], rest[2::2], strict=False))
    premises = inside(attributes.get(":premises", "()"))
    return Step(tuple(inside(rest[0])[1:]), attributes[":rule"], tuple(premises))


def as_step(formula: str, earlier: list[str], random: Random) -> Step:
    """Claims to derive what was assumed."""
    return Step((formula,), random.choice(CHECKED_RULES), tuple(earlier[-2:]))


def other_rule(old: Step, _: list[str], random: Random) -> Step:
    return replace(old, rule=random.choice(CHECKED_RULES))


def other_premises(old: Step, earlier: list[str], random: Random) -> Step:
    premises = random.sample(earlier, min(len(earlier), random.randint(0, 3)))
    return replace(old, premises=tuple(premises))


def one_more_literal(old: Step, _: list[str], random: Random) -> Step:
    """Makes the step right, or nearly so, and leaves the fault to a later one."""
    extra = random.choice(["true", "(not false)", "(= 1 1.0)", "(and)", "(not 0)", "false"])
    return replace(old, literals=(*old.literals, extra))


def negated_literal(old: Step, _: list[str], random: Random) -> Step:
    return with_a_literal_in(old, "(not {})", random)


def rebound_name(old: Step, _: list[str], random: Random) -> Step:
    name, value = random.sample(BUILT_IN_NAMES, 2)
    return with_a_literal_in(old, f"(let (({name} {value})) {{}})", random)


def with_a_literal_in(old: Step, context: str, random: Random) -> Step:
    literals = list(old.literals) or ["false"]
    index = random.randrange(len(literals))
    literals[index] = context.format(literals[index])
    return replace(old, literals=tuple(literals))


MUTATIONS: list[Callable[[Step, list[str], Random], Step]] = [
    other_rule,
    other_premises,
    one_more_literal,
    negated_literal,
    rebound_name,
]
