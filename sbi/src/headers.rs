//! The `3gpp-Sbi-*` headers of TS 29.500 clause 5.2.3, as types.
//!
//! The SDK reads and writes most of them by itself. To see one, use [`SbiHeader::read`].
//!
//! ```
//! # use ngmlc_sbi::headers::{MessagePriority, SbiHeader};
//! let mut headers = http::HeaderMap::new();
//! MessagePriority::EMERGENCY.write(&mut headers);
//! assert_eq!(headers["3gpp-sbi-message-priority"], "1");
//! assert_eq!(MessagePriority::read(&headers), Ok(Some(MessagePriority::EMERGENCY)));
//! ```

use std::fmt;
use std::str::FromStr;
use std::time::{Duration, SystemTime};

use http::{HeaderMap, HeaderName, HeaderValue};
use ngmlc_api::Cause;
use ngmlc_api::types::{InvalidParam, NfInstanceId, ProblemDetails};

use crate::Problem;
use crate::uri::ApiRoot;

/// A header that breaks its grammar, or is repeated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InvalidHeader {
    name: &'static str,
    expected: &'static str,
}

impl fmt::Display for InvalidHeader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} must be {}", self.name, self.expected)
    }
}

impl std::error::Error for InvalidHeader {}

/// 400 `OPTIONAL_IE_INCORRECT`.
impl From<InvalidHeader> for Problem {
    fn from(invalid: InvalidHeader) -> Self {
        let param =
            InvalidParam::new(format!("header: {}", invalid.name)).reason(format!("must be {}", invalid.expected));
        ProblemDetails::from(Cause::OptionalIeIncorrect).detail(invalid.to_string()).invalid_params([param]).into()
    }
}

mod sealed {
    pub trait Sealed {
        const KEY: http::HeaderName;
        const INVALID: super::InvalidHeader;
    }
}

/// A header of TS 29.500.
pub trait SbiHeader: sealed::Sealed + FromStr<Err = InvalidHeader> + fmt::Display {
    /// Its name, as the specification spells it.
    const NAME: &'static str = Self::INVALID.name;

    /// Reads it, if it is there.
    fn read(headers: &HeaderMap) -> Result<Option<Self>, InvalidHeader> {
        let mut values = headers.get_all(Self::KEY).into_iter();
        match (values.next(), values.next()) {
            (None, _) => Ok(None),
            (Some(value), None) => value.to_str().map_err(|_| Self::INVALID)?.parse().map(Some),
            _ => Err(InvalidHeader { expected: "sent once", ..Self::INVALID }),
        }
    }

    /// Sets it.
    fn write(&self, headers: &mut HeaderMap) {
        headers.insert(Self::KEY, HeaderValue::try_from(self.to_string()).expect("each type holds only visible ASCII"));
    }
}

macro_rules! header {
    ($type:ident, $name:literal, $key:literal, $expected:literal) => {
        impl sealed::Sealed for $type {
            const KEY: HeaderName = HeaderName::from_static($key);
            const INVALID: InvalidHeader = InvalidHeader { name: $name, expected: $expected };
        }

        impl SbiHeader for $type {}

        impl FromStr for $type {
            type Err = InvalidHeader;

            fn from_str(text: &str) -> Result<Self, InvalidHeader> {
                Self::parse(trim(text)).ok_or(<Self as sealed::Sealed>::INVALID)
            }
        }
    };
}

header!(MessagePriority, "3gpp-Sbi-Message-Priority", "3gpp-sbi-message-priority", "a number from 0 to 31");
header!(Callback, "3gpp-Sbi-Callback", "3gpp-sbi-callback", "a callback type, and perhaps `; apiversion=<number>`");
header!(TargetApiRoot, "3gpp-Sbi-Target-apiRoot", "3gpp-sbi-target-apiroot", "an http or https apiRoot");
header!(
    TargetNfId,
    "3gpp-Sbi-Target-Nf-Id",
    "3gpp-sbi-target-nf-id",
    "`nfinst=<uuid>`, and perhaps `; nfservinst=<id>`"
);
header!(
    ProducerId,
    "3gpp-Sbi-Producer-Id",
    "3gpp-sbi-producer-id",
    "`nfinst=<uuid>`, and perhaps its service and sets"
);
header!(SenderTimestamp, "3gpp-Sbi-Sender-Timestamp", "3gpp-sbi-sender-timestamp", "an HTTP date with milliseconds");
header!(MaxRspTime, "3gpp-Sbi-Max-Rsp-Time", "3gpp-sbi-max-rsp-time", "milliseconds, in one to five digits");
header!(ResponseInfo, "3gpp-Sbi-Response-Info", "3gpp-sbi-response-info", "`name=value` pairs, parted by semicolons");

fn trim(text: &str) -> &str {
    text.trim_matches([' ', '\t'])
}

fn digits(text: &str) -> Option<u32> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

/// RFC 9110 clause 5.6.2.
fn is_token(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"!#$%&'*+-.^_`|~".contains(&byte))
}

/// `name=value; name=value`, with the names in lower case.
fn parameters(text: &str) -> Option<Vec<(String, String)>> {
    let pair = |part: &str| {
        let (name, value) = trim(part).split_once('=')?;
        (is_token(name) && is_token(trim(value))).then(|| (name.to_ascii_lowercase(), trim(value).to_owned()))
    };
    text.split(';').map(pair).collect()
}

fn find<'a>(parameters: &'a [(String, String)], name: &str) -> Option<&'a str> {
    parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
}

/// How urgent a message is, from 0, the most, to 31. The default is 24.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MessagePriority(u8);

impl MessagePriority {
    /// What the client gives a request of type `EMERGENCY_SERVICES`: 1.
    pub const EMERGENCY: Self = Self(1);
    /// What the client gives a request with `HIGHEST_PRIORITY`: 8.
    pub const HIGH: Self = Self(8);

    /// `None` above 31.
    pub const fn new(priority: u8) -> Option<Self> {
        if priority <= 31 { Some(Self(priority)) } else { None }
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }

    fn parse(text: &str) -> Option<Self> {
        Self::new(digits(text).filter(|_| text == "0" || !text.starts_with('0'))?.try_into().ok()?)
    }
}

impl Default for MessagePriority {
    fn default() -> Self {
        Self(24)
    }
}

impl fmt::Display for MessagePriority {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Marks a request as a notification, and names its kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Callback {
    name: String,
    api_version: Option<u32>,
}

impl Callback {
    /// For the names of the contract, with no parsing and no allocation.
    pub(crate) fn write_static(name: &'static str, headers: &mut HeaderMap) {
        headers.insert(<Self as sealed::Sealed>::KEY, HeaderValue::from_static(name));
    }

    /// The kind, such as `Ngmlc_Location_EventNotify`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The API's major version, if it is given.
    pub fn api_version(&self) -> Option<u32> {
        self.api_version
    }

    fn parse(text: &str) -> Option<Self> {
        let (name, api_version) = match text.split_once(';') {
            Some((name, rest)) => match trim(rest).to_ascii_lowercase().strip_prefix("apiversion=")? {
                "" => (name, None),
                version => (name, Some(digits(version)?)),
            },
            None => (text, None),
        };
        let plain = !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
        plain.then(|| Self { name: name.to_owned(), api_version })
    }
}

impl fmt::Display for Callback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        self.api_version.iter().try_for_each(|version| write!(f, "; apiversion={version}"))
    }
}

/// Tells an SCP where a request is to go.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TargetApiRoot(String);

impl TargetApiRoot {
    /// The apiRoot, with no slash at its end.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    fn parse(text: &str) -> Option<Self> {
        Some(Self(text.parse::<ApiRoot>().ok()?.to_string()))
    }
}

impl fmt::Display for TargetApiRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

macro_rules! instance_header {
    ($(#[$docs:meta])* $type:ident { $($(#[$getter_docs:meta])* $getter:ident: $key:literal),* }) => {
        $(#[$docs])*
        #[derive(Clone, Debug, PartialEq, Eq)]
        pub struct $type {
            instance: NfInstanceId,
            rest: Vec<(String, String)>,
        }

        impl $type {
            /// The NF instance.
            pub fn instance(&self) -> &NfInstanceId {
                &self.instance
            }

            $($(#[$getter_docs])*
            pub fn $getter(&self) -> Option<&str> {
                find(&self.rest, $key)
            })*

            fn parse(text: &str) -> Option<Self> {
                let mut rest = parameters(text)?;
                let (key, instance) = rest.remove(0);
                Some(Self { instance: instance.parse().ok().filter(|_| key == "nfinst")?, rest })
            }
        }

        impl From<NfInstanceId> for $type {
            fn from(instance: NfInstanceId) -> Self {
                Self { instance, rest: Vec::new() }
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "nfinst={}", self.instance)?;
                self.rest.iter().try_for_each(|(name, value)| write!(f, "; {name}={value}"))
            }
        }
    };
}

instance_header! {
    /// On a 307 or 308: the instance that the caller is sent to.
    TargetNfId {
        /// The service instance.
        service_instance: "nfservinst"
    }
}

instance_header! {
    /// On an answer through an SCP: the instance that the SCP chose.
    ProducerId {
        /// The service instance.
        service_instance: "nfservinst",
        /// The NF set.
        nf_set: "nfset",
        /// The service set.
        service_set: "nfserviceset"
    }
}

/// When a request was sent, to the millisecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SenderTimestamp(chrono::DateTime<chrono::Utc>);

impl SenderTimestamp {
    const FORMAT: &str = "%a, %d %b %Y %H:%M:%S%.3f GMT";

    /// The system clock's time.
    pub fn now() -> Self {
        Self(chrono::SubsecRound::trunc_subsecs(SystemTime::now().into(), 3))
    }

    /// The time.
    pub fn get(self) -> SystemTime {
        self.0.into()
    }

    fn parse(text: &str) -> Option<Self> {
        // The parser is lenient about padding and about the milliseconds. The grammar has one width.
        let time = chrono::NaiveDateTime::parse_from_str(text, Self::FORMAT).ok()?.and_utc();
        Some(Self(time)).filter(|parsed| text.len() == 33 && parsed.to_string().eq_ignore_ascii_case(text))
    }
}

impl fmt::Display for SenderTimestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.format(Self::FORMAT).fmt(f)
    }
}

/// How long after its [`SenderTimestamp`] the sender stops waiting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MaxRspTime(u32);

impl MaxRspTime {
    /// `None` above 99,999 milliseconds, which the header cannot hold.
    pub fn new(wait: Duration) -> Option<Self> {
        u32::try_from(wait.as_millis()).ok().filter(|millis| *millis <= 99_999).map(Self)
    }

    /// The time.
    pub fn get(self) -> Duration {
        Duration::from_millis(self.0.into())
    }

    fn parse(text: &str) -> Option<Self> {
        digits(text).filter(|_| text.len() <= 5).map(Self)
    }
}

impl fmt::Display for MaxRspTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// More about a response.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ResponseInfo(Vec<(String, String)>);

impl ResponseInfo {
    /// The value of a parameter, by its name in lower case.
    pub fn get(&self, name: &str) -> Option<&str> {
        find(&self.0, name)
    }

    /// Whether the request must not be sent again, to any instance.
    pub fn no_retry(&self) -> bool {
        self.get("no-retry").is_some_and(|value| value.eq_ignore_ascii_case("true"))
    }

    fn parse(text: &str) -> Option<Self> {
        parameters(text).map(Self)
    }
}

impl fmt::Display for ResponseInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("; "))
    }
}

/// Whether `Content-Type` is this type, with no charset or with UTF-8.
#[doc(hidden)]
pub fn has_media_type(headers: &HeaderMap, wanted: &str) -> bool {
    let Some(value) = headers.get(http::header::CONTENT_TYPE) else { return false };
    if value == wanted {
        return true;
    }
    let mut parts = value.to_str().unwrap_or_default().split(';').map(trim);
    let other_charset = |(name, value): (&str, &str)| {
        name.eq_ignore_ascii_case("charset")
            && !["utf-8", "utf8"].iter().any(|it| value.trim_matches('"').eq_ignore_ascii_case(it))
    };
    parts.next().is_some_and(|name| name.eq_ignore_ascii_case(wanted))
        && !parts.filter_map(|it| it.split_once('=')).any(other_charset)
}

/// `Retry-After`, as seconds or as a date.
#[doc(hidden)]
pub fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let text = trim(headers.get(http::header::RETRY_AFTER)?.to_str().ok()?);
    if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(Duration::from_secs(digits(text).unwrap_or(u32::MAX).into()));
    }
    let date = SystemTime::from(chrono::DateTime::parse_from_rfc2822(text).ok()?);
    Some(date.duration_since(SystemTime::now()).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn grammar<H: SbiHeader + fmt::Debug>(valid: &[&str], invalid: &[&str]) {
        for text in valid {
            assert_eq!(format!(" {text}\t").parse::<H>().unwrap().to_string(), *text);
        }
        for text in invalid.iter().chain(&[""]) {
            assert!(text.parse::<H>().unwrap_err().to_string().starts_with(H::NAME), "{text}");
        }
    }

    #[test]
    fn each_header_follows_its_grammar() {
        let id = "nfinst=00000000-0000-4000-8000-000000000001";
        grammar::<MessagePriority>(&["0", "9", "31"], &["32", "07", "+1", "-1", "1.0", "256", "high"]);
        grammar::<Callback>(&["Ngmlc_Location_EventNotify", "a-1; apiversion=2"], &["a b", "a; version=2"]);
        grammar::<TargetApiRoot>(
            &["https://gmlc.example:8443/a/b", "http://[::1]"],
            &["ftp://a", "http://u@a", "http://a?q"],
        );
        grammar::<TargetNfId>(&[id, &format!("{id}; nfservinst=7")], &["nfinst=7", "nfservinst=7"]);
        grammar::<ProducerId>(&[&format!("{id}; nfset=set1.gmlcset.5gc.mnc001.mcc001")], &[&format!("{id};")]);
        let dates =
            ["Sun, 04 Aug 2019 08:49:37 GMT", "Mon, 04 Aug 2019 08:49:37.845 GMT", "Sun, 4 Aug 2019 08:49:37.845 GMT"];
        grammar::<SenderTimestamp>(&["Sun, 04 Aug 2019 08:49:37.845 GMT"], &dates);
        grammar::<MaxRspTime>(&["0", "99999"], &["100000", "+5"]);
        grammar::<ResponseInfo>(&["request-retransmitted=true; no-retry=true"], &["no-retry"]);
    }

    #[test]
    fn retry_after_is_seconds_or_a_date() {
        let read =
            |text| retry_after(&[(http::header::RETRY_AFTER, HeaderValue::from_static(text))].into_iter().collect());
        assert_eq!(read("3"), Some(Duration::from_secs(3)));
        assert_eq!(read("Sun, 04 Aug 2019 08:49:37 GMT"), Some(Duration::ZERO));
        assert!(read("99999999999999999999999") > Some(Duration::from_secs(1 << 31)));
        assert_eq!(read("soon"), None);
    }
}
