// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The unions of TS 29.503.

use super::*;

/// `Modify.answer` of TS 29.503. The variant is the richest one whose required members are all present.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum ModifyResult {
    /// A [`SdmSubscription`].
    SdmSubscription(SdmSubscription),
    /// A [`PatchResult`].
    PatchResult(PatchResult),
}

impl ModifyResult {
    fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let present =
            reader.peek_members(&["nfInstanceId", "callbackReference", "monitoredResourceUris", "report"], 0b0)?;
        if present & 0b111 == 0b111 {
            SdmSubscription::read(reader).map(Self::SdmSubscription)
        } else {
            PatchResult::read(reader).map(Self::PatchResult)
        }
    }

    fn check_variant(&self) -> Result<(), Fault> {
        Ok(())
    }
}

impl From<SdmSubscription> for ModifyResult {
    fn from(value: SdmSubscription) -> Self {
        Self::SdmSubscription(value)
    }
}

impl From<PatchResult> for ModifyResult {
    fn from(value: PatchResult) -> Self {
        Self::PatchResult(value)
    }
}

union_codec!(ModifyResult: SdmSubscription(SdmSubscription), PatchResult(PatchResult));
composite_impls!(ModifyResult, is_request: false);
schema_impl!(
    ModifyResult,
    "Modify.answer",
    r#"{"oneOf":[{"$ref":"SdmSubscription"},{"$ref":"PatchResult"}]}"#,
    PatchResult,
    SdmSubscription
);
