// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The scalars of TS 29.572.

use super::*;

/// `BarometricPressure` of TS 29.572. Its value is 30000 to 115000.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BarometricPressure(u32);

integer_impls!(BarometricPressure, u32, 30000, 115000, "must be 30000 to 115000");
schema_impl!(BarometricPressure, "BarometricPressure", r#"{"type":"integer","maximum":115000,"minimum":30000}"#);
