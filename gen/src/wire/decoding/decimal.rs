//! The JSON numbers that can be read without a full parser.

/// A number with no exponent and at most 15 digits. Both its digits and its power of ten are then exact as `f64`, so
/// dividing one by the other gives the correctly rounded value.
pub(super) struct Decimal {
    is_negative: bool,
    digits: u64,
    /// The number of digits after the decimal point.
    places: usize,
    /// The length of its text, in bytes.
    pub length: usize,
}

impl Decimal {
    const MAX_DIGITS: usize = 15;

    /// The number at the start of `bytes`. `None` if it is malformed or does not have this simple form.
    #[inline]
    pub fn parse_prefix(bytes: &[u8]) -> Option<Self> {
        let is_negative = bytes.first() == Some(&b'-');
        let start = usize::from(is_negative);
        let mut digits = 0u64;
        let mut run = |from: usize| {
            let mut index = from;
            while let Some(byte @ b'0'..=b'9') = bytes.get(index) {
                digits = digits.wrapping_mul(10).wrapping_add(u64::from(byte - b'0'));
                index += 1;
            }
            (index > from).then_some(index - from)
        };
        let whole = run(start)?;
        let places = if bytes.get(start + whole) == Some(&b'.') { run(start + whole + 1)? } else { 0 };
        let length = start + whole + places + usize::from(places > 0);
        let is_plain = (whole == 1 || bytes[start] != b'0') && !matches!(bytes.get(length), Some(b'e' | b'E'));
        (is_plain && whole + places <= Self::MAX_DIGITS).then_some(Self { is_negative, digits, places, length })
    }

    #[inline]
    pub fn value(&self) -> f64 {
        const POWERS: [f64; Decimal::MAX_DIGITS] =
            [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
        let magnitude = self.digits as f64 / POWERS[self.places];
        if self.is_negative { -magnitude } else { magnitude }
    }
}
