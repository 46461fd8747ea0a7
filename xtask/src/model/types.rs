//! Turns each schema of a contract into a type of the right kind.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};
use serde_json::{Map, Value, json};

use super::combine::Combined;
use super::keywords::{Keywords, schema_name};
use super::{Kind, Range, Type, TypeRef, scalars};

/// How many references are followed to see whether a schema allows `null`. The limit keeps a cycle from recursing
/// forever.
const MAX_HOPS: usize = 8;

pub struct Lowering<'a> {
    pub schemas: &'a Map<String, Value>,
    combined: &'a Combined,
    types: BTreeMap<String, Type>,
    /// The schemas being lowered now, outermost first, to catch one that is built from itself.
    in_progress: Vec<String>,
    warnings: Vec<String>,
}

/// Returns the types by their names, and any warnings.
pub fn lower(combined: &Combined) -> Result<(BTreeMap<String, Type>, Vec<String>)> {
    let schemas = &combined.schemas;
    let mut lowering =
        Lowering { schemas, combined, types: BTreeMap::new(), in_progress: Vec::new(), warnings: Vec::new() };
    for (name, _) in schemas.iter().filter(|(_, schema)| !is_null(schema)) {
        lowering.named(name)?;
    }
    Ok((lowering.types, lowering.warnings))
}

/// Whether a schema allows only `null`. It becomes no type: as an alternative, it makes the other alternatives
/// nullable.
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
        if self.in_progress.iter().any(|it| it == name) {
            bail!("{}: the schema is defined in terms of itself", keywords.location);
        }
        self.in_progress.push(name.to_owned());
        keywords.take("x-source");
        // The default is not needed here: each member that refers to this schema reads it from the contract.
        keywords.take("default");
        let location = keywords.location.clone();
        let kind = self.kind(name, keywords)?;
        if let Kind::Alias(target) = &kind {
            self.follow_alias(target)?;
        }
        self.in_progress.pop();
        let info = &self.combined.info[name];
        let ty = Type::new(info.key.clone(), location, kind.clone(), schema.clone());
        self.types.insert(name.to_owned(), Type { apis: info.apis.clone(), origin: info.origin.clone(), ..ty });
        Ok(kind)
    }

    /// Lowers an alias's target while the alias is still in progress, so that an alias which contains itself is
    /// reported. Rust does not allow one.
    fn follow_alias(&mut self, target: &TypeRef) -> Result<()> {
        match target {
            TypeRef::Named(name) if self.schemas.get(name).is_some_and(|it| it.get("properties").is_none()) => {
                self.named(name).map(drop)
            }
            TypeRef::List(item, _) | TypeRef::UniqueList(item, _) | TypeRef::Map(item, _) | TypeRef::OrNull(item) => {
                self.follow_alias(item)
            }
            _ => Ok(()),
        }
    }

    /// Lowers the inline schema of a member or an item. One with constraints of its own becomes a type called `name`.
    pub fn inline(&mut self, name: &str, schema: Keywords) -> Result<TypeRef> {
        let location = schema.location.clone();
        let raw = schema.remaining();
        let takes_null = self.takes_null(&raw, MAX_HOPS);
        let ty = match self.kind(name, schema)? {
            Kind::Alias(target) => target,
            Kind::Text(text) if text.is_free() => TypeRef::Text,
            Kind::Integer(Range { min: None, max: None }) => TypeRef::Integer,
            Kind::Number(Range { min: None, max: None }) => TypeRef::Number,
            kind => {
                let owner = self.in_progress.last().context("a schema without a name stands in one that has one")?;
                let key = format!("{}{}", self.combined.info[owner].key, &name[owner.len()..]);
                self.types.insert(name.to_owned(), Type::new(key, location, kind, raw));
                TypeRef::Named(name.to_owned())
            }
        };
        Ok(if takes_null && ty != TypeRef::Any { TypeRef::OrNull(Box::new(ty)) } else { ty })
    }

    fn takes_null(&self, schema: &Value, hops: usize) -> bool {
        let target = schema_name(&schema["$ref"]).and_then(|name| self.schemas.get(name));
        let only_part = schema["allOf"].as_array().filter(|parts| parts.len() == 1);
        let options =
            [schema["anyOf"].as_array(), schema["oneOf"].as_array(), only_part].into_iter().flatten().flatten();
        schema["nullable"] == true
            || is_null(schema)
            || hops > 0 && options.chain(target).any(|inner| self.takes_null(inner, hops - 1))
    }

    fn kind(&mut self, name: &str, mut schema: Keywords) -> Result<Kind> {
        // `nullable` is applied where the schema is used: see `takes_null`.
        schema.flag("nullable")?;
        schema.flag("deprecated")?;
        let has = |key: &str| schema.peek(key).is_some();
        let implied = if has("properties") || has("required") || has("additionalProperties") {
            Some("object")
        } else if has("items") {
            Some("array")
        } else if has("enum") {
            Some("string")
        } else {
            None
        };
        // A `type` that only repeats what each alternative of an `anyOf` or `oneOf` says is ignored, so that the
        // alternatives decide the kind.
        let alternatives = ["anyOf", "oneOf"].into_iter().find_map(|key| schema.peek(key)?.as_array().cloned());
        let declared = schema.text("type")?.filter(|name| {
            let agrees = |option: &Value| match schema_name(&option["$ref"]).and_then(|it| self.schemas.get(it)) {
                Some(target) => target["type"] == *name,
                None => name == "string" && (option["type"] == "string" || option.get("enum").is_some()),
            };
            implied.is_some() || !alternatives.is_some_and(|options| options.iter().all(agrees))
        });
        let kind = match declared.as_deref().or(implied) {
            Some("boolean") => scalars::boolean(&mut schema)?,
            Some("integer") => scalars::integer(&mut schema, &mut self.warnings)?,
            Some("number") => scalars::number(&mut schema, &mut self.warnings)?,
            Some("string") => scalars::string(&mut schema, &mut self.warnings)?,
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
        let list = if schema.flag("uniqueItems")? { TypeRef::UniqueList } else { TypeRef::List };
        Ok(Kind::Alias(list(Box::new(item), schema.count("minItems", "maxItems")?)))
    }

    fn map(&mut self, name: &str, schema: &mut Keywords) -> Result<Kind> {
        let values = schema.take("additionalProperties").filter(|it| *it != json!(true)).unwrap_or(json!({}));
        let value = self.inline(&format!("{name}.value"), schema.child(&values, "additionalProperties")?)?;
        Ok(Kind::Alias(TypeRef::Map(Box::new(value), schema.count("minProperties", "maxProperties")?)))
    }

    /// Lowers a schema without a type of its own: a reference, an `allOf`, a list of alternatives, or any value.
    fn untyped(&mut self, name: &str, schema: &mut Keywords) -> Result<Kind> {
        if let Some(target) = schema.reference()? {
            return match self.schemas.get(&target) {
                Some(found) if !is_null(found) => Ok(Kind::Alias(TypeRef::Named(target))),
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
            return Ok(Kind::Alias(TypeRef::Any));
        };
        let mut options = schema.list(key)?;
        let target = |option: &Value| schema_name(&option["$ref"]).map(str::to_owned);
        options.retain(|option| !is_null(target(option).and_then(|name| self.schemas.get(&name)).unwrap_or(option)));
        match options.iter().map(target).collect::<Option<Vec<_>>>() {
            Some(variants) if variants.len() == 1 && schema.peek("discriminator").is_none() => {
                self.single_alternative(schema, variants)
            }
            Some(variants) => Ok(Kind::Union(self.union(schema, variants)?)),
            None => scalars::string_alternatives(schema, key, &options),
        }
    }

    /// Lowers a list of one alternative. If a discriminator selects it, it becomes a union, to which a later revision
    /// can add variants. Otherwise it becomes an alias.
    fn single_alternative(&mut self, schema: &mut Keywords, mut variants: Vec<String>) -> Result<Kind> {
        match self.named(&variants[0])? {
            Kind::Object(object) if object.tag.is_some() => Ok(Kind::Union(self.union(schema, variants)?)),
            _ => Ok(Kind::Alias(TypeRef::Named(variants.remove(0)))),
        }
    }
}
