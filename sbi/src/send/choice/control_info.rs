//! The load and overload control information (LCI and OCI) that peers have reported: the newest value for each scope.

use std::time::Duration;

use chrono::{DateTime, Utc};
use tokio::time::Instant;

use super::target::{Role, Target};
use super::throttle::Throttle;
use crate::headers::ControlScope;

/// A value is normally replaced only by one with a later timestamp. Once it is this old, an earlier timestamp replaces
/// it too, because the peer's clock may have been set back.
const CLOCK_RESET_GRACE_PERIOD: Duration = Duration::from_secs(600);
const MAX_REPORTERS: usize = 64;

/// The newest value for one scope: a load in percent, or a [`Reduction`].
pub(super) struct ControlInfo<T> {
    pub scope: ControlScope,
    pub timestamp: DateTime<Utc>,
    pub value: T,
    received: Instant,
    /// The keys of the peers that have reported for this scope, the latest to join first.
    reporters: Vec<u64>,
}

impl<T> ControlInfo<T> {
    /// Whether `target` lies in the scope, or the scope is `scp`, the SCP or SEPP that every request goes through.
    ///
    /// If too few of the target's ids are known to tell, as with a fixed apiRoot, a producer is assumed to report about
    /// itself, and any peer about a proxy on the way to it. So is a receiver that has sent a binding. Without one, its
    /// notifications are bound to no instance or set.
    pub fn applies_to(&self, target: &Target, scp: Option<&str>) -> bool {
        if self.scope.is_proxy_at(scp) {
            return true;
        }
        let is_bound = target.role == Role::Receiver && target.ids.may_be_bound_to(&self.scope);
        let may_be_its_own = target.role == Role::Producer || is_bound || self.scope.is_proxy();
        target.is_in(&self.scope).unwrap_or_else(|| may_be_its_own && self.reporters.contains(&target.key))
    }

    /// Whether a report from `reporter` for `scope` updates this entry. A service instance id is unique only within its
    /// NF instance, so if the scope names no NF instance, each reporter has an entry of its own.
    fn has_scope(&self, scope: &ControlScope, reporter: u64) -> bool {
        let is_relative = matches!(scope, ControlScope::ServiceInstance { instance: None, .. });
        self.scope == *scope && (!is_relative || self.reporters.contains(&reporter))
    }
}

/// An OCI's request for `percent` fewer requests, and the throttle that enforces it.
pub(super) struct Reduction {
    pub percent: u8,
    pub until: Instant,
    pub throttle: Throttle,
    /// Whether it came in a request, whose sender we cannot know to be the receiver that it is about.
    pub is_from_request: bool,
}

impl Reduction {
    pub fn is_in_force(&self, now: Instant) -> bool {
        self.percent > 0 && self.until > now
    }
}

impl ControlInfo<Reduction> {
    pub fn is_in_force(&self, now: Instant) -> bool {
        self.value.is_in_force(now)
    }
}

/// Whether we accept a load or overload header with this scope from `reporter`.
///
/// A header whose scope is known to exclude its sender's NF instance is ignored. Otherwise GMLC A could report 100% overload for
/// GMLC B. We would stop calling B, and never get the response in which B corrects it. A receiver may name any scope,
/// because what it reports is applied only to its own origin, unless it is about our SCP.
pub(super) fn may_report(reporter: &Target, scope: &ControlScope) -> bool {
    reporter.role == Role::Receiver || reporter.is_in(scope) != Some(false) || reporter.ids.own_instance_has(scope)
}

/// One entry for each scope. When the table is full, a new scope replaces the one that was updated longest ago.
pub(super) struct ControlInfoTable<T, const MAX_SCOPES: usize>(pub Vec<ControlInfo<T>>);

impl<T, const MAX_SCOPES: usize> Default for ControlInfoTable<T, MAX_SCOPES> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<const MAX_SCOPES: usize> ControlInfoTable<Reduction, MAX_SCOPES> {
    /// If the table is full, drops the oldest entry that came in a request. So requests, which anyone can send, do not
    /// push out what the receiver itself has said. Returns false if the table stays full.
    pub fn make_room(&mut self) -> bool {
        let from_requests = (0..self.0.len()).filter(|index| self.0[*index].value.is_from_request);
        if self.0.len() == MAX_SCOPES
            && let Some(oldest) = from_requests.min_by_key(|index| self.0[*index].received)
        {
            self.0.swap_remove(oldest);
        }
        self.0.len() < MAX_SCOPES
    }
}

impl<T, const MAX_SCOPES: usize> ControlInfoTable<T, MAX_SCOPES> {
    /// Records a report. `value` makes the new value from the one that it replaces. It is not called if the report is
    /// ignored because its timestamp is not newer.
    pub fn record(
        &mut self,
        scope: ControlScope,
        timestamp: DateTime<Utc>,
        reporter: u64,
        now: Instant,
        value: impl FnOnce(Option<&T>) -> T,
    ) {
        let Some(known) = self.0.iter_mut().find(|it| it.has_scope(&scope, reporter)) else {
            if self.0.len() == MAX_SCOPES
                && let Some(oldest) = (0..MAX_SCOPES).min_by_key(|index| self.0[*index].received)
            {
                self.0.swap_remove(oldest);
            }
            self.0.push(ControlInfo { scope, timestamp, value: value(None), received: now, reporters: vec![reporter] });
            return;
        };
        if !known.reporters.contains(&reporter) {
            known.reporters.truncate(MAX_REPORTERS - 1);
            known.reporters.insert(0, reporter);
        }
        let may_be_clock_reset = timestamp < known.timestamp && now - known.received > CLOCK_RESET_GRACE_PERIOD;
        if timestamp > known.timestamp || may_be_clock_reset {
            known.value = value(Some(&known.value));
            known.timestamp = timestamp;
            known.received = now;
        }
    }
}
