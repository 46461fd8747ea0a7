//! How the store fails.

use std::fmt;
use std::time::Duration;

use ngmlc_api::{Cause, Invalid};
use ngmlc_sbi::{Problem, SetupError};
use tokio_postgres::error::SqlState;

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The database cannot be reached, or has rejected the statement or the login. See [`Error::may_have_been_stored`].
    Unavailable,
    /// A queue is at its bound, so nothing was stored.
    Full,
    /// The session is no longer ours: it has ended, or another replica or reader has it.
    Lost,
    /// There is no such session.
    Unknown,
    /// A setting or a message is invalid, or what is stored cannot be read.
    Invalid,
    /// A later release has migrated the database's schema.
    NewerSchema,
    /// The call to the GMLC has failed. See [`Error::call`].
    Call,
    /// Another write to a record has come first, so nothing was stored.
    Conflict,
}

/// Why the store has failed. It holds no row and no password, so it is safe to log.
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    may_have_been_stored: bool,
    call: Option<ngmlc_sbi::Error>,
    #[cfg(feature = "nef")]
    pub(crate) session: Option<ngmlc_client::CallbackId>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self {
            kind,
            message: message.to_string(),
            may_have_been_stored: false,
            call: None,
            #[cfg(feature = "nef")]
            session: None,
        }
    }

    pub(crate) fn unavailable(why: impl fmt::Display, may_have_been_stored: bool) -> Self {
        Self {
            may_have_been_stored,
            ..Self::new(ErrorKind::Unavailable, format_args!("the database is unavailable: {why}"))
        }
    }

    /// The same error, for a write that was never sent to the database.
    pub(crate) fn unsent(self) -> Self {
        Self { may_have_been_stored: false, ..self }
    }

    /// The same error, as one that may pass by itself.
    pub(crate) fn into_outage(self) -> Self {
        Self { kind: ErrorKind::Unavailable, ..self }
    }

    /// Converts the driver's error. `was_sent` says that the database had received something that commits.
    ///
    /// Only the message of a server's error is kept, because its detail can quote a row.
    pub(crate) fn from_driver(error: &tokio_postgres::Error, was_sent: bool) -> Self {
        let Some(db_error) = error.as_db_error() else {
            let causes = std::iter::successors(Some(error as &dyn std::error::Error), |cause| cause.source());
            return Self::unavailable(causes.map(ToString::to_string).collect::<Vec<_>>().join(": "), was_sent);
        };
        // `ERROR` aborts the transaction. `FATAL` and `PANIC` end the connection, possibly after the commit.
        let was_rolled_back = db_error.parsed_severity() == Some(tokio_postgres::error::Severity::Error);
        let why = format!("{} ({})", db_error.message(), db_error.code().code());
        // The SQLSTATE classes for failed authorization and for an unknown database.
        if ["28", "3D"].iter().any(|class| db_error.code().code().starts_with(class)) {
            return Self::new(ErrorKind::Unavailable, format_args!("the database has refused us: {why}"));
        }
        if [SqlState::UNTRANSLATABLE_CHARACTER, SqlState::CHARACTER_NOT_IN_REPERTOIRE].contains(db_error.code()) {
            return Self::new(ErrorKind::Invalid, format_args!("the database's encoding cannot hold a text: {why}"));
        }
        if [SqlState::INVALID_SQL_STATEMENT_NAME, SqlState::DUPLICATE_PSTATEMENT].contains(db_error.code()) {
            return Self::unavailable(format_args!("{why}: a pooler must be in session mode"), false);
        }
        Self::unavailable(why, was_sent && !was_rolled_back)
    }

    pub(crate) fn unreadable(why: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Invalid, format_args!("what is stored cannot be read: {why}"))
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Whether the database became unavailable after it had received the statement, which may therefore have been
    /// committed.
    pub fn may_have_been_stored(&self) -> bool {
        self.may_have_been_stored
    }

    /// How the call to the GMLC has failed.
    pub fn call(&self) -> Option<&ngmlc_sbi::Error> {
        self.call.as_ref()
    }

    /// The id of a session that failed to open, if reports have arrived for it or the GMLC may have acted on the
    /// request. Resume the session to read those reports or to cancel it.
    #[cfg(feature = "nef")]
    pub fn session(&self) -> Option<ngmlc_client::CallbackId> {
        self.session
    }
}

impl From<ngmlc_sbi::Error> for Error {
    fn from(error: ngmlc_sbi::Error) -> Self {
        Self { call: Some(error.clone()), ..Self::new(ErrorKind::Call, error) }
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Self {
        Self::new(ErrorKind::Invalid, format_args!("the message is invalid: {invalid}"))
    }
}

impl From<SetupError> for Error {
    fn from(error: SetupError) -> Self {
        Self::new(ErrorKind::Invalid, error)
    }
}

/// For a transaction of your own, so that `?` works in it.
impl From<tokio_postgres::Error> for Error {
    fn from(error: tokio_postgres::Error) -> Self {
        Self::from_driver(&error, true)
    }
}

/// Becomes 503 if nothing was stored and the caller may retry, `LOCATION_SESSION_UNKNOWN` for an unknown session, and
/// otherwise a logged 500.
impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        let try_later = |detail| Self::new(Cause::NfCongestion).detail(detail).retry_after(Duration::from_secs(1));
        match error.kind {
            ErrorKind::Unavailable if error.may_have_been_stored => Self::new(Cause::SystemFailure)
                .detail("the database went away, and may have stored the request")
                .log(error),
            ErrorKind::Unavailable => try_later("the database is unavailable"),
            ErrorKind::Full => try_later("the store is full"),
            ErrorKind::Unknown => Cause::LocationSessionUnknown.into(),
            _ => Self::new(Cause::SystemFailure).log(error),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
