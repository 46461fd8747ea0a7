//! [`Lease`]: the application's handle for reporting on one session. `lease_manager` describes how a lease is claimed
//! and how it passes to another replica.
//!
//! A lease is valid until its `ended` token is cancelled or its [`Incarnation`] expires. The token is cancelled by the
//! lease manager, by `finish`, by a drop, and by a write that was abandoned or failed with anything but `Full` or
//! `Invalid`.
//!
//! # Invariants
//!
//! - Each write carries a [`Fence`], which the database checks. The local check before it only saves a round trip.
//! - If it is not known whether a write was committed, the lease ends. The application could not tell which state to go
//!   on from, whereas the next lease reads the state from the database.

use std::sync::Arc;

use ngmlc_server::Notification;
use ngmlc_server::headers::{Binding, MessagePriority};
use tokio_postgres::{Row, Transaction};
use tokio_util::sync::CancellationToken;

use super::outcome::NotificationId;
use super::queue::{Address, Fence, Guard, Queue, lost, priority_and_binding};
use super::replica::Incarnation;
use super::subject::{Subject, reference_of};
use crate::database::Db;
use crate::store::opaque_debug;
use crate::{Error, ErrorKind};

/// The right to report for one session or subscription, which one replica has at a time.
///
/// Notifications and your state are committed together, so the next holder continues exactly where the state says. If
/// you drop the lease, some replica claims the session again within a second or two.
///
/// ```no_run
/// use std::time::Duration;
///
/// use ngmlc_server::types::{EventNotifyData, EventNotifyDataType};
/// use ngmlc_store::{Error, ErrorKind, Lease, Subject};
///
/// /// Reports every ten seconds. The state is the number of reports so far.
/// async fn report(mut lease: Lease) -> Result<(), Error> {
///     let Subject::Session(request) = lease.subject() else { return Ok(()) };
///     let Some(reference) = request.ldr_reference.clone() else { return Ok(()) };
///     let mut sent = <[u8; 8]>::try_from(lease.state()).map_or(0, u64::from_be_bytes);
///     loop {
///         tokio::select! {
///             () = lease.lost() => return Ok(()),
///             () = tokio::time::sleep(Duration::from_secs(10)) => {}
///         }
///         let report = EventNotifyData::new(reference.clone(), EventNotifyDataType::Periodic);
///         match lease.send(vec![report.into()], &(sent + 1).to_be_bytes()).await {
///             Ok(_) => sent += 1,
///             // Nothing was stored, and the lease is still ours.
///             Err(error) if error.kind() == ErrorKind::Full => {}
///             Err(error) => return Err(error),
///         }
///     }
/// }
/// ```
#[must_use = "dropping a lease gives the session back"]
pub struct Lease {
    queue: Arc<Queue>,
    incarnation: Arc<Incarnation>,
    session: i64,
    /// The fencing token: the session's `epoch` when it was claimed.
    lease_epoch: i64,
    subject: Subject,
    state: Vec<u8>,
    priority: MessagePriority,
    binding: Option<Binding>,
    /// Shared with the lease manager. Either side cancels it to end the lease.
    ended: CancellationToken,
}

opaque_debug!(Lease);

impl Lease {
    /// `row` is a session as the lease manager's `LOAD` returns it.
    pub(super) fn new(
        queue: Arc<Queue>,
        incarnation: Arc<Incarnation>,
        row: &Row,
        ended: CancellationToken,
    ) -> Result<Self, Error> {
        let (priority, binding) = priority_and_binding(row);
        let subject = Subject::from_row(row)?;
        Ok(Self {
            queue,
            incarnation,
            session: row.get("id"),
            lease_epoch: row.get("epoch"),
            subject,
            state: row.get("state"),
            priority,
            binding,
            ended,
        })
    }

    /// The request that opened the session or the subscription.
    pub fn subject(&self) -> &Subject {
        &self.subject
    }

    /// Your state, as it was when the lease began.
    pub fn state(&self) -> &[u8] {
        &self.state
    }

    /// Completes when the session has been cancelled, its receiver is gone, or this replica has lost the lease.
    pub fn lost(&self) -> impl Future<Output = ()> + Send + use<> {
        let ended = self.ended.clone();
        let incarnation = self.incarnation.clone();
        async move {
            ended.run_until_cancelled(incarnation.expired()).await;
        }
    }

    /// Commits notifications, of which there may be none, together with your new state.
    ///
    /// After [`ErrorKind::Full`] or [`ErrorKind::Invalid`] nothing has changed. After any other error the lease is
    /// over: drop it, and the next lease's state shows whether this was committed.
    pub async fn send(&mut self, notifications: Vec<Notification>, state: &[u8]) -> Result<Vec<NotificationId>, Error> {
        self.add(Db::Pool(&self.queue.store.0.pool), &notifications, Some(state)).await
    }

    /// As [`send`](Self::send), inside a transaction of your own. Unless that is known to have committed, drop the
    /// lease.
    pub async fn send_in(
        &mut self,
        transaction: &Transaction<'_>,
        notifications: Vec<Notification>,
        state: &[u8],
    ) -> Result<Vec<NotificationId>, Error> {
        self.add(Db::InTransaction(transaction), &notifications, Some(state)).await
    }

    /// Commits the last notifications, and deletes the session. Errors are as for [`send`](Self::send).
    pub async fn finish(&mut self, notifications: Vec<Notification>) -> Result<Vec<NotificationId>, Error> {
        let ids = self.add(Db::Pool(&self.queue.store.0.pool), &notifications, None).await?;
        self.ended.cancel();
        Ok(ids)
    }

    /// Writes under the fence. Without a `state`, the session is deleted.
    async fn add(
        &self,
        db: Db<'_>,
        notifications: &[Notification],
        state: Option<&[u8]>,
    ) -> Result<Vec<NotificationId>, Error> {
        if self.ended.is_cancelled() || self.incarnation.has_expired() {
            return Err(lost());
        } else if notifications.iter().any(|it| reference_of(it) != self.subject.reference()) {
            return Err(Error::new(
                ErrorKind::Invalid,
                "a notification has another ldrReference than its session, or is of the other kind",
            ));
        }
        let address = Address {
            uri: self.subject.uri()?,
            priority: self.priority,
            binding: self.binding.as_ref(),
            session: Some(self.session),
        };
        let fence = Fence { replica: self.incarnation.id, lease_epoch: self.lease_epoch, state };
        // If this future is dropped, nobody knows whether the write was committed, so the lease must end.
        let end_lease_on_drop = self.ended.clone().drop_guard();
        let outcome = self.queue.add(db, &address, notifications, Guard::Lease(fence)).await;
        let lease_survives = match &outcome {
            Ok(_) => true,
            Err(error) => matches!(error.kind(), ErrorKind::Full | ErrorKind::Invalid),
        };
        if lease_survives {
            end_lease_on_drop.disarm();
        }
        outcome
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.ended.cancel();
    }
}
