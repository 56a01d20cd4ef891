"""Pairs of terms that look the same, and proofs that take them to be.

The problem asserts a formula of the one term, and denies it of the other. Some pairs do mean the
same, so that the proofs are seen to be right but for that. Of the others, the solver tells.
"""

from dataclasses import dataclass, replace
from random import Random

from generate.proofs import step


@dataclass(frozen=True)
class Lookalike:
    logic: str
    declarations: str
    one: str
    other: str
    # What is put around each term to make a formula, innermost first. `{}` stands for the inside.
    contexts: tuple[str, ...] = ()
    is_same: bool = False
    # How the problem spells the two, if cvc5 cannot read them as the proof does.
    plain: tuple[str, str] | None = None

    def formula(self, term: str, depth: int | None = None) -> str:
        for context in self.contexts[:depth]:
            term = context.format(term)
        return term

    def problem(self) -> str:
        one, other = map(self.formula, self.plain or (self.one, self.other))
        assertions = f"(assert {one})\n(assert (not {other}))"
        return f"(set-logic {self.logic})\n{self.declarations}\n{assertions}\n(check-sat)\n"


UNINTERPRETED = """(declare-sort U 0) (declare-const a U) (declare-const b U)
(declare-const p Bool) (declare-const q Bool)
(declare-fun P (U) Bool) (declare-fun R (U U) Bool) (declare-fun N (Bool) Bool)"""

NUMBERS = """(declare-sort U 0) (declare-const n Int) (declare-const x Real)
(declare-fun Q (Real) Bool) (define-fun same ((y Real)) Real y) (define-const two Real 2.0)"""

# An integer, and a real of the same value.
EQUAL_NUMBERS = [
    ("2", "2.0"),
    ("2", "two"),
    ("2", "(/ 4 2)"),
    ("2", "(same 2.0)"),
    ("(- 3)", "(- 3.0)"),
    ("n", "(to_real n)"),
    ("(+ n 1)", "(+ (to_real n) 1.0)"),
]


def rebound_by_let(random: Random) -> Lookalike:
    """A built-in name that a binder has taken, used as if it were still the operator."""
    core = random.choice(["and", "or", "not", "=", "xor", "ite"])
    one, other, plain = random.choice(
        [
            ("(let ((= R)) (= a b))", "(let ((= R)) (= b a))", ("(R a b)", "(R b a)")),
            ("(let ((= =>)) (= p q))", "(let ((= =>)) (= q p))", ("(=> p q)", "(=> q p)")),
            (f"(let (({core} N)) ({core} p))", "p", ("(N p)", "p")),
            (f"(let (({core} N)) ({core} ({core} p)))", "p", ("(N (N p))", "p")),
            ("true", "(let ((true p)) true)", ("true", "p")),
            ("true", "(forall ((true Bool)) true)", ("true", "(forall ((y Bool)) y)")),
        ]
    )
    contexts = random.choice([(), ("(N {})",), ("(N {})", "(or q {})")])
    return Lookalike("UF", UNINTERPRETED, one, other, contexts, plain=plain)


def rebound_by_declaration(random: Random) -> Lookalike:
    """An operator's name, declared in a logic that does not have the operator."""
    name = random.choice(["+", "*", "-", "/", "bvadd", "concat", "str.++", "to_real"])
    first, second = random.choice([("bv2nat", "ubv_to_int"), ("str.to.int", "str.to_int")])
    declarations = UNINTERPRETED
    for symbol, arity in [(name, 1), (name, 2), (name, 3), (first, 1), (second, 1)]:
        declarations += f"\n(declare-fun {symbol} ({' '.join(['U'] * arity)}) U)"
    one, other, is_same = random.choice(
        [
            (f"({name} a)", "a", False),
            (f"({name} a b a)", f"({name} ({name} a b) a)", False),
            (f"({name} a b a)", f"({name} a ({name} b a))", False),
            (f"({first} a)", f"({second} a)", False),
            (f"({name} a b)", f"(let ((y a)) (|{name}| y b))", True),
        ]
    )
    return Lookalike("QF_UF", declarations, one, other, ("(P {})",), is_same)


def overloads(random: Random) -> Lookalike:
    """One name for a function on integers and one on reals, beside an argument of any sort."""
    sort, value = random.choice(
        [
            ("Bool", "true"),
            ("RoundingMode", "RNE"),
            ("Float32", "(_ +zero 8 24)"),
            ("(Seq Int)", "(seq.unit 0)"),
            ("(Set Int)", "(set.singleton 0)"),
            ("Int", "(^ 2 2)"),
        ]
    )
    declarations = NUMBERS
    for number in random.sample(["Int", "Real"], 2):
        declarations += f"\n(declare-fun f ({number} {sort}) Bool)"
    one, other = random.choice(EQUAL_NUMBERS)
    return Lookalike("ALL", declarations, one, other, (f"(f {{}} {value})",))


def overloaded_constants(random: Random) -> Lookalike:
    declarations = f"{NUMBERS}\n(declare-const k Int) (declare-const k Real)"
    sort = random.choice(["Int", "Real"])
    one, other = "(as k Int)", f"(as k {sort})"
    return Lookalike("ALL", declarations, one, other, ("(< {} x)",), sort == "Int")


def sort_parameters(random: Random) -> Lookalike:
    """A value that the theory leaves open, and so may choose anew for each sort."""
    declarations = f"""{NUMBERS}
(declare-datatypes ((Either 1)) ((par (T) ((left (this T)) (right (that T))))))
(declare-datatypes ((Maybe 1)) ((par (T) ((none) (some (it T))))))"""
    one, other = random.choice(EQUAL_NUMBERS)
    contexts: tuple[str, ...] = random.choice(
        [
            ("(right {})", "(this {})"),
            ("(some {})", "(right {})", "(this {})", "(it {})"),
            ("(seq.unit {})", "(seq.nth {} 5)"),
        ]
    )
    if random.random() < 0.2:
        one, other, contexts = "(as none (Maybe Int))", "(as none (Maybe Real))", ("(it {})",)
    return Lookalike("ALL", declarations, one, other, (*contexts, "(< {} 1)"))


def integers_beside_reals(random: Random) -> Lookalike:
    """The theory's own operators give the same on both, but not everything that seems to does."""
    one, other = random.choice(EQUAL_NUMBERS)
    contexts: tuple[str, ...] = (random.choice(["(- {})", "(+ {} x)", "(* 2 {})"]), "(< {} x)")
    pair = Lookalike("ALL", NUMBERS, one, other, contexts, is_same=True)
    if random.random() < 0.5:
        return pair
    one, other, contexts = random.choice(
        [
            ("(div n 2)", "(/ n 2)", contexts),
            ("(to_int x)", "x", contexts),
            ("(div 1 0)", "(/ 1 0)", contexts),
            ("(exists ((y Real)) (< 0 y 1))", "(exists ((y Int)) (< 0 y 1))", ()),
        ]
    )
    return replace(pair, one=one, other=other, contexts=contexts, is_same=False)


FAMILIES = [
    rebound_by_let,
    rebound_by_declaration,
    overloads,
    overloaded_constants,
    sort_parameters,
    integers_beside_reals,
]

# Ways to write a term that may hide its sort, or its meaning.
DISGUISES = [
    "((and to_real) {})",
    "(and {})",
    "(let ((y {})) y)",
    "(let ((y to_real)) (y {}))",
    "((lambda ((y Real)) y) {})",
    "(! {} :weight 1)",
]


def direct_proofs(pair: Lookalike) -> list[str]:
    """Proofs that are right if the two terms mean the same."""
    one, other = pair.formula(pair.one), pair.formula(pair.other)
    clash = step("end", [], "resolution", "h0", "h1")
    return [
        assumptions(one, other) + clash,
        assumptions(one, one) + clash,
        by_equation(pair, step("same", [f"(= {one} {other})"], "refl")),
        by_equation(pair, climb(pair, "same", pair.one, pair.other)),
    ]


def proof_by_a_bridge(pair: Lookalike, random: Random) -> str:
    """Shows each term to be the same as a third, which is one of them in disguise."""
    bridge = random.choice(DISGUISES).format(random.choice([pair.one, pair.other]))
    steps = climb(pair, "left", pair.one, bridge) + climb(pair, "right", pair.other, bridge)
    equation = f"(= {pair.formula(pair.one)} {pair.formula(pair.other)})"
    return by_equation(pair, steps + step("same", [equation], "trans", "left", "right"))


def assumptions(one: str, other: str) -> str:
    return f"(assume h0 {one})\n(assume h1 (not {other}))\n"


def climb(pair: Lookalike, name: str, one: str, other: str) -> str:
    """Equates two terms by `refl`, and then what each context makes of them by `cong`."""
    names = [*(f"{name}{depth}" for depth in range(len(pair.contexts))), name]
    steps = step(names[0], [f"(= {one} {other})"], "refl")
    for depth in range(1, len(names)):
        equation = f"(= {pair.formula(one, depth)} {pair.formula(other, depth)})"
        steps += step(names[depth], [equation], "cong", names[depth - 1])
    return steps


def by_equation(pair: Lookalike, steps: str) -> str:
    """Finishes a proof whose step `same` equates the two formulas."""
    one, other = pair.formula(pair.one), pair.formula(pair.other)
    implication = step("implies", [f"(not {one})", other], "equiv1", "same")
    end = step("end", [], "resolution", "implies", "h0", "h1")
    return assumptions(one, other) + steps + implication + end
