//! Sorts each schema into a kind.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail};
use serde_json::{Map, Value, json};

use super::keywords::{Keywords, schema_name};
use super::{Kind, Namer, Notes, Range, Type, Use, scalars};

/// Type names that the generated files use for something else.
const RESERVED: &str = "Automaton Box Boxed Codec Default Err Extensions Fault Flag Format From Into Invalid InvalidValue \
    List Map Message MessageType None Object Ok Operation OperationInfo OperationVisitor Option R Reader Reply Result \
    Rules S Some String Tag Text TextRule Unrecognized V Vec Visit";

pub struct Lowering<'a> {
    pub schemas: &'a Map<String, Value>,
    pub notes: &'a Notes,
    types: BTreeMap<String, Type>,
    /// The schemas being lowered now, to catch one that is built from itself.
    open: BTreeSet<String>,
}

pub fn lower(contract: &Value, notes: &Notes) -> Result<BTreeMap<String, Type>> {
    let schemas = contract["components"]["schemas"].as_object().context("the contract has no schemas")?;
    let mut lowering = Lowering { schemas, notes, types: BTreeMap::new(), open: BTreeSet::new() };
    for (name, _) in schemas.iter().filter(|(_, schema)| !is_null(schema)) {
        lowering.named(name)?;
    }
    let mut types = lowering.types;
    // 3GPP's own names are given out first, so that one that we make up never displaces them.
    let mut namer = Namer::new(notes, RESERVED);
    for made_up in [false, true] {
        for (name, ty) in types.iter_mut().filter(|(name, _)| schemas.contains_key(*name) != made_up) {
            ty.rust = namer.upper(name);
        }
    }
    Ok(types)
}

/// The schema of `null` alone. As an alternative it adds nothing, since `null` is read as absent.
fn is_null(schema: &Value) -> bool {
    schema["enum"] == json!([null])
}

impl Lowering<'_> {
    /// Lowers a schema of the contract, once.
    pub fn named(&mut self, name: &str) -> Result<Kind> {
        if let Some(ty) = self.types.get(name) {
            return Ok(ty.kind.clone());
        }
        let schema = self.schemas.get(name).with_context(|| format!("the contract has no schema {name}"))?;
        let mut keywords = Keywords::new(schema, schema["x-source"].as_str().unwrap_or(name))?;
        if !self.open.insert(name.to_owned()) {
            bail!("{}: the schema is defined in terms of itself", keywords.place);
        }
        keywords.take("x-source");
        // Objects read this from the contract, for each member that refers to the schema.
        keywords.take("default");
        let place = keywords.place.clone();
        let kind = self.kind(name, keywords)?;
        if let Kind::Alias(target) = &kind {
            self.follow_alias(target)?;
        }
        self.open.remove(name);
        self.types
            .insert(name.to_owned(), Type { rust: String::new(), place, kind: kind.clone(), schema: schema.clone() });
        Ok(kind)
    }

    /// Rust has no alias that contains itself.
    fn follow_alias(&mut self, target: &Use) -> Result<()> {
        match target {
            Use::Named(name) if self.schemas.get(name).is_some_and(|it| it.get("properties").is_none()) => {
                self.named(name).map(drop)
            }
            Use::List(item, _) | Use::Map(item, _) => self.follow_alias(item),
            _ => Ok(()),
        }
    }

    /// Lowers a schema that stands in a member or an array. One with constraints of its own becomes a type called `name`.
    pub fn inline(&mut self, name: &str, schema: Keywords) -> Result<Use> {
        let (place, raw) = (schema.place.clone(), schema.remaining());
        Ok(match self.kind(name, schema)? {
            Kind::Alias(target) => target,
            Kind::Text(text) if text.is_free() => Use::Text,
            Kind::Integer(Range { min: None, max: None }) => Use::Integer,
            Kind::Number(Range { min: None, max: None }) => Use::Number,
            kind => {
                self.types.insert(name.to_owned(), Type { rust: String::new(), place, kind, schema: raw });
                Use::Named(name.to_owned())
            }
        })
    }

    fn kind(&mut self, name: &str, mut schema: Keywords) -> Result<Kind> {
        // `null` is read as absent wherever a member is optional, so `nullable` adds nothing.
        schema.flag("nullable")?;
        schema.flag("deprecated")?;
        let has = |key: &str| schema.peek(key).is_some();
        let implied = match () {
            _ if has("properties") || has("required") || has("additionalProperties") => Some("object"),
            _ if has("items") => Some("array"),
            _ if has("enum") => Some("string"),
            _ => None,
        };
        let declared = schema.text("type")?;
        let kind = match declared.as_deref().or(implied) {
            Some("boolean") => scalars::boolean(&mut schema)?,
            Some("integer") => scalars::integer(&mut schema)?,
            Some("number") => scalars::number(&mut schema)?,
            Some("string") => scalars::string(&mut schema, self.notes)?,
            Some("array") => self.array(name, &mut schema)?,
            Some("object") if schema.peek("properties").is_none() && schema.peek("additionalProperties").is_some() => {
                self.map(name, &mut schema)?
            }
            Some("object") => Kind::Object(self.object(name, &mut schema)?),
            Some(other) => return Err(schema.error(format!("the generator does not know the type `{other}`"))),
            None => self.untyped(name, &mut schema)?,
        };
        schema.finish()?;
        Ok(kind)
    }

    fn array(&mut self, name: &str, schema: &mut Keywords) -> Result<Kind> {
        let items = schema.take("items").ok_or_else(|| schema.error("an array needs `items`"))?;
        let item = self.inline(&format!("{name}.item"), schema.child(&items, "items")?)?;
        if schema.flag("uniqueItems")? {
            return Err(schema.error("the generator does not know `uniqueItems`"));
        }
        Ok(Kind::Alias(Use::List(Box::new(item), schema.count("minItems", "maxItems")?)))
    }

    fn map(&mut self, name: &str, schema: &mut Keywords) -> Result<Kind> {
        let values = schema.take("additionalProperties").filter(|it| *it != json!(true)).unwrap_or(json!({}));
        let value = self.inline(&format!("{name}.value"), schema.child(&values, "additionalProperties")?)?;
        Ok(Kind::Alias(Use::Map(Box::new(value), schema.count("minProperties", "maxProperties")?)))
    }

    fn untyped(&mut self, name: &str, schema: &mut Keywords) -> Result<Kind> {
        if let Some(target) = schema.reference()? {
            return match self.schemas.get(&target) {
                Some(found) if !is_null(found) => Ok(Kind::Alias(Use::Named(target))),
                _ => Err(schema.error(format!("{target} is not a schema that can hold a value"))),
            };
        }
        match schema.peek("allOf").and_then(Value::as_array).map(Vec::as_slice) {
            Some([_]) => {
                let only = schema.list("allOf")?.remove(0);
                return self.kind(name, schema.child(&only, "allOf/0")?);
            }
            Some(_) => return Ok(Kind::Object(self.object(name, schema)?)),
            None => {}
        }
        let Some(key) = ["anyOf", "oneOf"].into_iter().find(|key| schema.peek(key).is_some()) else {
            return Ok(Kind::Alias(Use::Any));
        };
        let mut options = schema.list(key)?;
        let target = |option: &Value| schema_name(&option["$ref"]).map(str::to_owned);
        options.retain(|option| !is_null(target(option).and_then(|name| self.schemas.get(&name)).unwrap_or(option)));
        match options.iter().map(target).collect::<Option<Vec<_>>>() {
            Some(variants) if variants.len() == 1 && schema.peek("discriminator").is_none() => {
                self.single_alternative(schema, variants)
            }
            Some(variants) => Ok(Kind::Union(self.union(schema, variants)?)),
            None => scalars::string_alternatives(schema, key, &options, self.notes),
        }
    }

    /// One tagged alternative is a union that a later revision may add to. Any other is that type itself.
    fn single_alternative(&mut self, schema: &mut Keywords, mut variants: Vec<String>) -> Result<Kind> {
        match self.named(&variants[0])? {
            Kind::Object(object) if object.tag.is_some() => Ok(Kind::Union(self.union(schema, variants)?)),
            _ => Ok(Kind::Alias(Use::Named(variants.remove(0)))),
        }
    }
}
