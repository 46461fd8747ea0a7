//! Our role as the visited GMLC. The home GMLC has decided about privacy, so no UDM is asked. No session is kept either, since
//! a report may reach a visited GMLC that never saw the request.

use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem, amf};

use super::{Failure, Procedure, refused};
use crate::audit::Decision;
use crate::config::file::Peer;
use crate::privacy::{Consent, Permission, Withheld};
use crate::service::LOCATION_CALLBACK;
use crate::south::Serving;
use crate::state::Outgoing;

impl Procedure {
    /// The home GMLC of this subscriber, if that is the caller. No member of a request says which role is meant.
    pub(super) fn calling_home_gmlc(&self, supi: Option<&Supi>) -> Option<&Peer> {
        self.settings().home_gmlc_of(supi?).filter(|peer| peer.is_caller(self.caller.as_deref()))
    }

    /// The home GMLC names the AMF by the last part of its GUAMI alone.
    fn our_amf(&self, id: Option<&AmfId>) -> Serving {
        let plmn = self
            .settings()
            .file
            .core
            .plmns
            .first()
            .map(|plmn| PlmnIdNid::new(plmn.0.0.mcc.clone(), plmn.0.0.mnc.clone()));
        Serving { guami: plmn.zip(id).map(|(plmn, id)| amf::Guami::new(plmn, id.clone())), ..Serving::default() }
    }

    pub(super) async fn locate_for_home_gmlc(&self, home: &Peer, input: InputData) -> Result<LocationDataExt, Problem> {
        let locate = async {
            if home.types.iter().all(|allowed| allowed.0.0 != input.external_client_type) {
                return Err(Problem::new(Cause::PositioningDenied)
                    .detail("this GMLC may not claim this client type")
                    .into());
            }
            // The home GMLC cannot have decided for related UEs that are our subscribers, and we cannot tell which are.
            if input.related_ues.is_some() {
                return Err(Problem::new(Cause::RangingSlPosNotAllowed)
                    .detail("this GMLC does no ranging for visitors")
                    .into());
            }
            if self.settings().locates_by_cell() {
                return Err(refused("this GMLC locates only by the cell, and so only its own subscribers").into());
            }
            let response = self.send_to(&self.our_amf(input.amf_id.as_ref()), Box::new(input.clone())).await?;
            let mut response = Permission::unconditional().release(response, Consent::NONE)?;
            (response.supi, response.ldr_reference) = (input.supi.clone(), input.ldr_reference.clone());
            Ok::<_, Failure>(response)
        };
        let outcome = locate.await;
        self.audited(self.subject("provide_location", &input, None), Decision::Delegated, outcome).await
    }

    pub(super) async fn cancel_for_home_gmlc(&self, input: CancelLocData) -> Result<(), Problem> {
        let outcome = self.south().cancel(&self.our_amf(input.amf_id.as_ref()), input).await;
        outcome.map_err(
            |problem| if problem.cause() == Some(Cause::DetachedUser) { Cause::Unspecified.into() } else { problem },
        )
    }

    /// Takes a report from the AMF or the LMF. `home_uri` is its `hgmlcCallBackURI`, which for a visitor is another GMLC's.
    pub async fn take_report(
        &self,
        report: &Withheld<EventNotifyDataExt>,
        home_uri: Option<Uri>,
        idempotency_key: Option<&str>,
    ) -> Result<(), Problem> {
        let is_visitor = || match report.outline().supi {
            Some(supi) => self.settings().home_gmlc_of(&supi).is_some(),
            None => self.settings().peers().any(|peer| !peer.instance_ids.is_empty()),
        };
        let is_ours = |uri: &Uri| self.service.callback_uri(LOCATION_CALLBACK).is_ok_and(|ours| ours == uri.as_str());
        let Some(uri) = home_uri.filter(|uri| !is_ours(uri) && is_visitor()) else {
            return self.relay(report, idempotency_key).await;
        };
        let report = Permission::unconditional().release(report.clone(), Consent::NONE)?;
        Ok(Outgoing::new(uri, report, self.priority).deliver(&self.service.notifier).await?)
    }
}
