//! Takes the place of the property tests in `ci/revisions`, for the made-up APIs beside it.

use crate::generated::further_operations::things::{ChangeThing, ListThings};
use crate::generated::modules::things::{Choice, ListThingsParameters, Thing};
use crate::types::All;
use crate::wire::{Bounds, Endpoint, Message};

#[test]
fn null_is_told_from_absent_where_the_contract_says_nullable() {
    let json = r#"{"owner":null,"bytes":null,"next":{"owner":"a","next":null},"labels":{"a":null,"b":"c"}}"#;
    let thing = Thing::from_json(json).unwrap();
    assert_eq!((&thing.owner, &thing.bytes, &Thing::new("a").bytes), (&None, &Some(None), &None));
    assert_eq!(String::from_utf8(thing.to_json().unwrap()).unwrap(), json);
    assert_eq!(serde_json::to_string(&thing).unwrap(), json);
}

#[test]
fn a_read_only_member_is_required_of_a_response_and_refused_in_a_request() {
    let bounds = Bounds { max_depth: 9, max_body_bytes: 999 };
    let read = |json: &str| ListThings::read(json.as_bytes(), bounds);
    assert_eq!(read(r#"[{"owner":"a"}]"#).unwrap_err().pointers(), ["/0/serial"]);
    assert_eq!(read(r#"[{"owner":"a","serial":1,"set":[1,2,1]}]"#).unwrap_err().pointers(), ["/0/set/2"]);
    let things = read(r#"[{"owner":"a","serial":1}]"#).unwrap();
    assert_eq!(ChangeThing::encode(&things[0]).unwrap_err().pointers(), ["/serial"]);
    assert_eq!(ChangeThing::encode(&Thing::new("a")), Thing::new("a").to_json());
}

#[test]
fn a_list_in_the_query_is_repeated_unless_the_contract_says_otherwise() {
    let address = ListThings::address(&ListThingsParameters::new(7).tag(["a,b", "c"])).unwrap();
    assert_eq!([address.path, address.query], ["/things/7", "tag=a%2Cb&tag=c"]);
}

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

#[test]
fn nested_lists_of_required_members_hold_for_every_combination() {
    for bits in 0..32 {
        let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|bit| bits >> bit & 1 == 1);
        let members = [(a, r#""a":"no date""#), (b, r#""b":1"#), (c, r#""c":1"#), (d, r#""d":1"#), (e, r#""e":1"#)];
        let json = members.iter().filter(|it| it.0).map(|it| it.1).collect::<Vec<_>>().join(",");
        let is_valid = (a && (b || c)) != (d != e) && !(b && c || c && !a);
        assert_eq!(Choice::from_json(format!("{{{json}}}")).is_ok(), is_valid, "{json}");
    }
}
