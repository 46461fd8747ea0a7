//! The request that goes south once privacy has been decided, and sending it to wherever the UE is.

use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};

use super::{Procedure, refused};
use crate::convert::{Areas, to_amf};
use crate::privacy::{ClientClass, Consent, Requester, Withheld};
use crate::service::LOCATION_CALLBACK;
use crate::south::{MAX_LOOKUP_TIME, Serving, Ue};
use crate::state::Session;

/// The most cells or tracking areas that a UE can watch.
const MAX_AREAS: usize = 250;

/// The caller's request, without what is used up here. What only a home GMLC may set is never taken from the caller, or it
/// could skip the privacy check.
pub(super) fn for_south(input: &InputData) -> InputData {
    let mut request = input.clone();
    request.extensions = Default::default();
    (request.app_layer_id, request.ext_group_id, request.int_group_id) = (None, None, None);
    (request.event_notification_uri, request.hgmlc_callback_uri, request.ldr_reference) = (None, None, None);
    (request.service_identity, request.service_coverage, request.related_ues) = (None, None, None);
    (request.ue_privacy_requirements, request.lcs_service_type, request.amf_id) = (None, None, None);
    (request.evt_rpt_expected_area, request.reporting_ind) = (None, None);
    request.up_loc_rep_info_af.take_if(|_| input.ldr_type.is_none());
    request
}

/// Builds the request for the AMF or a visited GMLC, with the outcome of the privacy decision.
pub(super) fn decided(
    input: &InputData,
    ue: &Ue,
    who: &Requester<'_>,
    data: Option<&LcsPrivacyData>,
    consent: Consent,
) -> InputData {
    let mut request = for_south(input);
    (request.supi, request.gpsi, request.lcs_service_type) = (Some(ue.supi.clone()), ue.gpsi.clone(), who.service_type);
    request.ue_privacy_requirements =
        (who.class != ClientClass::Override).then(|| match input.location_type_requested {
            Some(LocationTypeRequested::NotificationVerificationOnly) => consent.without_positioning(),
            _ => consent.with_positioning(),
        });
    request.code_word = request.code_word.filter(|_| consent.checks_code_word);
    let data = data.filter(|_| input.ldr_type.is_some());
    request.evt_rpt_expected_area = data.and_then(|data| data.evt_rpt_expected_area.clone());
    let usage = data.and_then(|data| data.area_usage_ind.as_ref()).filter(|_| request.evt_rpt_expected_area.is_some());
    request.reporting_ind = usage.map(|usage| usage.as_str().into());
    request
}

impl Procedure {
    async fn cells_covering(&self, shapes: Vec<GeographicArea>, max: usize) -> Result<Vec<ReportingArea>, Problem> {
        let cells = self.settings().cells.clone();
        let covering = tokio::task::spawn_blocking(move || cells.covering(&shapes, max)).await;
        covering.map_err(|_| Cause::SystemFailure)?.map_err(refused)
    }

    /// Turns the request's shapes into cells or tracking areas.
    async fn areas_of(&self, request: &InputData) -> Result<Areas, Problem> {
        let of_event = async || {
            let Some((event, shapes)) =
                request.area_event_info.as_ref().and_then(|it| Some((it, it.geo_area_list.clone()?)))
            else {
                return Ok::<_, Problem>(Areas::default());
            };
            let mut areas =
                if event.ignore_area_def_ind == Some(true) { Vec::new() } else { event.area_definition.clone() };
            areas.extend(self.cells_covering(shapes, MAX_AREAS.saturating_sub(areas.len())).await?);
            Ok(Areas { event: Some(areas), expected: None })
        };
        let mut areas = self.areas.get_or_try_init(of_event).await?.clone();
        if let Some(shape) = &request.evt_rpt_expected_area {
            // The subscriber has asked for this limit, so a session that cannot keep it does not start.
            areas.expected =
                Some(self.cells_covering(vec![shape.clone()], MAX_AREAS).await.map_err(|_| Cause::PositioningDenied)?);
        }
        Ok(areas)
    }

    /// Refuses a UE in a country that the request does not cover, or in which the override has no force.
    fn check_country(&self, serving: &Serving, input: &InputData, who: &Requester<'_>) -> Result<(), Problem> {
        let peer = serving.visited.as_ref().and_then(|plmn| self.settings().peer_in(plmn));
        if who.class == ClientClass::Override && peer.is_some_and(|peer| !peer.allows_override) {
            return Err(Cause::PositioningDenied.into());
        }
        let country = peer.map_or(&self.settings().file.core.country_code, |peer| &peer.country_code);
        let covers = |codes: &Vec<E164CountryCodeOfGeographicArea>| {
            country.as_ref().is_some_and(|ours| codes.iter().any(|code| code.as_str() == ours.0.0))
        };
        if input.service_coverage.as_ref().is_none_or(covers) { Ok(()) } else { Err(Cause::PositioningDenied.into()) }
    }

    /// For a session, which travels with its UE. If the UDM cannot say where that is now, it is where we last knew it.
    pub(super) async fn check_present_country(&self, session: &Session, who: &Requester<'_>) -> Result<(), Problem> {
        if !self.depends_on_country(&session.request, who) {
            return Ok(());
        }
        match self.south().within(MAX_LOOKUP_TIME).serving(&session.ue.supi).await {
            Ok(serving) => self.check_country(&serving, &session.request, who),
            // It is in a network that we have no agreement with.
            Err(problem) if problem.cause() == Some(Cause::Unspecified) => Err(problem),
            Err(_) => self.check_country(&session.serving, &session.request, who),
        }
    }

    pub(super) fn depends_on_country(&self, input: &InputData, who: &Requester<'_>) -> bool {
        let can_tell_networks_apart = !self.settings().file.core.plmns.is_empty();
        can_tell_networks_apart && (who.class == ClientClass::Override || input.service_coverage.is_some())
    }

    /// Sends a decided request, which names the UE by its SUPI. The rarer ways are boxed, to keep the future small.
    pub(super) async fn send_to(
        &self,
        serving: &Serving,
        request: Box<InputData>,
    ) -> Result<Withheld<LocationDataExt>, Problem> {
        let south = self.south();
        if let Some(plmn) = &serving.visited {
            return Box::pin(south.position_abroad(plmn, serving, *request)).await;
        }
        if self.settings().locates_by_cell() {
            return Box::pin(south.cell_of(serving, &request)).await;
        }
        if request.ldr_type.is_none() {
            return south.position(serving, Box::new(to_amf(*request, Areas::default()))).await;
        }
        let areas = Box::pin(self.areas_of(&request)).await?;
        let request = to_amf(*request, areas).location_notification_uri(self.service.callback_uri(LOCATION_CALLBACK)?);
        south.position(serving, Box::new(request)).await
    }

    /// Sends the decided request that `build` makes to `serving`, or to the AMF that the UDM names. If that AMF does not know
    /// the UE, the UE may just have moved, so the UDM is asked once more.
    pub(super) async fn send_south(
        &self,
        (input, ue, who): (&InputData, &Ue, &Requester<'_>),
        build: impl Fn() -> InputData,
        serving: Option<Serving>,
    ) -> Result<(Withheld<LocationDataExt>, Serving), Problem> {
        let mut serving = match serving {
            Some(serving) => serving,
            None => self.south().serving(&ue.supi).await?,
        };
        let mut may_ask_again = true;
        loop {
            self.check_country(&serving, input, who)?;
            let problem = match self.send_to(&serving, Box::new(build())).await {
                Ok(response) => return Ok((response, serving)),
                Err(problem) => problem,
            };
            if problem.cause() != Some(Cause::DetachedUser) || !std::mem::take(&mut may_ask_again) {
                return Err(problem);
            }
            serving = self.south().serving(&ue.supi).await.ok().filter(|it| it.amf != serving.amf).ok_or(problem)?;
        }
    }
}
