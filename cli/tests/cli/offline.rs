//! The commands that need no running GMLC, and the handling of misuse.

use serde_json::{Value, json};

use super::*;

#[tokio::test]
async fn validate_gives_each_labelled_case_its_outcome() {
    for case in include_str!("../../../gen/tests/messages.jsonl")
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap())
    {
        let ran = run_with_input(
            &format!("validate {} -", case["type"].as_str().unwrap()),
            case["text"].as_str().map_or(case["body"].to_string(), str::to_owned),
        )
        .await;
        match case["cause"].as_str() {
            None => assert_eq!((ran.code, &ran.json()), (0, case.get("out").unwrap_or(&case["body"]))),
            Some(cause) => {
                assert_eq!((ran.code, ran.json()["cause"].as_str(), ran.err.contains(cause)), (1, Some(cause), true))
            }
        }
    }
}

#[tokio::test]
async fn validate_holds_a_response_to_the_prose_rules_only_when_it_is_outgoing() {
    let message = r#"{"integrityResult":{}}"#;
    let received = run_with_input("validate LocationDataExt", message).await;
    let outgoing = run_with_input("validate LocationDataExt --outgoing", message).await;
    assert_eq!((received.code, received.err.starts_with("note:"), outgoing.code), (0, true, 1));
}

#[tokio::test]
async fn misuse_exits_with_2_and_says_why() {
    let cases = [
        ("validate Nothing", "InputData"),
        ("validate InputData absent.json", "absent.json"),
        ("locate", "--supi"),
        ("locate --supi a --gmlc gmlc:80", "http://"),
        ("watch --supi a --every 1.5s", "whole seconds"),
        ("watch --supi a --entering tai:1", "MCC-MNC-TAC"),
        ("sandbox --speed 0", "speed"),
        ("sandbox --scenario absent.toml", "absent.toml"),
        ("sandbox --listen 0.0.0.0:0", "--allow-unauthorized"),
    ];
    for (arguments, words) in cases {
        let ran = run(arguments).await;
        assert!(ran.code == 2 && ran.out.is_empty() && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
}

#[tokio::test]
async fn ngap_decode_prints_json_or_a_clear_error() {
    let ran = run("ngap decode 0x00104015 00:00:03 000a00020001 005500020002 002140020100").await;
    let expected = json!({ "message": "LOCATION_REPORTING_CONTROL", "amfUeNgapId": 1, "ranUeNgapId": 2, "request": { "eventType": "CHANGE_OF_SERVING_CELL" } });
    assert_eq!((ran.code, ran.json()), (0, expected));
    for (hex, words) in [
        ("zz", "not hex"),
        ("001040", "not an NGAP message"),
        ("0010400f000002000a00020001005500020002", "IE 33) is missing"),
    ] {
        let ran = run(&format!("ngap decode {hex}")).await;
        assert!(ran.code == 1 && ran.err.contains(words), "{}", ran.err);
    }
}

#[tokio::test]
async fn the_demo_shows_each_kind_of_request() {
    let ran = run("demo").await;
    assert_eq!((ran.code, ran.err.as_str()), (0, ""));
    for word in ["km/h", "403 POSITIONING_DENIED", "PERIODIC", "ENTERING_INTO_AREA", "NOT_REGISTED_UE"] {
        assert!(ran.out.contains(word), "{word}");
    }
}

#[tokio::test]
async fn validate_notes_unknown_members_with_the_near_miss() {
    let cases = [
        (
            r#""externalClientType":"A","locationQos":{}"#,
            0,
            "unknown member `locationQos`: did you mean `locationQoS`?",
        ),
        (
            r#""externalClientType":"A","locationQoS":{"hAcuracy":1}"#,
            0,
            "`hAcuracy` in /locationQoS: did you mean `hAccuracy`?",
        ),
        (r#""externalClientType":"A","colour":1"#, 0, "note: unknown member `colour`\n"),
        (r#""externalClientType":"A","ldrType":"MOTION","motion_event_info":{}"#, 1, "did you mean `motionEventInfo`?"),
        (r#""externalclienttype":"A""#, 1, "did you mean `externalClientType`?"),
    ];
    for (members, code, note) in cases {
        let ran = run_with_input("validate InputData", format!(r#"{{"supi":"a",{members}}}"#)).await;
        assert!(ran.code == code && ran.err.contains(note), "{}", ran.err);
    }
}

#[tokio::test]
async fn completions_know_the_commands_and_their_flags() {
    for shell in ["bash", "zsh", "fish"] {
        let ran = run(&format!("completions {shell}")).await;
        assert!(ran.out.contains("subscribe") && ran.out.contains("bind-tokens"), "{shell}");
    }
}
