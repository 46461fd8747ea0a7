//! Objects, their composition by `allOf`, and unions of them.

use anyhow::Result;
use serde_json::{Value, json};

use super::keywords::{Keywords, schema_name, short_json};
use super::scalars::also_read;
use super::types::Lowering;
use super::{Condition, Kind, Member, Object, OneWay, Presence, Tag, TypeRef, Union, presence};

/// The reader tracks a union's members in the bits of a `u64`.
const MAX_UNION_MEMBERS: usize = 64;

impl Lowering<'_> {
    pub fn object(&mut self, name: &str, schema: &mut Keywords) -> Result<Object> {
        let mut object = Object::default();
        self.add_parts(name, schema, &mut object)?;
        for member in &object.members {
            // The encoder writes member names without escaping them.
            if !member.wire.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)) {
                return Err(schema.error(format!("the generator cannot write the member name {:?}", member.wire)));
            }
        }
        for rule in &object.presence {
            if let Some(name) = rule.names().iter().find(|name| rule.demands() && object.member(name).is_none()) {
                return Err(schema.error(format!("`required` names {name}, which is not a member")));
            }
            self.check_condition(rule, &object, schema)?;
        }
        Ok(object)
    }

    /// Checks that a conditional rule tests a required string or enumeration, which the emitted code relies on.
    fn check_condition(&mut self, rule: &Presence, object: &Object, schema: &Keywords) -> Result<()> {
        let Presence::When { member, rule, .. } = rule else { return Ok(()) };
        let is_string = match object.member(member).filter(|it| it.required).map(|it| &it.ty) {
            Some(TypeRef::Named(name)) => matches!(self.named(name)?, Kind::Enum(_) | Kind::Text(_)),
            other => other == Some(&TypeRef::Text),
        };
        if !is_string {
            return Err(schema.error(format!("a condition tests {member}, which must be a required string")));
        }
        self.check_condition(rule, object, schema)
    }

    /// Adds a schema's members and rules to `object`, after those of its `allOf` parts.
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
            let default = property.take("default");
            let deprecated = property.flag("deprecated")?;
            let one_way = match (property.flag("readOnly")?, property.flag("writeOnly")?) {
                (true, true) => return Err(property.error("`readOnly` and `writeOnly` exclude each other")),
                (false, false) => None,
                (is_read_only, _) => Some(OneWay { is_read_only, is_required: false }),
            };
            let ty = self.inline(&format!("{name}.{wire}"), property)?;
            let default = default.or_else(|| match &ty {
                TypeRef::Named(name) => self.schemas.get(name)?.get("default").cloned(),
                _ => None,
            });
            let also_read = also_read(&spellings, &wire);
            let member = Member { wire, ty, default, also_read, deprecated, one_way, ..Member::default() };
            add_member(object, member, schema)?;
        }
        for wire in schema.texts("required")? {
            match object.members.iter_mut().find(|member| member.wire == wire) {
                Some(Member { one_way: Some(one_way), .. }) => one_way.is_required = true,
                Some(member) if member.inherited && !member.required => {
                    object.presence.push(Presence::AtLeastOne(vec![Condition::Has(wire)]))
                }
                Some(member) => member.required = true,
                None if object.tag.as_ref().is_some_and(|tag| tag.member == wire) => {}
                None => return Err(schema.error(format!("`required` names {wire}, which is not a member"))),
            }
        }
        if let Some(value) = schema.take("additionalProperties").filter(|value| *value != json!(true)) {
            let why = format!(
                "the generator cannot enforce `additionalProperties: {}` beside `properties`",
                short_json(&value)
            );
            return Err(schema.error(why));
        }
        // The discriminator is not needed here: `inherit` reads it from the contract, for each type that extends this
        // one.
        schema.take("discriminator");
        object.presence.extend(presence::rules(schema)?);
        Ok(())
    }

    fn object_named(&mut self, name: &str, user: &Keywords) -> Result<Object> {
        match self.named(name)? {
            Kind::Object(object) => Ok(object),
            _ => Err(user.error(format!("{name} is not an object, so it cannot be combined or be an alternative"))),
        }
    }

    /// Adds the members of a type that `allOf` refers to. A parent with a discriminator gives the object its tag.
    /// Otherwise a parent that comes first, and extends nothing itself, becomes the `base` field. The members of any
    /// other parent are copied in as the object's own.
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
            object.base = Some(parent_name.to_owned());
            inherited = true;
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
            let sets: std::collections::BTreeSet<_> = objects.iter().map(Object::required).collect();
            if sets.len() < objects.len() || sets.iter().flatten().count() > MAX_UNION_MEMBERS {
                return Err(schema.error("the alternatives cannot be told apart by their required members"));
            }
        }
        Ok(Union { variants, retired: Vec::new(), tag })
    }
}

/// Adds a member. Two parts of an `allOf` may both define it, if they define it alike.
fn add_member(object: &mut Object, member: Member, schema: &Keywords) -> Result<()> {
    match object.members.iter().find(|other| other.wire == member.wire) {
        None => object.members.push(member),
        Some(other) if *other == (Member { inherited: other.inherited, ..member.clone() }) => {}
        Some(_) => return Err(schema.error(format!("two parts define the member {} differently", member.wire))),
    }
    Ok(())
}
