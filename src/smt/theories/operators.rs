//! The table of the theories' operators.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use self::Grouping::{Associative, Chain, Left, Pairwise, Right};
use self::Slot::{Any, BitVector, Float, Number};
use self::Typing::{Computed, Fixed, Repeated};
use crate::smt::sorts::Sort;

/// One function of a theory, by whichever of its names a file calls it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Operator {
    pub(super) symbol: &'static str,
    /// As in `(_ extract 3 0)`. Those that it does not have are 0.
    pub(super) indices: [u32; 2],
}

/// What may stand in one place of an application. The places that do not name a sort all have the
/// same one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Is(Sort),
    Any,
    Number,
    BitVector,
    Float,
}

/// How SMT-LIB reads an operator with more than two arguments (section 3.7.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grouping {
    /// It nests to the left, but nesting it to the right gives the same value.
    Associative,
    Left,
    Right,
    Chain,
    Pairwise,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Typing {
    /// These arguments, and the result.
    Fixed(&'static [Slot], Slot),
    /// Two or more arguments, and the result.
    Repeated(Grouping, Slot, Slot),
    /// The sort has to be worked out from the indices, or from the parts of the arguments' sorts.
    Computed,
}

const BOOL: Slot = Slot::Is(Sort::BOOL);
const INT: Slot = Slot::Is(Sort::INT);
const REAL: Slot = Slot::Is(Sort::REAL);
const STRING: Slot = Slot::Is(Sort::STRING);
const REGEX: Slot = Slot::Is(Sort::REG_LAN);
const MODE: Slot = Slot::Is(Sort::ROUNDING_MODE);
const BIT: Slot = Slot::Is(Sort::BIT);

/// The Core theory, which every logic has, so that no problem may declare its names.
const CORE: &str = "true false not and or xor => = distinct ite";

/// The operators without indices, with blanks between those that share a row.
#[rustfmt::skip]
const PLAIN: &[(&str, Typing)] = &[
    ("true false", Fixed(&[], BOOL)),
    ("not", Fixed(&[BOOL], BOOL)),
    ("and or", Repeated(Associative, BOOL, BOOL)),
    ("xor", Repeated(Left, BOOL, BOOL)),
    ("=>", Repeated(Right, BOOL, BOOL)),
    ("=", Repeated(Chain, Any, BOOL)),
    ("distinct", Repeated(Pairwise, Any, BOOL)),
    ("ite", Fixed(&[BOOL, Any, Any], Any)),

    ("+ *", Repeated(Associative, Number, Number)),
    ("-", Repeated(Left, Number, Number)),
    ("abs", Fixed(&[Number], Number)),
    ("/ /_total", Repeated(Left, REAL, REAL)),
    ("div div_total", Repeated(Left, INT, INT)),
    ("mod mod_total", Fixed(&[INT, INT], INT)),
    ("< <= > >=", Repeated(Chain, REAL, BOOL)),
    ("to_real exp sqrt sin cos tan arcsin arccos arctan", Fixed(&[REAL], REAL)),
    ("real.pi", Fixed(&[], REAL)),
    ("to_int", Fixed(&[REAL], INT)),
    ("is_int", Fixed(&[REAL], BOOL)),

    ("select store", Computed),

    ("concat @bbterm", Computed),
    ("bvnot bvneg", Fixed(&[BitVector], BitVector)),
    ("bvand bvor bvxor bvadd bvmul", Repeated(Associative, BitVector, BitVector)),
    ("bvxnor bvsub", Repeated(Left, BitVector, BitVector)),
    ("bvnand bvnor bvshl bvlshr bvashr", Fixed(&[BitVector, BitVector], BitVector)),
    ("bvudiv bvurem bvsdiv bvsrem bvsmod", Fixed(&[BitVector, BitVector], BitVector)),
    ("bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge", Fixed(&[BitVector, BitVector], BOOL)),
    ("bvuaddo bvsaddo bvumulo bvsmulo", Fixed(&[BitVector, BitVector], BOOL)),
    ("bvusubo bvssubo bvsdivo", Fixed(&[BitVector, BitVector], BOOL)),
    ("bvnego", Fixed(&[BitVector], BOOL)),
    ("bvcomp", Fixed(&[BitVector, BitVector], BIT)),
    ("ubv_to_int sbv_to_int", Fixed(&[BitVector], INT)),

    ("RNE RNA RTP RTN RTZ", Fixed(&[], MODE)),
    ("fp", Computed),
    ("fp.abs fp.neg", Fixed(&[Float], Float)),
    ("fp.rem fp.min fp.max", Fixed(&[Float, Float], Float)),
    ("fp.sqrt fp.roundToIntegral", Fixed(&[MODE, Float], Float)),
    ("fp.add fp.sub fp.mul fp.div", Fixed(&[MODE, Float, Float], Float)),
    ("fp.fma", Fixed(&[MODE, Float, Float, Float], Float)),
    ("fp.eq fp.lt fp.leq fp.gt fp.geq", Repeated(Chain, Float, BOOL)),
    ("fp.isNormal fp.isSubnormal fp.isZero fp.isInfinite", Fixed(&[Float], BOOL)),
    ("fp.isNaN fp.isNegative fp.isPositive", Fixed(&[Float], BOOL)),
    ("fp.to_real", Fixed(&[Float], REAL)),

    ("str.++", Repeated(Associative, STRING, STRING)),
    ("str.len str.to_int str.to_code", Fixed(&[STRING], INT)),
    ("str.< str.<=", Repeated(Chain, STRING, BOOL)),
    ("str.prefixof str.suffixof str.contains", Fixed(&[STRING, STRING], BOOL)),
    ("str.is_digit", Fixed(&[STRING], BOOL)),
    ("str.at", Fixed(&[STRING, INT], STRING)),
    ("str.substr", Fixed(&[STRING, INT, INT], STRING)),
    ("str.indexof", Fixed(&[STRING, STRING, INT], INT)),
    ("str.replace str.replace_all", Fixed(&[STRING, STRING, STRING], STRING)),
    ("str.replace_re str.replace_re_all", Fixed(&[STRING, REGEX, STRING], STRING)),
    ("str.from_int str.from_code", Fixed(&[INT], STRING)),
    ("str.to_re", Fixed(&[STRING], REGEX)),
    ("str.in_re", Fixed(&[STRING, REGEX], BOOL)),
    ("re.none re.all re.allchar", Fixed(&[], REGEX)),
    ("re.++ re.union re.inter", Repeated(Associative, REGEX, REGEX)),
    ("re.diff", Repeated(Left, REGEX, REGEX)),
    ("re.* re.+ re.opt re.comp", Fixed(&[REGEX], REGEX)),
    ("re.range", Fixed(&[STRING, STRING], REGEX)),
];

/// The operators with indices, and how many they have.
#[rustfmt::skip]
const INDEXED: &[(&str, usize, Typing)] = &[
    ("divisible", 1, Fixed(&[INT], BOOL)),
    ("rotate_left rotate_right", 1, Fixed(&[BitVector], BitVector)),
    ("zero_extend sign_extend repeat int_to_bv @bit_of fp.to_ubv fp.to_sbv", 1, Computed),
    ("extract to_fp to_fp_unsigned +oo -oo +zero -zero NaN", 2, Computed),
    ("re.^", 1, Fixed(&[REGEX], REGEX)),
    ("re.loop", 2, Fixed(&[REGEX], REGEX)),
];

/// Other names for the operators above. A solver may read the one and print the other.
const SYNONYMS: [(&str, &str); 11] = [
    ("bv2nat", "ubv_to_int"),
    ("int2bv", "int_to_bv"),
    ("roundNearestTiesToEven", "RNE"),
    ("roundNearestTiesToAway", "RNA"),
    ("roundTowardPositive", "RTP"),
    ("roundTowardNegative", "RTN"),
    ("roundTowardZero", "RTZ"),
    ("str.in.re", "str.in_re"),
    ("str.to.re", "str.to_re"),
    ("str.to.int", "str.to_int"),
    ("int.to.str", "str.from_int"),
];

#[derive(Clone, Copy)]
struct Entry {
    symbol: &'static str,
    indices: usize,
    typing: Typing,
}

static BY_NAME: LazyLock<FxHashMap<&str, Entry>> = LazyLock::new(|| {
    let mut entries = FxHashMap::default();
    let plain = PLAIN.iter().map(|&(symbols, typing)| (symbols, 0, typing));
    for (symbols, indices, typing) in plain.chain(INDEXED.iter().copied()) {
        for symbol in symbols.split(' ') {
            let entry = Entry {
                symbol,
                indices,
                typing,
            };
            entries.insert(symbol, entry);
        }
    }
    for (synonym, symbol) in SYNONYMS {
        entries.insert(synonym, entries[symbol]);
    }
    entries
});

impl Operator {
    pub const TRUE: Self = Self::plain("true");
    pub const FALSE: Self = Self::plain("false");
    pub const NOT: Self = Self::plain("not");
    pub const AND: Self = Self::plain("and");
    pub const OR: Self = Self::plain("or");
    pub const XOR: Self = Self::plain("xor");
    pub const IMPLIES: Self = Self::plain("=>");
    pub const EQUALS: Self = Self::plain("=");
    pub const ITE: Self = Self::plain("ite");
    pub const MINUS: Self = Self::plain("-");
    pub const DIVIDE: Self = Self::plain("/");
    pub const TO_REAL: Self = Self::plain("to_real");
    const CONCAT: Self = Self::plain("concat");

    const fn plain(symbol: &'static str) -> Self {
        Self {
            symbol,
            indices: [0; 2],
        }
    }

    /// The operator with this name and these indices, if a known theory has one.
    pub fn find(name: &str, indices: &[u32]) -> Option<Self> {
        let entry = BY_NAME.get(name)?;
        if entry.indices != indices.len() {
            return None;
        }
        let mut operator = Self::plain(entry.symbol);
        operator.indices[..indices.len()].copy_from_slice(indices);
        Some(operator)
    }

    pub fn is_core(self) -> bool {
        CORE.split(' ').any(|symbol| symbol == self.symbol)
    }

    pub(super) fn typing(self) -> Typing {
        BY_NAME[self.symbol].typing
    }

    /// `None` if it takes a fixed number of arguments.
    pub fn grouping(self) -> Option<Grouping> {
        match self.typing() {
            Repeated(grouping, ..) => Some(grouping),
            _ => (self == Self::CONCAT).then_some(Associative),
        }
    }

    /// What its argument at `position` may be, unless that has to be worked out.
    pub fn slot(self, position: usize) -> Option<Slot> {
        match self.typing() {
            Fixed(slots, _) => slots.get(position).copied(),
            Repeated(_, slot, _) => Some(slot),
            Computed => None,
        }
    }
}
