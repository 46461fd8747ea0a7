//! Picks the requests that an overloaded peer is spared: an exact share of them, the least urgent first.

use fastrand::Rng;

use crate::priority::PriorityClass;

/// Each request adds the share to a debt, and each that is withheld pays one off. The more urgent a request, the higher
/// the debt must be before it pays, so it does only what less urgent ones have left undone.
#[derive(Clone, Copy)]
pub(super) struct Throttle {
    debt: f64,
}

/// The debt from which a request of each priority class is throttled.
const LOW_THRESHOLD: f64 = 1.0;
const ORDINARY_THRESHOLD: f64 = 4.0;
const HIGH_THRESHOLD: f64 = 12.0;

impl Default for Throttle {
    fn default() -> Self {
        Self { debt: ORDINARY_THRESHOLD - 0.5 }
    }
}

impl Throttle {
    /// `share` is from 0 to 1. An emergency is withheld only from a peer that wants nothing at all.
    pub fn should_throttle(&mut self, share: f64, priority_class: PriorityClass, random: &mut Rng) -> bool {
        if share <= 0.0 {
            return false;
        }
        if share >= 1.0 {
            return priority_class != PriorityClass::Essential;
        }
        self.debt = (self.debt + share).min(HIGH_THRESHOLD + 1.0);
        let threshold = match priority_class {
            PriorityClass::Essential | PriorityClass::Emergency => return false,
            PriorityClass::High => HIGH_THRESHOLD,
            PriorityClass::Ordinary => ORDINARY_THRESHOLD,
            PriorityClass::Low => LOW_THRESHOLD,
        };
        // Without the chance, sessions that take turns could find that the same one always pays.
        let is_throttled = self.debt + random.f64() - 0.5 >= threshold;
        if is_throttled {
            self.debt -= 1.0;
        }
        is_throttled
    }
}
