//! An object's `anyOf`, `oneOf` and `not`, which say which of its members go together.

use anyhow::Result;
use serde_json::Value;

use super::keywords::Keywords;

/// A rule on which members are present. Each inner list is a set of members that counts only if all of them are there.
/// A name that the object does not define is looked for among its extensions.
#[derive(Clone, PartialEq)]
pub enum Presence {
    AtLeastOne(Vec<Vec<String>>),
    ExactlyOne(Vec<Vec<String>>),
    NotAll(Vec<String>),
    /// A rule that holds while a required string has one of these values.
    When {
        member: String,
        values: Vec<String>,
        rule: Box<Presence>,
    },
}

impl Presence {
    pub fn describe(&self) -> String {
        let list = |sets: &[Vec<String>]| sets.iter().map(|set| set.join(" with ")).collect::<Vec<_>>().join(", ");
        match self {
            Self::AtLeastOne(sets) => format!("at least one of {} is required", list(sets)),
            Self::ExactlyOne(sets) => format!("exactly one of {} is required", list(sets)),
            Self::NotAll(names) if names.len() == 1 => format!("{} must not be there", names[0]),
            Self::NotAll(names) => format!("{} must not come together", names.join(" and ")),
            Self::When { member, values, rule } => {
                format!("when {member} is {}, {}", values.join(" or "), rule.describe())
            }
        }
    }

    pub fn names(&self) -> Vec<String> {
        match self {
            Self::AtLeastOne(sets) | Self::ExactlyOne(sets) => sets.concat(),
            Self::NotAll(names) => names.clone(),
            Self::When { rule, .. } => rule.names(),
        }
    }

    /// Whether the rule can require its members, and not only forbid them.
    pub fn demands(&self) -> bool {
        match self {
            Self::When { rule, .. } => rule.demands(),
            other => !matches!(other, Self::NotAll(_)),
        }
    }
}

pub fn rules(schema: &mut Keywords) -> Result<Vec<Presence>> {
    let mut rules = Vec::new();
    for (key, rule) in [("anyOf", Presence::AtLeastOne as fn(_) -> _), ("oneOf", Presence::ExactlyOne)] {
        let parts = schema.list(key)?;
        let children = parts.iter().enumerate().map(|(index, part)| schema.child(part, format!("{key}/{index}")));
        let mut children = children.collect::<Result<Vec<_>>>()?;
        if let ("anyOf", [unless, _]) = (key, &parts[..])
            && unless["not"].get("properties").is_some()
        {
            rules.extend(conditional(children.remove(0), children.remove(0))?);
        } else if !children.is_empty() {
            rules.push(rule(children.into_iter().map(required).collect::<Result<_>>()?));
        }
    }
    if let Some(part) = schema.take("not") {
        rules.push(Presence::NotAll(required(schema.child(&part, "not")?)?));
    }
    Ok(rules)
}

fn required(mut part: Keywords) -> Result<Vec<String>> {
    let names = part.texts("required")?;
    if names.is_empty() {
        let found = part.short_json();
        return Err(
            part.error(format!("beside an object's members, this can only list `required` ones, but it is {found}"))
        );
    }
    part.finish().map(|()| names)
}

/// OpenAPI 3.0 has no `if`. 3GPP writes one as `anyOf: [not: {properties: {member: {enum: values}}}, then]`.
fn conditional(mut unless: Keywords, mut then: Keywords) -> Result<Vec<Presence>> {
    let test = unless.take("not").unwrap_or_default();
    let mut test = unless.child(&test, "not")?;
    let members: Vec<(String, Value)> = test.map("properties")?.into_iter().collect();
    let [(member, schema)] = &members[..] else { return Err(test.error("a condition must test one member")) };
    let mut schema = test.child(schema, format!("properties/{member}"))?;
    schema.text("type")?;
    let values = schema.texts("enum")?;
    if values.is_empty() {
        return Err(schema.error("a condition must list values in `enum`"));
    }
    let mut consequences = rules(&mut then)?;
    let names = then.texts("required")?;
    if !names.is_empty() {
        consequences.push(Presence::AtLeastOne(vec![names]));
    }
    [unless, test, schema, then].into_iter().try_for_each(Keywords::finish)?;
    let when = |rule| Presence::When { member: member.clone(), values: values.clone(), rule: Box::new(rule) };
    Ok(consequences.into_iter().map(when).collect())
}
