//! NF discovery: reads a search's query, and builds its result (TS 29.510 clause 6.2.3.2.3.1).

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use ngmlc_api::nrf::{NfProfile, NfService, NfServiceStatus, NfStatus};
use ngmlc_api::types::{NfInstanceId, ProblemDetails, SupportedFeatures};
use ngmlc_server::{Cause, Problem};
use serde_json::{Value, json};

use super::access::Requester;
use super::profile::{has_id, is_in_set};
use super::view::{Viewer, has_feature};

const MAX_SEARCH_RESULTS: usize = 48;
/// How long a result may be cached. It is short, so that a test sees a change soon.
pub(super) const VALIDITY_SECONDS: u32 = 5;
/// The numbers of two features of Nnrf_NFDiscovery (clause 6.2.9).
const SERVICE_MAP: usize = 6;
const CANARY_RELEASE: usize = 40;

/// The query parameters that have not been read yet.
struct Parameters(BTreeMap<String, String>);

fn bad_parameter(cause: &str, name: &str, reason: &str) -> Problem {
    Problem::from(ProblemDetails::new().status(400).cause(cause)).invalid_param(format!("query: {name}"), reason)
}

impl Parameters {
    fn required(&mut self, name: &str) -> Result<String, Problem> {
        match self.0.remove(name) {
            None => Err(bad_parameter("MANDATORY_QUERY_PARAM_MISSING", name, "is required")),
            Some(value) if value.is_empty() => Err(bad_parameter("MANDATORY_QUERY_PARAM_INCORRECT", name, "is empty")),
            Some(value) => Ok(value),
        }
    }

    fn optional<T>(&mut self, name: &str, parse: impl FnOnce(&str) -> Option<T>) -> Result<Option<T>, Problem> {
        let incorrect = || bad_parameter("OPTIONAL_QUERY_PARAM_INCORRECT", name, "has an invalid value");
        self.0.remove(name).map(|value| parse(&value).ok_or_else(incorrect)).transpose()
    }

    fn instance_id(&mut self, name: &str) -> Result<Option<String>, Problem> {
        self.optional(name, |id| NfInstanceId::new(id).is_ok().then(|| id.to_owned()))
    }

    fn json_list(&mut self, name: &str) -> Result<Vec<Value>, Problem> {
        Ok(self.optional(name, |list| serde_json::from_str::<Vec<Value>>(list).ok())?.unwrap_or_default())
    }
}

pub(super) struct Search {
    viewer: Viewer,
    nf_type: String,
    service_names: Option<String>,
    instance_id: Option<String>,
    set_id: Option<String>,
    client_type: Option<String>,
    limit: usize,
    /// The names of the parameters that we do not support.
    ignored: Vec<String>,
}

impl Search {
    pub fn parse(query: &str) -> Result<Self, Problem> {
        let mut query = Parameters(url::form_urlencoded::parse(query.as_bytes()).into_owned().collect());
        let nf_type = query.required("target-nf-type")?;
        let requester = Requester {
            nf_type: Some(query.required("requester-nf-type")?),
            instance_id: query.instance_id("requester-nf-instance-id")?,
            fqdn: query.0.remove("requester-nf-instance-fqdn"),
            plmns: query.json_list("requester-plmn-list")?,
            snpns: query.json_list("requester-snpn-list")?,
            slices: query.json_list("requester-snssais")?,
            may_omit_details: false,
        };
        // This is the one parameter that an NRF must refuse, rather than ignore, if it does not support it.
        if query.0.contains_key("complex-query") {
            return Err(bad_parameter(Cause::InvalidQueryParam.as_str(), "complex-query", "is not supported"));
        }
        let features = query.optional("requester-features", |features| SupportedFeatures::new(features).ok())?;
        let supports = |number| features.as_ref().is_some_and(|it| has_feature(it.as_str(), number));
        let limit = query.optional("limit", |limit| limit.parse::<NonZeroUsize>().ok())?;
        Ok(Self {
            viewer: Viewer {
                requester,
                has_service_map: supports(SERVICE_MAP),
                has_canary_release: supports(CANARY_RELEASE),
            },
            nf_type,
            service_names: query.0.remove("service-names"),
            instance_id: query.instance_id("target-nf-instance-id")?,
            set_id: query.0.remove("target-nf-set-id"),
            // The OpenAPI file encodes it as a JSON string. The bare name is just as clear, so it is accepted too.
            client_type: query.0.remove("client-type").map(|name| name.trim_matches('"').to_owned()),
            limit: limit.map_or(MAX_SEARCH_RESULTS, |limit| limit.get().min(MAX_SEARCH_RESULTS)),
            ignored: query.0.into_keys().collect(),
        })
    }

    /// Builds the `SearchResult`.
    pub fn run<'p>(&self, profiles: impl Iterator<Item = &'p NfProfile>) -> Value {
        let mut found: Vec<_> = profiles
            .filter(|profile| self.matches(profile))
            .filter_map(|profile| Some((profile, self.matching_services(profile)?)))
            .collect();
        // General GMLCs are returned only if none is dedicated to the client type.
        if found.iter().any(|(profile, _)| self.is_dedicated(profile) == Some(true)) {
            found.retain(|(profile, _)| self.is_dedicated(profile) == Some(true));
        }
        let mut result = json!({ "validityPeriod": VALIDITY_SECONDS });
        if found.len() > self.limit {
            result["numNfInstComplete"] = found.len().into();
            found.sort_by_key(|(profile, _)| profile.priority.map_or(0, u32::from));
            found.truncate(self.limit);
        }
        result["nfInstances"] = found.iter().map(|(profile, services)| self.view(profile, services)).collect();
        if !self.ignored.is_empty() {
            result["ignoredQueryParams"] = json!(self.ignored);
        }
        result
    }

    fn matches(&self, profile: &NfProfile) -> bool {
        let is_discoverable = profile.nf_status == NfStatus::Registered
            || (profile.nf_status == NfStatus::CanaryRelease && self.viewer.has_canary_release);
        is_discoverable
            && profile.nf_type.as_str() == self.nf_type
            && self.instance_id.as_ref().is_none_or(|id| has_id(profile, id))
            && self.set_id.as_ref().is_none_or(|set| is_in_set(profile, set))
            && self.is_dedicated(profile) != Some(false)
    }

    /// Whether a GMLC with `servingClientTypes` serves the client type that was asked for (clause 6.1.6.2.47). It never
    /// does if none was. `None` stands for any other NF.
    fn is_dedicated(&self, profile: &NfProfile) -> Option<bool> {
        let served = profile.gmlc_info.as_ref()?.serving_client_types.as_ref()?;
        Some(served.iter().any(|it| Some(it.as_str()) == self.client_type.as_deref()))
    }

    /// The services to return, or `None` if the NF is left out. An NF that offers no service is found by any search
    /// that names none.
    fn matching_services<'p>(&self, profile: &'p NfProfile) -> Option<Vec<&'p NfService>> {
        let mut services = self.viewer.requester.accessible_services(profile)?;
        if services.is_empty() && self.service_names.is_none() {
            return Some(services);
        }
        services.retain(|service| {
            let is_discoverable = service.nf_service_status == NfServiceStatus::Registered
                || (service.nf_service_status == NfServiceStatus::CanaryRelease && self.viewer.has_canary_release);
            let name = service.service_name.as_str();
            is_discoverable && self.service_names.as_ref().is_none_or(|names| names.split(',').any(|it| it == name))
        });
        (!services.is_empty()).then_some(services)
    }

    fn view(&self, profile: &NfProfile, services: &[&NfService]) -> Value {
        let mut view = self.viewer.view(profile, services);
        // The timer is between the NF and the NRF. A discovered profile has no such attribute.
        if let Some(attributes) = view.as_object_mut() {
            attributes.remove("heartBeatTimer");
        }
        view
    }
}
