//! The contract as Rust sees it. Building the model accounts for every keyword: one that it cannot enforce is an error.

mod keywords;
mod names;
mod notes;
mod objects;
mod operations;
mod pattern;
mod scalars;
mod types;

use std::collections::BTreeMap;

use anyhow::Result;
use serde_json::Value;

pub use names::Namer;
pub use notes::Notes;
pub use pattern::Automaton;

pub struct Model {
    pub title: String,
    pub api_version: String,
    /// Such as `/ngmlc-loc/v1`.
    pub base_path: String,
    /// The operations, then the notifications.
    pub operations: Vec<Operation>,
    /// By their names in the contract. A constrained schema that has none is called `Owner.member`.
    pub types: BTreeMap<String, Type>,
    pub notes: Notes,
}

pub struct Operation {
    /// The Rust method's name.
    pub method: String,
    pub route: Route,
    pub request: String,
    pub response: Option<String>,
    pub scope: Option<String>,
    /// Each other status that is listed.
    pub other_statuses: Vec<String>,
}

pub enum Route {
    Path(String),
    /// The notification's name, and the request members that may carry its URI.
    Callback(String, Vec<String>),
}

pub struct Type {
    pub rust: String,
    /// The file and JSON Pointer where 3GPP defines it.
    pub place: String,
    pub kind: Kind,
    /// As the contract has it.
    pub schema: Value,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    Text(Text),
    Integer(Range<i64>),
    Number(Range<f64>),
    Enum(Enum),
    Object(Object),
    Union(Union),
    /// Another name for a type, or a name for an array.
    Alias(Use),
}

/// How a member or an item is typed.
#[derive(Clone, PartialEq)]
pub enum Use {
    Named(String),
    Bool,
    /// A boolean that may only be true.
    Flag,
    Integer,
    Number,
    Text,
    /// Any JSON value.
    Any,
    List(Box<Use>, Range<u64>),
    Map(Box<Use>, Range<u64>),
}

/// Inclusive bounds.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Range<T> {
    pub min: Option<T>,
    pub max: Option<T>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Text {
    pub length: Range<u64>,
    pub patterns: Vec<String>,
    pub format: Option<TextFormat>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TextFormat {
    DateTime,
    Uuid,
    Base64,
}

#[derive(Clone, PartialEq)]
pub struct Enum {
    pub open: bool,
    pub values: Vec<EnumValue>,
}

#[derive(Clone, PartialEq)]
pub struct EnumValue {
    pub wire: String,
    pub rust: String,
    pub also_read: Vec<String>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Object {
    /// All members on the wire but the tag, the base's first.
    pub members: Vec<Member>,
    /// The type that this one extends, and holds in its `base` field.
    pub base: Option<String>,
    pub tag: Option<Tag>,
    pub presence: Vec<Presence>,
}

/// The discriminator value that selects a type.
#[derive(Clone, PartialEq)]
pub struct Tag {
    pub member: String,
    pub value: String,
    /// The type that declares the discriminator.
    pub parent: String,
}

#[derive(Clone, PartialEq)]
pub struct Member {
    pub wire: String,
    pub rust: String,
    pub ty: Use,
    pub required: bool,
    pub default: Option<Value>,
    pub also_read: Vec<String>,
    pub deprecated: bool,
    /// Whether it lives in the `base` field.
    pub inherited: bool,
}

/// A schema's rule on which optional members go together.
#[derive(Clone, PartialEq)]
pub enum Presence {
    AtLeastOne(Vec<Vec<String>>),
    ExactlyOne(Vec<Vec<String>>),
    NotAll(Vec<String>),
}

#[derive(Clone, PartialEq)]
pub struct Union {
    pub variants: Vec<String>,
    /// Present when a discriminator chooses; otherwise the members that are present do. Its value is that of the first.
    pub tag: Option<Tag>,
}

impl Model {
    pub fn new(contract: &Value, notes: &Notes) -> Result<Self> {
        let types = types::lower(contract, notes)?;
        let (base_path, operations) = operations::lower(contract, notes, &types)?;
        let text = |key: &str| contract["info"][key].as_str().unwrap_or_default().to_owned();
        Ok(Self {
            title: text("title"),
            api_version: text("version"),
            base_path,
            operations,
            types,
            notes: notes.clone(),
        })
    }

    /// The object that a name stands for. The model holds no union or base that names anything else.
    pub fn object(&self, name: &str) -> &Object {
        match &self.types[name].kind {
            Kind::Object(object) => object,
            _ => unreachable!("{name} was checked to be an object"),
        }
    }

    /// Looks through aliases.
    pub fn resolve<'a>(&'a self, ty: &'a Use) -> &'a Use {
        match ty {
            Use::Named(name) if let Kind::Alias(target) = &self.types[name].kind => self.resolve(target),
            _ => ty,
        }
    }
}

impl Operation {
    /// The name of its marker type.
    pub fn marker(&self) -> String {
        heck::AsUpperCamelCase(&self.method).to_string()
    }
}

impl Text {
    pub fn is_free(&self) -> bool {
        *self == Self::default()
    }

    /// The patterns, with the one that its format amounts to.
    pub fn all_patterns(&self) -> impl Iterator<Item = &str> {
        let of_format = match self.format {
            Some(TextFormat::Uuid) => Some("^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$"),
            Some(TextFormat::Base64) => Some("^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$"),
            Some(TextFormat::DateTime) | None => None,
        };
        self.patterns.iter().map(String::as_str).chain(of_format)
    }

    /// The constraints, as words that follow "must".
    pub fn describe(&self) -> String {
        let format = self.format.map(|format| match format {
            TextFormat::DateTime => "be an RFC 3339 timestamp with an offset",
            TextFormat::Uuid => "be a UUID",
            TextFormat::Base64 => "be Base64",
        });
        let length = self.length.describe().map(|range| format!("have {range} characters"));
        let patterns = self.patterns.iter().map(|pattern| format!("match `{pattern}`"));
        format.map(str::to_owned).into_iter().chain(length).chain(patterns).collect::<Vec<_>>().join(" and ")
    }
}

impl<T: std::fmt::Display + Copy> Range<T> {
    pub fn describe(&self) -> Option<String> {
        match (self.min, self.max) {
            (Some(min), Some(max)) => Some(format!("{min} to {max}")),
            (Some(min), None) => Some(format!("at least {min}")),
            (None, Some(max)) => Some(format!("at most {max}")),
            (None, None) => None,
        }
    }
}

impl Range<i64> {
    /// The Rust type of the value. There are only two, so that a range can grow without changing it.
    pub fn repr(&self) -> &'static str {
        let fits = |bound: Option<i64>| bound.is_some_and(|bound| u32::try_from(bound).is_ok());
        if fits(self.min) && fits(self.max) { "u32" } else { "i64" }
    }
}

impl Presence {
    pub fn describe(&self) -> String {
        let list = |sets: &[Vec<String>]| sets.iter().map(|set| set.join(" with ")).collect::<Vec<_>>().join(", ");
        match self {
            Self::AtLeastOne(sets) => format!("at least one of {} is required", list(sets)),
            Self::ExactlyOne(sets) => format!("exactly one of {} is required", list(sets)),
            Self::NotAll(names) => format!("{} must not come together", names.join(" and ")),
        }
    }

    pub fn names(&self) -> Vec<String> {
        match self {
            Self::AtLeastOne(sets) | Self::ExactlyOne(sets) => sets.concat(),
            Self::NotAll(names) => names.clone(),
        }
    }
}

impl<T: PartialOrd + Copy> Range<T> {
    pub fn contains(&self, value: T) -> bool {
        self.min.is_none_or(|min| min <= value) && self.max.is_none_or(|max| value <= max)
    }
}
