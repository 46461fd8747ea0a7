//! Builds our NF profile, in a form that the NRFs of both Open5GS and free5GC accept and store.

use std::collections::BTreeMap;
use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use ngmlc_api::nrf::*;
use ngmlc_api::plumbing::nnrf_nfm::RegisterNfInstance;
use ngmlc_api::plumbing::{API_MAJOR_VERSION, API_NAME, API_VERSION, Endpoint};
use ngmlc_api::types::{self, DateTime, Fqdn, NfInstanceId, NfType};
use serde_json::json;
use url::{Host, Url};

use crate::SetupError;
use crate::headers::Binding;
use crate::identity::Identity;
use crate::nrf::CALLBACK_SERVICE;
use crate::nrf::scopes::operation_scopes;
use crate::serve::PipelineConfig;
use crate::uri::ApiRoot;

/// The heartbeat timer that we propose by default, in seconds.
const PROPOSED_TIMER: i64 = 10;
/// The NF types that are allowed the operations' scopes, unless the profile has `allowedNfTypes`.
const CONSUMER_TYPES: &[NfType] = &[NfType::Af, NfType::Amf, NfType::Gmlc, NfType::Lmf, NfType::Nef, NfType::Nwdaf];

fn unless_empty<T: Clone>(items: &[T]) -> Option<Vec<T>> {
    (!items.is_empty()).then(|| items.to_vec())
}

fn set_address(end_point: &mut IpEndPoint, address: IpAddr) {
    let text = address.to_canonical().to_string();
    end_point.ipv4_address = types::Ipv4Addr::new(&text).ok();
    end_point.ipv6_address = types::Ipv6Addr::new(&text).ok();
}

fn address_of(end_point: &IpEndPoint) -> Option<IpAddr> {
    let v4 = end_point.ipv4_address.as_ref().map(|it| it.as_str());
    v4.or(end_point.ipv6_address.as_ref().map(|it| it.as_str()))?.parse().ok()
}

/// The profile's own address, as an end point.
fn host_of(profile: &NfProfile) -> IpEndPoint {
    let mut end_point = IpEndPoint::new();
    end_point.ipv4_address = profile.ipv4_addresses.iter().flatten().next().cloned();
    end_point.ipv6_address = profile.ipv6_addresses.iter().flatten().next().cloned();
    end_point
}

fn set_host(profile: &mut NfProfile, address: IpAddr) {
    let mut end_point = IpEndPoint::new();
    set_address(&mut end_point, address);
    profile.ipv4_addresses = end_point.ipv4_address.map(|it| vec![it]);
    profile.ipv6_addresses = end_point.ipv6_address.map(|it| vec![it]);
}

/// The profile of an NF that offers no service. Without `root`, its address stays unspecified until [`complete`] looks
/// it up.
pub(super) fn of_consumer(identity: &Identity, root: Option<&ApiRoot>) -> Result<NfProfile, SetupError> {
    let membership = &identity.membership;
    let mut profile = NfProfile::new(identity.instance_id.clone(), identity.nf_type.as_str(), NfStatus::Registered)
        .heart_beat_timer(NfProfileHeartBeatTimer::clamped(PROPOSED_TIMER))
        .recovery_time(DateTime::now())
        .lc_h_support_ind(true)
        .olc_h_support_ind(true);
    profile.plmn_list = unless_empty(&membership.plmns);
    profile.nf_set_id_list = unless_empty(&membership.nf_sets);
    let untyped_lists = [
        ("snpnList", json!(membership.snpns)),
        ("sNssais", json!(membership.slices)),
        ("nsiList", json!(membership.slice_instances)),
    ];
    for (name, list) in untyped_lists.into_iter().filter(|(_, list)| *list != json!([])) {
        profile.extensions.insert(name, list);
    }
    match root.and_then(|root| root.url().host()) {
        Some(Host::Domain(name)) => {
            let wrong = |_| {
                SetupError::new(format!("an NRF takes an IP address or a fully qualified name, and {name} is neither"))
            };
            profile.fqdn = Some(Fqdn::new(name).map_err(wrong)?);
        }
        Some(Host::Ipv4(address)) => set_host(&mut profile, address.into()),
        Some(Host::Ipv6(address)) => set_host(&mut profile, address.into()),
        None => set_host(&mut profile, Ipv4Addr::UNSPECIFIED.into()),
    }
    Ok(profile)
}

/// A service that listens at the scheme, the host and the port of `root`, which `profile` was made for.
fn service_at(profile: &NfProfile, name: &str, root: &ApiRoot) -> NfService {
    let url = root.url();
    let end_point =
        host_of(profile).port(IpEndPointPort::clamped(url.port_or_known_default().unwrap_or_default().into()));
    let versions = [NfServiceVersion::new(API_MAJOR_VERSION, API_VERSION)];
    let mut service =
        NfService::new(name, name, versions, url.scheme(), NfServiceStatus::Registered).ip_end_points([end_point]);
    service.fqdn = profile.fqdn.clone();
    service
}

/// The profile of a consumer that takes notifications in place of the other instances of its binding. `root` is where its
/// receiver listens, if that is known.
pub(super) fn of_bound_consumer(
    identity: &Identity,
    root: Option<&ApiRoot>,
    binding: &Binding,
) -> Result<NfProfile, SetupError> {
    let mut profile = of_consumer(identity, root)?;
    if profile.nf_set_id_list.is_none() {
        profile.nf_set_id_list = binding.get("nfset").and_then(|id| Some(vec![id.parse().ok()?]));
    }
    let Some(root) = root else { return Ok(profile) };
    let mut service = service_at(&profile, binding.get("servname").unwrap_or(CALLBACK_SERVICE), root);
    service.nf_service_set_id_list = binding.get("nfserviceset").and_then(|id| Some(vec![id.parse().ok()?]));
    // Only a prefix that the binding states is replaced. Any other is part of the path, which all instances share.
    if binding.get("callback-uri-prefix").is_some() {
        let for_all_types = json!({ "callbackUriPrefix": root.url().path(), "notificationTypes": [] });
        service.extensions.insert("callbackUriPrefixList", json!([for_all_types]));
    }
    Ok(profile.nf_services([service]))
}

/// The profile of a GMLC that serves Ngmlc_Location at `root`.
pub(super) fn of_gmlc(server: &PipelineConfig, root: &ApiRoot) -> Result<NfProfile, SetupError> {
    let identity = &server.identity;
    let profile = of_consumer(identity, Some(root))?;
    let url = root.url();
    let mut service = service_at(&profile, API_NAME, root);
    let prefix = url.path().trim_end_matches('/');
    service.api_prefix = (!prefix.is_empty()).then(|| prefix.to_owned());
    service.nf_service_set_id_list = unless_empty(&identity.membership.nf_service_sets);
    service.oauth2_required = server.demands_tokens().then_some(true);
    // An NRF grants an operation's scope only if the profile lists it (TS 29.510 clause 6.1.6.2.3, note 11). The list
    // makes Open5GS's NRF abort, so it is left out unless the server needs it.
    service.allowed_operations_per_nf_type = server.demands_operation_scopes().then(|| all_scopes_for(CONSUMER_TYPES));
    if url.scheme() == "https" && service.fqdn.is_none() {
        tracing::warn!("https is registered with an IP address, which other callers may not use: advertise a name");
    }
    // Heartbeats update the load with a JSON Patch `replace`, which needs the member to exist.
    Ok(profile.nf_services([service]).load(NfProfileLoad::MIN))
}

fn all_scopes_for(nf_types: &[NfType]) -> BTreeMap<String, Vec<String>> {
    let of_operations = operation_scopes().map(|(_, scope)| scope);
    let scopes: Vec<_> = std::iter::once(API_NAME).chain(of_operations).map(str::to_owned).collect();
    nf_types.iter().map(|nf_type| (nf_type.to_string(), scopes.clone())).collect()
}

/// Fills in what a service takes from its profile, unless the application has given it a value of its own.
fn inherit(service: &mut NfService, profile: &NfProfile) {
    // Open5GS gives a service that states none of these its own defaults, which then hide the profile's values.
    service.priority = service.priority.or(profile.priority.map(|it| NfServicePriority::clamped(it.get())));
    service.capacity = service.capacity.or(profile.capacity.map(|it| NfServiceCapacity::clamped(it.get())));
    service.load = service.load.or(profile.load.map(|it| NfServiceLoad::clamped(it.get())));
    let allowed_types = service.allowed_nf_types.as_ref().or(profile.allowed_nf_types.as_ref());
    if let Some(allowed_types) = allowed_types
        && service.allowed_operations_per_nf_type == Some(all_scopes_for(CONSUMER_TYPES))
    {
        service.allowed_operations_per_nf_type = Some(all_scopes_for(allowed_types));
    }
}

/// Checks a profile that the application has changed: it must be valid, and still have the instance id `id`.
pub(super) fn check(profile: &NfProfile, id: &NfInstanceId) -> Result<(), SetupError> {
    if profile.nf_instance_id != *id {
        return Err(SetupError::new(
            "a profile's instance id is the one that the builder was given, and cannot be changed",
        ));
    }
    RegisterNfInstance::encode(profile)
        .map(drop)
        .map_err(|invalid| SetupError::because("the NF profile is invalid", invalid))
}

/// Prepares the profile for sending. `next_hop` is the NRF, or the SCP in front of it.
///
/// - An unspecified address becomes the one from which we reach `next_hop`.
/// - An end point that has only a port, other than the scheme's default, gets the address of the service's FQDN.
/// - Each service [inherits](inherit) from the profile.
/// - The services in `nfServices` are copied to `nfServiceList`, so that the profile has both forms.
pub(super) async fn complete(mut profile: NfProfile, next_hop: &Url) -> io::Result<NfProfile> {
    let mut ours = None;
    if let Some(unspecified) = address_of(&host_of(&profile)).filter(IpAddr::is_unspecified) {
        let needs_v4 = unspecified.is_ipv4() && profile.nf_services.is_some();
        let address = source_address(next_hop, needs_v4).await?;
        set_host(&mut profile, address);
        ours = Some(address);
    }
    let mut services = profile.nf_services.take();
    for service in services.iter_mut().flatten() {
        inherit(service, &profile);
        for end_point in service.ip_end_points.iter_mut().flatten() {
            let found = match (address_of(end_point), &service.fqdn) {
                (Some(address), _) if address.is_unspecified() => ours,
                // Open5GS drops an end point that has only a port.
                (None, Some(name)) if !has_default_port(end_point, &service.scheme) => {
                    resolve(name.as_str(), 0).await.ok().and_then(|all| Some(all.first()?.ip()))
                }
                _ => None,
            };
            if let Some(address) = found {
                set_address(end_point, address);
            }
        }
    }
    profile.nf_services = services;
    if let Some(services) = &profile.nf_services {
        let listed = services.iter().map(|service| (service.service_instance_id.clone(), service.clone()));
        profile.nf_service_list.get_or_insert_default().extend(listed);
    }
    Ok(profile)
}

fn has_default_port(end_point: &IpEndPoint, scheme: &UriScheme) -> bool {
    let default_port = if *scheme == UriScheme::Https { 443 } else { 80 };
    end_point.port.is_none_or(|port| port.get() == default_port)
}

/// The addresses of `host`, with those of IPv4 first.
async fn resolve(host: &str, port: u16) -> io::Result<Vec<SocketAddr>> {
    let mut all: Vec<_> = tokio::net::lookup_host((host.trim_matches(['[', ']']), port)).await?.collect();
    all.sort_by_key(SocketAddr::is_ipv6);
    Ok(all)
}

/// The local address from which we reach `next_hop`. Connecting a UDP socket makes the system choose it, and sends
/// nothing.
async fn source_address(next_hop: &Url, needs_v4: bool) -> io::Result<IpAddr> {
    let all = resolve(next_hop.host_str().unwrap_or_default(), next_hop.port_or_known_default().unwrap_or(80)).await?;
    let peer = all.first().filter(|peer| peer.is_ipv4() || !needs_v4);
    let peer = peer.ok_or_else(|| io::Error::other("we listen on IPv4 only, and the NRF has no such address"))?;
    let any: IpAddr = if peer.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() };
    let socket = tokio::net::UdpSocket::bind((any, 0)).await?;
    socket.connect(peer).await?;
    Ok(socket.local_addr()?.ip())
}
