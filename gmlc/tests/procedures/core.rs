//! A scripted UDM, AMF and NEF at one apiRoot, with a GMLC in front of them.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::Request;
use axum::response::Response;
use ngmlc_gmlc::{Config, RunningGmlc};
use parking_lot::Mutex;
use serde_json::{Value, json};
use tokio_util::sync::{CancellationToken, DropGuard};

use crate::tokens::{key_file, token_for};

pub const SUPI: &str = "imsi-001010000000001";
pub const GPSI: &str = "msisdn-15550100001";
pub const AMF: &str = "00000000-0000-4000-8000-0000000000a1";

#[derive(Default)]
struct Script {
    /// The status and the body for each end of a path. The longest that fits is taken.
    responses: HashMap<String, (u16, Value)>,
    seen: Vec<(String, Value)>,
    /// The responses for these ends of a path wait until the token is cancelled.
    held: Vec<(String, CancellationToken)>,
}

impl Script {
    fn seen_at(&self, end_of_path: &str) -> Vec<Value> {
        self.seen.iter().filter(|(path, _)| path.ends_with(end_of_path)).map(|(_, body)| body.clone()).collect()
    }
}

pub struct Core {
    pub root: String,
    pub gmlc: RunningGmlc,
    script: Arc<Mutex<Script>>,
}

pub fn circle(lat: i32) -> Value {
    json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": { "lat": lat, "lon": 2 }, "uncertainty": 10 })
}

/// Privacy data with only a default entry.
pub fn privacy(entry: Value) -> Value {
    json!({ "unrelatedClass": { "defaultUnrelatedClass": entry } })
}

pub async fn post(url: &str, body: &Value) -> (u16, Value) {
    post_with(url, None, body).await
}

async fn post_with(url: &str, token: Option<String>, body: &Value) -> (u16, Value) {
    let client = reqwest::Client::builder().http2_prior_knowledge().no_proxy().tls_certs_only([]).build().unwrap();
    let request = token.into_iter().fold(client.post(url), |it, token| it.bearer_auth(token));
    let response = request.header("content-type", "application/json").body(body.to_string()).send().await.unwrap();
    (response.status().as_u16(), serde_json::from_slice(&response.bytes().await.unwrap()).unwrap_or_default())
}

impl Core {
    /// `{root}` in the configuration stands for the core's apiRoot.
    pub async fn start(config: &str) -> Self {
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let (root, script) = (format!("http://{}", listener.local_addr().unwrap()), Arc::<Mutex<Script>>::default());
        let shared = script.clone();
        let handle = move |request: Request| async move {
            let path = request.uri().path().to_owned();
            let body = axum::body::to_bytes(request.into_body(), usize::MAX).await.unwrap();
            let body: Value = serde_json::from_slice(&body).unwrap_or_default();
            let held = shared.lock().held.iter().find(|(end, _)| path.ends_with(end)).map(|(_, token)| token.clone());
            shared.lock().seen.push((path.clone(), body.clone()));
            if let Some(token) = held {
                token.cancelled().await;
            }
            let script = shared.lock();
            let scripted =
                script.responses.iter().filter(|(end, _)| path.ends_with(*end)).max_by_key(|(end, _)| end.len());
            let unscripted = if path.ends_with("/sdm-subscriptions") { (201, body) } else { (204, Value::Null) };
            let (status, body) = scripted.map_or(unscripted, |(_, response)| response.clone());
            let kind = if status < 400 { "application/json" } else { "application/problem+json" };
            let response =
                Response::builder().status(status).header("content-type", kind).header("location", format!("{path}/7"));
            response
                .body(axum::body::Body::from(if body.is_null() { String::new() } else { body.to_string() }))
                .unwrap()
        };
        tokio::spawn(axum::serve(listener, axum::Router::new().fallback(handle)).into_future());

        let config: Config = format!("format = 1\n{}", config.replace("{root}", &root)).parse().unwrap();
        let gmlc = RunningGmlc::start(config.listen(([127, 0, 0, 1], 0)).udm(&root).amf(&root)).await.unwrap();
        let core = Self { root, gmlc, script };
        core.respond(
            "/lcs-privacy-data",
            200,
            privacy(json!({ "privacyCheckRelatedAction": "LOCATION_ALLOWED_WITHOUT_NOTIFICATION" })),
        );
        core.respond("/id-translation-result", 200, json!({ "supi": SUPI }));
        core.respond(
            "/registrations/location",
            200,
            json!({ "registrationLocationInfoList": [{ "amfInstanceId": AMF, "accessTypeList": ["3GPP_ACCESS"] }] }),
        );
        core.respond("/provide-pos-info", 200, json!({ "locationEstimate": circle(48), "positioningDataList": [] }));
        core
    }

    /// The GMLC demands tokens, so call it with [`call_as`](Self::call_as).
    pub async fn with_tokens(config: &str) -> Self {
        let key = key_file();
        Self::start(&format!("[tokens]\nkeys = [{:?}]\n{config}", key.path())).await
    }

    pub async fn call_as(&self, caller: &str, operation: &str, body: Value) -> (u16, Value) {
        post_with(&format!("{}/ngmlc-loc/v1/{operation}", self.gmlc.api_root()), Some(token_for(caller)), &body).await
    }

    pub fn respond(&self, end_of_path: &str, status: u16, body: Value) {
        self.script.lock().responses.insert(end_of_path.to_owned(), (status, body));
    }

    /// Holds back the responses for paths with this end, until the guard is dropped.
    pub fn hold(&self, end_of_path: &str) -> DropGuard {
        let token = CancellationToken::new();
        self.script.lock().held.push((end_of_path.to_owned(), token.clone()));
        token.drop_guard()
    }

    /// The bodies that were sent to paths with this end.
    pub fn seen(&self, end_of_path: &str) -> Vec<Value> {
        self.script.lock().seen_at(end_of_path)
    }

    /// The GMLC, and a function that does what `seen` does.
    pub fn into_parts(self) -> (RunningGmlc, impl Fn(&str) -> Vec<Value>) {
        (self.gmlc, move |end_of_path: &str| self.script.lock().seen_at(end_of_path))
    }

    /// Waits for the body of this number, from 1.
    pub async fn nth(&self, number: usize, end_of_path: &str) -> Value {
        for _ in 0..6000 {
            if let Some(body) = self.seen(end_of_path).get(number - 1) {
                return body.clone();
            }
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
        panic!("{end_of_path} never got request {number}")
    }

    pub async fn call(&self, operation: &str, body: Value) -> (u16, Value) {
        post(&format!("{}/ngmlc-loc/v1/{operation}", self.gmlc.api_root()), &body).await
    }

    /// ProvideLocation for a value-added client, which is notified at `/nef`.
    pub async fn locate(&self, mut request: Value) -> (u16, Value) {
        let members = request.as_object_mut().unwrap();
        members.entry("externalClientType").or_insert("VALUE_ADDED_SERVICES".into());
        members.insert("eventNotificationUri".to_owned(), format!("{}/nef", self.root).into());
        self.call("provide-location", request).await
    }
}
