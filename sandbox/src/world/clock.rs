//! Simulated time. Throughout the crate, a time of type `f64` is in simulated seconds since the scenario began.

use std::time::{Duration, SystemTime};

use ngmlc_api::types::DateTime;
use tokio::time::Instant;

#[derive(Clone, Copy)]
pub(crate) struct Clock {
    /// The real time at which the scenario began.
    epoch: SystemTime,
    /// When this process created the clock. Time is measured from here, so that it is monotonic.
    created_at: Instant,
    /// The real seconds from `epoch` to `created_at`. A replica may start long after the epoch.
    epoch_age: f64,
    /// Simulated seconds per real second.
    speed: f64,
}

impl Clock {
    pub fn with_epoch(epoch: SystemTime, speed: f64) -> Self {
        Self { epoch, created_at: Instant::now(), epoch_age: epoch.elapsed().unwrap_or_default().as_secs_f64(), speed }
    }

    pub fn speed(&self) -> f64 {
        self.speed
    }

    pub fn now(&self) -> f64 {
        self.time_after(Duration::ZERO)
    }

    /// The simulated time after this much more real time.
    pub fn time_after(&self, wait: Duration) -> f64 {
        (self.epoch_age + self.created_at.elapsed().as_secs_f64() + wait.as_secs_f64()) * self.speed
    }

    /// Converts a simulated time to real time.
    pub fn timestamp(&self, time: f64) -> Option<DateTime> {
        self.epoch.checked_add(Duration::try_from_secs_f64(time / self.speed).ok()?)?.try_into().ok()
    }

    pub async fn sleep_until(&self, time: f64) {
        let after = Duration::try_from_secs_f64((time / self.speed - self.epoch_age).max(0.0));
        match after.ok().and_then(|after| self.created_at.checked_add(after)) {
            Some(instant) if instant > Instant::now() => tokio::time::sleep_until(instant).await,
            // The time has passed. Yield, so that a session that is catching up does not starve other tasks.
            Some(_) => tokio::task::yield_now().await,
            None => std::future::pending().await,
        }
    }
}
