//! Requests with a `scheduledLocTime`, before which the UE must not be located.
//!
//! The GMLC keeps to that time by its own clock. So only its own timestamp can fail it, and a location that merely
//! arrives early by our clock is a warning.

use std::time::{Duration, SystemTime};

use ngmlc_api::types::DateTime;
use serde_json::json;

use super::immediate::expect_location;
use super::periodic::periodic_event;
use crate::check::Checker;
use crate::check::audit::MAX_CLOCK_SKEW;
use crate::check::clauses::INPUT_DATA;
use crate::check::expect::{must, should, skip, skip_if_unable};
use crate::check::results::{Checks, Finding, Verdict};

/// How far ahead the location is scheduled. The SCP of Open5GS waits 11 s for a response.
const LEAD_TIME: Duration = Duration::from_secs(5);
/// How early a location may be. Timestamps may be in whole seconds, and measuring takes time.
const MAX_EARLINESS: Duration = Duration::from_secs(2);

/// A time that is [`LEAD_TIME`] away.
struct Schedule {
    /// By the GMLC's clock, as the request states it.
    requested: DateTime,
    /// By our clock.
    due: SystemTime,
    /// How much later than `due` it may be reached, if the GMLC's clock is behind ours.
    lag: Duration,
}

impl Schedule {
    /// Judges a location by its timestamp, if it has one, and by the time of its arrival.
    fn is_kept(&self, timestamp: Option<&DateTime>, arrived: SystemTime) -> Verdict {
        let is_on_time = |time: SystemTime, due: SystemTime, what: &str| {
            let early = due.duration_since(time).unwrap_or_default();
            let received = format!("one that {what} {:.0} s earlier", early.as_secs_f64());
            must(early <= MAX_EARLINESS, "a location of the scheduled time", received)
        };
        if let Some(timestamp) = timestamp {
            is_on_time(timestamp.to_system_time(), self.requested.to_system_time(), "is dated")?;
        }
        should(is_on_time(arrived, self.due, "came"))
    }
}

impl Checker<'_> {
    /// Estimates the GMLC's clock from the timestamp of the first fix. A timestamp ahead of our clock moves the time
    /// forward, so that it is in the GMLC's future too. One behind our clock may just be old, and only lengthens
    /// the wait.
    fn schedule(&self) -> Result<Schedule, Finding> {
        let stamped = self.first_fix.get().and_then(|fix| fix.timestamp_of_location_estimate.as_ref());
        let received = self.client.log().first().map(|it| it.time);
        let max_skew = Duration::from_secs_f64(MAX_CLOCK_SKEW);
        let excess = |a: SystemTime, b: SystemTime| a.duration_since(b).unwrap_or_default().min(max_skew);
        let (ahead, lag) = match stamped.map(DateTime::to_system_time).zip(received) {
            Some((theirs, ours)) => (excess(theirs, ours), excess(ours, theirs)),
            None => (Duration::ZERO, Duration::ZERO),
        };
        let due = SystemTime::now() + LEAD_TIME;
        Ok(Schedule { requested: DateTime::try_from(due + ahead).map_err(skip)?, due, lag })
    }

    async fn locates_on_schedule(&self) -> Verdict {
        let schedule = self.schedule()?;
        let mut request = self.location_request(json!({ "scheduledLocTime": schedule.requested }));
        request.is_held = true;
        let exchange = self.client.send(request).await;
        let arrived = SystemTime::now();
        if exchange.is_err() && self.args.call.nf.timeout <= LEAD_TIME + schedule.lag {
            return Err(skip("the scheduled time is beyond --timeout"));
        }
        skip_if_unable(&exchange)?;
        schedule.is_kept(expect_location(&exchange)?.timestamp_of_location_estimate.as_ref(), arrived)
    }

    async fn reports_on_schedule(&self) -> Verdict {
        let schedule = self.schedule()?;
        let mut members = periodic_event(1, 1);
        members["scheduledLocTime"] = json!(schedule.requested);
        let session = self.open("the scheduled session", members, skip_if_unable).await?;
        let has_come = || self.reports(&session).iter().any(|it| session.is_event(it));
        self.listener()?.wait_until(LEAD_TIME + schedule.lag, has_come).await;
        self.await_events(&session, 1).await?;
        let reports = self.reports(&session);
        let first = reports.iter().find(|it| session.is_event(it) && it.has_location());
        let first = first.ok_or_else(|| skip("no report had a location"))?;
        // Only a warning: TS 29.515 does not say which report of a session the time is for.
        should(schedule.is_kept(first.timestamp_of_location_estimate.as_ref(), first.time))
    }

    pub async fn scheduled_times(&self) -> Checks {
        let (immediate, periodic) = tokio::join!(self.locates_on_schedule(), self.reports_on_schedule());
        let mut checks = Checks::default();
        checks.add(INPUT_DATA, "locates the UE at the scheduled time", immediate);
        checks.add(INPUT_DATA, "begins periodic reports at the scheduled time", periodic);
        checks
    }
}
