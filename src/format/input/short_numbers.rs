//! Reading the short numbers that make up nearly all of a proof.
//!
//! Several bytes are looked at as one word. No branch depends on a number's sign or length, as
//! neither can be predicted. Each function gives the number at `at` and where the next one may
//! begin, or `None` to leave it to the [scanner](crate::format::input::scan), which reads any.

/// A number in text with under eight digits, and one blank after them.
#[inline(always)]
pub fn short_number(bytes: &[u8], at: usize) -> Option<(i64, usize)> {
    // With ten bytes left, neither the word after a sign nor the blank lies past the end.
    let ahead = bytes.get(at..)?.first_chunk::<10>()?;
    let negative = ahead[0] == b'-';
    let start = usize::from(negative);
    let word = u64::from_le_bytes(*ahead[start..].first_chunk()?);

    // The characters `0` to `9` become the bytes 0 to 9, and no other character does.
    let digits = word ^ 0x3030_3030_3030_3030;
    let count = leading_digits(digits);
    if !(1..8).contains(&count) || !matches!(ahead[start + count], b' ' | b'\n') {
        return None;
    }
    let value = decimal_value(digits, count);
    Some((
        if negative { -value } else { value },
        at + start + count + 1,
    ))
}

/// A binary number of up to four bytes.
#[inline(always)]
pub fn short_binary_number(bytes: &[u8], at: usize) -> Option<(i64, usize)> {
    let word = u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?);
    let last_bytes = !word & 0x8080_8080;
    if last_bytes == 0 {
        return None;
    }
    // This keeps the bits up to the end of the number, and then closes the gaps between bytes.
    let own = word & (last_bytes ^ (last_bytes - 1));
    let pairs = (own & 0x007f_007f) | ((own & 0x7f00_7f00) >> 1);
    let bits = (pairs & 0x3fff) | ((pairs >> 16) << 14);
    Some((
        signed(bits.into()),
        at + last_bytes.trailing_zeros() as usize / 8 + 1,
    ))
}

/// The number that binary stores as these bits, of which the lowest is the sign.
#[inline(always)]
pub fn signed(bits: u64) -> i64 {
    let size = (bits >> 1) as i64;
    if bits & 1 == 1 { -size } else { size }
}

/// How many bytes of a word, from the lowest up, are between 0 and 9.
#[inline(always)]
fn leading_digits(digits: u64) -> usize {
    // A byte is above 9 exactly if it has a bit in its upper half, or gets one when 6 is added.
    let others = (digits | digits.wrapping_add(0x0606_0606_0606_0606)) & 0xf0f0_f0f0_f0f0_f0f0;
    (others.trailing_zeros() / 8) as usize
}

/// The number whose decimal digits are the lowest `count` bytes of a word, the first digit lowest.
#[inline(always)]
fn decimal_value(digits: u64, count: usize) -> i64 {
    // The shift drops what follows the number, and pads it with leading zeros to eight digits.
    let digits = digits << (64 - 8 * count);
    // Each round joins all neighbours at once: 1 2 3 4 5 6 7 8, then 12 34 56 78, then 1234 5678.
    let pairs = (digits.wrapping_mul(10) + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100) + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    ((fours.wrapping_mul(10_000) + (fours >> 32)) & 0xffff_ffff) as i64
}
