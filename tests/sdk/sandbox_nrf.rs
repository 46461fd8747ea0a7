//! The sandbox's NRF against TS 29.510. The requests are plain HTTP, so that the SDK's client hides nothing.

use std::time::{Duration, SystemTime};

use http::{HeaderMap, Method};
use ngmlc_api::types::DateTime;
use ngmlc_sandbox::SandboxNrf;
use serde_json::{Value, json};

use crate::support::*;

fn id(number: usize) -> String {
    format!("00000000-0000-4000-8000-{number:012}")
}

fn merged(mut object: Value, more: Value) -> Value {
    for (name, value) in more.as_object().unwrap() {
        object[name] = value.clone();
    }
    object
}

fn service(name: &str, more: Value) -> Value {
    let service = json!({
        "serviceInstanceId": name, "serviceName": name, "scheme": "http", "nfServiceStatus": "REGISTERED",
        "versions": [{ "apiVersionInUri": "v1", "apiFullVersion": "1.0.0" }],
    });
    merged(service, more)
}

fn replace(path: &str, value: Value) -> Value {
    json!({ "op": "replace", "path": path, "value": value })
}

struct Reply {
    status: u16,
    headers: HeaderMap,
    /// `null` if there is none.
    body: Value,
}

async fn send(request: reqwest::RequestBuilder) -> Reply {
    let response = request.timeout(TEST_TIMEOUT).send().await.unwrap();
    let (status, headers) = (response.status().as_u16(), response.headers().clone());
    Reply { status, headers, body: serde_json::from_slice(&response.bytes().await.unwrap()).unwrap_or_default() }
}

/// A sandbox NRF, and an HTTP client for it.
struct TestNrf {
    nrf: SandboxNrf,
    http: reqwest::Client,
}

impl TestNrf {
    async fn start() -> Self {
        Self { nrf: SandboxNrf::start().await.unwrap(), http: bare_client() }
    }

    fn request(&self, method: Method, path: &str) -> reqwest::RequestBuilder {
        self.http.request(method, format!("{}{path}", self.nrf.api_root()))
    }

    fn instance(&self, method: Method, number: usize) -> reqwest::RequestBuilder {
        self.request(method, &format!("/nnrf-nfm/v1/nf-instances/{}", id(number)))
    }

    /// Registers an NF, or replaces its profile. It is a GMLC without services unless `more` says otherwise.
    async fn register(&self, number: usize, more: Value) -> Reply {
        let profile = json!({
            "nfInstanceId": id(number), "nfType": "GMLC", "nfStatus": "REGISTERED", "ipv4Addresses": ["127.0.0.1"],
            "heartBeatTimer": 3600,
        });
        let request = self.instance(Method::PUT, number).header("content-type", "application/json");
        let reply = send(request.body(merged(profile, more).to_string())).await;
        assert!([200, 201].contains(&reply.status), "{}", reply.body);
        reply
    }

    async fn profile(&self, number: usize) -> Value {
        send(self.instance(Method::GET, number)).await.body
    }

    async fn patch(&self, number: usize, patch: Value) -> Reply {
        send_patch(self.instance(Method::PATCH, number), patch).await
    }

    /// Subscribes, and returns the subscriber and the id of its subscription.
    async fn subscribe(&self, more: Value) -> (Peer, String) {
        let subscriber = Peer::always(204, &[], "").await;
        let data = merged(json!({ "nfStatusNotificationUri": subscriber.uri() }), more);
        let request = self.request(Method::POST, "/nnrf-nfm/v1/subscriptions");
        let reply = send(request.header("content-type", "application/json").body(data.to_string())).await;
        assert_eq!(reply.status, 201, "{}", reply.body);
        (subscriber, reply.body["subscriptionId"].as_str().unwrap().to_owned())
    }
}

async fn send_patch(request: reqwest::RequestBuilder, patch: Value) -> Reply {
    send(request.header("content-type", "application/json-patch+json").body(patch.to_string())).await
}

#[tokio::test]
async fn all_six_patch_operations_work_on_objects_and_arrays() {
    let nrf = TestNrf::start().await;
    let services = [service("a", json!({})), service("b", json!({}))];
    nrf.register(1, json!({ "nfServices": services, "nfSetIdList": ["x", "y"], "priority": 1 })).await;
    let patch = json!([
        { "op": "test", "path": "/priority", "value": 1 },
        { "op": "remove", "path": "/nfServices/0" },
        { "op": "copy", "from": "/priority", "path": "/nfServices/0/priority" },
        { "op": "move", "from": "/nfSetIdList/0", "path": "/nfSetIdList/-" },
        { "op": "add", "path": "/nfSetIdList/1", "value": "z" },
        { "op": "replace", "path": "/priority", "value": 2 },
    ]);
    assert_eq!(nrf.patch(1, patch).await.status, 204);
    let profile = nrf.profile(1).await;
    assert_eq!(profile["nfServices"], json!([service("b", json!({ "priority": 1 }))]));
    assert_eq!(profile["nfSetIdList"], json!(["y", "z", "x"]));
    assert_eq!(profile["priority"], 2);
}

#[tokio::test]
async fn a_patch_that_fails_changes_nothing() {
    let nrf = TestNrf::start().await;
    let before = nrf.register(1, json!({ "priority": 1 })).await.body;
    for (operation, status) in [
        (json!({ "op": "remove", "path": "/absent" }), 409),
        (json!({ "op": "remove", "path": "/ipv4Addresses/1" }), 409),
        (json!({ "op": "test", "path": "/priority", "value": 1 }), 409),
        (json!({ "op": "remove", "path": "/nfType" }), 400),
        (json!({ "op": "increment", "path": "/priority" }), 400),
        (replace("priority", json!(3)), 400),
        (replace("/nfInstanceId", json!(id(2))), 400),
    ] {
        let reply = nrf.patch(1, json!([replace("/priority", json!(2)), operation])).await;
        assert_eq!(reply.status, status, "{operation}");
        assert_eq!(nrf.profile(1).await, before);
    }
    assert_eq!(nrf.patch(1, json!([])).await.status, 400);
    assert_eq!(nrf.patch(2, json!([replace("/priority", json!(2))])).await.status, 404);
}

#[tokio::test]
async fn copies_cannot_make_a_profile_too_large_or_too_deep() {
    let nrf = TestNrf::start().await;
    let before = nrf.register(1, json!({ "wide": ["x".repeat(1000)], "deep": {} })).await.body;
    for (from, path) in [("/wide", "/wide/-"), ("/deep", "/deep/a")] {
        let patch = vec![json!({ "op": "copy", "from": from, "path": path }); 200];
        assert_eq!(nrf.patch(1, patch.into()).await.status, 400, "{from}");
    }
    assert_eq!(nrf.profile(1).await, before);
}

#[tokio::test]
async fn a_patch_with_an_outdated_entity_tag_is_refused() {
    let nrf = TestNrf::start().await;
    let tag = nrf.register(1, json!({ "priority": 1 })).await.headers["etag"].clone();
    let heartbeat = nrf.patch(1, json!([replace("/nfStatus", json!("REGISTERED"))])).await;
    assert_eq!(heartbeat.headers["etag"], tag);
    for (priority, status) in [(2, 204), (3, 412)] {
        let request = nrf.instance(Method::PATCH, 1).header("if-match", tag.clone());
        assert_eq!(send_patch(request, json!([replace("/priority", json!(priority))])).await.status, status);
    }
    assert_eq!(nrf.profile(1).await["priority"], 2);
}

#[tokio::test]
async fn a_renewal_changes_only_the_validity_and_has_a_body_only_if_that_was_shortened() {
    let nrf = TestNrf::start().await;
    let (_subscriber, subscription) = nrf.subscribe(json!({})).await;
    let path = format!("/nnrf-nfm/v1/subscriptions/{subscription}");
    let renew = |operation: Value| send_patch(nrf.request(Method::PATCH, &path), json!([operation]));
    let in_hours = |hours: u64| SystemTime::now() + Duration::from_secs(hours * 3600);
    let lasting = |hours: u64| replace("/validityTime", json!(DateTime::try_from(in_hours(hours)).unwrap()));

    assert_eq!(renew(lasting(1)).await.status, 204);
    let shortened = renew(lasting(48)).await;
    assert_eq!(shortened.status, 200);
    let end: DateTime = shortened.body["validityTime"].as_str().unwrap().parse().unwrap();
    assert!((in_hours(23)..in_hours(25)).contains(&end.to_system_time()), "{end}");
    assert_eq!(renew(replace("/nfStatusNotificationUri", json!("http://127.0.0.1/other"))).await.status, 400);
}
