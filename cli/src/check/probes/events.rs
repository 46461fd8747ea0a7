//! Sessions that wait for an event. The checker cannot move the UE, so it asks for events that hold at once, such as
//! being inside an area around the UE, and for events that cannot occur, such as entering a distant area.

use std::rc::Rc;
use std::time::Duration;

use ngmlc_api::types::*;
use serde_json::{Value, json};

use crate::check::Checker;
use crate::check::audit::{MAX_UE_MOVEMENT, radius};
use crate::check::clauses::{INPUT_DATA, PROVIDE_LOCATION};
use crate::check::client::Exchange;
use crate::check::expect::{
    has_bare_status, must, pass_only_if, should, skip, skip_if_declined, skip_if_unable, worst,
};
use crate::check::results::{Checks, Finding, Verdict};
use crate::check::session::Session;

/// How long to watch for an event that must not occur. It is also the requested duration and maximum interval.
const EVENT_WINDOW_SECS: u64 = 5;
/// How long to watch a session with a duration, so that the audits see it if it goes on beyond that.
const OVERRUN_WATCH_TIME: Duration = Duration::from_secs(EVENT_WINDOW_SECS + 6);

/// The JSON members that request an event for this circle. The members of `timing` go into `areaEventInfo`.
fn area_event(kind: &str, circle: &GeographicArea, timing: Value) -> Value {
    let mut info = json!(AreaEventInfoExt::from_iter([circle.clone()]));
    // The API demands a list of network areas even where a geographic area overrides it. This tracking area is in the
    // test PLMN 001-01.
    info["areaDefinition"][0]["tai"] = json!({ "plmnId": { "mcc": "001", "mnc": "01" }, "tac": "fffffd" });
    info["samplingInterval"] = 1.into();
    for (name, value) in timing.as_object().into_iter().flatten() {
        info[name] = value.clone();
    }
    json!({ "ldrType": kind, "areaEventInfo": info })
}

/// Skips the check if the GMLC rejects the event, as it may for an area in which it has no cells. A 500 without a cause
/// is a warning: no positioning has been attempted yet, so it cannot mean that positioning failed.
fn skip_if_cannot_monitor(exchange: &Exchange) -> Verdict {
    should(must(!has_bare_status(exchange, 500), "200, or a refusal with a cause", "a bare 500"))?;
    skip_if_unable(exchange)
}

impl Checker<'_> {
    async fn expect_event(&self, label: &'static str, members: Value) -> Verdict {
        let session = self.open(label, members, skip_if_declined).await?;
        self.await_events(&session, 1).await
    }

    /// Watches a session in which no event must occur. Skips the check if the session does not last that long.
    async fn expect_no_event(&self, label: &'static str, members: Value) -> Result<Rc<Session>, Finding> {
        let session = self.open(label, members, skip_if_cannot_monitor).await?;
        tokio::time::sleep(Duration::from_secs(EVENT_WINDOW_SECS)).await;
        let reports = self.reports(&session);
        let has_fired = reports.iter().any(|it| session.is_event(it) && it.failure_cause.is_none());
        must(!has_fired, "no event", format!("a {} report", session.kind()))?;
        if reports.iter().any(|it| it.termination_cause.is_some() || it.failure_cause.is_some()) {
            return Err(skip("the GMLC has ended the session, or reported a failure"));
        }
        Ok(session)
    }

    pub async fn availability(&self) -> Checks {
        let mut checks = Checks::default();
        let verdict = self.expect_event("the UE_AVAILABLE session", json!({ "ldrType": "UE_AVAILABLE" })).await;
        checks.add(PROVIDE_LOCATION, "reports that the UE is available", verdict);
        checks
    }

    pub async fn maximum_interval(&self) -> Checks {
        let reported = async {
            let info = json!({ "linearDistance": 10_000, "occurrenceInfo": "MULTIPLE_TIME_EVENT", "maximumInterval": EVENT_WINDOW_SECS });
            let members = json!({ "ldrType": "MOTION", "motionEventInfo": info });
            let session = self.open("the session with a maximum interval", members, skip_if_cannot_monitor).await?;
            let wanted = EventNotifyDataType::MaximumIntervalExpirationEvent;
            let has_come = || self.reports(&session).iter().any(|it| it.event_notify_data_type == wanted);
            let wait = Duration::from_secs(EVENT_WINDOW_SECS) + self.args.wait;
            should(must(self.listener()?.wait_until(wait, has_come).await, &wanted, format!("none within {wait:?}")))
        };
        let mut checks = Checks::default();
        checks.add("29.515 6.1.5.3.6", "reports when the maximum interval has passed", reported.await);
        checks
    }

    /// Two circles: one around the first fix, and one 9° of latitude (about 1000 km) from it.
    fn circles(&self) -> Result<[GeographicArea; 2], Finding> {
        let found = self.first_fix.get().and_then(|fix| fix.location_estimate.as_ref());
        let (shape, here) =
            found.and_then(|it| Some((it, it.centre()?))).ok_or_else(|| skip("the UE's location is not known"))?;
        let far =
            GeographicalCoordinates::new(here.lon, Latitude::clamped(here.lat.get() - 9f64.copysign(here.lat.get())));
        let radius = Uncertainty::clamped(radius(shape).unwrap_or_default() + MAX_UE_MOVEMENT);
        Ok([here, far].map(|centre| PointUncertaintyCircle::new(centre, radius).into()))
    }

    /// Asks for the event of being inside an area with this `reportingLocationReq`, and returns whether the first
    /// report of it has a location.
    async fn reports_location(&self, label: &'static str, is_wanted: bool) -> Result<bool, Finding> {
        let [here, _] = self.circles()?;
        // The one report of a one-time event also ends the session. Without a location, it could not be told from a
        // report that only does that.
        let info = json!({ "occurrenceInfo": "MULTIPLE_TIME_EVENT", "reportingLocationReq": is_wanted });
        let session = &self.open(label, area_event("BEING_INSIDE_AREA", &here, info), skip_if_cannot_monitor).await?;
        let reported = self.await_events(session, 1).await;
        self.release(session).await;
        reported?;
        let reports = self.reports(session);
        let event = reports.iter().find(|it| session.is_event(it) && it.failure_cause.is_none());
        event.map(|it| it.has_location()).ok_or_else(|| skip("the GMLC has reported only a failure"))
    }

    pub async fn location_in_events(&self) -> Checks {
        let (with, without) = tokio::join!(
            self.reports_location("the area session with locations", true),
            self.reports_location("the area session without locations", false),
        );
        let mut checks = Checks::default();
        let with = with.and_then(|has_location| must(has_location, "a location", "an event without one"));
        checks.add(INPUT_DATA, "reports an event with a location if reportingLocationReq is true", with);
        // Only a warning: the consumer does not need the location, but nothing forbids the GMLC to send it.
        let without = without.and_then(|has_location| should(must(!has_location, "no location", "one")));
        checks.add(INPUT_DATA, "reports an event without a location if reportingLocationReq is false", without);
        checks
    }

    pub async fn area_events(&self) -> Checks {
        let circles = self.circles();
        let here = || circles.clone().map(|[here, _]| here);
        let far = || circles.clone().map(|[_, far]| far);
        let once = || json!({ "occurrenceInfo": "ONE_TIME_EVENT" });
        let repeatedly = json!({ "occurrenceInfo": "MULTIPLE_TIME_EVENT", "minimumInterval": 3, "reportingDuration": EVENT_WINDOW_SECS });
        let motion =
            json!({ "ldrType": "MOTION", "motionEventInfo": { "linearDistance": 10_000, "samplingInterval": 1 } });
        let (inside, again, leaving, elsewhere, entering, moving) = tokio::join!(
            async {
                self.expect_event("the one-time area session", area_event("BEING_INSIDE_AREA", &here()?, once())).await
            },
            async {
                let members = area_event("BEING_INSIDE_AREA", &here()?, repeatedly);
                self.expect_event("the area session with a duration", members).await?;
                tokio::time::sleep(OVERRUN_WATCH_TIME).await;
                Ok(())
            },
            async {
                self.expect_no_event("the session for leaving", area_event("LEAVING_FROM_AREA", &here()?, once())).await
            },
            async {
                self.expect_no_event("the session for a far area", area_event("BEING_INSIDE_AREA", &far()?, once()))
                    .await
            },
            async {
                self.expect_no_event("the session for entering", area_event("ENTERING_INTO_AREA", &far()?, once()))
                    .await
            },
            self.expect_no_event("the motion session", motion),
        );
        let inside = worst([inside, again]);
        // Silence shows something only if the GMLC has reported another event, or has activated this session.
        let [leaving, elsewhere, entering, moving] = [leaving, elsewhere, entering, moving].map(|watched| -> Verdict {
            let session = watched?;
            let is_monitoring = inside.is_ok() || !self.reports(&session).is_empty();
            pass_only_if(is_monitoring, "the GMLC has reported no event that did occur either", Ok(()))
        });
        let mut checks = Checks::default();
        checks.add(PROVIDE_LOCATION, "reports that the UE is inside an area around it", inside);
        checks.add(PROVIDE_LOCATION, "does not report that it has left that area", leaving);
        checks.add(PROVIDE_LOCATION, "does not report it inside or entering a far area", worst([elsewhere, entering]));
        checks.add(PROVIDE_LOCATION, "does not report that it has moved 10 km", moving);
        checks
    }
}
