//! Locating a UE by its serving cell, in a core that has no positioning.

use ngmlc_server::amf::namf_loc::ProvideLocationInfo;
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem, amf};

use super::errors::from_amf;
use super::{Serving, South};
use crate::privacy::Withheld;

fn time_of(location: amf::UserLocation) -> Option<DateTime> {
    let nr = location.nr_location.and_then(|it| it.ue_location_timestamp);
    nr.or_else(|| location.eutra_location?.ue_location_timestamp)
}

impl South<'_> {
    /// Locates the UE by its cell, as a circle with the cell's radius.
    pub async fn cell_of(&self, serving: &Serving, input: &InputData) -> Result<Withheld<LocationDataExt>, Problem> {
        let supi = input.supi.as_ref().ok_or(Cause::UnknownUeIdentifier)?;
        let ue = amf::ProvideLocationInfoParameters::new(amf::ProvideLocationInfoUeContextId::new(supi.as_str())?);
        let wants_current = input.location_type_requested != Some(LocationTypeRequested::CurrentOrLastKnownLocation);
        let request = amf::RequestLocInfo::new().req_5gs_loc(true).req_current_loc(wants_current);
        let info = self
            .call_amf::<ProvideLocationInfo>(serving, &ue, &request, |it, _| it)
            .await
            .map_err(|error| from_amf(&error))?
            .unwrap_or_default();
        let cell = info.location.as_ref().and_then(|location| self.settings.cells.find(location));
        let cell =
            cell.ok_or_else(|| Problem::new(Cause::PositioningFailed).log("the UE's cell is not in the cell table"))?;

        let allows = |shape| input.supported_gad_shapes.as_ref().is_none_or(|shapes| shapes.contains(&shape));
        let radius = Uncertainty::clamped(cell.radius);
        let estimate: GeographicArea = if allows(SupportedGadShapes::PointUncertaintyCircle) {
            PointUncertaintyCircle::new(cell.centre(), radius).into()
        } else if allows(SupportedGadShapes::PointUncertaintyEllipse) {
            PointUncertaintyEllipse::new(
                cell.centre(),
                UncertaintyEllipse::new(radius, radius, Orientation::MIN),
                Confidence::MIN,
            )
            .into()
        } else if allows(SupportedGadShapes::Point) {
            Point::new(cell.centre()).into()
        } else {
            return Err(Problem::new(Cause::PositioningFailed)
                .detail("a cell can be given only as a circle, an ellipse or a point"));
        };
        let method = PositioningMethodAndUsage::new(
            PositioningMethod::Cellid,
            PositioningMode::Conventional,
            Usage::SuccessResultsUsedToGenerateLocation,
        );
        let mut response = LocationData::new().location_estimate(estimate).positioning_data_list([method]);
        // These AMFs say `currentLoc` without asking the RAN, so only the time at which they learnt the cell tells its age.
        response.timestamp_of_location_estimate = info.location.and_then(time_of);
        let since = response.timestamp_of_location_estimate.as_ref().and_then(|it| it.to_system_time().elapsed().ok());
        let age = since.map(|it| AgeOfLocationEstimate::clamped((it.as_secs() / 60).try_into().unwrap_or(u32::MAX)));
        response.age_of_location_estimate = info.location_age.or(age);
        response.accuracy_fulfilment_indicator =
            input.location_qos.as_ref().and_then(|qos| qos.h_accuracy).map(|wanted| {
                match cell.radius <= wanted.get() {
                    true => AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled,
                    false => AccuracyFulfilmentIndicator::RequestedAccuracyNotFulfilled,
                }
            });
        Ok(Withheld::new(response.into()))
    }
}
