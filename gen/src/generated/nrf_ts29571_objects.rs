// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.571.

use super::*;

/// `PatchItem` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct PatchItem {
    /// `op` on the wire.
    pub op: PatchOperation,
    /// `path` on the wire.
    pub path: String,
    /// `from` on the wire.
    pub from: Option<String>,
    /// `value` on the wire.
    pub value: Option<serde_json::Value>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl PatchItem {
    /// With the required members, and no other.
    pub fn new(op: impl Into<PatchOperation>, path: impl Into<String>) -> Self {
        Self { op: op.into(), path: path.into(), from: None, value: None, extensions: Extensions::new() }
    }

    /// Sets `from`.
    #[must_use]
    pub fn from(mut self, value: impl Into<String>) -> Self {
        self.from = Some(value.into());
        self
    }

    /// Sets `value`.
    #[must_use]
    pub fn value(mut self, value: impl Into<serde_json::Value>) -> Self {
        self.value = Some(value.into());
        self
    }
}

impl Object for PatchItem {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut op = None;
        let mut path = None;
        let mut from = None;
        let mut value = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => op = reader.required::<PatchOperation>("op")?,
                1 => path = reader.required::<String>("path")?,
                2 => from = reader.optional::<String>("from")?,
                _ => value = reader.optional::<serde_json::Value>("value")?,
            }
        }
        let required_members = [("op", op.is_some()), ("path", path.is_some())];
        let Some(op) = op else { return Err(Fault::absent(&required_members)) };
        let Some(path) = path else { return Err(Fault::absent(&required_members)) };
        Ok(Self { op, path, from, value, extensions: members.unknown })
    }

    member_names!(("op", 0), ("path", 1), ("from", 2), ("value", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<PatchOperation>("op", &self.op)?;
        visitor.required::<String>("path", &self.path)?;
        visitor.optional::<String>("from", &self.from)?;
        visitor.optional::<serde_json::Value>("value", &self.value)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(PatchItem);
composite_impls!(PatchItem, is_request: false);
schema_impl!(
    PatchItem,
    "PatchItem",
    r#"{"type":"object","required":["op","path"],"properties":{"op":{"$ref":"PatchOperation"},"path":{"type":"string"},"from":{"type":"string"},"value":{}}}"#,
    PatchOperation
);
