//! Related UEs, and the mapping between GPSIs and application layer ids, which the configuration's subscribers give.

use std::sync::Arc;
use std::time::SystemTime;

use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::{Failure, Procedure, decision_for};
use crate::audit::Subject;
use crate::callers::{Claimed, authorize};
use crate::config::file::Subscriber;
use crate::privacy::{ClientClass, Consent, Requester, decide, from_ranging};
use crate::south::Ue;

/// Each UE costs calls to the UDM.
const MAX_UES: usize = 64;

impl Procedure {
    /// Nobody can ask a related UE's user, and we do not learn where it is. So ranging, and with `is_located` location too, must
    /// be allowed silently and anywhere.
    async fn check_ranging(&self, supi: &Supi, who: &Requester<'_>, is_located: bool) -> Result<(), Problem> {
        if who.class == ClientClass::Override {
            return Ok(());
        }
        if self.settings().locates_by_cell() {
            return Err(Cause::RangingSlPosNotAllowed.into());
        }
        let mut sources = vec![self.south().ranging_privacy(supi).await?.map(from_ranging).map(Arc::new)];
        if is_located {
            sources.push(self.privacy_of(&Ue { supi: supi.clone(), gpsi: None }, who).await?);
        }
        let is_silent = |data: &Option<Arc<_>>| {
            decide(data.as_deref(), who, SystemTime::now()).is_ok_and(|it| it.consent_anywhere() == Some(Consent::NONE))
        };
        if sources.iter().all(is_silent) { Ok(()) } else { Err(Cause::RangingSlPosNotAllowed.into()) }
    }

    /// Returns the request's related UEs, each by its application layer id, if all of them allow it.
    pub(super) async fn check_related_ues(
        &self,
        input: &InputData,
        target: &Ue,
        who: &Requester<'_>,
    ) -> Result<Option<Vec<RelatedUe>>, Problem> {
        let Some(related) = &input.related_ues else { return Ok(None) };
        if related.len() > MAX_UES {
            return Err(Cause::MaxTargetUeNumExceed.into());
        }
        self.check_ranging(&target.supi, who, false).await?;
        let (settings, mut checked) = (self.settings(), Vec::new());
        for ue in related {
            let listed = ue.app_layer_id.as_ref().and_then(|id| settings.subscriber_by_app_layer_id(id));
            let listed = listed
                .or_else(|| settings.subscriber(ue.supi.as_ref()?))
                .or_else(|| settings.subscriber_by_gpsi(ue.gpsi.as_ref()?));
            let Some(Subscriber { supi, app_layer_id: Some(id), .. }) = listed else {
                return Err(Cause::IdMappingNotAvailable.into());
            };
            self.check_ranging(supi, who, true).await?;
            checked.push(RelatedUe::new(ue.related_ue_type.clone()).app_layer_id(id.clone()));
        }
        Ok(Some(checked))
    }

    pub async fn map_ids(&self, input: PrivacyCheckIdMappingReqData) -> Result<PrivacyCheckIdMappingRespData, Problem> {
        let (settings, client, af_id) =
            (self.settings(), input.external_client_id.as_ref().map(|id| id.as_str()), input.af_id.as_deref());
        let who = authorize(settings, self.caller.as_deref(), Claimed::value_added(client, af_id))?;
        let by_gpsi = input.gpsi_list.iter().flatten().map(|gpsi| settings.subscriber_by_gpsi(gpsi));
        let ues: Vec<_> = by_gpsi
            .chain(input.app_layer_ids.iter().flatten().map(|id| settings.subscriber_by_app_layer_id(id)))
            .collect();
        if ues.len() > MAX_UES {
            return Err(Cause::MaxTargetUeNumExceed.into());
        }
        // A UE that does not pass is left out, and the request fails only if none passes (TS 29.515 clause 6.1.5.2.23).
        let asked_by_gpsi = input.gpsi_list.as_ref().map_or(0, Vec::len);
        let (mut response, mut first_refusal) = (PrivacyCheckIdMappingRespData::new(), None);
        for (index, ue) in ues.into_iter().enumerate() {
            match self.ids_of(ue, &who).await {
                // Each list of the response answers the other list of the request.
                Ok((_, id)) if index < asked_by_gpsi => response.app_layer_ids.get_or_insert_default().push(id),
                Ok((gpsi, _)) => response.gpsi_list.get_or_insert_default().push(gpsi),
                Err(problem) if problem.status() == 403 => drop(first_refusal.get_or_insert(problem)),
                Err(problem) => return Err(problem),
            }
        }
        first_refusal
            .filter(|_| response.app_layer_ids.is_none() && response.gpsi_list.is_none())
            .map_or(Ok(response), Err)
    }

    async fn ids_of(
        &self,
        ue: Option<&Subscriber>,
        who: &Requester<'_>,
    ) -> Result<(Gpsi, ApplicationLayerId), Problem> {
        let ue = ue.ok_or(Cause::UnknownUeIdentifier)?;
        let subject = Subject {
            operation: "privacy_check_id_mapping",
            caller: self.caller.as_deref(),
            client: who.client_id,
            af_id: who.af_id,
            supi: Some(ue.supi.as_str()),
            ..Subject::default()
        };
        let outcome = self.check_ranging(&ue.supi, who, true).await.map_err(Failure::from);
        self.audited(subject, decision_for(who), outcome).await?;
        Ok(ue.gpsi.clone().zip(ue.app_layer_id.clone()).ok_or(Cause::IdMappingNotAvailable)?)
    }
}
