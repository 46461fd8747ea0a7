//! Takes the place of the property tests in `ci/revisions`, for the made-up API beside it.

use crate::types::All;
use crate::wire::Message;

#[test]
fn each_construct_survives_a_round_trip() {
    let json = r#"{"flag":true,"map":{"a/b":9},"grid":[[0.5],[]],"any":[null],"empty":{"x":1},"inline":{"sure":true},"removable":"AA==","alias":"","unsigned":7,"closed":"1st","either":{"right":1,"up":2},"self":{"value":[{}]}}"#;
    let all = All::from_json(json).unwrap();
    assert_eq!(String::from_utf8(all.to_json().unwrap()).unwrap(), json);
    assert_eq!((all.text_or_default(), all.count_or_default().get()), ("none".to_owned(), -1));
    let schema = schemars::schema_for!(All);
    assert!(schema.definitions.contains_key("Either"));
    assert!(serde_json::to_string(&schema).unwrap().contains(r#""exclusiveMinimum":0.0"#));
}

#[test]
fn each_constraint_is_enforced() {
    let faults = [
        (r#"{"flag":true,"text":""}"#, "/flag"),
        (r#"{"map":{}}"#, "/map"),
        (r#"{"map":{"a/b":10}}"#, "/map/a~1b"),
        (r#"{"grid":[[0]]}"#, "/grid/0/0"),
        (r#"{"grid":[[1,1,1]]}"#, "/grid/0"),
        (r#"{"inline":{"sure":false}}"#, "/inline/sure"),
        (r#"{"removable":"A"}"#, "/removable"),
        (r#"{"count":2147483648}"#, "/count"),
        (r#"{"unsigned":-1}"#, "/unsigned"),
        (r#"{"closed":"B"}"#, "/closed"),
        (r#"{"either":{"right":1}}"#, "/either/left"),
        (r#"{"self":{"either":{"left":1,"right":1,"up":1}}}"#, "/self/either/left"),
    ];
    for (json, pointer) in faults {
        assert_eq!(All::from_json(json).unwrap_err().pointers()[0], pointer, "{json}");
    }
}
