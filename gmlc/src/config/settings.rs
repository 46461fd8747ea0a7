//! The validated configuration, and the look-ups in it.

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Arc;

use ngmlc_server::Tls;
use ngmlc_server::types::*;

use super::file::{self, File, Method};
use crate::cells::CellTable;

/// The file's content, with all the files that it names.
#[derive(Clone, Default)]
pub struct Settings {
    pub file: File,
    pub cells: Arc<CellTable>,
    pub tls: Tls,
    /// In PEM.
    pub token_keys: Vec<Vec<u8>>,
    pub(super) indexes: Indexes,
}

/// The place in the file of the client or the subscriber that has each id. Instance ids are in lower case.
#[derive(Clone, Default)]
pub(super) struct Indexes {
    pub clients: HashMap<String, usize>,
    pub supis: HashMap<Supi, usize>,
    pub gpsis: HashMap<Gpsi, usize>,
    pub app_layer_ids: HashMap<ApplicationLayerId, usize>,
}

impl Settings {
    pub fn locates_by_cell(&self) -> bool {
        *self.file.positioning.method.get_ref() == Method::Cell
    }

    pub fn is_in_core(&self, address: IpAddr) -> bool {
        self.file.server.core_networks.iter().any(|network| network.allows(address))
    }

    /// `caller` is an instance id in lower case.
    pub fn client(&self, caller: Option<&str>) -> Option<&file::Client> {
        Some(self.file.client[*self.indexes.clients.get(caller?)?].get_ref())
    }

    fn subscriber_at(&self, index: Option<&usize>) -> Option<&file::Subscriber> {
        Some(self.file.subscriber[*index?].get_ref())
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
        self.file.peer.iter().map(|peer| peer.get_ref())
    }

    pub fn peer_in(&self, plmn: &PlmnId) -> Option<&file::Peer> {
        self.peers().find(|peer| peer.plmn.is(plmn))
    }

    /// The GMLC whose subscriber this is, unless it is ours.
    pub fn home_gmlc_of(&self, supi: &Supi) -> Option<&file::Peer> {
        let is_ours = self.file.core.plmns.iter().any(|plmn| plmn.is_home_of(supi));
        self.peers().find(|peer| !is_ours && peer.plmn.is_home_of(supi))
    }
}

impl file::Peer {
    pub fn is_caller(&self, caller: Option<&str>) -> bool {
        self.instance_ids.iter().any(|id| caller.is_some_and(|caller| id.as_str().eq_ignore_ascii_case(caller)))
    }
}
