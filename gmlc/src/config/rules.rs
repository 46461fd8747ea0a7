//! The rules between keys. They refuse a configuration that would start, and then not do what its author meant.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use ngmlc_server::headers::Binding;
use ngmlc_server::types::ExternalClientType;
use ngmlc_server::udm::LcsClientClass;

use super::error::ConfigError;
use super::file::{File, Method};
use super::settings::Indexes;
use super::source::Source;

type Result<T> = std::result::Result<T, ConfigError>;

const NEEDS_IDENTITY: &str = "needs tokens.keys or tls.require_client_certificate, or no caller could prove who it is";

/// Whether a client of this type can be provisioned to override privacy.
pub fn is_regulatory(client_type: &ExternalClientType) -> bool {
    matches!(client_type, ExternalClientType::EmergencyServices | ExternalClientType::LawfulInterceptServices)
}

pub(super) struct Rules<'a> {
    pub source: &'a Source,
    pub file: &'a File,
}

impl Rules<'_> {
    /// Also builds the indexes, since that shows which ids are used twice.
    pub fn check(&self) -> Result<Indexes> {
        self.check_security()?;
        self.check_server()?;
        self.check_core()?;
        self.check_peers()?;
        let mut indexes = Indexes::default();
        self.index_callers(&mut indexes)?;
        self.index_subscribers(&mut indexes)?;
        Ok(indexes)
    }

    fn identifies_callers(&self) -> bool {
        !self.file.tokens.keys.is_empty() || self.file.tls.require_client_certificate
    }

    fn check_security(&self) -> Result<()> {
        let (File { tls, tokens, .. }, source) = (self.file, self.source);
        source.ensure(tls.certificate.is_none() || tls.key.is_some(), "tls.certificate", "needs tls.key")?;
        source.ensure(tls.key.is_none() || tls.certificate.is_some(), "tls.key", "needs tls.certificate")?;
        source.ensure(
            !tls.require_client_certificate || tls.certificate.is_some() && !tls.authorities.is_empty(),
            "tls.require_client_certificate",
            "needs tls.certificate and tls.authorities",
        )?;
        source.ensure(
            !tokens.bind_to_certificate || tls.require_client_certificate && !tokens.keys.is_empty(),
            "tokens.bind_to_certificate",
            "needs tokens.keys and tls.require_client_certificate",
        )?;
        source.ensure(
            !tokens.accept_empty_claims || !tokens.keys.is_empty(),
            "tokens.accept_empty_claims",
            "needs tokens.keys",
        )
    }

    fn check_server(&self) -> Result<()> {
        let (server, source) = (&self.file.server, self.source);
        source.ensure(
            server.is_on_loopback() || self.identifies_callers() || server.allow_unauthorized,
            "server.listen",
            "is beyond loopback, which needs tokens.keys, tls.require_client_certificate or server.allow_unauthorized",
        )?;
        source.ensure(
            !server.listen.ip().is_unspecified() || server.advertise.is_some() || server.callback_root.is_some(),
            "server.listen",
            "stands for all addresses, so server.advertise must say at which one the core reaches us",
        )?;
        for (key, root) in [("server.advertise", &server.advertise), ("server.callback_root", &server.callback_root)] {
            let Some(root) = root else { continue };
            source.ensure(
                root.address().is_none_or(|it| !it.is_unspecified()),
                key,
                "must be one address, and not all",
            )?;
            let is_plain = root.as_str().starts_with("http://");
            source.ensure(
                !is_plain || self.file.tls.certificate.is_none(),
                key,
                "must be https, since we listen with TLS",
            )?;
        }
        source.ensure(!server.notify_networks.is_empty(), "server.notify_networks", "needs at least one network")?;
        source.ensure(!server.core_networks.is_empty(), "server.core_networks", "needs at least one network")?;
        for (client, uri) in &self.file.update_routes {
            let is_allowed = uri.address().is_none_or(|ip| server.notify_networks.iter().any(|it| it.allows(ip)));
            source.ensure(is_allowed, &format!("update_routes.{client}"), "is outside server.notify_networks")?;
        }
        let is_bindable =
            server.nf_set.is_none() || server.binding().is_some_and(|it: Binding| it.get("nfset").is_some());
        source.ensure(is_bindable, "server.nf_set", "must be like set1.gmlcset.5gc.mnc001.mcc001")
    }

    fn check_core(&self) -> Result<()> {
        let (File { core, amf, positioning, .. }, source) = (self.file, self.source);
        let has_cells = positioning.method != Method::Cell || positioning.cells.is_some();
        source.ensure(has_cells, "positioning.method", "needs positioning.cells")?;
        let mut ids = HashSet::new();
        for (index, amf) in amf.iter().enumerate() {
            source.ensure(
                amf.instance_id.is_some() || amf.amf_id.is_some(),
                &format!("amf[{index}]"),
                "needs instance_id or amf_id",
            )?;
            let own = [
                ("instance_id", amf.instance_id.as_ref().map(|id| id.as_str())),
                ("amf_id", amf.amf_id.as_ref().map(|id| id.as_str())),
            ];
            for (name, id) in own {
                let is_new = id.is_none_or(|id| ids.insert(id.to_ascii_lowercase()));
                source.ensure(is_new, &format!("amf[{index}].{name}"), "is used twice")?;
            }
        }
        source.ensure(
            !core.nrf.is_empty() || core.udm.is_some() && (core.amf.is_some() || !amf.is_empty()),
            "core",
            "needs `nrf`, or a UDM and an AMF in `udm` and `amf`. The flags for these are --discover, --udm and --amf",
        )
    }

    fn check_peers(&self) -> Result<()> {
        let (File { core, peer: peers, .. }, source) = (self.file, self.source);
        for (index, peer) in peers.iter().enumerate() {
            let ensure = |holds, name: &str, message| source.ensure(holds, &format!("peer[{index}].{name}"), message);
            ensure(!core.plmns.is_empty(), "plmn", "needs core.plmns, to tell our subscribers from theirs")?;
            let mut taken = core.plmns.iter().chain(peers[..index].iter().map(|other| &other.plmn));
            ensure(taken.all(|other| *other != peer.plmn), "plmn", "is ours, or that of an earlier [[peer]]")?;
            ensure(peer.api_root.is_some() || !core.nrf.is_empty(), "api_root", "is needed without core.nrf")?;
            ensure(peer.instance_ids.is_empty() || self.identifies_callers(), "instance_ids", NEEDS_IDENTITY)?;
        }
        Ok(())
    }

    fn index_callers(&self, indexes: &mut Indexes) -> Result<()> {
        for (index, caller) in self.file.caller.iter().enumerate() {
            let ensure =
                |holds, name: &str, message| self.source.ensure(holds, &format!("caller[{index}].{name}"), message);
            let id = caller.instance_id.as_str().to_ascii_lowercase();
            ensure(is_new(&mut indexes.callers, Some(id), index), "instance_id", "is used twice")?;
            ensure(
                !caller.override_privacy || caller.types.iter().any(|it| is_regulatory(&it.0.0)),
                "override_privacy",
                "counts only for EMERGENCY_SERVICES and LAWFUL_INTERCEPT_SERVICES, and `types` has neither",
            )?;
            let is_known = !matches!(caller.operator_class, Some(LcsClientClass::Unrecognized(_)));
            ensure(is_known, "operator_class", "must be a class of TS 29.503, such as NWDAF_IN_HPLMN")?;
            ensure(self.identifies_callers(), "instance_id", NEEDS_IDENTITY)?;
            indexes.listed_clients.extend(caller.clients.iter().flatten().cloned());
        }
        Ok(())
    }

    fn index_subscribers(&self, indexes: &mut Indexes) -> Result<()> {
        // The API's patterns take any text, but no request would match an id without its prefix.
        let has_prefix = |id: &str, prefixes: &[&str]| prefixes.iter().any(|prefix| id.starts_with(prefix));
        for (index, it) in self.file.subscriber.iter().enumerate() {
            let ensure =
                |holds, name: &str, message| self.source.ensure(holds, &format!("subscriber[{index}].{name}"), message);
            let is_supi = has_prefix(it.supi.as_str(), &["imsi-", "nai-", "gci-", "gli-"]);
            ensure(is_supi, "supi", "must start with imsi-, nai-, gci- or gli-")?;
            let is_gpsi = it.gpsi.as_ref().is_none_or(|id| has_prefix(id.as_str(), &["msisdn-", "extid-"]));
            ensure(is_gpsi, "gpsi", "must start with msisdn- or extid-")?;
            ensure(is_new(&mut indexes.supis, Some(it.supi.clone()), index), "supi", "is used twice")?;
            ensure(is_new(&mut indexes.gpsis, it.gpsi.clone(), index), "gpsi", "is used twice")?;
            ensure(
                is_new(&mut indexes.app_layer_ids, it.app_layer_id.clone(), index),
                "app_layer_id",
                "is used twice",
            )?;
            ensure(it.gpsi.is_some() || it.app_layer_id.is_none(), "gpsi", "is needed beside app_layer_id")?;
            // Otherwise an operator could believe that the list restricts who is located.
            let is_used = it.located_by.is_empty() || self.file.positioning.method == Method::Cell;
            ensure(is_used, "located_by", "counts only with the positioning method \"cell\"")?;
        }
        Ok(())
    }
}

/// Adds an id to its index, if there is one. Returns false if it was there already.
fn is_new<K: Eq + Hash>(ids: &mut HashMap<K, usize>, id: Option<K>, index: usize) -> bool {
    id.is_none_or(|id| ids.insert(id, index).is_none())
}
