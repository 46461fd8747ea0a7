//! Opens a session, and makes sure that one whose request fails or is abandoned is not left running at the GMLC.
//!
//! # Model
//!
//! [`Opening::start`] creates the session and registers it with the receiver. [`Opening::finish`] then sends the
//! request. Reports that arrive in between are acknowledged and buffered. The opening ends in one of these ways:
//!
//! | What happens | The session |
//! |---|---|
//! | A success response arrives | Is returned, with any early reports in its buffer |
//! | The call fails, but a report has arrived or the GMLC may have processed it | Goes into the error |
//! | The call fails otherwise | Is dropped, with nothing to cancel |
//! | The caller drops the future | Is cancelled by a background task, if it may exist |
//!
//! # Invariants
//!
//! - The callback id is registered before the request is sent, so no report can be too early.
//! - Once a report has arrived, the request is not retried and does not fail over. That would open a second session.
//! - A cancellation can overtake the request, so `LOCATION_SESSION_UNKNOWN` proves nothing until the request has an
//!   outcome.

use std::pin::pin;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, Either, select};
use ngmlc_api::types::{InputData, LdrReference, LocationDataExt};
use ngmlc_sbi::plumbing::{CallState, local_error};
use ngmlc_sbi::{Error, ErrorKind};
use tokio::time::Instant;

use super::client::SessionClient;
use super::rules::{CancelOutcome, SessionMachine};
use crate::receiver::callback::{CallbackKind, CallbackUri};
use crate::receiver::stream_state::StreamState;
use crate::receiver::streams::StreamEntry;
use crate::{Receiver, Session};

/// How long we wait before cancelling an abandoned request, so that the cancellation is unlikely to overtake it. It is
/// also how often we check whether a report has brought the `ldrReference`.
const CANCEL_DELAY: Duration = Duration::from_millis(200);

/// Who sends the request, which decides where the callback URI goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CallerRole {
    /// A NEF or another consumer.
    Consumer,
    /// A home GMLC that calls a visited one.
    HomeGmlc,
}

/// Writes the callback URI into a request, and an `ldrReference` where the caller must allocate it.
pub(crate) fn prepare(request: &mut InputData, callback: &CallbackUri, role: CallerRole) -> Result<(), Error> {
    let is_group = request.is_group();
    let is_home = role == CallerRole::HomeGmlc;
    if !request.opens_session() {
        let message = "a session needs an ldrType or a group: use provide_location";
        return Err(local_error(ErrorKind::InvalidInput, message, false));
    }
    let uri_if = |is_wanted: bool| is_wanted.then(|| callback.uri().clone());
    request.event_notification_uri = uri_if(!is_home || is_group);
    request.hgmlc_callback_uri = uri_if(is_home || request.hgmlc_callback_uri.is_some());
    if (is_group || is_home) && request.ldr_reference.is_none() {
        // Eight random bytes, written as hex pairs, which are all that Release 19 allows.
        request.ldr_reference = LdrReference::new(format!("{:016x}", uuid::Uuid::new_v4().as_u64_pair().1)).ok();
    }
    Ok(())
}

/// When the request's reports are to begin: at its `scheduledLocTime` if that is in the future, or else now.
pub(crate) fn scheduled_start(request: &InputData) -> Instant {
    let scheduled = request.scheduled_loc_time.as_ref().map(|time| time.to_system_time());
    let wait = scheduled.and_then(|time| time.duration_since(SystemTime::now()).ok()).unwrap_or_default();
    Instant::now().checked_add(wait).unwrap_or_else(Instant::now)
}

#[cfg(feature = "progenitor")]
impl Receiver {
    /// As [`Client::deferred`](crate::Client::deferred), with the [generated client](crate::progenitor).
    ///
    /// The session is cancelled through that client too, and so at its base URL. Give its reqwest client a timeout,
    /// because there is no other deadline.
    pub async fn deferred_via(&self, gmlc: &crate::progenitor::Client, request: InputData) -> Result<Session, Error> {
        Opening::start(SessionClient::Generated(Arc::new(gmlc.clone())), self, request, CallerRole::Consumer)?
            .finish()
            .await
    }
}

/// A request that has no outcome yet. It borrows nothing, so that a background task can take it over from its caller.
struct PendingRequest {
    session: Session,
    call: BoxFuture<'static, Result<LocationDataExt, Error>>,
    call_state: Arc<CallState>,
}

/// Guards a pending request. If this is dropped before the outcome, the session is cancelled in the background.
pub(crate) struct Opening(Option<PendingRequest>);

impl Opening {
    /// Creates the session, and registers it with the receiver. Nothing is sent until [`finish`](Self::finish) is
    /// awaited.
    pub fn start(
        client: SessionClient,
        receiver: &Receiver,
        mut request: InputData,
        role: CallerRole,
    ) -> Result<Self, Error> {
        let callback = receiver.callback(CallbackKind::Event);
        prepare(&mut request, &callback, role)?;
        let machine = StreamState::new(SessionMachine::new(request.clone(), scheduled_start(&request)));
        let registration = receiver.register(&callback, StreamEntry::Session(machine.clone(), client.clone()))?;

        // A GMLC that has sent a report holds the session, whatever it responds. A retry would open a second session,
        // so the sender checks this before each one.
        let reported = machine.clone();
        let call_state = Arc::new(CallState::watching(move || reported.get(SessionMachine::has_reports)));
        let call = {
            let client = client.clone();
            let call_state = call_state.clone();
            async move { client.locate(&request, &call_state).await }.boxed()
        };
        Ok(Self(Some(PendingRequest { session: Session::new(client, machine, registration), call, call_state })))
    }

    /// Returns a function that says whether a report has arrived.
    pub fn report_probe(&self) -> impl Fn() -> bool + Send + Sync + use<> {
        let machine = self.0.as_ref().map(|pending| pending.session.machine.clone());
        move || machine.as_ref().is_some_and(|machine| machine.get(SessionMachine::has_reports))
    }

    /// Sends the request, and waits for its outcome.
    pub async fn finish(self) -> Result<Session, Error> {
        self.finish_unless(std::future::pending()).await
    }

    /// As [`finish`](Self::finish), but the call fails once `give_up` completes.
    pub async fn finish_unless(mut self, give_up: impl Future<Output = ()>) -> Result<Session, Error> {
        let PendingRequest { call, call_state, .. } = self.0.as_mut().expect("only this takes it");
        let outcome = match select(call, pin!(give_up)).await {
            Either::Left((outcome, _)) => outcome,
            Either::Right(_) => {
                Err(local_error(ErrorKind::Transport, "given up before the answer", call_state.maybe_processed()))
            }
        };
        self.0.take().expect("only this takes it").complete(outcome)
    }
}

impl Drop for Opening {
    fn drop(&mut self) {
        let Some(pending) = self.0.take() else { return };
        let may_exist = pending.session.machine.change(|machine| {
            machine.stop();
            pending.call_state.maybe_processed() || machine.has_reports()
        });
        if may_exist && let Ok(runtime) = tokio::runtime::Handle::try_current() {
            runtime.spawn(pending.cancel_abandoned());
        } else {
            pending.session.machine.change(|machine| machine.record_failure(may_exist));
        }
    }
}

impl PendingRequest {
    fn record_serving_gmlc(&self) {
        let serving_gmlc = self.session.client.serving_gmlc(&self.call_state);
        self.session.machine.change(|machine| machine.serving_gmlc = serving_gmlc);
    }

    /// Records the request's outcome. After a failure, a session that may exist at the GMLC is put into the error.
    fn complete(self, outcome: Result<LocationDataExt, Error>) -> Result<Session, Error> {
        self.record_serving_gmlc();
        let mut session = self.session;
        match outcome {
            Ok(response) => {
                session.machine.change(|machine| machine.record_response(&response, Instant::now()));
                *session.response = response;
                Ok(session)
            }
            Err(error) => {
                let maybe_processed = error.may_have_been_processed();
                let may_exist = session.machine.change(|machine| machine.record_failure(maybe_processed));
                if may_exist { Err(error.holding(session)) } else { Err(error) }
            }
        }
    }

    /// Cancels the session of a request that its caller has dropped, as soon as the `ldrReference` is known.
    ///
    /// If that is not confirmed, it may have overtaken the request. We then wait for the request's outcome, and cancel
    /// again.
    async fn cancel_abandoned(mut self) {
        if !self.session.machine.get(SessionMachine::needs_cancellation) {
            return;
        }
        let outcome = loop {
            if let Ok(outcome) = tokio::time::timeout(CANCEL_DELAY, &mut self.call).await {
                break outcome;
            }
            self.record_serving_gmlc();
            let Some(key) = self.session.key() else { continue };
            if let Ok(CancelOutcome::Cancelled) = self.session.client.send_cancellation(&key).await {
                self.session.machine.change(|machine| machine.record_cancellation(CancelOutcome::Cancelled));
                return;
            }
            break (&mut self.call).await;
        };
        // Dropping the session cancels it.
        drop(self.complete(outcome));
    }
}
