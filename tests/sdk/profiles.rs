//! What a client makes of the attributes of a search result and of its profiles (TS 29.510 clause 6.2.6.2).

use std::time::Duration;

use ngmlc_client::types::*;
use ngmlc_client::*;
use ngmlc_sandbox::SandboxNrf;
use serde_json::{Value, json};

use crate::discovery::{chosen, discovering_client, general_searches, gmlcs, id, nrf_listing, profile};
use crate::support::*;

const UNKNOWN: &str = r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#;
const SET: &str = "set1.gmlcset.5gc.mnc001.mcc001";

fn emergency() -> InputData {
    InputData::new(ExternalClientType::EmergencyServices).supi(supi("ue"))
}

fn for_emergencies() -> Value {
    json!({ "gmlcInfo": { "servingClientTypes": ["EMERGENCY_SERVICES"] } })
}

fn result(profiles: Vec<Value>) -> String {
    json!({ "validityPeriod": 3600, "nfInstances": profiles }).to_string()
}

/// A key that names no GMLC.
fn key() -> SessionKey {
    SessionKey::from_json(r#"{"supi":"ue","hgmlcCallBackUri":"http://nef.example/n","ldrReference":"0a01"}"#).unwrap()
}

/// The sandbox's NRF, which hides a dedicated GMLC from other searches, and the others from a search that finds one.
async fn strict_nrf(general: &str, dedicated: &str) -> SandboxNrf {
    let nrf = SandboxNrf::start().await.unwrap();
    for (number, root, more) in [(0, general, json!({})), (1, dedicated, for_emergencies())] {
        let put = bare_client().put(format!("{}/nnrf-nfm/v1/nf-instances/{}", nrf.api_root(), id(number)));
        let put = put.header("content-type", "application/json").body(profile(number, root, more).to_string());
        assert_eq!(put.send().await.unwrap().status(), 201);
    }
    nrf
}

#[tokio::test]
async fn a_dedicated_gmlc_that_the_nrf_hides_gets_its_client_type_and_is_listed() {
    let all = gmlcs::<2>().await;
    let nrf = strict_nrf(&all[0].root, &all[1].root).await;
    let nef = Client::discover(nrf.api_root()).build().unwrap();
    for (request, expected) in [(request("ue"), 0), (emergency(), 1), (request("ue"), 0)] {
        assert_eq!(chosen(&nef, &request, &all).await, expected);
    }
    assert_eq!(Client::discover(nrf.api_root()).build().unwrap().discovered().await.unwrap().len(), 2);
}

#[tokio::test]
async fn an_emergency_goes_to_a_general_gmlc_if_the_dedicated_one_is_down() {
    let [general] = gmlcs().await;
    let (dead, _socket) = closed_port();
    let nrf = strict_nrf(&general.root, &dead).await;
    Client::discover(nrf.api_root()).build().unwrap().provide_location(&emergency()).await.unwrap();
    assert_eq!(general.seen().len(), 1);
}

#[tokio::test]
async fn a_cancellation_reaches_a_dedicated_gmlc_that_the_nrf_hides() {
    let general = Peer::always(403, &[], UNKNOWN).await;
    let dedicated = Peer::always(204, &[], "").await;
    let nrf = strict_nrf(&general.root, &dedicated.root).await;
    Client::discover(nrf.api_root()).build().unwrap().cancel_session(&key()).await.unwrap();
    assert_eq!(dedicated.seen().len(), 1);
}

#[tokio::test]
async fn an_emergency_does_not_wait_for_a_search_once_its_gmlcs_are_known() {
    let all = gmlcs::<1>().await;
    let body = result(vec![profile(0, &all[0].root, for_emergencies())]);
    let nrf = Peer::start(move |_, earlier| {
        let body = body.clone();
        async move {
            if earlier >= 2 {
                std::future::pending::<()>().await;
            }
            http_response(200, &[], &body)
        }
    })
    .await;
    let nef = discovering_client(&nrf).build().unwrap();
    nef.provide_location(&emergency()).await.unwrap();
    until(|| nrf.seen().len() == 2).await;
    advance_clock(3601).await;
    // This deadline is shorter than the time for which other requests wait for a search.
    nef.with_timeout(Duration::from_millis(700)).provide_location(&emergency()).await.unwrap();
    assert_eq!(all[0].seen().len(), 2);
}

#[tokio::test]
async fn searches_by_client_type_are_bounded_and_an_nrf_may_reject_them() {
    let all = gmlcs::<1>().await;
    let body = result(vec![profile(0, &all[0].root, json!({}))]);
    let nrf = Peer::start(move |seen: RecordedRequest, _| {
        let has_client_type = seen.query.unwrap().contains("client-type");
        std::future::ready(if has_client_type { http_response(400, &[], "") } else { http_response(200, &[], &body) })
    })
    .await;
    let nef = discovering_client(&nrf).build().unwrap();
    for number in (0..20).chain(0..20) {
        let client_type = ExternalClientType::from(format!("TYPE_{number}").as_str());
        nef.provide_location(&InputData::new(client_type).supi(supi("ue"))).await.unwrap();
    }
    assert_eq!((general_searches(&nrf), nrf.seen().len()), (1, 9));
}

#[tokio::test]
async fn a_canary_release_gets_the_requests_that_it_selects_and_no_others() {
    let all = gmlcs::<2>().await;
    let conditions = json!({ "supiRangeList": [{ "start": "001010000000001", "end": "001010000000009" }] });
    for mut canary in [json!({ "canaryRelease": true }), json!({ "nfStatus": "CANARY_RELEASE" })] {
        canary["selectionConditions"] = conditions.clone();
        let (nrf, _) =
            nrf_listing(json!([profile(0, &all[0].root, json!({})), profile(1, &all[1].root, canary)])).await;
        let nef = discovering_client(&nrf).build().unwrap();
        for _ in 0..4 {
            assert_eq!(chosen(&nef, &request("imsi-001010000000010"), &all).await, 0);
            assert_eq!(chosen(&nef, &request("imsi-001010000000009"), &all).await, 1);
        }
    }
}

#[tokio::test]
async fn only_an_exclusive_canary_release_keeps_its_requests_from_other_gmlcs() {
    let [general] = gmlcs().await;
    let (dead, _socket) = closed_port();
    for is_exclusive in [false, true] {
        let canary = json!({
            "canaryRelease": true, "exclusiveCanaryReleaseSelection": is_exclusive,
            "selectionConditions": { "consumerNfTypes": ["NEF"] },
        });
        let (nrf, _) = nrf_listing(json!([profile(0, &general.root, json!({})), profile(1, &dead, canary)])).await;
        let outcome = discovering_client(&nrf).build().unwrap().provide_location(&request("ue")).await;
        assert_eq!(outcome.is_err(), is_exclusive);
    }
}

#[tokio::test]
async fn a_token_has_the_operations_scope_if_the_profile_lists_that_for_us() {
    let scopes = ["ngmlc-loc:provide-location:invoke", "ngmlc-loc:cancel-location:invoke"];
    for nf_type in ["NEF", "AMF"] {
        let [gmlc] = gmlcs().await;
        let more = json!({ "oauth2Required": true, "allowedOperationsPerNfType": { nf_type: scopes } });
        let (nrf, _) = nrf_listing(json!([profile(0, &gmlc.root, more)])).await;
        discovering_client(&nrf).build().unwrap().provide_location(&request("ue")).await.unwrap();
        // This client has not searched yet, as after a restart.
        discovering_client(&nrf).build().unwrap().cancel_session(&key().held_by(&gmlc.root).unwrap()).await.unwrap();
        // This NRF's tokens repeat the token request.
        for (index, operation) in ["provide-location", "cancel-location"].into_iter().enumerate() {
            let token = gmlc.seen()[index].headers["authorization"].to_str().unwrap().to_owned();
            assert_eq!(token.contains(operation), nf_type == "NEF", "{token}");
        }
    }
}

#[tokio::test]
async fn the_rest_of_a_partial_result_is_fetched_and_the_part_is_used_if_that_fails() {
    let profiles = vec![profile(0, "http://127.0.0.1:1", json!({})), profile(1, "http://127.0.0.1:2", json!({}))];
    let part =
        json!({ "validityPeriod": 3600, "nfInstances": [profiles[0]], "searchId": "a/b c", "numNfInstComplete": 2 });
    for (status, listed, searches) in [(200u16, 2, 1), (404, 1, 2)] {
        let (part, whole) = (part.to_string(), json!({ "nfInstances": profiles }).to_string());
        let nrf = Peer::start(move |seen: RecordedRequest, _| {
            std::future::ready(match seen.path.as_str() {
                "/nnrf-disc/v1/searches/a%2Fb%20c/complete" => http_response(status, &[], &whole),
                _ => http_response(200, &[], &part),
            })
        })
        .await;
        let nef = discovering_client(&nrf).build().unwrap();
        assert_eq!(nef.discovered().await.unwrap().len(), listed);
        advance_clock(6).await;
        nef.discovered().await.unwrap();
        assert_eq!(general_searches(&nrf), searches);
    }
}

#[tokio::test]
async fn caching_headers_shorten_the_validity_period() {
    let body = result(vec![profile(0, "http://127.0.0.1:1", json!({}))]);
    for (cache_control, age, searches) in
        [("max-age=3600", "0", 1), ("max-age=3600", "3599", 2), ("max-age=1", "0", 2), ("no-store", "0", 2)]
    {
        let nrf = Peer::always(200, &[("cache-control", cache_control), ("age", age), ("etag", "\"1\"")], &body).await;
        let nef = discovering_client(&nrf).build().unwrap();
        nef.discovered().await.unwrap();
        advance_clock(2).await;
        nef.discovered().await.unwrap();
        assert_eq!(general_searches(&nrf), searches, "{cache_control} {age}");
        let has_revalidated = nrf.seen().iter().any(|seen| seen.headers.contains_key("if-none-match"));
        assert_eq!(has_revalidated, searches == 2 && cache_control != "no-store");
    }
}

#[tokio::test]
async fn a_gmlc_that_a_restarted_nrf_lacks_at_first_is_used_again_within_seconds() {
    let all = gmlcs::<2>().await;
    let best = profile(0, &all[0].root, json!({ "priority": 0 }));
    let other = profile(1, &all[1].root, json!({ "priority": 1 }));
    let (nrf, list) = nrf_listing(json!([])).await;
    let nef = discovering_client(&nrf).build().unwrap();
    for (profiles, seconds, expected) in
        [(json!([best, other]), 0, 0), (json!([other]), 61, 1), (json!([best, other]), 3, 0)]
    {
        *list.lock() = profiles;
        advance_clock(seconds).await;
        nef.discovered().await.unwrap();
        assert_eq!(chosen(&nef, &request("ue"), &all).await, expected);
    }
}

#[tokio::test]
async fn a_cancellation_searches_again_for_a_gmlc_that_was_replaced_or_has_moved() {
    // Another instance may take over only under a binding. The same instance needs none.
    for (has_binding, successor_number, is_cancelled) in [(true, 1, true), (false, 0, true), (false, 1, false)] {
        let holder = Peer::start(move |seen: RecordedRequest, _| {
            let binding = format!("bl=nf-set; nfset={SET}");
            let headers = [("3gpp-sbi-binding", binding.as_str())];
            std::future::ready(match seen.path == PATH {
                true => http_response(200, &headers[..usize::from(has_binding)], r#"{"ldrReference":"0a01"}"#),
                false => http_response(503, &[], ""),
            })
        })
        .await;
        let successor = Peer::always(204, &[], "").await;
        let in_set = json!({ "nfSetIdList": [SET] });
        let (nrf, list) = nrf_listing(json!([profile(0, &holder.root, in_set.clone())])).await;
        let nef = discovering_client(&nrf).build().unwrap();
        let deferred = request("ue").ldr_type(LdrType::UeAvailable).event_notification_uri("http://nef.example/n");
        let key = nef.start_session(&deferred).await.unwrap().key.unwrap();
        *list.lock() = json!([profile(successor_number, &successor.root, in_set)]);
        assert_eq!(nef.cancel_session(&key).await.is_ok(), is_cancelled);
        assert_eq!(successor.seen().len(), usize::from(is_cancelled));
    }
}

#[tokio::test]
async fn the_instance_that_holds_a_session_is_asked_first_and_others_cannot_speak_for_it() {
    let other = Peer::always(403, &[], UNKNOWN).await;
    let holder = Peer::always(204, &[], "").await;
    let profiles =
        [profile(0, &other.root, json!({ "priority": 0 })), profile(1, &holder.root, json!({ "priority": 9 }))];
    let key = key().held_by_instance(NfInstanceId::new(id(1)).unwrap());
    let (nrf, list) = nrf_listing(json!(profiles)).await;
    discovering_client(&nrf).build().unwrap().cancel_session(&key).await.unwrap();
    assert_eq!((other.seen().len(), holder.seen().len()), (0, 1));

    *list.lock() = json!([profiles[0]]);
    let error = discovering_client(&nrf).build().unwrap().cancel_session(&key).await.unwrap_err();
    assert_eq!((error.kind(), other.seen().len()), (ErrorKind::Discovery, 1));
}

#[tokio::test]
async fn a_gmlc_is_reached_at_a_host_that_is_registered_in_an_irregular_way() {
    let all = gmlcs::<1>().await;
    let root = all[0].root.as_str();
    let port: u16 = root.rsplit(':').next().unwrap().parse().unwrap();
    let by_name = format!("http://localhost:{port}");
    for (more, expected) in [
        (json!({ "ipEndPoints": [{ "ipv4Address": "localhost", "port": port }] }), by_name.as_str()),
        (json!({ "ipv4Addresses": ["localhost"] }), by_name.as_str()),
        (json!({ "ipv4Addresses": null, "fqdn": "localhost" }), by_name.as_str()),
        (json!({ "ipEndPoints": null, "apiPrefix": root }), root),
    ] {
        let (nrf, _) = nrf_listing(json!([profile(0, root, more)])).await;
        let nef = discovering_client(&nrf).build().unwrap();
        assert_eq!(nef.discovered().await.unwrap()[0].api_roots, [expected]);
        nef.provide_location(&request("ue")).await.unwrap();
    }
}

#[tokio::test]
async fn a_session_is_not_called_unknown_while_a_search_that_may_list_its_gmlc_is_slow_or_fails() {
    for (typed_status, expected) in [(200, None), (500, Some(ngmlc_client::ErrorKind::Discovery))] {
        let general = Peer::always(403, &[], r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#).await;
        let dedicated = Peer::always(204, &[], "").await;
        let for_emergencies = json!({ "gmlcInfo": { "servingClientTypes": ["EMERGENCY_SERVICES"] } });
        let listed = [profile(0, &general.root, json!({})), profile(1, &dedicated.root, for_emergencies)];
        let nrf = Peer::start(move |seen: RecordedRequest, _| {
            let is_typed = seen.query.unwrap().contains("EMERGENCY_SERVICES");
            let result = json!({ "validityPeriod": 60, "nfInstances": [listed[usize::from(is_typed)]] });
            async move {
                tokio::time::sleep(std::time::Duration::from_millis(if is_typed { 2000 } else { 0 })).await;
                http_response(if is_typed { typed_status } else { 200 }, &[], &result.to_string())
            }
        });
        let nrf = nrf.await;
        let cancellation =
            CancelLocData::new("http://127.0.0.1:1/n", LdrReference::new("0a01").unwrap()).supi(supi("ue"));
        let outcome = discovering_client(&nrf).build().unwrap().cancel_location(&cancellation).await;
        assert_eq!(outcome.err().map(|error| error.kind()), expected);
    }
}
