//! What all procedures share.

use std::collections::HashSet;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use ngmlc_server::types::{LdrReference, NfInstanceId};
use ngmlc_server::{Cause, NfIdentity, Notifier, Problem, SetupError};
use parking_lot::{Mutex, RwLock};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC};
use tokio::sync::{Notify, Semaphore};
use tokio_util::task::TaskTracker;

use crate::config::{EmergencyHook, Settings};
use crate::south::Clients;
use crate::state::State;

/// Where the AMF, the LMF and a visited GMLC post their reports.
pub const LOCATION_CALLBACK: &str = "/callbacks/location";
/// Where the UDM posts a change, followed by the session's key.
pub const PRIVACY_CALLBACK: &str = "/callbacks/privacy";
pub const PATH_SEGMENT: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_');

/// All that a reload replaces. A procedure keeps the one that it started with.
pub struct Setup {
    pub settings: Settings,
    pub clients: Clients,
}

impl Setup {
    pub fn new(settings: Settings, identity: &NfIdentity) -> Result<Arc<Self>, SetupError> {
        Ok(Arc::new(Self { clients: Clients::new(&settings, identity)?, settings }))
    }
}

pub struct Service {
    pub setup: RwLock<Arc<Setup>>,
    pub state: State,
    /// For the notifications whose sender waits for the outcome, with or without a store.
    pub notifier: Notifier,
    pub instance_id: NfInstanceId,
    /// Known once we listen.
    pub callback_root: OnceLock<String>,
    pub on_emergency: Option<EmergencyHook>,
    /// Tells the upkeep that something is due now.
    pub wake_upkeep: Notify,
    /// The number of entries at the upkeep's last count, and those that this replica has added since.
    pub entries: AtomicU64,
    /// Limits the cancellations of sessions that we do not know.
    pub stray_cancellations: Arc<Semaphore>,
    /// The keys of the sessions whose change of privacy was announced while the store was away.
    pub missed_changes: Mutex<HashSet<String>>,
    /// The requests that are opening sessions, for which a shutdown waits once it has closed this.
    pub openings: TaskTracker,
    pub last_warning: Mutex<Option<Instant>>,
}

impl Service {
    pub fn callback_uri(&self, path: &str) -> Result<String, Problem> {
        let root =
            self.callback_root.get().ok_or_else(|| Problem::new(Cause::NfCongestion).detail("the GMLC is starting"))?;
        Ok(format!("{}{path}", root.trim_end_matches('/')))
    }

    pub fn is_stopping(&self) -> bool {
        self.openings.is_closed()
    }

    /// Logs at most one warning in ten seconds, since a peer can cause any number.
    pub fn warn(&self, message: std::fmt::Arguments<'_>) {
        let mut last = self.last_warning.lock();
        if last.is_none_or(|it| it.elapsed() >= Duration::from_secs(10)) {
            *last = Some(Instant::now());
            tracing::warn!("{message}");
        }
    }

    /// Counts one more entry, unless there are too many or we are stopping.
    pub fn reserve_entry(&self, max: u64) -> Result<(), Problem> {
        if self.is_stopping() {
            return Err(Problem::new(Cause::NfCongestion).detail("the GMLC is stopping"));
        }
        let counted = self.entries.fetch_update(Relaxed, Relaxed, |count| (count < max).then_some(count + 1));
        counted
            .map(drop)
            .map_err(|_| Problem::new(Cause::InsufficientResources).detail("this GMLC has too many sessions"))
    }
}

/// A reference that nobody can guess. It has 96 random bits, since 24 characters are kept without an allocation.
pub fn new_reference() -> Result<LdrReference, Problem> {
    let mut bytes = [0; 12];
    aws_lc_rs::rand::fill(&mut bytes).map_err(|_| Cause::SystemFailure)?;
    Ok(LdrReference::new(hex::encode(bytes))?)
}
