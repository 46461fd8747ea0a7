//! The validated configuration, and the look-ups in it.

use std::collections::{HashMap, HashSet};
use std::net::IpAddr;
use std::sync::Arc;

use ngmlc_server::Tls;
use ngmlc_server::types::*;

use super::file::{self, File, Method};
use crate::audit::AuditLog;
use crate::cells::CellTable;

/// The file's content, with all the files that it names.
pub struct Settings {
    pub file: File,
    /// From the file, or else from our certificate.
    pub instance_id: Option<NfInstanceId>,
    pub audit: AuditLog,
    pub cells: Arc<CellTable>,
    pub tls: Tls,
    /// In PEM.
    pub token_keys: Vec<Vec<u8>>,
    pub(super) indexes: Indexes,
}

/// The place in the file of the caller or the subscriber that has each id. Instance ids are in lower case.
#[derive(Clone, Default)]
pub(super) struct Indexes {
    pub callers: HashMap<String, usize>,
    /// The clients and AFs that are in some caller's list.
    pub listed_clients: HashSet<String>,
    pub supis: HashMap<Supi, usize>,
    pub gpsis: HashMap<Gpsi, usize>,
    pub app_layer_ids: HashMap<ApplicationLayerId, usize>,
}

impl Settings {
    pub fn locates_by_cell(&self) -> bool {
        self.file.positioning.method == Method::Cell
    }

    pub fn is_in_core(&self, address: IpAddr) -> bool {
        self.file.server.core_networks.iter().any(|network| network.allows(address))
    }

    /// `caller` is an instance id in lower case.
    pub fn caller(&self, caller: Option<&str>) -> Option<&file::Caller> {
        self.file.caller.get(*self.indexes.callers.get(caller?)?)
    }

    pub fn is_listed_client(&self, id: &str) -> bool {
        self.indexes.listed_clients.contains(id)
    }

    pub fn is_our_subscriber(&self, supi: &Supi) -> bool {
        self.file.core.plmns.iter().any(|plmn| plmn.is_home_of(supi))
    }

    fn subscriber_at(&self, index: Option<&usize>) -> Option<&file::Subscriber> {
        self.file.subscriber.get(*index?)
    }

    pub fn subscriber(&self, supi: &Supi) -> Option<&file::Subscriber> {
        self.subscriber_at(self.indexes.supis.get(supi))
    }

    pub fn subscriber_by_gpsi(&self, gpsi: &Gpsi) -> Option<&file::Subscriber> {
        self.subscriber_at(self.indexes.gpsis.get(gpsi))
    }

    pub fn subscriber_by_app_layer_id(&self, id: &ApplicationLayerId) -> Option<&file::Subscriber> {
        self.subscriber_at(self.indexes.app_layer_ids.get(id))
    }

    pub fn peers(&self) -> impl Iterator<Item = &file::Peer> {
        self.file.peer.iter()
    }

    pub fn peer_in(&self, plmn: &PlmnId) -> Option<&file::Peer> {
        self.peers().find(|peer| peer.plmn.is(plmn))
    }

    /// The GMLC whose subscriber this is, unless it is ours.
    pub fn home_gmlc_of(&self, supi: &Supi) -> Option<&file::Peer> {
        self.peers().find(|peer| peer.plmn.is_home_of(supi) && !self.is_our_subscriber(supi))
    }
}

impl file::Peer {
    pub fn is_caller(&self, caller: Option<&str>) -> bool {
        self.instance_ids.iter().any(|id| caller.is_some_and(|caller| id.as_str().eq_ignore_ascii_case(caller)))
    }
}
