//! The sandbox's NRF against TS 29.510. The requests are plain HTTP, so that the SDK's client hides nothing.

use std::time::{Duration, SystemTime};

use http::{HeaderMap, Method};
use ngmlc_api::Message;
use ngmlc_api::nrf::SearchResult;
use ngmlc_api::types::DateTime;
use ngmlc_sandbox::SandboxNrf;
use serde_json::{Value, json};

use crate::support::*;

const NEF_SEEKS_GMLC: &str = "target-nf-type=GMLC&requester-nf-type=NEF";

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

/// One more pair for a query or a form, percent-encoded and with its leading `&`.
fn and(name: &str, value: &str) -> String {
    format!("&{name}={}", url::form_urlencoded::byte_serialize(value.as_bytes()).collect::<String>())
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

    fn search_request(&self, query: &str) -> reqwest::RequestBuilder {
        self.request(Method::GET, &format!("/nnrf-disc/v1/nf-instances?{query}"))
    }

    /// The result of a search, which must succeed and fit the schema.
    async fn search(&self, query: &str) -> Value {
        let reply = send(self.search_request(query)).await;
        assert_eq!(reply.status, 200, "{}", reply.body);
        SearchResult::from_json(reply.body.to_string()).unwrap();
        reply.body
    }

    /// Checks that a search finds exactly the NFs with these numbers.
    async fn assert_finds(&self, query: &str, numbers: &[usize]) {
        let result = self.search(query).await;
        let profiles = result["nfInstances"].as_array().unwrap();
        let found: Vec<_> = profiles.iter().map(|it| it["nfInstanceId"].as_str().unwrap()).collect();
        assert_eq!(found, numbers.iter().copied().map(id).collect::<Vec<_>>(), "{query}");
    }

    /// Requests a token as the NF with this number, and returns the OAuth2 error code if it is refused.
    async fn token_error(&self, number: usize, scope: &str, more: &str) -> Option<String> {
        let form = format!("grant_type=client_credentials&nfInstanceId={}{}&{more}", id(number), and("scope", scope));
        let request = self.request(Method::POST, "/oauth2/token");
        let reply = send(request.header("content-type", "application/x-www-form-urlencoded").body(form)).await;
        assert_eq!([&reply.headers["cache-control"], &reply.headers["pragma"]], ["no-store", "no-cache"]);
        assert_eq!(reply.status, if reply.body["access_token"].is_string() { 200 } else { 400 });
        reply.body["error"].as_str().map(str::to_owned)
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

/// Waits for a subscriber's notification with this index. The NRF sends notifications concurrently, so a test waits for
/// each one before it causes the next. One that should not have been sent then takes the place of an expected one.
async fn notification(subscriber: &Peer, index: usize) -> Value {
    until(|| subscriber.seen().len() > index).await;
    subscriber.seen()[index].json()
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

#[tokio::test]
async fn a_search_with_a_missing_or_invalid_parameter_is_refused() {
    let nrf = TestNrf::start().await;
    let with = |pair: &str| format!("{NEF_SEEKS_GMLC}&{pair}");
    for (query, cause, name) in [
        ("requester-nf-type=NEF".to_owned(), "MANDATORY_QUERY_PARAM_MISSING", "target-nf-type"),
        ("target-nf-type=GMLC".to_owned(), "MANDATORY_QUERY_PARAM_MISSING", "requester-nf-type"),
        ("target-nf-type=&requester-nf-type=NEF".to_owned(), "MANDATORY_QUERY_PARAM_INCORRECT", "target-nf-type"),
        (with("limit=0"), "OPTIONAL_QUERY_PARAM_INCORRECT", "limit"),
        (with("target-nf-instance-id=7"), "OPTIONAL_QUERY_PARAM_INCORRECT", "target-nf-instance-id"),
        (with("requester-snssais=1"), "OPTIONAL_QUERY_PARAM_INCORRECT", "requester-snssais"),
        (with("complex-query=x"), "INVALID_QUERY_PARAM", "complex-query"),
    ] {
        let (status, _, problem) = error_response(nrf.search_request(&query)).await;
        assert_eq!((status, problem["cause"].as_str()), (400, Some(cause)), "{query}");
        assert_eq!(problem["invalidParams"][0]["param"], format!("query: {name}"));
    }
    assert_eq!(nrf.search(&with("dnn=internet&limit=1")).await["ignoredQueryParams"], json!(["dnn"]));
}

#[tokio::test]
async fn a_result_says_how_long_it_may_be_cached_and_can_be_revalidated() {
    let nrf = TestNrf::start().await;
    let first = send(nrf.search_request(NEF_SEEKS_GMLC)).await;
    assert_eq!(first.headers["cache-control"], format!("max-age={}", first.body["validityPeriod"]));
    let revalidate = || send(nrf.search_request(NEF_SEEKS_GMLC).header("if-none-match", first.headers["etag"].clone()));
    let unchanged = revalidate().await;
    assert_eq!((unchanged.status, &unchanged.headers["cache-control"]), (304, &first.headers["cache-control"]));
    nrf.register(1, json!({})).await;
    assert_eq!(revalidate().await.status, 200);
}

#[tokio::test]
async fn nefs_with_or_without_services_are_found_by_set_and_by_instance() {
    let nrf = TestNrf::start().await;
    let services = [service("nnef-eventexposure", json!({}))];
    nrf.register(1, json!({ "nfType": "NEF", "nfSetIdList": ["east"] })).await;
    nrf.register(2, json!({ "nfType": "NEF", "nfSetIdList": ["east"], "nfServices": services })).await;
    nrf.register(3, json!({ "nfType": "NEF", "nfSetIdList": ["west"] })).await;
    nrf.register(4, json!({ "nfType": "NEF", "nfSetIdList": ["east"], "nfStatus": "UNDISCOVERABLE" })).await;
    nrf.register(5, json!({ "nfSetIdList": ["east"] })).await;
    let nefs = "target-nf-type=NEF&requester-nf-type=GMLC";
    nrf.assert_finds(nefs, &[1, 2, 3]).await;
    nrf.assert_finds(&format!("{nefs}&target-nf-set-id=east"), &[1, 2]).await;
    nrf.assert_finds(&format!("{nefs}&target-nf-instance-id={}", id(3)), &[3]).await;
    nrf.assert_finds(&format!("{nefs}&target-nf-instance-id={}&target-nf-set-id=east", id(3)), &[]).await;
    nrf.assert_finds(&format!("{nefs}&service-names=nnef-eventexposure"), &[2]).await;
}

#[tokio::test]
async fn a_limit_keeps_the_best_priorities_and_the_result_says_how_many_matched() {
    let nrf = TestNrf::start().await;
    for (number, priority) in [(1, 30), (2, 10), (3, 20)] {
        nrf.register(number, json!({ "priority": priority })).await;
    }
    nrf.assert_finds(&format!("{NEF_SEEKS_GMLC}&limit=2"), &[2, 3]).await;
    assert_eq!(nrf.search(&format!("{NEF_SEEKS_GMLC}&limit=2")).await["numNfInstComplete"], 3);
    assert_eq!(nrf.search(&format!("{NEF_SEEKS_GMLC}&limit=3")).await.get("numNfInstComplete"), None);
}

#[tokio::test]
async fn only_the_requested_and_discoverable_services_are_returned_in_the_form_that_the_requester_reads() {
    let nrf = TestNrf::start().await;
    let wanted = service("a", json!({}));
    let services = json!({
        "a": wanted, "b": service("b", json!({})), "c": service("c", json!({ "nfServiceStatus": "UNDISCOVERABLE" })),
    });
    nrf.register(1, json!({ "nfServiceList": services })).await;
    let query = format!("{NEF_SEEKS_GMLC}&service-names=a,c");
    let forms = |result: Value| ["nfServices", "nfServiceList"].map(|name| result["nfInstances"][0][name].clone());
    assert_eq!(forms(nrf.search(&query).await), [json!([wanted]), Value::Null]);
    let with_service_map = format!("{query}&requester-features=20");
    assert_eq!(forms(nrf.search(&with_service_map).await), [Value::Null, json!({ "a": wanted })]);
    nrf.assert_finds(&format!("{NEF_SEEKS_GMLC}&service-names=c"), &[]).await;

    nrf.register(1, json!({ "nfServiceList": services, "nfServices": [wanted] })).await;
    assert_eq!(forms(nrf.search(&with_service_map).await), [json!([wanted]), json!({ "a": wanted })]);
}

#[tokio::test]
async fn a_canary_release_is_found_only_by_a_requester_that_supports_the_feature() {
    let nrf = TestNrf::start().await;
    nrf.register(1, json!({ "nfStatus": "CANARY_RELEASE" })).await;
    nrf.register(2, json!({ "nfServices": [service("a", json!({ "nfServiceStatus": "CANARY_RELEASE" }))] })).await;
    nrf.assert_finds(NEF_SEEKS_GMLC, &[]).await;
    nrf.assert_finds(&format!("{NEF_SEEKS_GMLC}&requester-features=8000000000"), &[1, 2]).await;
}

#[tokio::test]
async fn a_dedicated_gmlc_is_found_only_for_its_client_types() {
    let nrf = TestNrf::start().await;
    nrf.register(1, json!({})).await;
    nrf.register(2, json!({ "gmlcInfo": { "servingClientTypes": ["EMERGENCY_SERVICES"] } })).await;
    let for_client = |name: &str| format!("{NEF_SEEKS_GMLC}{}", and("client-type", &json!(name).to_string()));
    nrf.assert_finds(NEF_SEEKS_GMLC, &[1]).await;
    nrf.assert_finds(&for_client("EMERGENCY_SERVICES"), &[2]).await;
    nrf.assert_finds(&for_client("VALUE_ADDED_SERVICES"), &[1]).await;
}

#[tokio::test]
async fn each_authorization_attribute_is_applied_to_a_search_and_not_disclosed() {
    let nrf = TestNrf::start().await;
    let plmn = |mnc: &str| json!([{ "mcc": "001", "mnc": mnc }]);
    let snpn = |nid: &str| json!([{ "mcc": "001", "mnc": "01", "nid": nid }]);
    let slice = |sd: &str| json!([{ "sst": 1, "sd": sd }]).to_string();
    let slices = json!([{ "sst": 1, "sd": "000010", "sdRanges": [{ "start": "000010", "end": "00001F" }] }]);
    // The restriction, the parameter that it applies to, a value that passes, and one that does not.
    for (restriction, name, allowed, denied) in [
        (json!({ "allowedNfTypes": ["AMF"] }), "requester-nf-type", "AMF".to_owned(), "NEF".to_owned()),
        (json!({ "allowedPlmns": plmn("02") }), "requester-plmn-list", plmn("02").to_string(), plmn("03").to_string()),
        (
            json!({ "allowedSnpns": snpn("0000000000a") }),
            "requester-snpn-list",
            snpn("0000000000A").to_string(),
            snpn("0000000000b").to_string(),
        ),
        (json!({ "allowedNssais": slices }), "requester-snssais", slice("00001a"), slice("000020")),
        (
            json!({ "allowedNfDomains": ["(", r"^nef\d+\.example$"] }),
            "requester-nf-instance-fqdn",
            "nef1.example".to_owned(),
            "amf1.example".to_owned(),
        ),
    ] {
        nrf.register(1, restriction.clone()).await;
        nrf.register(2, json!({ "nfServices": [service("a", restriction)] })).await;
        let base = if name == "requester-nf-type" { "target-nf-type=GMLC" } else { NEF_SEEKS_GMLC };
        let query = format!("{base}{}", and(name, &allowed));
        nrf.assert_finds(&query, &[1, 2]).await;
        assert!(!nrf.search(&query).await.to_string().contains("allowed"), "{name}");
        nrf.assert_finds(&format!("{base}{}", and(name, &denied)), &[]).await;
    }
}

#[tokio::test]
async fn a_requester_that_states_only_its_type_is_in_the_home_network_but_in_no_slice_or_domain() {
    let nrf = TestNrf::start().await;
    let home = json!([{ "mcc": "001", "mnc": "01" }]);
    nrf.register(1, json!({ "plmnList": home, "allowedPlmns": [{ "mcc": "001", "mnc": "02" }] })).await;
    nrf.register(2, json!({ "allowedNssais": [{ "sst": 1 }] })).await;
    nrf.register(3, json!({ "allowedNfDomains": [".*"] })).await;
    nrf.assert_finds(NEF_SEEKS_GMLC, &[1]).await;
    nrf.assert_finds(&format!("{NEF_SEEKS_GMLC}{}", and("requester-plmn-list", &home.to_string())), &[1]).await;
}

#[tokio::test]
async fn a_services_restriction_replaces_the_profiles_and_a_requester_sees_only_its_own_scopes() {
    let nrf = TestNrf::start().await;
    let open = json!({
        "allowedNfTypes": ["NEF"],
        "allowedOperationsPerNfType": { "NEF": ["a:read"], "AMF": ["a:write"] },
        "allowedOperationsPerNfInstance": { id(9): ["a:write"] },
    });
    nrf.register(1, json!({ "allowedNfTypes": ["AMF"], "nfServices": [service("a", open), service("b", json!({}))] }))
        .await;
    assert_eq!(
        nrf.search(NEF_SEEKS_GMLC).await["nfInstances"][0]["nfServices"],
        json!([service("a", json!({ "allowedOperationsPerNfType": { "NEF": ["a:read"] } }))])
    );
    assert_eq!(nrf.profile(1).await["allowedNfTypes"], json!(["AMF"]));
}

#[tokio::test]
async fn a_subscriber_hears_only_of_nfs_that_it_may_use_and_sees_no_authorization_attribute() {
    let nrf = TestNrf::start().await;
    let condition = json!({ "nfType": "GMLC" });
    let (nef, subscription) = nrf.subscribe(json!({ "reqNfType": "NEF", "subscrCond": condition })).await;
    nrf.register(1, json!({ "allowedNfTypes": ["AMF"] })).await;
    let services = [service("a", json!({ "allowedNfTypes": ["NEF"] })), service("b", json!({}))];
    nrf.register(2, json!({ "allowedNfTypes": ["AMF"], "nfServices": services })).await;

    let registered = notification(&nef, 0).await;
    assert_eq!(registered["event"], "NF_REGISTERED");
    assert_eq!(registered["nfProfile"]["nfServices"], json!([service("a", json!({}))]));
    assert_eq!(registered["subscriptionContext"], json!({ "subscriptionId": subscription, "subscrCond": condition }));
    assert!(!registered.to_string().contains("allowed"), "{registered}");

    for number in [1, 2] {
        assert_eq!(send(nrf.instance(Method::DELETE, number)).await.status, 204);
    }
    let deregistered = notification(&nef, 1).await;
    assert_eq!(deregistered["event"], "NF_DEREGISTERED");
    assert_eq!(deregistered["nfInstanceUri"], registered["nfInstanceUri"]);
}

#[tokio::test]
async fn gaining_or_losing_access_or_a_place_in_the_set_is_notified_as_a_condition_event() {
    let nrf = TestNrf::start().await;
    nrf.register(1, json!({ "nfSetIdList": ["east"], "allowedNfTypes": ["NEF"] })).await;
    let (nef, _) = nrf.subscribe(json!({ "reqNfType": "NEF", "subscrCond": { "nfSetId": "east" } })).await;
    // This changes nothing for the subscriber, so it is not notified.
    nrf.register(1, json!({ "nfSetIdList": ["east"], "allowedNfTypes": ["NEF", "AMF"] })).await;
    let steps = [
        (replace("/allowedNfTypes", json!(["AMF"])), "NF_REMOVED"),
        (replace("/allowedNfTypes", json!(["NEF"])), "NF_ADDED"),
        (replace("/nfSetIdList", json!(["west"])), "NF_REMOVED"),
        (replace("/nfSetIdList", json!(["east"])), "NF_ADDED"),
    ];
    for (index, (operation, expected)) in steps.into_iter().enumerate() {
        assert_eq!(nrf.patch(1, json!([operation])).await.status, 204);
        let changed = notification(&nef, index).await;
        assert_eq!([&changed["event"], &changed["conditionEvent"]], ["NF_PROFILE_CHANGED", expected]);
        assert_eq!(changed["nfProfile"]["nfInstanceId"], id(1));
    }
}

#[tokio::test]
async fn a_change_is_notified_only_if_the_subscriber_monitors_the_attribute() {
    let priorities = json!({ "monitoredAttributes": ["/nfServices/7/priority"] });
    // The subscription, a change that it does not monitor, and one that it does.
    for (subscription, unmonitored, monitored) in [
        (json!({}), "/load", "/priority"),
        (
            json!({ "notifCondition": { "unmonitoredAttributes": ["/nfServices"] } }),
            "/nfServices/0/priority",
            "/priority",
        ),
        (json!({ "notifCondition": { "monitoredAttributes": ["/load"] } }), "/priority", "/load"),
        (json!({ "notifCondition": priorities }), "/priority", "/nfServices/0/priority"),
    ] {
        let nrf = TestNrf::start().await;
        nrf.register(1, json!({ "load": 1, "priority": 1, "nfServices": [service("a", json!({ "priority": 1 }))] }))
            .await;
        let (subscriber, _) = nrf.subscribe(subscription).await;
        for path in [unmonitored, monitored] {
            assert_eq!(nrf.patch(1, json!([replace(path, json!(2))])).await.status, 204);
        }
        let changed = notification(&subscriber, 0).await;
        assert_eq!(changed["nfProfile"].pointer(monitored), Some(&json!(2)), "{monitored}");
    }
}

#[tokio::test]
async fn a_canary_release_is_a_deregistration_to_a_subscriber_without_the_feature() {
    let nrf = TestNrf::start().await;
    nrf.register(1, json!({})).await;
    let (unaware, _) = nrf.subscribe(json!({})).await;
    let (aware, _) = nrf.subscribe(json!({ "requesterFeatures": "40" })).await;
    nrf.register(1, json!({ "nfStatus": "CANARY_RELEASE" })).await;
    assert_eq!(notification(&unaware, 0).await["event"], "NF_DEREGISTERED");
    assert_eq!(notification(&aware, 0).await["nfProfile"]["nfStatus"], "CANARY_RELEASE");
}

#[tokio::test]
async fn a_token_is_refused_to_a_requester_that_no_target_allows() {
    let nrf = TestNrf::start().await;
    let by_type = "nfType=NEF&targetNfType=GMLC";
    assert_eq!(nrf.token_error(9, "a", by_type).await, None);
    let services = [service("a", json!({}))];
    nrf.register(1, json!({ "allowedNfTypes": ["AMF"], "nfSetIdList": ["east"], "nfServices": services })).await;
    assert_eq!(nrf.token_error(9, "a", by_type).await.as_deref(), Some("invalid_scope"));

    nrf.register(2, json!({ "allowedNssais": [{ "sst": 1 }], "nfServices": services })).await;
    nrf.register(8, json!({ "nfType": "AMF" })).await;
    let in_slice = |sst: u8| format!("{by_type}{}", and("requesterSnssaiList", &json!([{ "sst": sst }]).to_string()));
    for (number, form, error) in [
        (9, by_type.to_owned(), None),
        (9, in_slice(1), None),
        (9, in_slice(2), Some("invalid_scope")),
        (9, format!("{by_type}&targetNfSetId=east"), Some("invalid_scope")),
        (9, format!("{by_type}&targetNfInstanceId={}", id(1)), Some("invalid_scope")),
        (8, format!("targetNfInstanceId={}", id(1)), None),
        (9, "targetNfType=GMLC".to_owned(), Some("invalid_request")),
    ] {
        assert_eq!(nrf.token_error(number, "a", &form).await.as_deref(), error, "{form}");
    }
}

#[tokio::test]
async fn an_operation_scope_is_refused_only_by_a_service_that_lists_scopes_without_it() {
    let nrf = TestNrf::start().await;
    let listed = json!({
        "allowedOperationsPerNfType": { "NEF": ["a:read"] },
        "allowedOperationsPerNfInstance": { id(8): ["a:write"] },
    });
    let overriding = merged(listed.clone(), json!({ "allowedOperationsPerNfInstanceOverrides": true }));
    // The service's attributes, the requester's number and type, and whether it may read and write.
    for (attributes, number, nf_type, expected) in [
        (&json!({}), 9, "NEF", [true, true]),
        (&listed, 9, "NEF", [true, false]),
        (&listed, 9, "AMF", [false, false]),
        (&listed, 8, "NEF", [true, true]),
        (&overriding, 8, "NEF", [false, true]),
        (&overriding, 9, "NEF", [true, false]),
    ] {
        nrf.register(1, json!({ "nfServices": [service("a", attributes.clone())] })).await;
        let form = format!("nfType={nf_type}&targetNfType=GMLC");
        assert_eq!(nrf.token_error(number, "a", &form).await, None);
        for (scope, is_granted) in ["a a:read", "a a:write"].into_iter().zip(expected) {
            let error = nrf.token_error(number, scope, &form).await;
            assert_eq!(
                error.as_deref(),
                (!is_granted).then_some("invalid_scope"),
                "{scope} for {number}: {attributes}"
            );
        }
    }
}
