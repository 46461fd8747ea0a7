// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The scalars of TS 29.571.

use super::*;

/// `DiameterIdentity` of TS 29.571.
pub type DiameterIdentity = Fqdn;

/// `DurationSec` of TS 29.571.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DurationSec(i64);

integer_impls!(DurationSec, i64, i64::MIN, i64::MAX, "must be an integer");
schema_impl!(DurationSec, "DurationSec", r#"{"type":"integer"}"#);

/// `TimeZone` of TS 29.571.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeZone(Text);

free_text_impls!(TimeZone);
schema_impl!(TimeZone, "TimeZone", r#"{"type":"string"}"#);
