//! Bounds a resource that peers can make us hold, such as bytes or requests, and keeps part of it for urgent traffic.
//!
//! # Model
//!
//! A [`Budget`] is one atomic counter with a limit. A [`Reservation`] adds to the counter, and subtracts again when it
//! is dropped. All priorities use the same counter, but each may raise it only to its own ceiling:
//!
//! | Message priority | Ceiling |
//! |---|---|
//! | 0 to 7 | The limit |
//! | 8 to 23 | 90% of it |
//! | 24, the default | 80% |
//! | 25 to 31 | 60% |
//!
//! So as a budget fills, the least urgent traffic is rejected first.
//!
//! # Invariants
//!
//! - The counter is the sum of all live reservations, and never exceeds the limit.
//! - Nothing waits: a reservation is granted or denied at once. Once granted, it is never revoked.
//! - Shrinking a reservation always succeeds.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::headers::MessagePriority;
use crate::priority::PriorityClass;

/// A limited amount of something, such as bytes or requests. Clones share one counter.
#[derive(Clone, Debug)]
pub struct Budget {
    used: Arc<AtomicUsize>,
    limit: usize,
}

/// A part of a [`Budget`], which is given back when this is dropped.
#[derive(Debug)]
pub struct Reservation {
    used: Arc<AtomicUsize>,
    /// This reservation may grow only while the budget's total use stays within this.
    ceiling: usize,
    amount: usize,
}

impl Budget {
    /// Creates a budget with nothing in use.
    pub fn new(limit: usize) -> Self {
        Self { used: Arc::default(), limit }
    }

    /// How much is in use.
    pub fn used(&self) -> usize {
        self.used.load(Relaxed)
    }

    pub(crate) fn percent_used(&self) -> u8 {
        (self.used().saturating_mul(100) / self.limit.max(1)).min(100) as u8
    }

    /// How far this priority may fill the budget. The shares are documented on
    /// [`Limits::max_in_flight`](crate::Limits::max_in_flight), and must agree with it.
    fn ceiling(&self, priority: MessagePriority) -> usize {
        let tenths = match PriorityClass::from(priority) {
            PriorityClass::Essential | PriorityClass::Emergency => 10,
            PriorityClass::High => 9,
            PriorityClass::Ordinary => 8,
            PriorityClass::Low => 6,
        };
        self.limit.saturating_mul(tenths).div_ceil(10)
    }

    /// Reserves `amount`. Returns `None` if that would fill the budget past the ceiling of `priority`.
    pub fn reserve(&self, amount: usize, priority: MessagePriority) -> Option<Reservation> {
        let mut reservation = self.empty_reservation(priority);
        reservation.resize(amount).then_some(reservation)
    }

    pub(crate) fn empty_reservation(&self, priority: MessagePriority) -> Reservation {
        Reservation { used: self.used.clone(), ceiling: self.ceiling(priority), amount: 0 }
    }

    /// Reserves `amount` for one of many consumers of the budget, such as a session, that already holds `held`.
    ///
    /// It succeeds only if at least `held` stays free below the ceiling afterwards. One consumer can thus take about
    /// half of what the others leave, and those that hold the most are denied first. An `amount` above the ceiling is
    /// cut down to it, so that an oversized item still fits while nothing else is held.
    pub fn reserve_fairly(&self, amount: usize, held: usize, priority: MessagePriority) -> Option<Reservation> {
        let amount = amount.min(self.ceiling(priority));
        let is_fair = self.used().saturating_add(amount).saturating_add(held) <= self.ceiling(priority);
        if is_fair { self.reserve(amount, priority) } else { None }
    }
}

impl Reservation {
    /// How much is reserved.
    pub fn amount(&self) -> usize {
        self.amount
    }

    /// Moves up to `amount` from this reservation to `other`, which must be of the same budget.
    pub fn transfer(&mut self, amount: usize, other: &mut Self) {
        let amount = amount.min(self.amount);
        self.amount -= amount;
        other.amount += amount;
    }

    /// Changes the reservation to `amount`. Returns false, and changes nothing, if there is no room to grow.
    #[must_use]
    pub(crate) fn resize(&mut self, amount: usize) -> bool {
        if amount > self.amount {
            let grown = |used: usize| used.checked_add(amount - self.amount).filter(|total| *total <= self.ceiling);
            if self.used.fetch_update(Relaxed, Relaxed, grown).is_err() {
                return false;
            }
        } else if amount < self.amount {
            self.used.fetch_sub(self.amount - amount, Relaxed);
        }
        self.amount = amount;
        true
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        self.used.fetch_sub(self.amount, Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_priority_fills_its_share_and_all_comes_back() {
        let budget = Budget::new(1000);
        let mut held = Vec::new();
        for (priority, ceiling) in [(31, 600), (24, 800), (8, 900), (7, 1000)] {
            let priority = MessagePriority::new(priority).unwrap();
            held.extend(std::iter::from_fn(|| budget.reserve(50, priority)));
            assert_eq!(budget.used(), ceiling);
        }
        assert!(!held[0].resize(51) && held[0].resize(10));
        assert_eq!(budget.used(), 960);
        drop(held);
        assert_eq!(budget.used(), 0);
    }

    #[test]
    fn each_who_hoards_leaves_room_for_the_next() {
        let budget = Budget::new(1024);
        let hoard = || {
            let mut held = Vec::new();
            while let Some(reservation) = budget.reserve_fairly(1, held.len(), MessagePriority::EMERGENCY) {
                held.push(reservation);
            }
            held
        };
        assert_eq!([hoard(), hoard(), hoard()].map(|held| held.len()), [512, 256, 128]);
    }
}
