//! A URL that a request can go to, and what the settings or the NRF say about its peer.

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

/// The kind of peer behind a target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A GMLC or an NRF.
    Producer,
    /// The receiver of notifications at a callback URI. Any caller can choose that URI, so what the receiver reports is
    /// applied only to its own origin.
    Receiver,
    /// An SCP that discovers the producer for us (delegated discovery).
    Delegate,
}

/// A peer's ids, which the scopes of load and overload headers and of bindings are matched against. `None` or an empty
/// list means unknown.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct NfIds {
    pub instance: Option<Arc<str>>,
    pub service_instance: Option<String>,
    pub sets: Vec<String>,
    pub service_sets: Vec<String>,
    /// The service of a consumer that its notifications are bound to.
    pub service_name: Option<String>,
}

/// What decides a discovered target's share of the requests.
#[derive(Clone, Copy, Debug)]
pub struct SelectionWeight {
    /// Requests go to the targets of the lowest rank that can take them.
    pub rank: u32,
    /// Its share among those of its rank.
    pub capacity: f64,
    /// The load in percent, as the NRF has it.
    pub load: u8,
    /// When `load` was measured, if the NRF says.
    pub load_time: Option<SystemTime>,
}

/// One operation's URL at one peer.
#[derive(Debug)]
#[allow(missing_docs)]
pub struct Target {
    pub url: Url,
    /// `url` in the form that `h2` needs, parsed at first use.
    uri: OnceLock<Option<Uri>>,
    /// The producer's apiRoot, if it is known. For a receiver, the start of the callback URI up to the end of its
    /// prefix, if it has stated one.
    pub root: Option<ApiRoot>,
    pub role: Role,
    pub ids: NfIds,
    /// `None` for fixed targets, which are tried in their order.
    pub selection_weight: Option<SelectionWeight>,
    /// Whether the peer's NF profile says that it requires access tokens.
    pub requires_token: bool,
    /// The operation's own OAuth2 scope, if the peer's NF profile lists it for us. A token for this target then has it.
    pub operation_scope: Option<&'static str>,
    /// Whether we know of the peer only from a redirect or from its own notification, and not from the settings or the NRF.
    pub(super) is_unverified: bool,
    /// The key of the peer's record: a hash of its apiRoot, or of its origin if it has none.
    pub(super) key: u64,
    /// The target's load in the low 8 bits. The bits above hold the version of the load table that it was computed
    /// from.
    pub(super) cached_load: AtomicU64,
}

/// The key for an apiRoot, an origin or a URI. It is a hash, so that records are small and hold no secret from a
/// callback's path.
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

    /// The same callback URI with its `callback-uri-prefix`. A prefix that is not whole segments at the start of the
    /// path is ignored.
    #[must_use]
    pub fn with_prefix(self, prefix: &str) -> Self {
        let prefix = prefix.trim_end_matches('/');
        let is_prefix = prefix.starts_with('/') && is_below(self.url.path(), prefix);
        let root = is_prefix.then(|| format!("{}{prefix}", &self.url[..Position::BeforePath]).parse().ok()).flatten();
        Self { root, ..self }
    }

    /// The path of a callback URI, split after its prefix.
    pub fn split_at_prefix(&self) -> (&str, &str) {
        let prefix = self.root.as_ref().map_or("", |root| root.url().path().trim_end_matches('/'));
        self.url.path().split_at_checked(prefix.len()).unwrap_or(("", self.url.path()))
    }

    /// This callback at another instance, whose origin and prefix are `root` (TS 29.500 clause 6.5.3.2).
    #[must_use]
    pub fn at_root(&self, root: &ApiRoot) -> Self {
        Self::callback(root.join(self.split_at_prefix().1)).with_prefix(root.url().path())
    }

    /// The peer of the same kind at a URL that a redirect or an SCP has sent a request to. `root` is the start of that
    /// URL, up to the end of its apiRoot.
    pub(in crate::send) fn moved_to(&self, url: Url, root: &str) -> Self {
        match self.role {
            Role::Receiver => Self::callback(url),
            _ => {
                Self { key: key_of(root), is_unverified: true, operation_scope: self.operation_scope, ..Self::at(url) }
            }
        }
    }

    /// Whether both are at the same peer.
    pub(in crate::send) fn has_same_peer(&self, other: &Self) -> bool {
        self.key == other.key
    }

    /// Whether what this peer reports may slow only the requests to itself. That holds for the peers that others can
    /// make us call.
    pub(super) fn reports_only_for_itself(&self) -> bool {
        self.role == Role::Receiver || self.is_unverified
    }

    /// The same peer, as the sender of a notification. Its ids then come from its own binding and not from the NRF, so
    /// what it reports must slow only the requests to itself.
    #[must_use]
    pub fn unverified(self) -> Self {
        Self { is_unverified: true, ..self }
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
            requires_token: false,
            operation_scope: None,
            is_unverified: false,
            cached_load: AtomicU64::new(0),
        }
    }

    /// `None` for the rare URL that is no valid URI in HTTP.
    pub(in crate::send) fn uri(&self) -> Option<Uri> {
        self.uri.get_or_init(|| self.url.as_str().parse().ok()).clone()
    }

    /// Whether the target lies in `scope`. `None` if too few of its ids are known to tell.
    pub(super) fn is_in(&self, scope: &ControlScope) -> Option<bool> {
        let ControlScope::CallbackUris(uris) = scope else { return self.ids.are_in(scope) };
        Some(uris.iter().any(|uri| covers(uri, &self.url)))
    }
}

/// Whether `path` is `prefix`, or goes on from it with further segments.
fn is_below(path: &str, prefix: &str) -> bool {
    path.strip_prefix(prefix.trim_end_matches('/')).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// Whether the `Callback-Uri` of an overload header covers this URL.
pub(super) fn covers(scope: &Url, url: &Url) -> bool {
    scope.origin() == url.origin() && is_below(url.path(), scope.path())
}

/// The NF instance in the id of a service set, which has a label `nfi<instance>` (TS 23.003 clause 28.13).
fn instance_in(service_set: &str) -> Option<&str> {
    service_set.split('.').nth(2)?.strip_prefix("nfi")
}

impl NfIds {
    /// The ids that a binding names.
    pub fn of(binding: &Binding) -> Self {
        let text = |name| binding.get(name).map(str::to_owned);
        Self {
            instance: binding.get("nfinst").or_else(|| instance_in(binding.get("nfserviceset")?)).map(Arc::from),
            service_name: text("servname"),
            service_instance: text("nfservinst"),
            sets: text("nfset").into_iter().collect(),
            service_sets: text("nfserviceset").into_iter().collect(),
        }
    }

    /// Whether notifications whose binding has these ids can lie in a scope of this kind. A binding may leave out its NF
    /// instance or NF set, but it names any service instance or service set that it is to (TS 29.500 clause 5.2.3.2.5).
    pub(super) fn may_be_bound_to(&self, scope: &ControlScope) -> bool {
        match scope {
            ControlScope::ServiceInstance { .. } => self.service_instance.is_some(),
            ControlScope::ServiceSet(_) => !self.service_sets.is_empty(),
            _ => self.instance.is_some() || !self.sets.is_empty() || !self.service_sets.is_empty(),
        }
    }

    /// Completes a scope that the peer with these ids has reported. A service instance without `NF-Inst` belongs to the
    /// reporter's NF instance (TS 29.500 clause 5.2.3.2.9).
    pub(super) fn qualify(&self, scope: ControlScope) -> ControlScope {
        match scope {
            ControlScope::ServiceInstance { service, instance: None } => {
                let instance = self.instance.as_deref().map(str::to_ascii_lowercase);
                ControlScope::ServiceInstance { service, instance }
            }
            other => other,
        }
    }

    /// Whether `scope` is a service instance or a service set of this NF instance, even if not this one.
    pub(super) fn own_instance_has(&self, scope: &ControlScope) -> bool {
        let named = match scope {
            ControlScope::ServiceInstance { instance, .. } => instance.as_deref(),
            ControlScope::ServiceSet(id) => instance_in(id),
            _ => None,
        };
        named.zip(self.instance.as_deref()).is_some_and(|(named, own)| named.eq_ignore_ascii_case(own))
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
            ControlScope::Service { name, within } => match &self.service_name {
                Some(ours) if ours.eq_ignore_ascii_case(name) => self.are_in(within),
                _ => Some(false),
            },
            ControlScope::CallbackUris(_) | ControlScope::Scp(_) | ControlScope::Sepp(_) => None,
        }
    }

    /// The rank of the peer with these ids as a replacement for the holder of a session, where the lowest is tried
    /// first. `None` if the session's binding does not allow this peer (TS 29.500 clause 6.12.1).
    pub fn rank_in_binding(&self, binding: &Binding) -> Option<u32> {
        if !binding.allows_substitute() {
            return None;
        }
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
