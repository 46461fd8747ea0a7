//! The checks that take one request each.

use base64::Engine;
use http::Method;
use ngmlc_api::Cause::{self, *};
use ngmlc_api::plumbing::{
    API_MAJOR_VERSION, API_NAME, CancelLocation, LocationUpdate, LocationUpdateSubscribe, PrivacyCheckIdMapping,
    ProvideLocation,
};
use ngmlc_api::types::{LocationDataExt, PrivacyCheckIdMappingRespData};
use serde_json::{Value, json};

use super::Checker;
use super::expect::{self, must, should};
use super::probe::{Exchange, Probe, Request};
use super::report::{Finding, Verdict};

/// Where TS 29.500 lists the protocol errors.
const ERRORS: &str = "29.500 5.2.7.2";
const INPUT_DATA: &str = "29.515 6.1.5.2.2";

impl Checker<'_> {
    /// The smallest valid request, with these members added or, where they are `null`, taken away.
    pub(super) fn input(&self, changes: Value) -> Value {
        let mut members = json!({ "supi": self.args.supi, "externalClientType": self.args.client_type });
        changes.as_object().into_iter().flatten().for_each(|(name, value)| members[name] = value.clone());
        members
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(_, value)| !value.is_null())
            .map(|(name, it)| (name.clone(), it.clone()))
            .collect()
    }

    fn locate(&self, changes: Value) -> Request {
        Request::new::<ProvideLocation>(self.input(changes))
    }

    /// The UE's location, as far as it was given. `None` if there is no point in going on.
    pub(super) async fn first_contact(&mut self) -> Option<LocationDataExt> {
        let exchange = self.probe.send(self.locate(json!({}))).await;
        self.report.add("29.515 6.1.2.1", "answers over HTTP/2", expect::answered(&exchange).map(drop));
        let stop = match &exchange {
            Err(_) => Some("the GMLC does not answer"),
            Ok(answer) if answer.status == 401 => {
                Some("the GMLC wants an access token that it accepts: give --nrf or --token-file")
            }
            Ok(_) => None,
        };
        let fix = expect::success::<LocationDataExt>(&exchange);
        if exchange.is_ok() {
            self.report.add(
                "29.515 5.2.2.2.2",
                "locates the UE",
                fix.clone().and_then(|fix| self.is_the_ues_location(&fix)),
            );
        }
        if let Some(why) = stop {
            self.report.add("29.515 5.2.2", "every other check", Err(Finding::Skip(why.to_owned())));
            return None;
        }
        Some(fix.unwrap_or_default())
    }

    fn is_the_ues_location(&self, fix: &LocationDataExt) -> Verdict {
        must(fix.supi.as_ref().is_none_or(|supi| *supi == self.args.supi), "the SUPI that was asked for", "another")?;
        should(must(
            fix.location_estimate.is_some() || fix.civic_address.is_some() || fix.local_location_estimate.is_some(),
            "a location",
            "none",
        ))
    }

    pub(super) async fn tolerance(&mut self) {
        let accepted = |exchange: Exchange| expect::status(&exchange, 200).map(drop);
        let exchange = self.probe.send(self.locate(json!({ "vendorSpecific-032473": { "check": [1] } }))).await;
        self.report.add(ERRORS, "ignores an unknown member", accepted(exchange));
        let exchange =
            self.probe.send(self.locate(json!({})).header("content-type", "application/json; charset=utf-8")).await;
        self.report.add("29.515 6.1.2.2.2", "takes a media type with a charset", should(accepted(exchange)));
        let exchange = self.probe.send(self.locate(json!({})).header("3gpp-sbi-message-priority", "7")).await;
        self.report.add("29.515 6.1.2.3.1", "takes a message priority", accepted(exchange));

        let shapes = ["POINT", "POINT_UNCERTAINTY_ELLIPSE", "A_SHAPE_OF_A_LATER_RELEASE"];
        let fix = expect::success::<LocationDataExt>(
            &self.probe.send(self.locate(json!({ "supportedGADShapes": shapes }))).await,
        );
        let verdict = fix.and_then(|fix| {
            fix.location_estimate
                .iter()
                .try_for_each(|it| must(shapes.contains(&it.shape()), "a supported shape", it.shape()))
        });
        self.report.add(INPUT_DATA, "keeps to supportedGADShapes, one of them unknown", should(verdict));
    }

    async fn refuses(
        &mut self,
        clause: &'static str,
        name: &'static str,
        request: Request,
        causes: &[Cause],
        pointers: &[&str],
    ) {
        let exchange = self.probe.send(request).await;
        self.report.add(clause, name, expect::refusal(&exchange, causes, pointers));
    }

    /// For a fault that a GMLC may also overlook.
    async fn should_refuse(&mut self, clause: &'static str, name: &'static str, request: Request, cause: Cause) {
        let exchange = self.probe.send(request).await;
        let verdict = expect::refusal(&exchange, &[cause], &[]);
        let crashed = exchange.is_err() || expect::has_status(&exchange, 500);
        self.report.add(clause, name, if crashed { verdict } else { should(verdict) });
    }

    pub(super) async fn refusals(&mut self) {
        let valid = self.input(json!({})).to_string();
        let exchange = self.probe.send(Request::new::<ProvideLocation>(&valid[..valid.len() - 1])).await;
        self.report.add(ERRORS, "refuses malformed JSON", expect::refusal(&exchange, &[InvalidMsgFormat], &[]));
        let server =
            exchange.iter().find_map(|answer| answer.headers.get("server")?.to_str().ok()).unwrap_or("no Server");
        self.report.add(
            "29.500 6.10.8.2",
            "names itself on an error",
            should(must(server.starts_with("GMLC-"), "Server: GMLC-<id>", server)),
        );
        let repeated = format!(r#"{},"supi":{}}}"#, &valid[..valid.len() - 1], json!(self.args.supi));
        self.should_refuse(
            "29.501 6.2",
            "refuses a repeated key",
            Request::new::<ProvideLocation>(repeated),
            InvalidMsgFormat,
        )
        .await;

        let (missing, incorrect, pointer) =
            ([MandatoryIeMissing], [MandatoryIeIncorrect, InvalidMsgFormat], ["/externalClientType"]);
        self.refuses(
            ERRORS,
            "refuses a missing mandatory member",
            self.locate(json!({ "externalClientType": null })),
            &missing,
            &pointer,
        )
        .await;
        self.refuses(
            ERRORS,
            "refuses a wrong mandatory member",
            self.locate(json!({ "externalClientType": 7 })),
            &incorrect,
            &pointer,
        )
        .await;
        self.should_refuse(
            ERRORS,
            "refuses an optional member that is out of range",
            self.locate(json!({ "lcsServiceType": 128 })),
            OptionalIeIncorrect,
        )
        .await;
        self.refuses(
            INPUT_DATA,
            "refuses a request with no target",
            self.locate(json!({ "supi": null })),
            &missing,
            &["/supi", "/gpsi"],
        )
        .await;

        let both = self.open_session(json!({ "extGroupId": "extgroupid-check@invalid" })).await.0;
        let verdict = expect::refusal(
            &both,
            &[MandatoryIeIncorrect, OptionalIeIncorrect, UnspecifiedMsgFailure],
            &["/extGroupId", "/supi"],
        );
        self.report.add(INPUT_DATA, "refuses a UE and a group together", verdict);
        let exchange = self.open_session(json!({ "ldrType": "PERIODIC" })).await.0;
        self.report.add(
            INPUT_DATA,
            "refuses PERIODIC without its event info",
            expect::refusal(&exchange, &missing, &["/periodicEventInfo"]),
        );
        let exchange = self.open_session(json!({ "ldrType": "A_TYPE_OF_A_LATER_RELEASE" })).await.0;
        let verdict = expect::refusal(&exchange, &[UnsupportedEventType], &[]);
        self.report.add(
            "29.515 6.1.6.3",
            "refuses an unknown LDR type",
            if expect::has_status(&exchange, 400) { should(verdict) } else { verdict },
        );

        self.refuses(
            "29.515 6.1.5.2.4",
            "refuses an empty cancellation",
            Request::new::<CancelLocation>("{}"),
            &missing,
            &[],
        )
        .await;
        let unknown = Request::new::<CancelLocation>(
            self.cancellation_of(&self.callback("unknown"), &super::sessions::reference()),
        );
        self.refuses(
            "29.515 6.1.3.3.2",
            "refuses to cancel an unknown session",
            unknown,
            &[LocationSessionUnknown],
            &[],
        )
        .await;
        self.refuses(
            "29.515 6.1.5.2.5",
            "refuses an empty location update",
            Request::new::<LocationUpdate>("{}"),
            &missing,
            &[],
        )
        .await;
        let exchange = self.probe.send(Request::new::<LocationUpdateSubscribe>("{}")).await;
        self.report.add(
            "29.515 6.1.5.2.10",
            "refuses an empty subscription",
            expect::implemented(&exchange).and_then(|()| expect::refusal(&exchange, &missing, &[])),
        );
        self.protocol_refusals().await;
    }

    async fn protocol_refusals(&mut self) {
        let exchange = self.probe.send(self.locate(json!({})).header("content-type", "text/plain")).await;
        self.report.add(ERRORS, "refuses another media type", expect::problem(&exchange, 415).map(drop));
        let mut request = self.locate(json!({}));
        request.method = Method::PUT;
        let exchange = self.probe.send(request).await;
        let verdict = expect::status(&exchange, 405).map(drop);
        self.report.add(
            ERRORS,
            "refuses another method",
            if expect::has_status(&exchange, 200) { verdict } else { should(verdict) },
        );

        let mut request = self.locate(json!({}));
        request.path = request.path.replace(&format!("/{API_MAJOR_VERSION}/"), "/v99/");
        self.should_refuse(ERRORS, "refuses another API version", request, InvalidApi).await;
        let mut request = self.locate(json!({}));
        request.path += "?unknown=1";
        self.should_refuse(ERRORS, "refuses a query", request, InvalidQueryParam).await;
        let request = self.locate(json!({})).header("3gpp-sbi-message-priority", "32");
        self.should_refuse("29.500 5.2.3.2.2", "refuses a malformed priority", request, OptionalIeIncorrect).await;
    }

    pub(super) async fn id_mapping(&mut self, fix: &LocationDataExt) {
        let exchange = self.probe.send(Request::new::<PrivacyCheckIdMapping>("{}")).await;
        let verdict = expect::implemented(&exchange)
            .and_then(|()| expect::refusal(&exchange, &[MandatoryIeMissing], &["/gpsiList", "/appLayerIds"]));
        self.report.add("29.515 6.1.5.2.22", "refuses an id mapping with no list", verdict);

        let verdict = async {
            let gpsi = self
                .args
                .gpsi
                .as_ref()
                .or(fix.gpsi.as_ref())
                .ok_or(Finding::Skip("the UE's GPSI is not known: give --gpsi".to_owned()))?;
            let exchange = self.probe.send(Request::new::<PrivacyCheckIdMapping>(json!({ "gpsiList": [gpsi] }))).await;
            expect::implemented(&exchange)?;
            match expect::has_status(&exchange, 403) {
                true => expect::refusal(
                    &exchange,
                    &[RangingSlPosNotAllowed, IdMappingNotAvailable, UnknownUeIdentifier, Unspecified],
                    &[],
                ),
                false => expect::success::<PrivacyCheckIdMappingRespData>(&exchange).map(drop),
            }
        };
        let verdict = verdict.await;
        self.report.add("29.515 5.2.2.8", "maps a GPSI, or says why not", verdict);
    }

    pub(super) async fn authorization(&mut self) {
        let base64 = |json: Value| base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(json.to_string());
        let id = uuid::Uuid::new_v4().to_string();
        let claims = base64(json!({ "iss": id, "sub": id, "aud": "GMLC", "scope": API_NAME, "exp": u32::MAX }));
        let token = |algorithm: &str, signature: &str| {
            Some(format!("{}.{claims}.{signature}", base64(json!({ "alg": algorithm, "typ": "JWT" }))))
        };
        let cases = [
            ("refuses a request with no token", None),
            ("refuses an unsigned token", token("none", "")),
            ("refuses a wrongly signed token", token("ES256", &"A".repeat(86))),
        ];
        for (name, token) in cases {
            let verdict = self.refuses_token(token.as_deref()).await;
            self.report.add("29.500 6.7.3", name, verdict);
        }
    }

    async fn refuses_token(&self, token: Option<&str>) -> Verdict {
        if !self.args.call.has_tokens() {
            return Err(Finding::Skip("neither --nrf nor --token-file was given".to_owned()));
        }
        let probe = Probe::with_token(self.args, token).map_err(|error| Finding::Skip(error.to_string()))?;
        let exchange = if token.is_some() {
            probe.send(self.locate(json!({}))).await
        } else {
            probe.send_without_token(self.locate(json!({}))).await
        };
        let answer = expect::status(&exchange, 401)?;
        let challenge = answer.headers.get("www-authenticate").and_then(|value| value.to_str().ok()).unwrap_or("none");
        must(challenge.to_lowercase().starts_with("bearer"), "a Bearer challenge", challenge)?;
        must(
            token.is_none() || challenge.contains("invalid_token"),
            "error=\"invalid_token\" in the challenge",
            challenge,
        )
    }
}
