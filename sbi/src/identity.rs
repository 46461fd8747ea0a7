//! The identity of our own network function.

use http::HeaderValue;
use ngmlc_api::types::{NfInstanceId, NfServiceSetId, NfSetId, NfType, PlmnId, PlmnIdNid, Snssai};

use crate::{SetupError, Tls};

/// Who a network function is: its type, its instance id, its sets and networks, and its TLS settings.
///
/// Make one for your NF, and pass it to `identity` on the builder of each of its parts: the client and the receiver of a
/// NEF, or the server and the notifier of a GMLC. Peers, tokens and the NRF then all see the same instance.
///
/// ```
/// use ngmlc_api::types::NfType;
/// use ngmlc_sbi::{NfIdentity, Tls};
///
/// // Keep the instance id in your configuration, so that it is the same after a restart.
/// let nef = NfIdentity::new(NfType::Nef, "6f1c2a9e-3b4d-4e5f-8a6b-7c8d9e0f1a2b".parse()?)
///     .nf_set("set1.nefset.5gc.mnc001.mcc001".parse()?)
///     .tls(Tls::builder().build()?);
/// assert!(nef.instance_id().as_str().starts_with("6f1c"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct NfIdentity {
    identity: Identity,
    tls: Option<Tls>,
}

impl NfIdentity {
    /// An NF of this type, with this instance id. Until it has [`tls`](Self::tls), each part keeps its own TLS settings.
    pub fn new(nf_type: NfType, instance_id: NfInstanceId) -> Self {
        let identity =
            Identity { nf_type: nf_type.to_string(), instance_id, is_random: false, membership: Membership::default() };
        Self { identity, tls: None }
    }

    /// The TLS settings of every part. If they have a certificate, a server and a receiver listen with TLS.
    pub fn tls(self, tls: Tls) -> Self {
        Self { tls: Some(tls), ..self }
    }

    /// Adds an NF set that this NF belongs to. It goes into the NF's profile, and a server checks tokens against it.
    pub fn nf_set(mut self, id: NfSetId) -> Self {
        self.identity.membership.nf_sets.push(id);
        self
    }

    /// As [`nf_set`](Self::nf_set), for a PLMN.
    pub fn plmn(mut self, id: PlmnId) -> Self {
        self.identity.membership.plmns.push(id);
        self
    }

    /// The instance id.
    pub fn instance_id(&self) -> &NfInstanceId {
        &self.identity.instance_id
    }

    /// Gives one part of the NF this identity, and returns the TLS settings, if it has any. The part keeps the sets and networks that it
    /// has been given already.
    #[doc(hidden)]
    pub fn apply_to(&self, part: &mut Identity) -> Option<Tls> {
        part.adopt(&self.identity);
        self.tls.clone()
    }
}

/// What one part of a network function, such as its server, knows of who it is.
#[derive(Clone, Debug)]
pub struct Identity {
    /// Such as `NEF`.
    pub nf_type: String,
    /// Set it with [`set_instance_id`](Self::set_instance_id).
    pub instance_id: NfInstanceId,
    /// Whether the instance id is still the random one that the part began with.
    pub is_random: bool,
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
        Self { nf_type: nf_type.to_owned(), instance_id, is_random: true, membership: Membership::default() }
    }

    /// Replaces the instance id with one that the user has chosen.
    pub fn set_instance_id(&mut self, id: NfInstanceId) {
        self.instance_id = id;
        self.is_random = false;
    }

    /// Takes the type and the instance id of another part of the same NF, and adds its sets and PLMNs to our own.
    pub fn adopt(&mut self, other: &Self) {
        fn add<T: Clone + PartialEq>(to: &mut Vec<T>, items: &[T]) {
            for item in items {
                if !to.contains(item) {
                    to.push(item.clone());
                }
            }
        }
        self.nf_type = other.nf_type.clone();
        self.set_instance_id(other.instance_id.clone());
        add(&mut self.membership.nf_sets, &other.membership.nf_sets);
        add(&mut self.membership.plmns, &other.membership.plmns);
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
