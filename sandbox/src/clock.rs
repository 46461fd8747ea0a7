//! Simulated time, in seconds since the simulator was made.

use std::time::Duration;

use tokio::time::Instant;

#[derive(Clone, Copy)]
pub(crate) struct Clock {
    start: Instant,
    speed: f64,
}

impl Clock {
    pub fn new(speed: f64) -> Self {
        Self { start: Instant::now(), speed }
    }

    pub fn now(&self) -> f64 {
        self.in_real(Duration::ZERO)
    }

    /// The simulated time after this much more real time.
    pub fn in_real(&self, wait: Duration) -> f64 {
        (self.start.elapsed().as_secs_f64() + wait.as_secs_f64()) * self.speed
    }

    pub async fn sleep_until(&self, time: f64) {
        match Duration::try_from_secs_f64((time / self.speed).max(0.0))
            .ok()
            .and_then(|after| self.start.checked_add(after))
        {
            Some(instant) if instant > Instant::now() => tokio::time::sleep_until(instant).await,
            // A session that has fallen behind catches up, and must let others run meanwhile.
            Some(_) => tokio::task::yield_now().await,
            None => std::future::pending().await,
        }
    }
}
