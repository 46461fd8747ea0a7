// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The scalars of TS 29.503.

use super::*;

/// `AfId` of TS 29.503.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AfId(Text);

free_text_impls!(AfId);
schema_impl!(AfId, "AfId", r#"{"type":"string"}"#);

/// `CodeWord` of TS 29.503.
#[doc(alias = "CodeWord")]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SubscribedCodeWord(Text);

free_text_impls!(SubscribedCodeWord);
schema_impl!(SubscribedCodeWord, "CodeWord_TS29503_Nudm_SDM", r#"{"type":"string"}"#);

/// `LcsClientId` of TS 29.503.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LcsClientId(Text);

free_text_impls!(LcsClientId);
schema_impl!(LcsClientId, "LcsClientId", r#"{"type":"string"}"#);

/// `PurgeFlag` of TS 29.503.
pub type PurgeFlag = bool;
