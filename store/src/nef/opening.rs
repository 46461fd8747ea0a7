//! Opens sessions and subscriptions, and makes sure that one whose future is dropped is not left running.
//!
//! Nobody knows the id of such a stream, so nobody would ever read what it acknowledges. A background task therefore closes it
//! at once, cancels the session as soon as its `ldrReference` is known, and deletes the stream.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Shared};
use ngmlc_client::types::{InputData, LocUpdateSubs};
use ngmlc_client::{CallbackId, Client, EndReason, HandlerReceiver, Message, SessionState, StartedSession};
use ngmlc_sbi::plumbing::local_error;

use super::cursor::Cursor;
use super::inbox::Inbox;
use super::session::StoredSession;
use super::subscription::StoredSubscription;
use crate::database::digest;
use crate::{Error, Store};

/// How long we wait for the response to an abandoned request, before we cancel by what its reports have said.
const CANCEL_DELAY: Duration = Duration::from_millis(200);

/// A request that opens a session. It borrows nothing, so that a background task can take it over from its caller.
#[derive(Clone)]
struct PendingRequest {
    cursor: Cursor,
    client: Client,
    request: InputData,
    call: Shared<BoxFuture<'static, Result<StartedSession, ngmlc_client::Error>>>,
}

/// Discards a stream if it is dropped before the caller has got the stream or its id.
struct OpeningGuard {
    /// `None` once the guard is disarmed.
    stream: Option<(Store, CallbackId)>,
    /// `None` for a subscription, which cannot be cancelled.
    pending: Option<PendingRequest>,
}

impl OpeningGuard {
    fn disarm(mut self) {
        self.stream = None;
    }
}

impl Drop for OpeningGuard {
    fn drop(&mut self) {
        if let (Some((store, id)), Ok(runtime)) = (self.stream.take(), tokio::runtime::Handle::try_current()) {
            runtime.spawn(discard(store, id, self.pending.take()));
        }
    }
}

/// If the database is unavailable, the stream expires after the retention instead.
async fn discard(store: Store, id: CallbackId, pending: Option<PendingRequest>) {
    let id = id.to_string();
    let _ = store.0.pool.query("UPDATE ngmlc.streams SET is_closed = true WHERE id = $1", &[&id]).await;
    if let Some(pending) = pending {
        pending.cancel().await;
    }
    let sql = "WITH entries AS (DELETE FROM ngmlc.inbox WHERE stream = $1) DELETE FROM ngmlc.streams WHERE id = $1";
    let _ = store.0.pool.query(sql, &[&id]).await;
}

impl PendingRequest {
    fn session(&self, started: Option<StartedSession>) -> StoredSession {
        StoredSession::new(self.cursor.clone(), self.client.clone(), self.request.clone(), started)
    }

    /// A cancellation that is not confirmed may have overtaken the request, so it is made again after the request's outcome.
    async fn cancel(self) {
        if tokio::time::timeout(CANCEL_DELAY, self.call.clone()).await.is_err() {
            let mut session = self.session(None);
            if session.cancel().await.is_ok() && session.end_reason() == Some(EndReason::Cancelled) {
                return;
            }
        }
        let outcome = self.call.clone().await;
        let may_exist = outcome.as_ref().err().is_none_or(ngmlc_client::Error::may_have_been_processed);
        if may_exist && let Err(error) = self.session(outcome.ok()).cancel().await {
            tracing::warn!(%error, "a session whose opening was abandoned could not be cancelled");
        }
    }

    /// Sets `has_reports` once a report has been stored, at any replica. It never completes.
    async fn watch_for_reports(&self, has_reports: &AtomicBool) {
        let sql = "SELECT FROM ngmlc.inbox WHERE stream = $1 AND digest IS NOT NULL LIMIT 1";
        while !has_reports.load(Relaxed) {
            tokio::time::sleep(CANCEL_DELAY).await;
            let rows = self.cursor.db().query(sql, &[&self.cursor.id.to_string()]).await;
            has_reports.store(rows.is_ok_and(|rows| !rows.is_empty()), Relaxed);
        }
        std::future::pending().await
    }
}

impl Inbox {
    /// As [`Client::deferred`], for a stored session. The receiver provides the callback URI, which must lead to any
    /// replica. A report that overtakes the response is stored, and is read first.
    ///
    /// If the call fails after reports have arrived, or when the GMLC may have processed it, the error names the
    /// [session](Error::session). If you drop the future, the session is cancelled and deleted in the background.
    pub async fn deferred(
        &self,
        client: &Client,
        receiver: &HandlerReceiver,
        request: InputData,
    ) -> Result<StoredSession, Error> {
        let (pending, guard) = self.begin(client, receiver, request).await?;
        let outcome = pending.call.clone().await;
        self.complete(&pending, outcome, guard).await
    }

    /// As [`deferred`](Self::deferred), but the call fails once `give_up` completes. That is given a function that says
    /// whether a report has arrived.
    #[doc(hidden)]
    pub async fn deferred_unless(
        &self,
        client: &Client,
        receiver: &HandlerReceiver,
        request: InputData,
        give_up: impl AsyncFnOnce(&dyn Fn() -> bool),
    ) -> Result<StoredSession, Error> {
        let (pending, guard) = self.begin(client, receiver, request).await?;
        let has_reports = AtomicBool::new(false);
        let probe = || has_reports.load(Relaxed);
        let given_up = || Err(local_error(ngmlc_client::ErrorKind::Transport, "given up before the answer", true));
        let outcome = tokio::select! {
            outcome = pending.call.clone() => outcome,
            () = give_up(&probe) => given_up(),
            () = pending.watch_for_reports(&has_reports) => given_up(),
        };
        self.complete(&pending, outcome, guard).await
    }

    /// Creates the stream. Nothing is sent until the request's `call` is awaited.
    async fn begin(
        &self,
        client: &Client,
        receiver: &HandlerReceiver,
        mut request: InputData,
    ) -> Result<(PendingRequest, OpeningGuard), Error> {
        let callback = receiver.event_callback();
        SessionState::prepare(&mut request, &callback)?;
        let kind = if request.is_group() { "group" } else { "single" };
        let reference = request.ldr_reference.as_ref().map(|it| digest([it.as_str()]));
        let (cursor, mut guard) = self.create(callback.id(), kind, &request.to_json()?, reference).await?;
        let call = {
            let client = client.clone();
            let request = request.clone();
            async move { client.start_session(&request).await }.boxed().shared()
        };
        let pending = PendingRequest { cursor, client: client.clone(), request, call };
        guard.pending = Some(pending.clone());
        Ok((pending, guard))
    }

    async fn complete(
        &self,
        pending: &PendingRequest,
        outcome: Result<StartedSession, ngmlc_client::Error>,
        guard: OpeningGuard,
    ) -> Result<StoredSession, Error> {
        let outcome = match outcome {
            Ok(started) => Ok(pending.session(Some(started)).with_response_saved().await),
            Err(error) => Err(self.abandon(pending.cursor.id, error).await),
        };
        guard.disarm();
        outcome
    }

    /// Subscribes to location updates. The receiver's URI goes into the request's `notifURI`.
    pub async fn subscribe(
        &self,
        client: &Client,
        receiver: &HandlerReceiver,
        mut request: LocUpdateSubs,
    ) -> Result<StoredSubscription, Error> {
        let callback = receiver.update_callback();
        request.notif_uri = callback.uri().clone();
        let (cursor, guard) = self.create(callback.id(), "updates", &request.to_json()?, None).await?;
        let outcome = match client.location_update_subscribe(&request).await {
            Ok(()) => {
                let mut subscription = StoredSubscription::new(cursor);
                // Consuming extends the stream's life from the retention to the idle limit. If this fails, the caller's
                // first `consume` does it.
                let _ = subscription.consume().await;
                Ok(subscription)
            }
            Err(error) => Err(self.abandon(callback.id(), error).await),
        };
        guard.disarm();
        outcome
    }

    /// Inserts a stream. This must happen before the request is sent, because a report can overtake the response.
    ///
    /// If this process died now, nobody would know the id. So the stream expires after the retention, unless its reader
    /// extends that.
    async fn create(
        &self,
        id: CallbackId,
        kind: &str,
        request: &[u8],
        reference: Option<Vec<u8>>,
    ) -> Result<(Cursor, OpeningGuard), Error> {
        let sql = "INSERT INTO ngmlc.streams (id, kind, request, reference, expires_at)
            VALUES ($1, $2, $3, $4, now() + make_interval(secs => $5))";
        let retention = self.store.0.retention.as_secs_f64();
        self.store.0.pool.query(sql, &[&id.to_string(), &kind, &request, &reference, &retention]).await?;
        Ok((self.cursor(id), OpeningGuard { stream: Some((self.store.clone(), id)), pending: None }))
    }

    /// Cleans up after a failed request. The stream is deleted, unless the GMLC may have processed the request or a
    /// notification has arrived. In those cases, and if the deletion fails, the error gets the stream's id, so that the
    /// caller can resume it.
    async fn abandon(&self, id: CallbackId, failure: ngmlc_client::Error) -> Error {
        let sql = "DELETE FROM ngmlc.streams WHERE id = $1 AND received = 0 RETURNING id";
        let is_deleted = !failure.may_have_been_processed()
            && self.store.0.pool.query(sql, &[&id.to_string()]).await.is_ok_and(|deleted| !deleted.is_empty());
        let mut error = Error::from(failure);
        error.session = (!is_deleted).then_some(id);
        error
    }
}
