// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.571.

use super::*;

/// `ChangeItem` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ChangeItem {
    /// `op` on the wire.
    pub op: ChangeType,
    /// `path` on the wire.
    pub path: String,
    /// `from` on the wire.
    pub from: Option<String>,
    /// `origValue` on the wire.
    pub orig_value: Option<serde_json::Value>,
    /// `newValue` on the wire.
    pub new_value: Option<serde_json::Value>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ChangeItem {
    /// With the required members, and no other.
    pub fn new(op: impl Into<ChangeType>, path: impl Into<String>) -> Self {
        Self {
            op: op.into(),
            path: path.into(),
            from: None,
            orig_value: None,
            new_value: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `from`.
    #[must_use]
    pub fn from(mut self, value: impl Into<String>) -> Self {
        self.from = Some(value.into());
        self
    }

    /// Sets `origValue`.
    #[must_use]
    pub fn orig_value(mut self, value: impl Into<serde_json::Value>) -> Self {
        self.orig_value = Some(value.into());
        self
    }

    /// Sets `newValue`.
    #[must_use]
    pub fn new_value(mut self, value: impl Into<serde_json::Value>) -> Self {
        self.new_value = Some(value.into());
        self
    }
}

impl Object for ChangeItem {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut op = None;
        let mut path = None;
        let mut from = None;
        let mut orig_value = None;
        let mut new_value = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => op = reader.required::<ChangeType>("op")?,
                1 => path = reader.required::<String>("path")?,
                2 => from = reader.optional::<String>("from")?,
                3 => orig_value = reader.optional::<serde_json::Value>("origValue")?,
                _ => new_value = reader.optional::<serde_json::Value>("newValue")?,
            }
        }
        let required_members = [("op", op.is_some()), ("path", path.is_some())];
        let Some(op) = op else { return Err(Fault::absent(&required_members)) };
        let Some(path) = path else { return Err(Fault::absent(&required_members)) };
        Ok(Self { op, path, from, orig_value, new_value, extensions: members.unknown })
    }

    member_names!(("op", 0), ("path", 1), ("from", 2), ("origValue", 3), ("newValue", 4));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ChangeType>("op", &self.op)?;
        visitor.required::<String>("path", &self.path)?;
        visitor.optional::<String>("from", &self.from)?;
        visitor.optional::<serde_json::Value>("origValue", &self.orig_value)?;
        visitor.optional::<serde_json::Value>("newValue", &self.new_value)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ChangeItem);
composite_impls!(ChangeItem, is_request: false);
schema_impl!(
    ChangeItem,
    "ChangeItem",
    r#"{"type":"object","required":["op","path"],"properties":{"op":{"$ref":"ChangeType"},"path":{"type":"string"},"from":{"type":"string"},"origValue":{},"newValue":{}}}"#,
    ChangeType
);
