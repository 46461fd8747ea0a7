//! Holds the decision and the gate against a model that reads the JSON, and shares no code with them.

use std::time::SystemTime;

use fastrand::Rng;
use ngmlc_server::Message;
use ngmlc_server::types::*;
use ngmlc_server::udm::{LcsClientClass, LcsPrivacyData};
use serde_json::{Value, json};

use super::{ClientClass, Requester, Withheld, decide};

/// From the loosest to the strictest. The last two deny.
const ACTIONS: [&str; 6] = [
    "LOCATION_ALLOWED_WITHOUT_NOTIFICATION",
    "LOCATION_ALLOWED_WITH_NOTIFICATION",
    "LOCATION_ALLOWED_WITHOUT_RESPONSE",
    "LOCATION_RESTRICTED_WITHOUT_RESPONSE",
    "LOCATION_NOT_ALLOWED",
    "OF_A_LATER_RELEASE",
];
/// These sort as their times do.
const NOW: &str = "2030-01-01T00:00:00Z";
const TIMES: [&str; 2] = ["2020-01-01T00:00:00Z", "2040-01-01T00:00:00Z"];

fn pick<T: Clone>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())].clone()
}

/// An object in which each member is present with its probability.
fn object<const N: usize>(rng: &mut Rng, members: [(&str, f64, Value); N]) -> Value {
    members.into_iter().filter(|(_, chance, _)| rng.f64() < *chance).map(|(name, _, value)| (name, value)).collect()
}

fn circle(lat: i32) -> Value {
    json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": { "lat": lat, "lon": 0 }, "uncertainty": 1000 })
}

fn period(rng: &mut Rng) -> Value {
    let members = [("startTime", 0.5, pick(rng, &TIMES).into()), ("endTime", 0.5, pick(rng, &TIMES).into())];
    object(rng, members)
}

fn entry(rng: &mut Rng, id: (&str, f64, Value), has_code_word: bool) -> Value {
    let code_word = if has_code_word { 0.4 } else { 0.0 };
    let members = [
        id,
        ("privacyCheckRelatedAction", 0.8, pick(rng, &ACTIONS).into()),
        ("validTimePeriod", 0.3, period(rng)),
        ("allowedGeographicArea", 0.3, json!([circle(rng.i32(0..2))])),
        ("codeWordInd", code_word, pick(rng, &["CODEWORD_CHECK_IN_GMLC", "CODEWORD_CHECK_IN_UE", "LATER"]).into()),
        ("codeWordList", 2.0 * code_word, json!(["a"])),
    ];
    object(rng, members)
}

fn random_data(rng: &mut Rng) -> Value {
    let mut list = |name, chance, ids: [Value; 2], has_code_word| {
        (0..2)
            .map(|_| {
                let id = (name, chance, pick(rng, &ids));
                entry(rng, id, has_code_word)
            })
            .collect::<Value>()
    };
    let external = [
        ("lcsClientExternals", 0.4, list("lcsClientId", 0.8, [json!("a"), json!("b")], false)),
        ("afExternals", 0.4, list("afId", 0.8, [json!("a"), json!("b")], false)),
        (
            "lcsClientGroupExternals",
            0.4,
            list("lcsClientGroupId", 0.8, [json!("extgroupid-a@x"), json!("extgroupid-b@x")], false),
        ),
    ];
    let services = list("serviceType", 1.0, [json!(1), json!(2)], true);
    let unrelated = [
        ("defaultUnrelatedClass", 1.0, entry(rng, ("", 0.0, Value::Null), true)),
        ("externalUnrelatedClass", 0.7, object(rng, external)),
        ("serviceTypeUnrelatedClasses", 0.4, services),
    ];
    let lpi = [
        ("locationPrivacyInd", 1.0, pick(rng, &["LOCATION_ALLOWED", "LOCATION_DISALLOWED", "LATER"]).into()),
        ("validTimePeriod", 0.6, period(rng)),
    ];
    let operators =
        json!([{ "lcsClientClass": pick(rng, &["OM_IN_HPLMN", "BROADCAST_SERVICE"]), "lcsClientIds": ["a"] }]);
    let members = [
        ("lpi", 0.3, object(rng, lpi)),
        ("unrelatedClass", 0.9, object(rng, unrelated)),
        ("plmnOperatorClasses", 0.7, operators),
    ];
    object(rng, members)
}

/// The least consent with which a UE at this latitude may be located: the action's place, and whether the UE checks the code word.
fn model(data: &Value, who: &Requester<'_>, lat: Option<i32>) -> Option<(usize, bool)> {
    let holds_now = |owner: &Value| {
        let period = &owner["validTimePeriod"];
        period["startTime"].as_str().unwrap_or(NOW) <= NOW && NOW <= period["endTime"].as_str().unwrap_or(NOW)
    };
    let items = |list: &Value| list.as_array().cloned().unwrap_or_default();
    if who.class == ClientClass::Override {
        return Some((0, false));
    }
    if data["lpi"].is_object() && data["lpi"]["locationPrivacyInd"] != "LOCATION_ALLOWED" && holds_now(&data["lpi"]) {
        return None;
    }
    if let ClientClass::Operator(class) = &who.class {
        let lists_us = |it: &Value| {
            it["lcsClientClass"] == json!(class) && items(&it["lcsClientIds"]).contains(&json!(who.client_id))
        };
        return items(&data["plmnOperatorClasses"]).iter().any(lists_us).then_some((0, false));
    }
    let (class, external) = (&data["unrelatedClass"], &data["unrelatedClass"]["externalUnrelatedClass"]);
    let lists = [
        (&external["lcsClientExternals"], "lcsClientId", json!(who.client_id)),
        (&external["afExternals"], "afId", json!(who.af_id)),
        (&external["lcsClientGroupExternals"], "lcsClientGroupId", json!(who.groups.first())),
        (&class["serviceTypeUnrelatedClasses"], "serviceType", json!(who.service_type)),
    ];
    let mut entries: Vec<_> = lists
        .iter()
        .flat_map(|(list, key, id)| items(list).into_iter().filter(move |it| !id.is_null() && it[key] == *id))
        .collect();
    let without_action = if entries.is_empty() { ACTIONS[4] } else { ACTIONS[0] };
    if entries.is_empty() {
        entries.push(class["defaultUnrelatedClass"].clone());
    }
    let consent = |entry: &Value| {
        let action = entry["privacyCheckRelatedAction"].as_str().unwrap_or(without_action);
        let action = ACTIONS[..4].iter().position(|it| *it == action)?;
        let is_inside = entry["allowedGeographicArea"].is_null()
            || lat.is_some_and(|lat| entry["allowedGeographicArea"] == json!([circle(lat)]));
        let checks = match entry["codeWordInd"].as_str() {
            None => Some(false),
            Some("CODEWORD_CHECK_IN_GMLC") => {
                items(&entry["codeWordList"]).contains(&json!(who.code_word)).then_some(false)
            }
            Some("CODEWORD_CHECK_IN_UE") => who.code_word.map(|_| true),
            Some(_) => None,
        };
        Some((action, checks?)).filter(|_| is_inside && holds_now(entry))
    };
    entries.iter().filter_map(consent).min()
}

#[test]
fn a_location_leaves_exactly_when_the_model_lets_it() {
    let now: SystemTime = DateTime::new(NOW).unwrap().to_system_time();
    let mut outcomes = std::collections::BTreeSet::new();
    for seed in 0..4000 {
        let rng = &mut Rng::with_seed(seed);
        let data = (seed % 20 != 0).then(|| random_data(rng));
        let ids = [None, Some("a"), Some("b")];
        let operator = ClientClass::Operator(pick(rng, &[None, Some(LcsClientClass::OmInHplmn)]));
        let who = Requester {
            class: if rng.u8(..5) == 0 {
                pick(rng, &[ClientClass::Override, operator])
            } else {
                ClientClass::ValueAdded
            },
            client_id: pick(rng, &ids),
            af_id: pick(rng, &ids),
            groups: pick(rng, &[vec![], vec!["extgroupid-a@x"]]),
            service_type: pick(rng, &[None, LcsServiceType::new(1).ok()]),
            code_word: pick(rng, &ids),
        };
        let lat = pick(rng, &[None, Some(0), Some(1)]);
        let location = lat.map_or(json!({}), |lat| json!({ "locationEstimate": circle(lat) }));
        let location = Withheld::new(LocationDataExt::from_json(location.to_string()).unwrap());
        let typed = data.as_ref().map(|data| LcsPrivacyData::from_json(data.to_string()).unwrap());

        let permission = decide(typed.as_ref(), &who, now).ok();
        let consent = permission.as_ref().and_then(|it| it.consent_for(&location).ok());
        let expected = model(data.as_ref().unwrap_or(&Value::Null), &who, lat);
        assert_eq!(consent.map(|it| (it.action as usize, it.checks_code_word)), expected, "seed {seed}: {data:?}");
        let leaves_silently = permission.is_some_and(|it| it.release(location, super::Consent::NONE).is_ok());
        assert_eq!(leaves_silently, expected == Some((0, false)), "seed {seed}");
        outcomes.insert(expected);
    }
    // Each of four actions, with and without a code word, and the denial.
    assert_eq!(outcomes.len(), 9);
}
