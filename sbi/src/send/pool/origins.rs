//! Finds the connections to an origin, and forgets the origins that are no longer used.

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::sync::Arc;

use bytes::Bytes;
use parking_lot::Mutex;
use tokio::time::Instant;
use url::{Position, Url};

use super::allocator::{Size, TargetKey};
use super::connection::IDLE_TIMEOUT;
use super::dial::{DialSettings, Dialer};
use super::set::{ConnectionSet, OpenStream};
use crate::headers::MessagePriority;
use crate::send::config::SenderConfig;
use crate::send::route::Route;
use crate::{Error, SetupError};

/// Callers choose a notifier's receivers. Past this many origins, one that is not in use is evicted without waiting for
/// its idle timeout.
const MAX_ORIGINS: usize = 1024;

struct Origin {
    ordinary: Arc<ConnectionSet>,
    /// These carry nothing else, so that an urgent request never waits for another's stream or flow-control window.
    urgent: Arc<ConnectionSet>,
    last_used: Instant,
}

impl Origin {
    /// A request holds a reference to its set while it waits, and while it has a stream.
    fn is_in_use(&self) -> bool {
        Arc::strong_count(&self.ordinary) > 1 || Arc::strong_count(&self.urgent) > 1
    }
}

pub(in crate::send) struct Pool {
    size: Size,
    settings: Arc<DialSettings>,
    origins: Mutex<HashMap<String, Origin>>,
}

impl Pool {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(config: &SenderConfig) -> Result<Self, SetupError> {
        let size = Size { min: config.connections, max: config.max_connections.unwrap_or(config.connections.max(16)) };
        if !(1..=64).contains(&size.min) || !(size.min..=1024).contains(&size.max) {
            return Err(SetupError::new("connections must be 1 to 64, and their limit from that number to 1,024"));
        }
        Ok(Self { size, settings: Arc::new(DialSettings::new(config)?), origins: Mutex::default() })
    }

    /// Waits for a stream to the route's next hop, and sends the request on it. After an error, nothing has been sent.
    pub fn send<'a, 'h>(
        &self,
        route: &Route,
        priority: MessagePriority,
        head: &'h mut http::Request<()>,
        body: &'a Bytes,
        now: Instant,
        deadline: Instant,
    ) -> impl Future<Output = Result<OpenStream<'a>, Error>> + use<'a, 'h> {
        let next_hop = route.next_hop();
        let key = &next_hop[..Position::BeforePath];
        let mut origins = self.origins.lock();
        let target: TargetKey = route.behind_proxy().map(|url| origins.hasher().hash_one(&url[..Position::BeforePath]));
        let origin = match origins.get_mut(key) {
            Some(origin) => origin,
            None => {
                evict_unused(&mut origins, now);
                origins.entry(key.to_owned()).or_insert(self.new_origin(next_hop, now))
            }
        };
        origin.last_used = now;
        let set = if priority.is_urgent() { &origin.urgent } else { &origin.ordinary };
        set.clone().send(target, head, body, deadline)
    }

    fn new_origin(&self, url: &Url, now: Instant) -> Origin {
        let dialer = Arc::new(Dialer::new(url, self.settings.clone()));
        Origin {
            ordinary: ConnectionSet::new(dialer.clone(), self.size),
            urgent: ConnectionSet::new(dialer, Size { min: 1, ..self.size }),
            last_used: now,
        }
    }
}

fn evict_unused(origins: &mut HashMap<String, Origin>, now: Instant) {
    origins.retain(|_, origin| now < origin.last_used + IDLE_TIMEOUT || origin.is_in_use());
    if origins.len() >= MAX_ORIGINS {
        let oldest = origins.iter().filter(|(_, origin)| !origin.is_in_use()).min_by_key(|(_, it)| it.last_used);
        if let Some(key) = oldest.map(|(key, _)| key.clone()) {
            origins.remove(&key);
        }
    }
}
