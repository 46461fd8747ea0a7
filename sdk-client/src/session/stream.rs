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
/// Read it as a `Stream` of reports. Or use [`next_event`](Self::next_event), which also yields rejected notifications,
/// overdue reports and the end. A report that overtook the GMLC's response is not lost: it is yielded first.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Client, Receiver};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// let gmlc = Client::builder(sandbox.api_root()).build()?;
/// let receiver = Receiver::builder().start().await?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices)
///     .supi(Supi::new("imsi-001010000000001")?)
///     .periodic(PeriodicEventInfo::every(Duration::from_millis(100), Some(3))?);
///
/// let mut session = gmlc.deferred(&receiver, request).await?.end_when_overdue();
/// // An activation report comes first, and then the three periodic ones.
/// while let Some(report) = session.next().await {
///     println!("{}: {:?}", report.event_notify_data_type, report.location_estimate);
/// }
/// assert!(session.is_delivered());
/// # Ok(())
/// # }
/// ```
///
/// # When it ends
///
/// For one UE: after a report that has a `terminationCause` or is a `LOCATION_CANCELLATION_EVENT`, or after
/// [`cancel`](Self::cancel). A GMLC that has crashed sends no such report, so watch for [`SessionEvent::Overdue`].
///
/// For a group: when every group member has ended. A group member ends like a single UE, or with its immediate report
/// (`5GC_MT_LR`), or if its first report is a failure. The API never says how large a group is, so the session can be
/// sure only if you set [`expect_members`](SessionSettings::expect_members). Without that it stays open until you
/// cancel it, until the GMLC ends it with a report that names no UE, or until
/// [`end_when_quiet`](SessionSettings::end_when_quiet) takes effect.
///
/// # Dropping it
///
/// Unread reports are lost, and later ones get 403 `LOCATION_SESSION_UNKNOWN`. If the GMLC may still hold the session,
/// it is cancelled in the background, and a failure is only logged. Call [`cancel`](Self::cancel) to learn the outcome.
#[doc(alias = "LDR")]
#[must_use = "dropping a session cancels it"]
pub struct Session {
    pub(crate) client: SessionClient,
    pub(crate) machine: StreamState<SessionMachine>,
    pub(crate) response: Box<LocationDataExt>,
    /// Wakes the reader when something becomes overdue, or a group goes quiet.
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

    /// Takes the session out of an error of [`Client::deferred`](crate::Client::deferred). There is one if reports had
    /// arrived, or if the GMLC may have processed the request. It has those reports, accepts further ones, and can be
    /// cancelled. Only its [`response`](Self::response) is empty.
    ///
    /// While the session is inside the error, further reports get 429. Dropping the error drops the session.
    pub fn recover(error: &Error) -> Option<Self> {
        let session: Self = error.take_held()?;
        session.machine.change(|machine| machine.claim(Instant::now()));
        Some(session)
    }

    /// The next report, or `None` when the session has ended. It skips the other events. Safe to use in `select!`.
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

    /// True once the request is fulfilled: `reportingAmount` reports for a periodic request, one report for a one-time
    /// event, or a normal termination for an open-ended request.
    ///
    /// It is false if the session ended before its duration without any event, or if the GMLC accepted a smaller amount
    /// than was requested. For a group, it must hold for each UE that has begun to report, and at least one must have.
    #[doc(alias = "is_fulfilled")]
    pub fn is_delivered(&self) -> bool {
        self.machine.get(SessionMachine::is_delivered)
    }

    /// Whether its end has been reported as overdue, and no expected report has arrived since.
    #[doc(hidden)]
    pub fn is_past_end(&self) -> bool {
        self.machine.get(SessionMachine::is_past_end)
    }

    /// The GMLC's response to the request. For a group it has the `successType`.
    pub fn response(&self) -> &LocationDataExt {
        &self.response
    }

    /// The request that would cancel the session. `None` until the GMLC has given the `ldrReference`. For storing,
    /// prefer [`key`](Self::key).
    pub fn cancellation(&self) -> Option<CancelLocData> {
        self.machine.get(|machine| machine.cancellation().cloned())
    }

    /// As [`cancellation`](Self::cancellation), together with the GMLC that holds the session.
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
    /// It is no error if the session has ended already, or if that GMLC no longer knows it:
    /// [`end_reason`](Self::end_reason) shows what happened. After an error the session continues, and you may retry.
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
        // Stop first, so that no report is acknowledged that nobody will read.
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
