//! Locating a UE and cancelling its session, at its AMF or at the GMLC of the network that it visits.

use ngmlc_server::amf::namf_loc::{CancelLocation, ProvidePositioningInfo};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Endpoint, Error, ErrorKind, Problem, amf};

use super::errors::{cause_of, from_amf, relayed};
use super::{Serving, South};
use crate::convert::{from_amf_response, from_peer_response};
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
        let outcome = match (&serving.amf, &serving.guami) {
            (Some(id), _) => call().search(|query| query.target_nf_instance_id(id.clone())),
            (None, Some(guami)) => call().search(|query| query.guami(guami.clone())),
            (None, None) => call(),
        };
        match outcome.await {
            Ok(response) => Ok(response.body),
            Err(error) => Box::pin(self.call_substitute::<E>(serving, ue, request, for_backup, error)).await,
        }
    }

    /// After `error` from the serving AMF, tries its backup, and then `core.amf` if the NRF knows neither.
    async fn call_substitute<E: Endpoint<Request: Clone>>(
        &self,
        serving: &Serving,
        ue: &E::Parameters,
        request: &E::Request,
        for_backup: fn(E::Request, amf::Guami) -> E::Request,
        error: Error,
    ) -> Result<Option<E::Response>, Error> {
        let core = &self.settings.file.core;
        let is_unreached = matches!(error.kind(), ErrorKind::Discovery | ErrorKind::Transport)
            && !error.may_have_been_processed()
            || cause_of(&error) == "TARGET_NF_NOT_REACHABLE";
        let mut outcome = Err(error);
        if let Some(guami) =
            serving.guami.as_ref().filter(|_| is_unreached && serving.amf.is_some() && !core.nrf.is_empty())
        {
            let request = for_backup(request.clone(), guami.clone());
            outcome = self.call::<E>(&self.clients.amfs, ue, &request).search(|query| query.guami(guami.clone())).await;
        }
        if let Some(root) =
            core.amf.as_ref().filter(|_| outcome.as_ref().is_err_and(|it| it.kind() == ErrorKind::Discovery))
        {
            outcome = self.call::<E>(&self.clients.amfs, ue, request).at(root.as_str()).await;
        }
        Ok(outcome?.body)
    }

    /// Has the GMLC of the network that the UE visits locate it.
    pub async fn position_abroad(
        &self,
        plmn: &PlmnId,
        serving: &Serving,
        mut request: InputData,
    ) -> Result<Withheld<LocationDataExt>, Problem> {
        request.amf_id = serving.guami.as_ref().map(|guami| guami.amf_id.clone());
        let response = self.peer(plmn).ok_or_else(no_peer)?.provide_location(&request).await;
        response.map(from_peer_response).map_err(|error| relayed(&error))
    }

    /// `request` names the UE by its SUPI, or an emergency caller that has none by its PEI.
    pub async fn position(
        &self,
        serving: &Serving,
        mut request: Box<amf::RequestPosInfo>,
    ) -> Result<Withheld<LocationDataExt>, Problem> {
        let id = request.supi.as_ref().map(|id| id.as_str()).or(request.pei.as_ref().map(|id| id.as_str()));
        let id =
            id.and_then(|id| amf::ProvidePositioningInfoUeContextId::new(id).ok()).ok_or(Cause::UnknownUeIdentifier)?;
        let ue = amf::ProvidePositioningInfoParameters::new(id);
        request.supported_features = Some(SupportedFeatures::new(OUR_FEATURES)?);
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
