//! One request's use of a connection.

use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::plumbing::client::Carrier;
use parking_lot::Mutex;
use tokio::time::Instant;

use super::choice::{Group, Target};
use super::connection::Connection;
use super::gate::Gate;
use crate::SetupError;
use crate::send::config::SenderConfig;
use crate::send::probe::Probe;
use crate::send::trail::Trail;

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
    trail: &'a Trail,
    began: Instant,
    deadline: Instant,
    is_alone: bool,
    /// Whether the connection had brought no answer when the lease began.
    was_new: bool,
    finished: bool,
}

impl<'a> Lease<'a> {
    pub(super) fn new(
        group: SharedGroup,
        config: &SenderConfig,
        target: Target,
        trail: &'a Trail,
        deadline: Instant,
    ) -> Result<Self, SetupError> {
        let began = Instant::now();
        let (connection, others) = group.lock().take(target, began, || Connection::new(config).map(Arc::new))?;
        let vitals = connection.vitals.lock();
        let was_new = vitals.heard.is_none();
        let on_trial = others >= vitals.proven_streams.max(1);
        drop(vitals);
        let gate = Gate::new(connection.vitals.clone(), on_trial);
        trail.set_exposed(true);
        Ok(Self {
            group,
            connection,
            target,
            gate,
            trail,
            began,
            deadline,
            is_alone: others == 0,
            was_new,
            finished: false,
        })
    }

    pub fn carrier(&self) -> Carrier {
        Carrier { http: self.connection.http.clone(), body: self.gate.clone() }
    }

    pub fn probe(&self) -> &Probe {
        &self.connection.probe
    }

    pub fn began(&self) -> Instant {
        self.began
    }

    /// Whether the present TCP connection has ever brought an answer.
    pub fn has_been_heard(&self) -> bool {
        self.connection.vitals.lock().heard.is_some()
    }

    /// Whether the request went out beside others before the peer could have said how many it allows.
    pub fn was_in_first_flight(&self) -> bool {
        self.was_new && !self.is_alone
    }

    /// Makes sure that the peer never gets the whole request, unless it is too late for that. Tells which.
    pub fn withdraw(&self) -> bool {
        self.gate.withdraw()
    }

    pub fn note_answer(&self) {
        self.connection.vitals.lock().heard = Some(Instant::now());
    }

    /// The exchange has had its outcome, so that dropping the lease is no sign of silence.
    pub fn finish(&mut self) {
        self.finished = true;
    }

    /// Completes if the request finds no stream, and has been withdrawn because another connection has room.
    pub async fn withdrawn(&self) {
        let mut pause = FIRST_LOOK;
        // One look can fall into the moment at which hyper is opening a burst of streams.
        let mut was_behind = false;
        while !self.is_alone && self.gate.awaits_stream() {
            let open = self.connection.vitals.lock().open_streams;
            if was_behind && open > 0 {
                self.connection.vitals.lock().proven_streams = open;
                let has_room = self.group.lock().ran_out(&self.connection, open, self.target, Instant::now());
                if has_room && self.gate.withdraw() {
                    return;
                }
            }
            was_behind = open > 0 && pause > FIRST_LOOK;
            tokio::time::sleep(pause).await;
            pause = (pause * 2).min(LATER_LOOKS);
        }
        std::future::pending().await
    }

    /// Whether the request was given up, and the connection brought nothing in the second half of its wait.
    fn met_silence(&self) -> bool {
        let now = Instant::now();
        let waited = now - self.began;
        let vitals = self.connection.vitals.lock();
        let is_quiet = vitals.heard.is_none_or(|heard| heard < now - waited / 2);
        let has_others = vitals.open_streams > 0;
        drop(vitals);
        // One that only waited for a stream leaves the verdict to those that have one.
        (now >= self.deadline || waited >= TELLING_WAIT) && is_quiet && !(has_others && self.gate.awaits_stream())
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        let is_silent = !self.finished && self.met_silence();
        if !self.finished && self.gate.withdraw() {
            self.trail.set_exposed(false);
        }
        self.gate.end();
        let mut group = self.group.lock();
        group.give_back(&self.connection, self.target);
        if is_silent {
            group.retire(&self.connection);
        }
    }
}
