//! What we ask the UDM.

use std::time::{Duration, SystemTime};

use ngmlc_server::types::*;
use ngmlc_server::udm::nudm_sdm::*;
use ngmlc_server::udm::nudm_uecm::*;
use ngmlc_server::udm::{self, LcsPrivacyData, RangingSlPrivacyData, VarUeId, VgmlcAddress};
use ngmlc_server::{Cause, Endpoint, Error, Problem};
use serde::{Deserialize, Serialize};

use super::errors::{cause_of, from_udm, status_of};
use super::{Serving, South, Ue};

const SUBSCRIPTION_LIFETIME: Duration = Duration::from_secs(24 * 3600);

/// A subscription to the changes of one subscriber's privacy data.
#[derive(Clone, Serialize, Deserialize)]
pub struct PrivacyWatch {
    api_root: String,
    id: String,
    pub expires: SystemTime,
}

impl PrivacyWatch {
    pub fn is_same(&self, other: &Self) -> bool {
        self.api_root == other.api_root && self.id == other.id
    }
}

fn ue_id(id: &str) -> Result<VarUeId, Problem> {
    VarUeId::new(id).map_err(|_| Cause::UnknownUeIdentifier.into())
}

/// Turns the UDM's "no such data" into `None`.
fn optional<T>(outcome: Result<Option<T>, Error>) -> Result<Option<T>, Problem> {
    outcome.or_else(|error| if cause_of(&error) == "DATA_NOT_FOUND" { Ok(None) } else { Err(from_udm(&error)) })
}

impl South<'_> {
    async fn get<E: Endpoint<Request = ()>>(
        &self,
        supi: &Supi,
        parameters: E::Parameters,
    ) -> Result<Option<E::Response>, Error> {
        let call = self.call::<E>(&self.clients.udms, &parameters, &()).search(|query| query.supi(supi.clone()));
        Ok(call.await?.body)
    }

    pub async fn supi_of(&self, gpsi: &Gpsi, af_id: Option<&str>) -> Result<Supi, Problem> {
        if let Some(listed) = self.settings.subscriber_by_gpsi(gpsi) {
            return Ok(listed.supi.clone());
        }
        let mut parameters = udm::GetSupiOrGpsiParameters::new(ue_id(gpsi.as_str())?);
        parameters.af_id = af_id.map(str::to_owned);
        let call =
            self.call::<GetSupiOrGpsi>(&self.clients.udms, &parameters, &()).search(|query| query.gpsi(gpsi.clone()));
        Ok(optional(call.await.map(|response| response.body))?.ok_or(Cause::UnknownUeIdentifier)?.supi)
    }

    /// The members of the request's group.
    pub async fn members(&self, input: &InputData) -> Result<Vec<Ue>, Problem> {
        let mut parameters = udm::GetGroupIdentifiersParameters::new().ue_id_ind(true);
        let external = input.ext_group_id.as_ref().map(|id| udm::ExtGroupId::new(id.as_str())).transpose();
        parameters.ext_group_id = external.map_err(|_| Cause::UnknownUeIdentifier)?;
        (parameters.int_group_id, parameters.af_id) = (input.int_group_id.clone(), input.af_id.clone());
        let call = self.call::<GetGroupIdentifiers>(&self.clients.udms, &parameters, &()).search(|mut query| {
            (query.external_group_identity, query.internal_group_identity) =
                (parameters.ext_group_id.clone(), parameters.int_group_id.clone());
            query
        });
        let outcome = call.await.map(|response| response.body);
        if outcome.as_ref().is_err_and(|error| status_of(error) == 501) {
            return Err(Problem::new(Cause::Unspecified).detail("this network has no groups"));
        }
        let group = optional(outcome)?.ok_or(Cause::UnknownUeIdentifier)?;
        let member = |id: udm::UeId| Ue { supi: id.supi, gpsi: id.gpsi_list.into_iter().flatten().next() };
        let mut members: Vec<_> = group.ue_id_list.into_iter().flatten().map(member).collect();
        members.sort_by(|a, b| a.supi.as_str().cmp(b.supi.as_str()));
        members.dedup_by(|a, b| a.supi == b.supi);
        Ok(members)
    }

    pub async fn privacy(&self, supi: &Supi) -> Result<Option<LcsPrivacyData>, Problem> {
        optional(
            self.get::<GetLcsPrivacyData>(supi, udm::GetLcsPrivacyDataParameters::new(ue_id(supi.as_str())?)).await,
        )
    }

    pub async fn ranging_privacy(&self, supi: &Supi) -> Result<Option<RangingSlPrivacyData>, Problem> {
        optional(
            self.get::<GetRangingSlPrivacyData>(
                supi,
                udm::GetRangingSlPrivacyDataParameters::new(ue_id(supi.as_str())?),
            )
            .await,
        )
    }

    /// Subscribes to changes of the privacy data. `None` if the UDM refuses, and the data must then be read for each report.
    pub async fn watch_privacy(&self, supi: &Supi, us: &NfInstanceId, callback: String) -> Option<PrivacyWatch> {
        let id = percent_encoding::utf8_percent_encode(supi.as_str(), crate::service::PATH_SEGMENT);
        let wanted = SystemTime::now() + SUBSCRIPTION_LIFETIME;
        let resource = format!("/nudm-sdm/v2/{id}/lcs-privacy-data");
        let request =
            udm::SdmSubscription::new(us.clone(), callback, [resource]).expires(DateTime::try_from(wanted).ok()?);
        let parameters = udm::SubscribeParameters::new(ue_id(supi.as_str()).ok()?);
        let call =
            self.call::<Subscribe>(&self.clients.udms, &parameters, &request).search(|query| query.supi(supi.clone()));
        let response = call.await.ok()?;
        let expires =
            response.body.and_then(|granted| granted.expires).map_or(wanted, |time| time.to_system_time().min(wanted));
        let location = response.location?;
        let (api_root, path) = location.split_once("/nudm-sdm/")?;
        let id = percent_encoding::percent_decode_str(path.rsplit('/').next()?).decode_utf8().ok()?;
        Some(PrivacyWatch { api_root: api_root.to_owned(), id: id.into_owned(), expires })
    }

    /// A failure is ignored, since the subscription expires by itself.
    pub async fn unwatch_privacy(&self, supi: &Supi, watch: &PrivacyWatch) {
        let Ok(ue) = ue_id(supi.as_str()) else { return };
        let parameters = udm::UnsubscribeParameters::new(ue, watch.id.as_str());
        let _ = self.call::<Unsubscribe>(&self.clients.udms, &parameters, &()).at(&watch.api_root).await;
    }

    /// Where the UE is registered. 3GPP access is preferred.
    pub async fn serving(&self, supi: &Supi) -> Result<Serving, Problem> {
        let ue = ue_id(supi.as_str())?;
        // The cores that have no positioning do not have this resource either.
        if !self.settings.locates_by_cell() {
            match self.get::<GetLocationInfo>(supi, udm::GetLocationInfoParameters::new(ue.clone())).await {
                Ok(info) => {
                    let entries = info.into_iter().flat_map(|info| info.registration_location_info_list);
                    let entry = entries
                        .min_by_key(|it| it.access_type_list.iter().all(|access| access.as_str() != "3GPP_ACCESS"));
                    let entry = entry.ok_or(Cause::DetachedUser)?;
                    return self.serving_at(entry.amf_instance_id, entry.guami, entry.plmn_id, entry.vgmlc_address);
                }
                Err(error)
                    if matches!(status_of(&error), 400 | 404 | 405 | 501)
                        && !cause_of(&error).ends_with("_NOT_FOUND") => {}
                Err(error) if cause_of(&error) == "RESOURCE_URI_STRUCTURE_NOT_FOUND" => {}
                Err(error) => return Err(from_udm(&error)),
            }
        }
        let registration =
            match self.get::<Get3gppRegistration>(supi, udm::Get3gppRegistrationParameters::new(ue)).await {
                Ok(found) => found.filter(|it| it.purge_flag != Some(true)).ok_or(Cause::DetachedUser)?,
                // Open5GS says 403 for a UE that is not registered, and free5GC gives a 404 of its own.
                Err(error) if matches!(status_of(&error), 403 | 404) && cause_of(&error) != "USER_NOT_FOUND" => {
                    return Err(Cause::DetachedUser.into());
                }
                Err(error) => return Err(from_udm(&error)),
            };
        self.serving_at(registration.amf_instance_id, Some(registration.guami), None, registration.vgmlc_address)
    }

    fn serving_at(
        &self,
        amf: NfInstanceId,
        guami: Option<udm::Guami>,
        plmn: Option<PlmnId>,
        gmlc: Option<VgmlcAddress>,
    ) -> Result<Serving, Problem> {
        let plmn =
            plmn.or_else(|| guami.as_ref().map(|it| PlmnId::new(it.plmn_id.mcc.clone(), it.plmn_id.mnc.clone())));
        let ours = &self.settings.file.core.plmns;
        let is_abroad = plmn.as_ref().is_some_and(|plmn| !ours.is_empty() && ours.iter().all(|it| !it.is(plmn)));
        let hosts = gmlc.iter().flat_map(|it| {
            let (name, v4, v6) =
                (it.vgmlc_fqdn.as_ref(), it.vgmlc_address_ipv4.as_ref(), it.vgmlc_address_ipv6.as_ref());
            [name.map(|it| it.as_str()), v4.map(|it| it.as_str()), v6.map(|it| it.as_str())]
        });
        let hosts: Vec<_> = hosts.flatten().collect();
        let by_address = || {
            self.settings
                .peers()
                .find(|peer| peer.api_root.iter().any(|root| hosts.iter().any(|host| root.has_host(host))))
        };
        let peer = plmn.as_ref().and_then(|plmn| self.settings.peer_in(plmn)).or_else(by_address);
        if is_abroad && peer.is_none() {
            return Err(Problem::new(Cause::Unspecified)
                .detail("the UE's network is neither in core.plmns nor a [[peer]] of this GMLC"));
        }
        Ok(Serving { amf: Some(amf), guami, visited: peer.map(|peer| peer.plmn.0.0.clone()) })
    }
}
