//! [`Sessions`]: a GMLC's sessions and subscriptions, as any replica sees them.
//!
//! # Model
//!
//! Each is a row in `sessions`. A subscription is a row without a `reference`.
//!
//! ```text
//! open, subscribe ─▶ unowned ── claim ──▶ leased ── Lease::finish ──▶ finished ── its lane is empty ──▶ deleted
//!                       ▲                   │
//!                       └── the lease ends ─┘
//! ```
//!
//! `cancel` ends a session in any of these states, and so does a receiver that responds that it is gone. A finished
//! session is a row in `finished`, which is there only so that its last notifications can still be cancelled.
//! `lease_manager` describes the arrows between unowned and leased.
//!
//! # Invariants
//!
//! - Opening, cancelling and notifying subscribers need no lease, so any replica can serve any request.
//! - Deleting or replacing a row invalidates its lease at once, because the lease's fence no longer matches.
//! - Rows are found by digests (see `subject`), never by the text of a request.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use ngmlc_server::headers::Binding;
use ngmlc_server::types::*;
use ngmlc_server::{Context, Message};
use tokio::sync::{Mutex, mpsc};
use tokio::task::JoinHandle;
use tokio_util::sync::{CancellationToken, DropGuard};

use super::lease::Lease;
use super::lease_manager::{LeaseManager, MAX_QUEUED_LEASES, ManagerSignals};
use super::outbox::Outbox;
use super::outcome::{NotificationId, Outcome};
use super::queue::{Address, Guard, parse_callback, priority_and_binding};
use super::session_count::SessionCount;
use super::subject::{IdentityDigests, Subject, lane_key};
use super::termination::end_sessions;
use crate::database::{Db, digest, idle_expiry, with_timeout};
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, messages};

/// The sessions and subscriptions of all replicas, each with a state of your own. Clones are cheap.
///
/// Handlers [`open`](Self::open) and [`cancel`](Self::cancel) them at any replica. A loop of yours
/// [`claim`](Self::claim)s those that this replica is to report for.
///
/// ```no_run
/// use ngmlc_server::types::{CancelLocData, InputData, LdrReference, LocationDataExt};
/// use ngmlc_server::{Context, Gmlc, Problem};
/// use ngmlc_store::{Error, Lease, Outbox, Sessions};
/// # fn unique_reference() -> LdrReference { unimplemented!() }
/// # async fn report(_: Lease) {}
///
/// struct MyGmlc(Sessions);
///
/// impl Gmlc for MyGmlc {
///     async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
///         // This is the path for a deferred request.
///         let reference = input.ldr_reference.clone().unwrap_or_else(unique_reference);
///         let response = LocationDataExt::new().ldr_reference(reference);
///         self.0.open(cx, &input, &response, b"").await?;
///         Ok(response)
///     }
///
///     async fn cancel_location(&self, _: &Context, input: CancelLocData) -> Result<(), Problem> {
///         Ok(self.0.cancel(&input).await?)
///     }
/// }
///
/// async fn start(outbox: &Outbox) -> Result<MyGmlc, Error> {
///     let sessions = Sessions::start(outbox).await?;
///     let gmlc = MyGmlc(sessions.clone());
///     tokio::spawn(async move {
///         while let Some(lease) = sessions.claim().await {
///             tokio::spawn(report(lease));
///         }
///     });
///     Ok(gmlc)
/// }
/// ```
#[derive(Clone)]
pub struct Sessions {
    shared: Arc<SessionsState>,
    max_sessions: i64,
}

struct SessionsState {
    outbox: Outbox,
    signals: Arc<ManagerSignals>,
    count: SessionCount,
    /// The leases that the manager has claimed, and the application has not taken yet.
    leases: Mutex<mpsc::Receiver<Lease>>,
    stop: CancellationToken,
    lease_manager: parking_lot::Mutex<Option<JoinHandle<()>>>,
    _stop_on_drop: DropGuard,
}

opaque_debug!(Sessions);

/// Encodes a request, and checks that it can be decoded again. One that no replica could read must not be stored.
fn encode_checked<M: Message>(request: &M) -> Result<Vec<u8>, Error> {
    let json = messages::as_received(request);
    M::from_json_with_max_depth(&json, usize::MAX)?;
    Ok(json)
}

impl Sessions {
    /// Starts this replica's heartbeat in the background. Reports go through `outbox`.
    pub async fn start(outbox: &Outbox) -> Result<Self, Error> {
        let signals = Arc::new(ManagerSignals::default());
        let (sender, leases) = mpsc::channel(MAX_QUEUED_LEASES);
        let stop = CancellationToken::new();
        let lease_manager =
            tokio::spawn(LeaseManager::new(outbox.queue.clone(), signals.clone(), sender).run(stop.clone()));
        let shared = SessionsState {
            outbox: outbox.clone(),
            signals,
            count: SessionCount::default(),
            leases: Mutex::new(leases),
            _stop_on_drop: stop.clone().drop_guard(),
            stop,
            lease_manager: Some(lease_manager).into(),
        };
        Ok(Self { shared: Arc::new(shared), max_sessions: 1_000_000 })
    }

    /// A clone that opens no session or subscription once the store has `max_sessions` of them. The default is a
    /// million.
    #[must_use]
    pub fn with_limit(&self, max_sessions: u32) -> Self {
        Self { max_sessions: max_sessions.into(), ..self.clone() }
    }

    /// The outbox that reports go through.
    pub fn outbox(&self) -> &Outbox {
        &self.shared.outbox
    }

    /// Commits a session, with the request's message priority and binding. Give the response that you are about to
    /// send: it, or else the request, must have the `ldrReference`.
    ///
    /// It replaces a session with the same reference, URI and target.
    pub async fn open(
        &self,
        cx: &Context,
        request: &InputData,
        response: &LocationData,
        state: &[u8],
    ) -> Result<(), Error> {
        let mut request = request.clone();
        request.ldr_reference = response.ldr_reference.clone().or(request.ldr_reference);
        if request.ldr_reference.is_none() {
            return Err(Error::new(
                ErrorKind::Invalid,
                "a session needs an ldrReference, in its request or its response",
            ));
        }
        let mut names = IdentityDigests::default();
        if !request.is_group() {
            // The session of one UE can also be cancelled by an identity that only the response gave.
            names = names.ue(&response.supi, &response.gpsi);
        }
        let names = names
            .ue(&request.supi, &request.gpsi)
            .group(&request.ext_group_id, &request.int_group_id)
            .application(&request.app_layer_id)
            .0;
        let uris = request
            .hgmlc_callback_uri
            .iter()
            .chain(&request.event_notification_uri)
            .map(|uri| digest([uri.as_str()]))
            .collect();
        self.insert(cx, encode_checked(&request)?, &Subject::Session(request.into()), names, uris, state).await
    }

    /// Commits a subscription. Give it both of the UE's identities if you know them, since updates are matched by
    /// either.
    pub async fn subscribe(&self, cx: &Context, request: &LocUpdateSubs, state: &[u8]) -> Result<(), Error> {
        let names = IdentityDigests::default().ue(&request.supi, &request.gpsi).0;
        self.insert(
            cx,
            encode_checked(request)?,
            &Subject::Subscription(request.clone().into()),
            names,
            Vec::new(),
            state,
        )
        .await
    }

    /// Stores a session or a subscription. `names` and `uris` are the digests that a cancellation or a location update
    /// is matched against.
    async fn insert(
        &self,
        cx: &Context,
        request: Vec<u8>,
        subject: &Subject,
        names: Vec<Vec<u8>>,
        uris: Vec<Vec<u8>>,
        state: &[u8],
    ) -> Result<(), Error> {
        let SessionsState { outbox, signals, count, .. } = &*self.shared;
        let store = &outbox.store().0;
        if !count.is_below(self.max_sessions, &store.pool).await? {
            return Err(Error::new(ErrorKind::Full, "the store has as many sessions as it may"));
        }
        // Reject a URI now that the outbox would reject with each notification.
        parse_callback(subject.uri()?)?;
        let lane = lane_key(subject.uri()?, subject.reference());
        let key = digest([&lane].into_iter().chain(names.first()));
        let reference = subject.reference().map(|it| digest([it.as_str()]));
        let binding = Binding::of_consumer(cx.headers()).map(|it| it.to_string());
        let priority = i16::from(cx.priority().get());
        // The key is the URI, the reference and the first identity. A row with the same key is overwritten and loses
        // its owner, which invalidates the old lease and has the session claimed again with its new state.
        let sql = concat!("
            INSERT INTO ngmlc.sessions (key, lane_key, reference, uris, names, request, state, binding, priority, expires_at)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, ", idle_expiry!("$10"), ")
            ON CONFLICT (key) DO UPDATE SET uris = $4, names = $5, request = $6, state = $7, binding = $8, priority = $9,
                expires_at = excluded.expires_at, owner = NULL");
        let idle_limit = store.idle_limit.as_secs_f64();
        // If this ran after its timeout, it would take a session that has been opened again back to its first state, or bring
        // back one that has been cancelled.
        store
            .pool
            .execute_in_transaction(
                sql,
                &[&key, &lane, &reference, &uris, &names, &request, &state, &binding, &priority, &idle_limit],
            )
            .await?;
        count.record_opened();
        signals.wake.notify_one();
        Ok(())
    }

    /// Ends a session, whichever replica reports for it, and drops what it has queued. The error is
    /// [`ErrorKind::Unknown`] if there is none, which as a `Problem` is `LOCATION_SESSION_UNKNOWN`.
    pub async fn cancel(&self, request: &CancelLocData) -> Result<(), Error> {
        let names = IdentityDigests::default()
            .ue(&request.supi, &request.gpsi)
            .group(&request.ext_group_id, &request.int_group_id)
            .0;
        let reference = digest([request.ldr_reference.as_str()]);
        let uri = digest([request.hgmlc_callback_uri.as_str()]);
        // A session matches by its reference, one of its callback URIs, and any identity in common (`&&`).
        let delete = "DELETE FROM ngmlc.sessions WHERE reference = $1 AND $2 = ANY (uris) AND names && $3 RETURNING id, lane_key";
        // A finished session matches in the same way, but only while it has a pending notification.
        let finished =
            "SELECT id, lane_key FROM ngmlc.finished f WHERE reference = $1 AND $2 = ANY (uris) AND names && $3
            AND EXISTS (SELECT FROM ngmlc.lanes l JOIN ngmlc.outbox o ON o.lane = l.id AND o.number >= l.head
                WHERE l.key = f.lane_key AND o.session = f.id AND o.outcome IS NULL)";
        let pool = &self.outbox().store().0.pool;
        let found = end_sessions(pool, [delete, finished], &[&reference, &uri, &names], Outcome::Cancelled).await?;
        if found { Ok(()) } else { Err(Error::new(ErrorKind::Unknown, "there is no such session")) }
    }

    /// Ends the session or the subscription that a notification belongs to, as if its receiver had said that it is gone.
    #[doc(hidden)]
    pub async fn end_session_of(&self, id: NotificationId) -> Result<(), Error> {
        let delete =
            "DELETE FROM ngmlc.sessions WHERE id = (SELECT session FROM ngmlc.outbox WHERE lane = $1 AND number = $2)
            RETURNING id, lane_key";
        let finished = "SELECT id, lane_key FROM ngmlc.finished
            WHERE id = (SELECT session FROM ngmlc.outbox WHERE lane = $1 AND number = $2)";
        end_sessions(&self.outbox().store().0.pool, [delete, finished], &[&id.lane, &id.number], Outcome::Gone)
            .await
            .map(drop)
    }

    /// Commits a location update for each subscription to its UE, at any replica and without a lease. A subscriber
    /// whose queue is full has an error in the list.
    pub async fn notify_subscribers(
        &self,
        update: LocUpdateNotification,
    ) -> Result<Vec<Result<NotificationId, Error>>, Error> {
        update.validate()?;
        let names = IdentityDigests::default().ue(&update.supi, &update.gpsi).0;
        let queue = &self.outbox().queue;
        let mut connection = queue.store.0.pool.connection().await?;
        let transaction = with_timeout(connection.transaction(), false).await?;
        let db = Db::InTransaction(&transaction);
        // Finds and locks the UE's subscriptions, and restarts their idle limit. Subscriptions are locked in the order
        // of their ids, and lanes below in the order of their keys, so that two concurrent updates cannot deadlock.
        let sql = concat!("
            WITH found AS (SELECT id FROM ngmlc.sessions WHERE reference IS NULL AND names && $1 ORDER BY id FOR NO KEY UPDATE),
            kept AS (UPDATE ngmlc.sessions SET expires_at = ", idle_expiry!("$2"), " WHERE id IN (SELECT id FROM found)
                RETURNING id, lane_key, reference, request, priority, binding)
            SELECT * FROM kept ORDER BY lane_key");
        let notification = [update.into()];
        let mut added = Vec::new();
        for row in db.query(sql, &[&names, &queue.store.0.idle_limit.as_secs_f64()]).await? {
            let subject = Subject::from_row(&row)?;
            let (priority, binding) = priority_and_binding(&row);
            let address =
                Address { uri: subject.uri()?, priority, binding: binding.as_ref(), session: Some(row.get("id")) };
            match queue.add(db, &address, &notification, Guard::None).await {
                Err(error) if error.kind() != ErrorKind::Full => return Err(error),
                outcome => added.push(outcome.map(|ids| ids[0])),
            }
        }
        with_timeout(transaction.commit(), true).await?;
        connection.mark_clean();
        queue.added.notify_one();
        Ok(added)
    }

    /// Waits for the lease of a session or a subscription that nobody reports for: a new one, or one whose last lease
    /// has ended. `None` after the shutdown.
    pub async fn claim(&self) -> Option<Lease> {
        let SessionsState { signals, leases, stop, .. } = &*self.shared;
        if !signals.wants_leases.swap(true, Relaxed) {
            signals.wake.notify_one();
        }
        stop.run_until_cancelled(async { leases.lock().await.recv().await }).await?
    }

    /// Ends this replica's leases, so that others claim the sessions at once. Handlers can still open and cancel.
    pub async fn shutdown(&self) {
        self.shared.stop.cancel();
        let lease_manager = self.shared.lease_manager.lock().take();
        if let Some(lease_manager) = lease_manager {
            // An unresponsive database must not hold up the shutdown.
            let _ = tokio::time::timeout(Duration::from_secs(2), lease_manager).await;
        }
    }
}
