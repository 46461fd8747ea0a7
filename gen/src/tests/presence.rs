//! Chooses optional members so that an object's `anyOf`, `oneOf` and `not` hold.

use serde_json::{Map, Value};

/// Whether the value of one of those keywords says which members go together, and is no list of types.
pub fn is_rule(value: &Value) -> bool {
    let is_type = |option: &Value| ["$ref", "type", "enum"].iter().any(|key| option.get(key).is_some());
    value.as_array().is_none_or(|options| !options.iter().any(is_type))
}

pub fn lists(schema: &Value, name: &str) -> bool {
    schema["required"].as_array().is_some_and(|names| names.iter().any(|it| it == name))
}

/// JSON Schema's meaning of the few keywords that such rules use.
fn holds(rule: &Value, object: &Map<String, Value>) -> bool {
    let options = |value: &Value| value.as_array().unwrap().iter().filter(|option| holds(option, object)).count();
    rule.as_object().unwrap().iter().all(|(keyword, value)| match keyword.as_str() {
        "required" => value.as_array().unwrap().iter().all(|name| object.contains_key(name.as_str().unwrap())),
        "allOf" => options(value) == value.as_array().unwrap().len(),
        "anyOf" => options(value) > 0,
        "oneOf" => options(value) == 1,
        "not" => !holds(value, object),
        "properties" => value.as_object().unwrap().iter().all(|(name, schema)| {
            object.get(name).is_none_or(|found| schema["enum"].as_array().unwrap().contains(found))
        }),
        other => panic!("the sampler does not know {other} in a rule"),
    })
}

/// Draws sets of optional members until one satisfies the rules. `required` has the members that are there already.
/// Each optional member that no rule names is included with the probability `density`.
pub fn choose<'a>(
    rules: &Value,
    required: &Map<String, Value>,
    optional: &[&'a String],
    density: f64,
    rng: &mut fastrand::Rng,
) -> Vec<&'a String> {
    let text = rules.to_string();
    let chance = |name: &str| if text.contains(&format!("\"{name}\"")) { 0.35 } else { density };
    let chances: Vec<_> = optional.iter().map(|name| (*name, chance(name))).collect();
    for _ in 0..10_000 {
        let chosen: Vec<_> = chances.iter().filter(|(_, chance)| rng.f64() < *chance).map(|(name, _)| *name).collect();
        let Some(rules) = rules.as_array() else { return chosen };
        let mut object = required.clone();
        object.extend(chosen.iter().map(|name| ((*name).clone(), Value::Bool(true))));
        if rules.iter().all(|rule| holds(rule, &object)) {
            return chosen;
        }
    }
    panic!("no choice of members satisfies {rules}")
}
