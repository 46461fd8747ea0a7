//! Bounds the requests in flight and what they hold, and keeps room for the urgent ones.

use std::time::Duration;

use http::HeaderMap;
use ngmlc_api::Cause;

use crate::budget::{Budget, Reservation};
use crate::headers::MessagePriority;
use crate::{Limits, Problem};

/// What a request takes beside its headers and its message: its task, its stream, and a small answer.
const OVERHEAD: usize = 8 << 10;
/// What a header takes in a `HeaderMap` beside its name and its value.
const PER_HEADER: usize = 128;

pub(super) struct Admission {
    places: Budget,
    memory: Budget,
}

/// What an admitted request holds.
pub(super) struct AdmissionPermit {
    pub place: Reservation,
    pub memory: Reservation,
}

pub(super) fn congestion(detail: &str) -> Problem {
    Problem::new(Cause::NfCongestion).detail(detail).retry_after(Duration::from_secs(1))
}

pub(super) fn out_of_memory() -> Problem {
    congestion("the requests in flight hold all the memory that this priority may use")
}

impl Admission {
    pub fn new(limits: &Limits) -> Self {
        Self { places: Budget::new(limits.max_in_flight), memory: Budget::new(limits.memory()) }
    }

    pub fn admit(&self, priority: MessagePriority, headers: &HeaderMap) -> Result<AdmissionPermit, Problem> {
        let too_many = || congestion("too many requests of this priority are in flight");
        let place = self.places.reserve(1, priority).ok_or_else(too_many)?;
        let held: usize = headers.iter().map(|(name, value)| PER_HEADER + name.as_str().len() + value.len()).sum();
        Ok(AdmissionPermit { place, memory: self.memory.reserve(OVERHEAD + held, priority).ok_or_else(out_of_memory)? })
    }

    pub fn places(&self) -> &Budget {
        &self.places
    }
}
