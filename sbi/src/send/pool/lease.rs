//! One request's use of a connection.

use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::plumbing::client::Carrier;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::choice::{Group, Target};
use super::connection::Connection;
use super::gate::Gate;
use super::vitals::ConnectError;
use crate::SetupError;
use crate::send::config::SenderConfig;
use crate::send::probe::Probe;
use crate::send::state::CallState;

/// How long a request waits before it first looks whether it has a stream, and at most between two looks.
const FIRST_LOOK: Duration = Duration::from_millis(10);
const LATER_LOOKS: Duration = Duration::from_millis(250);
/// A caller that gives up sooner than this, and before its deadline, says nothing about the connection.
const TELLING_WAIT: Duration = Duration::from_secs(1);

pub(super) type SharedGroup = Arc<Mutex<Group<Arc<Connection>>>>;

pub(in crate::send) struct Lease<'a> {
    group: SharedGroup,
    connection: Arc<Connection>,
    target: Target,
    gate: Arc<Gate>,
    call_state: &'a CallState,
    began: Instant,
    deadline: Instant,
    /// Whether it joined others on a connection that had brought no answer yet.
    in_first_flight: bool,
    finished: bool,
}

impl<'a> Lease<'a> {
    pub(super) fn new(
        group: SharedGroup,
        config: &SenderConfig,
        target: Target,
        call_state: &'a CallState,
        Range { start: began, end: deadline }: Range<Instant>,
    ) -> Result<Self, SetupError> {
        let mut connections = group.lock();
        let connection = connections.take(target, began, || Connection::new(config).map(Arc::new))?;
        let had_company = connections.load(&connection) > 1;
        drop(connections);
        let in_first_flight = had_company && connection.vitals.facts().heard.is_none();
        let gate = Gate::new(connection.vitals.clone());
        call_state.set_maybe_processed(true);
        Ok(Self { group, connection, target, gate, call_state, began, deadline, in_first_flight, finished: false })
    }

    /// Waits for the request's turn on the connection.
    pub async fn enter(&self) -> Result<Carrier, ConnectError> {
        self.connection.vitals.enter(self.began).await?;
        self.gate.note_entered();
        Ok(Carrier { http: self.connection.http.clone(), body: self.gate.clone() })
    }

    pub fn probe(&self) -> &Probe {
        &self.connection.probe
    }

    pub fn began(&self) -> Instant {
        self.began
    }

    /// Whether the present TCP connection has ever brought an answer.
    pub fn has_been_heard(&self) -> bool {
        self.connection.vitals.facts().heard.is_some()
    }

    pub fn why_unconnected(&self) -> Option<ConnectError> {
        self.connection.vitals.facts().unconnected.as_ref().map(|(error, _)| error.clone())
    }

    /// Whether the request may have gone out beside others, before the peer could have said how many it allows.
    pub fn was_in_first_flight(&self) -> bool {
        self.in_first_flight
    }

    /// Makes sure that the peer never gets the whole request, unless it is too late for that. Tells which.
    pub fn withdraw(&self) -> bool {
        self.gate.withdraw()
    }

    pub fn note_answer(&self) {
        self.connection.vitals.facts().heard = Some(Instant::now());
    }

    /// The exchange has had its outcome, so that dropping the lease is no sign of silence.
    pub fn finish(&mut self) {
        self.finished = true;
    }

    /// Completes if the request finds no stream, and has been withdrawn because another connection has room.
    pub async fn withdrawn(&self) {
        let mut pause = FIRST_LOOK;
        // While streams are being opened, or hyper is merely slow, their number changes from one look to the next.
        let mut open_before = None;
        while self.gate.awaits_stream() {
            tokio::time::sleep(pause).await;
            pause = (pause * 2).min(LATER_LOOKS);
            let open = {
                let facts = self.connection.vitals.facts();
                Some(facts.open).filter(|open| (1..facts.entered).contains(open))
            };
            if let Some(open) = open.filter(|_| open == open_before && self.gate.awaits_stream()) {
                self.connection.vitals.change(|facts| facts.proven = open);
                let has_room = self.group.lock().ran_out(&self.connection, open, self.target, Instant::now());
                if has_room && self.gate.withdraw() {
                    return;
                }
            }
            open_before = open;
        }
        std::future::pending().await
    }

    /// Whether the request was given up, and the connection brought nothing in the second half of its wait.
    fn met_silence(&self) -> bool {
        let now = Instant::now();
        let waited = now - self.began;
        let vitals = self.connection.vitals.facts();
        let is_quiet = vitals.heard.is_none_or(|heard| heard < now - waited / 2);
        let has_others = vitals.open > 0;
        drop(vitals);
        // One that only waited for a stream leaves the verdict to those that have one.
        (now >= self.deadline || waited >= TELLING_WAIT) && is_quiet && !(has_others && self.gate.awaits_stream())
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        let is_silent = !self.finished && self.met_silence();
        if !self.finished && self.gate.withdraw() {
            self.call_state.set_maybe_processed(false);
        }
        self.gate.end();
        let mut group = self.group.lock();
        group.give_back(&self.connection, self.target);
        if is_silent {
            group.retire(&self.connection);
        }
    }
}
