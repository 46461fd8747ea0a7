// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.571.

use super::*;

/// `ChangeType` of TS 29.571. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ChangeType {
    /// `ADD` on the wire.
    Add,
    /// `MOVE` on the wire.
    Move,
    /// `REMOVE` on the wire.
    Remove,
    /// `REPLACE` on the wire.
    Replace,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl ChangeType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[Self::Add, Self::Move, Self::Remove, Self::Replace];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Add => "ADD",
            Self::Move => "MOVE",
            Self::Remove => "REMOVE",
            Self::Replace => "REPLACE",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "ADD" => Some(Self::Add),
            "MOVE" => Some(Self::Move),
            "REMOVE" => Some(Self::Remove),
            "REPLACE" => Some(Self::Replace),
            _ => None,
        }
    }
}

enum_impls!(ChangeType, open);
schema_impl!(
    ChangeType,
    "ChangeType",
    r#"{"anyOf":[{"type":"string","enum":["ADD","MOVE","REMOVE","REPLACE"]},{"type":"string"}]}"#
);
