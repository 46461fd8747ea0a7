//! The settings of a discovery.

use std::net::SocketAddr;

use ngmlc_api::nrf::SearchNfInstancesParameters;
use ngmlc_api::plumbing::API_NAME;
use ngmlc_api::types::{NfType, SupportedFeatures};

use crate::nrf::client::{NrfEndpoint, endpoint_settings};

/// Service-Map, feature 6: we read `nfServiceList`.
const OUR_FEATURES: &str = "20";

/// How a client finds GMLCs through an NRF. An apiRoot converts into one with the defaults.
///
/// If the NRF demands tokens for discovery, they are fetched from it. So are those that a GMLC demands, unless the client
/// has a source of its own.
#[derive(Clone, Debug)]
#[must_use]
pub struct Discovery {
    pub(super) endpoint: NrfEndpoint,
    pub(super) query: SearchNfInstancesParameters,
    pub(super) locality: Option<String>,
    pub(super) status: Option<(SocketAddr, Option<String>)>,
}

endpoint_settings!(Discovery);

impl Discovery {
    /// With the NRF at this apiRoot.
    pub fn new(api_root: impl Into<String>) -> Self {
        let mut query = SearchNfInstancesParameters::new(NfType::Gmlc, NfType::Nef).service_names([API_NAME]);
        query.requester_features = SupportedFeatures::new(OUR_FEATURES).ok();
        Self { endpoint: NrfEndpoint::new(api_root.into()), query, locality: None, status: None }
    }

    /// Adds an NRF to ask when those before it fail, or know of no GMLC.
    pub fn fallback(mut self, api_root: impl Into<String>) -> Self {
        self.endpoint.api_roots.push(api_root.into());
        self
    }

    /// Uses the GMLCs of this locality while any of them can be reached. The NRF is not told, since free5GC's would then
    /// hide the others.
    pub fn prefer_locality(self, locality: impl Into<String>) -> Self {
        Self { locality: Some(locality.into()), ..self }
    }

    /// Narrows the search: to an instance, a set, a GMLC number or PLMNs. The requester is the client's to set.
    pub fn query(self, change: impl FnOnce(SearchNfInstancesParameters) -> SearchNfInstancesParameters) -> Self {
        Self { query: change(self.query), ..self }
    }

    /// Subscribes to the status of GMLCs, so that a change shows before the last result has run out. The NRF is to notify
    /// `advertised`, or else the address that this listens on. An `https://` root listens with the TLS settings.
    pub fn subscribe(self, listen: impl Into<SocketAddr>, advertised: Option<&str>) -> Self {
        Self { status: Some((listen.into(), advertised.map(str::to_owned))), ..self }
    }
}
