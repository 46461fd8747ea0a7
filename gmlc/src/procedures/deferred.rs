//! Opens and cancels a session.
//!
//! The session is stored before anyone is called, because a report or a change of privacy can overtake a response. If we die
//! while it is still `Opening`, the upkeep cancels it.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use futures_util::{StreamExt, TryStreamExt, stream};
use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};

use super::decided::decided;
use super::immediate::REFUSED_BY_USER;
use super::request::shown_ids;
use super::upkeep::MAX_CONCURRENT_WRITES;
use super::{Failure, Procedure};
use crate::convert::response_as_report;
use crate::privacy::{ClientClass, Consent, Denial, Requester, Withheld, allows_user_plane, decide};
use crate::service::{LOCATION_CALLBACK, PRIVACY_CALLBACK, new_reference};
use crate::south::{Serving, Ue};
use crate::state::{Entry, Phase, Row, Session, State};

/// The longest `reportingDuration`, which also holds for a session that gives none.
const MAX_DURATION: Duration = Duration::from_secs(8_640_000);

/// The label of the sessions that a caller knows by this URI, reference and identity.
fn label(uri: &Uri, reference: &LdrReference, identity: &str) -> String {
    serde_json::json!(["session", uri, reference, identity]).to_string()
}

fn group_id<'a>(external: &'a Option<ExternalGroupId>, internal: &'a Option<GroupId>) -> Option<&'a str> {
    external.as_ref().map(|id| id.as_str()).or(internal.as_ref().map(|id| id.as_str()))
}

fn duration_of(input: &InputData) -> Duration {
    let periodic = input.periodic_event_info.as_ref().filter(|it| !it.reporting_infinite_ind);
    let periodic = periodic.map(|it| u64::from(it.reporting_amount.get()) * u64::from(it.reporting_interval.get()));
    let event = input.area_event_info.as_ref().and_then(|it| it.reporting_duration);
    let event =
        event.or(input.motion_event_info.as_ref().and_then(|it| it.reporting_duration)).map(|it| u64::from(it.get()));
    let delay =
        input.scheduled_loc_time.as_ref().and_then(|time| time.to_system_time().duration_since(SystemTime::now()).ok());
    periodic.or(event).map_or(MAX_DURATION, Duration::from_secs) + delay.unwrap_or_default().min(MAX_DURATION)
}

impl Procedure {
    pub(super) fn refresh_interval(&self) -> Duration {
        Duration::from_secs(self.settings().file.privacy.refresh_seconds.get().into())
    }

    /// When a session that becomes active now is ended, if the south has not ended it.
    pub(super) fn expiry_of(&self, input: &InputData) -> SystemTime {
        SystemTime::now()
            + duration_of(input)
            + Duration::from_secs(self.settings().file.positioning.grace_seconds.into())
    }

    pub(super) async fn open_session(
        &self,
        input: &Arc<InputData>,
        reference: &LdrReference,
        ue: &Ue,
        who: &Requester<'_>,
    ) -> Result<LocationDataExt, Failure> {
        let uri = input.notification_uri().cloned().ok_or_else(|| Problem::new(Cause::MandatoryIeMissing))?;
        let identities = [
            Some(""),
            Some(ue.supi.as_str()),
            ue.gpsi.as_ref().map(|id| id.as_str()),
            group_id(&input.ext_group_id, &input.int_group_id),
        ];
        // A request may give two URIs, and a cancellation may name either.
        let uris = input.event_notification_uri.iter().chain(&input.hgmlc_callback_uri);
        let labels: Vec<_> =
            uris.flat_map(|uri| identities.iter().flatten().map(|identity| label(uri, reference, identity))).collect();
        let repeats = label(&uri, reference, ue.supi.as_str());
        self.service.reserve_entry(self.settings())?;
        let (key, now) = (new_reference()?, SystemTime::now());
        let session = Session {
            key: key.clone(),
            due: now + 2 * self.settings().file.server.timeout(),
            phase: Phase::Opening,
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
            privacy_valid_until: now,
            watch: None,
            expires: self.expiry_of(input),
            recent_reports: Vec::new(),
        };
        self.service.state.insert(Entry::Session(session.into()), &labels).await?;

        let outcome = self.start_session(&key, input, ue, who).await;
        if outcome.is_err() {
            self.service.state.change_session(key.as_str(), |it| it.end(false, it.consent.is_some())).await?;
            self.service.wake_upkeep.notify_one();
        } else {
            // A repeat of the request replaces the session of the first.
            self.end_sessions(&repeats, |other| other.key != key).await?;
        }
        let mut response = LocationDataExt::new().ldr_reference(reference.clone());
        response.accepted_periodic_event_info = outcome?.accepted_periodic_event_info;
        if !input.is_group() {
            (response.supi, response.gpsi) = (input.supi.clone(), input.gpsi.clone());
        }
        Ok(response)
    }

    async fn start_session(
        &self,
        key: &LdrReference,
        input: &InputData,
        ue: &Ue,
        who: &Requester<'_>,
    ) -> Result<LocationData, Failure> {
        let state = &self.service.state;
        let cancelled =
            || Problem::new(Cause::LocationSessionUnknown).detail("the session was cancelled while it was opening");
        // We subscribe before we read, so that no change is missed.
        if who.class != ClientClass::Override {
            let watch = self.watch_privacy(key, ue).await?;
            state.change_session(key.as_str(), |it| it.watch.clone_from(&watch)).await?;
        }
        // The write fails if the UDM has announced a change since the row was read, and the data is then read again.
        let session = loop {
            let mut row = state.get(key.as_str()).await?.ok_or_else(cancelled)?;
            let session = row.entry.session_mut().ok_or_else(cancelled)?;
            if session.has_ended() {
                return Err(cancelled().into());
            }
            let data = self.privacy_of(ue, who).await?;
            session.consent = Some(self.decide_session(input, who, data.as_ref())?);
            self.keep_privacy(session, data);
            let session = session.clone();
            if state.update(&mut row).await? {
                break session;
            }
        };
        let response = self.send_session(&session, who, None).await?;
        Ok(response.outline())
    }

    fn decide_session(
        &self,
        input: &InputData,
        who: &Requester<'_>,
        data: Option<&LcsPrivacyData>,
    ) -> Result<Consent, Denial> {
        let consent = decide(data, who, SystemTime::now())?.consent_for_session();
        self.check_user_plane(input, who, data).map(|()| consent)
    }

    pub(super) fn check_user_plane(
        &self,
        input: &InputData,
        who: &Requester<'_>,
        data: Option<&LcsPrivacyData>,
    ) -> Result<(), Denial> {
        let is_allowed = input.up_loc_rep_info_af.is_none()
            || who.class == ClientClass::Override
            || data.is_some_and(|data| allows_user_plane(data, who, SystemTime::now()));
        is_allowed.then_some(()).ok_or(Denial("the subscriber does not allow reports over the user plane"))
    }

    pub(super) async fn watch_privacy(
        &self,
        key: &LdrReference,
        ue: &Ue,
    ) -> Result<Option<crate::south::PrivacyWatch>, Problem> {
        let callback = self.service.callback_uri(&format!("{PRIVACY_CALLBACK}/{}", key.as_str()))?;
        Ok(self.south().watch_privacy(&ue.supi, &self.service.instance_id, callback).await)
    }

    /// Without a subscription we would not hear of a change, so the data is then read again for each report.
    pub(super) fn keep_privacy(&self, session: &mut Session, data: Option<LcsPrivacyData>) {
        let now = SystemTime::now();
        session.privacy_valid_until =
            session.watch.as_ref().map_or(now, |watch| watch.expires.min(now + 2 * self.refresh_interval()));
        session.privacy = data.map(Arc::new);
    }

    /// Sends a session's request south, for the first time or after the UE has moved.
    pub(super) async fn send_session(
        &self,
        session: &Session,
        who: &Requester<'_>,
        serving: Option<Serving>,
    ) -> Result<Withheld<LocationDataExt>, Failure> {
        let Session { key, request: input, ue, .. } = session;
        let consent = session.consent.ok_or(REFUSED_BY_USER)?;
        let mut request = decided(input, ue, who, session.privacy.as_deref(), consent);
        request.related_ues = self.check_related_ues(input, ue, who).await?;
        request = request.ldr_reference(key.clone()).hgmlc_callback_uri(self.service.callback_uri(LOCATION_CALLBACK)?);
        let (response, serving) = self.send_south(input, who, request, serving).await?;

        // The user is asked at the activation, so only a refusal counts now.
        let result = response.outline().location_privacy_ver_result;
        if result.is_some() && !consent.is_given(result.as_ref()) {
            return Err(REFUSED_BY_USER.into());
        }
        let accept = |it: &mut Session| {
            it.lmf = it.lmf.take().or_else(|| response.serving_lmf().cloned());
            if it.phase == session.phase {
                (it.phase, it.serving) = (Phase::Accepted, serving.clone());
            }
            match &mut it.phase {
                // It was cancelled while the AMF was still being asked.
                Phase::Ended(ending) => (ending.must_cancel_south, it.due) = (true, SystemTime::now()),
                Phase::Moved => {}
                _ if it.watch.is_some() && it.privacy_valid_until <= SystemTime::now() => it.due = SystemTime::now(),
                _ => it.schedule(self.refresh_interval()),
            }
        };
        self.service.state.change_session(key.as_str(), accept).await?;

        // A UE that is available already is located in the response. The caller expects a report.
        let as_report = |it: LocationDataExt| {
            it.location_estimate.is_some().then(|| response_as_report(it, key, &EventNotifyDataType::UeAvailable))
        };
        if input.ldr_type == Some(LdrType::UeAvailable)
            && consent.is_given(result.as_ref())
            && let Some(report) = response.clone().into_report(as_report)
        {
            let relay = Self::new(&self.service, &Default::default()).relay_once(report);
            match self.service.state {
                State::Stored(..) => relay.await,
                // This waits for the caller, who may not take a report before it has our response.
                State::Memory(..) => drop(tokio::spawn(relay)),
            }
        }
        Ok(response)
    }

    /// Relays a report that nobody will send again. If that fails, the caller is told that its session has ended.
    async fn relay_once(self, report: Withheld<EventNotifyDataExt>) {
        let key = report.outline().reference;
        if self.relay(&report, None).await.is_err() {
            let _ = self.service.state.change_session(key.as_str(), |it| it.end(true, false)).await;
            self.service.wake_upkeep.notify_one();
        }
    }

    /// Ends this caller's open sessions that have the label and are `wanted`, without a notice. Returns whether there was one.
    async fn end_sessions(&self, label: &str, wanted: impl Fn(&Session) -> bool) -> Result<bool, Problem> {
        let state = &self.service.state;
        let mut rows = state.find(label).await?;
        rows.retain(
            |row| matches!(&row.entry, Entry::Session(it) if it.caller == self.caller && !it.has_ended() && wanted(it)),
        );
        let end = |row: Row| async move {
            let was_open = state.change_session(row.entry.key(), |it| it.end(false, true)).await? == Some(true);
            self.service.wake_upkeep.notify_one();
            state.drop_notifications(&row).await.map(|()| was_open)
        };
        let ended: Vec<_> = stream::iter(rows).map(end).buffer_unordered(MAX_CONCURRENT_WRITES).try_collect().await?;
        Ok(ended.contains(&true))
    }

    /// Stops relaying at once. The upkeep then cancels towards the south.
    pub async fn cancel_location(&self, input: CancelLocData) -> Result<(), Problem> {
        if self.calling_home_gmlc(input.supi.as_ref()).is_some() {
            return self.cancel_for_home_gmlc(input).await;
        }
        let ue = input.supi.as_ref().map(|id| id.as_str()).or(input.gpsi.as_ref().map(|id| id.as_str()));
        let identity = ue.or(group_id(&input.ext_group_id, &input.int_group_id)).unwrap_or_default();
        // A caller who gave only a GPSI must not be able to test guesses of its SUPI.
        let is_known_so = |it: &Session| input.supi.is_none() || shown_ids(&it.request, &it.ue).0.is_some();
        let has_found =
            self.end_sessions(&label(&input.hgmlc_callback_uri, &input.ldr_reference, identity), is_known_so).await?;
        if has_found { Ok(()) } else { Err(Cause::LocationSessionUnknown.into()) }
    }
}
