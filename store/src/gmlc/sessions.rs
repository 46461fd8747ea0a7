//! A GMLC's sessions and subscriptions, as any replica sees them.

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
use super::lease_manager::{LeaseManager, MAX_UNCLAIMED_LEASES, ManagerSignals};
use super::outbox::Outbox;
use super::outcome::{NotificationId, Outcome};
use super::queue::{Address, origin, priority_and_binding};
use super::subject::{IdentityDigests, Subject, lane_key};
use super::termination::end_sessions;
use crate::database::{Db, digest, with_timeout};
use crate::store::opaque_debug;
use crate::{Error, ErrorKind, messages};

/// The sessions and subscriptions of all replicas, each with a state of your own. Clones are cheap.
///
/// Handlers [`open`](Self::open) and [`cancel`](Self::cancel) them at any replica. A loop of yours [`claim`](Self::claim)s
/// those that this replica is to report for.
#[derive(Clone)]
pub struct Sessions {
    shared: Arc<SessionsState>,
    max_sessions: i64,
}

struct SessionsState {
    outbox: Outbox,
    signals: Arc<ManagerSignals>,
    leases: Mutex<mpsc::Receiver<Lease>>,
    stop: CancellationToken,
    lease_manager: parking_lot::Mutex<Option<JoinHandle<()>>>,
    _stop_on_drop: DropGuard,
}

opaque_debug!(Sessions);

/// A request that no replica could read again must not be stored.
fn encode_checked<M: Message>(request: &M) -> Result<Vec<u8>, Error> {
    let json = messages::as_received(request);
    M::from_json_with_max_depth(&json, usize::MAX)?;
    Ok(json)
}

impl Sessions {
    /// Joins the other replicas. Reports go through this outbox.
    pub async fn start(outbox: &Outbox) -> Result<Self, Error> {
        let signals = Arc::new(ManagerSignals::default());
        let (sender, leases) = mpsc::channel(MAX_UNCLAIMED_LEASES);
        let stop = CancellationToken::new();
        let lease_manager =
            tokio::spawn(LeaseManager::new(outbox.queue.clone(), signals.clone(), sender).run(stop.clone()));
        let shared = SessionsState {
            outbox: outbox.clone(),
            signals,
            leases: Mutex::new(leases),
            _stop_on_drop: stop.clone().drop_guard(),
            stop,
            lease_manager: Some(lease_manager).into(),
        };
        Ok(Self { shared: Arc::new(shared), max_sessions: 1_000_000 })
    }

    /// A clone that opens no session or subscription once there are so many. The default is a million.
    #[must_use]
    pub fn with_limit(&self, max_sessions: u32) -> Self {
        Self { max_sessions: max_sessions.into(), ..self.clone() }
    }

    /// The outbox that reports go through.
    pub fn outbox(&self) -> &Outbox {
        &self.shared.outbox
    }

    /// Commits a session, with the request's message priority and binding. Give the response that you are about to send: it,
    /// or else the request, must have the `ldrReference`.
    ///
    /// It takes the place of a session with the same reference, URI and target.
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

    /// Commits a subscription. Give it both of the UE's identities if you know them, since updates are matched by either.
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

    async fn insert(
        &self,
        cx: &Context,
        request: Vec<u8>,
        subject: &Subject,
        names: Vec<Vec<u8>>,
        uris: Vec<Vec<u8>>,
        state: &[u8],
    ) -> Result<(), Error> {
        let SessionsState { outbox, signals, .. } = &*self.shared;
        if signals.count.load(Relaxed) >= self.max_sessions {
            return Err(Error::new(ErrorKind::Full, "the store has as many sessions as it may"));
        }
        origin(subject.uri()?)?;
        let lane = lane_key(subject.uri()?, subject.reference());
        let key = digest([&lane].into_iter().chain(names.first()));
        let reference = subject.reference().map(|it| digest([it.as_str()]));
        let binding = Binding::of_consumer(cx.headers()).map(|it| it.to_string());
        let priority = i16::from(cx.priority().get());
        let store = &outbox.store().0;
        let sql = "
            INSERT INTO ngmlc.sessions (key, lane_key, reference, uris, names, request, state, binding, priority, expires_at)
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, now() + make_interval(secs => $10))
            ON CONFLICT (key) DO UPDATE SET uris = $4, names = $5, request = $6, state = $7, binding = $8, priority = $9,
                expires_at = excluded.expires_at, owner = NULL";
        let idle_limit = store.idle_limit.as_secs_f64();
        store
            .pool
            .query(sql, &[&key, &lane, &reference, &uris, &names, &request, &state, &binding, &priority, &idle_limit])
            .await?;
        signals.count.fetch_add(1, Relaxed);
        signals.wake.notify_one();
        Ok(())
    }

    /// Ends a session, whichever replica reports for it, and drops what it has queued. The error is [`ErrorKind::Unknown`] if
    /// there is none, which as a `Problem` is `LOCATION_SESSION_UNKNOWN`.
    pub async fn cancel(&self, request: &CancelLocData) -> Result<(), Error> {
        let names = IdentityDigests::default()
            .ue(&request.supi, &request.gpsi)
            .group(&request.ext_group_id, &request.int_group_id)
            .0;
        let reference = digest([request.ldr_reference.as_str()]);
        let uri = digest([request.hgmlc_callback_uri.as_str()]);
        let delete = "DELETE FROM ngmlc.sessions WHERE reference = $1 AND $2 = ANY (uris) AND names && $3 RETURNING id, lane_key";
        let finished =
            "SELECT id, lane_key FROM ngmlc.finished f WHERE reference = $1 AND $2 = ANY (uris) AND names && $3
            AND EXISTS (SELECT FROM ngmlc.lanes l JOIN ngmlc.outbox o ON o.lane = l.id AND o.number >= l.head
                WHERE l.key = f.lane_key AND o.session = f.id AND o.outcome IS NULL)";
        let pool = &self.outbox().store().0.pool;
        let found = end_sessions(pool, [delete, finished], &[&reference, &uri, &names], Outcome::Cancelled).await?;
        if found { Ok(()) } else { Err(Error::new(ErrorKind::Unknown, "there is no such session")) }
    }

    /// Commits a location update for each subscription to its UE, at any replica and without a lease. A subscriber whose queue
    /// is full has an error in the list.
    pub async fn notify_subscribers(
        &self,
        update: LocUpdateNotification,
    ) -> Result<Vec<Result<NotificationId, Error>>, Error> {
        update.validate()?;
        let names = IdentityDigests::default().ue(&update.supi, &update.gpsi).0;
        let queue = &self.outbox().queue;
        let mut guard = queue.store.0.pool.guarded_connection().await?;
        let transaction = with_timeout(guard.connection().transaction(), false).await?;
        let db = Db::Within(&transaction);
        // In the order of their lanes, so that two updates cannot each wait for the other's.
        let sql = "
            WITH found AS (SELECT id FROM ngmlc.sessions WHERE reference IS NULL AND names && $1 ORDER BY id FOR NO KEY UPDATE),
            kept AS (UPDATE ngmlc.sessions SET expires_at = now() + make_interval(secs => $2) WHERE id IN (SELECT id FROM found)
                RETURNING id, lane_key, reference, request, priority, binding)
            SELECT * FROM kept ORDER BY lane_key";
        let notification = [update.into()];
        let mut added = Vec::new();
        for row in db.query(sql, &[&names, &queue.store.0.idle_limit.as_secs_f64()]).await? {
            let subject = Subject::from_row(&row)?;
            let (priority, binding) = priority_and_binding(&row);
            let address =
                Address { uri: subject.uri()?, priority, binding: binding.as_ref(), session: Some(row.get("id")) };
            match queue.add(db, &address, &notification, None).await {
                Err(error) if error.kind() != ErrorKind::Full => return Err(error),
                outcome => added.push(outcome.map(|ids| ids[0])),
            }
        }
        with_timeout(transaction.commit(), true).await?;
        drop(guard.into_healthy());
        queue.added.notify_one();
        Ok(added)
    }

    /// Waits for a session or a subscription that nobody reports for: a new one, or one whose replica has gone. `None` after
    /// the shutdown.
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
            // A database that does not answer must not hold up a stop.
            let _ = tokio::time::timeout(Duration::from_secs(2), lease_manager).await;
        }
    }
}
