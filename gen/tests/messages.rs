//! The message rules, by example. The cases in `messages.jsonl` are model-labelled.

use std::time::{Duration, SystemTime};

use ngmlc_api::plumbing::MESSAGE_TYPES;
use ngmlc_api::types::*;
use ngmlc_api::{Cause, Feature, Features, Message};
use serde_json::{Value, json};

fn request(members: Value) -> String {
    let mut request = json!({ "supi": "imsi-001010000000001", "externalClientType": "VALUE_ADDED_SERVICES" });
    for (name, value) in members.as_object().unwrap() {
        request[name] = value.clone();
    }
    request.to_string()
}

fn rejection<M: Message>(json: impl AsRef<[u8]>) -> (Cause, Vec<String>) {
    let invalid = M::from_json(json).unwrap_err();
    (invalid.cause(), invalid.pointers().to_vec())
}

fn reencoded<M: Message>(json: &str) -> String {
    String::from_utf8(M::from_json(json).unwrap().to_json().unwrap()).unwrap()
}

#[test]
fn each_labelled_case_has_its_outcome() {
    let cases: Vec<Value> =
        include_str!("messages.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(cases.len(), 37);
    for case in cases {
        let kind = MESSAGE_TYPES.iter().find(|kind| case["type"] == kind.name).unwrap();
        let text = case["text"].as_str().map_or(case["body"].to_string(), str::to_owned);
        match (kind.reencode)(text.as_bytes()) {
            Ok(written) => {
                assert_eq!(case.get("cause"), None, "{}", case["name"]);
                assert_eq!(
                    &serde_json::from_slice::<Value>(&written).unwrap(),
                    case.get("out").unwrap_or(&case["body"])
                );
            }
            Err(invalid) => {
                assert_eq!(case["cause"], invalid.cause().as_str(), "{}: {invalid}", case["name"]);
                assert!(
                    case["param"].as_str().is_none_or(|param| invalid.pointers().iter().any(|it| it == param)),
                    "{invalid}"
                );
            }
        }
    }
}

#[test]
fn velocity_is_the_richest_variant_that_is_complete() {
    let read = |json: Value| VelocityEstimate::from_json(json.to_string()).unwrap();
    let padded =
        json!({ "hSpeed": 1, "bearing": 2, "vSpeed": 0, "vDirection": "", "hUncertainty": 3, "vUncertainty": 0 });
    assert!(matches!(read(padded.clone()), VelocityEstimate::HorizontalVelocityWithUncertainty(_)));
    assert_eq!(serde_json::to_value(read(padded.clone())).unwrap(), padded);
    let vertical = json!({ "vDirection": "UPWARD", "hUncertainty": 3, "vSpeed": 0, "hSpeed": 1, "bearing": 2 });
    assert!(matches!(read(vertical), VelocityEstimate::HorizontalWithVerticalVelocity(_)));
    assert!(matches!(read(json!({})), VelocityEstimate::RelativeVelocityWithUncertainty(_)));

    assert_eq!(rejection::<VelocityEstimate>(r#"{"hSpeed":1}"#), (Cause::MandatoryIeMissing, vec!["/bearing".into()]));
    let sideways = r#"{"hSpeed":1,"bearing":2,"vSpeed":0,"vDirection":"SIDEWAYS"}"#;
    assert_eq!(rejection::<VelocityEstimate>(sideways), (Cause::MandatoryIeIncorrect, vec!["/vDirection".into()]));
}

#[test]
fn a_shape_is_chosen_by_its_tag_wherever_that_stands() {
    let area = GeographicArea::from_json(
        r#"{"x":{"shape":"POINT"},"point":{"lat":1,"lon":2},"uncertainty":3,"sh\u0061pe":"POINT_UNCERTAINTY_CIRCLE"}"#,
    );
    assert_eq!(area.unwrap().shape(), "POINT_UNCERTAINTY_CIRCLE");
    assert_eq!(rejection::<GeographicArea>(r#"{"point":{}}"#), (Cause::MandatoryIeMissing, vec!["/shape".into()]));
    assert_eq!(rejection::<Point>(r#"{"shape":"POLYGON"}"#), (Cause::MandatoryIeIncorrect, vec!["/shape".into()]));
    let disguised = GeographicArea::Unrecognized(GadShape::new(SupportedGadShapes::Point));
    assert_eq!(disguised.validate().unwrap_err().pointers(), ["/shape"]);
}

#[test]
fn numbers_keep_every_digit() {
    let text = r#"{"altitude":-0.0,"x":[123456789012345678901234567890,1e999,0.10]}"#;
    assert_eq!(reencoded::<LocationData>(text), text);
    assert_eq!(serde_json::to_string(&LocationData::from_json(text).unwrap()).unwrap(), text);
    for (spelling, value) in
        [("9007199254740993.0", 9007199254740993), ("-1200e-2", -12), ("0.0e99999999999", 0), ("-0", 0)]
    {
        let criteria = UpCumEvtRptCriteria::from_json(format!(r#"{{"evtRptTimeCriteria":{spelling}}}"#)).unwrap();
        assert_eq!(criteria.evt_rpt_time_criteria, Some(value));
    }
    for spelling in ["5.0000000000000000001", "9223372036854775808", "1e99999999999"] {
        assert_eq!(
            rejection::<UpCumEvtRptCriteria>(format!(r#"{{"evtRptTimeCriteria":{spelling}}}"#)).0,
            Cause::OptionalIeIncorrect
        );
    }
    assert_eq!(rejection::<RangeDirection>(r#"{"distance":1e999}"#).0, Cause::OptionalIeIncorrect);
    assert_eq!(RangeDirection::new().distance(f64::NAN).validate().unwrap_err().pointers(), ["/distance"]);
    assert!(Latitude::new(f64::NAN).is_err() && Uncertainty::new(f64::INFINITY).is_err());
}

#[test]
fn a_fault_of_form_wins_wherever_it_stands() {
    let nested = |levels: usize| format!(r#"{{"x":{}{}}}"#, "[".repeat(levels - 1), "]".repeat(levels - 1));
    assert!(LocationData::from_json(nested(32)).is_ok());
    let utf16: Vec<u8> = "\u{feff}{}".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(LocationData::from_json(&utf16).unwrap_err().reason().contains("UTF-16"));
    let latin1 = LocationData::from_json(b"{\n\"x\": \"caf\xe9\"}").unwrap_err();
    assert!(latin1.reason().contains("not UTF-8 text: line 2"), "{latin1}");
    let texts = [
        &nested(33),
        &nested(100_000),
        r#"{"supi":7,"x":{"a":1,"a":1}}"#,
        r#"{"supi":null,"supi":"a"}"#,
        "",
        "null",
        r#"{"x":"\ud800"}"#,
        r#"{"altitude":NaN}"#,
    ];
    for text in texts.map(str::as_bytes).into_iter().chain([b"{\"x\":\"\xff\"}".as_slice()]) {
        assert_eq!(rejection::<LocationData>(text), (Cause::InvalidMsgFormat, vec![]));
    }
    assert!(LocationData::from_json("\u{feff}{}\r\n").is_ok());
}

#[test]
fn prose_rules_name_each_alternative_and_each_member_of_a_clash() {
    let (cause, pointers) = rejection::<InputData>(request(json!({ "supi": null })));
    assert_eq!(
        (cause, pointers.join(" ").as_str()),
        (Cause::MandatoryIeMissing, "/supi /gpsi /appLayerId /extGroupId /intGroupId")
    );
    let note_2 = |info: &str| {
        request(
            json!({ "locationTypeRequested": "NOTIFICATION_VERIFICATION_ONLY", "uePrivacyRequirements": { "lcsServiceAuthInfo": info } }),
        )
    };
    assert!(InputData::from_json(note_2("NOTIFICATION_ONLY")).is_ok());
    assert_eq!(
        rejection::<InputData>(note_2("LOCATION_ALLOWED_WITH_NOTIFICATION")).1,
        ["/uePrivacyRequirements/lcsServiceAuthInfo", "/locationTypeRequested"]
    );
    let group = json!({ "supi": null, "extGroupId": "extgroupid-a@b", "eventNotificationUri": "http://a", "ldrType": "UE_AVAILABLE" });
    assert_eq!(rejection::<InputData>(request(group)).1, ["/ldrReference"]);
    for (ldr_type, member) in [("MOTION", "/motionEventInfo"), ("LEAVING_FROM_AREA", "/areaEventInfo")] {
        assert_eq!(rejection::<InputData>(request(json!({ "ldrType": ldr_type }))).1, [member]);
    }
    let both = r#"{"gpsi":"a","extGroupId":"extgroupid-a@b","hgmlcCallBackUri":"u","ldrReference":"0a"}"#;
    assert_eq!(
        rejection::<CancelLocData>(both),
        (Cause::MandatoryIeIncorrect, vec!["/gpsi".into(), "/extGroupId".into()])
    );
    let nowhere = request(json!({ "upLocRepInfoAf": { "upLocRepAddrAf": {} } }));
    assert_eq!(rejection::<InputData>(nowhere).1.len(), 3);
}

#[test]
fn prose_rules_bind_what_is_sent_but_not_a_received_response() {
    let response = LocationDataExt::from_json(r#"{"addLocationDatas":[{"integrityResult":{}}]}"#).unwrap();
    assert_eq!(response.to_json().unwrap_err().pointers()[0], "/addLocationDatas/0/integrityResult/protectionLevel");
}

#[test]
fn the_prose_spelling_is_kept_as_unknown_beside_the_right_one() {
    let both = r#"{"nfInstanceId":"00000000-0000-4000-8000-000000000001","notifURI":"a","supi":"s","notifUri":"b"}"#;
    assert_eq!(reencoded::<LocUpdateSubs>(both), both);
}

#[test]
fn an_extension_cannot_hide_a_known_member() {
    let mut data = LocationData::new();
    data.extensions.insert("supi", 7);
    assert_eq!(data.validate().unwrap_err().pointers(), ["/supi"]);
    assert!(data.extensions.remove("supi"));
    assert_eq!(data, LocationData::new());
}

#[test]
fn extension_types_convert_collect_and_iterate() {
    let entries: Vec<_> =
        (1..=3).map(|n| LocationData::new().supi(Supi::new(format!("imsi-0010{n}")).unwrap())).collect();
    let batch: LocationDataExt = entries.iter().cloned().collect();
    assert_eq!(
        batch.to_json().unwrap(),
        br#"{"supi":"imsi-00101","addLocationDatas":[{"supi":"imsi-00102"},{"supi":"imsi-00103"}]}"#
    );
    assert!(batch.iter().eq(&entries) && batch.into_iter().eq(entries.clone()));
    assert_eq!(entries[..1].iter().cloned().collect::<LocationDataExt>(), entries[0].clone().into());
    assert_eq!(std::iter::empty::<EventNotifyData>().collect::<Option<EventNotifyDataExt>>(), None);

    let shape = GeographicArea::from(Point::new(GeographicalCoordinates::from_lat_lon(1.0, 2.0).unwrap()));
    let info: AreaEventInfoExt = [shape.clone()].into_iter().collect();
    assert!(info.validate().is_ok() && info.iter().eq([Area::Geographic(&shape)]));
    assert!(info.reporting_location_req.is_none() && info.reporting_location_req_or_default());
}

#[test]
fn timestamps_convert_to_and_from_the_system_clock() {
    let instant = SystemTime::UNIX_EPOCH + Duration::from_millis(1_500);
    assert_eq!(DateTime::try_from(instant).unwrap().as_str(), "1970-01-01T00:00:01.500Z");
    assert_eq!(DateTime::new("1969-12-31T23:00:01.5-01:00").unwrap().to_system_time(), instant);
    assert!(DateTime::try_from(instant + Duration::from_secs(1 << 40)).is_err());
}

#[test]
fn periodic_intervals_pick_their_member() {
    let fast = PeriodicEventInfo::every(Duration::from_millis(200), None).unwrap();
    assert!(fast.reporting_infinite_ind && fast.validate().is_ok() && fast.interval() == Duration::from_millis(200));
    assert_eq!(
        PeriodicEventInfo::every(Duration::from_secs(2), Some(3)).unwrap().to_json().unwrap(),
        br#"{"reportingAmount":3,"reportingInterval":2}"#
    );
    assert!(PeriodicEventInfo::every(Duration::from_millis(1500), None).is_err());
}

#[test]
fn a_request_tells_which_features_it_needs() {
    let needs =
        |members| Features::needed_by(&InputData::from_json(request(members)).unwrap()).iter().collect::<Vec<_>>();
    assert_eq!(needs(json!({})), []);
    assert_eq!(
        needs(json!({ "locationQoS": { "lcsQosClass": "MULTIPLE_QOS" }, "mbsrPosInd": true })),
        [Feature::MultipleQos, Feature::Mbsr]
    );
    assert_eq!(needs(json!({ "appLayerId": "ue-1" })), [Feature::RangingSl]);
    assert_eq!(
        Features::from(&SupportedFeatures::new("ffffffffffffffffffffffff0A").unwrap()),
        [Feature::RangingSl].into_iter().collect()
    );
}

#[test]
fn causes_know_their_spelling_and_status() {
    assert_eq!("UNKOWN_EXTERNAL_CLIENT_OR_AF".parse(), Ok(Cause::UnknownExternalClientOrAf));
    let statuses: Vec<_> = Cause::LISTED[..16].iter().map(|cause| cause.status()).collect();
    assert_eq!(statuses, [[403; 12].as_slice(), &[500, 501, 504, 504]].concat());
}

#[test]
fn rules_that_the_sdks_only_log_bind_no_program_and_are_enforced_by_tools() {
    let request = |members: &str| format!(r#"{{"externalClientType":"SL_POS","supi":"imsi-00101",{members}}}"#);
    let report = |members: &str| format!(r#"{{"ldrReference":"0a","eventNotifyDataType":{members}}}"#);
    let area = |members: &str| {
        request(&format!(
            r#""ldrType":"BEING_INSIDE_AREA","areaEventInfo":{{"areaDefinition":[{{"areaType":"NR_CELL_GLOBAL_IDENTITY"}}]{members}}}"#
        ))
    };
    let group = r#"{"externalClientType":"SL_POS","extGroupId":"extgroupid-a@b","eventNotificationUri":"http://a"}"#;
    for (kind, json, pointer) in [
        (
            "InputData",
            request(r#""mappedQoSEps":{"hAccuracy":1},"locationQoS":{"lcsQosClass":"BEST_EFFORT"}"#),
            "/mappedQoSEps",
        ),
        ("InputData", request(r#""coordinateID":1"#), "/coordinateID"),
        (
            "InputData",
            request(r#""ldrType":"UE_AVAILABLE","locationTypeRequested":"CURRENT_LOCATION""#),
            "/locationTypeRequested",
        ),
        ("InputData", request(r#""reportingInd":"INSIDE_REPORTING""#), "/evtRptExpectedArea"),
        ("InputData", request(r#""motionEventInfo":{"linearDistance":1}"#), "/ldrType"),
        ("InputData", request(r#""serviceCoverage":["33","+49"]"#), "/serviceCoverage/1"),
        ("InputData", request(r#""upLocRepInfoAf":{}"#), "/upLocRepInfoAf/upLocRepAfInd"),
        ("InputData", area(""), "/areaEventInfo/areaDefinition/0/ncgi"),
        ("InputData", area(r#","ignoreAreaDefInd":true"#), "/areaEventInfo/geoAreaList"),
        ("InputData", group.to_owned(), "/ldrReference"),
        (
            "LocationDataExt",
            r#"{"addLocationDatas":[{},{"relativeVelocity":{}}]}"#.to_owned(),
            "/addLocationDatas/1/relatedApplicationlayerId",
        ),
        (
            "LocationDataExt",
            r#"{"integrityResult":{"integrityReqMetInd":true,"achievedTir":10}}"#.to_owned(),
            "/integrityResult/achievedTir",
        ),
        ("EventNotifyDataExt", report(r#""5GC_MT_LR","failureCause":"UNSPECIFIED""#), "/supi"),
        (
            "EventNotifyDataExt",
            report(&format!(r#""MOTION","addEventDataList":[{}]"#, report(r#""MOTION""#))),
            "/addEventDataList/0/supi",
        ),
        ("EventNotifyData", report(r#""CUMULATIVE_EVENT_REPORT","upLocRepStatAf":-1"#), "/upLocRepStatAf"),
        ("EventNotifyData", report(r#""5GC_MT_LR","supi":"imsi-00101""#), "/locationEstimate"),
        ("EventNotifyData", report(r#""LOCATION_CANCELLATION_EVENT""#), "/terminationCause"),
        ("PrivacyCheckIdMappingRespData", "{}".to_owned(), "/appLayerIds"),
    ] {
        let kind = ngmlc_api::plumbing::MESSAGE_TYPES.iter().find(|it| it.name == kind).unwrap();
        assert!((kind.reencode)(json.as_bytes()).is_ok(), "{json}");
        assert_eq!((kind.check_outgoing)(json.as_bytes()).unwrap_err().pointers()[0], pointer);
    }
    assert!(InputData::from_json(group).unwrap().to_json().is_ok());
}
