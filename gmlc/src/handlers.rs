//! Connects the server's operations and callbacks to the procedures.

use std::sync::Arc;

use ngmlc_server::amf::{LocationEvent, NotifiedPosInfoExt};
use ngmlc_server::lmf::LmfEventNotifyDataExt;
use ngmlc_server::types::*;
use ngmlc_server::udm::ModificationNotification;
use ngmlc_server::{Context, Gmlc, Problem, Server, ServerBuilder};

use crate::convert::{from_amf_report, from_lmf_report, from_peer_report};
use crate::privacy::Withheld;
use crate::procedures::Procedure;
use crate::service::{LOCATION_CALLBACK, PRIVACY_CALLBACK, Service};

pub struct Handlers(Arc<Service>);

impl Gmlc for Handlers {
    async fn provide_location(&self, cx: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let start = if input.ldr_type.is_some() { Procedure::for_session } else { Procedure::new };
        start(&self.0, cx).provide_location(input).await
    }

    async fn cancel_location(&self, cx: &Context, input: CancelLocData) -> Result<(), Problem> {
        Procedure::new(&self.0, cx).cancel_location(input).await
    }

    async fn location_update(&self, cx: &Context, input: LocUpdateData) -> Result<(), Problem> {
        Procedure::from_core(&self.0, cx)?.location_update(input).await
    }

    async fn location_update_subscribe(&self, cx: &Context, input: LocUpdateSubs) -> Result<(), Problem> {
        Procedure::new(&self.0, cx).subscribe_to_updates(input).await
    }

    async fn privacy_check_id_mapping(
        &self,
        cx: &Context,
        input: PrivacyCheckIdMappingReqData,
    ) -> Result<PrivacyCheckIdMappingRespData, Problem> {
        Procedure::new(&self.0, cx).map_ids(input).await
    }
}

/// Takes a report that has been converted already, so that the future holds only the one message. `None` is a report that is
/// not relayed.
async fn take_report(
    service: Arc<Service>,
    cx: Context,
    report: Option<Withheld<EventNotifyDataExt>>,
    home_uri: Option<Uri>,
) -> Result<(), Problem> {
    let procedure = Procedure::from_core(&service, &cx)?;
    let Some(report) = report else { return Ok(()) };
    procedure.take_report(&report, home_uri, cx.idempotency_key()).await
}

async fn from_amf(service: Arc<Service>, cx: Context, message: NotifiedPosInfoExt) -> Result<(), Problem> {
    use LocationEvent::*;
    if matches!(message.location_event, EmergencyCallOrigination | EmergencyCallHandover | EmergencyCallRelease) {
        return Procedure::from_core(&service, &cx)?.take_emergency_event(message.base).await;
    }
    let home_uri = message.hgmlc_callback_uri.clone();
    take_report(service, cx, from_amf_report(message), home_uri).await
}

async fn from_udm(service: Arc<Service>, cx: Context, key: String, _: ModificationNotification) -> Result<(), Problem> {
    Procedure::from_core(&service, &cx)?.privacy_has_changed(&key).await
}

pub fn server(service: &Arc<Service>) -> ServerBuilder<Handlers> {
    let [amf, lmf, gmlc, udm] = std::array::from_fn(|_| service.clone());
    Server::builder(Handlers(service.clone()))
        // A body is tried as each type in turn, and most are the LMF's.
        .callback(LOCATION_CALLBACK, move |cx, _, mut message: LmfEventNotifyDataExt| {
            let home_uri = message.hgmlc_callback_uri.take();
            take_report(lmf.clone(), cx, from_lmf_report(message), home_uri)
        })
        .callback(LOCATION_CALLBACK, move |cx, _, message| from_amf(amf.clone(), cx, message))
        .callback(LOCATION_CALLBACK, move |cx, _, message| {
            take_report(gmlc.clone(), cx, from_peer_report(message), None)
        })
        .callback(PRIVACY_CALLBACK, move |cx, rest, message| from_udm(udm.clone(), cx, rest, message))
}
