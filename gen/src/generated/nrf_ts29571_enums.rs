// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.571.

use super::*;

/// `PatchOperation` of TS 29.571. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PatchOperation {
    /// `add` on the wire.
    Add,
    /// `copy` on the wire.
    Copy,
    /// `move` on the wire.
    Move,
    /// `remove` on the wire.
    Remove,
    /// `replace` on the wire.
    Replace,
    /// `test` on the wire.
    Test,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl PatchOperation {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Add, Self::Copy, Self::Move, Self::Remove, Self::Replace, Self::Test];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Add => "add",
            Self::Copy => "copy",
            Self::Move => "move",
            Self::Remove => "remove",
            Self::Replace => "replace",
            Self::Test => "test",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "add" => Some(Self::Add),
            "copy" => Some(Self::Copy),
            "move" => Some(Self::Move),
            "remove" => Some(Self::Remove),
            "replace" => Some(Self::Replace),
            "test" => Some(Self::Test),
            _ => None,
        }
    }
}

enum_impls!(PatchOperation, open);
schema_impl!(
    PatchOperation,
    "PatchOperation",
    r#"{"anyOf":[{"type":"string","enum":["add","copy","move","remove","replace","test"]},{"type":"string"}]}"#
);

/// `UriScheme` of TS 29.571. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UriScheme {
    /// `http` on the wire.
    Http,
    /// `https` on the wire.
    Https,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl UriScheme {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Http, Self::Https];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Http => "http",
            Self::Https => "https",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "http" => Some(Self::Http),
            "https" => Some(Self::Https),
            _ => None,
        }
    }
}

enum_impls!(UriScheme, open);
schema_impl!(UriScheme, "UriScheme", r#"{"anyOf":[{"type":"string","enum":["http","https"]},{"type":"string"}]}"#);
