//! Holds every answer and notification of a run against what was asked.

mod location;
mod notifications;
mod responses;
mod sequences;

pub use location::{MAX_UE_MOVEMENT, keeps_to_shapes, radius};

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
