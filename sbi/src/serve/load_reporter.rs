//! Reports our load and overload to peers, in `3gpp-Sbi-Lci` and `3gpp-Sbi-Oci` (TS 29.500 clauses 6.3.3 and 6.4.3), so
//! that they send less before we have to reject more.
//!
//! # Model
//!
//! The pipeline records whether each request was admitted. There is no timer: when a message is about to be sent and a
//! [`PERIOD`] has passed, the counts are evaluated and both headers are brought up to date. Other messages reuse the
//! formatted headers. The onset of a server's overload ends a period early, so that it is reported at once.
//!
//! | Header | Value |
//! |---|---|
//! | Load (LCI) | The percentage of `max_in_flight` in use, or the [`Gauge`]'s load if that is higher |
//! | Overload (OCI) | The reduction that our rejections call for, or the [`Gauge`]'s overload if that is higher |
//!
//! A period is overloaded if admission rejected at least [`MIN_REJECTIONS`] requests, and more than 5% of all. The
//! reduction then rises towards the value that would have avoided the rejections. After any other period it falls.
//!
//! A notification receiver reports no load, and waits [`RECEIVER_GRACE_PERIODS`] before its rejections cause a
//! reduction.
//!
//! # Invariants
//!
//! - Nothing is reported until the scope has been set.
//! - Each new value of a header has a later timestamp than the value that it replaces, since peers go by the newest.
//!   The timestamp changes only with the percentage, or to renew an overload before it expires.
//! - Rejections alone never ask for a reduction of 100%.
//! - The end of an overload is reported as 0%, until the last reduction has expired at every peer.

use std::time::{Duration, SystemTime};

use chrono::{DateTime, SubsecRound, TimeDelta, Utc};
use http::{HeaderMap, HeaderValue};
use parking_lot::Mutex;
use tokio::time::Instant;

use crate::Gauge;
use crate::headers::{ControlScope, Lci, Oci};

/// How often the headers are brought up to date. Their timestamps have whole seconds, so it cannot be shorter.
const PERIOD: Duration = Duration::from_secs(1);
/// The period of validity of an OCI. It is short, so that a caller that has moved to another instance, and so gets no
/// updates from us, soon comes back.
const VALIDITY: Duration = Duration::from_secs(6);
/// A change of fewer percentage points is not reported, unless it reaches 0 or 100. It is also the percentage of
/// rejected requests above which a period is overloaded.
const MIN_CHANGE: u8 = 5;
/// A period with fewer rejections than this is not overloaded, whatever their share.
const MIN_REJECTIONS: u32 = 10;
/// The highest reduction that rejections can cause. Some requests must still come, because their responses are how
/// callers learn that the overload has ended.
const MAX_REDUCTION: f64 = 90.0;
/// The reduction rises by at most this many percentage points in an overloaded period, and falls by this many in any
/// other. So the effect of a short burst is gone one period later.
const REDUCTION_STEP: f64 = 30.0;
/// How many overloaded periods in a row a receiver tolerates before it asks for a reduction. It waits because the
/// notifications that a sender throttles for it are lost.
const RECEIVER_GRACE_PERIODS: u32 = 3;

/// Produces the load and overload headers of one server or receiver.
pub struct LoadReporter {
    gauge: Gauge,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// What the headers apply to.
    scope: Option<ControlScope>,
    period_start: Option<Instant>,
    /// The requests that were admitted in this period.
    admitted: u32,
    /// The requests that admission rejected in this period.
    rejected: u32,
    /// How many periods in a row have been overloaded.
    overloaded_periods: u32,
    /// The reduction that our own rejections call for, in percent.
    reduction: f64,
    load: Option<Advertised>,
    overload: Option<Advertised>,
}

/// The current value of one of the two headers.
struct Advertised {
    percent: u8,
    timestamp: DateTime<Utc>,
    created_at: Instant,
    header: HeaderValue,
}

impl Advertised {
    /// Formats a header with `text`. Its timestamp is later than that of `previous`, even if the clock has been put
    /// back. Returns `None` if the text is not a valid header value.
    fn new(
        percent: u8,
        previous: Option<&Self>,
        created_at: Instant,
        text: impl FnOnce(DateTime<Utc>) -> String,
    ) -> Option<Self> {
        let time = DateTime::<Utc>::from(SystemTime::now()).trunc_subsecs(0);
        let timestamp = previous.map_or(time, |previous| time.max(previous.timestamp + TimeDelta::seconds(1)));
        Some(Self { percent, timestamp, created_at, header: text(timestamp).try_into().ok()? })
    }

    /// Whether a change to `percent` is worth reporting.
    fn differs_from(&self, percent: u8) -> bool {
        self.percent.abs_diff(percent) >= MIN_CHANGE || (self.percent != percent && matches!(percent, 0 | 100))
    }
}

impl LoadReporter {
    pub(super) fn new(gauge: Gauge) -> Self {
        Self { gauge, state: Mutex::default() }
    }

    /// Sets what the headers apply to: the NF instance of a server, or the callback URIs of a receiver.
    pub fn set_scope(&self, scope: ControlScope) {
        self.state.lock().scope = Some(scope);
    }

    pub(super) fn record_admission(&self, is_admitted: bool) {
        let mut state = self.state.lock();
        let count = if is_admitted { &mut state.admitted } else { &mut state.rejected };
        *count = count.saturating_add(1);
    }

    /// Adds the current load and overload headers, if any, to a response or a notification.
    pub fn write_headers(&self, headers: &mut HeaderMap) {
        let now = Instant::now();
        let mut state = self.state.lock();
        let is_overload_onset = state.overload.is_none() && !state.is_receiver() && state.is_overloaded();
        if is_overload_onset || state.period_start.is_none_or(|start| now - start >= PERIOD) {
            state.end_period(&self.gauge, now);
        }
        if let Some(load) = &state.load {
            headers.insert(Lci::HEADER, load.header.clone());
        }
        if let Some(overload) = &state.overload {
            headers.insert(Oci::HEADER, overload.header.clone());
        }
    }
}

impl State {
    fn is_receiver(&self) -> bool {
        matches!(self.scope, Some(ControlScope::CallbackUris(_)))
    }

    fn rejected_share(&self) -> f64 {
        f64::from(self.rejected) / (f64::from(self.rejected) + f64::from(self.admitted))
    }

    fn is_overloaded(&self) -> bool {
        self.rejected >= MIN_REJECTIONS && self.rejected_share() * 100.0 > f64::from(MIN_CHANGE)
    }

    /// Evaluates the period's counts, starts a new period, and updates both headers.
    fn end_period(&mut self, gauge: &Gauge, now: Instant) {
        let Some(scope) = self.scope.clone() else { return };
        let periods = self.period_start.replace(now).map_or(1.0, |start| (now - start).div_duration_f64(PERIOD));
        self.update_reduction(periods);
        self.admitted = 0;
        self.rejected = 0;
        self.update_load_header(gauge.load(), &scope, now);
        self.update_overload_header(gauge.overload().max(self.reduction as u8), scope, now);
    }

    /// `periods` is the time since the last update, in periods. It is more than 1 if no message was sent for a while.
    fn update_reduction(&mut self, periods: f64) {
        // Counts that are two periods old or more say nothing about the present, so they do not count as overload.
        if self.is_overloaded() && periods < 2.0 {
            self.overloaded_periods = self.overloaded_periods.saturating_add(1);
        } else {
            self.overloaded_periods = 0;
        }
        let grace_periods = if self.is_receiver() { RECEIVER_GRACE_PERIODS } else { 0 };
        if self.overloaded_periods > grace_periods {
            // We assume that callers already apply the current reduction. The rejected share is then a share of the
            // remaining traffic, so the two reductions compound.
            let needed = 100.0 - (100.0 - self.reduction) * (1.0 - self.rejected_share());
            self.reduction = needed.min(self.reduction + REDUCTION_STEP).min(MAX_REDUCTION);
        } else {
            self.reduction = (self.reduction - REDUCTION_STEP * periods).max(0.0);
        }
    }

    fn update_load_header(&mut self, percent: u8, scope: &ControlScope, now: Instant) {
        if self.is_receiver() {
            return;
        }
        let needs_update = match &self.load {
            Some(current) => current.differs_from(percent) && now - current.created_at >= PERIOD,
            None => true,
        };
        if needs_update {
            let text = |timestamp| Lci { timestamp, percent, scope: scope.clone() }.to_string();
            self.load = Advertised::new(percent, self.load.as_ref(), now, text);
        }
    }

    fn update_overload_header(&mut self, percent: u8, scope: ControlScope, now: Instant) {
        let needs_update = match &self.overload {
            Some(current) => {
                let needs_renewal = percent > 0 && now - current.created_at >= VALIDITY / 3;
                current.differs_from(percent) || needs_renewal
            }
            None => percent > 0,
        };
        if needs_update {
            let is_consumer_scope = self.is_receiver();
            let text = |timestamp| Oci { timestamp, validity: VALIDITY, percent, scope, is_consumer_scope }.to_string();
            self.overload = Advertised::new(percent, self.overload.as_ref(), now, text);
        }
        // Stop reporting 0% once the reduction before it has expired at every peer.
        if let Some(current) = &self.overload
            && current.percent == 0
            && now - current.created_at > VALIDITY
        {
            self.overload = None;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::headers::SbiHeader;

    fn advertised(load_reporter: &LoadReporter) -> (Option<Lci>, Option<Oci>) {
        let mut headers = HeaderMap::new();
        load_reporter.write_headers(&mut headers);
        (Lci::read(&headers).unwrap(), Oci::read(&headers).unwrap())
    }

    /// Simulates a period in which `rejected` of 100 requests are rejected, and returns the reduction then reported.
    async fn reduction_after(load_reporter: &LoadReporter, rejected: u32) -> Option<u8> {
        for request in 0..100 {
            load_reporter.record_admission(request >= rejected);
        }
        tokio::time::advance(PERIOD).await;
        advertised(load_reporter).1.map(|it| it.percent)
    }

    #[tokio::test(start_paused = true)]
    async fn refusals_raise_the_reduction_and_its_end_is_told_for_a_while() {
        let load_reporter = LoadReporter::new(Gauge::new());
        load_reporter.set_scope(ControlScope::Instance("a1".into()));
        let mut reductions = Vec::new();
        for rejected in [2, 50, 50, 99, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] {
            reductions.push(reduction_after(&load_reporter, rejected).await);
        }
        assert_eq!(reductions[..7], [None, Some(30), Some(60), Some(90), Some(60), Some(30), Some(0)]);
        assert_eq!(reductions[12..], [Some(0), None]);
    }

    #[tokio::test(start_paused = true)]
    async fn a_receiver_sits_out_a_burst_and_tells_no_load() {
        let load_reporter = LoadReporter::new(Gauge::new());
        load_reporter.set_scope(ControlScope::CallbackUris(vec!["http://nef.example/".parse().unwrap()]));
        for _ in 0..RECEIVER_GRACE_PERIODS {
            assert_eq!(reduction_after(&load_reporter, 50).await, None);
        }
        assert_eq!((reduction_after(&load_reporter, 50).await, advertised(&load_reporter).0), (Some(30), None));
    }

    #[tokio::test(start_paused = true)]
    async fn the_timestamp_moves_only_with_a_change_or_to_prolong() {
        let gauge = Gauge::new();
        let load_reporter = LoadReporter::new(gauge.clone());
        load_reporter.set_scope(ControlScope::Instance("a1".into()));
        gauge.set_overload(50);
        let first = advertised(&load_reporter);
        gauge.set_load(4);
        tokio::time::advance(PERIOD).await;
        assert_eq!(advertised(&load_reporter), first);
        gauge.set_load(70);
        tokio::time::advance(PERIOD).await;
        let (load, overload) = advertised(&load_reporter);
        assert!(load.is_some_and(|it| it.percent == 70 && it.timestamp > first.0.unwrap().timestamp));
        assert!(overload.is_some_and(|it| it.percent == 50 && it.timestamp > first.1.unwrap().timestamp));
    }
}
