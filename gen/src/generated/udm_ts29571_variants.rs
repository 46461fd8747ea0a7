// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The variants of TS 29.571.

use super::*;

/// `PatchResult` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct PatchResult {
    /// `report` on the wire. Items: at least 1.
    pub report: Vec<ReportItem>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl PatchResult {
    /// With the required members, and no other.
    pub fn new(report: impl IntoIterator<Item = impl Into<ReportItem>>) -> Self {
        Self { report: report.into_iter().map(Into::into).collect(), extensions: Extensions::new() }
    }
}

impl Object for PatchResult {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut report = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            report = reader.required::<List<ReportItem, 1, UNBOUNDED>>("report")?;
        }
        let required_members = [("report", report.is_some())];
        let Some(report) = report else { return Err(Fault::absent(&required_members)) };
        Ok(Self { report, extensions: members.unknown })
    }

    member_names!(("report", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<List<ReportItem, 1, UNBOUNDED>>("report", &self.report)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(PatchResult);
composite_impls!(PatchResult, is_request: false);
schema_impl!(
    PatchResult,
    "PatchResult",
    r#"{"type":"object","required":["report"],"properties":{"report":{"type":"array","items":{"$ref":"ReportItem"},"minItems":1}}}"#,
    ReportItem
);
