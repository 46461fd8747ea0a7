//! Calling the UDM and the AMF with an `NfClient`.

use std::collections::HashMap;
use std::time::Duration;

use futures_util::future::join_all;
use ngmlc_server::amf::namf_loc::{CancelLocation, ProvideLocationInfo, ProvidePositioningInfo};
use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::*;
use ngmlc_server::udm::nudm_sdm::{GetGroupIdentifiers, GetLcsPrivacyData, Subscribe};
use ngmlc_server::*;
use serde_json::{Value, json};

use crate::discovery::{gmlcs, id, nrf_listing, profile};
use crate::support::*;
use crate::tls::Authority;

const UE: &str = "imsi-001010000000001";
const OTHER_UE: &str = "imsi-001010000000002";

fn client_of(target: NfType) -> NfClientBuilder {
    NfClient::builder(target).retry(fast_retry(3))
}

fn message<M: Message>(json: Value) -> M {
    M::from_json(json.to_string()).unwrap()
}

/// The profile of a UDM with Nudm_SDM, or of an AMF with Namf_Location.
fn profile_of(nf_type: &str, number: usize, api_root: &str, more: Value) -> Value {
    let mut profile = profile(number, api_root, more);
    let (service, version) = if nf_type == "UDM" { ("nudm-sdm", "v2") } else { ("namf-loc", "v1") };
    profile["nfType"] = nf_type.into();
    profile["nfServices"][0]["serviceName"] = service.into();
    profile["nfServices"][0]["versions"][0]["apiVersionInUri"] = version.into();
    profile
}

async fn privacy_of(udms: &NfClient, ue: &str) -> Result<NfResponse<udm::LcsPrivacyData>, Error> {
    let parameters = message(json!({ "ueId": ue }));
    udms.call::<GetLcsPrivacyData>(&parameters, &()).search(|query| query.supi(supi(ue))).await
}

fn positioning_request() -> (amf::ProvidePositioningInfoParameters, amf::RequestPosInfo) {
    let request = amf::RequestPosInfo::new(ExternalClientType::ValueAddedServices, amf::LocationType::CurrentLocation);
    (message(json!({ "ueContextId": UE })), request)
}

fn form(text: &[u8]) -> HashMap<String, String> {
    url::form_urlencoded::parse(text).into_owned().collect()
}

#[tokio::test]
async fn a_call_has_its_operations_method_path_query_and_types() {
    let udm = Peer::always(200, &[], r#"{"lpi":{"locationPrivacyInd":"LOCATION_DISALLOWED"}}"#).await;
    let udms = client_of(NfType::Udm).api_root(format!("{}/west", udm.root)).build().unwrap();

    let lpi = privacy_of(&udms, "nai-a/b?c@d").await.unwrap().body.unwrap().lpi.unwrap();
    assert_eq!(lpi.location_privacy_ind, udm::LocationPrivacyInd::LocationDisallowed);
    let group = message(json!({ "ext-group-id": "extgroupid-a&b@c", "ue-id-ind": true }));
    udms.call::<GetGroupIdentifiers>(&group, &()).priority(MessagePriority::new(3).unwrap()).await.unwrap();

    let seen = udm.seen();
    assert_eq!(
        (seen[0].method.as_str(), &*seen[0].path),
        ("GET", "/west/nudm-sdm/v2/nai-a%2Fb%3Fc%40d/lcs-privacy-data")
    );
    assert!(udm.header_values("user-agent")[0].starts_with("GMLC-"));
    let query = form(seen[1].query.as_ref().unwrap().as_bytes());
    assert_eq!(json!(query), json!({ "ext-group-id": "extgroupid-a&b@c", "ue-id-ind": "true" }));
    assert_eq!(udm.header_values("3gpp-sbi-message-priority")[1], "3");
}

#[tokio::test]
async fn a_success_tells_its_status_and_the_absolute_uri_of_what_it_created() {
    let subscription =
        json!({ "nfInstanceId": INSTANCE, "callbackReference": "http://a", "monitoredResourceUris": ["/b"] });
    let udm = Peer::always(201, &[("location", "/subscriptions/7")], &subscription.to_string()).await;
    let udms = client_of(NfType::Udm).api_root(&udm.root).build().unwrap();
    let created =
        udms.call::<Subscribe>(&message(json!({ "ueId": UE })), &message(subscription.clone())).await.unwrap();
    assert_eq!((created.status.as_u16(), created.location), (201, Some(format!("{}/subscriptions/7", udm.root))));
    assert_eq!(udm.seen()[0].json(), subscription);

    let amf = Peer::always(204, &[], "").await;
    let cancel = message(json!({ "supi": UE, "hgmlcCallBackURI": "http://a", "ldrReference": "0a" }));
    let amfs = client_of(NfType::Amf).build().unwrap();
    let cancelled = amfs.call::<CancelLocation>(&message(json!({ "ueContextId": UE })), &cancel).at(&amf.root).await;
    assert_eq!(cancelled.unwrap().status, 204);
}

#[tokio::test]
async fn an_error_body_is_typed_only_for_its_own_status() {
    let body = r#"{"cause":"HO_TO_EPS","targetMmeName":"mme.example"}"#;
    let (ue, request) = positioning_request();
    for (status, expected) in [(409, Some("mme.example")), (403, None)] {
        let amf = Peer::always(status, &[("content-type", "application/problem+json")], body).await;
        let amfs = client_of(NfType::Amf).api_root(&amf.root).build().unwrap();
        let error = amfs.call::<ProvidePositioningInfo>(&ue, &request).await.unwrap_err();
        let name = error.body_of::<ProvidePositioningInfo, 409>().and_then(|conflict| conflict.target_mme_name);
        assert_eq!(name.as_ref().map(|name| name.as_str()), expected);
        assert_eq!(error.problem().unwrap().cause.as_deref(), Some("HO_TO_EPS"));
    }
}

#[tokio::test]
async fn each_failure_has_its_kind_and_does_not_name_the_subscriber() {
    let (invalid, silent) = (Peer::always(200, &[], r#"{"lpi":{}}"#).await, Peer::silent().await);
    let empty = Peer::always(204, &[], "").await;
    let ((closed, _socket), (empty_nrf, _)) = (closed_port(), nrf_listing(json!([])).await);
    let udms = || client_of(NfType::Udm);
    for (udms, kind) in [
        (udms().api_root(&invalid.root), ErrorKind::Unreadable),
        (udms().api_root(&silent.root).timeout(Duration::from_millis(50)), ErrorKind::Transport),
        (udms().api_root(&empty.root), ErrorKind::Unreadable),
        (udms().api_root(closed), ErrorKind::Transport),
        (udms().discover(empty_nrf.root.as_str()), ErrorKind::Discovery),
        (udms().discover(silent.root.as_str()).timeout(Duration::from_millis(50)), ErrorKind::Discovery),
        (udms(), ErrorKind::InvalidInput),
    ] {
        let error = privacy_of(&udms.build().unwrap(), UE).await.unwrap_err();
        assert_eq!(error.kind(), kind, "{error}");
        assert!(!format!("{error} {error:#} {error:?}").contains(UE), "{error:?}");
    }
    assert!(udms().api_root("udm.example").build().unwrap_err().to_string().contains("UDM's apiRoot"));
}

#[tokio::test]
async fn an_scp_is_told_the_target() {
    let scp = Peer::always(200, &[], "{}").await;
    let udms = client_of(NfType::Udm).api_root("http://127.0.0.1:1").scp(&scp.root).build().unwrap();
    privacy_of(&udms, UE).await.unwrap();
    assert_eq!(scp.header_values("3gpp-sbi-target-apiroot"), ["http://127.0.0.1:1"]);
    assert_eq!(scp.seen()[0].path, format!("/nudm-sdm/v2/{UE}/lcs-privacy-data"));
}

#[tokio::test]
async fn a_call_over_tls_presents_our_certificate_and_verifies_the_peers() {
    let (authority, stranger) = (Authority::new(), Authority::new());
    let tls = authority.issue("localhost").trust(authority.pem()).require_client_certificate(true).build().unwrap();
    let amf = Server::builder(StubGmlc::default()).tls(tls);
    let amf = amf.callback("/namf-loc/v1", async |cx: Context, _, _: amf::RequestPosInfo| {
        cx.peer_certificate().map(|_| ()).ok_or(Cause::Unspecified.into())
    });
    let amf = amf.start().await.unwrap();
    let (ue, request) = positioning_request();
    for (tls, expected) in [(authority.member(), Ok(204)), (stranger.member(), Err(ErrorKind::Transport))] {
        let amfs = client_of(NfType::Amf).api_root(format!("https://localhost:{}", amf.local_addr().port()));
        let amfs = amfs.tls(tls).build().unwrap();
        let outcome = amfs.call::<ProvidePositioningInfo>(&ue, &request).await;
        assert_eq!(outcome.map(|response| response.status.as_u16()).map_err(|error| error.kind()), expected);
    }
}

#[tokio::test]
async fn a_discovered_peer_that_demands_a_token_gets_one_for_its_type_and_service() {
    let udm = Peer::always(200, &[], "{}").await;
    let (nrf, _) = nrf_listing(json!([profile_of("UDM", 1, &udm.root, json!({ "oauth2Required": true }))])).await;
    let udms = client_of(NfType::Udm).discover(nrf.root.as_str()).operation_scopes(true).build().unwrap();
    privacy_of(&udms, UE).await.unwrap();

    // This NRF's token is the request for it.
    let token = form(udm.header_values("authorization")[0].strip_prefix("Bearer ").unwrap().as_bytes());
    assert_eq!((&*token["nfType"], &*token["targetNfType"]), ("GMLC", "UDM"));
    assert_eq!(token["scope"], "nudm-sdm nudm-sdm:lcs-privacy-data:read");
}

#[tokio::test]
async fn udms_that_serve_everyone_cost_one_search_for_all_subscribers() {
    let udm = Peer::always(200, &[], "{}").await;
    let (nrf, _) = nrf_listing(json!([
        profile_of("UDM", 1, &udm.root, json!({})),
        profile_of("UDM", 2, &udm.root, json!({ "udmInfo": {} }))
    ]))
    .await;
    let udms = client_of(NfType::Udm).discover(nrf.root.as_str()).build().unwrap();
    let ues: Vec<_> = (0..20).map(|number| format!("imsi-0010100000{number:05}")).collect();
    assert!(join_all(ues.iter().map(|ue| privacy_of(&udms, ue))).await.iter().all(Result::is_ok));

    let searches: Vec<_> = nrf.seen().iter().map(|seen| form(seen.query.as_ref().unwrap().as_bytes())).collect();
    let [search] = &searches[..] else { panic!("{searches:?}") };
    assert_eq!((&*search["target-nf-type"], &*search["service-names"], search.get("supi")), ("UDM", "nudm-sdm", None));
}

#[tokio::test]
async fn the_nrf_chooses_among_udms_that_share_the_subscribers() {
    let udms = [Peer::always(200, &[], "{}").await, Peer::always(200, &[], "{}").await];
    let profiles =
        [0, 1].map(|it| profile_of("UDM", it, &udms[it].root, json!({ "udmInfo": { "groupId": it.to_string() } })));
    let nrf = Peer::start(move |seen: RecordedRequest, _| {
        let found = match form(seen.query.unwrap().as_bytes()).get("supi").map(String::as_str) {
            Some(UE) => &profiles[..1],
            Some(_) => &profiles[1..],
            None => &profiles[..],
        };
        std::future::ready(http_response(200, &[], &json!({ "validityPeriod": 60, "nfInstances": found }).to_string()))
    });
    let nrf = nrf.await;
    let client = client_of(NfType::Udm).discover(nrf.root.as_str()).build().unwrap();
    for ue in [UE, OTHER_UE].repeat(8) {
        privacy_of(&client, ue).await.unwrap();
    }
    for (udm, ue) in udms.iter().zip([UE, OTHER_UE]) {
        assert_eq!(udm.seen().iter().filter(|seen| seen.path.contains(ue)).count(), 8);
    }
    assert_eq!(nrf.seen().len(), 3);
}

#[tokio::test]
async fn only_the_amf_that_was_asked_for_is_called_although_the_nrf_lists_all() {
    let guami = |amf_id: &str| json!({ "plmnId": { "mcc": "001", "mnc": "01" }, "amfId": amf_id });
    let infos = [
        json!({ "guamiList": [guami("0000aa")], "backupInfoAmfFailure": [guami("0000bb")] }),
        json!({ "guamiList": [{ "later": 1, "amfId": "0000bb", "plmnId": { "mnc": "01", "mcc": "001" } }] }),
        json!({}),
    ];
    let amfs = gmlcs::<3>().await;
    let profiles = [0, 1, 2].map(|it| profile_of("AMF", it, &amfs[it].root, json!({ "amfInfo": infos[it] })));
    let (nrf, _) = nrf_listing(json!(profiles)).await;
    let client = client_of(NfType::Amf).discover(nrf.root.as_str()).api_root(&amfs[0].root).build().unwrap();
    let (ue, request) = positioning_request();
    let call = || client.call::<ProvidePositioningInfo>(&ue, &request);
    let instance = |number| NfInstanceId::new(id(number)).unwrap();
    for _ in 0..8 {
        call().search(|query| query.target_nf_instance_id(instance(1))).await.unwrap();
        call().search(|query| query.guami(message::<amf::Guami>(guami("0000BB")))).await.unwrap();
    }
    let unknown = call().search(|query| query.target_nf_instance_id(instance(3))).await;
    assert_eq!(unknown.unwrap_err().kind(), ErrorKind::Discovery);
    assert_eq!(amfs.map(|amf| amf.seen().len()), [0, 16, 0]);
}

#[tokio::test]
async fn the_best_peer_has_our_version_and_the_highest_priority_wherever_it_is_listed() {
    let [best, other] = gmlcs().await;
    let mut profiles: Vec<_> = (0..70).map(|it| profile_of("UDM", it, &other.root, json!({ "priority": 9 }))).collect();
    profiles[0]["priority"] = 0.into();
    profiles[0]["nfServices"][0]["versions"][0]["apiVersionInUri"] = "v1".into();
    profiles.push(profile_of("UDM", 70, &best.root, json!({ "priority": 1 })));
    let (nrf, _) = nrf_listing(json!(profiles)).await;
    privacy_of(&client_of(NfType::Udm).discover(nrf.root.as_str()).build().unwrap(), UE).await.unwrap();
    assert_eq!((best.seen().len(), other.seen().len()), (1, 0));
}

#[tokio::test]
async fn an_nrf_that_hangs_leaves_a_call_the_time_to_reach_a_fixed_or_a_cached_peer() {
    let [fixed, listed] = gmlcs().await;
    let result =
        json!({ "validityPeriod": 60, "nfInstances": [profile_of("UDM", 1, &listed.root, json!({}))] }).to_string();
    // It answers only the first search.
    let nrf = Peer::start(move |_, before| {
        let response = http_response(200, &[], &result);
        async move { if before == 0 { response } else { std::future::pending().await } }
    });
    let nrf = nrf.await;
    // This is less than the time after which a search fails.
    let udms = || client_of(NfType::Udm).discover(nrf.root.as_str()).timeout(Duration::from_secs(3));
    let with_cache = udms().build().unwrap();
    privacy_of(&with_cache, UE).await.unwrap();
    advance_clock(120).await;
    privacy_of(&with_cache, UE).await.unwrap();
    privacy_of(&udms().api_root(&fixed.root).build().unwrap(), UE).await.unwrap();
    assert_eq!((fixed.seen().len(), listed.seen().len()), (1, 2));
}

#[tokio::test]
async fn a_cell_is_read_although_its_age_is_a_raw_timestamp() {
    let plmn = json!({ "mcc": "001", "mnc": "01" });
    let (tai, ncgi) = (json!({ "plmnId": plmn, "tac": "000001" }), json!({ "plmnId": plmn, "nrCellId": "000000010" }));
    let location = json!({ "nrLocation": { "tai": tai, "ncgi": ncgi, "ageOfLocationInformation": -333_000_000 } });
    let amf = Peer::always(200, &[], &json!({ "location": location }).to_string()).await;
    let amfs = client_of(NfType::Amf).api_root(&amf.root).build().unwrap();
    let response =
        amfs.call::<ProvideLocationInfo>(&message(json!({ "ueContextId": UE })), &amf::RequestLocInfo::new()).await;
    assert_eq!(json!(response.unwrap().body.unwrap().location.unwrap().nr_location.unwrap().ncgi), ncgi);
}

#[tokio::test]
async fn a_peer_that_has_been_replaced_is_searched_again_and_outlives_the_nrf() {
    let ((gone, _socket), successor) = (closed_port(), Peer::always(200, &[], "{}").await);
    let (nrf, list) = nrf_listing(json!([profile_of("UDM", 1, &gone, json!({}))])).await;
    let udms = client_of(NfType::Udm).discover(nrf.root.as_str()).build().unwrap();
    assert_eq!(privacy_of(&udms, UE).await.unwrap_err().kind(), ErrorKind::Transport);

    *list.lock() = json!([profile_of("UDM", 2, &successor.root, json!({}))]);
    advance_clock(2).await;
    privacy_of(&udms, UE).await.unwrap();

    *list.lock() = Value::Null;
    advance_clock(120).await;
    let searches = nrf.seen().len();
    privacy_of(&udms, UE).await.unwrap();
    until(|| nrf.seen().len() > searches).await;
    assert_eq!(successor.seen().len(), 2);
}
