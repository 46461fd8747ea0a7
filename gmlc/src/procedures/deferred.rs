//! Opens a session.
//!
//! ```text
//! store it ─▶ subscribe to privacy ─▶ read and decide ─▶ audit ─▶ send it south ─▶ confirm ─▶ 200
//! ```
//!
//! The session is stored before anyone is called, because a report or a change of privacy can overtake a response. One that is
//! not confirmed in time, because its caller has gone or we have died, is cancelled by the upkeep.

use std::collections::HashSet;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};

use super::cancelling::{label, labels_of};
use super::decided::decided;
use super::immediate::REFUSED_BY_USER;
use super::{Failure, Procedure, decision_for};
use crate::convert::response_as_report;
use crate::privacy::{ClientClass, Consent, Denial, Permission, Requester, Withheld, allows_user_plane, decide};
use crate::service::{LOCATION_CALLBACK, PRIVACY_CALLBACK, new_reference};
use crate::south::{PrivacyWatch, Serving, Ue};
use crate::state::{Entry, Phase, Session, State};

/// The longest `reportingDuration`, which also holds for a session that gives none.
const MAX_DURATION: Duration = Duration::from_secs(8_640_000);

/// A session that the south has accepted, and that is still to be [confirmed](Procedure::confirm).
pub(super) struct Opened {
    key: LdrReference,
    /// The label that a repeat of its request has too.
    repeats: String,
    pub accepted: Accepted,
}

/// What the south has said in accepting a session.
pub(super) struct Accepted {
    pub periodic_event_info: Option<PeriodicEventInfo>,
    /// A UE that is available already is located in the response, but the caller expects a report.
    pub report: Option<Withheld<EventNotifyDataExt>>,
}

/// Decides whether the data allows a session, at its opening and at each review.
pub(super) fn decide_session<'a>(
    input: &InputData,
    who: &Requester<'_>,
    data: Option<&'a LcsPrivacyData>,
) -> Result<Permission<'a>, Denial> {
    let now = SystemTime::now();
    let permission = decide(data, who, now)?;
    // We would not hear in time that a related UE has withdrawn its consent.
    let may_bypass_us = || input.related_ues.is_none() && data.is_some_and(|data| allows_user_plane(data, who, now));
    if input.up_loc_rep_info_af.is_some() && who.class != ClientClass::Override && !may_bypass_us() {
        return Err(Denial("the subscriber does not allow reports over the user plane"));
    }
    Ok(permission)
}

/// `None` for one that goes on for ever.
fn duration_of_periods(info: &PeriodicEventInfo) -> Option<Duration> {
    let seconds = u64::from(info.reporting_amount.get()) * u64::from(info.reporting_interval.get());
    (!info.reporting_infinite_ind).then(|| Duration::from_secs(seconds))
}

fn duration_of(input: &InputData) -> Duration {
    let event = input.area_event_info.as_ref().and_then(|it| it.reporting_duration);
    let event = event.or(input.motion_event_info.as_ref().and_then(|it| it.reporting_duration));
    let event = event.map(|it| Duration::from_secs(it.get().into()));
    let delay =
        input.scheduled_loc_time.as_ref().and_then(|time| time.to_system_time().duration_since(SystemTime::now()).ok());
    input.periodic_event_info.as_ref().and_then(duration_of_periods).or(event).unwrap_or(MAX_DURATION)
        + delay.unwrap_or_default().min(MAX_DURATION)
}

fn cancelled() -> Problem {
    Problem::new(Cause::LocationSessionUnknown).detail("the session was cancelled while it was opening")
}

impl Procedure {
    pub(super) fn refresh_interval(&self) -> Duration {
        Duration::from_secs(self.settings().file.privacy.refresh_seconds.get().into())
    }

    /// When a session of this duration that becomes active now is ended, if the south has not ended it.
    pub(super) fn expiry_after(&self, duration: Duration) -> SystemTime {
        SystemTime::now() + duration + Duration::from_secs(self.settings().file.positioning.grace_seconds.into())
    }

    /// `serving` is the UE's AMF, if that is known without the UDM. A success has been recorded in the audit log.
    pub(super) async fn open_session(
        &self,
        input: &Arc<InputData>,
        reference: &LdrReference,
        ue: &Ue,
        who: &Requester<'_>,
        serving: Option<Serving>,
    ) -> Result<Opened, Failure> {
        let uri = input.notification_uri().cloned().ok_or_else(|| Problem::new(Cause::MandatoryIeMissing))?;
        let (state, repeats) = (&self.service.state, label(&uri, reference, ue.supi.as_str()));
        self.service.reserve_entry(self.settings().file.server.max_sessions.get().into())?;
        let (key, now, duration) = (new_reference()?, SystemTime::now(), duration_of(input));
        let session = Session {
            key: key.clone(),
            home_uri: self.service.callback_uri(LOCATION_CALLBACK)?.into(),
            opened_at: now,
            is_opening: true,
            due: now + 2 * self.settings().file.server.timeout(),
            phase: Phase::Waiting,
            moves: 0,
            caller: self.caller.clone(),
            priority: self.priority.get(),
            binding: self.binding.as_ref().map(ToString::to_string),
            request: input.clone(),
            uri,
            reference: reference.clone(),
            ue: ue.clone(),
            serving: Serving::default(),
            lmf: None,
            consent: None,
            privacy: None,
            privacy_valid_until: None,
            privacy_changes: 0,
            watch: None,
            duration,
            expires: self.expiry_after(duration),
            recent_reports: Vec::new(),
        };
        state.insert(Entry::Session(session.into()), &labels_of(input, reference, ue)).await?;

        let decision = self.decide_opening(&key, input, ue, who).await;
        let goes_south = decision.is_ok();
        let outcome = async {
            let (session, consent) = decision?;
            self.send_session(&session, who, consent, serving).await
        };
        match outcome.await {
            Ok(accepted) => Ok(Opened { key, repeats, accepted }),
            Err(failure) => {
                state.change_session(key.as_str(), |it| it.end(false, goes_south)).await?;
                self.service.wake_upkeep.notify_one();
                Err(failure)
            }
        }
    }

    /// The decision is recorded here, since reports can leave as soon as the south has the request.
    async fn decide_opening(
        &self,
        key: &LdrReference,
        input: &InputData,
        ue: &Ue,
        who: &Requester<'_>,
    ) -> Result<(Arc<Session>, Consent), Failure> {
        let state = &self.service.state;
        // We subscribe before we read, so that no change is missed.
        if who.class != ClientClass::Override {
            let watch = self.watch_privacy(key, ue).await?;
            state.change_session(key.as_str(), |it| it.watch.clone_from(&watch)).await?;
        }
        // The write fails if the UDM has announced a change since the row was read, and the data is then read again.
        loop {
            let mut row = state.get(key.as_str()).await?.ok_or_else(cancelled)?;
            let session = row.entry.session_mut().filter(|it| !it.has_ended()).ok_or_else(cancelled)?;
            let data = self.privacy_of(ue, who).await?;
            let consent = decide_session(input, who, data.as_deref())?.consent_for_session();
            session.consent = Some(consent).filter(|it| *it == Consent::NONE);
            self.keep_privacy(session, data);
            if state.update(&mut row).await?
                && let Entry::Session(session) = row.entry
            {
                let subject = self.subject("provide_location", input, Some(ue));
                return Ok(self.audited(subject, decision_for(who), Ok((session, consent))).await?);
            }
        }
    }

    /// Ends all sessions of a group's request, if the caller has cancelled any while the others were still opening.
    pub(super) async fn check_none_is_cancelled(&self, sessions: &[Opened], label: &str) -> Result<(), Problem> {
        let keys: HashSet<_> = sessions.iter().map(|it| &it.key).collect();
        let rows = self.find_sessions(label, |it| keys.contains(&it.key) && !it.is_abandoned()).await?;
        if rows.len() == keys.len() { Ok(()) } else { self.end_silently(rows, true).await.and(Err(cancelled())) }
    }

    /// The last step before the caller gets its 200.
    pub(super) async fn confirm(&self, opened: Opened) -> Result<(), Problem> {
        let confirm = |it: &mut Session| {
            it.is_opening = it.is_abandoned();
            it.schedule(self.refresh_interval());
            (!it.is_opening).then_some(it.due)
        };
        let due =
            self.service.state.change_session(opened.key.as_str(), confirm).await?.flatten().ok_or_else(cancelled)?;
        if due <= SystemTime::now() {
            self.service.wake_upkeep.notify_one();
        }
        self.end_repeats(&opened.repeats).await?;
        self.relay_response(opened.accepted).await;
        Ok(())
    }

    pub(super) async fn watch_privacy(&self, key: &LdrReference, ue: &Ue) -> Result<Option<PrivacyWatch>, Problem> {
        let callback = self.service.callback_uri(&format!("{PRIVACY_CALLBACK}/{}", key.as_str()))?;
        Ok(self.south().watch_privacy(&ue.supi, &self.service.instance_id, callback).await)
    }

    /// Without a subscription we would not hear of a change, so the data is then read again for each report.
    pub(super) fn keep_privacy(&self, session: &mut Session, data: Option<Arc<LcsPrivacyData>>) {
        let now = SystemTime::now();
        let end = session.watch.as_ref().map_or(now, |watch| watch.expires.min(now + 2 * self.refresh_interval()));
        (session.privacy, session.privacy_valid_until) = (data, Some(end));
    }

    /// Sends a session's request south, for the first time or after the UE has moved.
    pub(super) async fn send_session(
        &self,
        session: &Session,
        who: &Requester<'_>,
        consent: Consent,
        serving: Option<Serving>,
    ) -> Result<Accepted, Failure> {
        let Session { key, request: input, ue, .. } = session;
        let related = self.check_related_ues(input, ue, who).await?;
        let build = || {
            let mut request = decided(input, ue, who, session.privacy.as_deref(), consent);
            request.related_ues = related.clone();
            request.ldr_reference(key.clone()).hgmlc_callback_uri(session.home_uri.clone())
        };
        let (response, serving) = self.send_south((input, ue, who), build, serving).await?;

        let (result, lmf) = (response.answer().cloned(), response.serving_lmf().cloned());
        let periodic_event_info = response.accepted_periodic_event_info().cloned();
        let report = response.into_report(|it| {
            let is_available = input.ldr_type == Some(LdrType::UeAvailable) && it.location_estimate.is_some();
            is_available.then(|| response_as_report(it, key, &EventNotifyDataType::UeAvailable))
        });
        // The AMF asks the user when it activates the session, and ends the session on a refusal. So a response without a
        // location needs no result.
        if (result.is_some() || report.is_some()) && !consent.is_given(result.as_ref()) {
            return Err(REFUSED_BY_USER.into());
        }
        let accept = |it: &mut Session| {
            (it.consent, it.lmf) = (Some(consent), it.lmf.take().or(lmf.clone()));
            // The network may have chosen longer periods than were asked for.
            if let Some(info) = &periodic_event_info {
                it.duration = it.duration.max(duration_of_periods(info).unwrap_or(MAX_DURATION));
                it.expires = it.expires.max(self.expiry_after(it.duration));
            }
            if let Phase::Ended(ending) = &mut it.phase {
                // Our cancellation may have overtaken the request.
                (ending.must_cancel_south, it.due) = (true, SystemTime::now());
            } else if it.moves == session.moves {
                it.serving = serving.clone();
                if it.phase == Phase::Moved {
                    it.phase = Phase::Waiting;
                }
                it.schedule(self.refresh_interval());
            }
        };
        if self.service.state.change_session(key.as_str(), accept).await?.is_none() {
            // It was cancelled and forgotten while the south was still being asked, so the upkeep cannot do this.
            Box::pin(self.cancel_south(&Session { serving, ..session.clone() })).await;
        }
        Ok(Accepted { periodic_event_info, report })
    }

    /// Relays the location in the south's response, if there is one. Nobody will send that again, so if it fails, the caller
    /// is told that its session has ended.
    pub(super) async fn relay_response(&self, accepted: Accepted) {
        let Some(report) = accepted.report else { return };
        let procedure = Self::new(&self.service, &Default::default());
        let relay = async move {
            if procedure.relay(&report, None).await.is_err() {
                let key = report.outline().reference;
                let _ = procedure.service.state.change_session(key.as_str(), |it| it.end(true, false)).await;
                procedure.service.wake_upkeep.notify_one();
            }
        };
        match self.service.state {
            State::Stored(..) => relay.await,
            // This waits for the caller, who may not take a report before it has our response.
            State::Memory { .. } => drop(tokio::spawn(relay)),
        }
    }
}
