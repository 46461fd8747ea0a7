//! The identity of our own network function.

use http::HeaderValue;
use ngmlc_api::types::{NfInstanceId, NfServiceSetId, NfSetId, PlmnId, PlmnIdNid, Snssai};

use crate::SetupError;

/// A network function's type and instance.
#[derive(Clone, Debug)]
pub struct Identity {
    /// Such as `NEF`.
    pub nf_type: String,
    /// Random, unless it was set.
    pub instance_id: NfInstanceId,
    /// The sets, networks and slices that it belongs to.
    pub membership: Membership,
}

/// The sets, networks and slices that a network function belongs to. An empty list means that it is not known.
#[allow(missing_docs)]
#[derive(Clone, Debug, Default)]
pub struct Membership {
    pub nf_sets: Vec<NfSetId>,
    pub nf_service_sets: Vec<NfServiceSetId>,
    pub plmns: Vec<PlmnId>,
    pub snpns: Vec<PlmnIdNid>,
    pub slices: Vec<Snssai>,
    pub slice_instances: Vec<String>,
}

impl Identity {
    /// Creates an identity with a random instance id.
    pub fn new(nf_type: &str) -> Self {
        let instance_id = uuid::Uuid::new_v4().to_string().parse().expect("a UUID is what the type takes");
        Self { nf_type: nf_type.to_owned(), instance_id, membership: Membership::default() }
    }

    /// The value of `User-Agent` and of `Server` (TS 29.500 clause 5.2.2).
    pub(crate) fn header_value(&self) -> Result<HeaderValue, SetupError> {
        let is_valid =
            !self.nf_type.is_empty() && self.nf_type.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if is_valid && let Ok(value) = HeaderValue::try_from(format!("{}-{}", self.nf_type, self.instance_id)) {
            return Ok(value);
        }
        Err(SetupError::new("the NF type must be letters, digits and underscores, such as NEF"))
    }
}
