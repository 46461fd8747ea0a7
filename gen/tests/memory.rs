//! The bound on what a decoded message holds, against what the allocator really hands out.

use ngmlc_api::plumbing::{Bounds, DEFAULT_MAX_BODY_BYTES as LIMIT, DEFAULT_MAX_DEPTH, decode, memory_of};
use ngmlc_api::types::*;
use ngmlc_api::{Invalid, InvalidKind, Message};

const BOUNDS: Bounds = Bounds { max_depth: DEFAULT_MAX_DEPTH, max_body_bytes: LIMIT };

/// `head`, then as many items as fit in the body limit, then `tail`.
fn filled(head: &str, item: impl Fn(usize) -> String, tail: &str) -> String {
    let mut text = head.to_owned();
    for item in (0..).map(item) {
        if text.len() + item.len() + tail.len() > LIMIT {
            break;
        }
        text += &item;
        text.push(',');
    }
    text.pop();
    text + tail
}

/// Decodes, and checks the decoder's count of memory against the allocator's.
fn decode_measured<M: Message>(text: &str) -> Result<M, Invalid> {
    let mut outcome = None;
    let counted = allocation_counter::measure(|| outcome = Some(decode::<M>(text.as_bytes(), BOUNDS)));
    // This allocator never grows a block in place, so for a moment a list is there twice.
    assert!(counted.bytes_max as usize <= 2 * 16 * LIMIT, "{} bytes at the peak", counted.bytes_max);
    let decoded = outcome.unwrap()?;
    let really = counted.bytes_current as usize;
    assert!(really <= decoded.memory && decoded.memory <= 16 * LIMIT, "{really} bytes, counted as {}", decoded.memory);
    assert_eq!(memory_of(&decoded.message), size_of::<M>() + decoded.memory);
    Ok(decoded.message)
}

const REQUEST: &str = r#"{"externalClientType":"VALUE_ADDED_SERVICES","supi":"imsi-001010000000001","#;
const REPORT: &str = r#""ldrReference":"0a01","eventNotifyDataType":"PERIODIC""#;

#[test]
fn a_message_of_many_tiny_entries_is_refused() {
    let areas = format!(r#"{REQUEST}"areaEventInfo":{{"areaDefinition":[{{"areaType":"A"}}],"geoAreaList":["#);
    let rejections = [
        decode_measured::<LocationDataExt>(&filled(r#"{"addLocationDatas":["#, |_| "{}".into(), "]}")).err(),
        decode_measured::<LocationDataExt>(&filled(r#"{"addLocationDatas":["#, |_| r#"{"":0}"#.into(), "]}")).err(),
        decode_measured::<LocationDataExt>(&filled(
            r#"{"addLocationDatas":["#,
            |_| r#"{"civicAddress":{}}"#.into(),
            "]}",
        ))
        .err(),
        decode_measured::<InputData>(&filled(&areas, |_| r#"{"shape":"","":0}"#.into(), "]}}")).err(),
        decode_measured::<InputData>(&filled(
            &format!(r#"{REQUEST}"supportedGADShapes":["#),
            |_| r#""x""#.into(),
            "]}",
        ))
        .err(),
        decode_measured::<ProblemDetails>(&filled(r#"{"invalidParams":["#, |_| r#"{"param":"","":0}"#.into(), "]}"))
            .err(),
    ];
    for (case, rejection) in rejections.into_iter().enumerate() {
        let rejection = rejection.unwrap_or_else(|| panic!("case {case} was taken"));
        assert_eq!((rejection.kind(), ProblemDetails::from(&rejection).status), (InvalidKind::TooLarge, Some(413)));
        assert!(rejection.to_string().contains("33554432 bytes"), "{rejection}");
    }
}

#[test]
fn unknown_members_are_counted_while_they_are_read_and_when_they_are_kept() {
    let member = |n: usize| format!(r#""{n:x}":0"#);
    decode_measured::<LocationDataExt>(&filled(r#"{"x":["#, |_| r#"{"a":{"b":1}}"#.into(), "]}")).unwrap();
    for text in
        [filled("{", member, "}"), filled(r#"{"x":{"#, member, "}}"), filled(r#"{"supi":1,"x":{"#, member, "}}")]
    {
        // These are close to the limit, so they may pass or not. `decode_measured` checks the bound either way.
        if let Err(rejection) = decode_measured::<LocationDataExt>(&text) {
            assert!(matches!(rejection.kind(), InvalidKind::TooLarge | InvalidKind::OptionalIncorrect), "{rejection}");
        }
    }
}

#[test]
fn the_largest_real_messages_pass() {
    let circle = r#"{"shape":"POINT_UNCERTAINTY_CIRCLE","point":{"lon":2.2945,"lat":48.8584},"uncertainty":25}"#;
    let located = |n| format!(r#"{{{REPORT},"supi":"imsi-00101{n:010}","locationEstimate":{circle}}}"#);
    let failed = |n| format!(r#"{{{REPORT},"supi":"imsi-00101{n:010}","failureCause":"UNSPECIFIED"}}"#);
    let extended = |n| format!(r#"{{{REPORT},"supi":"imsi-00101{n:010}","vendorSpecific-012345":{{"a":1}}}}"#);
    let head = format!(r#"{{{REPORT},"addEventDataList":["#);
    for text in [filled(&head, located, "]}"), filled(&head, failed, "]}"), filled(&head, extended, "]}")] {
        assert!(decode_measured::<EventNotifyDataExt>(&text).unwrap().iter().count() > 10_000);
    }
    let entry = |n| format!(r#"{{"supi":"imsi-00101{n:010}","locationEstimate":{circle}}}"#);
    decode_measured::<LocationDataExt>(&filled(r#"{"addLocationDatas":["#, entry, "]}")).unwrap();

    let area = r#"{"areaType":"5GS_TRACKING_AREA_IDENTITY","tai":{"plmnId":{"mcc":"001","mnc":"01"},"tac":"000001"}}"#;
    let areas = [area; 250].join(",");
    let event = r#""ldrType":"ENTERING_INTO_AREA","eventNotificationUri":"http://nef""#;
    decode_measured::<InputData>(&format!(r#"{REQUEST}{event},"areaEventInfo":{{"areaDefinition":[{areas}]}}}}"#))
        .unwrap();
}

#[test]
fn from_json_takes_what_the_largest_body_limit_lets_in_and_no_more() {
    let empties = |count: usize| format!(r#"{{"addLocationDatas":[{}]}}"#, vec!["{}"; count].join(","));
    assert_eq!(LocationDataExt::from_json(empties(100_000)).unwrap().iter().count(), 100_001);
    assert_eq!(LocationDataExt::from_json(empties(699_000)).unwrap_err().kind(), InvalidKind::TooLarge);
}
