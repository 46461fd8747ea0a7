//! Joins the tests in `ci/revisions`, once the code is that of Release 19 with one more API.

use ngmlc_api::plumbing::MESSAGE_TYPES;
use ngmlc_api::types::*;
use ngmlc_api::{Message, amf, nssf};
use ngmlc_server::NfClient;

fn request() -> InputData {
    InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("ue").unwrap())
}

#[test]
fn a_member_that_has_become_known_is_still_sent_from_the_extensions() {
    for mut request in [request(), request().mwab_ind(true)] {
        request.extensions.insert("mwabInd", true);
        let json = String::from_utf8(request.to_json().unwrap()).unwrap();
        assert_eq!((json.matches("mwabInd").count(), &serde_json::to_string(&request).unwrap()), (1, &json));
        assert!(InputData::from_json(json).unwrap().mwab_ind);

        request.extensions.insert("mwabInd", 7);
        assert_eq!(request.validate().unwrap_err().pointers(), ["/mwabInd"]);
    }
}

#[test]
fn a_renamed_type_keeps_its_name() {
    let address = UpLocRepAddrAfRm::new().fqdn(Fqdn::new("af.example").unwrap());
    assert_eq!(UpLocRepInfoAf::new().up_loc_rep_addr_af(address.clone()).up_loc_rep_addr_af, Some(address));
    for name in ["UpLocRepAddrAfRm", "UpLocRepAddrAf"] {
        assert!(MESSAGE_TYPES.iter().any(|kind| kind.name == name), "{name}");
    }
}

#[test]
fn the_mended_type_has_its_last_value_and_its_open_end() {
    assert_eq!(amf::RatType::from("HSPA_EVOLUTION"), amf::RatType::HspaEvolution);
    assert!(matches!(amf::RatType::from("LATER"), amf::RatType::Unrecognized(_)));
}

#[tokio::test]
async fn the_added_api_has_a_client() {
    const AMF: &str = "00000000-0000-4000-8000-000000000001";
    let delete = axum::routing::delete(async || http::StatusCode::NO_CONTENT);
    let routes = axum::Router::new().route(&format!("/nnssf-nssaiavailability/v1/nssai-availability/{AMF}"), delete);
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let api_root = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, routes).into_future());

    let nssfs = NfClient::builder(NfType::Nssf).api_root(api_root).build().unwrap();
    let amf = nssf::NssaiAvailabilityDeleteParameters::new(NfInstanceId::new(AMF).unwrap());
    let response = nssfs.call::<nssf::nnssf_availability::NssaiAvailabilityDelete>(&amf, &()).await.unwrap();
    assert_eq!(response.status, 204);
}
