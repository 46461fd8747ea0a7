// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The scalars of TS 29.572.

use super::*;

/// `LirReference` of TS 29.572. It must have 2 to 510 characters.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LirReference(Text);

text_impls!(
    LirReference,
    TextRule { length: 2..=510, patterns: &[], format: Format::Any },
    "must have 2 to 510 characters"
);
schema_impl!(LirReference, "LirReference", r#"{"type":"string","maxLength":510,"minLength":2}"#);
