//! The kinds of type that the generator knows, and their constraints.

use std::collections::BTreeSet;

use serde_json::Value;

use super::Presence;

/// A schema that becomes a named Rust type.
#[derive(Clone)]
pub struct Type {
    pub rust: String,
    /// Its file and its name there, such as `TS29571_CommonData#Supi`. The ledger identifies it by this key.
    pub key: String,
    /// The keys that it had in earlier revisions, before it was renamed or moved.
    pub former_keys: Vec<String>,
    /// The file and JSON Pointer where 3GPP defines it.
    pub location: String,
    pub kind: Kind,
    /// Its schema in the contract.
    pub schema: Value,
    /// The APIs that reach it, in this revision or an earlier one.
    pub apis: BTreeSet<String>,
    /// The API whose contract defines it, and its name there. `None` for a schema that has no name.
    pub origin: Option<(String, String)>,
    /// Whether only an earlier revision has it.
    pub is_retired: bool,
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
    Alias(TypeRef),
}

/// The type of a member or an item: a reference to a named type, or a type that needs no name.
#[derive(Clone, Default, PartialEq)]
pub enum TypeRef {
    Named(String),
    Bool,
    /// A boolean that may only be true.
    Flag,
    Integer,
    Number,
    Text,
    /// Any JSON value.
    #[default]
    Any,
    List(Box<TypeRef>, Range<u64>),
    UniqueList(Box<TypeRef>, Range<u64>),
    Map(Box<TypeRef>, Range<u64>),
    /// The inner type or `null`, which is then distinct from an absent member.
    OrNull(Box<TypeRef>),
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
    /// Whether any other string is valid too.
    pub open: bool,
    pub values: Vec<EnumValue>,
}

#[derive(Clone, PartialEq)]
pub struct EnumValue {
    pub wire: String,
    pub rust: String,
    pub also_read: Vec<String>,
    pub is_retired: bool,
}

#[derive(Clone, Default, PartialEq)]
pub struct Object {
    /// All members on the wire except the discriminator. Those of the base type come first.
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

#[derive(Clone, Default, PartialEq)]
pub struct Member {
    pub wire: String,
    pub rust: String,
    pub ty: TypeRef,
    pub required: bool,
    pub default: Option<Value>,
    pub also_read: Vec<String>,
    pub deprecated: bool,
    /// Whether it belongs to the base type, and so is stored in the `base` field.
    pub inherited: bool,
    pub one_way: Option<OneWay>,
    /// Whether only an earlier revision has it.
    pub is_retired: bool,
    /// Whether only an earlier revision has its default.
    pub is_default_retired: bool,
    /// Whether its owner was first generated without it, so that programs may still send it as an extension.
    pub is_added_later: bool,
    /// Its position among the constructor's arguments according to the ledger. `usize::MAX` if the ledger has none.
    pub rank: usize,
}

/// `readOnly` or `writeOnly`. Such a member is optional in Rust.
#[derive(Clone, Copy, PartialEq)]
pub struct OneWay {
    pub is_read_only: bool,
    /// Whether it is required in the direction that may have it.
    pub is_required: bool,
}

#[derive(Clone, PartialEq)]
pub struct Union {
    pub variants: Vec<String>,
    /// The variants that only an earlier revision has. They are in `variants` too.
    pub retired: Vec<String>,
    /// The first variant's tag, if a discriminator chooses the variant. With `None`, the members that are present
    /// choose it.
    pub tag: Option<Tag>,
}

impl Text {
    /// Whether any string is valid.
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
    /// The Rust type of the value. Only `u32` and `i64` are used, so that a revision can usually widen a range without
    /// changing the type.
    pub fn repr(&self) -> &'static str {
        let fits = |bound: Option<i64>| bound.is_some_and(|bound| u32::try_from(bound).is_ok());
        if fits(self.min) && fits(self.max) { "u32" } else { "i64" }
    }
}

impl<T: PartialOrd + Copy> Range<T> {
    pub fn contains(&self, value: T) -> bool {
        self.min.is_none_or(|min| min <= value) && self.max.is_none_or(|max| value <= max)
    }
}

impl Type {
    pub fn new(key: String, location: String, kind: Kind, schema: Value) -> Self {
        Self {
            rust: String::new(),
            key,
            former_keys: Vec::new(),
            location,
            kind,
            schema,
            apis: BTreeSet::new(),
            origin: None,
            is_retired: false,
        }
    }

    /// Its current key, then its former ones.
    pub fn keys(&self) -> impl Iterator<Item = &String> {
        std::iter::once(&self.key).chain(&self.former_keys)
    }
}

/// The name in a [key](Type::key).
pub fn name_in(key: &str) -> &str {
    key.split_once('#').map_or(key, |(_, name)| name)
}

impl Kind {
    /// The name of each type that it refers to.
    pub fn references(&mut self) -> Vec<&mut String> {
        match self {
            Self::Object(Object { members, base, tag, .. }) => {
                let named = members.iter_mut().filter_map(|member| member.ty.name_mut());
                named.chain(base).chain(tag.as_mut().map(|tag| &mut tag.parent)).collect()
            }
            Self::Union(Union { variants, retired, tag }) => {
                variants.iter_mut().chain(retired).chain(tag.as_mut().map(|tag| &mut tag.parent)).collect()
            }
            Self::Alias(target) => target.name_mut().into_iter().collect(),
            _ => Vec::new(),
        }
    }
}

impl TypeRef {
    /// The type that it names, through any lists and maps.
    pub fn name(&self) -> Option<&String> {
        match self {
            Self::Named(name) => Some(name),
            Self::List(inner, _) | Self::UniqueList(inner, _) | Self::Map(inner, _) | Self::OrNull(inner) => {
                inner.name()
            }
            _ => None,
        }
    }

    pub fn name_mut(&mut self) -> Option<&mut String> {
        match self {
            Self::Named(name) => Some(name),
            Self::List(it, _) | Self::UniqueList(it, _) | Self::Map(it, _) | Self::OrNull(it) => it.name_mut(),
            _ => None,
        }
    }

    /// This type with every `OrNull` removed. `null` is then read as absent in an optional member, and rejected
    /// elsewhere.
    pub fn without_null(&self) -> Self {
        match self {
            Self::OrNull(inner) => inner.without_null(),
            Self::List(item, count) => Self::List(item.without_null().into(), *count),
            Self::UniqueList(item, count) => Self::UniqueList(item.without_null().into(), *count),
            Self::Map(value, count) => Self::Map(value.without_null().into(), *count),
            other => other.clone(),
        }
    }

    /// Whether `null` is a value anywhere in this type.
    pub fn keeps_null(&self) -> bool {
        self.without_null() != *self
    }
}

impl Member {
    /// Its type, leaving aside that it may be `null`.
    pub fn plain_type(&self) -> &TypeRef {
        match &self.ty {
            TypeRef::OrNull(inner) => inner,
            other => other,
        }
    }
}

impl Object {
    pub fn member(&self, wire: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.wire == wire)
    }

    pub fn required(&self) -> BTreeSet<String> {
        self.members.iter().filter(|member| member.required).map(|member| member.wire.clone()).collect()
    }

    /// The arguments of its constructor.
    pub fn arguments(&self) -> Vec<&Member> {
        let mut required: Vec<_> = self.members.iter().filter(|member| member.required).collect();
        required.sort_by_key(|member| member.rank);
        required
    }
}
