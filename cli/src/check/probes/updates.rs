//! Location updates, and the subscription to them.

use std::time::{Duration, SystemTime};

use ngmlc_api::Cause::*;
use ngmlc_api::plumbing::{LocationUpdate, LocationUpdateSubscribe};
use ngmlc_api::types::*;
use serde_json::json;

use crate::check::Checker;
use crate::check::audit::radius;
use crate::check::client::Request;
use crate::check::expect::{self, fail, must, needs, should, skip};
use crate::check::results::{Checks, Finding, Verdict};

/// The last segment of the subscription's callback URI.
pub const UPDATES_CALLBACK: &str = "updates";

/// Whether two shapes are the same, allowing for the precision that is lost by encoding one for the radio interface.
fn is_same_place(sent: &GeographicArea, relayed: &GeographicArea) -> bool {
    let is_near = sent.centre().zip(relayed.centre()).is_some_and(|(a, b)| a.distance_to(&b) < 4.0);
    sent == relayed || is_near && radius(sent).zip(radius(relayed)).is_none_or(|(a, b)| (a - b).abs() <= 1.0 + a / 10.0)
}

/// Checks that the notification carries what the update said.
fn matches_update(sent: &LocUpdateData, relayed: &LocUpdateNotification) -> Verdict {
    must(is_same_place(&sent.location_estimate, &relayed.location_estimate), "the location that was sent", "another")?;
    let stamp = relayed.timestamp_of_location_estimate.as_ref().map(DateTime::to_system_time);
    let is_past = stamp.is_none_or(|stamp| stamp < SystemTime::now() + Duration::from_secs(60));
    must(is_past, "a timestamp of the past", "one of the future")?;
    let names_the_ue = relayed.supi.is_some() || relayed.gpsi.is_some();
    let sent = json!(sent);
    let relayed = json!(relayed);
    for member in ["locationRequestType", "ageOfLocationEstimate", "accuracyFulfilmentIndicator", "lcsQosClass"] {
        must(
            sent[member] == relayed[member],
            format!("the {member} that was sent, {}", sent[member]),
            &relayed[member],
        )?;
    }
    should(must(names_the_ue, "a SUPI or a GPSI", "neither"))?;
    should(must(!relayed["serviceIdentity"].is_null(), "a serviceIdentity for the lcsServiceType", "none"))
}

impl Checker<'_> {
    /// Sends a request to an optional operation. Returns true for a 204, and false for a 403 with one of these causes.
    async fn try_operation(&self, request: Request, reasons: &[ngmlc_api::Cause]) -> Result<bool, Finding> {
        let exchange = self.client.send(request).await;
        expect::skip_if_unimplemented(&exchange)?;
        if expect::has_status(&exchange, 403) {
            expect::rejection(&exchange, reasons, &[])?;
            return Ok(false);
        }
        expect::status(&exchange, 204)?;
        Ok(true)
    }

    async fn subscribe(&self) -> Result<bool, Finding> {
        self.listener()?;
        let instance =
            self.args.call.nf.instance_id.as_ref().map_or(uuid::Uuid::new_v4().to_string(), ToString::to_string);
        let request =
            json!({ "nfInstanceId": instance, "notifURI": self.callback(UPDATES_CALLBACK), "supi": self.args.supi });
        self.try_operation(Request::new::<LocationUpdateSubscribe>(request), &[UnrequestedByUe, Unspecified]).await
    }

    /// Builds an update from the first fix. The location is never invented, since the GMLC may pass it on to others.
    fn update(&self) -> Result<LocUpdateData, Finding> {
        let estimate = self.first_fix.get().and_then(|fix| fix.location_estimate.clone());
        let update = LocUpdateData::new(
            LocationRequestType::MoLr,
            estimate.ok_or_else(|| skip("the UE's location is not known"))?,
            AgeOfLocationEstimate::clamped(1),
            AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled,
            LcsQosClass::BestEffort,
        );
        Ok(update.supi(self.args.supi.clone()).lcs_service_type(LcsServiceTypeId::clamped(2)))
    }

    pub async fn location_updates(&self) -> Checks {
        let mut checks = Checks::default();
        let subscribed = self.subscribe().await;
        let is_taken = matches!(subscribed, Ok(true));
        let verdict = expect::pass_only_if(is_taken, "the GMLC declines with 403", expect::verdict(&subscribed));
        checks.add("29.515 5.2.2.7", "takes a subscription to location updates", verdict);
        let reasons = [UnrequestedByUe, UnknownExternalClientOrAf, UnreachableExternalClientOrAf, Unspecified];
        let accepted =
            async { self.try_operation(Request::new::<LocationUpdate>(json!(self.update()?)), &reasons).await }.await;
        checks.add("29.515 5.2.2.3", "takes a location update, or says why not", expect::verdict(&accepted));

        let relayed = async {
            if !(*needs(&subscribed, "the subscription failed")? && *needs(&accepted, "the update failed")?) {
                return Err(skip("the GMLC has declined the subscription or the update"));
            }
            if let Some(unknown_ue) = &self.args.unknown_ue {
                // An update for another UE must not be relayed to our subscription. Its response does not matter.
                let _ = self
                    .client
                    .send(Request::new::<LocationUpdate>(json!(self.update()?.supi(unknown_ue.clone()))))
                    .await;
            }
            let callbacks = self.listener()?;
            let has_come =
                callbacks.wait_until(self.args.wait, || !callbacks.sent_to(UPDATES_CALLBACK).is_empty()).await;
            // Only a warning: clause 5.2.2.6.1 lets a GMLC use a configured URI in place of the subscribed one.
            should(must(has_come, "a notification", format!("none within {:?}", self.args.wait)))?;
            tokio::time::sleep(Duration::from_secs(3)).await;
            match &callbacks.sent_to(UPDATES_CALLBACK)[..] {
                [only] => matches_update(&self.update()?, &only.message()?),
                several => Err(fail("one notification", several.len())),
            }
        };
        checks.add("29.515 5.2.2.6", "relays the update to the subscriber", relayed.await);
        checks
    }
}
