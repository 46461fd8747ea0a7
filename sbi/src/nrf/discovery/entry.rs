//! The last result of one query, and when it expires. There is no I/O here, and the caller gives the time.
//!
//! A result is fresh for as long as the NRF says. A GMLC that cannot be reached cuts that to `MIN_VALIDITY`, and a
//! status notification ends it at once.
//!
//! An NRF that has restarted lists only the GMLCs that have registered again. So an empty result replaces known GMLCs
//! only after `NRF_RESTART_GRACE_PERIOD`. And after a result that lacks a known GMLC or follows a failure, results are
//! fresh only briefly, until the other GMLCs have had time to come back.

use std::time::Duration;

use ngmlc_api::types::ExternalClientType;
use tokio::time::Instant;

use super::gmlc::DiscoveredGmlc;
use super::search::SearchOutput;
use crate::Error;

/// The cache lifetime after a search failed, matched no suitable GMLC, or listed one that we could not reach. It is
/// also the minimum that we apply to the NRF's validity, so that a busy client does not search for every call.
const MIN_VALIDITY: Duration = Duration::from_secs(1);
const MAX_VALIDITY: Duration = Duration::from_secs(86_400);
const NRF_RESTART_GRACE_PERIOD: Duration = Duration::from_secs(15);
/// How long GMLCs may take to register again. Ours notice a restart with their next heartbeat, within 30 s.
const RECOVERY_PERIOD: Duration = Duration::from_secs(35);
/// The longest validity during that period.
const RECOVERY_VALIDITY: Duration = Duration::from_secs(2);
/// How long we take it that no GMLC is dedicated to a client type, after the NRF has rejected the search for one.
const REJECTION_VALIDITY: Duration = Duration::from_secs(30);

pub(super) struct Entry {
    /// The query's `client-type`. With one, the entry keeps only the GMLCs that are dedicated to it.
    pub client_type: Option<ExternalClientType>,
    pub gmlcs: Vec<DiscoveredGmlc>,
    /// If the search skipped any profiles as unusable, the reason for the first.
    pub first_skip_reason: Option<String>,
    /// Why the last search failed, if it did.
    pub failure: Option<Error>,
    /// When the last search ended.
    pub last_search: Option<Instant>,
    /// Whether the NRF has ever given a result, or said that it gives none for this query.
    pub has_result: bool,
    fresh_until: Instant,
    /// Since when every search has returned an empty result.
    empty_since: Option<Instant>,
    /// The end of the `RECOVERY_PERIOD`.
    recovering_until: Instant,
    /// Whether a status notification has arrived since the running search began, whose result may then be out of date.
    was_invalidated: bool,
}

impl Entry {
    pub fn new(client_type: Option<ExternalClientType>, now: Instant) -> Self {
        Self {
            client_type,
            gmlcs: Vec::new(),
            first_skip_reason: None,
            failure: None,
            last_search: None,
            has_result: false,
            fresh_until: now,
            empty_since: None,
            recovering_until: now,
            was_invalidated: false,
        }
    }

    pub fn is_fresh(&self, now: Instant) -> bool {
        self.last_search.is_some() && now < self.fresh_until
    }

    /// Makes the result expire as early as it may.
    pub fn mark_stale(&mut self) {
        if let Some(last_search) = self.last_search {
            self.fresh_until = self.fresh_until.min(last_search + MIN_VALIDITY);
        }
    }

    /// Expires the result, and also that of a search that is running.
    pub fn invalidate(&mut self, now: Instant) {
        self.fresh_until = now;
        self.was_invalidated = true;
    }

    pub fn begin_search(&mut self) {
        self.was_invalidated = false;
    }

    /// Stores the outcome of the search that has ended, and sets how long it is fresh.
    pub fn end_search(&mut self, outcome: Result<SearchOutput, Error>, now: Instant) {
        let validity = match outcome {
            Ok(found) => self.record_result(found, now),
            Err(error) => self.record_failure(error),
        };
        self.has_result |= self.failure.is_none();
        self.last_search = Some(now);
        self.fresh_until = if self.was_invalidated { now } else { now + validity.clamp(MIN_VALIDITY, MAX_VALIDITY) };
    }

    /// Returns the result's validity.
    fn record_result(&mut self, found: SearchOutput, now: Instant) -> Duration {
        let SearchOutput { mut gmlcs, freshness, skipped } = found;
        if self.failure.take().is_some() {
            if self.client_type.is_none() {
                tracing::info!("the NRF can be searched again");
            }
            self.recovering_until = now + RECOVERY_PERIOD;
        }
        self.empty_since = gmlcs.is_empty().then(|| self.empty_since.unwrap_or(now));
        if !self.gmlcs.is_empty() && self.empty_since.is_some_and(|since| now - since <= NRF_RESTART_GRACE_PERIOD) {
            return MIN_VALIDITY;
        }
        if let Some(client_type) = &self.client_type {
            gmlcs.retain(|gmlc| gmlc.client_types().is_some_and(|served| served.contains(client_type)));
        }
        let is_listed = |known: &DiscoveredGmlc| gmlcs.iter().any(|it| it.ids.instance == known.ids.instance);
        if !self.gmlcs.iter().all(is_listed) {
            self.recovering_until = now + RECOVERY_PERIOD;
        }
        self.gmlcs = gmlcs;
        self.first_skip_reason = skipped.first_reason;
        if now < self.recovering_until { freshness.remaining().min(RECOVERY_VALIDITY) } else { freshness.remaining() }
    }

    /// Keeps the known GMLCs. Returns how long to wait before the next search.
    fn record_failure(&mut self, error: Error) -> Duration {
        self.empty_since = None;
        // An NRF should ignore `client-type` if it does not support it. One that rejects it instead is not down.
        let is_rejection = error.status().is_some_and(|status| matches!(status.as_u16(), 400 | 403 | 404 | 501));
        if is_rejection && self.client_type.is_some() && self.gmlcs.is_empty() {
            tracing::debug!(%error, "the NRF rejects a search by client type");
            self.failure = None;
            return REJECTION_VALIDITY;
        }
        // If no GMLC is known, each call returns this error, so it need not be logged.
        if self.failure.is_none() && !self.gmlcs.is_empty() {
            tracing::warn!(%error, "the NRF cannot be searched: going on with the GMLCs that are known");
        }
        self.failure = Some(error);
        MIN_VALIDITY
    }
}
