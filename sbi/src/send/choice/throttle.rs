//! Picks the requests that an overloaded peer is spared: an exact share of them, the least urgent first.

use fastrand::Rng;

use crate::priority::PriorityClass;

/// Each request adds the share to a debt, and each that is withheld pays one off. The more urgent a request, the higher
/// the debt must be before it pays, so it does only what less urgent ones have left undone.
#[derive(Clone, Copy)]
pub(super) struct Throttle {
    debt: f64,
}

const ORDINARY_DEBT: f64 = 4.0;
const HIGH_DEBT: f64 = 12.0;

impl Default for Throttle {
    fn default() -> Self {
        Self { debt: ORDINARY_DEBT - 0.5 }
    }
}

impl Throttle {
    /// `share` is from 0 to 1. An emergency is withheld only from a peer that wants nothing at all.
    pub fn withholds(&mut self, share: f64, priority_class: PriorityClass, random: &mut Rng) -> bool {
        if share <= 0.0 || share >= 1.0 {
            return share >= 1.0 && priority_class != PriorityClass::Essential;
        }
        self.debt = (self.debt + share).min(HIGH_DEBT + 1.0);
        let bearable = match priority_class {
            PriorityClass::Essential | PriorityClass::Emergency => return false,
            PriorityClass::High => HIGH_DEBT,
            PriorityClass::Ordinary => ORDINARY_DEBT,
            PriorityClass::Low => 1.0,
        };
        // Without the chance, sessions that take turns could find that the same one always pays.
        let withholds = self.debt + random.f64() - 0.5 >= bearable;
        self.debt -= f64::from(u8::from(withholds));
        withholds
    }
}
