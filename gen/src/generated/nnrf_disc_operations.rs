// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The operations and notifications of Nnrf_NFDiscovery.

use crate::wire;

/// The API's name: the first segment of its paths, and its OAuth2 scope.
pub const API_NAME: &str = "nnrf-disc";
/// The second segment of its paths.
pub const API_MAJOR_VERSION: &str = "v1";
/// The part of each path between the apiRoot and the operation.
pub const BASE_PATH: &str = "/nnrf-disc/v1";
/// The version of the OpenAPI document that the types were generated from.
pub const API_VERSION: &str = "1.3.4";

/// `GET /nnrf-disc/v1/nf-instances`.
#[derive(Clone, Copy, Debug)]
pub struct SearchNfInstances;

impl wire::Endpoint for SearchNfInstances {
    type Parameters = super::SearchNfInstancesParameters;
    type Request = ();
    type Response = super::SearchResult;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "search_nf_instances",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/nf-instances",
        parameters: &[
            ("target-nf-type", wire::Placement::QueryRepeated),
            ("requester-nf-type", wire::Placement::QueryRepeated),
            ("requester-nf-instance-id", wire::Placement::QueryRepeated),
            ("service-names", wire::Placement::Query),
            ("target-plmn-list", wire::Placement::QueryJson),
            ("requester-plmn-list", wire::Placement::QueryJson),
            ("target-nf-instance-id", wire::Placement::QueryRepeated),
            ("guami", wire::Placement::QueryJson),
            ("supi", wire::Placement::QueryRepeated),
            ("gpsi", wire::Placement::QueryRepeated),
            ("external-group-identity", wire::Placement::QueryRepeated),
            ("internal-group-identity", wire::Placement::QueryRepeated),
            ("preferred-locality", wire::Placement::QueryRepeated),
            ("limit", wire::Placement::QueryRepeated),
            ("required-features", wire::Placement::Query),
            ("max-payload-size", wire::Placement::QueryRepeated),
            ("client-type", wire::Placement::QueryJson),
            ("If-None-Match", wire::Placement::Header),
            ("target-nf-set-id", wire::Placement::QueryRepeated),
            ("notification-type", wire::Placement::QueryRepeated),
            ("requester-features", wire::Placement::QueryRepeated),
            ("gmlc-number", wire::Placement::QueryRepeated),
        ],
        media_type: None,
        successes: &[(200, true)],
        scope: None,
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<SearchResult>(body, bounds)
    }
}
