//! The pool itself: for each origin, its connections.

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::sync::Arc;

use parking_lot::Mutex;
use tokio::time::Instant;
use url::{Position, Url};

use super::choice::{Group, Size};
use super::connection::{Connection, IDLE_TIME};
use super::lease::{Lease, SharedGroup};
use crate::SetupError;
use crate::headers::MessagePriority;
use crate::send::config::SenderConfig;
use crate::send::state::CallState;

/// A notifier's receivers come from the network, so those that are not in use are forgotten sooner past this number.
const MOST_PEERS: usize = 1024;

struct Peer {
    ordinary: SharedGroup,
    /// These carry nothing else, so that an urgent request waits behind no other's stream or body.
    urgent: SharedGroup,
    used: Instant,
}

impl Peer {
    fn is_in_use(&self) -> bool {
        Arc::strong_count(&self.ordinary) > 1 || Arc::strong_count(&self.urgent) > 1
    }
}

pub(in crate::send) struct Pool {
    size: Size,
    peers: Mutex<HashMap<String, Peer>>,
}

impl Pool {
    /// Checks the settings. It connects to nothing yet.
    pub fn new(config: &SenderConfig) -> Result<Self, SetupError> {
        let size =
            Size { least: config.connections, most: config.max_connections.unwrap_or(config.connections.max(16)) };
        if !(1..=64).contains(&size.least) || !(size.least..=1024).contains(&size.most) {
            return Err(SetupError::new("connections must be 1 to 64, and their limit from that number to 1,024"));
        }
        Connection::new(config)?;
        Ok(Self { size, peers: Mutex::default() })
    }

    /// A connection to `address`, for a request to `behind` if that is an SCP.
    pub fn lease<'a>(
        &self,
        config: &SenderConfig,
        address: &Url,
        behind: Option<&Url>,
        priority: MessagePriority,
        call_state: &'a CallState,
        deadline: Instant,
    ) -> Result<Lease<'a>, SetupError> {
        let origin = &address[..Position::BeforePath];
        let mut peers = self.peers.lock();
        let target = behind.map(|target| peers.hasher().hash_one(&target[..Position::BeforePath]));
        let peer = match peers.get_mut(origin) {
            Some(peer) => peer,
            None => {
                forget_unused(&mut peers);
                peers.entry(origin.to_owned()).or_insert(self.new_peer())
            }
        };
        let now = Instant::now();
        peer.used = now;
        let group = if priority.is_urgent() { &peer.urgent } else { &peer.ordinary }.clone();
        drop(peers);
        Lease::new(group, config, target, call_state, now..deadline)
    }

    fn new_peer(&self) -> Peer {
        let group = |size| Arc::new(Mutex::new(Group::new(size)));
        Peer { ordinary: group(self.size), urgent: group(Size { least: 1, ..self.size }), used: Instant::now() }
    }
}

fn forget_unused(peers: &mut HashMap<String, Peer>) {
    let now = Instant::now();
    peers.retain(|_, peer| now < peer.used + IDLE_TIME || peer.is_in_use());
    if peers.len() >= MOST_PEERS {
        let oldest = peers.iter().filter(|(_, peer)| !peer.is_in_use()).min_by_key(|(_, peer)| peer.used);
        if let Some(origin) = oldest.map(|(origin, _)| origin.clone()) {
            peers.remove(&origin);
        }
    }
}
