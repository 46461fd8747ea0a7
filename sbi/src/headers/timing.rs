//! The two headers that together give a request's deadline.

use std::fmt;
use std::time::{Duration, SystemTime};

use super::grammar::{digits, header};

header!(SenderTimestamp, "3gpp-Sbi-Sender-Timestamp", "3gpp-sbi-sender-timestamp", "an HTTP date with milliseconds");

header!(MaxRspTime, "3gpp-Sbi-Max-Rsp-Time", "3gpp-sbi-max-rsp-time", "milliseconds, in one to five digits");

/// `3gpp-Sbi-Sender-Timestamp`: when a request was sent, to the millisecond.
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
        // chrono's parser is lenient about padding and milliseconds, but the grammar has a fixed width. So accept only
        // a text that we would format in the same way.
        let time = chrono::NaiveDateTime::parse_from_str(text, Self::FORMAT).ok()?.and_utc();
        let parsed = Self(time);
        let is_canonical = text.len() == 33 && parsed.to_string().eq_ignore_ascii_case(text);
        is_canonical.then_some(parsed)
    }
}

impl fmt::Display for SenderTimestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.format(Self::FORMAT).fmt(f)
    }
}

/// `3gpp-Sbi-Max-Rsp-Time`: how long after its [`SenderTimestamp`] the sender stops waiting for the response.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MaxRspTime(u32);

impl MaxRspTime {
    /// `None` above 99,999 milliseconds, which the header cannot hold.
    pub fn new(wait: Duration) -> Option<Self> {
        u32::try_from(wait.as_millis()).ok().filter(|millis| *millis <= 99_999).map(Self)
    }

    /// How long the sender waits.
    pub fn get(self) -> Duration {
        Duration::from_millis(self.0.into())
    }

    fn parse(text: &str) -> Option<Self> {
        if text.len() > 5 {
            return None;
        }
        digits(text).map(Self)
    }
}

impl fmt::Display for MaxRspTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
