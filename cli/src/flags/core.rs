//! The options for finding GMLCs through an NRF, and for registering with one.

use std::sync::OnceLock;
use std::time::Duration;

use ngmlc_api::types::{NfInstanceId, NfSetId};
use ngmlc_client::{Client, Discovery, Registration};

use super::Maybe;

/// How long a command that is ending waits for the NRF to confirm the deregistration.
const DEREGISTER_TIMEOUT: Duration = Duration::from_secs(2);

/// The client that has registered this process.
static REGISTERED: OnceLock<Client> = OnceLock::new();

#[derive(clap::Args)]
#[command(next_help_heading = "Joining a core")]
pub struct CoreFlags {
    /// Find GMLCs through the NRF at this apiRoot; repeat it for NRFs to fall back on
    #[arg(long, value_name = "NRF")]
    pub discover: Vec<String>,
    /// Leave it to the SCP to find a GMLC
    #[arg(long, requires = "scp", conflicts_with = "discover")]
    pub delegate: bool,
    /// Prefer the discovered GMLCs of this locality
    #[arg(long, value_name = "NAME")]
    pub locality: Option<String>,
    /// Discover only the GMLCs of this NF set
    #[arg(long, value_name = "ID")]
    pub target_set: Option<NfSetId>,
    /// Be registered with the NRF at this apiRoot while the command runs, as free5GC demands; may be repeated
    #[arg(long, value_name = "NRF")]
    register: Vec<String>,
}

/// The settings for registering with each of these NRFs, if there are any.
pub fn registration(nrfs: &[String]) -> Option<Registration> {
    let (first, others) = nrfs.split_first()?;
    Some(others.iter().fold(Registration::new(first), Registration::also))
}

impl CoreFlags {
    pub fn discovery(&self, instance: Option<NfInstanceId>) -> Option<Discovery> {
        let (first, others) = self.discover.split_first()?;
        let discovery = others.iter().fold(Discovery::new(first), Discovery::fallback).query(|mut query| {
            query.target_nf_instance_id = instance;
            query.target_nf_set_id = self.target_set.clone();
            query
        });
        Some(discovery.maybe(self.locality.clone(), Discovery::prefer_locality))
    }

    /// The settings for `--register`. Returns `None` if a client has registered already, since a process registers only
    /// once, however many clients it makes.
    pub fn registration(&self) -> Option<Registration> {
        if REGISTERED.get().is_some() {
            return None;
        }
        // A session can outlive the command that opened it, so starting a command must not announce a restart.
        registration(&self.register).map(|it| it.persistent_sessions(true))
    }
}

/// Keeps a registered client alive, and with it its heartbeats, until [`deregister`].
pub fn keep_registered(client: &Client) {
    if client.registration().is_some() {
        REGISTERED.get_or_init(|| client.clone());
    }
}

/// Deregisters from the NRFs, if this process has registered. `main` calls it after every command.
pub async fn deregister() {
    if let Some(registration) = REGISTERED.get().and_then(Client::registration) {
        let _ = tokio::time::timeout(DEREGISTER_TIMEOUT, registration.withdraw()).await;
    }
}
