//! The calls to the UDM, the AMF and other GMLCs. Each error becomes the [`Problem`] that our own caller is to get.
//!
//! | Module | Job |
//! |---|---|
//! | `udm` | Identities, privacy data and its changes, and the serving AMF |
//! | `positioning` | Locating and cancelling, at the AMF or at a visited GMLC |
//! | `cell` | Locating by the serving cell, in a core that has no positioning |
//! | `errors` | What their errors mean |

mod cell;
mod errors;
mod positioning;
mod udm;

use std::time::{Duration, Instant};

use ngmlc_client::Client;
use ngmlc_server::headers::MessagePriority;
use ngmlc_server::types::*;
use ngmlc_server::{Endpoint, NfCall, NfClient, NfIdentity, SetupError};
use serde::{Deserialize, Serialize};

use crate::config::Settings;
pub use errors::relayed;
pub use udm::PrivacyWatch;

/// How long we wait for the UDM to name a session's AMF, when we know one that may still be right.
pub const MAX_LOOKUP_TIME: Duration = Duration::from_secs(2);

/// A subscriber.
#[derive(Clone, Serialize, Deserialize)]
pub struct Ue {
    pub supi: Supi,
    pub gpsi: Option<Gpsi>,
}

/// Where a UE is registered, as far as that is known.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Serving {
    pub amf: Option<NfInstanceId>,
    pub guami: Option<ngmlc_server::amf::Guami>,
    /// The other network whose GMLC we must call instead of the AMF.
    pub visited: Option<PlmnId>,
}

pub struct Clients {
    udms: NfClient,
    amfs: NfClient,
    /// In the order of the configuration's peers.
    peers: Vec<Client>,
}

impl Clients {
    pub fn new(settings: &Settings, identity: &NfIdentity) -> Result<Self, SetupError> {
        let core = &settings.file.core;
        let discovery = core.discovery();
        let client = |target, api_root: Option<&str>| {
            let mut builder = NfClient::builder(target).identity(identity);
            builder = api_root.into_iter().fold(builder, |it, root| it.api_root(root));
            builder = discovery.iter().fold(builder, |it, nrf| it.discover(nrf.clone()));
            core.scp.iter().fold(builder, |it, scp| it.scp(scp.as_str())).build()
        };
        let peer = |peer: &crate::config::file::Peer| {
            let builder = match (&peer.api_root, &discovery) {
                (None, Some(nrf)) => {
                    let ours = core.plmns.iter().map(|plmn| plmn.0.0.clone());
                    Client::discover(
                        nrf.clone()
                            .query(|query| query.target_plmn_list([peer.plmn.0.0.clone()]).requester_plmn_list(ours)),
                    )
                }
                (root, _) => Client::builder(root.as_ref().map_or("", |root| root.as_str())),
            };
            core.scp.iter().fold(builder.identity(identity), |it, scp| it.scp(scp.as_str())).build()
        };
        Ok(Self {
            udms: client(NfType::Udm, core.udm.as_ref().map(|root| root.as_str()))?,
            amfs: client(NfType::Amf, core.amf.as_ref().map(|root| root.as_str()))?,
            peers: settings.peers().map(peer).collect::<Result<_, _>>()?,
        })
    }
}

/// The calls of one procedure, which share its priority and its deadline.
#[derive(Clone, Copy)]
pub struct South<'a> {
    pub clients: &'a Clients,
    pub settings: &'a Settings,
    pub priority: MessagePriority,
    pub deadline: Instant,
}

impl South<'_> {
    pub fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }

    /// The same, with at most this much time.
    pub fn within(self, time: Duration) -> Self {
        Self { deadline: self.deadline.min(Instant::now() + time), ..self }
    }

    fn call<'c, E: Endpoint>(
        &self,
        client: &'c NfClient,
        parameters: &'c E::Parameters,
        request: &'c E::Request,
    ) -> NfCall<'c, E> {
        client.call(parameters, request).priority(self.priority).timeout(self.time_left())
    }

    /// The client for the GMLC of another network.
    pub fn peer(&self, plmn: &PlmnId) -> Option<Client> {
        let index = self.settings.peers().position(|peer| peer.plmn.is(plmn))?;
        Some(self.clients.peers[index].with_priority(self.priority).with_timeout(self.time_left()))
    }
}
