//! Invalid requests, which must get the right error response. They break the schema, a rule in the prose of TS 29.515,
//! or the protocol of TS 29.500.

use http::Method;
use ngmlc_api::Cause::{self, *};
use ngmlc_api::plumbing::{
    API_MAJOR_VERSION, CancelLocation, LocationUpdate, LocationUpdateSubscribe, ProvideLocation,
};
use serde_json::json;

use crate::check::Checker;
use crate::check::clauses::{INPUT_DATA, PROTOCOL_ERRORS};
use crate::check::client::{Exchange, Request};
use crate::check::expect::{self, must, should};
use crate::check::results::{Checks, Verdict};
use crate::check::session::random_id;

/// The causes for a missing mandatory member. `INVALID_MSG_FORMAT` suits any breach of the schema.
pub const MISSING_MEMBER_CAUSES: [Cause; 2] = [MandatoryIeMissing, InvalidMsgFormat];
/// The causes for a breach of a rule that only the prose states. No cause is defined for that, so several are accepted.
pub const PROSE_RULE_CAUSES: [Cause; 5] =
    [MandatoryIeMissing, MandatoryIeIncorrect, OptionalIeIncorrect, InvalidMsgFormat, UnspecifiedMsgFailure];

/// For a fault that a GMLC may overlook, or reject with another status: either is only a warning. A 500 is a failure,
/// and so is the expected status with a wrong body.
pub fn should_reject(exchange: &Exchange, causes: &[Cause], pointers: &[&str]) -> Verdict {
    let verdict = expect::rejection(exchange, causes, pointers);
    let status = expect::any_response(exchange)?.status;
    if status == 500 || status == causes[0].status() { verdict } else { should(verdict) }
}

impl Checker<'_> {
    async fn rejects(&self, request: Request, causes: &[Cause], pointers: &[&str]) -> Verdict {
        expect::rejection(&self.client.send(request).await, causes, pointers)
    }

    pub async fn schema_rejections(&self) -> Checks {
        let mut checks = Checks::default();
        let valid = self.input(json!({})).to_string();
        let unclosed = &valid[..valid.len() - 1];
        let exchange = self.client.send(Request::new::<ProvideLocation>(unclosed)).await;
        checks.add(PROTOCOL_ERRORS, "refuses malformed JSON", expect::rejection(&exchange, &[InvalidMsgFormat], &[]));
        let named = should(expect::any_response(&exchange).and_then(|response| {
            let server = response.headers.get("server").and_then(|value| value.to_str().ok()).unwrap_or("no Server");
            let is_named = server.to_lowercase().starts_with("gmlc-");
            self.unless_behind_scp(&response.headers, must(is_named, "Server: GMLC-<id>", server))
        }));
        checks.add("29.500 6.10.8.2", "names itself on an error", named);

        let repeated = Request::new::<ProvideLocation>(format!(r#"{unclosed},"supi":{}}}"#, json!(self.args.supi)));
        let causes = [InvalidMsgFormat, OptionalIeIncorrect, MandatoryIeIncorrect, UnspecifiedMsgFailure];
        checks.add(
            "29.501 6.2",
            "refuses a repeated key",
            should_reject(&self.client.send(repeated).await, &causes, &[]),
        );

        let pointer = ["/externalClientType"];
        let request = self.location_request(json!({ "externalClientType": null }));
        checks.add(
            PROTOCOL_ERRORS,
            "refuses a missing mandatory member",
            self.rejects(request, &MISSING_MEMBER_CAUSES, &pointer).await,
        );
        let request = self.location_request(json!({ "externalClientType": 7 }));
        let verdict = self.rejects(request, &[MandatoryIeIncorrect, InvalidMsgFormat], &pointer).await;
        checks.add(PROTOCOL_ERRORS, "refuses a wrong mandatory member", verdict);
        let exchange = self.provide_location(json!({ "lcsServiceType": 128 })).await;
        let verdict = should_reject(&exchange, &[OptionalIeIncorrect, InvalidMsgFormat], &["/lcsServiceType"]);
        checks.add(PROTOCOL_ERRORS, "refuses an optional member that is out of range", verdict);

        let verdict = self.rejects(Request::new::<CancelLocation>("{}"), &MISSING_MEMBER_CAUSES, &[]).await;
        checks.add("29.515 6.1.5.2.4", "refuses an empty cancellation", verdict);
        let exchange = self.client.send(Request::new::<LocationUpdate>("{}")).await;
        let verdict = expect::skip_if_unimplemented(&exchange)
            .and_then(|()| expect::rejection(&exchange, &MISSING_MEMBER_CAUSES, &[]));
        checks.add("29.515 6.1.5.2.5", "refuses an empty location update", verdict);
        let exchange = self.client.send(Request::new::<LocationUpdateSubscribe>("{}")).await;
        let verdict = expect::skip_if_unimplemented(&exchange)
            .and_then(|()| expect::rejection(&exchange, &MISSING_MEMBER_CAUSES, &[]));
        checks.add("29.515 6.1.5.2.10", "refuses an empty subscription", verdict);
        checks
    }

    pub async fn rule_rejections(&self) -> Checks {
        let mut checks = Checks::default();
        let targets = ["/supi", "/gpsi", "/appLayerId", "/extGroupId", "/intGroupId"];
        let verdict = self.rejects(self.location_request(json!({ "supi": null })), &PROSE_RULE_CAUSES, &targets).await;
        checks.add(INPUT_DATA, "refuses a request with no target", verdict);
        let both = json!({ "extGroupId": "extgroupid-check@invalid" });
        let (exchange, _) = self.request_session("the request for a UE and a group", both).await;
        checks.add(
            INPUT_DATA,
            "refuses a UE and a group together",
            expect::rejection(&exchange, &PROSE_RULE_CAUSES, &targets),
        );

        for (name, kind, pointer) in [
            ("refuses PERIODIC without its event info", "PERIODIC", "/periodicEventInfo"),
            ("refuses an area event without its event info", "ENTERING_INTO_AREA", "/areaEventInfo"),
            ("refuses MOTION without its event info", "MOTION", "/motionEventInfo"),
        ] {
            let (exchange, _) = self.request_session("a request without event info", json!({ "ldrType": kind })).await;
            let verdict = expect::skip_if_declined(&exchange)
                .and_then(|()| expect::rejection(&exchange, &PROSE_RULE_CAUSES, &[pointer, "/ldrType"]));
            checks.add(INPUT_DATA, name, verdict);
        }
        let later = json!({ "ldrType": "A_TYPE_OF_A_LATER_RELEASE" });
        let (exchange, _) = self.request_session("the request of an unknown type", later).await;
        let verdict = expect::rejection(&exchange, &[UnsupportedEventType], &[]);
        let is_tolerable = expect::has_status(&exchange, 400);
        checks.add(
            "29.515 6.1.6.3",
            "refuses an unknown LDR type",
            if is_tolerable { should(verdict) } else { verdict },
        );

        let unknown = json!({ "supi": self.args.supi, "hgmlcCallBackUri": self.callback("unknown"), "ldrReference": random_id() });
        let verdict = self.rejects(Request::new::<CancelLocation>(unknown), &[LocationSessionUnknown], &[]).await;
        checks.add("29.515 6.1.3.3.2", "refuses to cancel an unknown session", verdict);
        checks
    }

    pub async fn protocol_rejections(&self) -> Checks {
        let mut checks = Checks::default();
        let changed = async |change: fn(&mut Request)| {
            let mut request = self.location_request(json!({}));
            change(&mut request);
            self.client.send(request).await
        };
        // Another 4xx is only a warning, since the request was at least not carried out.
        let should_have = |exchange: Exchange, status: u16| {
            let verdict = expect::status(&exchange, status).map(drop);
            if expect::any_response(&exchange)?.status.is_client_error() { should(verdict) } else { verdict }
        };
        let exchange = self.client.send(self.location_request(json!({})).header("content-type", "text/plain")).await;
        checks.add(
            PROTOCOL_ERRORS,
            "refuses another media type",
            expect::status(&exchange, 415).and_then(expect::problem).map(drop),
        );
        checks.add(
            PROTOCOL_ERRORS,
            "refuses another method",
            should_have(changed(|it| it.method = Method::PUT).await, 501),
        );
        checks.add(
            PROTOCOL_ERRORS,
            "refuses an unknown operation",
            should_have(changed(|it| it.path += "-of-nobody").await, 404),
        );

        let exchange = changed(|it| it.path = it.path.replace(&format!("/{API_MAJOR_VERSION}/"), "/v99/")).await;
        let verdict = should_reject(&exchange, &[InvalidApi], &[]);
        checks.add(PROTOCOL_ERRORS, "refuses another API version", verdict);
        let exchange = changed(|it| it.path += "?unknown=1").await;
        checks.add(
            "29.500 5.2.9",
            "refuses a query",
            expect::rejection(&exchange, &[InvalidQueryParam], &["query unknown", "unknown"]),
        );
        let exchange =
            self.client.send(self.location_request(json!({})).header("3gpp-sbi-message-priority", "32")).await;
        // An SCP reads this header too, and may drop it or reject it.
        let verdict = expect::any_response(&exchange).and_then(|response| {
            self.unless_behind_scp(
                &response.headers,
                should_reject(&exchange, &[OptionalIeIncorrect, InvalidMsgFormat], &[]),
            )
        });
        checks.add("29.500 5.2.3.2.2", "refuses a malformed priority", verdict);
        checks
    }
}
