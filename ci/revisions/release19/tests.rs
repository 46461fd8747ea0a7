//! Joins the tests in `ci/revisions`, once the code is that of Release 19 with Namf_Location.

use ngmlc_api::plumbing::{Endpoint, MESSAGE_TYPES, namf_loc};
use ngmlc_api::types::*;
use ngmlc_api::{Message, amf};
use serde_json::json;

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
fn the_added_api_has_its_endpoints_and_the_mended_type() {
    let parameters = Message::from_json(json!({ "ueContextId": "nai-a/b@c" }).to_string()).unwrap();
    assert_eq!(namf_loc::ProvidePositioningInfo::address(&parameters).unwrap().path, "/nai-a%2Fb%40c/provide-pos-info");
    assert_eq!(amf::RatType::from("HSPA_EVOLUTION"), amf::RatType::HspaEvolution);
    assert!(matches!(amf::RatType::from("LATER"), amf::RatType::Unrecognized(_)));
}
