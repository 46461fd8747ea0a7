//! How each kind of value is read, validated and written.
//!
//! `codec` has the trait, and implements it for primitives, boxes, lists and maps, and `wrappers` for nullable values
//! and lists of unique items. `scalar`, `text`, `date_time`, `object` and `schema` have the macros that generated types
//! use. `extensions` stores the members that the contract does not define, and `unknown_members` lists them.

pub(super) mod codec;
pub(super) mod date_time;
pub(super) mod extensions;
pub(super) mod object;
pub(super) mod scalar;
pub(super) mod schema;
pub(super) mod text;
pub(super) mod unknown_members;
pub(super) mod wrappers;
