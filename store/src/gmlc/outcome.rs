//! What becomes of a notification in the outbox.

use std::fmt;
use std::str::FromStr;

use ngmlc_server::StatusCode;

use crate::{Error, ErrorKind};

/// What the outbox does with a notification that may or may not have arrived: after a timeout, a cut connection, a 5xx
/// other than 501 and 503, or the loss of the replica or the database between claiming it and recording its outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guarantee {
    /// It is not sent again, and its outcome is [`Outcome::Unknown`].
    AtMostOnce,
    /// It is sent again, byte for byte and with the same idempotency key.
    AtLeastOnce,
}

/// The status of a notification in the outbox.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It is waiting, or being sent.
    Pending,
    /// The receiver has acknowledged it.
    Delivered,
    /// The receiver has rejected it permanently, with this status.
    #[doc(alias = "Rejected")]
    Refused(StatusCode),
    /// The receiver no longer has the session or the subscription, which has been ended here too.
    Gone,
    /// Its address is not on the allow-list, so it was not sent there.
    NotAllowed,
    /// It may have arrived, and was to be sent at most once.
    Unknown,
    /// It was not acknowledged in time. An earlier attempt may have arrived.
    Expired,
    /// Its session was cancelled first.
    Cancelled,
}

/// The values of the column `outcome`. `Pending` is NULL, and `Refused` is "refused" with its status in the column
/// `status`.
const STORED_NAMES: [(&str, Outcome); 6] = [
    ("delivered", Outcome::Delivered),
    ("gone", Outcome::Gone),
    ("not allowed", Outcome::NotAllowed),
    ("unknown", Outcome::Unknown),
    ("expired", Outcome::Expired),
    ("cancelled", Outcome::Cancelled),
];

impl Outcome {
    pub(super) fn name(self) -> Option<&'static str> {
        match self {
            Self::Refused(_) => Some("refused"),
            other => STORED_NAMES.iter().find(|(_, it)| *it == other).map(|(name, _)| *name),
        }
    }

    pub(super) fn status(self) -> Option<i16> {
        if let Self::Refused(status) = self { status.as_u16().try_into().ok() } else { None }
    }

    pub(super) fn from_row(row: &tokio_postgres::Row) -> Self {
        let Some(name) = row.get::<_, Option<&str>>("outcome") else { return Self::Pending };
        let status = row.get::<_, Option<i16>>("status").and_then(|it| StatusCode::from_u16(it.unsigned_abs()).ok());
        let named = STORED_NAMES.iter().find(|(it, _)| *it == name).map(|(_, outcome)| *outcome);
        named.or(status.map(Self::Refused)).unwrap_or(Self::Unknown)
    }
}

/// Identifies a notification in the outbox, at any replica. `Display` and `FromStr` give the text to store.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NotificationId {
    pub(super) lane: i64,
    pub(super) number: i64,
}

impl fmt::Display for NotificationId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}", self.lane, self.number)
    }
}

impl FromStr for NotificationId {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parse =
            |(lane, number): (&str, &str)| Some(Self { lane: lane.parse().ok()?, number: number.parse().ok()? });
        text.split_once('-')
            .and_then(parse)
            .ok_or_else(|| Error::new(ErrorKind::Invalid, "a notification's id is like 12-5"))
    }
}
