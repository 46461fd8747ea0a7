//! Posts a session's reports as a core does: the AMF tells of the activation, and the LMF of the events.

use std::sync::Arc;

use ngmlc_api::amf::namf_loc::LocationNotify;
use ngmlc_api::amf::{LocationEvent, NotifiedPosInfo, NotifiedPosInfoExt};
use ngmlc_api::lmf::{LmfEventNotifyData, LmfEventNotifyDataExt, ReportedEventType};
use ngmlc_api::plumbing::{Operation, OperationInfo};
use ngmlc_api::types::EventNotifyDataType as Kind;
use ngmlc_api::types::*;
use ngmlc_sbi::plumbing::{CallOptions, Peers, Sender, Target, callback_url, local_error};
use ngmlc_server::{Cause, Error, ErrorKind, Problem};
use serde_json::json;

use super::recast::recast;
use crate::activity::SessionGuard;
use crate::service::operations::SimulatorState;
use crate::service::sessions::Recipient;
use crate::world::areas::AreaMonitor;
use crate::world::scenario::Amf;

/// The LMF's report. It is not generated, since the excerpt of TS 29.572 that the contract comes from has no paths.
struct LmfEventNotify;

impl Operation for LmfEventNotify {
    type Request = LmfEventNotifyDataExt;
    type Response = ();
    const INFO: OperationInfo = OperationInfo {
        name: "lmf_event_notify",
        callback: Some("Nlmf_Location_EventNotify"),
        request: "LmfEventNotifyDataExt",
        ..LocationNotify::INFO
    };
}

/// A callback URI that is well formed.
pub(super) struct Callback([Arc<Target>; 1]);

impl Callback {
    /// `pointer` is the URI's place in its request.
    pub fn new(uri: &Uri, pointer: &str) -> Result<Self, Problem> {
        let url = callback_url(uri.as_str())
            .map_err(|error| Problem::new(Cause::MandatoryIeIncorrect).invalid_param(pointer, error.to_string()))?;
        Ok(Self([Arc::new(Target::callback(url))]))
    }
}

pub(super) async fn post<O: Operation>(sender: &Sender, to: &Callback, message: &O::Request) -> Result<(), Error> {
    sender.call::<O>(Peers::Fixed(&to.0), message, CallOptions::default()).await.map(drop)
}

/// `None` for the events that the AMF reports.
fn lmf_event(kind: &Kind) -> Option<ReportedEventType> {
    Some(match kind {
        Kind::ActivationOfDeferredLocation | Kind::UeAvailable => return None,
        Kind::Periodic => ReportedEventType::PeriodicEvent,
        Kind::Motion => ReportedEventType::MotionEvent,
        Kind::EnteringIntoArea => ReportedEventType::EnteringAreaEvent,
        Kind::LeavingFromArea => ReportedEventType::LeavingAreaEvent,
        Kind::BeingInsideArea => ReportedEventType::BeingInsideAreaEvent,
        same_name => same_name.as_str().into(),
    })
}

/// Where the reports of one UE's session go.
pub(super) struct CoreReports {
    pub world: Arc<SimulatorState>,
    pub ue: usize,
    pub from_amf: (Arc<Sender>, Callback),
    pub from_lmf: (Arc<Sender>, Callback),
    pub home_uri: Uri,
    /// The AMF at which the UE turns up before the activation, if that is not the one that has the request.
    pub moved_to: Option<Amf>,
    /// The UE reports its events only inside these areas, or only outside.
    pub allowed_areas: Option<AreaEventInfoExt>,
    pub reports_inside: bool,
}

impl CoreReports {
    fn as_amf_report(&self, report: &EventNotifyData) -> Result<NotifiedPosInfo, Problem> {
        let mut info = if let Some(amf) = self.moved_to {
            let mut info = NotifiedPosInfo::new(LocationEvent::UeMobilityForDeferredLocation);
            (info.supi, info.ldr_reference) = (report.supi.clone(), Some(report.ldr_reference.clone()));
            info.serving_node(amf.instance_id())
        } else {
            // The AMF has no event for `UE_AVAILABLE`. Ours puts the location into the activation.
            let event = match report.failure_cause {
                Some(_) => LocationEvent::CancellationOfDeferredLocation,
                None => LocationEvent::ActivationOfDeferredLocation,
            };
            recast::<NotifiedPosInfo>(report, |it| it["locationEvent"] = json!(event))?
        };
        info.extensions = Default::default();
        Ok(info.hgmlc_callback_uri(self.home_uri.clone()))
    }

    async fn post_reports(&self, session: &SessionGuard, mut reports: EventNotifyDataExt) -> Result<(), Error> {
        let (scenario, now) = (&self.world.scenario, self.world.clock.now());
        let ue = &scenario.ues[self.ue];
        let cell = scenario.position_at(ue, ue.last_seen(now)).cell;
        let may_report = |areas| AreaMonitor::new(areas, &cell).contains_cell(&cell) == self.reports_inside;
        if lmf_event(&reports.event_notify_data_type).is_some() && !self.allowed_areas.as_ref().is_none_or(may_report) {
            let Some(cause) = reports.iter().find_map(|it| it.termination_cause.clone()) else { return Ok(()) };
            let end = EventNotifyData::new(reports.ldr_reference.clone(), Kind::LocationCancellationEvent);
            reports = end.supi(ue.supi.clone()).termination_cause(cause).into();
        }
        let invalid = |problem: Problem| local_error(ErrorKind::InvalidInput, problem.to_string(), false);
        let more = reports.add_event_data_list.as_ref();
        let Some(event) = lmf_event(&reports.event_notify_data_type) else {
            let convert = |report| self.as_amf_report(report).map_err(invalid);
            let mut message = NotifiedPosInfoExt::from(convert(&reports.base)?);
            message.add_provide_pos_infos = more.map(|it| it.iter().map(convert).collect()).transpose()?;
            let entry = session.notification_as(&format!("AMF {}", message.location_event), &message, &reports);
            let outcome = post::<LocationNotify>(&self.from_amf.0, &self.from_amf.1, &message).await;
            entry.finish_with_delivery(&outcome);
            return outcome;
        };
        let convert = |report: &EventNotifyData| {
            let mut data: LmfEventNotifyData =
                recast(report, |it| it["reportedEventType"] = json!(event)).map_err(invalid)?;
            data.extensions = Default::default();
            Ok::<_, Error>(data.serving_lmf_identification(scenario.serving_amf(ue, now).lmf()))
        };
        let mut message = LmfEventNotifyDataExt::from(convert(&reports.base)?);
        message.add_event_notify_datas = more.map(|it| it.iter().map(convert).collect()).transpose()?;
        let entry = session.notification_as(&format!("LMF {event}"), &message, &reports);
        let outcome = post::<LmfEventNotify>(&self.from_lmf.0, &self.from_lmf.1, &message).await;
        entry.finish_with_delivery(&outcome);
        outcome
    }
}

impl Recipient for CoreReports {
    fn send(
        &self,
        session: &SessionGuard,
        _: &Uri,
        reports: EventNotifyDataExt,
    ) -> impl Future<Output = Result<(), Error>> + Send {
        self.post_reports(session, reports)
    }
}
