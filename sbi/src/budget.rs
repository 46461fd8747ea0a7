//! A bound on something that peers can make us hold, with room kept for urgent traffic.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::headers::MessagePriority;
use crate::priority::PriorityClass;

/// So many bytes, or so many requests. Clones share what is in use.
#[derive(Clone, Debug)]
pub struct Budget {
    used: Arc<AtomicUsize>,
    limit: usize,
}

/// A part of a budget, until it is dropped.
#[derive(Debug)]
pub struct Reservation {
    used: Arc<AtomicUsize>,
    /// How much of the budget its priority may fill.
    ceiling: usize,
    amount: usize,
}

impl Budget {
    /// With nothing in use.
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

    /// The shares are those that [`Limits::max_in_flight`](crate::Limits::max_in_flight) states.
    fn ceiling(&self, priority: MessagePriority) -> usize {
        let tenths = match PriorityClass::from(priority) {
            PriorityClass::Essential | PriorityClass::Emergency => 10,
            PriorityClass::High => 9,
            PriorityClass::Ordinary => 8,
            PriorityClass::Low => 6,
        };
        self.limit.saturating_mul(tenths).div_ceil(10)
    }

    /// `None` if the priority's share has no room for it.
    pub fn reserve(&self, amount: usize, priority: MessagePriority) -> Option<Reservation> {
        let mut reservation = self.empty_reservation(priority);
        reservation.resize(amount).then_some(reservation)
    }

    pub(crate) fn empty_reservation(&self, priority: MessagePriority) -> Reservation {
        Reservation { used: self.used.clone(), ceiling: self.ceiling(priority), amount: 0 }
    }

    /// For one of many who share the budget, and who already holds `held`. Nobody gets more than they leave free, so
    /// those who hoard run out first. What is larger than the whole share fits while nothing else is held.
    pub fn reserve_fairly(&self, amount: usize, held: usize, priority: MessagePriority) -> Option<Reservation> {
        let amount = amount.min(self.ceiling(priority));
        let is_fair = self.used().saturating_add(amount).saturating_add(held) <= self.ceiling(priority);
        if is_fair { self.reserve(amount, priority) } else { None }
    }
}

impl Reservation {
    /// How much it is.
    pub fn amount(&self) -> usize {
        self.amount
    }

    /// Moves up to so much of it to another charge on the same budget.
    pub fn transfer(&mut self, amount: usize, other: &mut Self) {
        let amount = amount.min(self.amount);
        self.amount -= amount;
        other.amount += amount;
    }

    /// Makes it this much, and tells whether there was room. There always is for less.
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
