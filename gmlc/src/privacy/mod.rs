//! Privacy: who may locate whom, and the gate that every location must pass. There is no I/O here.
//!
//! ```text
//! subscriber's data + requester + time ── decide ──▶ Permission ─┐
//!                    what the user was told or asked: Consent ───┼── release ──▶ a location that may leave
//!                  a location from the south, still Withheld ────┘
//! ```
//!
//! # Invariants
//!
//! - Whatever comes from the south with a location is wrapped in [`Withheld`], and only [`Permission::release`] unwraps it.
//!   So a path that forgets the check does not compile.
//! - Anything that is missing or unknown denies.
//! - A caller is never told why it was denied: "outside the allowed area" would itself be a location.
//!
//! | Module | Job |
//! |---|---|
//! | `decision` | The decision |
//! | `consent` | Telling and asking the user |
//! | `gate` | [`Withheld`], and releasing it |
//! | `sources` | Puts ranging data and the configuration's list into the form that the decision reads |
//! | `model` | An independent model, which a property test holds the decision against |

mod consent;
mod decision;
mod gate;
#[cfg(test)]
mod model;
mod sources;

pub use consent::Consent;
pub use decision::{ClientClass, Denial, Permission, Requester, allows_user_plane, decide};
pub use gate::{OUTSIDE, Outline, Withheld};
pub use sources::{from_list, from_ranging};
