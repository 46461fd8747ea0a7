//! The audits: rules that apply to every response and notification of a run, whichever probe caused it.
//!
//! | Module | Judges |
//! |---|---|
//! | `responses` | Each response, against its request |
//! | `notifications` | Each notification and each report in it, against its session |
//! | `sequences` | All the reports about one UE in one session: their number, their timing and their end |
//! | `location` | One location, for both `responses` and `notifications` |
//!
//! Each rule gives one check, whose verdict is the worst over all that it applies to. A rule that returns an `Option`
//! gives `None` where it does not apply. If it applies to nothing, the check is skipped.

mod location;
mod notifications;
mod responses;
mod sequences;

pub use location::{MAX_CLOCK_SKEW, MAX_UE_MOVEMENT, keeps_to_shapes, radius};
pub use sequences::is_silent_after_cancel;

use super::Checker;
use super::results::Checks;

impl Checker<'_> {
    pub fn audit(&self) -> Checks {
        let mut checks = Checks::default();
        self.audit_responses(&mut checks);
        self.audit_notifications(&mut checks);
        self.audit_sequences(&mut checks);
        checks
    }
}
