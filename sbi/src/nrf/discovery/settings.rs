//! The settings of a discovery.

use std::net::SocketAddr;

use ngmlc_api::nrf::SearchNfInstancesParameters;
use ngmlc_api::plumbing::API_NAME;
use ngmlc_api::types::{NfType, SupportedFeatures};

use crate::nrf::client::{NrfEndpoint, endpoint_settings};

/// Our `requester-features`: Service-Map (feature 6), which says that we read `nfServiceList`, and Canary-Release
/// (feature 40), which says that we judge `selectionConditions`.
const OUR_FEATURES: &str = "8000000020";

/// The settings with which a client finds GMLCs through an NRF. Pass it to `Client::discover`, which also accepts a
/// plain apiRoot for the defaults.
///
/// If the NRF requires tokens for discovery, they are fetched from it. So are the tokens that a GMLC requires, unless
/// the client has a token source of its own.
///
/// ```
/// use ngmlc_api::types::NfSetId;
/// use ngmlc_sbi::Discovery;
///
/// let gmlc_set: NfSetId = "set1.gmlcset.5gc.mnc001.mcc001".parse()?;
/// let discovery = Discovery::new("https://nrf-1.example.org")
///     .fallback("https://nrf-2.example.org")
///     .prefer_locality("east")
///     .query(|query| query.target_nf_set_id(gmlc_set));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Discovery {
    pub(super) endpoint: NrfEndpoint,
    pub(super) query: SearchNfInstancesParameters,
    pub(super) locality: Option<String>,
    /// The address to listen on for status notifications, and the apiRoot to advertise for it.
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

    /// Prefers the GMLCs of this locality, as long as any of them can be reached. The preference is not sent to the
    /// NRF, because free5GC's would then leave the other GMLCs out.
    pub fn prefer_locality(self, locality: impl Into<String>) -> Self {
        Self { locality: Some(locality.into()), ..self }
    }

    /// Narrows the search to an instance, a set, a GMLC number or PLMNs. The client overwrites the requester's NF type
    /// and instance id with its own. It searches for each request's client type, unless the query names one.
    pub fn query(self, change: impl FnOnce(SearchNfInstancesParameters) -> SearchNfInstancesParameters) -> Self {
        Self { query: change(self.query), ..self }
    }

    /// Subscribes to the status of GMLCs, so that a change takes effect before the cached result expires.
    ///
    /// The client listens for notifications on `listen`. The NRF is asked to send them to the apiRoot `advertised`, or
    /// else to that address. If `advertised` starts with `https://`, the listener uses the TLS settings.
    pub fn subscribe(self, listen: impl Into<SocketAddr>, advertised: Option<&str>) -> Self {
        Self { status: Some((listen.into(), advertised.map(str::to_owned))), ..self }
    }
}
