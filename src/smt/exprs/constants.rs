//! The values of numbers, bit vectors and strings, each of which has many spellings.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// The largest character of SMT-LIB's strings.
const LAST_CHARACTER: u32 = 0x2ffff;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Number(RBig),
    BitVector { width: u32, value: UBig },
    String(Vec<u32>),
}

impl Constant {
    /// The value of `5`, `-1/4`, `0.25`, `#x2a`, `#b10` or `"text"`.
    pub fn read(text: &str) -> Option<Self> {
        number(text)
            .or_else(|| bit_vector(text))
            .or_else(|| string(text))
    }

    /// The value of `(_ bv42 8)` or `(_ char #x41)`. A value that is too large for its width wraps
    /// round.
    pub fn read_indexed(name: &str, index: &str) -> Option<Self> {
        if name == "char" {
            return Some(Self::String(vec![code_point(index.strip_prefix("#x")?)?]));
        }
        let mut value = natural(name.strip_prefix("bv")?, 10)?;
        let width = u32::try_from(natural(index, 10)?).ok()?;
        value.clear_high_bits(width as usize);
        (width > 0).then_some(Self::BitVector { width, value })
    }

    /// The steps of a [budget](crate::smt::budget) that it takes to work with a number of so many
    /// bits. Cancelling a fraction takes quadratic time, and a few `let`s can square it many times.
    pub fn arithmetic_cost(bits: usize) -> usize {
        (bits / 1024).saturating_pow(2)
    }
}

fn number(text: &str) -> Option<Constant> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (above, below) = if let Some((above, below)) = unsigned.split_once('/') {
        (natural(above, 10)?, natural(below, 10)?)
    } else if let Some((whole, decimals)) = unsigned.split_once('.') {
        let (whole, fraction) = (natural(whole, 10)?, natural(decimals, 10)?);
        let scale = UBig::from(10_u8).pow(decimals.len());
        (whole * &scale + fraction, scale)
    } else {
        (natural(unsigned, 10)?, UBig::ONE)
    };
    if below.is_zero() {
        return None;
    }
    let value = RBig::from_parts(IBig::from(above), below);
    let is_negative = text.starts_with('-');
    Some(Constant::Number(if is_negative { -value } else { value }))
}

fn bit_vector(text: &str) -> Option<Constant> {
    let (value, width) = match text.split_at_checked(2)? {
        ("#b", digits) => (natural(digits, 2)?, digits.len()),
        ("#x", digits) => (natural(digits, 16)?, digits.len().checked_mul(4)?),
        _ => return None,
    };
    let width = u32::try_from(width).ok()?;
    Some(Constant::BitVector { width, value })
}

/// `"A"`, `"\u0041"` and `"\u{41}"` are one string.
fn string(text: &str) -> Option<Constant> {
    let content = text.strip_prefix('"')?.strip_suffix('"')?;
    let content = content.replace("\"\"", "\"");
    let mut characters = Vec::new();
    let mut rest = content.as_str();
    while let Some(first) = rest.chars().next() {
        let (code, length) = match escape(rest) {
            Some(escaped) => escaped,
            None if first.is_ascii() => (u32::from(first), 1),
            // The standard has only ASCII outside escapes, and solvers differ on what the rest
            // means. So such a character is kept apart from all that an escape can give.
            None => (LAST_CHARACTER + u32::from(first), first.len_utf8()),
        };
        characters.push(code);
        rest = &rest[length..];
    }
    Some(Constant::String(characters))
}

/// The character and the length of the escape that `text` starts with, if it does.
fn escape(text: &str) -> Option<(u32, usize)> {
    let rest = text.strip_prefix("\\u")?;
    let Some(braced) = rest.strip_prefix('{') else {
        return Some((code_point(rest.get(..4)?)?, 6));
    };
    let length = braced.bytes().take(6).position(|byte| byte == b'}')?;
    Some((code_point(&braced[..length])?, length + 4))
}

fn code_point(digits: &str) -> Option<u32> {
    let code = u32::try_from(natural(digits, 16)?).ok()?;
    (code <= LAST_CHARACTER).then_some(code)
}

/// Digits and nothing else. The crate's own parser would also take signs and underscores.
fn natural(digits: &str, radix: u32) -> Option<UBig> {
    if !digits.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    UBig::from_str_radix(digits, radix).ok()
}
