//! Sessions that wait for something to happen: one that does, and one that does not.

use std::time::Duration;

use ngmlc_api::types::*;
use serde_json::{Value, json};

use crate::check::Checker;
use crate::check::audit::{MARGIN, radius};
use crate::check::clauses::PROVIDE_LOCATION;
use crate::check::expect::{has_bare_status, must, not_declined, not_refused, should, skip, worst};
use crate::check::probe::Exchange;
use crate::check::report::{Checks, Finding, Verdict};

const DURATION: u64 = 5;
/// Long enough to see a session go on past its duration.
const WATCH: Duration = Duration::from_secs(DURATION + 6);

fn event(kind: &str, circle: &GeographicArea, timing: Value) -> Value {
    let mut info = json!(AreaEventInfoExt::from_iter([circle.clone()]));
    // The API demands a list of network areas even where it is to be ignored. This is one of the test network's.
    info["areaDefinition"][0]["tai"] = json!({ "plmnId": { "mcc": "001", "mnc": "01" }, "tac": "fffffd" });
    info["samplingInterval"] = 1.into();
    for (name, value) in timing.as_object().into_iter().flatten() {
        info[name] = value.clone();
    }
    json!({ "ldrType": kind, "areaEventInfo": info })
}

/// A GMLC may refuse an area in which it has no cells. Nothing has been positioned yet, so a bare 500 is a breakdown.
fn not_unwatchable(exchange: &Exchange) -> Verdict {
    should(must(!has_bare_status(exchange, 500), "200, or a refusal with a cause", "a bare 500"))?;
    not_refused(exchange)
}

impl Checker<'_> {
    async fn happens(&self, label: &'static str, members: Value) -> Verdict {
        let session = self.open(label, members, not_declined).await?;
        self.await_events(&session, 1).await
    }

    async fn does_not_happen(&self, label: &'static str, members: Value) -> Verdict {
        let session = self.open(label, members, not_unwatchable).await?;
        tokio::time::sleep(Duration::from_secs(DURATION)).await;
        let has_fired = self.reports(&session).iter().any(|it| session.is_event(it) && it.failure_cause.is_none());
        must(!has_fired, "no event", format!("a {} report", session.kind()))
    }

    pub async fn availability(&self) -> Checks {
        let mut checks = Checks::default();
        let verdict = self.happens("the UE_AVAILABLE session", json!({ "ldrType": "UE_AVAILABLE" })).await;
        checks.add(PROVIDE_LOCATION, "reports that the UE is available", verdict);
        checks
    }

    pub async fn maximum_interval(&self) -> Checks {
        let reported = async {
            let info = json!({ "linearDistance": 10_000, "occurrenceInfo": "MULTIPLE_TIME_EVENT", "maximumInterval": DURATION });
            let members = json!({ "ldrType": "MOTION", "motionEventInfo": info });
            let session = self.open("the session with a maximum interval", members, not_unwatchable).await?;
            let wanted = EventNotifyDataType::MaximumIntervalExpirationEvent;
            let has_come = || self.reports(&session).iter().any(|it| it.event_notify_data_type == wanted);
            let wait = Duration::from_secs(DURATION) + self.args.wait;
            should(must(self.listening()?.until(wait, has_come).await, &wanted, format!("none within {wait:?}")))
        };
        let mut checks = Checks::default();
        checks.add("29.515 6.1.5.3.6", "reports when the maximum interval has passed", reported.await);
        checks
    }

    /// Around where the UE was just found, and a thousand kilometres from there.
    fn circles(&self) -> Result<[GeographicArea; 2], Finding> {
        let found = self.fix.get().and_then(|fix| fix.location_estimate.as_ref());
        let (shape, here) =
            found.and_then(|it| Some((it, it.centre()?))).ok_or_else(|| skip("the UE's location is not known"))?;
        let far =
            GeographicalCoordinates::new(here.lon, Latitude::clamped(here.lat.get() - 9f64.copysign(here.lat.get())));
        let radius = Uncertainty::clamped(radius(shape).unwrap_or_default() + MARGIN);
        Ok([here, far].map(|centre| PointUncertaintyCircle::new(centre, radius).into()))
    }

    pub async fn area_events(&self) -> Checks {
        let circles = self.circles();
        let here = || circles.clone().map(|[here, _]| here);
        let far = || circles.clone().map(|[_, far]| far);
        let once = || json!({ "occurrenceInfo": "ONE_TIME_EVENT" });
        let repeatedly =
            json!({ "occurrenceInfo": "MULTIPLE_TIME_EVENT", "minimumInterval": 3, "reportingDuration": DURATION });
        let motion =
            json!({ "ldrType": "MOTION", "motionEventInfo": { "linearDistance": 10_000, "samplingInterval": 1 } });
        let (inside, again, leaving, elsewhere, entering, moving) = tokio::join!(
            async { self.happens("the one-time area session", event("BEING_INSIDE_AREA", &here()?, once())).await },
            async {
                let members = event("BEING_INSIDE_AREA", &here()?, repeatedly);
                self.happens("the area session with a duration", members).await?;
                tokio::time::sleep(WATCH).await;
                Ok(())
            },
            async {
                self.does_not_happen("the session for leaving", event("LEAVING_FROM_AREA", &here()?, once())).await
            },
            async {
                self.does_not_happen("the session for a far area", event("BEING_INSIDE_AREA", &far()?, once())).await
            },
            async {
                self.does_not_happen("the session for entering", event("ENTERING_INTO_AREA", &far()?, once())).await
            },
            self.does_not_happen("the motion session", motion),
        );
        let mut checks = Checks::default();
        checks.add(PROVIDE_LOCATION, "reports that the UE is inside an area around it", worst([inside, again]));
        checks.add(PROVIDE_LOCATION, "does not report that it has left that area", leaving);
        checks.add(PROVIDE_LOCATION, "does not report it inside or entering a far area", worst([elsewhere, entering]));
        checks.add(PROVIDE_LOCATION, "does not report that it has moved 10 km", moving);
        checks
    }
}
