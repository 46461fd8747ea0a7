//! A deferred or group request, as a stream of reports or of events.

use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use futures_util::{Stream, StreamExt};
use ngmlc_api::types::*;
use ngmlc_sbi::Error;
use tokio::time::{Instant, Sleep};

use super::client::SessionClient;
use super::rules::{NextEvent, SessionMachine};
use crate::receiver::stream_state::StreamState;
use crate::receiver::streams::StreamRegistration;
use crate::{EndReason, SessionEvent, SessionKey, SessionSettings};

/// The reports of a deferred or group request, in the order in which they arrived, one UE at a time.
///
/// Read it as a `Stream` of reports, or with [`next_event`](Self::next_event) to hear also of reports that were refused
/// or are overdue, and of the end.
///
/// # When it ends
///
/// For one UE: after a report that has a `terminationCause` or is a `LOCATION_CANCELLATION_EVENT`, or after
/// [`cancel`](Self::cancel). A GMLC that has died says neither, so watch for [`SessionEvent::Overdue`].
///
/// For a group: when every member has ended. A member ends like a single UE, or with its immediate report
/// (`5GC_MT_LR`), or if its first report is a failure. But the API never says how many members a group has, so the
/// session can be sure only if you tell it, with [`expect_members`](Self::expect_members). Without that it stays open
/// until it is cancelled, or until the GMLC ends it with a report that names no UE, or you settle for
/// [`end_when_quiet`](Self::end_when_quiet).
///
/// # Dropping it
///
/// Reports that are buffered but unread are lost, later ones get 403 `LOCATION_SESSION_UNKNOWN`, and a session that the
/// GMLC may still hold is cancelled in the background, as far as that succeeds. Call [`cancel`](Self::cancel) to know.
#[must_use = "dropping a session cancels it"]
pub struct Session {
    pub(crate) client: SessionClient,
    pub(crate) machine: StreamState<SessionMachine>,
    pub(crate) response: Box<LocationDataExt>,
    timer: Option<Pin<Box<Sleep>>>,
    _registration: StreamRegistration,
}

impl Session {
    pub(crate) fn new(
        client: SessionClient,
        machine: StreamState<SessionMachine>,
        registration: StreamRegistration,
    ) -> Self {
        Self { client, machine, response: Box::default(), timer: None, _registration: registration }
    }

    /// Takes the session out of an error of [`Client::deferred`](crate::Client::deferred), if reports had come or the GMLC may have acted. It has
    /// those reports, takes further ones, and can be cancelled. Only its [`response`](Self::response) is empty.
    ///
    /// While it is inside the error, further reports get 429. Dropping the error drops it.
    pub fn recover(error: &Error) -> Option<Self> {
        let session: Self = error.take_held()?;
        session.machine.change(|machine| machine.claim(Instant::now()));
        Some(session)
    }

    /// The next report, or `None` when the session has ended. It passes over the other events. Safe to use in `select!`.
    pub async fn next(&mut self) -> Option<EventNotifyData> {
        StreamExt::next(self).await
    }

    /// The next event, or `None` after [`SessionEvent::Ended`]. Safe to use in `select!`.
    pub async fn next_event(&mut self) -> Option<SessionEvent> {
        poll_fn(|cx| self.poll_event(cx, true)).await
    }

    /// The events as a `Stream`.
    pub fn events(&mut self) -> impl Stream<Item = SessionEvent> + Send + Unpin {
        futures_util::stream::poll_fn(|cx| self.poll_event(cx, true))
    }

    /// Why it has ended, if it has. Reports may still be unread.
    pub fn end_reason(&self) -> Option<EndReason> {
        self.machine.get(|machine| machine.end().cloned())
    }

    /// Whether all that was asked for has come: the amount, the one event, or else reporting until the GMLC ended it
    /// normally. A session that ends before its duration with no event has not. In a group, that holds for each member that has begun, and at least one has.
    pub fn is_delivered(&self) -> bool {
        self.machine.get(SessionMachine::is_delivered)
    }

    /// Whether its end has been told as overdue, and no report that was awaited has come since.
    #[doc(hidden)]
    pub fn is_past_end(&self) -> bool {
        self.machine.get(SessionMachine::is_past_end)
    }

    /// The GMLC's answer to the request. For a group it has the `successType`.
    pub fn response(&self) -> &LocationDataExt {
        &self.response
    }

    /// What would cancel the session, with its `ldrReference`. `None` while the GMLC has not told the reference. To store
    /// it, prefer [`key`](Self::key).
    pub fn cancellation(&self) -> Option<CancelLocData> {
        self.machine.get(|machine| machine.cancellation().cloned())
    }

    /// The same, with the GMLC that holds the session.
    pub fn key(&self) -> Option<SessionKey> {
        self.machine.get(SessionKey::of)
    }

    /// Applies what `settings` has set, and leaves the other settings as they are.
    pub fn with_settings(self, settings: &SessionSettings) -> Self {
        self.machine.change(|machine| machine.apply_settings(settings));
        self
    }

    /// Shorthand for applying [`SessionSettings::expect_members`].
    pub fn expect_members(self, members: usize) -> Self {
        self.with_settings(&SessionSettings::default().expect_members(members))
    }

    /// Shorthand for applying [`SessionSettings::end_when_quiet`].
    pub fn end_when_quiet(self, quiet: Duration) -> Self {
        self.with_settings(&SessionSettings::default().end_when_quiet(quiet))
    }

    /// Shorthand for applying [`SessionSettings::grace`].
    pub fn grace(self, grace: Duration) -> Self {
        self.with_settings(&SessionSettings::default().grace(grace))
    }

    /// Shorthand for applying [`SessionSettings::end_when_overdue`].
    pub fn end_when_overdue(self) -> Self {
        self.with_settings(&SessionSettings::default().end_when_overdue())
    }

    /// Shorthand for applying [`SessionSettings::end_when_delivered`].
    pub fn end_when_delivered(self) -> Self {
        self.with_settings(&SessionSettings::default().end_when_delivered())
    }

    /// Ends the session at the GMLC that holds it. The stream then yields what it has buffered, and ends.
    ///
    /// A session that has ended already, here or by that GMLC's word, is no error: [`end_reason`](Self::end_reason) tells
    /// which it was. After an error the session goes on, and you may try again.
    pub async fn cancel(&mut self) -> Result<(), Error> {
        self.client.cancel(&self.machine).await
    }

    fn poll_event(&mut self, cx: &mut Context<'_>, wants_overdue: bool) -> Poll<Option<SessionEvent>> {
        loop {
            let until = match self.machine.read(cx.waker(), |machine| machine.next(wants_overdue, Instant::now())) {
                NextEvent::Event(event) => return Poll::Ready(Some(event)),
                NextEvent::Done => return Poll::Ready(None),
                NextEvent::Wait(None) => return Poll::Pending,
                NextEvent::Wait(Some(until)) => until,
            };
            let timer = self.timer.get_or_insert_with(|| Box::pin(tokio::time::sleep_until(until)));
            timer.as_mut().reset(until);
            ready!(timer.as_mut().poll(cx));
        }
    }
}

impl Stream for Session {
    type Item = EventNotifyData;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<EventNotifyData>> {
        loop {
            match ready!(self.poll_event(cx, false)) {
                Some(SessionEvent::Report(report)) => return Poll::Ready(Some(*report)),
                Some(_) => {}
                None => return Poll::Ready(None),
            }
        }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // First, so that no report is acknowledged that nobody will read.
        self.machine.change(SessionMachine::stop);
        if self.machine.get(SessionMachine::needs_cancellation)
            && let Some(key) = self.key()
            && let Ok(runtime) = tokio::runtime::Handle::try_current()
        {
            let client = self.client.clone();
            runtime.spawn(async move {
                if let Err(error) = client.send_cancellation(&key).await {
                    tracing::warn!(%error, "a dropped session could not be cancelled");
                }
            });
        }
    }
}

impl fmt::Debug for Session {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Session").field("end_reason", &self.end_reason()).finish_non_exhaustive()
    }
}
