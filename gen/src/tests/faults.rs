//! Introduces one fault at a time into a valid sample, and says which error each must cause.

use serde_json::{Value, json};

use super::sampler::{Sampler, Site};
use crate::wire::InvalidKind;

#[derive(Debug)]
pub struct Fault {
    pub pointer: String,
    pub kind: InvalidKind,
    change: Change,
}

#[derive(Debug)]
enum Change {
    Remove,
    Replace(Value),
    /// Repeats or drops items until the array has this many.
    Resize(usize),
}

impl Fault {
    pub fn apply(&self, sample: &Value) -> Value {
        let mut broken = sample.clone();
        let (parent, name) = self.pointer.rsplit_once('/').unwrap();
        match &self.change {
            Change::Remove => {
                broken.pointer_mut(parent).unwrap().as_object_mut().unwrap().remove(name);
            }
            Change::Replace(value) => *broken.pointer_mut(&self.pointer).unwrap() = value.clone(),
            Change::Resize(length) => {
                let items = broken.pointer_mut(&self.pointer).unwrap().as_array_mut().unwrap();
                items.resize(*length, items[0].clone());
            }
        }
        broken
    }
}

/// At most `count` of the faults that the last sample can be given.
pub fn some_of(sampler: &mut Sampler, count: usize) -> Vec<Fault> {
    let mut sites = std::mem::take(&mut sampler.sites);
    sampler.rng.shuffle(&mut sites);
    let mut faults = Vec::new();
    for site in sites.iter().take(count) {
        let wrong = if site.mandatory { InvalidKind::MandatoryIncorrect } else { InvalidKind::OptionalIncorrect };
        let fault = |kind, change| Fault { pointer: site.pointer.clone(), kind, change };
        if site.indispensable {
            faults.push(fault(InvalidKind::MandatoryMissing, Change::Remove));
        }
        faults.extend(changes(sampler, site).into_iter().map(|change| fault(wrong, change)));
    }
    sampler.rng.shuffle(&mut faults);
    faults.truncate(count);
    faults
}

fn changes(sampler: &mut Sampler, Site { schema, blankable, .. }: &Site) -> Vec<Change> {
    let bound = |key: &str| schema[key].as_u64().map(|bound| bound as usize);
    let mut values = vec![if schema["type"] == "array" { json!({}) } else { json!([]) }];
    if !blankable {
        values.push(Value::Null);
    }
    match schema["type"].as_str() {
        Some("integer") => {
            values.extend([json!(1.5), json!("1"), json!(1e19)]);
            values.extend(schema["minimum"].as_i64().map(|min| json!(min - 1)));
            values.extend(schema["maximum"].as_i64().map(|max| json!(max + 1)));
        }
        Some("number") => {
            values.push(json!("1"));
            values.extend(schema["minimum"].as_f64().map(|min| json!(min.next_down())));
            values.extend(schema["maximum"].as_f64().map(|max| json!(max.next_up())));
        }
        Some("boolean") => values.push(if schema["enum"] == json!([true]) { json!(false) } else { json!(0) }),
        Some("string") => {
            values.push(json!(7));
            if schema.get("enum").is_some() {
                values.push(json!("NOT_LISTED"));
            }
            values.extend(bound("minLength").filter(|min| *min > 0).map(|min| json!("é".repeat(min - 1))));
            values.extend(bound("maxLength").map(|max| json!("a".repeat(max + 1))));
            let malformed = [
                "",
                "2025-01-02T03:04:05",
                "2025-02-30T03:04:05Z",
                "2025-01-02 03:04:05Z",
                "2025-01-02T03:04:60Z",
                "0123456789abcdef0123456789abcdef",
            ];
            let malformed = if schema["format"] == "byte" { &["A", "AA=A", "é"] } else { &malformed[..] };
            if schema.get("format").is_some() {
                values.extend(malformed.iter().copied().map(Value::from));
            }
            for pattern in schema["patterns"].as_array().into_iter().flatten() {
                let texts = ["", "001\n", "٠٠١", "g", "a\u{2028}", "1:2:3", "256.1.1.1"].into_iter();
                values.extend(texts.filter(|text| !sampler.matches(pattern.as_str().unwrap(), text)).map(Value::from));
            }
        }
        _ => values.push(json!(true)),
    }
    let too_few = bound("minItems").and_then(|min| min.checked_sub(1));
    let sizes = too_few.into_iter().chain(bound("maxItems").map(|max| max + 1));
    values.into_iter().map(Change::Replace).chain(sizes.map(Change::Resize)).collect()
}
