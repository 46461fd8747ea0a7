//! The session state machine as a public type, for a store that keeps the reports elsewhere.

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

/// The version of the stored JSON. Every later release must read what this one writes.
const FORMAT: u64 = 1;

/// The state of a [`Session`](crate::Session) without its reports: how often each UE has reported, what is overdue, and
/// whether the session has ended. Use it to build a store of sessions, as `ngmlc-store` does.
///
/// Store the request, the response, the [`SessionKey`] and the result of [`to_json`](Self::to_json). The methods that
/// `Session` also has mean the same here.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::*;
/// use ngmlc_client::{EndReason, SessionState};
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let reference = LdrReference::new("0a")?;
/// # let request = InputData::new(ExternalClientType::ValueAddedServices)
/// #     .supi(Supi::new("imsi-001010000000007")?)
/// #     .ldr_type(LdrType::UeAvailable)
/// #     .ldr_reference(reference.clone())
/// #     .event_notification_uri("https://nef.example/events");
/// # let report = EventNotifyData::new(reference, EventNotifyDataType::UeAvailable);
/// # let report = report.termination_cause(TerminationCause::NormalTermination);
/// # let notification: EventNotifyDataExt = [report].into_iter().collect::<Option<_>>().ok_or("no report")?;
/// let stored = SessionState::new(&request, None).to_json();
///
/// // Later, in any process: restore the state, and give it each notification that has been stored since.
/// let mut state = SessionState::new(&request, None);
/// state.restore(&stored)?;
/// state.take_reports(&notification, Duration::ZERO);
/// assert_eq!(state.end_reason(), Some(EndReason::Completed));
/// # Ok(())
/// # }
/// ```
pub struct SessionState {
    machine: StreamState<SessionMachine>,
    due: Option<Instant>,
}

impl SessionState {
    /// Puts the callback into a request, as [`Client::deferred`] does. Send it with [`Client::start_session`].
    pub fn prepare(request: &mut InputData, callback: &CallbackUri) -> Result<(), Error> {
        prepare(request, callback, CallerRole::Consumer)
    }

    /// Creates the state for a prepared request, with the GMLC's response if that has arrived.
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

    /// Loads what [`to_json`](Self::to_json) wrote for the same request. No receiver may have been running in
    /// the meantime. So silence is counted from now, and nothing is overdue or quiet for one grace period.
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

    /// Records a notification that arrived `age` ago. One that a `Session` would have rejected counts towards neither
    /// the amount nor the end.
    pub fn take_reports(&mut self, reports: &EventNotifyDataExt, age: Duration) {
        let now = Instant::now();
        // The store has accepted the notification already, so these limits must not reject it. `Budget::reserve_fairly`
        // admits one reservation of any size into an empty budget, and `drop_unread` empties it again.
        let limits = BufferLimits { items: usize::MAX, memory: Budget::new(1) };
        let arrived = now.checked_sub(age).unwrap_or(now);
        self.machine.change(|machine| {
            let _ = machine.accept_reports(reports.clone(), MessagePriority::EMERGENCY, &limits, arrived);
            machine.drop_unread(now);
        });
    }

    /// Returns an `Overdue` or `Ended` event, if one is due. Call it once all stored reports have been read.
    pub fn next_event(&mut self) -> Option<SessionEvent> {
        self.due = None;
        match self.machine.change(|machine| machine.next(true, Instant::now())) {
            NextEvent::Event(event) => return Some(event),
            NextEvent::Wait(until) => self.due = until,
            NextEvent::Done => {}
        }
        None
    }

    /// After [`next_event`](Self::next_event) has returned `None`: when to call it again, unless a report arrives
    /// first.
    pub fn due(&self) -> Option<std::time::Instant> {
        self.due.map(Instant::into_std)
    }

    /// The key that cancels the session. Its identifiers include what the reports have added, and its GMLC is that of
    /// `stored`.
    pub fn key(&self, stored: Option<&SessionKey>) -> Option<SessionKey> {
        let cancellation = self.machine.get(|machine| machine.cancellation().cloned())?;
        Some(SessionKey { cancellation, serving_gmlc: stored.and_then(|key| key.serving_gmlc.clone()) })
    }

    /// As [`Session::cancel`](crate::Session::cancel), at the GMLC of the key that was stored.
    pub async fn cancel(&mut self, client: &Client, stored: Option<&SessionKey>) -> Result<(), Error> {
        self.machine
            .change(|machine| machine.serving_gmlc = stored.and_then(|key| key.serving_gmlc.clone()).map(Arc::new));
        SessionClient::Native(client.clone()).cancel(&self.machine).await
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

    /// Takes back `end_when_delivered`, for a session whose count of reports may be too high.
    #[doc(hidden)]
    pub fn wait_for_termination(&mut self) {
        self.machine.change(SessionMachine::wait_for_termination);
    }

    /// Records that no report could be stored until this time, which is therefore not the GMLC's silence.
    #[doc(hidden)]
    pub fn record_absence(&mut self, until: std::time::Instant) {
        self.machine.change(|machine| machine.record_absence(until.into()));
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
