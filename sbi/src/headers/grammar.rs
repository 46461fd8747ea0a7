//! What the headers' grammars have in common, and the trait that reads and writes them.

use std::fmt;
use std::str::FromStr;

use http::{HeaderMap, HeaderName, HeaderValue};

/// A header that breaks its grammar, or is repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InvalidHeader {
    pub(crate) name: &'static str,
    pub(crate) expected: &'static str,
}

impl fmt::Display for InvalidHeader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} must be {}", self.name, self.expected)
    }
}

impl std::error::Error for InvalidHeader {}

pub(super) mod sealed {
    pub trait Sealed {
        /// The header's name in lower case.
        const KEY: http::HeaderName;
        /// The error for a value that does not parse.
        const INVALID: super::InvalidHeader;
        /// Whether the header may occur several times, which means the same as one comma-separated list.
        const IS_LIST: bool;
    }
}

/// A header of TS 29.500.
pub trait SbiHeader: sealed::Sealed + FromStr<Err = InvalidHeader> + fmt::Display {
    /// Its name, as the specification spells it.
    const NAME: &'static str = Self::INVALID.name;

    /// Reads the header. Returns `None` if it is absent, and an error if it is invalid.
    fn read(headers: &HeaderMap) -> Result<Option<Self>, InvalidHeader> {
        let mut values = headers.get_all(Self::KEY).into_iter();
        match (values.next(), values.next()) {
            (None, _) => Ok(None),
            (Some(value), None) => value.to_str().map_err(|_| Self::INVALID)?.parse().map(Some),
            _ if Self::IS_LIST => {
                let texts: Result<Vec<_>, _> = headers.get_all(Self::KEY).iter().map(HeaderValue::to_str).collect();
                texts.map_err(|_| Self::INVALID)?.join(", ").parse().map(Some)
            }
            _ => Err(InvalidHeader { expected: "sent once", ..Self::INVALID }),
        }
    }

    /// Sets the header, in place of any earlier value.
    fn write(&self, headers: &mut HeaderMap) {
        headers.insert(Self::KEY, HeaderValue::try_from(self.to_string()).expect("each type holds only visible ASCII"));
    }
}

/// Implements [`SbiHeader`] and `FromStr` for a type that has `Display` and `fn parse(&str) -> Option<Self>`. It takes
/// the name as the specification spells it, the name in lower case, and what the error says a valid value must be.
macro_rules! header {
    ($type:ident, $name:literal, $key:literal, $expected:literal) => {
        $crate::headers::grammar::header!($type, $name, $key, $expected, is_list: false);
    };
    ($type:ident, $name:literal, $key:literal, $expected:literal, is_list: $is_list:literal) => {
        impl $crate::headers::grammar::sealed::Sealed for $type {
            const KEY: http::HeaderName = http::HeaderName::from_static($key);
            const INVALID: $crate::headers::grammar::InvalidHeader =
                $crate::headers::grammar::InvalidHeader { name: $name, expected: $expected };
            const IS_LIST: bool = $is_list;
        }

        impl $crate::headers::grammar::SbiHeader for $type {}

        impl std::str::FromStr for $type {
            type Err = $crate::headers::grammar::InvalidHeader;

            fn from_str(text: &str) -> Result<Self, $crate::headers::grammar::InvalidHeader> {
                use $crate::headers::grammar::{sealed::Sealed, trim};
                Self::parse(trim(text)).ok_or(Self::INVALID)
            }
        }
    };
}

pub(super) use header;

pub(super) fn trim(text: &str) -> &str {
    text.trim_matches([' ', '\t'])
}

/// Parses a number that consists only of digits. `str::parse` alone would also accept a `+`.
pub(super) fn digits(text: &str) -> Option<u32> {
    if text.bytes().all(|byte| byte.is_ascii_digit()) { text.parse().ok() } else { None }
}

/// Like [`digits`], but a number that is too large becomes `u32::MAX`.
pub(super) fn saturating_digits(text: &str) -> Option<u32> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(text.parse().unwrap_or(u32::MAX))
}

/// Whether `text` is an HTTP token (RFC 9110 clause 5.6.2).
pub(super) fn is_token(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"!#$%&'*+-.^_`|~".contains(&byte))
}

/// Splits at each separator that is not inside double quotes, and trims the parts.
pub(super) fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    let separates = move |c| {
        is_quoted ^= c == '"';
        c == separator && !is_quoted
    };
    text.split(separates).map(trim)
}

/// The comma-separated elements of all the values of a list header. A value that is not ASCII text is skipped.
pub(super) fn list_elements(headers: &HeaderMap, name: HeaderName) -> impl Iterator<Item = &str> {
    headers.get_all(name).into_iter().filter_map(|value| value.to_str().ok()).flat_map(|text| split(text, ','))
}

/// Strips the double quotes around `text`. Returns `None` unless what is between them is printable ASCII without
/// quotes.
pub(super) fn unquote(text: &str) -> Option<&str> {
    let inner = text.strip_prefix('"')?.strip_suffix('"')?;
    inner.bytes().all(|byte| (b' '..=b'~').contains(&byte) && byte != b'"').then_some(inner)
}

/// Parses `name=value; name=value`, and puts the names in lower case.
pub(super) fn parameters(text: &str) -> Option<Vec<(String, String)>> {
    let pair = |part: &str| {
        let (name, value) = trim(part).split_once('=')?;
        (is_token(name) && is_token(trim(value))).then(|| (name.to_ascii_lowercase(), trim(value).to_owned()))
    };
    text.split(';').map(pair).collect()
}

/// Formats parameters as `name=value; name=value`.
pub(super) fn join_parameters(parameters: &[(String, String)]) -> String {
    parameters.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("; ")
}

pub(super) fn find<'a>(parameters: &'a [(String, String)], name: &str) -> Option<&'a str> {
    parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
}
