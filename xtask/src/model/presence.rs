//! An object's `anyOf`, `oneOf` and `not`, which say which of its members go together.

use std::collections::BTreeSet;

use anyhow::Result;
use serde_json::Value;

use super::keywords::Keywords;

/// A statement on which members are present. A name that the object does not define is looked for among its extensions.
#[derive(Clone, PartialEq)]
pub enum Condition {
    Has(String),
    All(Vec<Condition>),
    Any(Vec<Condition>),
    One(Vec<Condition>),
    Not(Box<Condition>),
}

/// A rule on which members are present.
#[derive(Clone, PartialEq)]
pub enum Presence {
    AtLeastOne(Vec<Condition>),
    ExactlyOne(Vec<Condition>),
    Not(Condition),
    /// A rule that holds while a required string has one of these values.
    When {
        member: String,
        values: Vec<String>,
        rule: Box<Presence>,
    },
}

fn describe_all(conditions: &[Condition], separator: &str) -> String {
    conditions.iter().map(Condition::describe).collect::<Vec<_>>().join(separator)
}

/// The members that these conditions name, each once.
fn names_in(conditions: &[Condition]) -> Vec<String> {
    let mut seen = BTreeSet::new();
    let names = conditions.iter().flat_map(|condition| match condition {
        Condition::Has(name) => vec![name.clone()],
        Condition::All(parts) | Condition::Any(parts) | Condition::One(parts) => names_in(parts),
        Condition::Not(inner) => names_in(std::slice::from_ref(inner)),
    });
    names.filter(|name| seen.insert(name.clone())).collect()
}

impl Condition {
    pub fn has_all(names: Vec<String>) -> Self {
        Self::all(names.into_iter().map(Self::Has).collect())
    }

    fn all(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { Self::All(parts) }
    }

    fn describe(&self) -> String {
        match self {
            Self::Has(name) => name.clone(),
            Self::All(parts) => describe_all(parts, " with "),
            Self::Any(parts) => format!("({})", describe_all(parts, " or ")),
            Self::One(parts) => format!("(exactly one of {})", describe_all(parts, ", ")),
            Self::Not(inner) => format!("(not {})", inner.describe()),
        }
    }
}

impl Presence {
    pub fn describe(&self) -> String {
        match self {
            Self::AtLeastOne(options) => format!("at least one of {} is required", describe_all(options, ", ")),
            Self::ExactlyOne(options) => format!("exactly one of {} is required", describe_all(options, ", ")),
            Self::Not(Condition::All(parts)) => format!("{} must not come together", describe_all(parts, " and ")),
            Self::Not(condition) => format!("{} must not be there", condition.describe()),
            Self::When { member, values, rule } => {
                format!("when {member} is {}, {}", values.join(" or "), rule.describe())
            }
        }
    }

    pub fn names(&self) -> Vec<String> {
        match self {
            Self::AtLeastOne(options) | Self::ExactlyOne(options) => names_in(options),
            Self::Not(condition) => names_in(std::slice::from_ref(condition)),
            Self::When { rule, .. } => rule.names(),
        }
    }

    /// Whether the rule can require its members, and not only forbid them.
    pub fn demands(&self) -> bool {
        match self {
            Self::When { rule, .. } => rule.demands(),
            other => !matches!(other, Self::Not(_)),
        }
    }
}

pub fn rules(schema: &mut Keywords) -> Result<Vec<Presence>> {
    let mut rules = Vec::new();
    for (key, rule) in [("anyOf", Presence::AtLeastOne as fn(_) -> _), ("oneOf", Presence::ExactlyOne)] {
        let mut children = children(schema, key)?;
        if let ("anyOf", [unless, _]) = (key, &children[..])
            && unless.peek("not").is_some_and(|test| test.get("properties").is_some())
        {
            rules.extend(conditional(children.remove(0), children.remove(0))?);
        } else if !children.is_empty() {
            rules.push(rule(children.into_iter().map(condition).collect::<Result<_>>()?));
        }
    }
    if let Some(part) = schema.take("not") {
        rules.push(Presence::Not(condition(schema.child(&part, "not")?)?));
    }
    Ok(rules)
}

fn children(schema: &mut Keywords, key: &str) -> Result<Vec<Keywords>> {
    let parts = schema.list(key)?;
    parts.iter().enumerate().map(|(index, part)| schema.child(part, format!("{key}/{index}"))).collect()
}

/// Lowers a `required` list, or any combination of such lists.
fn condition(mut schema: Keywords) -> Result<Condition> {
    let mut parts: Vec<_> = schema.texts("required")?.into_iter().map(Condition::Has).collect();
    for (key, combine) in
        [("allOf", Condition::all as fn(_) -> _), ("anyOf", Condition::Any), ("oneOf", Condition::One)]
    {
        let inner = children(&mut schema, key)?.into_iter().map(condition).collect::<Result<Vec<_>>>()?;
        if !inner.is_empty() {
            parts.push(combine(inner));
        }
    }
    if let Some(inner) = schema.take("not") {
        parts.push(Condition::Not(condition(schema.child(&inner, "not")?)?.into()));
    }
    if parts.is_empty() {
        let found = schema.short_json();
        return Err(
            schema.error(format!("beside an object's members, this can only list `required` ones, but it is {found}"))
        );
    }
    schema.finish().map(|()| Condition::all(parts))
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
        consequences.push(Presence::AtLeastOne(vec![Condition::has_all(names)]));
    }
    [unless, test, schema, then].into_iter().try_for_each(Keywords::finish)?;
    let when = |rule| Presence::When { member: member.clone(), values: values.clone(), rule: Box::new(rule) };
    Ok(consequences.into_iter().map(when).collect())
}
