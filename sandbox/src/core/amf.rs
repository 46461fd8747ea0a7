//! The AMFs. Each knows only the UEs in its own cells. A session belongs to its UE, and so moves on with it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use ngmlc_api::amf::*;
use ngmlc_api::types::*;
use ngmlc_sbi::plumbing::Sender;
use ngmlc_server::{Cause, Context, Problem};
use serde_json::json;

use super::recast::{recast, rename};
use super::reports::{Callback, CoreReports};
use super::udm::not_found;
use crate::service::opening::check_areas;
use crate::service::operations::SimulatorState;
use crate::service::sessions::LocalSessions;
use crate::world::scenario::{Amf, Operation, Ue, UeOrGroup};

/// How long a request may wait for its `scheduledLocTime`.
const MAX_WAIT: Duration = Duration::from_secs(30);

/// The request as Ngmlc_Location would put it, which is what the simulator understands.
fn as_input(request: &RequestPosInfo, ue: &Ue) -> Result<InputData, Problem> {
    let further_shapes = request.additional_lcs_supp_gad_shapes.iter().flatten();
    let shapes: Vec<_> = request.lcs_supported_gad_shapes.iter().chain(further_shapes).collect();
    let related =
        |ue: &LmfRelatedUe| RelatedUe::new(ue.related_ue_type.clone()).app_layer_id(ue.application_layer_id.clone());
    let is_deferred = request.lcs_location == LocationType::DeferredLocation;
    let incorrect = |pointer, why| Err(Problem::new(Cause::MandatoryIeIncorrect).invalid_param(pointer, why));
    if matches!(request.lcs_location, LocationType::Unrecognized(_)) {
        return incorrect("/lcsLocation", "is unknown");
    }
    if is_deferred != request.ldr_type.is_some() || matches!(request.ldr_type, Some(LdrType::Unrecognized(_))) {
        return incorrect("/ldrType", "must be a known type, and goes with DEFERRED_LOCATION");
    }
    if request.supi.as_ref().is_some_and(|it| *it != ue.supi) || request.gpsi.is_some() && request.gpsi != ue.gpsi {
        return incorrect("/supi", "and gpsi must be those of the UE in the path");
    }
    recast(request, |it| {
        rename(it, "lcsClientType", "externalClientType");
        rename(it, "lcsQoS", "locationQoS");
        rename(it, "hgmlcCallBackURI", "hgmlcCallBackUri");
        it["supi"] = json!(ue.supi);
        it["locationTypeRequested"] = json!((!is_deferred).then_some(&request.lcs_location));
        it["supportedGADShapes"] = json!((!shapes.is_empty()).then_some(&shapes));
        it["relatedUes"] = json!(request.related_ues.as_ref().map(|ues| ues.iter().map(related).collect::<Vec<_>>()));
    })
}

/// Replaces the causes that only a GMLC has.
fn as_amf_problem(problem: Problem) -> Problem {
    let is_shared = matches!(problem.cause(), Some(Cause::PositioningDenied | Cause::DetachedUser));
    if problem.status() == 403 && !is_shared { Cause::Unspecified.into() } else { problem }
}

pub(super) struct Amfs {
    world: Arc<SimulatorState>,
    amf_sender: Arc<Sender>,
    lmf_sender: Arc<Sender>,
    sessions: LocalSessions,
}

impl Amfs {
    pub fn new(simulator: &SimulatorState, amf_sender: Arc<Sender>, lmf_sender: Arc<Sender>) -> Self {
        let scenario = simulator.scenario.without_denials();
        let mut world = SimulatorState::new(scenario, simulator.clock, simulator.notifier.clone());
        world.activity = simulator.activity.clone();
        Self { world: Arc::new(world), amf_sender, lmf_sender, sessions: LocalSessions::default() }
    }

    /// The index of the UE, if this AMF serves it now.
    fn served(&self, amf: Amf, id: &str) -> Result<usize, Problem> {
        let scenario = &self.world.scenario;
        let ue = scenario.find_ue(Supi::new(id).ok().as_ref(), None, None).ok();
        ue.filter(|ue| scenario.serving_amf(&scenario.ues[*ue], self.world.clock.now()) == amf)
            .ok_or_else(|| not_found("CONTEXT_NOT_FOUND"))
    }

    /// What the user answers, if the request has them asked. Fails if that forbids the positioning that it asks for.
    fn ask_user(&self, ue: usize, request: &RequestPosInfo) -> Result<Option<LocationPrivacyVerResult>, Problem> {
        use {LcsServiceAuth::*, LocationPrivacyVerResult::*};
        let privacy = self.world.scenario.ues[ue].privacy_at(self.world.clock.now());
        let answer = privacy.and_then(|it| it.answer.clone()).unwrap_or(LocationAllowed);
        let authorization = request.ue_privacy_requirements.as_ref().and_then(|it| it.lcs_service_auth_info.as_ref());
        match (authorization, &answer) {
            (Some(NotificationAndVerificationOnly), _)
            | (Some(LocationAllowedWithoutResponse), LocationAllowed | ResponseTimeOut)
            | (Some(LocationRestrictedWithoutResponse), LocationAllowed) => Ok(Some(answer)),
            (Some(LocationAllowedWithoutResponse | LocationRestrictedWithoutResponse), _) => {
                Err(Cause::PositioningDenied.into())
            }
            _ => Ok(None),
        }
    }

    /// `None` for a deferred request that is accepted without anything to say.
    pub async fn position(
        &self,
        amf: Amf,
        id: &str,
        request: RequestPosInfo,
    ) -> Result<Option<ProvidePosInfoExt>, Problem> {
        let ue = self.served(amf, id)?;
        let input = as_input(&request, &self.world.scenario.ues[ue])?;
        let answer = self.ask_user(ue, &request)?;
        if input.ldr_type.is_some() {
            self.start_session(amf, ue, input, request).await.map_err(as_amf_problem)?;
            return Ok(answer.map(|it| ProvidePosInfo::new().location_privacy_ver_result(it).into()));
        }
        let cx = Context::default().with_deadline(Instant::now() + MAX_WAIT);
        let located = self.world.provide_location(&cx, input).await.map_err(as_amf_problem)?;
        let convert = |entry: &LocationData| {
            let mut info: ProvidePosInfo = recast(entry, |it| rename(it, "ueVelocity", "velocityEstimate"))?;
            (info.extensions, info.serving_lmf_identification) = (Default::default(), Some(amf.lmf()));
            Ok::<_, Problem>(info)
        };
        let mut response = ProvidePosInfoExt::from(convert(&located.base)?);
        response.add_provide_pos_infos =
            located.add_location_datas.map(|more| more.iter().map(convert).collect()).transpose()?;
        response.location_privacy_ver_result = answer.or(response.location_privacy_ver_result.take());
        Ok(Some(response))
    }

    async fn start_session(
        &self,
        amf: Amf,
        ue: usize,
        input: InputData,
        request: RequestPosInfo,
    ) -> Result<(), Problem> {
        let world = &self.world;
        let missing = |pointer| {
            Problem::new(Cause::MandatoryIeMissing).invalid_param(pointer, "is needed for a deferred request")
        };
        let home_uri = request.hgmlc_callback_uri.ok_or_else(|| missing("/hgmlcCallBackURI"))?;
        request.ldr_reference.ok_or_else(|| missing("/ldrReference"))?;
        let from_lmf = Callback::new(&home_uri, "/hgmlcCallBackURI")?;
        let from_amf =
            Callback::new(request.location_notification_uri.as_ref().unwrap_or(&home_uri), "/locationNotificationUri")?;
        check_areas(&input)?;
        let target = world.simulate_latency(Ok(UeOrGroup::Ue(ue))).await?;

        let start = world.clock.time_after(crate::service::operations::wait_for(&input));
        let (mut reporting, _) = world.plan(target, input, start)?;
        let activation = reporting.due().unwrap_or(start);
        let moved_to = Some(world.scenario.serving_amf(&world.scenario.ues[ue], activation)).filter(|it| *it != amf);
        if moved_to.is_some() {
            // This AMF gives the request up when the UE turns up elsewhere. That is the one report of `UE_AVAILABLE`.
            Arc::make_mut(&mut reporting.input).ldr_type = Some(LdrType::UeAvailable);
        }
        let reports = CoreReports {
            world: world.clone(),
            ue,
            from_amf: (self.amf_sender.clone(), from_amf),
            from_lmf: (self.lmf_sender.clone(), from_lmf),
            moved_to,
            allowed_areas: request.evt_rpt_allowed_areas.map(AreaEventInfoExt::new),
            reports_inside: request.reporting_ind != Some(ReportingInd::OutsideReporting),
            home_uri: home_uri.clone(),
        };
        self.sessions.start(target, reporting, reports, home_uri, &world.activity)
    }

    pub fn cancel(&self, amf: Amf, id: &str, request: &CancelPosInfo) -> Result<(), Problem> {
        let ue = self.served(amf, id)?;
        self.world.scenario.ues[ue].allows(Operation::CancelLocation).map_err(|cause| as_amf_problem(cause.into()))?;
        let has_found = self.sessions.cancel(&request.ldr_reference, &request.hgmlc_callback_uri, UeOrGroup::Ue(ue));
        if has_found { Ok(()) } else { Err(Cause::LocationSessionUnknown.into()) }
    }

    /// The cell in which the UE was last seen.
    pub fn cell(&self, amf: Amf, id: &str, request: &RequestLocInfo) -> Result<ProvideLocInfo, Problem> {
        let (scenario, clock) = (&self.world.scenario, self.world.clock);
        let (ue, now) = (&scenario.ues[self.served(amf, id)?], clock.now());
        if ue.allows(Operation::ProvideLocation) == Err(Cause::DetachedUser) {
            return Err(not_found("CONTEXT_NOT_FOUND"));
        }
        if request.req_5gs_loc != Some(true) && request.req_current_loc != Some(true) {
            return Ok(ProvideLocInfo::new());
        }
        let seen = ue.last_seen(now);
        let (at, mut location) = (scenario.position_at(ue, seen).cell, UserLocation::new());
        match at.cell {
            ngmlc_ngap::Cell::Nr(id) => {
                location.nr_location.insert(NrLocation::new(at.tai, id)).ue_location_timestamp = clock.timestamp(seen);
            }
            ngmlc_ngap::Cell::Eutra(id) => {
                location.eutra_location.insert(EutraLocation::new(at.tai, id)).ue_location_timestamp =
                    clock.timestamp(seen);
            }
            _ => {}
        }
        Ok(ProvideLocInfo::new().location(location).current_loc(ue.sleep_interval(now).is_none()))
    }
}
