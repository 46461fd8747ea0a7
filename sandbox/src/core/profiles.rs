//! The identities of the UDM, the AMFs and the LMFs, and their registration with an NRF.
//!
//! The instance ids are fixed, so that a GMLC's configuration can name them.

use std::net::SocketAddr;

use ngmlc_api::amf::{Guami, namf_loc};
use ngmlc_api::nrf::*;
use ngmlc_api::types::{AmfId, LmfIdentification, NfInstanceId, PlmnIdNid};
use ngmlc_api::udm::{nudm_sdm, nudm_uecm};
use ngmlc_sbi::plumbing::SenderConfig;
use ngmlc_server::{Registration, RegistrationHandle, Retry, SetupError, Tls};
use serde_json::json;

use crate::Scenario;
use crate::world::scenario::Amf;

/// The path below which the second AMF serves.
pub(super) const SECOND_AMF_PREFIX: &str = "/amf-2";

/// `kind` is a hex digit.
fn instance_id(kind: char, number: u8) -> NfInstanceId {
    NfInstanceId::new(format!("00000000-0000-4000-8000-0000000000{kind}{number}")).expect("it is a UUID")
}

impl Amf {
    pub(super) fn instance_id(self) -> NfInstanceId {
        instance_id('a', self as u8)
    }

    /// Both AMFs are in region 1 and set 1.
    pub(super) fn guami(self, scenario: &Scenario) -> Guami {
        let plmn = &scenario.cells[0].location.tai.plmn_id;
        let id = AmfId::new(format!("01004{}", self as u8)).expect("it has six hex digits");
        Guami::new(PlmnIdNid::new(plmn.mcc.clone(), plmn.mnc.clone()), id)
    }

    /// Each AMF has an LMF of its own.
    pub(super) fn lmf(self) -> LmfIdentification {
        format!("lmf-{}", self as u8).into()
    }
}

/// A service's name, its major version and its full one.
type Service = [&'static str; 3];

macro_rules! service {
    ($api:ident) => {
        [$api::API_NAME, $api::API_MAJOR_VERSION, $api::API_VERSION]
    };
}

pub(super) fn register(
    settings: &Registration,
    scenario: &Scenario,
    address: SocketAddr,
    tls: Option<&Tls>,
) -> Result<Vec<RegistrationHandle>, SetupError> {
    let scheme = if tls.is_some() { "https" } else { "http" };
    let start = |nf_type: &str, id, services: Vec<Service>, amf: Option<Amf>| {
        let amf_info =
            amf.map(|amf| json!({ "amfSetId": "001", "amfRegionId": "01", "guamiList": [amf.guami(scenario)] }));
        let add_services = move |profile: &mut NfProfile| {
            let mut end_point = IpEndPoint::new().port(IpEndPointPort::clamped(address.port().into()));
            end_point.ipv4_address = profile.ipv4_addresses.iter().flatten().next().cloned();
            end_point.ipv6_address = profile.ipv6_addresses.iter().flatten().next().cloned();
            for &[name, major, full] in &services {
                let versions = [NfServiceVersion::new(major, full)];
                let mut service = NfService::new(name, name, versions, scheme, NfServiceStatus::Registered)
                    .ip_end_points([end_point.clone()]);
                service.api_prefix = (amf == Some(Amf::Second)).then(|| SECOND_AMF_PREFIX.to_owned());
                profile.nf_services.get_or_insert_default().push(service);
            }
            if let Some(info) = &amf_info {
                profile.extensions.insert("amfInfo", info.clone());
            }
        };
        let mut owner = SenderConfig::new(nf_type, Retry::attempts(1));
        (owner.identity.instance_id, owner.tls) = (id, tls.cloned().unwrap_or_default());
        settings.clone().advertise(format!("{scheme}://{address}")).profile(add_services).start_for_client(&owner)
    };
    let mut handles = vec![start("UDM", instance_id('d', 1), vec![service!(nudm_sdm), service!(nudm_uecm)], None)?];
    for amf in [Amf::First, Amf::Second].into_iter().filter(|amf| scenario.has_amf(*amf)) {
        handles.push(start("AMF", amf.instance_id(), vec![service!(namf_loc)], Some(amf))?);
        // A GMLC never calls an LMF, so ours offers no service.
        handles.push(start("LMF", instance_id('f', amf as u8), Vec::new(), None)?);
    }
    Ok(handles)
}
