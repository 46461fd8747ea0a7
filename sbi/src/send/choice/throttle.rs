//! Picks the requests that are not sent to an overloaded peer: an exact share of them, the least urgent first.

use fastrand::Rng;

use crate::priority::PriorityClass;

/// Counts how many requests we still owe it to the peer to throttle.
///
/// Each request adds the share to this debt, and each throttled request takes 1 off. A request is throttled if the debt
/// has reached the threshold of its priority class. More urgent classes have higher thresholds, so they are throttled
/// only when throttling the less urgent ones is not enough.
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
        // Start just below the threshold of ordinary requests, so that throttling begins without delay.
        Self { debt: ORDINARY_THRESHOLD - 0.5 }
    }
}

impl Throttle {
    /// Counts a request, and says whether to throttle it. `share` is from 0 to 1. An emergency is throttled only at a
    /// share of 1, and an essential request never.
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
        // Without this jitter, sessions that send in a fixed rotation could have the same one throttled every time.
        let is_throttled = self.debt + random.f64() - 0.5 >= threshold;
        if is_throttled {
            self.debt -= 1.0;
        }
        is_throttled
    }
}
