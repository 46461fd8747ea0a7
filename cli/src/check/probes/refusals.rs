//! Requests that are wrong.

use http::Method;
use ngmlc_api::Cause::{self, *};
use ngmlc_api::plumbing::{
    API_MAJOR_VERSION, CancelLocation, LocationUpdate, LocationUpdateSubscribe, ProvideLocation,
};
use serde_json::json;

use crate::check::Checker;
use crate::check::clauses::{INPUT_DATA, PROTOCOL_ERRORS};
use crate::check::expect::{self, must, should};
use crate::check::probe::{Exchange, Request};
use crate::check::report::{Checks, Verdict};
use crate::check::session::reference;

/// `INVALID_MSG_FORMAT` suits whatever breaks the schema.
pub const MISSING: [Cause; 2] = [MandatoryIeMissing, InvalidMsgFormat];
/// For a member that only the prose calls for, which has no cause of its own.
pub const CALLED_FOR: [Cause; 5] =
    [MandatoryIeMissing, MandatoryIeIncorrect, OptionalIeIncorrect, InvalidMsgFormat, UnspecifiedMsgFailure];

/// For a fault that a GMLC may overlook, or answer in another way, but must not break down on.
fn should_refuse(exchange: &Exchange, causes: &[Cause], pointers: &[&str]) -> Verdict {
    let verdict = expect::refusal(exchange, causes, pointers);
    let status = expect::answered(exchange)?.status;
    if status == 500 || status == causes[0].status() { verdict } else { should(verdict) }
}

impl Checker<'_> {
    async fn refuses(&self, request: Request, causes: &[Cause], pointers: &[&str]) -> Verdict {
        expect::refusal(&self.probe.send(request).await, causes, pointers)
    }

    pub async fn schema_refusals(&self) -> Checks {
        let mut checks = Checks::default();
        let valid = self.input(json!({})).to_string();
        let unclosed = &valid[..valid.len() - 1];
        let exchange = self.probe.send(Request::new::<ProvideLocation>(unclosed)).await;
        checks.add(PROTOCOL_ERRORS, "refuses malformed JSON", expect::refusal(&exchange, &[InvalidMsgFormat], &[]));
        let server =
            exchange.iter().find_map(|answer| answer.headers.get("server")?.to_str().ok()).unwrap_or("no Server");
        let is_named = server.to_lowercase().starts_with("gmlc-");
        checks.add("29.500 6.10.8.2", "names itself on an error", should(must(is_named, "Server: GMLC-<id>", server)));

        let repeated = Request::new::<ProvideLocation>(format!(r#"{unclosed},"supi":{}}}"#, json!(self.args.supi)));
        let causes = [InvalidMsgFormat, OptionalIeIncorrect, MandatoryIeIncorrect, UnspecifiedMsgFailure];
        checks.add(
            "29.501 6.2",
            "refuses a repeated key",
            should_refuse(&self.probe.send(repeated).await, &causes, &[]),
        );

        let pointer = ["/externalClientType"];
        let request = self.locate(json!({ "externalClientType": null }));
        checks.add(
            PROTOCOL_ERRORS,
            "refuses a missing mandatory member",
            self.refuses(request, &MISSING, &pointer).await,
        );
        let request = self.locate(json!({ "externalClientType": 7 }));
        let verdict = self.refuses(request, &[MandatoryIeIncorrect, InvalidMsgFormat], &pointer).await;
        checks.add(PROTOCOL_ERRORS, "refuses a wrong mandatory member", verdict);
        let exchange = self.ask(json!({ "lcsServiceType": 128 })).await;
        let verdict = should_refuse(&exchange, &[OptionalIeIncorrect, InvalidMsgFormat], &["/lcsServiceType"]);
        checks.add(PROTOCOL_ERRORS, "refuses an optional member that is out of range", verdict);

        let verdict = self.refuses(Request::new::<CancelLocation>("{}"), &MISSING, &[]).await;
        checks.add("29.515 6.1.5.2.4", "refuses an empty cancellation", verdict);
        let exchange = self.probe.send(Request::new::<LocationUpdate>("{}")).await;
        let verdict = expect::implemented(&exchange).and_then(|()| expect::refusal(&exchange, &MISSING, &[]));
        checks.add("29.515 6.1.5.2.5", "refuses an empty location update", verdict);
        let exchange = self.probe.send(Request::new::<LocationUpdateSubscribe>("{}")).await;
        let verdict = expect::implemented(&exchange).and_then(|()| expect::refusal(&exchange, &MISSING, &[]));
        checks.add("29.515 6.1.5.2.10", "refuses an empty subscription", verdict);
        checks
    }

    pub async fn rule_refusals(&self) -> Checks {
        let mut checks = Checks::default();
        let targets = ["/supi", "/gpsi", "/appLayerId", "/extGroupId", "/intGroupId"];
        let verdict = self.refuses(self.locate(json!({ "supi": null })), &CALLED_FOR, &targets).await;
        checks.add(INPUT_DATA, "refuses a request with no target", verdict);
        let both = json!({ "extGroupId": "extgroupid-check@invalid" });
        let (exchange, _) = self.request_session("the request for a UE and a group", both).await;
        checks.add(INPUT_DATA, "refuses a UE and a group together", expect::refusal(&exchange, &CALLED_FOR, &targets));

        for (name, kind, pointer) in [
            ("refuses PERIODIC without its event info", "PERIODIC", "/periodicEventInfo"),
            ("refuses an area event without its event info", "ENTERING_INTO_AREA", "/areaEventInfo"),
            ("refuses MOTION without its event info", "MOTION", "/motionEventInfo"),
        ] {
            let (exchange, _) = self.request_session("a request without event info", json!({ "ldrType": kind })).await;
            let verdict = expect::not_declined(&exchange)
                .and_then(|()| expect::refusal(&exchange, &CALLED_FOR, &[pointer, "/ldrType"]));
            checks.add(INPUT_DATA, name, verdict);
        }
        let later = json!({ "ldrType": "A_TYPE_OF_A_LATER_RELEASE" });
        let (exchange, _) = self.request_session("the request of an unknown type", later).await;
        let verdict = expect::refusal(&exchange, &[UnsupportedEventType], &[]);
        let is_tolerable = expect::has_status(&exchange, 400);
        checks.add(
            "29.515 6.1.6.3",
            "refuses an unknown LDR type",
            if is_tolerable { should(verdict) } else { verdict },
        );

        let unknown = json!({ "supi": self.args.supi, "hgmlcCallBackUri": self.callback("unknown"), "ldrReference": reference() });
        let verdict = self.refuses(Request::new::<CancelLocation>(unknown), &[LocationSessionUnknown], &[]).await;
        checks.add("29.515 6.1.3.3.2", "refuses to cancel an unknown session", verdict);
        checks
    }

    pub async fn protocol_refusals(&self) -> Checks {
        let mut checks = Checks::default();
        let changed = async |change: fn(&mut Request)| {
            let mut request = self.locate(json!({}));
            change(&mut request);
            self.probe.send(request).await
        };
        // Any other refusal at least keeps the request from being carried out.
        let should_have = |exchange: Exchange, status: u16| {
            let verdict = expect::status(&exchange, status).map(drop);
            if expect::answered(&exchange)?.status.is_client_error() { should(verdict) } else { verdict }
        };
        let exchange = self.probe.send(self.locate(json!({})).header("content-type", "text/plain")).await;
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
        let verdict = should_refuse(&exchange, &[InvalidApi], &[]);
        checks.add(PROTOCOL_ERRORS, "refuses another API version", verdict);
        let exchange = changed(|it| it.path += "?unknown=1").await;
        checks.add(
            "29.500 5.2.9",
            "refuses a query",
            expect::refusal(&exchange, &[InvalidQueryParam], &["query unknown", "unknown"]),
        );
        let exchange = self.probe.send(self.locate(json!({})).header("3gpp-sbi-message-priority", "32")).await;
        let verdict = should_refuse(&exchange, &[OptionalIeIncorrect, InvalidMsgFormat], &[]);
        checks.add("29.500 5.2.3.2.2", "refuses a malformed priority", verdict);
        checks
    }
}
