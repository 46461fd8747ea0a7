//! The headers that describe a message: its priority, its callback type, and hints about a response.

use std::fmt;

use http::{HeaderMap, HeaderValue};

use super::grammar::{digits, find, header, join_parameters, parameters, sealed, trim};

header!(MessagePriority, "3gpp-Sbi-Message-Priority", "3gpp-sbi-message-priority", "a number from 0 to 31");

header!(Callback, "3gpp-Sbi-Callback", "3gpp-sbi-callback", "a callback type, and perhaps `; apiversion=<number>`");

header!(ResponseInfo, "3gpp-Sbi-Response-Info", "3gpp-sbi-response-info", "`name=value` pairs, parted by semicolons");

/// `3gpp-Sbi-Message-Priority`: how urgent a message is, from 0, the most urgent, to 31. The default is 24.
///
/// Under overload, a server rejects the least urgent requests first, and a client throttles them first. See
/// [`Limits::max_in_flight`](crate::Limits::max_in_flight) for the share of a server that each priority may use.
///
/// ```
/// # use ngmlc_sbi::headers::{MessagePriority, SbiHeader};
/// // A request without the header has the default priority.
/// let mut headers = http::HeaderMap::new();
/// assert_eq!(MessagePriority::read(&headers)?.unwrap_or_default().get(), 24);
///
/// let background = MessagePriority::new(30).expect("30 is in range");
/// background.write(&mut headers);
/// assert_eq!(headers["3gpp-sbi-message-priority"], "30");
/// # Ok::<(), ngmlc_sbi::headers::InvalidHeader>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MessagePriority(u8);

impl MessagePriority {
    /// Priority 1, which the client gives a request of type `EMERGENCY_SERVICES`.
    pub const EMERGENCY: Self = Self(1);
    /// Priority 8, which the client gives a request with `HIGHEST_PRIORITY`.
    pub const HIGH: Self = Self(8);

    /// Returns `None` if `priority` is above 31.
    pub const fn new(priority: u8) -> Option<Self> {
        if priority <= 31 { Some(Self(priority)) } else { None }
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }

    /// Whether this is 0 to 7. Such messages are shed last, and do not queue behind less urgent ones.
    #[doc(hidden)]
    pub const fn is_urgent(self) -> bool {
        self.0 < 8
    }

    fn parse(text: &str) -> Option<Self> {
        let has_leading_zero = text != "0" && text.starts_with('0');
        if has_leading_zero {
            return None;
        }
        Self::new(digits(text)?.try_into().ok()?)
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

/// `3gpp-Sbi-Callback`: marks a request as a notification, and names its kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Callback {
    name: String,
    api_version: Option<u32>,
}

impl Callback {
    /// Sets the header to a callback name from the API definition, without parsing or allocating.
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
        let is_valid =
            !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
        is_valid.then(|| Self { name: name.to_owned(), api_version })
    }
}

impl fmt::Display for Callback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        if let Some(version) = self.api_version {
            write!(f, "; apiversion={version}")?;
        }
        Ok(())
    }
}

/// `3gpp-Sbi-Response-Info`: further information about a response, such as that the request must not be retried.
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
        f.write_str(&join_parameters(&self.0))
    }
}
