//! The GMLCs that a client can call: configured ones, those that an NRF lists, or whichever an SCP finds.

use std::sync::Arc;

use http::{HeaderMap, HeaderName, HeaderValue};
use ngmlc_api::plumbing::{self, API_NAME, Operation, OperationInfo, OperationVisitor};
use ngmlc_api::types::SupportedFeatures;
#[cfg(feature = "nrf")]
use ngmlc_sbi::plumbing::DiscoveryCache;
use ngmlc_sbi::plumbing::{ApiRoot, Identity, Preference, Requirements, Target, Targets};

#[derive(Default)]
pub(crate) struct Gmlcs {
    /// The configured GMLCs.
    pub roots: Vec<ApiRoot>,
    /// The SCP that does delegated discovery. It is tried before the configured GMLCs.
    pub delegate: Option<ApiRoot>,
    #[cfg(feature = "nrf")]
    pub discovery_cache: Option<DiscoveryCache>,
    /// Remembers which GMLC responded last, so that it is tried first.
    pub preference: Preference,
    /// By operation path: the targets at the SCP and at the configured GMLCs. They are built once, and not for each
    /// call.
    targets: Vec<(&'static str, Targets)>,
}

impl OperationVisitor for Gmlcs {
    fn visit<O: Operation>(&mut self) {
        let delegate = self.delegate.iter().map(|scp| Target::delegate(scp, O::INFO.path));
        let fixed = self.roots.iter().map(|root| Target::operation(root, O::INFO.path));
        self.targets.push((O::INFO.path, delegate.chain(fixed).map(Arc::new).collect()));
    }
}

impl Gmlcs {
    pub fn new(roots: Vec<ApiRoot>, delegate: Option<ApiRoot>) -> Self {
        let mut gmlcs = Self { roots, delegate, ..Self::default() };
        plumbing::visit_operations(&mut gmlcs);
        gmlcs
    }

    /// Whether a GMLC can be reached by its instance id alone, through the NRF or the SCP.
    pub fn can_find_instances(&self) -> bool {
        #[cfg(feature = "nrf")]
        if self.discovery_cache.is_some() {
            return true;
        }
        self.delegate.is_some()
    }

    pub fn configured(&self, path: &str) -> &Targets {
        &self.targets.iter().find(|(known, _)| *known == path).expect("every operation was visited").1
    }
}

/// The headers with which an SCP finds a GMLC for a request, and obtains a token if ours is missing or lacks a scope
/// (TS 29.500 clauses 6.10.3 and 6.10.11).
pub(crate) struct Delegation<'a> {
    pub identity: &'a Identity,
    pub operation: OperationInfo,
    pub requirements: &'a Requirements,
    /// The only NF instance that the SCP may choose.
    pub instance: Option<&'a str>,
}

impl Delegation<'_> {
    /// Adds the headers. One that the caller has set already is left as it is.
    pub fn write(&self, headers: &mut HeaderMap) {
        let Requirements { client_type, features, .. } = self.requirements;
        let features = (!features.is_empty()).then(|| SupportedFeatures::from(*features).to_string());
        let scopes = [API_NAME].into_iter().chain(self.operation.scope).collect::<Vec<_>>().join(" ");
        let all = [
            ("3gpp-sbi-discovery-target-nf-instance-id", self.instance.map(str::to_owned)),
            ("3gpp-sbi-discovery-required-features", features),
            // The parameter is declared as JSON, so it keeps its quotes.
            ("3gpp-sbi-discovery-client-type", client_type.as_ref().map(|it| serde_json::json!(it).to_string())),
            ("3gpp-sbi-access-scope", Some(scopes)),
        ];
        write_search_headers(self.identity, headers);
        add_missing(headers, all);
    }
}

/// Adds the least that an SCP needs to search the NRF for a GMLC (TS 29.500 clause 6.10.3.2).
pub(crate) fn write_search_headers(identity: &Identity, headers: &mut HeaderMap) {
    let all = [
        ("3gpp-sbi-discovery-target-nf-type", Some("GMLC".to_owned())),
        ("3gpp-sbi-discovery-service-names", Some(API_NAME.to_owned())),
        ("3gpp-sbi-discovery-requester-nf-type", Some(identity.nf_type.clone())),
        ("3gpp-sbi-discovery-requester-nf-instance-id", Some(identity.instance_id.to_string())),
    ];
    add_missing(headers, all);
}

fn add_missing(headers: &mut HeaderMap, all: [(&'static str, Option<String>); 4]) {
    for (name, value) in all {
        if let Some(value) = value.and_then(|text| HeaderValue::try_from(text).ok()) {
            headers.entry(HeaderName::from_static(name)).or_insert(value);
        }
    }
}
