//! Requests with a missing, unsigned or wrongly signed access token, which must get 401 and a Bearer challenge.

use base64::Engine;
use ngmlc_api::plumbing::API_NAME;
use serde_json::{Value, json};

use crate::check::Checker;
use crate::check::client::ProbeClient;
use crate::check::expect::{self, must, skip};
use crate::check::results::{Checks, Verdict};

impl Checker<'_> {
    pub async fn authorization(&self) -> Checks {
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
        let mut checks = Checks::default();
        for (name, token) in cases {
            checks.add("29.500 6.7.3", name, self.rejects_token(token.as_deref()).await);
        }
        checks
    }

    async fn rejects_token(&self, token: Option<&str>) -> Verdict {
        if !self.args.call.has_tokens() {
            return Err(skip("neither --nrf nor --token-file was given"));
        }
        let client = ProbeClient::with_token(self.args, token).map_err(skip)?;
        let exchange = if token.is_some() {
            client.send(self.location_request(json!({}))).await
        } else {
            client.send_without_token(self.location_request(json!({}))).await
        };
        let response = expect::status(&exchange, 401)?;
        if self.has_passed_scp(&response.headers) {
            // The status shows that the token was refused. The challenge is a header, which an SCP may drop.
            return Ok(());
        }
        let challenge =
            response.headers.get("www-authenticate").and_then(|value| value.to_str().ok()).unwrap_or("none");
        must(challenge.to_lowercase().starts_with("bearer"), "a Bearer challenge", challenge)?;
        must(
            token.is_none() || challenge.contains("invalid_token"),
            "error=\"invalid_token\" in the challenge",
            challenge,
        )
    }
}
