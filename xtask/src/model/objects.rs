//! Objects, their composition by `allOf`, and unions of them.

use anyhow::Result;
use serde_json::{Value, json};

use super::keywords::{Keywords, schema_name};
use super::scalars::also_read;
use super::types::Lowering;
use super::{Kind, Member, Namer, Object, Presence, Tag, Union, Use};

/// The reader tracks an object's members in the bits of a `u128`, and a union's in those of a `u64`.
const MAX_MEMBERS: usize = 127;
const MAX_UNION_MEMBERS: usize = 64;

/// Names that generated structs and their methods use for something else.
const RESERVED: &str =
    "base extensions new default clone validate index_of visit reader members required_members index";

impl Lowering<'_> {
    pub fn object(&mut self, name: &str, schema: &mut Keywords) -> Result<Object> {
        let mut object = Object::default();
        self.add_parts(name, schema, &mut object)?;
        let mut namer = Namer::new(self.notes, RESERVED);
        for member in &mut object.members {
            member.rust = namer.lower(&member.wire);
            // Member names are written to the wire as they are.
            if !member.wire.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)) {
                return Err(schema.error(format!("the generator cannot write the member name {:?}", member.wire)));
            }
        }
        let known = |name: &String| object.members.iter().any(|member| member.wire == *name);
        if let Some(name) = object.presence.iter().flat_map(Presence::names).find(|name| !known(name)) {
            return Err(schema.error(format!("`required` names {name}, which is not a member")));
        }
        if object.members.len() > MAX_MEMBERS {
            return Err(schema.error(format!("the generator handles at most {MAX_MEMBERS} members")));
        }
        Ok(object)
    }

    fn add_parts(&mut self, name: &str, schema: &mut Keywords, object: &mut Object) -> Result<()> {
        for (index, part) in schema.list("allOf")?.iter().enumerate() {
            let mut part = schema.child(part, format!("allOf/{index}"))?;
            match part.reference()? {
                Some(parent) => self.inherit(name, &parent, &part, object)?,
                None if part.text("type")?.is_some_and(|it| it != "object") => {
                    return Err(part.error("must be an object"));
                }
                None => self.add_parts(name, &mut part, object)?,
            }
            part.finish()?;
        }
        let spellings = schema.map("x-also-read")?;
        for (wire, property) in schema.map("properties")? {
            let mut property = schema.child(&property, format!("properties/{wire}"))?;
            let (default, deprecated) = (property.take("default"), property.flag("deprecated")?);
            let ty = self.inline(&format!("{name}.{wire}"), property)?;
            let default = default.or_else(|| match &ty {
                Use::Named(name) => self.schemas.get(name)?.get("default").cloned(),
                _ => None,
            });
            let (also_read, rust) = (also_read(&spellings, &wire), String::new());
            let member = Member { wire, rust, ty, required: false, default, also_read, deprecated, inherited: false };
            add_member(object, member, schema)?;
        }
        for wire in schema.texts("required")? {
            match object.members.iter_mut().find(|member| member.wire == wire) {
                Some(member) if member.inherited && !member.required => {
                    object.presence.push(Presence::AtLeastOne(vec![vec![wire]]))
                }
                Some(member) => member.required = true,
                None if object.tag.as_ref().is_some_and(|tag| tag.member == wire) => {}
                None => return Err(schema.error(format!("`required` names {wire}, which is not a member"))),
            }
        }
        if schema.take("additionalProperties").is_some_and(|value| value != json!(true)) {
            return Err(schema.error("the generator does not know `additionalProperties` beside `properties`"));
        }
        // Each type that extends this one looks its own value up in the contract.
        schema.take("discriminator");
        object.presence.extend(presence(schema)?);
        Ok(())
    }

    fn object_named(&mut self, name: &str, user: &Keywords) -> Result<Object> {
        match self.named(name)? {
            Kind::Object(object) => Ok(object),
            _ => Err(user.error(format!("{name} is not an object, so it cannot be combined or be an alternative"))),
        }
    }

    fn inherit(&mut self, name: &str, parent_name: &str, part: &Keywords, object: &mut Object) -> Result<()> {
        let mut parent = self.object_named(parent_name, part)?;
        if parent.tag.is_some() {
            return Err(part.error("the generator cannot extend a type that a discriminator selects"));
        }
        let discriminator = &self.schemas[parent_name]["discriminator"];
        let mut inherited = false;
        if let Some(member) = discriminator["propertyName"].as_str() {
            let mapping = discriminator["mapping"].as_object().into_iter().flatten();
            let values: Vec<_> = mapping.filter(|(_, target)| schema_name(target) == Some(name)).collect();
            // OpenAPI's rule: a type that the mapping leaves out is selected by its own name.
            let value = values.first().map_or(name, |(value, _)| value).to_owned();
            let declared = parent.members.iter().any(|it| it.wire == member && it.required);
            if values.len() > 1
                || !declared
                || !value.bytes().all(|byte| byte.is_ascii_graphic() && !b"\"\\".contains(&byte))
            {
                return Err(
                    part.error("the generator needs a required discriminator with one plain value for each type")
                );
            }
            parent.members.retain(|it| it.wire != member);
            object.tag = Some(Tag { member: member.to_owned(), value, parent: parent_name.to_owned() });
        } else if object.members.is_empty() && object.base.is_none() && object.tag.is_none() && parent.base.is_none() {
            (object.base, inherited) = (Some(parent_name.to_owned()), true);
        }
        object.presence.extend(parent.presence);
        parent.members.into_iter().try_for_each(|member| add_member(object, Member { inherited, ..member }, part))
    }

    pub fn union(&mut self, schema: &mut Keywords, variants: Vec<String>) -> Result<Union> {
        let objects = variants.iter().map(|name| self.object_named(name, schema)).collect::<Result<Vec<_>>>()?;
        let tag = objects.first().ok_or_else(|| schema.error("there is no alternative"))?.tag.clone();
        let parent = |object: &Object| object.tag.as_ref().map(|tag| tag.parent.clone());
        if objects.iter().any(|object| parent(object) != parent(&objects[0])) {
            return Err(schema.error("the alternatives do not share one discriminator"));
        }
        // A discriminator on the union itself may only repeat what the alternatives say.
        if let Some(declared) = schema.take("discriminator") {
            let value_of = |target: &Value| {
                let index = variants.iter().position(|name| Some(name.as_str()) == schema_name(target))?;
                objects[index].tag.as_ref().map(|tag| &tag.value)
            };
            let mut mapping = declared["mapping"].as_object().into_iter().flatten();
            let same_member = tag.as_ref().is_some_and(|tag| declared["propertyName"] == tag.member);
            if !same_member || mapping.any(|(value, target)| value_of(target) != Some(value)) {
                return Err(schema.error("the generator knows a `discriminator` only on the alternatives' common part"));
            }
        }
        if tag.is_none() {
            let required = |object: &Object| -> std::collections::BTreeSet<_> {
                object.members.iter().filter(|it| it.required).map(|it| it.wire.clone()).collect()
            };
            let sets: std::collections::BTreeSet<_> = objects.iter().map(required).collect();
            if sets.len() < objects.len() || sets.iter().flatten().count() > MAX_UNION_MEMBERS {
                return Err(schema.error("the alternatives cannot be told apart by their required members"));
            }
        }
        Ok(Union { variants, tag })
    }
}

fn add_member(object: &mut Object, member: Member, schema: &Keywords) -> Result<()> {
    if object.members.iter().any(|other| other.wire == member.wire) {
        return Err(schema.error(format!("two parts define the member {}", member.wire)));
    }
    object.members.push(member);
    Ok(())
}

/// The `anyOf`, `oneOf` and `not` of an object, which may only list required members.
fn presence(schema: &mut Keywords) -> Result<Vec<Presence>> {
    fn required(schema: &Keywords, part: &Value, step: String) -> Result<Vec<String>> {
        let mut part = schema.child(part, step)?;
        let (names, empty) = (part.texts("required")?, part.error("must list required members"));
        part.finish()?;
        if names.is_empty() { Err(empty) } else { Ok(names) }
    }
    let mut rules = Vec::new();
    for (key, rule) in [("anyOf", Presence::AtLeastOne as fn(_) -> _), ("oneOf", Presence::ExactlyOne)] {
        let parts = schema.list(key)?;
        let sets = parts.iter().enumerate().map(|(index, part)| required(schema, part, format!("{key}/{index}")));
        rules.extend(Some(sets.collect::<Result<Vec<_>>>()?).filter(|sets| !sets.is_empty()).map(rule));
    }
    if let Some(part) = schema.take("not") {
        rules.push(Presence::NotAll(required(schema, &part, "not".to_owned())?));
    }
    Ok(rules)
}
