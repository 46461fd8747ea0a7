//! Immediate requests for one UE. These probes look at the status and for a location, and the audits judge its content.

use ngmlc_api::Cause;
use ngmlc_api::plumbing::ProvideLocation;
use ngmlc_api::types::{LocationDataExt, SupportedGadShapes};
use serde_json::{Value, json};

use crate::check::Checker;
use crate::check::audit::keeps_to_shapes;
use crate::check::clauses::{INPUT_DATA, PROTOCOL_ERRORS, PROVIDE_LOCATION};
use crate::check::client::{Exchange, Request};
use crate::check::expect::{self, fail, must, pass_only_if, should, skip};
use crate::check::results::{Checks, Finding, Results, Verdict};
use crate::check::session::random_id;

/// In metres: an accuracy that no network reaches.
const IMPOSSIBLE_ACCURACY: f64 = 0.001;
/// In metres: an accuracy that every network reaches.
const EASY_ACCURACY: f64 = 100_000.0;

/// Expects a valid 200 with a geographic, civic or local location.
pub(super) fn expect_location(exchange: &Exchange) -> Result<LocationDataExt, Finding> {
    let fix = expect::success::<LocationDataExt>(exchange)?;
    let has_location =
        fix.location_estimate.is_some() || fix.civic_address.is_some() || fix.local_location_estimate.is_some();
    must(has_location, "a location", "none").map(|()| fix)
}

/// A GPSI that no network has.
pub(super) fn unknown_gpsi() -> String {
    format!("extid-{}@check.invalid", random_id())
}

impl Checker<'_> {
    /// Builds a ProvideLocation for the UE. `changes` is as for [`Checker::input`].
    pub fn location_request(&self, changes: Value) -> Request {
        Request::new::<ProvideLocation>(self.input(changes))
    }

    pub async fn provide_location(&self, changes: Value) -> Exchange {
        self.client.send(self.location_request(changes)).await
    }

    /// Sends the first request, and keeps its location. Returns false if the other checks are pointless, because the
    /// GMLC does not respond or rejects our token.
    pub async fn reachability(&self, results: &mut Results) -> bool {
        let mut checks = Checks::default();
        let exchange = self.provide_location(json!({})).await;
        // If an SCP rejects even this request, nothing can be judged, and the run must not count as a success.
        let response = expect::any_response(&exchange).map_err(|finding| match finding {
            Finding::Skip(why) => fail("an answer", format!("none ({why})")),
            finding => finding,
        });
        checks.add("29.515 6.1.2.1", "answers over HTTP/2", expect::verdict(&response));
        if response.is_ok() {
            let outcome = expect_location(&exchange);
            checks.add(PROVIDE_LOCATION, "locates the UE", expect::verdict(&outcome));
            if let Ok(fix) = outcome {
                self.first_fix.get_or_init(|| fix);
            }
        }
        let obstacle = match response {
            Err(_) => Some("the GMLC does not answer"),
            Ok(response) if response.status == 401 => {
                Some("the GMLC wants an access token that it accepts: give --nrf or --token-file")
            }
            Ok(_) => None,
        };
        if let Some(why) = obstacle {
            checks.add("29.515 5.2.2", "every other check", Err(skip(why)));
        }
        results.add(checks);
        obstacle.is_none()
    }

    pub fn known_gpsi(&self) -> Result<Value, Finding> {
        self.gpsi().map(|gpsi| json!(gpsi)).ok_or_else(|| skip("the UE's GPSI is not known: give --gpsi"))
    }

    pub async fn targets(&self) -> Checks {
        let mut checks = Checks::default();
        let by_gpsi = async {
            expect_location(&self.provide_location(json!({ "supi": null, "gpsi": self.known_gpsi()? })).await).map(drop)
        };
        checks.add(PROVIDE_LOCATION, "locates the UE by its GPSI", by_gpsi.await);
        let exchange = self.provide_location(json!({ "supi": null, "gpsi": unknown_gpsi() })).await;
        let if_located = |verdict: Verdict| {
            pass_only_if(self.first_fix.get().is_some(), "the GMLC has not located a known UE either", verdict)
        };
        checks.add(PROVIDE_LOCATION, "refuses an unknown GPSI", if_located(expect::unknown_target(&exchange)));

        let unknown = self.args.unknown_ue.as_ref().ok_or_else(|| skip("give --unknown-ue"));
        let now = async { expect::unknown_target(&self.provide_location(json!({ "supi": unknown.clone()? })).await) };
        checks.add(PROVIDE_LOCATION, "refuses an unknown UE", if_located(now.await));
        let later = async {
            let members = json!({ "supi": unknown.clone()?, "ldrType": "UE_AVAILABLE" });
            let (exchange, _) = self.request_session("the session for an unknown UE", members).await;
            expect::unknown_session_target(&exchange)
        };
        checks.add(PROVIDE_LOCATION, "refuses a session for an unknown UE", if_located(later.await));
        checks
    }

    pub async fn qualities(&self) -> Checks {
        let mut checks = Checks::default();
        let with = async |class: &str, metres: f64| {
            self.provide_location(json!({ "locationQoS": { "lcsQosClass": class, "hAccuracy": metres } })).await
        };
        let unless_declined = |exchange: Exchange| {
            expect::skip_if_declined(&exchange).and_then(|()| expect_location(&exchange).map(drop))
        };

        checks.add(
            INPUT_DATA,
            "does its best for an accuracy that it cannot reach",
            expect_location(&with("BEST_EFFORT", IMPOSSIBLE_ACCURACY).await).map(drop),
        );
        let exchange = with("BEST_EFFORT", EASY_ACCURACY).await;
        checks.add(INPUT_DATA, "locates the UE to an accuracy that it can reach", expect_location(&exchange).map(drop));
        let assured = unless_declined(with("ASSURED", EASY_ACCURACY).await);
        checks.add(INPUT_DATA, "assures an accuracy that it can reach", assured.clone());
        let exchange = with("ASSURED", IMPOSSIBLE_ACCURACY).await;
        let verdict = expect::any_response(&exchange).and_then(|response| {
            must(
                expect::skip_if_unable(&exchange).is_err(),
                format!("500 {} for {IMPOSSIBLE_ACCURACY} m", Cause::PositioningFailed),
                expect::describe(response),
            )
        });
        let verdict = pass_only_if(assured.is_ok(), "the GMLC has assured no accuracy at all", verdict);
        checks.add(INPUT_DATA, "refuses to assure an accuracy that it cannot reach", verdict);

        let levels = json!({ "lcsQosClass": "MULTIPLE_QOS", "hAccuracy": IMPOSSIBLE_ACCURACY, "minorLocQoses": [{ "hAccuracy": EASY_ACCURACY }] });
        let exchange = self.provide_location(json!({ "locationQoS": levels })).await;
        checks.add(
            "29.515 6.1.7",
            "meets a lesser level of MULTIPLE_QOS",
            expect::skip_if_unable(&exchange).and_then(|()| expect_location(&exchange).map(drop)),
        );

        let fresh = json!({ "locationTypeRequested": "CURRENT_LOCATION", "maximumAgeOfLocationEstimate": 1,
            "velocityRequested": "VELOCITY_IS_REQUESTED", "locationQoS": { "verticalRequested": true } });
        checks.add(
            INPUT_DATA,
            "gives a current location, with velocity and altitude asked for",
            unless_declined(self.provide_location(fresh).await),
        );
        checks
    }

    pub async fn shapes(&self) -> Checks {
        let mut checks = Checks::default();
        let keeps_to = async |names: Vec<SupportedGadShapes>| {
            let exchange = self.provide_location(json!({ "supportedGADShapes": names })).await;
            expect::skip_if_unable(&exchange)?;
            let fix = expect_location(&exchange)?;
            keeps_to_shapes(Some(&names), fix.location_estimate.as_ref(), fix.local_location_estimate.as_deref())
        };
        let mut verdicts = Vec::new();
        for name in SupportedGadShapes::LISTED
            .iter()
            .take_while(|it| **it != SupportedGadShapes::Local2dPointUncertaintyEllipse)
        {
            verdicts.push(keeps_to(vec![name.clone()]).await);
        }
        checks.add(INPUT_DATA, "keeps to each supported shape alone", expect::worst(verdicts));

        // List every known shape too, so that only the unknown one could be the reason for an error response.
        let names: Vec<_> =
            SupportedGadShapes::LISTED.iter().map(|it| it.as_str()).chain(["A_SHAPE_OF_A_LATER_RELEASE"]).collect();
        let exchange = self.provide_location(json!({ "supportedGADShapes": names })).await;
        checks.add(
            INPUT_DATA,
            "ignores an unknown shape among the supported",
            should(expect_location(&exchange).map(drop)),
        );
        checks
    }

    /// Valid requests with something unusual, which the GMLC is expected to accept.
    pub async fn tolerance(&self) -> Checks {
        let mut checks = Checks::default();
        let accepts = async |request| expect_location(&self.client.send(request).await).map(drop);
        let request = self.location_request(json!({ "vendorSpecific-032473": { "check": [1] } }));
        checks.add(PROTOCOL_ERRORS, "ignores an unknown member", accepts(request).await);
        let request = self.location_request(json!({})).header("content-type", "application/json; charset=utf-8");
        // JSON's media type has no such parameter, and RFC 8259 says that one has no effect.
        checks.add("29.500 5.4", "takes a media type with a charset", should(accepts(request).await));
        let request = self.location_request(json!({})).header("3gpp-sbi-message-priority", "7");
        checks.add("29.515 6.1.2.3.1", "takes a message priority", accepts(request).await);
        checks
    }
}
