//! Which peer is next, and when. There is no I/O here.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ngmlc_api::Cause;
use tokio::time::Instant;

use super::retry::Retry;
use crate::{Error, ErrorKind};

/// What the calls of one client remember of its peers: the one to try first.
#[derive(Default)]
pub struct Preference(AtomicUsize);

#[derive(Clone)]
struct Standing {
    failures: u32,
    /// When it may be tried again, if ever.
    ready: Option<Instant>,
    /// Why it has not said whether it holds the session that is sought.
    doubt: Option<Error>,
}

/// A try that is to be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct NextTry {
    pub peer: usize,
    pub at: Instant,
}

/// The tries of one call.
pub(super) struct Plan<'a> {
    policy: Retry,
    preference: Option<&'a Preference>,
    is_idempotent: bool,
    /// Whether a try that has failed may have had its effect.
    may_have_acted: bool,
    count: usize,
    first: usize,
    current: usize,
    /// Empty until the first failure.
    standings: Vec<Standing>,
}

impl<'a> Plan<'a> {
    /// Among `count` peers, of which there is at least one.
    pub fn new(policy: Retry, count: usize, preference: Option<&'a Preference>) -> Self {
        let first = preference.map_or(0, |it| it.0.load(Relaxed)) % count;
        Self {
            policy,
            preference,
            is_idempotent: false,
            may_have_acted: false,
            count,
            first,
            current: first,
            standings: Vec::new(),
        }
    }

    /// An idempotent request is repeated even where the peer may have acted on it.
    pub fn idempotent(self, is_idempotent: bool) -> Self {
        Self { is_idempotent, ..self }
    }

    /// The call's error, given that of its last try.
    pub fn whole_story(&self, last: Error) -> Error {
        if self.may_have_acted { last.after_possible_effect() } else { last }
    }

    pub fn current(&self) -> usize {
        self.current
    }

    /// Notes a failure, and chooses the peer that is ready soonest, going round from this one. Or else the call has failed.
    ///
    /// With `seeks_session`, a peer that does not know the session is passed over. That is the call's outcome only if all
    /// say so: otherwise it is the failure of one that may hold it.
    pub fn after(
        &mut self,
        error: Error,
        seeks_session: bool,
        now: Instant,
        deadline: Instant,
    ) -> Result<NextTry, Error> {
        let is_elsewhere = seeks_session && error.cause() == Some(Cause::LocationSessionUnknown);
        let may_repeat = error.is_retryable() || self.is_idempotent && error.was_lost_on_the_way();
        if !may_repeat && !is_elsewhere {
            return Err(error);
        }
        self.may_have_acted |= error.may_have_been_processed();
        self.standings.resize(self.count, Standing { failures: 0, ready: Some(now), doubt: None });
        let failed = &mut self.standings[self.current];
        failed.failures += 1;
        let pause = self.policy.pause_after(failed.failures).filter(|_| !is_elsewhere);
        failed.ready = pause.and_then(|pause| now.checked_add(pause.max(error.retry_after().unwrap_or_default())));
        failed.doubt = (seeks_session && !is_elsewhere).then(|| error.clone());
        let order = (1..=self.count).map(|step| (self.current + step) % self.count);
        let tries = order.filter_map(|peer| Some(NextTry { peer, at: self.standings[peer].ready? }));
        let Some(next) = tries.min_by_key(|next| next.at).filter(|next| next.at < deadline) else {
            let doubt = self.standings.iter().find_map(|standing| standing.doubt.clone());
            return Err(doubt.filter(|_| is_elsewhere).unwrap_or(error));
        };
        tracing::debug!(%error, "trying again");
        self.current = next.peer;
        Ok(next)
    }

    /// Lets later calls learn from how this one ended.
    pub fn conclude(&self, failure: Option<&Error>) {
        let preferred = match failure {
            None => self.current,
            // This call cannot be repeated, but the next need not wait for the same silent peer.
            Some(error) if error.kind() == ErrorKind::Transport => (self.current + 1) % self.count,
            Some(_) => return,
        };
        if let Some(preference) = self.preference.filter(|_| preferred != self.first) {
            preference.0.store(preferred, Relaxed);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn failure(maybe_processed: bool) -> Error {
        Error::transport(String::new(), "".into(), maybe_processed)
    }

    fn peers_tried(plan: &mut Plan<'_>, error: &Error) -> Vec<usize> {
        let now = Instant::now();
        std::iter::from_fn(|| plan.after(error.clone(), false, now, now + Duration::from_secs(60)).ok())
            .map(|next| next.peer)
            .collect()
    }

    #[test]
    fn every_other_peer_is_tried_before_any_is_tried_again() {
        let tried = peers_tried(&mut Plan::new(Retry::attempts(2), 3, None), &failure(false));
        assert_eq!((&tried[..2], tried.len()), (&[1, 2][..], 5));
    }

    #[test]
    fn a_peer_that_may_have_acted_ends_the_call_and_is_not_first_next_time() {
        let preference = Preference::default();
        let mut plan = Plan::new(Retry::attempts(3), 2, Some(&preference));
        assert_eq!(peers_tried(&mut plan, &failure(true)), [0; 0]);
        plan.conclude(Some(&failure(true)));
        assert_eq!(Plan::new(Retry::attempts(3), 2, Some(&preference)).current(), 1);
    }
}
