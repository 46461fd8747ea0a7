//! Locating a UE and cancelling its session, at its AMF or at the GMLC of the network that it visits.

use ngmlc_server::amf::namf_loc::{CancelLocation, ProvidePositioningInfo};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Endpoint, Error, ErrorKind, Problem, amf};

use super::errors::{from_amf, relayed};
use super::{Serving, South};
use crate::convert::{Areas, from_amf_response, from_peer_response, to_amf};
use crate::privacy::Withheld;

/// Namf_Location's features ES3XX, MUTIQOS, Ranging_SL and POSGPSI.
const OUR_FEATURES: &str = "f";

fn no_peer() -> Problem {
    Problem::new(Cause::Unspecified).detail("the visited network is no longer a [[peer]]")
}

impl South<'_> {
    /// Calls the AMF that serves the UE, or else its backup. No other AMF knows the UE. `for_backup` adapts the request, given
    /// the GUAMI of the AMF that is gone.
    pub(super) async fn call_amf<E: Endpoint<Request: Clone>>(
        &self,
        serving: &Serving,
        ue: &E::Parameters,
        request: &E::Request,
        for_backup: fn(E::Request, amf::Guami) -> E::Request,
    ) -> Result<Option<E::Response>, Error> {
        let call = || self.call::<E>(&self.clients.amfs, ue, request);
        let is_same = |a: &str, b: &str| a.eq_ignore_ascii_case(b);
        let listed = self.settings.file.amf.iter().find(|listed| {
            listed.instance_id.as_ref().zip(serving.amf.as_ref()).is_some_and(|(a, b)| is_same(a.as_str(), b.as_str()))
                || listed
                    .amf_id
                    .as_ref()
                    .zip(serving.guami.as_ref())
                    .is_some_and(|(a, b)| is_same(a.as_str(), b.amf_id.as_str()))
        });
        if let Some(listed) = listed {
            return Ok(call().at(listed.api_root.as_str()).await?.body);
        }
        let is_unreached = |error: &Error| {
            matches!(error.kind(), ErrorKind::Discovery | ErrorKind::Transport) && !error.may_have_been_processed()
        };
        let mut outcome = match (&serving.amf, &serving.guami) {
            (Some(id), _) => call().search(|query| query.target_nf_instance_id(id.clone())).await,
            (None, Some(guami)) => call().search(|query| query.guami(guami.clone())).await,
            (None, None) => call().await,
        };
        let core = &self.settings.file.core;
        if let Some(guami) = serving.guami.as_ref().filter(|_| serving.amf.is_some() && !core.nrf.is_empty())
            && outcome.as_ref().is_err_and(is_unreached)
        {
            let request = for_backup(request.clone(), guami.clone());
            let call = self.call::<E>(&self.clients.amfs, ue, &request).search(|query| query.guami(guami.clone()));
            outcome = Box::pin(call.into_future()).await;
        }
        if let Some(root) =
            core.amf.as_ref().filter(|_| outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::Discovery))
        {
            outcome = call().at(root.as_str()).await;
        }
        Ok(outcome?.body)
    }

    /// `request` has been decided, and names the UE by its SUPI. `notify` is where the AMF is to post its own reports.
    pub async fn position(
        &self,
        serving: &Serving,
        mut request: InputData,
        areas: Areas,
        notify: Option<Uri>,
    ) -> Result<Withheld<LocationDataExt>, Problem> {
        if let Some(plmn) = &serving.visited {
            request.amf_id = serving.guami.as_ref().map(|guami| guami.amf_id.clone());
            let response = self.peer(plmn).ok_or_else(no_peer)?.provide_location(&request).await;
            return response.map(from_peer_response).map_err(|error| relayed(&error));
        }
        let supi = request.supi.clone().ok_or(Cause::UnknownUeIdentifier)?;
        let mut request = to_amf(request, areas);
        request.location_notification_uri = notify;
        self.position_at_amf(serving, supi.as_str(), request).await
    }

    /// For an emergency caller that has no SUPI.
    pub async fn position_by_pei(
        &self,
        serving: &Serving,
        pei: &amf::Pei,
        request: InputData,
    ) -> Result<Withheld<LocationDataExt>, Problem> {
        self.position_at_amf(serving, pei.as_str(), to_amf(request, Areas::default()).pei(pei.clone())).await
    }

    async fn position_at_amf(
        &self,
        serving: &Serving,
        ue_context_id: &str,
        request: amf::RequestPosInfo,
    ) -> Result<Withheld<LocationDataExt>, Problem> {
        let id = amf::ProvidePositioningInfoUeContextId::new(ue_context_id).map_err(|_| Cause::UnknownUeIdentifier)?;
        let ue = amf::ProvidePositioningInfoParameters::new(id);
        let mut request = request.supported_features(SupportedFeatures::new(OUR_FEATURES)?);
        // We cannot know beforehand that the AMF has the feature MUTIQOS, so we judge the levels ourselves.
        if let Some(qos) = request.lcs_qos.as_mut().filter(|qos| qos.lcs_qos_class == Some(LcsQosClass::MultipleQos)) {
            (qos.lcs_qos_class, qos.minor_loc_qoses) = (Some(LcsQosClass::BestEffort), None);
        }
        let response =
            self.call_amf::<ProvidePositioningInfo>(serving, &ue, &request, |it, gone| it.old_guami(gone)).await;
        Ok(from_amf_response(response.map_err(|error| from_amf(&error))?.unwrap_or_default()))
    }

    /// `request` has the southbound URI and reference, and the SUPI.
    pub async fn cancel(&self, serving: &Serving, mut request: CancelLocData) -> Result<(), Problem> {
        if let Some(plmn) = &serving.visited {
            request.amf_id = serving.guami.as_ref().map(|guami| guami.amf_id.clone());
            return self
                .peer(plmn)
                .ok_or_else(no_peer)?
                .cancel_location(&request)
                .await
                .map_err(|error| relayed(&error));
        }
        let supi = request.supi.ok_or(Cause::LocationSessionUnknown)?;
        let ue = amf::CancelLocationParameters::new(amf::CancelLocationUeContextId::new(supi.as_str())?);
        let mut cancel = amf::CancelPosInfo::new(supi, request.hgmlc_callback_uri, request.ldr_reference);
        cancel.serving_lmf_identification = request.lmf_identification;
        self.call_amf::<CancelLocation>(serving, &ue, &cancel, |it, _| it)
            .await
            .map(drop)
            .map_err(|error| from_amf(&error))
    }
}
