//! Runs a script through a `Notifier`, and through `Sessions` and the `Outbox`. Two receivers with the same responses
//! must accept the same notifications in the same order.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::join_all;
use ngmlc_server::types::*;
use ngmlc_server::{Context, Notification};
use ngmlc_store::{ErrorKind, Guarantee, Lease, Outbox, Sessions, Store, tokio_postgres};
use parking_lot::Mutex;
use serde_json::Value;

use super::proxy::Proxy;
use super::sending_script::{Response, Script, Step};
use super::{check_seeds, new_database, retry};
use crate::support::{Peer, RecordedRequest, fast_retry, http_response, notifier, report, request};
use crate::{connect, eventually};

/// A receiver that tells notifications apart only by their idempotency keys.
#[derive(Default)]
struct ScriptedReceiver {
    responses: Vec<Vec<Response>>,
    /// Each key in the order of its first attempt, with the number of its attempts.
    keys: Vec<(String, usize)>,
    /// Each accepted notification: the index of its key, and its body.
    accepted: Vec<(usize, Value)>,
    is_gone: bool,
}

impl ScriptedReceiver {
    async fn start(script: &Script) -> (Uri, Arc<Mutex<Self>>) {
        let receiver = Arc::new(Mutex::new(Self { responses: script.responses.clone(), ..Self::default() }));
        let shared = receiver.clone();
        let peer = Peer::start(move |seen: RecordedRequest, _| {
            let response = shared.lock().respond(&seen);
            std::future::ready(match response {
                Response::Accept => http_response(204, &[], ""),
                Response::AcceptAndFail => http_response(504, &[], ""),
                Response::Unavailable => http_response(503, &[], ""),
                Response::Reject => http_response(400, &[], ""),
                Response::Gone => http_response(403, &[], r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#),
            })
        })
        .await;
        (peer.uri(), receiver)
    }

    fn respond(&mut self, seen: &RecordedRequest) -> Response {
        if self.is_gone {
            return Response::Gone;
        }
        let key = ngmlc_sbi::headers::idempotency_key(&seen.headers).unwrap_or_default();
        let index = self.keys.iter().position(|(known, _)| known == key).unwrap_or(self.keys.len());
        if index == self.keys.len() {
            self.keys.push((key.to_owned(), 0));
        }
        let attempt = self.keys[index].1;
        self.keys[index].1 += 1;
        // A notification that the script does not have is accepted, so that the comparison shows it.
        let response = self.responses.get(index).map_or(Response::Accept, |all| all[attempt.min(all.len() - 1)]);
        let is_accepted = matches!(response, Response::Accept | Response::AcceptAndFail);
        if is_accepted && self.accepted.iter().all(|(known, _)| *known != index) {
            self.accepted.push((index, seen.json()));
        }
        self.is_gone = response == Response::Gone;
        response
    }
}

async fn send_in_memory(script: &Script, uri: &Uri) {
    let notifier = notifier().retry(fast_retry(10)).at_least_once(true).build().unwrap();
    for step in &script.steps {
        if let Step::Send(notifications) = step {
            let results = join_all(notifications.iter().map(|it| notifier.event_notify(uri, it.clone()))).await;
            if results.iter().any(|result| result.as_ref().is_err_and(|error| error.is_gone())) {
                return;
            }
        }
    }
    if let Some(last) = &script.last {
        // The receiver's record shows whether it was accepted.
        let _ = notifier.event_notify(uri, last.clone()).await;
    }
}

async fn start_replica(url: &str) -> Sessions {
    let store = retry(async || Store::connect(url).await).await;
    Sessions::start(&Outbox::builder(&store, notifier(), Guarantee::AtLeastOnce).start().await.unwrap()).await.unwrap()
}

/// A GMLC on the store. The state of its one session is the number of its commits.
struct StoredGmlc {
    /// A connection that bypasses the proxy.
    observer: tokio_postgres::Client,
    proxy: Proxy,
    sessions: Sessions,
    lease: Option<Lease>,
    commits: u8,
}

impl StoredGmlc {
    async fn await_no_rows(&self, from: &str) {
        let sql = format!("SELECT 1 FROM ngmlc.{from}");
        eventually(async || self.observer.query(sql.as_str(), &[]).await.unwrap().is_empty()).await;
    }

    async fn await_delivery(&self) {
        self.await_no_rows("outbox WHERE outcome IS NULL").await;
    }

    /// Waits for the session's next lease. `None` if the session has ended.
    async fn claim(&self) -> Option<Lease> {
        tokio::select! {
            lease = self.sessions.claim() => lease,
            () = self.await_no_rows("sessions") => None,
        }
    }

    /// Commits notifications exactly once, unless the session has ended. After a failure, the next lease's state shows
    /// whether they were committed.
    async fn commit(&mut self, notifications: Vec<Notification>, is_last: bool) {
        let before = self.commits;
        self.commits += 1;
        let mut is_in_doubt = false;
        loop {
            if self.lease.is_none() {
                self.lease = self.claim().await;
                let Some(lease) = &self.lease else { return };
                if is_in_doubt && lease.state() == [before + 1] {
                    return;
                }
                assert_eq!(lease.state(), [before], "the state of a new lease");
            }
            let lease = self.lease.as_mut().unwrap();
            let result = if is_last {
                lease.finish(notifications.clone()).await
            } else {
                lease.send(notifications.clone(), &[before + 1]).await
            };
            let Err(error) = result else { return };
            assert!(matches!(error.kind(), ErrorKind::Unavailable | ErrorKind::Lost), "{error}");
            is_in_doubt = true;
            self.lease = None;
        }
    }

    /// Cuts off the replica, and starts another. It expires the heartbeats, to save the ten seconds of a takeover.
    async fn replace_replica(&mut self) {
        let url = self.proxy.replace_replica().await;
        self.lease = None;
        self.observer.batch_execute("UPDATE ngmlc.replicas SET alive_until = least(alive_until, now())").await.unwrap();
        self.sessions = start_replica(&url).await;
    }

    async fn cancel(&mut self, cancellation: &CancelLocData) {
        // The session is unknown if its receiver is gone, or if a failed attempt has cancelled it.
        retry(async || match self.sessions.cancel(cancellation).await {
            Err(error) if error.kind() == ErrorKind::Unknown => Ok(()),
            result => result,
        })
        .await;
        if let Some(lease) = &mut self.lease {
            lease.send(vec![report(99).into()], &[]).await.expect_err("a cancelled session has taken a report");
        }
    }

    async fn step(&mut self, step: &Step) {
        match step {
            Step::Send(notifications) => {
                self.commit(notifications.iter().cloned().map(Notification::from).collect(), false).await;
            }
            Step::AwaitDelivery => self.await_delivery().await,
            Step::DropLease => self.lease = None,
            Step::Restart => {
                self.sessions.shutdown().await;
                self.sessions.outbox().shutdown(Duration::ZERO).await;
                self.replace_replica().await;
            }
            Step::Crash => self.replace_replica().await,
            Step::Outage(refusals) => self.proxy.outage(*refusals),
            Step::Delay(skipped) => self.proxy.delay(*skipped),
            Step::ReleaseStatements => self.proxy.release().await,
        }
    }
}

/// Returns how many statements were delayed.
async fn send_on_store(script: &Script, uri: Uri) -> usize {
    // Each seed needs a database of its own, since a replica claims any session that it finds.
    let database = new_database().await;
    let proxy = Proxy::new(&database);
    let sessions = start_replica(&proxy.replace_replica().await).await;
    let request = request("ue").ldr_type(LdrType::UeAvailable).event_notification_uri(uri);
    let response = LocationData::new().ldr_reference(LdrReference::new("0a01").unwrap());
    sessions.open(&Context::default(), &request, &response, &[0]).await.unwrap();
    let mut gmlc = StoredGmlc { observer: connect(database.as_str()).await, proxy, sessions, lease: None, commits: 0 };
    for step in &script.steps {
        gmlc.step(step).await;
    }
    if let Some(last) = &script.last {
        gmlc.commit(vec![last.clone().into()], true).await;
    } else {
        // What a cancellation drops from the queue would depend on timing.
        gmlc.await_delivery().await;
        gmlc.cancel(&CancelLocData::for_session(&request, &response).unwrap()).await;
    }
    gmlc.await_delivery().await;
    gmlc.proxy.stop_delaying();
    gmlc.proxy.release().await;
    for rows in ["outbox WHERE outcome IS NULL", "lanes WHERE head <> tail", "sessions"] {
        gmlc.await_no_rows(rows).await;
    }
    gmlc.proxy.released()
}

async fn run(seed: u64) -> usize {
    let script = Script::generate(seed);
    let (uri, in_memory) = ScriptedReceiver::start(&script).await;
    send_in_memory(&script, &uri).await;
    let (uri, on_store) = ScriptedReceiver::start(&script).await;
    let delayed = send_on_store(&script, uri).await;
    let (in_memory, on_store) = (in_memory.lock(), on_store.lock());
    assert_eq!(on_store.accepted, in_memory.accepted);
    assert_eq!((on_store.keys.len(), on_store.is_gone), (in_memory.keys.len(), in_memory.is_gone));
    delayed
}

#[tokio::test]
async fn a_receiver_accepts_from_the_outbox_what_it_does_from_a_notifier_whatever_fails() {
    check_seeds(0..16, run).await;
}
