//! What a session or a subscription is about, and the digests that it is found by.

use ngmlc_server::Notification;
use ngmlc_server::types::*;

use crate::database::digest;
use crate::{Error, ErrorKind, messages};

/// The request that a [`Lease`](crate::Lease) is for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Subject {
    /// A deferred or group session. The request has the session's `ldrReference`.
    Session(Box<InputData>),
    /// A subscription to location updates.
    Subscription(Box<LocUpdateSubs>),
}

impl Subject {
    /// Decodes the request of a row in `sessions`.
    pub(super) fn from_row(row: &tokio_postgres::Row) -> Result<Self, Error> {
        let request: &[u8] = row.get("request");
        match row.get::<_, Option<&[u8]>>("reference") {
            Some(_) => messages::read::<InputData>(request).map(|it| Self::Session(it.into())),
            None => messages::read::<LocUpdateSubs>(request).map(|it| Self::Subscription(it.into())),
        }
    }

    pub(super) fn uri(&self) -> Result<&Uri, Error> {
        match self {
            Self::Session(request) => request.notification_uri(),
            Self::Subscription(request) => Some(&request.notif_uri),
        }
        .ok_or_else(|| Error::new(ErrorKind::Invalid, "a session needs a notification URI"))
    }

    pub(super) fn reference(&self) -> Option<&LdrReference> {
        match self {
            Self::Session(request) => request.ldr_reference.as_ref(),
            Self::Subscription(_) => None,
        }
    }
}

pub(super) fn reference_of(notification: &Notification) -> Option<&LdrReference> {
    if let Notification::Event(reports) = notification { Some(&reports.ldr_reference) } else { None }
}

/// The key of a lane in the outbox. As in the notifier, that is a URI and a reference. Location updates have no
/// reference.
pub(super) fn lane_key(uri: &Uri, reference: Option<&LdrReference>) -> Vec<u8> {
    digest([uri.as_str()].into_iter().chain(reference.map(LdrReference::as_str)))
}

/// The digests of the identities of a UE or a group, for the column `names`. Each includes the kind of identity, so
/// that equal text of different kinds does not match. The order matters: the first is part of a session's key.
#[derive(Default)]
pub(super) struct IdentityDigests(pub Vec<Vec<u8>>);

impl IdentityDigests {
    fn with(mut self, kind: &str, name: Option<&impl AsRef<str>>) -> Self {
        self.0.extend(name.map(|name| digest([kind, name.as_ref()])));
        self
    }

    pub fn ue(self, supi: &Option<Supi>, gpsi: &Option<Gpsi>) -> Self {
        self.with("supi", supi.as_ref()).with("gpsi", gpsi.as_ref())
    }

    pub fn group(self, external: &Option<ExternalGroupId>, internal: &Option<GroupId>) -> Self {
        self.with("external group", external.as_ref()).with("internal group", internal.as_ref())
    }

    pub fn application(self, id: &Option<ApplicationLayerId>) -> Self {
        self.with("application", id.as_ref())
    }
}
