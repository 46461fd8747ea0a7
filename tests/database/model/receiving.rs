//! Runs a script on a `Session` and on a `StoredSession` in step. Each notification must get the same status from both,
//! and both readers must see the same reports and the same end.

use std::collections::HashSet;

use ngmlc_client::types::{EventNotifyData, EventNotifyDataExt};
use ngmlc_client::{Client, HandlerReceiver, Message, Receiver, Session, SessionEvent, SessionSettings};
use ngmlc_store::{ErrorKind, Inbox, Store, StoredSession};
use url::Url;

use super::proxy::Proxy;
use super::receiving_script::{Notification, Script, Step};
use super::{check_seeds, new_database, retry};
use crate::support::{PATH, Peer, RecordedRequest, bare_client, client, http_response, report};

struct Replica {
    inbox: Inbox,
    receiver: HandlerReceiver,
}

impl Replica {
    async fn start(proxy: &Proxy) -> Self {
        let url = proxy.replace_replica().await;
        let store = retry(async || Store::connect(&url).await).await;
        let inbox = Inbox::start(&store).await.unwrap();
        // The receiver remembers no keys, so the database must recognise each repeat.
        let receiver = Receiver::builder().max_idempotency_keys(0).start_with_handler(inbox.clone()).await.unwrap();
        Self { inbox, receiver }
    }
}

struct Run {
    http: reqwest::Client,
    client: Client,
    settings: SessionSettings,
    reader_decides_end: bool,
    in_memory: Session,
    in_memory_uri: String,
    proxy: Proxy,
    replica: Replica,
    stored: StoredSession,
    accepted_keys: HashSet<usize>,
    /// The reports that the session in memory has yielded.
    expected: Vec<EventNotifyData>,
    /// How many of those the stored session's reader is past.
    read: usize,
    /// How many it has consumed. `None` after a failed `consume`, which may or may not have taken effect.
    consumed: Option<usize>,
}

/// Whether an event tells of a foreign reference. The store records those in the background and only as far as it can,
/// so they are not compared.
fn is_rejection(event: &SessionEvent) -> bool {
    matches!(event, SessionEvent::Refused(problem) if problem.status().as_u16() == 403)
}

impl Run {
    async fn post(&self, uri: &str, notification: &Notification) -> u16 {
        let mut request = self.http.post(uri).header("content-type", "application/json");
        if let Some(key) = notification.key {
            request = request.header("3gpp-sbi-request-info", format!("idempotency-key=key-{key}"));
        }
        request.body(notification.reports.to_json().unwrap()).send().await.unwrap().status().as_u16()
    }

    /// Sends a notification to both sessions, and retries for as long as the store responds with 503.
    async fn notify(&mut self, notification: &Notification) -> u16 {
        if notification.key.is_none() {
            // Without a key, a late statement and its retry are rightly stored as two notifications.
            self.proxy.stop_delaying();
        }
        let expected = self.post(&self.in_memory_uri, notification).await;
        let uri = format!("http://{}/events/{}", self.replica.receiver.local_addr(), self.stored.id());
        let mut status = 503;
        while status == 503 {
            status = self.post(&uri, notification).await;
        }
        assert_eq!(status, expected, "the status of the notification with the key {:?}", notification.key);
        if status == 204 && notification.key.is_none_or(|key| self.accepted_keys.insert(key)) {
            for _ in notification.reports.iter() {
                let report = self.in_memory.next().await.expect("an accepted report is missing in memory");
                self.expected.push(report);
            }
        }
        status
    }

    async fn next_stored_event(&mut self) -> Option<SessionEvent> {
        loop {
            let event = self.stored.next_event().await.unwrap();
            if !event.as_ref().is_some_and(is_rejection) {
                return event;
            }
        }
    }

    async fn read_reports(&mut self, most: usize) {
        for _ in 0..most.min(self.expected.len() - self.read) {
            match self.next_stored_event().await {
                Some(SessionEvent::Report(report)) => {
                    assert_eq!(*report, self.expected[self.read], "report {}", self.read)
                }
                other => panic!("{other:?} came in place of report {}", self.read),
            }
            self.read += 1;
        }
    }

    /// Cancels both sessions, unless they have ended, and compares their ends.
    ///
    /// A cancellation waits only a second for the database. So that the result does not depend on that, the reader
    /// catches up first, and then reads the end, which stores it.
    async fn cancel(&mut self) {
        self.read_reports(usize::MAX).await;
        self.in_memory.cancel().await.unwrap();
        self.stored.cancel().await.unwrap();
        self.compare_ends_and_resume().await;
    }

    /// Reads the end without consuming it, which would delete the session. The next reader must see it again.
    async fn compare_ends_and_resume(&mut self) {
        self.confirm_position().await;
        self.compare_ends().await;
        self.resume().await;
    }

    async fn compare_ends(&mut self) {
        self.read_reports(usize::MAX).await;
        let expected = self.in_memory.end_reason().expect("the session in memory has not ended");
        match self.next_stored_event().await {
            Some(SessionEvent::Ended(reason)) => assert_eq!(reason, expected),
            other => panic!("{other:?} came in place of the end"),
        }
        assert_eq!(self.stored.end_reason(), Some(expected));
        assert_eq!(self.stored.is_delivered(), self.in_memory.is_delivered(), "is_delivered");
    }

    async fn consume(&mut self) {
        self.consumed = match self.stored.consume().await {
            Ok(()) => Some(self.read),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Unavailable, "{error}");
                None
            }
        };
    }

    /// Repeats a failed `consume`, so that it is known where the next reader must start.
    async fn confirm_position(&mut self) {
        while self.consumed.is_none() {
            self.consume().await;
        }
    }

    async fn resume(&mut self) {
        self.confirm_position().await;
        // A late resume is the latest one, and rightly shuts out the reader.
        self.proxy.stop_delaying();
        let resumed = retry(async || self.replica.inbox.resume(&self.client, self.stored.id()).await).await;
        self.stored = resumed.with_settings(&self.settings);
        self.read = self.consumed.unwrap();
    }

    async fn step(&mut self, step: &Step) {
        match step {
            Step::Notify(notification) => {
                let is_repeat = notification.key.is_some_and(|key| self.accepted_keys.contains(&key));
                if self.reader_decides_end && self.in_memory.end_reason().is_some() && !is_repeat {
                    // The store rejects it only once the reader has come to the end.
                    self.compare_ends_and_resume().await;
                }
                self.notify(notification).await;
            }
            Step::Read(most) => self.read_reports(*most).await,
            Step::Cancel => self.cancel().await,
            Step::Consume => self.consume().await,
            Step::Resume => self.resume().await,
            Step::Restart => {
                self.confirm_position().await;
                self.replica = Replica::start(&self.proxy).await;
                self.resume().await;
            }
            Step::Outage(refusals) => self.proxy.outage(*refusals),
            Step::DelayNextStatement => self.proxy.delay(0),
            Step::ReleaseStatements => self.proxy.release().await,
        }
    }
}

async fn run(database: &Url, seed: u64) -> usize {
    let Script { request, settings, reader_decides_end, steps } = Script::generate(seed);
    let gmlc = Peer::start(|seen: RecordedRequest, _| async move {
        if seen.path == PATH {
            http_response(200, &[], r#"{"ldrReference":"0a01"}"#)
        } else {
            http_response(204, &[], "")
        }
    })
    .await;
    let client = client(&gmlc.root).build().unwrap();
    let receiver = Receiver::builder().start().await.unwrap();
    let in_memory = client.deferred(&receiver, request.clone()).await.unwrap().with_settings(&settings);
    let in_memory_uri = gmlc.seen()[0].json()["eventNotificationUri"].as_str().unwrap().to_owned();
    let proxy = Proxy::new(database);
    let replica = Replica::start(&proxy).await;
    let stored = replica.inbox.deferred(&client, &replica.receiver, request).await.unwrap().with_settings(&settings);
    let mut run = Run {
        http: bare_client(),
        client,
        settings,
        reader_decides_end,
        in_memory,
        in_memory_uri,
        proxy,
        replica,
        stored,
        accepted_keys: HashSet::new(),
        expected: Vec::new(),
        read: 0,
        consumed: Some(0),
    };
    for step in steps.iter().chain(&[Step::ReleaseStatements, Step::Resume, Step::Cancel, Step::ReleaseStatements]) {
        run.step(step).await;
    }
    run.compare_ends().await;
    retry(async || run.stored.consume().await).await;
    let reports: EventNotifyDataExt = report(0).into();
    assert_eq!(run.notify(&Notification { key: None, reports }).await, 403);
    assert!(run.in_memory.next().await.is_none(), "the session in memory has a report too many");
    run.proxy.released()
}

#[tokio::test]
async fn a_stored_session_yields_what_a_session_in_memory_does_whatever_fails() {
    let database = new_database().await;
    check_seeds(0..32, async |seed| run(&database, seed).await).await;
}
