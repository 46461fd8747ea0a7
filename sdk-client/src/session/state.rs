//! The rules of a session, for a store that keeps its reports elsewhere.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyDataExt, InputData, LocationDataExt};
use ngmlc_sbi::headers::MessagePriority;
use ngmlc_sbi::plumbing::Budget;
use ngmlc_sbi::{Error, SetupError};
use serde_json::Value;
use tokio::time::Instant;

use super::client::SessionClient;
use super::opening::{CallerRole, prepare, scheduled_start};
use super::rules::{ClockReading, NextEvent, SessionMachine};
use crate::receiver::buffer::BufferLimits;
use crate::receiver::stream_state::StreamState;
use crate::{CallbackUri, Client, EndReason, SessionEvent, SessionKey, SessionSettings};

const FORMAT: u64 = 1;

/// What a [`Session`](crate::Session) knows, apart from its reports: who has reported how often, what is overdue, and
/// whether it has ended. It is for building a store of sessions, as `ngmlc-store` does.
///
/// Store the request, the response, the [`SessionKey`] and what [`to_json`](Self::to_json) gives. The methods that
/// `Session` also has mean the same here.
pub struct SessionState {
    machine: StreamState<SessionMachine>,
    due: Option<Instant>,
}

impl SessionState {
    /// Puts the callback into a request, as [`Client::deferred`] does. Send it with [`Client::start_session`].
    pub fn prepare(request: &mut InputData, callback: &CallbackUri) -> Result<(), Error> {
        prepare(request, callback, CallerRole::Consumer)
    }

    /// For a request that has been prepared, with the GMLC's response if that has come.
    pub fn new(request: &InputData, response: Option<&LocationDataExt>) -> Self {
        let mut machine = SessionMachine::new(request.clone(), scheduled_start(request));
        match response {
            Some(response) => machine.record_response(response, Instant::now()),
            None => machine.claim(Instant::now()),
        }
        Self { machine: StreamState::new(machine), due: None }
    }

    /// The text to store. Every later release reads it.
    pub fn to_json(&self) -> String {
        let mut saved = self.machine.get(|machine| machine.save(ClockReading::read()));
        saved["format"] = FORMAT.into();
        saved.to_string()
    }

    /// Goes on from what was stored for the same request. A silence counts from now, since nobody may have been listening.
    pub fn restore(&mut self, json: &str) -> Result<(), SetupError> {
        let saved: Value = serde_json::from_str(json).unwrap_or_default();
        if saved.get("format").is_some_and(|format| *format != FORMAT) {
            return Err(SetupError::new(format!(
                "the session's state is not of format {FORMAT}, so a later release may have written it"
            )));
        }
        let loaded = self.machine.change(|machine| machine.load(&saved, ClockReading::read()));
        loaded.ok_or_else(|| SetupError::new("the session's state is damaged"))
    }

    /// Takes note of a notification that came so long ago. One that the session would have refused changes nothing.
    pub fn take_reports(&mut self, reports: &EventNotifyDataExt, age: Duration) {
        let now = Instant::now();
        let limits = BufferLimits { items: usize::MAX, memory: Budget::new(1) };
        let arrived = now.checked_sub(age).unwrap_or(now);
        self.machine.change(|machine| {
            let _ = machine.accept_reports(reports.clone(), MessagePriority::EMERGENCY, &limits, arrived);
            machine.drop_unread(now);
        });
    }

    /// What there is to tell once every report has been read: that something is overdue, or the end.
    pub fn next_event(&mut self) -> Option<SessionEvent> {
        self.due = None;
        match self.machine.change(|machine| machine.next(true, Instant::now())) {
            NextEvent::Event(event) => return Some(event),
            NextEvent::Wait(until) => self.due = until,
            NextEvent::Done => {}
        }
        None
    }

    /// When [`next_event`](Self::next_event), having given nothing, is to be asked again unless a report comes first.
    pub fn due(&self) -> Option<std::time::Instant> {
        self.due.map(Instant::into_std)
    }

    /// What would cancel the session: what the reports have told, at the GMLC of the key that was stored.
    pub fn key(&self, stored: Option<&SessionKey>) -> Option<SessionKey> {
        let cancellation = self.machine.get(|machine| machine.cancellation().cloned())?;
        Some(SessionKey { cancellation, serving_gmlc: stored.and_then(|key| key.serving_gmlc.clone()) })
    }

    /// As [`Session::cancel`](crate::Session::cancel), at the GMLC of the key that was stored.
    pub async fn cancel(&mut self, client: &Client, stored: Option<&SessionKey>) -> Result<(), Error> {
        self.machine
            .change(|machine| machine.serving_gmlc = stored.and_then(|key| key.serving_gmlc.clone()).map(Arc::new));
        SessionClient::Production(client.clone()).cancel(&self.machine).await
    }

    /// As [`Session::end_reason`](crate::Session::end_reason).
    pub fn end_reason(&self) -> Option<EndReason> {
        self.machine.get(|machine| machine.end().cloned())
    }

    /// As [`Session::is_delivered`](crate::Session::is_delivered).
    pub fn is_delivered(&self) -> bool {
        self.machine.get(SessionMachine::is_delivered)
    }

    /// Applies what `settings` has set, and leaves the other settings as they are.
    #[must_use]
    pub fn with_settings(mut self, settings: &SessionSettings) -> Self {
        self.apply_settings(settings);
        self
    }

    fn apply_settings(&mut self, settings: &SessionSettings) {
        self.machine.change(|machine| machine.apply_settings(settings));
    }

    /// Shorthand for applying [`SessionSettings::expect_members`].
    pub fn expect_members(&mut self, members: usize) {
        self.apply_settings(&SessionSettings::default().expect_members(members));
    }

    /// Shorthand for applying [`SessionSettings::end_when_quiet`].
    pub fn end_when_quiet(&mut self, quiet: Duration) {
        self.apply_settings(&SessionSettings::default().end_when_quiet(quiet));
    }

    /// Shorthand for applying [`SessionSettings::grace`].
    pub fn grace(&mut self, grace: Duration) {
        self.apply_settings(&SessionSettings::default().grace(grace));
    }

    /// Shorthand for applying [`SessionSettings::end_when_overdue`].
    pub fn end_when_overdue(&mut self) {
        self.apply_settings(&SessionSettings::default().end_when_overdue());
    }

    /// Shorthand for applying [`SessionSettings::end_when_delivered`].
    pub fn end_when_delivered(&mut self) {
        self.apply_settings(&SessionSettings::default().end_when_delivered());
    }
}

impl fmt::Debug for SessionState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SessionState").field("end_reason", &self.end_reason()).finish_non_exhaustive()
    }
}
