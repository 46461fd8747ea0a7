//! Timestamps. They keep their original text, so that the offset and the precision survive being passed on.

use std::time::{Duration, SystemTime};

use chrono::{DateTime, Datelike, Timelike};

use crate::wire::Text;

/// The instant that an RFC 3339 timestamp names.
pub(crate) fn to_system_time(text: &str) -> Option<SystemTime> {
    // chrono also takes a space for the `T` and a Unicode minus, which the grammar does not.
    if !text.is_ascii() || !matches!(text.as_bytes().get(10), Some(b'T' | b't')) {
        return None;
    }
    let time = DateTime::parse_from_rfc3339(text).ok()?.to_utc();
    if time.nanosecond() >= 1_000_000_000 && (time.hour(), time.minute()) != (23, 59) {
        return None; // A leap second ends a UTC day.
    }
    let seconds = Duration::from_secs(time.timestamp().unsigned_abs());
    let epoch = SystemTime::UNIX_EPOCH;
    let whole = if time.timestamp() < 0 { epoch.checked_sub(seconds) } else { epoch.checked_add(seconds) };
    whole?.checked_add(Duration::from_nanos(time.nanosecond().into()))
}

/// UTC with milliseconds, for the years 0 to 9999.
pub(crate) fn from_system_time(time: SystemTime) -> Option<Text> {
    let millis = match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(after) => i64::try_from(after.as_millis()).ok()?,
        Err(before) => -i64::try_from(before.duration().as_nanos().div_ceil(1_000_000)).ok()?,
    };
    let time = DateTime::from_timestamp_millis(millis).filter(|time| (0..=9999).contains(&time.year()))?;
    Some(time.to_rfc3339_opts(chrono::SecondsFormat::Millis, true).into())
}

/// Adds the conversions of a timestamp to a text type.
macro_rules! date_time_impls {
    ($name:ident) => {
        impl $name {
            /// The system clock's time, in UTC with milliseconds.
            pub fn now() -> Self {
                Self::try_from(std::time::SystemTime::now()).expect("the clock shows a year before 10000")
            }

            /// The instant, for comparing and for arithmetic. `==` and `<` on this type compare text.
            pub fn to_system_time(&self) -> std::time::SystemTime {
                support::to_system_time(&self.0).expect("the text was checked when it was wrapped")
            }
        }

        /// In UTC, cut to milliseconds.
        impl TryFrom<std::time::SystemTime> for $name {
            type Error = InvalidValue;

            fn try_from(time: std::time::SystemTime) -> Result<Self, InvalidValue> {
                let out_of_range = InvalidValue::new(stringify!($name), "must lie in the years 0 to 9999");
                support::from_system_time(time).map(Self).ok_or(out_of_range)
            }
        }
    };
}
pub(crate) use date_time_impls;
