//! Periodic sessions: one that runs to its end, one that is cancelled, two whose references the GMLC allocates, and
//! one that is requested as a home GMLC would.

use ngmlc_api::Cause::LocationSessionUnknown;
use ngmlc_api::plumbing::CancelLocation;
use serde_json::{Value, json};

use crate::check::Checker;
use crate::check::clauses::{CANCEL_LOCATION, LOCATION_DATA, PROVIDE_LOCATION};
use crate::check::client::{Exchange, Request};
use crate::check::expect::{self, fail, must, needs, should, skip, skip_if_declined, verdict};
use crate::check::results::{Checks, Verdict};
use crate::check::session::{NO_SESSION, random_id};

/// The JSON members that request `amount` reports, one every `seconds`.
pub fn periodic_event(seconds: u32, amount: u32) -> Value {
    json!({ "ldrType": "PERIODIC", "periodicEventInfo": { "reportingAmount": amount, "reportingInterval": seconds } })
}

/// Skips the check if the GMLC declines a request without `eventNotificationUri`. One that never acts as a visited GMLC
/// may take that member to be missing.
fn skip_if_not_visited_gmlc(exchange: &Exchange) -> Verdict {
    let response = expect::any_response(exchange)?;
    if response.status == 400 {
        return Err(skip(format!(
            "the GMLC wants an eventNotificationUri, and answers {}",
            expect::describe(response)
        )));
    }
    skip_if_declined(exchange)
}

impl Checker<'_> {
    pub async fn periodic(&self) -> Checks {
        let mut checks = Checks::default();
        let mut members = periodic_event(2, 4);
        // Shapes and QoS apply to each report as they would to an immediate response. Request both, so that the audits
        // can compare the reports with them.
        members["supportedGADShapes"] =
            json!(self.first_fix.get().and_then(|fix| Some([fix.location_estimate.as_ref()?.shape(), "POINT"])));
        members["locationQoS"] = json!({ "lcsQosClass": "BEST_EFFORT", "hAccuracy": 1 });
        let session = self.open("the periodic session", members, skip_if_declined).await;
        checks.add(PROVIDE_LOCATION, "accepts a periodic request", verdict(&session));
        let reported = async { self.run_to_end(needs(&session, NO_SESSION)?, Some(1)).await };
        checks.add("29.515 5.2.2.5.2", "sends periodic reports", reported.await);
        checks
    }

    pub async fn cancellation(&self) -> Checks {
        let mut checks = Checks::default();
        let opened = self.open("the cancelled session", periodic_event(1, 60), skip_if_declined).await;
        let session = needs(&opened, NO_SESSION);
        let survives = async {
            let session = session.clone()?;
            needs(&self.await_events(session, 1).await, "no report came")?;
            let mut another = self.cancellation_of(session);
            another["ldrReference"] = random_id().into();
            let exchange = self.client.send(Request::new::<CancelLocation>(another)).await;
            expect::rejection(&exchange, &[LocationSessionUnknown], &[])?;
            self.goes_on(session).await
        };
        checks.add(CANCEL_LOCATION, "keeps a session when another reference is cancelled", survives.await);

        let cancelled = async { expect::status(&self.cancel(session.clone()?).await, 204).map(drop) }.await;
        checks.add(CANCEL_LOCATION, "cancels a session", cancelled.clone());
        let forgotten = async {
            let session = needs(&cancelled, "the cancellation failed").and(session.clone())?;
            self.wait_for_late_reports(session).await;
            expect::rejection(&self.cancel(session).await, &[LocationSessionUnknown], &[])
        };
        checks.add(CANCEL_LOCATION, "knows a cancelled session no more", forgotten.await);
        checks
    }

    pub async fn home_gmlc_callback(&self) -> Checks {
        let mut checks = Checks::default();
        let mut members = periodic_event(1, 60);
        members["eventNotificationUri"] = Value::Null;
        let opened = self.open("the session with only hgmlcCallBackUri", members, skip_if_not_visited_gmlc).await;
        // Only a warning: a GMLC that takes itself for the home GMLC may report to a URI that it is provisioned with.
        let reported = match &opened {
            Ok(session) => should(self.await_events(session, 1).await),
            Err(finding) => Err(finding.clone()),
        };
        checks.add("29.515 5.2.2.5.2", "reports to hgmlcCallBackUri if that is the only URI", reported);
        let cancelled = async { expect::status(&self.cancel(needs(&opened, NO_SESSION)?).await, 204).map(drop) };
        checks.add(CANCEL_LOCATION, "cancels a session that has only hgmlcCallBackUri", cancelled.await);
        checks
    }

    pub async fn allocated_references(&self) -> Checks {
        let mut checks = Checks::default();
        let mut members = periodic_event(1, 60);
        members["ldrReference"] = Value::Null;
        let label = "a session with the GMLC's reference";
        let allocated = async {
            let first = self.open(label, members.clone(), skip_if_declined).await?;
            let second = self.open(label, members.clone(), skip_if_declined).await?;
            let reference = first.reference().ok_or_else(|| fail("an ldrReference in the answer", "none"))?;
            must(
                second.reference().is_some_and(|it| it != reference),
                "another for a second session",
                "the same, or none",
            )?;
            Ok([first, second])
        };
        let allocated = allocated.await;
        checks.add(LOCATION_DATA, "allocates an ldrReference", verdict(&allocated));
        let cancelled = async {
            let [first, second] = needs(&allocated, "none was allocated")?;
            self.await_events(first, 1).await?;
            expect::status(&self.cancel(first).await, 204)?;
            self.wait_for_late_reports(first).await;
            // The second session must have survived the cancellation of the first.
            expect::status(&self.cancel(second).await, 204).map(drop)
        };
        checks.add(CANCEL_LOCATION, "reports and cancels under the allocated reference", cancelled.await);
        checks
    }
}
