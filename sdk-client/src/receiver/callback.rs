//! Callback URIs. Notifications carry no token, so a URI that cannot be guessed is what authorizes them.

use std::fmt;
use std::str::FromStr;

use ngmlc_api::Cause;
use ngmlc_api::types::Uri;
use ngmlc_sbi::SetupError;
use ngmlc_sbi::plumbing::ApiRoot;

/// The secret part of a callback URI: 122 random bits. It is the key under which you store a session.
///
/// `Display` and `FromStr` use 32 hex digits. `Debug` does not show them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CallbackId([u8; 16]);

impl fmt::Display for CallbackId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        uuid::Uuid::from_bytes(self.0).simple().fmt(f)
    }
}

impl fmt::Debug for CallbackId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("CallbackId(..)")
    }
}

impl FromStr for CallbackId {
    type Err = SetupError;

    fn from_str(text: &str) -> Result<Self, SetupError> {
        match uuid::Uuid::try_parse(text) {
            // The length rules out the other spellings of a UUID.
            Ok(id) if text.len() == 32 => Ok(Self(id.into_bytes())),
            _ => Err(SetupError::new("a callback id is 32 hex digits")),
        }
    }
}

/// A fresh callback URI, and its id.
#[derive(Clone)]
pub struct CallbackUri {
    id: CallbackId,
    uri: Uri,
}

impl CallbackUri {
    pub(crate) fn new(root: &ApiRoot, kind: CallbackKind) -> Self {
        let id = CallbackId(uuid::Uuid::new_v4().into_bytes());
        Self { id, uri: format!("{root}/{}/{id}", kind.segment()).into() }
    }

    /// The id that the handler gets with each notification to this URI.
    pub fn id(&self) -> CallbackId {
        self.id
    }

    /// The URI to put into the request.
    pub fn uri(&self) -> &Uri {
        &self.uri
    }
}

impl fmt::Debug for CallbackUri {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CallbackUri").finish_non_exhaustive()
    }
}

/// Which notification a URI is for. URIs that are stored must keep working, so their path segments must never change.
#[derive(Clone, Copy)]
pub(crate) enum CallbackKind {
    Event,
    Update,
}

impl CallbackKind {
    fn segment(self) -> &'static str {
        match self {
            Self::Event => "events",
            Self::Update => "updates",
        }
    }

    /// The cause with which an unknown id is rejected. It differs because LocationUpdateNotify lists no 403 for this
    /// case (TS 29.500 clause 6.2.3).
    pub fn not_found_cause(self) -> Cause {
        match self {
            Self::Event => Cause::LocationSessionUnknown,
            Self::Update => Cause::SubscriptionNotFound,
        }
    }

    /// Parses a request's path. The id is `None` if it is malformed. Only the last two segments are read, so a proxy
    /// may keep or strip the advertised prefix.
    pub fn of(path: &str) -> Option<(Self, Option<CallbackId>)> {
        let mut segments = path.rsplit('/');
        let id = segments.next()?.parse().ok();
        let segment = segments.next()?;
        [Self::Event, Self::Update].into_iter().find(|kind| kind.segment() == segment).map(|kind| (kind, id))
    }
}
