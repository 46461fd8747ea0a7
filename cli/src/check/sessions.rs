//! The checks that involve notifications.

use std::time::Duration;

use ngmlc_api::Cause;
use ngmlc_api::plumbing::{
    CancelLocation, EventNotify, LocationUpdate, LocationUpdateSubscribe, Operation, ProvideLocation,
};
use ngmlc_api::types::*;
use ngmlc_client::headers::{Callback, SbiHeader};
use serde_json::{Value, json};

use super::Checker;
use super::callbacks::Notification;
use super::expect::{self, fail, must, should};
use super::probe::{Exchange, Request};
use super::report::{Finding, Verdict};

const EVENT_NOTIFY: &str = "29.515 5.2.2.5.2";
const AMOUNT: usize = 2;
/// Longer than the reporting interval of one second, with room for a slow GMLC.
const SILENCE: Duration = Duration::from_millis(2500);

pub(super) fn reference() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}

fn periodic(amount: usize) -> Value {
    json!({ "ldrType": "PERIODIC", "periodicEventInfo": { "reportingAmount": amount, "reportingInterval": 1 } })
}

fn is_periodic(report: &EventNotifyData) -> bool {
    report.event_notify_data_type == EventNotifyDataType::Periodic
}

/// For a check that depends on one that did not pass.
fn needs<T>(earlier: &Result<T, Finding>, why: &str) -> Verdict {
    match earlier {
        Ok(_) => Ok(()),
        Err(Finding::Skip(why)) => Err(Finding::Skip(why.clone())),
        Err(_) => Err(Finding::Skip(why.to_owned())),
    }
}

/// A session that the GMLC accepted.
struct Session {
    /// The end of its callback URI.
    name: String,
    reference: String,
}

impl Checker<'_> {
    pub(super) fn callback(&self, name: &str) -> String {
        // With no listener, the URI is for requests that should be refused. The `.invalid` domain never resolves.
        format!("{}/{name}", self.callbacks.as_ref().map_or("http://callback.invalid", |it| &it.root))
    }

    pub(super) fn cancellation_of(&self, uri: &str, reference: &str) -> Value {
        json!({ "supi": self.args.supi, "hgmlcCallBackUri": uri, "ldrReference": reference })
    }

    /// Sends a request with a callback and a reference, and notes the session unless it is refused.
    pub(super) async fn open_session(&mut self, mut members: Value) -> (Exchange, String) {
        let reference = reference();
        (members["eventNotificationUri"], members["ldrReference"]) =
            (self.callback(&reference).into(), reference.as_str().into());
        self.open.push(self.cancellation_of(&self.callback(&reference), &reference));
        let exchange = self.probe.send(Request::new::<ProvideLocation>(self.input(members))).await;
        if exchange.as_ref().is_ok_and(|answer| !answer.status.is_success()) {
            self.open.pop();
        }
        (exchange, reference)
    }

    async fn start_periodic(&mut self, amount: usize) -> Result<Session, Finding> {
        self.callbacks.as_ref().map_err(|why| Finding::Skip(why.clone()))?;
        let (exchange, name) = self.open_session(periodic(amount)).await;
        let reference =
            expect::success::<LocationDataExt>(&exchange)?.base.ldr_reference.map_or(name.clone(), |it| it.to_string());
        // The reference that the GMLC tells is the one that cancels.
        self.open
            .last_mut()
            .into_iter()
            .for_each(|cancellation| cancellation["ldrReference"] = reference.as_str().into());
        Ok(Session { name, reference })
    }

    async fn notification(&mut self, name: &str, wait: Duration) -> Option<Notification> {
        self.callbacks.as_mut().ok()?.next(name, wait).await
    }

    /// The reports that come until one is `enough`, or none comes within `wait`; and the last one's callback header.
    async fn reports(
        &mut self,
        session: &Session,
        wait: Duration,
        enough: impl Fn(&[EventNotifyData]) -> bool,
    ) -> Result<(Vec<EventNotifyData>, String), Finding> {
        let (mut reports, mut header) = (Vec::new(), "none".to_owned());
        // A GMLC that never stops must not keep the check going.
        while !enough(&reports)
            && reports.len() < 20
            && let Some(notification) = self.notification(&session.name, wait).await
        {
            reports.extend(notification.message::<EventNotifyDataExt>()?);
            header = Callback::read(&notification.head.headers)
                .ok()
                .flatten()
                .map_or("none".to_owned(), |it| it.name().to_owned());
        }
        Ok((reports, header))
    }

    pub(super) async fn periodic_session(&mut self) {
        let session = self.start_periodic(AMOUNT).await;
        self.report.add(
            "29.515 5.2.2.2.2",
            "accepts a periodic request",
            session.as_ref().map(drop).map_err(Clone::clone),
        );
        let Ok(session) = session else {
            return self.report.add(EVENT_NOTIFY, "its notifications", needs(&session, "no session was accepted"));
        };
        let ended = |reports: &[EventNotifyData]| {
            reports.iter().any(|it| it.termination_cause.is_some())
                || reports.iter().filter(|it| is_periodic(it)).count() > AMOUNT
        };
        let received = self.reports(&session, self.args.wait, ended).await;
        let received = received.and_then(|it| {
            must(!it.0.is_empty(), "a notification", format!("none within {:?}", self.args.wait)).map(|()| it)
        });
        self.report.add(
            "29.515 6.1.4.2",
            "sends valid notifications",
            received.as_ref().map(drop).map_err(Clone::clone),
        );
        let Ok((reports, header)) = received else {
            return self.report.add(EVENT_NOTIFY, "their content", needs(&received, "no valid notification came"));
        };

        let stray = reports.iter().find(|it| it.ldr_reference.as_str() != session.reference);
        self.report.add(
            EVENT_NOTIFY,
            "gives each report the session's ldrReference",
            stray.map_or(Ok(()), |it| Err(fail(&session.reference, &it.ldr_reference))),
        );
        let theirs = reports.iter().all(|it| it.supi.as_ref().is_none_or(|supi| *supi == self.args.supi));
        self.report.add(EVENT_NOTIFY, "reports on the UE that was asked for", must(theirs, "its SUPI", "another"));
        let first = &reports[0].event_notify_data_type;
        self.report.add(
            EVENT_NOTIFY,
            "confirms the activation first",
            should(must(*first == EventNotifyDataType::ActivationOfDeferredLocation, "an activation", first)),
        );
        let count = reports.iter().filter(|it| is_periodic(it)).count();
        self.report.add(EVENT_NOTIFY, "sends as many reports as were asked for", must(count == AMOUNT, AMOUNT, count));
        let terminated = reports.last().is_some_and(|it| it.termination_cause.is_some());
        self.report.add(
            "29.515 6.1.5.2.6",
            "ends with a terminationCause",
            must(terminated, "a terminationCause", "none"),
        );
        let wanted = EventNotify::INFO.callback.unwrap_or_default();
        self.report.add(
            "29.500 5.2.3.2.3",
            "marks notifications with 3gpp-Sbi-Callback",
            should(must(header == wanted, wanted, &header)),
        );
    }

    pub(super) async fn cancellation(&mut self) {
        let session = self.start_periodic(60).await;
        let Ok(session) = session else {
            return self.report.add("29.515 5.2.2.4", "cancels a session", needs(&session, "no session was accepted"));
        };
        // Whether these reports are sound has been checked already.
        let _ = self.reports(&session, self.args.wait, |reports| !reports.is_empty()).await;
        let cancellation = self.cancellation_of(&self.callback(&session.name), &session.reference);
        let verdict =
            expect::status(&self.probe.send(Request::new::<CancelLocation>(&cancellation)).await, 204).map(drop);
        self.report.add("29.515 5.2.2.4", "cancels a session", verdict.clone());

        let silent = async {
            needs(&verdict, "the cancellation failed")?;
            // What was on its way when the cancellation came does not count.
            let _ = tokio::time::timeout(Duration::from_millis(500), self.reports(&session, SILENCE, |_| false)).await;
            let (late, _) = self.reports(&session, SILENCE, |reports| reports.iter().any(is_periodic)).await?;
            must(!late.iter().any(is_periodic), "no more reports", "a periodic one")
        };
        let silent = silent.await;
        self.report.add("29.515 5.2.2.4", "stops reporting when cancelled", silent);
    }

    pub(super) async fn location_update(&mut self, fix: &LocationDataExt) {
        let subscribed = async {
            self.callbacks.as_ref().map_err(|why| Finding::Skip(why.clone()))?;
            let instance =
                self.args.call.nf.instance_id.as_ref().map_or(uuid::Uuid::new_v4().to_string(), ToString::to_string);
            let request =
                json!({ "nfInstanceId": instance, "notifURI": self.callback("updates"), "supi": self.args.supi });
            let exchange = self.probe.send(Request::new::<LocationUpdateSubscribe>(request)).await;
            expect::implemented(&exchange).and_then(|()| expect::status(&exchange, 204).map(drop))
        };
        let subscribed = subscribed.await;
        self.report.add("29.515 5.2.2.7", "takes a subscription to location updates", subscribed.clone());

        // Only the UE's true location is ever sent, since the GMLC may pass it on to others.
        let Some(estimate) = fix.location_estimate.clone() else {
            return self.report.add(
                "29.515 5.2.2.3",
                "takes a location update",
                Err(Finding::Skip("the UE's location is not known".to_owned())),
            );
        };
        let fulfilled = AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled;
        let update = LocUpdateData::new(
            LocationRequestType::MoLr,
            estimate.clone(),
            AgeOfLocationEstimate::MIN,
            fulfilled,
            LcsQosClass::BestEffort,
        );
        let exchange =
            self.probe.send(Request::new::<LocationUpdate>(json!(update.supi(self.args.supi.clone())))).await;
        let taken = expect::status(&exchange, 204).map(drop);
        let reasons = [
            Cause::UnrequestedByUe,
            Cause::UnknownExternalClientOrAf,
            Cause::UnreachableExternalClientOrAf,
            Cause::Unspecified,
        ];
        let verdict =
            if expect::has_status(&exchange, 403) { expect::refusal(&exchange, &reasons, &[]) } else { taken.clone() };
        self.report.add("29.515 5.2.2.3", "takes a location update, or says why not", verdict);

        let relayed = async {
            needs(&subscribed, "the subscription failed").and(needs(&taken, "the update was not taken"))?;
            // Clause 5.2.2.6.1 lets a GMLC use a configured URI in place of the subscribed one.
            let missing = Finding::Warn(format!("expected a notification, received none within {:?}", self.args.wait));
            let update: LocUpdateNotification =
                self.notification("updates", self.args.wait).await.ok_or(missing)?.message()?;
            should(must(update.location_estimate == estimate, "the location that was sent", "another"))
        };
        let relayed = relayed.await;
        self.report.add("29.515 5.2.2.6", "relays the update to the subscriber", relayed);
    }

    /// Cancels every session that was not refused. Those that have ended answer 403, which is as good.
    pub(super) async fn clean_up(&mut self) {
        for cancellation in std::mem::take(&mut self.open) {
            let exchange = self.probe.send(Request::new::<CancelLocation>(&cancellation)).await;
            if !expect::has_status(&exchange, 204) && !expect::has_status(&exchange, 403) {
                tell!("warning: the session with ldrReference {} could not be cancelled", cancellation["ldrReference"]);
            }
        }
    }
}
