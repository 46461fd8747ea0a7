//! The settings for how often a request is sent again, and how soon. Whether it is, `Failover::try_schedule_retry`
//! decides. The store's outbox retries across restarts, by a rule of its own.

use std::time::Duration;

/// How often a request is retried, and with what backoff.
///
/// A request is retried if it was provably not processed, as when no connection could be made, or if it was rejected with
/// 429 or 503. One that was sent and got no response is retried only if it is idempotent. A peer that asks for failover
/// is left for another, unless that could open a second session.
///
/// `Retry-After` is honoured, and no wait runs past the deadline. While every peer is overloaded, a 429 or 503 is retried
/// only for an essential request, such as a cancellation.
///
/// ```
/// # use std::time::Duration;
/// # use ngmlc_sbi::Retry;
/// let persistent = Retry::attempts(8).backoff(Duration::from_millis(250), Duration::from_secs(10));
/// assert!(persistent.backoff_after(1) <= Duration::from_millis(250));
/// ```
#[doc(alias("backoff", "RetryPolicy"))]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Retry {
    attempts: u32,
    min_backoff: Duration,
    max_backoff: Duration,
}

impl Retry {
    /// At most this many attempts on each GMLC or receiver, the first included. The wait between them starts at 100 ms and
    /// doubles up to 5 s.
    pub fn attempts(attempts: u32) -> Self {
        Self { attempts: attempts.max(1), min_backoff: Duration::from_millis(100), max_backoff: Duration::from_secs(5) }
    }

    /// Sets the first wait, and the longest. Each is cut by up to half at random, so that callers spread out.
    #[must_use]
    pub fn backoff(self, min_backoff: Duration, max_backoff: Duration) -> Self {
        Self { min_backoff, max_backoff, ..self }
    }

    /// The wait after so many failures in a row, for a retry loop of your own. It is random, and does not depend on the
    /// number of attempts.
    ///
    /// ```
    /// # use std::time::Duration;
    /// # use ngmlc_sbi::Retry;
    /// let retry = Retry::attempts(5).backoff(Duration::from_secs(1), Duration::from_secs(60));
    /// assert!((2..=4).contains(&retry.backoff_after(3).as_secs()));
    /// assert!((30..=60).contains(&retry.backoff_after(1000).as_secs()));
    /// ```
    pub fn backoff_after(&self, failures: u32) -> Duration {
        let factor = 2u32.saturating_pow(failures.saturating_sub(1));
        let backoff = self.min_backoff.saturating_mul(factor).min(self.max_backoff);
        backoff / 2 + (backoff / 200) * fastrand::u32(..100)
    }

    /// The same, or `None` if those failures have used up the attempts.
    pub(super) fn backoff_if_retryable(&self, failures: u32) -> Option<Duration> {
        (failures < self.attempts).then(|| self.backoff_after(failures))
    }
}
