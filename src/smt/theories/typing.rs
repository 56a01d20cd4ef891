//! The sort of an operator's application, from the sorts of its arguments.
//!
//! There are three answers: a sort, [`Sort::UNKNOWN`], or `None` if the arguments do not fit. A sort
//! is given only if the term has it whatever its unknown parts turn out to be. So `(select m i)` is
//! a formula if `m` is an array of formulas, but `(ite c p u)` is not known to be one while `u` is
//! unknown.

use crate::smt::sorts::{Sort, SortHead, Sorts};
use crate::smt::theories::operators::{Grouping, Operator, Slot, Typing};

pub fn result_sort(sorts: &mut Sorts, operator: Operator, arguments: &[Sort]) -> Option<Sort> {
    match operator.typing() {
        Typing::Fixed(slots, result) => {
            require(slots.len() == arguments.len())?;
            by_slots(sorts, slots.iter().copied(), arguments, result)
        }
        Typing::Repeated(grouping, slot, result) => {
            // `(- a)` is a negation, and solvers read `(and p)` as `p`.
            let may_be_unary = operator == Operator::MINUS || grouping == Grouping::Associative;
            require(arguments.len() >= if may_be_unary { 1 } else { 2 })?;
            by_slots(sorts, std::iter::repeat(slot), arguments, result)
        }
        Typing::Computed => computed(sorts, operator, arguments),
    }
}

fn require(holds: bool) -> Option<()> {
    holds.then_some(())
}

fn by_slots(
    sorts: &Sorts,
    slots: impl Iterator<Item = Slot>,
    arguments: &[Sort],
    result: Slot,
) -> Option<Sort> {
    let mut open = Vec::new();
    for (slot, &sort) in slots.zip(arguments) {
        require(fills(sorts, sort, slot))?;
        if !matches!(slot, Slot::Is(_)) {
            open.push(sort);
        }
    }
    let common = common_sort(sorts, &open)?;
    Some(match result {
        Slot::Is(sort) => sort,
        _ => common,
    })
}

fn fills(sorts: &Sorts, sort: Sort, slot: Slot) -> bool {
    match slot {
        _ if !sorts.is_known(sort) => true,
        Slot::Is(wanted) => sorts.fits(sort, wanted),
        Slot::Any => true,
        Slot::Number => sort.is_numeric(),
        Slot::BitVector => matches!(sorts.head(sort), SortHead::BitVec(_)),
        Slot::Float => matches!(sorts.head(sort), SortHead::Float(..)),
    }
}

/// The sort that all have, with integers counting as reals beside a real.
pub fn common_sort(sorts: &Sorts, all: &[Sort]) -> Option<Sort> {
    let first_known = all.iter().copied().find(|&sort| sorts.is_known(sort));
    let widest = match first_known.or(all.first().copied()) {
        Some(Sort::INT) if all.contains(&Sort::REAL) => Sort::REAL,
        sort => sort.unwrap_or(Sort::UNKNOWN),
    };
    require(all.iter().all(|&sort| sorts.fits(sort, widest)))?;
    let is_sure = |&sort: &Sort| sort == widest || sorts.is_known(sort);
    Some(if all.iter().all(is_sure) {
        widest
    } else {
        Sort::UNKNOWN
    })
}

fn computed(sorts: &mut Sorts, operator: Operator, arguments: &[Sort]) -> Option<Sort> {
    match (operator.symbol, arguments) {
        ("select", &[array, index]) => element_sort(sorts, array, index),
        ("store", &[array, index, value]) => {
            let element = element_sort(sorts, array, index)?;
            sorts.fits(value, element).then_some(array)
        }
        ("select" | "store", _) => None,
        _ if !arguments.iter().all(|&sort| sorts.is_known(sort)) => Some(Sort::UNKNOWN),
        _ => {
            let heads: Vec<SortHead> = arguments.iter().map(|&sort| sorts.head(sort)).collect();
            Some(sorts.make(sized(operator, &heads)?, &[]))
        }
    }
}

/// What an array holds.
fn element_sort(sorts: &Sorts, array: Sort, index: Sort) -> Option<Sort> {
    match (sorts.head(array), sorts.parts(array)) {
        (SortHead::Array, &[indices, elements]) => sorts.fits(index, indices).then_some(elements),
        _ => (!sorts.is_known(array)).then_some(Sort::UNKNOWN),
    }
}

/// For the operators that depend on the size of a bit vector or a floating-point number.
fn sized(operator: Operator, arguments: &[SortHead]) -> Option<SortHead> {
    use SortHead::{BitVec, Bool, Float, Int, Real, RoundingMode};

    let [first, second] = operator.indices;
    let sort = match (operator.symbol, arguments) {
        ("concat", _) => {
            let mut total = 0_u32;
            for argument in arguments {
                let BitVec(width) = *argument else {
                    return None;
                };
                total = total.checked_add(width)?;
            }
            BitVec(total)
        }
        ("@bbterm", _) if arguments.iter().all(|&bit| bit == Bool) => {
            BitVec(arguments.len().try_into().ok()?)
        }
        ("@bit_of", &[BitVec(width)]) if first < width => Bool,
        ("extract", &[BitVec(width)]) if second <= first && first < width => {
            BitVec(first - second + 1)
        }
        ("zero_extend" | "sign_extend", &[BitVec(width)]) => BitVec(width.checked_add(first)?),
        ("repeat", &[BitVec(width)]) => BitVec(width.checked_mul(first)?),
        ("int_to_bv", [Int]) | ("fp.to_ubv" | "fp.to_sbv", [RoundingMode, Float(..)]) => {
            BitVec(first)
        }
        ("fp", &[BitVec(1), BitVec(exponent), BitVec(fraction)]) => {
            Float(exponent, fraction.checked_add(1)?)
        }
        ("to_fp", &[BitVec(width)]) if first.checked_add(second) == Some(width) => {
            Float(first, second)
        }
        ("to_fp", [RoundingMode, Int | Real | BitVec(_) | Float(..)])
        | ("to_fp_unsigned", [RoundingMode, BitVec(_)])
        | ("+oo" | "-oo" | "+zero" | "-zero" | "NaN", []) => Float(first, second),
        _ => return None,
    };
    (sort != BitVec(0)).then_some(sort)
}
