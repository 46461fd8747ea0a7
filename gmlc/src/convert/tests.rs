//! Holds each map against the contracts in `spec/`. When a revision adds a member, these tests fail until a map copies it or
//! lists it as left out.

use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::*;
use crate::privacy::{Consent, Permission};

/// A valid value for each member that some map copies.
fn samples() -> Value {
    let circle = json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": { "lat": 1, "lon": 2 }, "uncertainty": 3 });
    let local = json!({ "shape": "LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE", "localOrigin": { "coordinateId": "a" },
        "point": { "x": 1, "y": 2 }, "uncertaintyEllipse": { "semiMajor": 2, "semiMinor": 1, "orientationMajor": 3 },
        "confidence": 4 });
    let (time, usage) = ("2026-01-02T03:04:05Z", "SUCCESS_RESULTS_NOT_USED");
    let (uuid, periodic) =
        ("00000000-0000-4000-8000-000000000001", json!({ "reportingAmount": 2, "reportingInterval": 3 }));
    let area = json!({ "areaType": "5GS_TRACKING_AREA_IDENTITY", "tai": { "plmnId": { "mcc": "001", "mnc": "01" }, "tac": "000001" } });
    let groups = [
        json!({ "locationEstimate": circle, "localLocationEstimate": local, "civicAddress": { "country": "FR" }, "altitude": 5,
            "ageOfLocationEstimate": 6, "timestampOfLocationEstimate": time, "achievedQos": { "hAccuracy": 7 },
            "positioningDataList": [{ "method": "CELLID", "mode": "CONVENTIONAL", "usage": usage }],
            "gnssPositioningDataList": [{ "gnss": "GPS", "mode": "UE_BASED", "usage": usage }],
            "haGnssMetrics": { "age": 8 }, "indoorOutdoorInd": "INDOOR", "losNlosMeasureInd": "LOS",
            "relatedApplicationlayerId": "ue-2", "distanceDirection": { "distance": 9 },
            "2dRelativeLocation": { "semiMajor": 10 }, "3dRelativeLocation": { "semiMajor": 11 },
            "relativeVelocity": { "hSpeed": 1, "bearing": 2 }, "integrityResult": { "achievedTir": 12 } }),
        json!({ "velocityEstimate": { "hSpeed": 3, "bearing": 4 }, "ueVelocity": { "hSpeed": 5, "bearing": 6 },
            "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED", "servingLMFIdentification": "lmf-1",
            "servingLMFidentification": "lmf-2", "lmfIdentification": "lmf-3", "locationPrivacyVerResult": "LOCATION_ALLOWED",
            "directReportInd": true, "acceptedPeriodicEventInfo": periodic, "supi": "imsi-001010000000001",
            "gpsi": "msisdn-15550100001", "ldrReference": "0a", "terminationCause": "NORMAL_TERMINATION",
            "servingNode": uuid, "targetNode": uuid, "upLocRepStatAf": 13, "failureCause": "UNSPECIFIED",
            "locationEvent": "ACTIVATION_OF_DEFERRED_LOCATION", "reportedEventType": "CUMULATIVE_EVENT_REPORT",
            "eventNotifyDataType": "MOTION" }),
        json!({ "externalClientType": "VALUE_ADDED_SERVICES", "locationQoS": { "hAccuracy": 14 }, "ldrType": "PERIODIC",
            "periodicEventInfo": periodic, "areaEventInfo": { "areaDefinition": [area] },
            "motionEventInfo": { "linearDistance": 15 }, "hgmlcCallBackUri": "http://gmlc.example/reports",
            "externalClientIdentification": "client", "afId": uuid, "uePrivacyRequirements": { "codeWordCheck": true },
            "lcsServiceType": 16, "velocityRequested": "VELOCITY_IS_REQUESTED", "priority": "HIGHEST_PRIORITY",
            "codeWord": "word", "scheduledLocTime": time, "reliableLocReq": true, "servingLmfId": "lmf-4",
            "lpHapType": "LOW_POW_HIGH_ACCU_POS", "reportingInd": "INSIDE_REPORTING", "coordinateID": 17,
            "integrityRequirements": { "timeToAlert": 18 }, "upLocRepInfoAf": { "upLocRepAfInd": true },
            "requestedRangingSlResult": ["RANGING"], "mappedQoSEps": { "hAccuracy": 19 } }),
    ];
    groups.iter().flat_map(|group| group.as_object().unwrap().clone()).collect()
}

/// Converts a message that has every member of `schema` but those in `others`, and finds each in the result. `others` are left
/// out, or changed in a way that a test of its own covers.
fn assert_copies<M: DeserializeOwned>(
    (contract, schema): (&str, &str),
    others: &str,
    renamed: &[(&str, &str)],
    convert: impl FnOnce(M) -> Value,
) {
    let path = format!("{}/../spec/{contract}.openapi.json", env!("CARGO_MANIFEST_DIR"));
    let contract: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let members = contract["components"]["schemas"][schema]["properties"].as_object().unwrap();
    let (samples, mut message) = (samples(), json!({ "unknownMember": 1 }));
    let copied: Vec<_> = members.keys().filter(|name| others.split_whitespace().all(|other| other != *name)).collect();
    for name in &copied {
        assert!(!samples[name].is_null(), "{schema}.{name} is neither copied nor listed as left out");
        message[name] = samples[name].clone();
    }
    let converted = convert(serde_json::from_value(message.clone()).unwrap());
    for name in copied {
        let new_name = renamed.iter().find(|(old, _)| old == name).map_or(name.as_str(), |(_, new)| new);
        assert_eq!(converted[new_name], message[name], "{schema}.{name}");
    }
    assert!(converted["unknownMember"].is_null());
}

macro_rules! released {
    ($withheld:expr) => {
        json!(Permission::unconditional().release($withheld, Consent::NONE).unwrap())
    };
}

/// What the AMF says about cells and about a handover to 4G, for which Ngmlc_Location has no place.
const OF_THE_AMF: &str = "ecgi ncgi remoteUeInd targetMmeName targetMmeRealm utranSrvccInd barometricPressure";

#[test]
fn the_maps_cover_every_member_of_a_request() {
    let used_up =
        "appLayerId extGroupId intGroupId serviceIdentity serviceCoverage eventNotificationUri amfId mbsrPosInd
        maximumAgeOfLocationEstimate";
    let others = format!("{used_up} supportedGADShapes locationTypeRequested evtRptExpectedArea relatedUes");
    let renamed = [
        ("externalClientType", "lcsClientType"),
        ("locationQoS", "lcsQoS"),
        ("hgmlcCallBackUri", "hgmlcCallBackURI"),
        ("afId", "afID"),
        ("servingLmfId", "lmfId"),
    ];
    assert_copies(("ngmlc", "InputData"), &others, &renamed, |it| json!(to_amf(it, Areas::default())));
}

#[test]
fn the_maps_cover_every_member_of_a_response() {
    let others = format!("{OF_THE_AMF} targetServingNode supportedFeatures");
    let renamed = [("velocityEstimate", "ueVelocity")];
    assert_copies(("namf-loc", "ProvidePosInfo"), &others, &renamed, |it| released!(from_amf_response(it)));
    // The identities and the reference come from the caller's request.
    let others = "supi gpsi ldrReference successType";
    assert_copies(("ngmlc", "LocationData"), others, &[], |it| released!(from_peer_response(it)));

    let others = "ldrReference successType locationPrivacyVerResult directReportInd acceptedPeriodicEventInfo";
    let renamed = [("ueVelocity", "velocityEstimate"), ("servingLMFIdentification", "lmfIdentification")];
    let as_report = |it| json!(response_as_report(it, &"0a".parse().unwrap(), &"MOTION".into()));
    assert_copies(("ngmlc", "LocationData"), others, &renamed, as_report);
}

#[test]
fn the_maps_cover_every_member_of_a_report() {
    let others = format!("{OF_THE_AMF} pei mscServerId hgmlcCallBackURI");
    let renamed = [
        ("locationEvent", "eventNotifyDataType"),
        ("servingNode", "targetNode"),
        ("servingLMFIdentification", "lmfIdentification"),
    ];
    assert_copies(("namf-loc", "NotifiedPosInfo"), &others, &renamed, |it| released!(from_amf_report(it).unwrap()));

    let others = "hgmlcCallBackURI lirReference supportedFeatures";
    let renamed = [("reportedEventType", "eventNotifyDataType"), ("servingLMFidentification", "lmfIdentification")];
    assert_copies(("nlmf-loc", "EventNotifyData"), others, &renamed, |it| released!(from_lmf_report(it).unwrap()));
    assert_copies(("ngmlc", "EventNotifyData"), "amfId", &[], |it| released!(from_peer_report(it).unwrap()));
}

#[test]
fn a_request_is_changed_where_the_amf_takes_another_form() {
    let request = json!({
        "externalClientType": "LAWFUL_INTERCEPT_SERVICES", "supi": "imsi-001010000000001", "afId": "no-uuid",
        "supportedGADShapes": ["POINT", "POLYGON"], "locationTypeRequested": "CURRENT_OR_LAST_KNOWN_LOCATION",
        "relatedUes": [{ "appLayerId": "ue-2", "relatedUeType": "REFERENCE_UE" }],
        "motionEventInfo": { "linearDistance": 5, "minimumInterval": 6, "maximumInterval": 7 },
    });
    let expected = json!({
        "lcsClientType": "LAWFUL_INTERCEPT_SERVICES", "supi": "imsi-001010000000001", "ueUnawareInd": true,
        "externalClientIdentification": "no-uuid", "lcsLocation": "CURRENT_OR_LAST_KNOWN_LOCATION",
        "lcsSupportedGADShapes": "POINT", "additionalLcsSuppGADShapes": ["POLYGON"],
        "relatedUes": [{ "applicationlayerId": "ue-2", "relatedUeType": "REFERENCE_UE" }],
        "motionEventInfo": { "linearDistance": 5 },
    });
    assert_eq!(json!(to_amf(serde_json::from_value(request).unwrap(), Areas::default())), expected);
}
