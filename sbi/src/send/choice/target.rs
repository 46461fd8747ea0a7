//! Somewhere that a request can go, and what is known of it beforehand.

use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, LazyLock, OnceLock};
use std::time::SystemTime;

use http::Uri;
use ngmlc_api::plumbing::BASE_PATH;
use url::{Position, Url};

use crate::headers::{Binding, ControlScope};
use crate::uri::ApiRoot;

/// The targets of one operation.
pub type Targets = Arc<[Arc<Target>]>;

/// What a target is to us.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A GMLC or an NRF.
    Producer,
    /// A callback URI. Whoever chose it is believed only about its origin.
    Receiver,
    /// An SCP, which is to find the producer.
    Delegate,
}

/// The ids that statements of load and bindings go by. What is absent is not known.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct NfIds {
    pub instance: Option<Arc<str>>,
    pub service_instance: Option<String>,
    pub sets: Vec<String>,
    pub service_sets: Vec<String>,
}

/// What the NRF says of how much a target is to get.
#[derive(Clone, Copy, Debug)]
pub struct SelectionWeight {
    /// Only the lowest that can be reached gets requests.
    pub rank: u32,
    /// Its share among those of its rank.
    pub capacity: f64,
    /// In percent.
    pub load: u8,
    /// When that was measured.
    pub load_time: Option<SystemTime>,
}

/// One operation's URL at one peer.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Target {
    pub url: Url,
    /// The same as `h2` takes it, once it has been needed.
    uri: OnceLock<Option<Uri>>,
    /// The producer's, if that is known.
    pub root: Option<ApiRoot>,
    pub role: Role,
    pub ids: NfIds,
    /// With none, targets are tried in their order.
    pub selection_weight: Option<SelectionWeight>,
    /// Whether its profile says that it demands tokens.
    pub wants_token: bool,
    /// What its peer is remembered by: a hash of its apiRoot or its origin.
    pub(super) key: u64,
    /// Its load, and above that the edition of the statements that it was worked out from.
    pub(super) cached_load: AtomicU64,
}

/// Keys are hashes, so that what is remembered is small and holds no secret path.
pub(super) fn key_of(text: &str) -> u64 {
    static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::new);
    HASHER.hash_one(text.trim_end_matches('/'))
}

impl Target {
    /// A URL below a producer's apiRoot.
    pub fn new(root: &ApiRoot, url: Url) -> Self {
        Self { root: Some(root.clone()), key: key_of(root.url().as_str()), ..Self::at(url) }
    }

    /// An operation of Ngmlc_Location, by its path, at a GMLC.
    pub fn operation(root: &ApiRoot, path: &str) -> Self {
        Self::new(root, root.join(&format!("{BASE_PATH}{path}")))
    }

    /// An SCP that is to find a GMLC for that operation.
    pub fn delegate(scp: &ApiRoot, path: &str) -> Self {
        Self { root: None, role: Role::Delegate, ..Self::operation(scp, path) }
    }

    /// A callback URI.
    pub fn callback(url: Url) -> Self {
        Self { role: Role::Receiver, ..Self::at(url) }
    }

    /// With these ids.
    #[must_use]
    pub fn with_ids(self, ids: NfIds) -> Self {
        Self { ids, ..self }
    }

    /// Any URL, whose peer is its origin.
    pub(in crate::send) fn at(url: Url) -> Self {
        Self {
            key: key_of(&url[..Position::BeforePath]),
            url,
            uri: OnceLock::new(),
            root: None,
            role: Role::Producer,
            ids: NfIds::default(),
            selection_weight: None,
            wants_token: false,
            cached_load: AtomicU64::new(0),
        }
    }

    /// `None` for the rare URL that is no valid URI in HTTP.
    pub(in crate::send) fn uri(&self) -> Option<Uri> {
        self.uri.get_or_init(|| self.url.as_str().parse().ok()).clone()
    }

    /// Whether it lies in a scope. `None` if too little is known of it to tell.
    pub(super) fn is_in(&self, scope: &ControlScope) -> Option<bool> {
        let ControlScope::CallbackUris(uris) = scope else { return self.ids.are_in(scope) };
        let covers = |uri: &Url| {
            let rest = self.url.path().strip_prefix(uri.path().trim_end_matches('/'));
            uri.origin() == self.url.origin() && rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        Some(uris.iter().any(covers))
    }
}

impl NfIds {
    /// Those that a binding gives.
    pub fn of(binding: &Binding) -> Self {
        let text = |name| binding.get(name).map(str::to_owned);
        Self {
            instance: binding.get("nfinst").map(Arc::from),
            service_instance: text("nfservinst"),
            sets: text("nfset").into_iter().collect(),
            service_sets: text("nfserviceset").into_iter().collect(),
        }
    }

    fn are_in(&self, scope: &ControlScope) -> Option<bool> {
        let is_instance = |id: &str| Some(self.instance.as_ref()?.eq_ignore_ascii_case(id));
        let has = |ours: &[String], id| (!ours.is_empty()).then(|| ours.iter().any(|it| it.eq_ignore_ascii_case(id)));
        match scope {
            ControlScope::Instance(id) => is_instance(id),
            ControlScope::Set(id) => has(&self.sets, id),
            ControlScope::ServiceSet(id) => has(&self.service_sets, id),
            // A service's id is unique only within its instance.
            ControlScope::ServiceInstance { service, instance } => {
                let is_service = self.service_instance.as_ref().map(|ours| ours.eq_ignore_ascii_case(service));
                match (is_service, instance.as_deref().and_then(is_instance)) {
                    (Some(false), _) | (_, Some(false)) => Some(false),
                    (is_service, is_instance) => is_service.and(is_instance),
                }
            }
            ControlScope::CallbackUris(_) | ControlScope::Scp(_) | ControlScope::Sepp(_) => None,
        }
    }

    /// How soon it stands in for a session's holder, the lowest first. `None` if the binding does not let it (TS 29.500
    /// clause 6.12.1).
    pub fn rank_under(&self, binding: &Binding) -> Option<u32> {
        let is = |parameter, scope: fn(String) -> ControlScope| {
            binding.get(parameter).is_some_and(|id| self.are_in(&scope(id.to_owned())) == Some(true))
        };
        let instance = is("nfinst", ControlScope::Instance);
        let set = is("nfset", ControlScope::Set);
        let service_set = is("nfserviceset", ControlScope::ServiceSet);
        let bound = match binding.get("bl")?.to_ascii_lowercase().as_str() {
            "nf-instance" => instance,
            "nf-set" => set,
            "nfservice-set" => service_set,
            _ => (instance || service_set) && self.service_instance.as_deref() == binding.get("nfservinst"),
        };
        let backup = is("backupnf", ControlScope::Instance);
        let best_first = [bound, backup, service_set, instance, set];
        best_first.into_iter().position(|matches| matches).map(|rank| rank as u32)
    }
}
