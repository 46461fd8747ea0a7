//! When a request may be sent again, and where.

use std::time::Duration;

use tokio::time::Instant;

use super::allow::NotAllowed;
use crate::{BoxError, Error};

/// How often a request is repeated.
///
/// Only a request that was provably not processed is repeated, or one that was refused with 429 or 503. A timeout proves
/// nothing, so it is never repeated. `Retry-After` is honoured, and no wait runs past the deadline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Retry {
    attempts: u32,
    first_wait: Duration,
    longest_wait: Duration,
}

impl Retry {
    /// At most this many tries on each GMLC or receiver, the first included. The wait between them starts at 100 ms and
    /// doubles up to 5 s.
    pub fn attempts(attempts: u32) -> Self {
        Self { attempts: attempts.max(1), first_wait: Duration::from_millis(100), longest_wait: Duration::from_secs(5) }
    }

    /// Sets the first wait, and the longest. Each is cut by up to half at random, so that callers spread out.
    #[must_use]
    pub fn backoff(self, first_wait: Duration, longest_wait: Duration) -> Self {
        Self { first_wait, longest_wait, ..self }
    }
}

/// The tries of one call that has failed at least once.
pub(super) struct Schedule {
    policy: Retry,
    /// For each target: how often it has failed, and when it may be tried again, if ever.
    targets: Vec<(u32, Option<Instant>)>,
}

impl Schedule {
    pub(super) fn new(policy: Retry, targets: usize) -> Self {
        Self { policy, targets: vec![(0, Some(Instant::now())); targets] }
    }

    /// Notes a failure, and chooses the target that is ready soonest, going round from the one that failed.
    pub(super) fn after(&mut self, failed: usize, retry_after: Option<Duration>) -> Option<(usize, Instant)> {
        let Retry { attempts, first_wait, longest_wait } = self.policy;
        let (failures, ready) = &mut self.targets[failed];
        let backoff = first_wait.saturating_mul(2u32.saturating_pow(*failures)).min(longest_wait);
        let wait = (backoff / 2 + (backoff / 200) * fastrand::u32(..100)).max(retry_after.unwrap_or_default());
        *failures += 1;
        *ready = Instant::now().checked_add(wait).filter(|_| *failures < attempts);
        let order = (1..=self.targets.len()).map(|step| (failed + step) % self.targets.len());
        order.filter_map(|target| Some((target, self.targets[target].1?))).min_by_key(|(_, ready)| *ready)
    }
}

/// Works out from a transport error whether the peer can have seen the request (RFC 9113 clause 8.7).
pub(super) fn classify(error: BoxError) -> Error {
    let mut unprocessed = false;
    let mut next: Option<&(dyn std::error::Error + 'static)> = Some(&*error);
    while let Some(cause) = next {
        if cause.is::<NotAllowed>() {
            return NotAllowed.into();
        }
        unprocessed |= cause.downcast_ref::<reqwest::Error>().is_some_and(|it| it.is_connect() || it.is_builder())
            // hyper reports these two only for a request that it had not begun to write.
            || cause.downcast_ref::<hyper::Error>().is_some_and(|it| it.is_canceled() || it.is_closed())
            // h2 hands a graceful GOAWAY only to the streams above its last stream id.
            || cause.downcast_ref::<h2::Error>().is_some_and(|it| {
                let reason = if it.is_go_away() { h2::Reason::NO_ERROR } else { h2::Reason::REFUSED_STREAM };
                it.is_remote() && it.reason() == Some(reason)
            });
        next = cause.source();
    }
    Error::transport(error, !unprocessed)
}
