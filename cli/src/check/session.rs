//! The sessions that probes request: how they are opened, waited for and cancelled.
//!
//! Each has a callback URI of its own. Reports are assigned to it by that URI and not by their `ldrReference`, so that
//! a wrong reference can be found. A session stores no reports: they are read from the listener's log when needed.

use std::cell::{Cell, OnceCell};
use std::collections::{BTreeMap, HashMap};
use std::ops::Deref;
use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use ngmlc_api::plumbing::{CancelLocation, ProvideLocation, as_received};
use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;
use serde_json::{Value, json};

use super::Checker;
use super::callbacks::CallbackListener;
use super::client::{Exchange, Request};
use super::expect::{self, must, skip};
use super::results::{Finding, Verdict};

/// The reason for skipping a check whose session could not be opened.
pub const NO_SESSION: &str = "no session was accepted";

/// The longest periodic session whose end is waited for. A GMLC may accept a slower rate than was requested.
const MAX_RUN_TIME: Duration = Duration::from_secs(30);

/// How long after a session's end or cancellation a report that was already in flight may still arrive.
pub const IN_FLIGHT_GRACE: Duration = Duration::from_millis(900);

/// A request with a callback URI, and what has become of it. The GMLC may have rejected it.
pub struct Session {
    /// How findings refer to the session.
    pub label: &'static str,
    /// The last segment of its callback URI.
    pub name: String,
    pub request: InputData,
    pub sent: Instant,
    /// The result of the request, and when it came. Empty while the request is in flight.
    exchange: OnceCell<(Exchange, Instant)>,
    /// Set once a probe has waited long enough for all the reports. Only then is a missing one a fault.
    pub ran_to_end: Cell<bool>,
    /// When the GMLC first confirmed a cancellation with 204.
    pub cancelled: Cell<Option<Instant>>,
}

/// One entry of an EventNotify, with the time of its arrival.
pub struct Report {
    pub arrived: Instant,
    pub time: SystemTime,
    data: EventNotifyData,
}

impl Deref for Report {
    type Target = EventNotifyData;

    fn deref(&self) -> &EventNotifyData {
        &self.data
    }
}

impl Report {
    pub fn has_location(&self) -> bool {
        self.location_estimate.is_some() || self.civic_address.is_some() || self.local_location_estimate.is_some()
    }

    /// Whether the report has a result that is relative to a related UE.
    pub fn has_ranging_result(&self) -> bool {
        self.distance_direction.is_some()
            || self.relative_location_2d.is_some()
            || self.relative_location_3d.is_some()
            || self.relative_velocity.is_some()
    }

    /// Whether the report only ends the session: it has a `terminationCause`, and neither a result nor a failure.
    pub fn is_end_only(&self) -> bool {
        self.termination_cause.is_some()
            && !self.has_location()
            && !self.has_ranging_result()
            && self.failure_cause.is_none()
    }
}

/// 32 random hex digits, which are also a valid `ldrReference`.
pub fn random_id() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}

impl Session {
    /// The body of the response, if the GMLC accepted the request. One that cannot be decoded counts as empty.
    pub fn response(&self) -> Option<LocationDataExt> {
        let response = self.exchange.get()?.0.as_ref().ok().filter(|response| response.status.is_success())?;
        Some(as_received(&response.body).unwrap_or_default())
    }

    pub fn responded_at(&self) -> Option<Instant> {
        self.exchange.get().map(|(_, time)| *time)
    }

    /// Whether a response came that is not a success. Without any response, the session may be running.
    pub fn is_rejected(&self) -> bool {
        self.exchange.get().is_some_and(|(exchange, _)| exchange.as_ref().is_ok_and(|it| !it.status.is_success()))
    }

    /// The `ldrReference` of the response, or else that of the request.
    pub fn reference(&self) -> Option<LdrReference> {
        self.response().and_then(|response| response.base.ldr_reference).or(self.request.ldr_reference.clone())
    }

    /// For a periodic session, the interval and the amount that the GMLC accepted, or else those requested.
    pub fn periodic(&self) -> Option<PeriodicEventInfo> {
        let asked = self.request.periodic_event_info.clone()?;
        Some(self.response().and_then(|response| response.base.accepted_periodic_event_info).unwrap_or(asked))
    }

    /// The type of the reports that were asked for.
    pub fn kind(&self) -> Kind {
        self.request.ldr_type.as_ref().map_or(Kind::FiveGcMtLr, |asked| asked.as_str().into())
    }

    /// False if the request asks for area events without a location.
    pub fn wants_locations(&self) -> bool {
        self.request.area_event_info.as_ref().is_none_or(|info| info.reporting_location_req_or_default())
    }

    /// Whether the report is of the requested type, and does more than end the session.
    pub fn is_event(&self, report: &Report) -> bool {
        report.event_notify_data_type == self.kind() && !report.is_end_only()
    }
}

impl Checker<'_> {
    /// The listener for notifications. Skips the check if there is none.
    pub fn listener(&self) -> Result<&CallbackListener, Finding> {
        self.callbacks.as_ref().map_err(skip)
    }

    /// The callback URI that ends in `name`.
    pub fn callback(&self, name: &str) -> String {
        // With no listener, the URI is for requests that should be refused. The `.invalid` domain never resolves.
        format!("{}/{name}", self.callbacks.as_ref().map_or("http://callback.invalid", |it| &it.root))
    }

    /// Sends a ProvideLocation with these JSON members and a new callback URI, and does not judge the response. A
    /// random `ldrReference` is added unless `members` has one. A `null` there leaves it to the GMLC to allocate one.
    /// The URI goes into `eventNotificationUri`, or into `hgmlcCallBackUri` if `members` sets the former to `null`.
    pub async fn request_session(&self, label: &'static str, mut members: Value) -> (Exchange, Rc<Session>) {
        let name = random_id();
        let is_from_home_gmlc = members.get("eventNotificationUri").is_some_and(Value::is_null);
        let uri_member = if is_from_home_gmlc { "hgmlcCallBackUri" } else { "eventNotificationUri" };
        members[uri_member] = self.callback(&name).into();
        if members.get("ldrReference").is_none() {
            members["ldrReference"] = random_id().into();
        }
        let input = self.input(members);
        let request = serde_json::from_value(input.clone()).expect("a probe's request keeps to the schema");
        let session = Rc::new(Session {
            label,
            name,
            request,
            sent: Instant::now(),
            exchange: OnceCell::new(),
            ran_to_end: false.into(),
            cancelled: None.into(),
        });
        // Record the session before sending the request, so that it is cancelled even if the run is interrupted.
        self.sessions.borrow_mut().push(session.clone());
        let exchange = self.client.send(Request::new::<ProvideLocation>(input)).await;
        session.exchange.get_or_init(|| (exchange.clone(), Instant::now()));
        (exchange, session)
    }

    /// Requests a session, and expects a valid 200. `skip_rule` says which error responses skip the check instead.
    pub async fn open(
        &self,
        label: &'static str,
        members: Value,
        skip_rule: fn(&Exchange) -> Verdict,
    ) -> Result<Rc<Session>, Finding> {
        self.listener()?;
        let (exchange, session) = self.request_session(label, members).await;
        skip_rule(&exchange)?;
        expect::success::<LocationDataExt>(&exchange).map(|_| session)
    }

    /// The session's reports so far, in the order of their arrival.
    pub fn reports(&self, session: &Session) -> Vec<Report> {
        let notifications = self.callbacks.iter().flat_map(|callbacks| callbacks.sent_to(&session.name));
        let reports = notifications.flat_map(|it| {
            let entries = it.reports.clone().into_iter().flatten();
            entries.map(move |data| Report { arrived: it.arrived, time: it.time, data })
        });
        reports.collect()
    }

    /// The session's reports, grouped by the UE's SUPI or else its GPSI. The empty key has the reports of a group that
    /// name no UE, and all the reports of a session for one UE, whichever UE they name.
    pub fn reports_by_ue(&self, session: &Session) -> BTreeMap<String, Vec<Report>> {
        let reports = self.reports(session);
        // One report may name a group member by its SUPI, and another by its GPSI. Those with both link the two.
        let supis: HashMap<_, _> = reports.iter().filter_map(|it| it.gpsi.clone().zip(it.supi.clone())).collect();
        let mut members = BTreeMap::<_, Vec<_>>::new();
        for report in reports {
            let supi = report.supi.as_ref().or_else(|| supis.get(report.gpsi.as_ref()?));
            let id = supi.map(Supi::as_str).or(report.gpsi.as_ref().map(Gpsi::as_str));
            let id = if session.request.is_group() { id.unwrap_or_default().to_owned() } else { String::new() };
            members.entry(id).or_default().push(report);
        }
        members
    }

    /// Waits until the session has `count` reports of the requested type in all. Skips the check if the accepted
    /// interval is more than 10 s.
    pub async fn await_events(&self, session: &Session, count: usize) -> Verdict {
        let interval = session.periodic().map(|info| info.interval()).unwrap_or_default();
        if interval > Duration::from_secs(10) {
            return Err(skip(format!("the GMLC has accepted only a report every {interval:?}")));
        }
        let wait = self.args.wait + interval;
        let has_come = || self.reports(session).iter().filter(|it| session.is_event(it)).count() >= count;
        must(
            self.listener()?.wait_until(wait, has_come).await,
            format!("a {} report", session.kind()),
            format!("none within {wait:?}"),
        )
    }

    /// Expects a periodic session to go on: a report must come too late to have been in flight already.
    pub async fn goes_on(&self, session: &Session) -> Verdict {
        let after = Instant::now() + IN_FLIGHT_GRACE;
        let info = session.periodic();
        let interval = info.as_ref().map(|info| info.interval()).unwrap_or_default();
        let wait = IN_FLIGHT_GRACE + interval.min(MAX_RUN_TIME) + self.args.wait;
        let has_come = || self.reports(session).iter().any(|it| session.is_event(it) && it.arrived > after);
        if self.listener()?.wait_until(wait, has_come).await {
            return Ok(());
        }
        let count = self.reports(session).iter().filter(|it| session.is_event(it)).count();
        if info.is_some_and(|it| !it.reporting_infinite_ind && count >= it.reporting_amount.get() as usize) {
            return Err(skip(format!("the GMLC has accepted only {count} report(s)")));
        }
        Err(expect::fail("the session to go on", format!("no more reports within {wait:?}")))
    }

    /// Waits until a periodic session has ended for `ue_count` UEs or its time is up, and then for late reports. If the
    /// session is endless or longer than [`MAX_RUN_TIME`], it waits only for the first report.
    pub async fn run_to_end(&self, session: &Session, ue_count: Option<u32>) -> Verdict {
        self.await_events(session, 1).await?;
        let Some(info) = session.periodic().filter(|it| !it.reporting_infinite_ind) else { return Ok(()) };
        let length = info.interval() * info.reporting_amount.get();
        let have_ended = || {
            let reports = self.reports_by_ue(session);
            let ended = reports.values().filter(|it| it.iter().any(|report| report.termination_cause.is_some()));
            ue_count.is_some_and(|count| ended.count() >= count as usize)
        };
        if length <= MAX_RUN_TIME {
            self.listener()?.wait_until(length + self.args.wait / 2, have_ended).await;
            self.wait_for_late_reports(session).await;
            session.ran_to_end.set(true);
        }
        Ok(())
    }

    /// Sleeps for longer than one interval, so that a session that wrongly goes on sends a report for the audits.
    pub async fn wait_for_late_reports(&self, session: &Session) {
        let interval = session.periodic().map(|info| info.interval()).unwrap_or_default();
        tokio::time::sleep(interval.min(MAX_RUN_TIME / 3) + Duration::from_millis(1500)).await;
    }

    /// The `CancelLocData` for the session.
    pub fn cancellation_of(&self, session: &Session) -> Value {
        let InputData { supi, gpsi, ext_group_id, int_group_id, .. } = &session.request;
        // If neither the request nor the response has a reference, a report may have one.
        let reference = session.reference().or_else(|| self.reports(session).pop().map(|it| it.data.ldr_reference));
        let mut data = json!({ "hgmlcCallBackUri": self.callback(&session.name), "ldrReference": reference, "externalClientType": null });
        data["supi"] = json!(supi);
        data["gpsi"] = json!(gpsi);
        if supi.is_none() {
            data["extGroupId"] = json!(ext_group_id);
            data["intGroupId"] = json!(int_group_id);
        }
        self.input(data)
    }

    pub async fn cancel(&self, session: &Session) -> Exchange {
        let exchange = self.client.send(Request::new::<CancelLocation>(self.cancellation_of(session))).await;
        if expect::has_status(&exchange, 204) && session.cancelled.get().is_none() {
            session.cancelled.set(Some(Instant::now()));
        }
        exchange
    }

    /// Cancels a session that a probe has finished with, to spare the GMLC its reports. Other checks judge
    /// cancellations, and [`Checker::clean_up`] tries again if this one fails.
    pub async fn release(&self, session: &Session) {
        let _ = self.cancel(session).await;
    }

    /// Cancels every session that is neither rejected nor cancelled. A 403 is fine too: the session has already ended.
    pub async fn clean_up(&self) {
        let sessions = self.sessions.take();
        let running = sessions.iter().filter(|it| !it.is_rejected() && it.cancelled.get().is_none());
        let end = async |session: &Session| {
            let exchange = self.cancel(session).await;
            if !expect::has_status(&exchange, 204) && !expect::has_status(&exchange, 403) {
                let reference = session.reference().map_or("not known".to_owned(), |it| it.to_string());
                print_stderr!("warning: {} could not be cancelled. Its ldrReference is {reference}", session.label);
            }
        };
        futures_util::future::join_all(running.map(|session| end(session))).await;
    }
}
