//! Draws valid messages from the contract. It shares no code with the generator, and checks patterns with an ECMA-262
//! engine.

use std::collections::HashMap;
use std::rc::Rc;

use rand::{Rng, SeedableRng};
use serde_json::{Map, Value, json};

use super::presence;

/// A value in the latest sample, at which a fault can be injected.
pub struct Site {
    pub pointer: String,
    /// With references and `allOf` resolved.
    pub schema: Rc<Value>,
    /// Whether the member, or the array that holds the item, is required.
    pub mandatory: bool,
    /// Whether removing it must cause an error. In a union without a discriminator, that might only select another
    /// variant.
    pub indispensable: bool,
    /// Whether `null` or `""` in its place would read as absent.
    pub blankable: bool,
}

fn takes_anything(schema: &Value) -> bool {
    ["type", "enum", "anyOf", "oneOf"].iter().all(|key| schema.get(key).is_none())
}

pub struct Sampler {
    schemas: Value,
    resolved: HashMap<String, Rc<Value>>,
    patterns: HashMap<String, (rand_regex::Regex, regress::Regex)>,
    pub rng: fastrand::Rng,
    pub sites: Vec<Site>,
    /// How often an optional member is present in this sample.
    density: f64,
}

impl Sampler {
    pub fn new(contract_file: &str) -> Self {
        let path = format!("{}/../spec/{contract_file}", env!("CARGO_MANIFEST_DIR"));
        let mut contract: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
        let schemas = contract["components"]["schemas"].take();
        Self {
            schemas,
            resolved: HashMap::new(),
            patterns: HashMap::new(),
            rng: fastrand::Rng::with_seed(0),
            sites: Vec::new(),
            density: 0.0,
        }
    }

    pub fn sample(&mut self, name: &str, seed: u64) -> Value {
        self.rng = fastrand::Rng::with_seed(seed);
        self.sites.clear();
        self.density = [0.1, 0.3, 0.6, 1.0][seed as usize % 4];
        let schema = self.cached(&json!({ "$ref": name }));
        self.value(&schema, "", true)
    }

    fn cached(&mut self, schema: &Value) -> Rc<Value> {
        let Some(target) = schema["$ref"].as_str() else { return self.resolve(schema).into() };
        if !self.resolved.contains_key(target) {
            self.resolved.insert(target.to_owned(), self.resolve(schema).into());
        }
        self.resolved[target].clone()
    }

    /// Follows references, and merges the parts of an `allOf`. Patterns collect in `patterns`, and the rules on which
    /// members go together in `rules`.
    fn resolve(&self, schema: &Value) -> Value {
        if let Some(name) = schema["$ref"].as_str().and_then(|target| target.rsplit('/').next()) {
            let mut resolved = self.resolve(&self.schemas[name]);
            let mut mapping = resolved["discriminator"]["mapping"].as_object().into_iter().flatten();
            let tag = mapping.find(|(_, target)| target.as_str().unwrap().rsplit('/').next() == Some(name));
            if let Some(tag) = tag.map(|(tag, _)| tag.clone()) {
                let member = resolved["discriminator"]["propertyName"].as_str().unwrap().to_owned();
                resolved["properties"][member] = json!({ "type": "string", "tag": tag });
            }
            return resolved;
        }
        let mut merged = schema.as_object().unwrap().clone();
        let parts = merged.remove("allOf").unwrap_or(json!([]));
        // 3GPP sometimes leaves out the type of an object.
        if merged.contains_key("properties") {
            merged.entry("type").or_insert(json!("object"));
        }
        if let Some(pattern) = merged.remove("pattern") {
            merged.insert("patterns".into(), json!([pattern]));
        }
        for key in ["anyOf", "oneOf", "not"] {
            if merged.get(key).is_some_and(presence::is_rule) {
                let rule = json!({ key: merged.remove(key) });
                merged.entry("rules").or_insert(json!([])).as_array_mut().unwrap().push(rule);
            }
        }
        for (key, value) in
            parts.as_array().unwrap().iter().flat_map(|part| self.resolve(part).as_object().unwrap().clone())
        {
            match (merged.entry(key).or_insert(Value::Null), value) {
                (Value::Array(all), Value::Array(more)) => all.extend(more),
                (Value::Object(all), Value::Object(more)) => all.extend(more),
                (slot, value) => *slot = value,
            }
        }
        merged.into()
    }

    pub fn matches(&mut self, pattern: &str, text: &str) -> bool {
        self.pattern(pattern).1.find(text).is_some()
    }

    fn pattern(&mut self, pattern: &str) -> &(rand_regex::Regex, regress::Regex) {
        self.patterns.entry(pattern.to_owned()).or_insert_with(|| {
            let unanchored =
                pattern.replace("[^", "[\0").replace(['^', '$'], "").replace("[\0", "[^").replace(r"\d", "[0-9]");
            (rand_regex::Regex::compile(&unanchored, 4).unwrap(), regress::Regex::with_flags(pattern, "u").unwrap())
        })
    }

    fn is_null(&self, schema: &Value) -> bool {
        self.resolve(schema)["enum"] == json!([null])
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.rng.usize(..options.len())].clone()
    }

    fn value(&mut self, schema: &Value, pointer: &str, mandatory: bool) -> Value {
        if let Some(listed) = schema["enum"].as_array() {
            return self.pick(listed);
        }
        match schema["type"].as_str() {
            Some("object") if schema["additionalProperties"].is_object() => {
                let min = schema["minProperties"].as_u64().unwrap_or(0);
                let count = self.rng.u64(min..=schema["maxProperties"].as_u64().unwrap_or(99).min(min + 2));
                let values = self.cached(&schema["additionalProperties"]);
                let keys = (0..count).map(|index| format!("key{index}"));
                keys.map(|key| (key.clone(), self.site(&values, format!("{pointer}/{key}"), mandatory, false, false)))
                    .collect()
            }
            Some("object") => self.object(schema, pointer, false),
            Some("array") => {
                // A list with `maxItems` gets at least one item, which a fault can repeat to exceed the limit. A list
                // with `uniqueItems` stays at its minimum, since random items might be equal.
                let min = schema["minItems"].as_u64().unwrap_or(0).max(schema.get("maxItems").is_some().into());
                let more = if schema["uniqueItems"] == true { 0 } else { 2 };
                let count = self.rng.u64(min..=schema["maxItems"].as_u64().unwrap_or(99).min(min + more));
                let items = self.cached(&schema["items"]);
                (0..count)
                    .map(|index| self.site(&items, format!("{pointer}/{index}"), mandatory, false, false))
                    .collect()
            }
            Some("string") => self.string(schema).into(),
            Some("boolean") => self.rng.bool().into(),
            Some("integer") => {
                let min = schema["minimum"].as_i64().unwrap_or(i64::MIN);
                let max = schema["maximum"].as_i64().unwrap_or(i64::MAX);
                let between = self.rng.i64(min..=max);
                self.pick(&[min, max, between, between]).into()
            }
            Some("number") => {
                let min = schema["minimum"].as_f64().unwrap_or(-1e300);
                let max = schema["maximum"].as_f64().unwrap_or(1e300);
                let anywhere = min + (max - min) * self.rng.f64();
                let small = self.rng.f64().clamp(min, max);
                let value = self.pick(&[min, max, anywhere, small, 5e-324_f64.max(min)]);
                if value.fract() == 0.0 && value.abs() < 1e15 { json!(value as i64) } else { json!(value) }
            }
            _ if takes_anything(schema) => self.pick(&[json!(null), json!("a"), json!([1.5, { "b": null }])]),
            _ => {
                let options = schema.get("anyOf").or(schema.get("oneOf")).and_then(Value::as_array).unwrap();
                // Whether `null` survives depends on the ledger, which the sampler does not know.
                let options: Vec<_> = options.iter().filter(|option| !self.is_null(option)).collect();
                let option = self.pick(&options).clone();
                let option = self.cached(&option);
                match option["type"].as_str() {
                    Some("object") => self.object(&option, pointer, option.get("discriminator").is_none()),
                    _ => self.value(&option, pointer, mandatory),
                }
            }
        }
    }

    fn site(
        &mut self,
        schema: &Rc<Value>,
        pointer: String,
        mandatory: bool,
        indispensable: bool,
        blankable: bool,
    ) -> Value {
        let value = self.value(schema, &pointer, mandatory);
        let options = schema["anyOf"].as_array().or(schema["oneOf"].as_array());
        let blankable =
            blankable || schema["nullable"] == true || options.into_iter().flatten().any(|it| self.is_null(it));
        if !takes_anything(schema) {
            self.sites.push(Site { pointer, schema: schema.clone(), mandatory, indispensable, blankable });
        }
        value
    }

    fn object(&mut self, schema: &Value, pointer: &str, chosen_by_members: bool) -> Value {
        let members = || schema["properties"].as_object().into_iter().flatten();
        // A `readOnly` or `writeOnly` member is optional in Rust, even if the schema requires it.
        let is_required = |name: &String, member: &Value| {
            presence::lists(schema, name) && member["readOnly"] != true && member["writeOnly"] != true
        };
        let mut object = Map::new();
        for (name, member) in members().filter(|(name, member)| is_required(name, member)) {
            let member = self.cached(member);
            let value = self.site(&member, format!("{pointer}/{name}"), true, !chosen_by_members, chosen_by_members);
            object.insert(name.clone(), value);
        }
        // Optional members thin out with depth, to keep samples small.
        let density = self.density / (pointer.matches('/').count() + 1) as f64;
        let optional: Vec<_> = members().map(|(name, _)| name).filter(|name| !object.contains_key(*name)).collect();
        for name in presence::choose(&schema["rules"], &object, &optional, density, &mut self.rng) {
            let member = self.cached(&schema["properties"][name]);
            object.insert(name.clone(), self.site(&member, format!("{pointer}/{name}"), false, false, true));
        }
        if self.rng.u8(..4) == 0 {
            let name = self.pick(&["vendorSpecific-032473", "a/b~\"c\"", "", "späterÜbermorgen"]);
            object.insert(
                name.into(),
                self.pick(&[json!(null), json!({ "b": [1.5, {}, []], "a": "\n" }), json!(u64::MAX)]),
            );
        }
        object.into()
    }

    fn string(&mut self, schema: &Value) -> String {
        if let Some(tag) = schema["tag"].as_str() {
            return tag.to_owned();
        }
        let min = schema["minLength"].as_u64().unwrap_or(0) as usize;
        let max = schema["maxLength"].as_u64().unwrap_or(999) as usize;
        let patterns: Vec<_> =
            schema["patterns"].as_array().into_iter().flatten().map(|it| it.as_str().unwrap()).collect();
        loop {
            let text: String = match (schema["format"].as_str(), patterns.first()) {
                (Some("date-time"), _) => self
                    .pick(&[
                        "2025-01-02T03:04:05Z",
                        "1969-12-31t23:59:59.123456789012-11:30",
                        "2016-12-31T23:59:60z",
                        "0001-02-28T00:00:00.10+00:00",
                    ])
                    .into(),
                (Some("byte"), _) => self.pick(&["", "AA==", "a+/9YQ8="]).into(),
                (Some("uuid"), _) => format!("{:08x}-ABCD-4000-8000-{:012x}", self.rng.u32(..), self.rng.u32(..)),
                (_, Some(pattern)) => {
                    rand::rngs::StdRng::seed_from_u64(self.rng.u64(..)).sample(&self.pattern(pattern).0)
                }
                _ => {
                    let length = self.pick(&[min, min + 1, min + 9, min + 30, max]).min(max);
                    (0..length).map(|_| self.pick(&['a', 'Z', '7', ' ', '"', '\\', '\n', '\u{1}', 'é', '🛰'])).collect()
                }
            };
            if (min..=max).contains(&text.chars().count())
                && patterns.iter().all(|pattern| self.matches(pattern, &text))
            {
                return text;
            }
        }
    }
}
