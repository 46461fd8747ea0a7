//! The request that goes south once privacy has been decided, and sending it to wherever the UE is.

use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};

use super::{Procedure, refused};
use crate::convert::Areas;
use crate::privacy::{ClientClass, Consent, Requester, Withheld};
use crate::service::LOCATION_CALLBACK;
use crate::south::{Serving, Ue};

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
    pub(super) async fn areas_of(&self, request: &InputData) -> Result<Areas, Problem> {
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
    pub(super) fn check_country(
        &self,
        serving: &Serving,
        input: &InputData,
        who: &Requester<'_>,
    ) -> Result<(), Problem> {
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

    /// Sends a decided request to `serving`, or to the AMF that the UDM names. If that AMF does not know the UE, the UE may
    /// just have moved, so the UDM is asked once more.
    pub(super) async fn send_south(
        &self,
        input: &InputData,
        who: &Requester<'_>,
        request: InputData,
        serving: Option<Serving>,
    ) -> Result<(Withheld<LocationDataExt>, Serving), Problem> {
        let (south, supi) = (self.south(), request.supi.clone().ok_or(Cause::UnknownUeIdentifier)?);
        let send = async |serving: &Serving| {
            self.check_country(serving, input, who)?;
            if serving.visited.is_some() {
                return south.position(serving, request.clone(), Areas::default(), None).await;
            }
            if self.settings().locates_by_cell() {
                return south.cell_of(serving, &supi, &request).await;
            }
            let notify = request.ldr_type.as_ref().map(|_| self.service.callback_uri(LOCATION_CALLBACK)).transpose()?;
            south.position(serving, request.clone(), self.areas_of(&request).await?, notify.map(Into::into)).await
        };
        let first = match serving {
            Some(serving) => serving,
            None => south.serving(&supi).await?,
        };
        match send(&first).await {
            Err(problem) if problem.cause() == Some(Cause::DetachedUser) => match south.serving(&supi).await {
                Ok(second) if second.amf != first.amf => Ok((send(&second).await?, second)),
                _ => Err(problem),
            },
            outcome => Ok((outcome?, first)),
        }
    }
}
