// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.571.

use super::*;

/// `NotifyItem` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NotifyItem {
    /// `resourceId` on the wire.
    pub resource_id: Uri,
    /// `changes` on the wire. Items: at least 1.
    pub changes: Vec<ChangeItem>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NotifyItem {
    /// With the required members, and no other.
    pub fn new(resource_id: impl Into<Uri>, changes: impl IntoIterator<Item = impl Into<ChangeItem>>) -> Self {
        Self {
            resource_id: resource_id.into(),
            changes: changes.into_iter().map(Into::into).collect(),
            extensions: Extensions::new(),
        }
    }
}

impl Object for NotifyItem {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut resource_id = None;
        let mut changes = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => resource_id = reader.required::<Uri>("resourceId")?,
                _ => changes = reader.required::<List<ChangeItem, 1, UNBOUNDED>>("changes")?,
            }
        }
        let required_members = [("resourceId", resource_id.is_some()), ("changes", changes.is_some())];
        let Some(resource_id) = resource_id else { return Err(Fault::absent(&required_members)) };
        let Some(changes) = changes else { return Err(Fault::absent(&required_members)) };
        Ok(Self { resource_id, changes, extensions: members.unknown })
    }

    member_names!(("resourceId", 0), ("changes", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<Uri>("resourceId", &self.resource_id)?;
        visitor.required::<List<ChangeItem, 1, UNBOUNDED>>("changes", &self.changes)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(NotifyItem);
composite_impls!(NotifyItem, is_request: false);
schema_impl!(
    NotifyItem,
    "NotifyItem",
    r#"{"type":"object","required":["resourceId","changes"],"properties":{"resourceId":{"$ref":"Uri"},"changes":{"type":"array","items":{"$ref":"ChangeItem"},"minItems":1}}}"#,
    ChangeItem,
    Uri
);

/// `ReportItem` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ReportItem {
    /// `path` on the wire.
    pub path: String,
    /// `reason` on the wire.
    pub reason: Option<String>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ReportItem {
    /// With the required members, and no other.
    pub fn new(path: impl Into<String>) -> Self {
        Self { path: path.into(), reason: None, extensions: Extensions::new() }
    }

    /// Sets `reason`.
    #[must_use]
    pub fn reason(mut self, value: impl Into<String>) -> Self {
        self.reason = Some(value.into());
        self
    }
}

impl Object for ReportItem {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut path = None;
        let mut reason = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => path = reader.required::<String>("path")?,
                _ => reason = reader.optional::<String>("reason")?,
            }
        }
        let required_members = [("path", path.is_some())];
        let Some(path) = path else { return Err(Fault::absent(&required_members)) };
        Ok(Self { path, reason, extensions: members.unknown })
    }

    member_names!(("path", 0), ("reason", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<String>("path", &self.path)?;
        visitor.optional::<String>("reason", &self.reason)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ReportItem);
composite_impls!(ReportItem, is_request: false);
schema_impl!(
    ReportItem,
    "ReportItem",
    r#"{"type":"object","required":["path"],"properties":{"path":{"type":"string"},"reason":{"type":"string"}}}"#
);
