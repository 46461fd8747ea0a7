//! Location Reporting Request Type.

use ngmlc_api::types::{Ncgi, Tai};
use oxirush_ngap::ngap::{self, Criticality::*};

use super::fields::{IeReader, IeWriter, decode, id};
use super::{Result, Wire, read_all, reference_id, unknown_kind, write_list};
use crate::*;

const EVENT_TYPES: [(EventType, ngap::EventType); 9] = [
    (EventType::Direct, ngap::EventType::direct),
    (EventType::ChangeOfServingCell, ngap::EventType::change_of_serve_cell),
    (EventType::PresenceInArea, ngap::EventType::ue_presence_in_area_of_interest),
    (EventType::StopChangeOfServingCell, ngap::EventType::stop_change_of_serve_cell),
    (EventType::StopPresenceInArea, ngap::EventType::stop_ue_presence_in_area_of_interest),
    (EventType::Cancel, ngap::EventType::cancel_location_reporting_for_the_ue),
    (
        EventType::ChangeOfServingCellAndPresenceInArea,
        ngap::EventType::change_of_serving_cell_and_UE_presence_in_the_Area_of_Interest,
    ),
    (EventType::AerialFlightInformation, ngap::EventType::report_the_Aerial_UE_flight_information),
    (EventType::CancelAerialFlightInformation, ngap::EventType::cancel_the_Aerial_UE_flight_information_reporting),
];

/// In the order of [`AerialControl::PERIODS`].
const PERIODS: [ngap::AerialUEReportingPeriodicity; 14] = {
    use ngap::AerialUEReportingPeriodicity::*;
    [ms120, ms240, ms480, ms640, ms1024, ms2048, ms5120, ms10240, ms20480, ms40960, min1, min6, min12, min30]
};

fn write_id(id: u8) -> ngap::LocationReportingReferenceID {
    ngap::LocationReportingReferenceID(id.into())
}

pub(super) fn read_altitude(altitude: ngap::Altitude) -> Result<i32> {
    altitude.0.try_into().map_err(|_| Error::later_release("an altitude is out of range"))
}

/// A request that holds a value from a later release is kept undecoded, as `EventType::Unknown`, so that the rest of
/// its message can be used.
pub(super) fn read(field: &OtherIe) -> Result<RequestType> {
    match decode(&field.value).and_then(RequestType::read) {
        Err(error) if error.is_from_later_release() && !field.is_critical() => {
            Ok(RequestType { other_ies: vec![field.clone()], ..RequestType::new(EventType::Unknown) })
        }
        outcome => outcome,
    }
}

pub(super) fn write(request: &RequestType) -> Result<OtherIe> {
    match (request.event_type, request.other_ies.as_slice()) {
        (EventType::Unknown, [whole]) if whole.id == id::REQUEST_TYPE.0 => Ok(whole.clone()),
        _ => OtherIe::encode_value(id::REQUEST_TYPE, ignore, &request.write()?),
    }
}

impl Wire for RequestType {
    type Asn<'a> = ngap::LocationReportingRequestType;

    fn read(request: Self::Asn<'_>) -> Result<Self> {
        let mut ies = IeReader::of_extensions(request.ie_extensions)?;
        let also_cancelled = |bytes: &[u8]| {
            let items = decode::<ngap::AdditionalCancelledlocationReportingReferenceIDList>(bytes)?.0;
            items.into_iter().map(|item| reference_id(item.location_reporting_reference_id_to_be_cancelled)).collect()
        };
        let aerial = |bytes: &[u8]| read_all(decode::<ngap::AerialUEFlightInformationReportingControlList>(bytes)?.0);
        Ok(Self {
            event_type: EVENT_TYPES
                .iter()
                .find(|(_, theirs)| *theirs == request.event_type)
                .ok_or_else(|| unknown_kind("the event type"))?
                .0,
            areas: read_all(request.area_of_interest_list.into_iter().flat_map(|list| list.0))?,
            cancelled: request.location_reporting_reference_id_to_be_cancelled.map(reference_id).transpose()?,
            also_cancelled: ies.optional(id::ALSO_CANCELLED, also_cancelled)?.unwrap_or_default(),
            include_pscell: ies
                .optional(id::ADDITIONAL_INFO, |bytes| decode::<ngap::LocationReportingAdditionalInfo>(bytes))?
                .is_some(),
            aerial: ies.optional(id::AERIAL_CONTROLS, aerial)?.unwrap_or_default(),
            other_ies: ies.rest(),
        })
    }

    fn write(&self) -> Result<Self::Asn<'static>> {
        let mut ies = IeWriter::with(&self.other_ies);
        ies.put(
            id::ADDITIONAL_INFO,
            ignore,
            self.include_pscell.then_some(ngap::LocationReportingAdditionalInfo::includePSCell),
        )?;
        let item = |id: &u8| Ok(ngap::AdditionalCancelledlocationReportingReferenceIDItem::new(write_id(*id), None));
        ies.put(
            id::ALSO_CANCELLED,
            reject,
            write_list(&self.also_cancelled, ngap::AdditionalCancelledlocationReportingReferenceIDList, item)?,
        )?;
        ies.put(
            id::AERIAL_CONTROLS,
            ignore,
            write_list(&self.aerial, ngap::AerialUEFlightInformationReportingControlList, Wire::write)?,
        )?;
        Ok(ngap::LocationReportingRequestType::new(
            EVENT_TYPES
                .iter()
                .find(|(ours, _)| *ours == self.event_type)
                .ok_or_else(|| unknown_kind("the event type"))?
                .1,
            ngap::ReportArea::cell,
            write_list(&self.areas, ngap::AreaOfInterestList, Wire::write)?,
            self.cancelled.map(write_id),
            ies.into_extensions(),
        ))
    }
}

impl Wire for AreaOfInterest {
    type Asn<'a> = ngap::AreaOfInterestItem;

    fn read(item: Self::Asn<'_>) -> Result<Self> {
        let area = item.area_of_interest;
        Ok(Self {
            reference_id: reference_id(item.location_reporting_reference_id)?,
            tais: read_all(area.area_of_interest_tai_list.into_iter().flat_map(|list| list.0).map(|it| it.tai))?,
            cells: read_all(
                area.area_of_interest_cell_list.into_iter().flat_map(|list| list.0).map(|it| it.ngran_cgi),
            )?,
            ran_nodes: read_all(
                area.area_of_interest_ran_node_list.into_iter().flat_map(|list| list.0).map(|it| it.global_ran_node_id),
            )?,
        })
    }

    fn write(&self) -> Result<Self::Asn<'static>> {
        let area = ngap::AreaOfInterest::new(
            write_list(&self.tais, ngap::AreaOfInterestTAIList, |it| {
                Ok(ngap::AreaOfInterestTAIItem::new(it.write()?, None))
            })?,
            write_list(&self.cells, ngap::AreaOfInterestCellList, |it| {
                Ok(ngap::AreaOfInterestCellItem::new(it.write()?, None))
            })?,
            write_list(&self.ran_nodes, ngap::AreaOfInterestRANNodeList, |it| {
                Ok(ngap::AreaOfInterestRANNodeItem::new(it.write()?, None))
            })?,
            None,
        );
        Ok(ngap::AreaOfInterestItem::new(area, write_id(self.reference_id), None))
    }
}

impl Wire for AerialControl {
    type Asn<'a> = ngap::AerialUEFlightInformationReportingControlItem;

    fn read(item: Self::Asn<'_>) -> Result<Self> {
        let control = item.aerial_ue_flight_information_reporting_control;
        let period = |period| {
            let index = PERIODS.iter().position(|it| *it == period).ok_or_else(|| unknown_kind("the period"))?;
            Ok(AerialControl::PERIODS[index])
        };
        Ok(Self {
            area: match control.area_id {
                ngap::AreaID::tAI(tai) => AerialArea::Tai(Tai::read(tai)?),
                ngap::AreaID::globalRANNodeID(node) => AerialArea::RanNode(RanNode::read(node)?),
                ngap::AreaID::nR_CGI(cell) => AerialArea::Ncgi(Ncgi::read(cell)?),
                _ => return Err(unknown_kind("an aerial control's area")),
            },
            lower_altitude: read_altitude(control.lower_altitude_threshold)?,
            higher_altitude: read_altitude(control.higher_altitude_threshold)?,
            period: control.aerial_ue_report_periodicity.map(period).transpose()?,
        })
    }

    fn write(&self) -> Result<Self::Asn<'static>> {
        let unlisted = || Error::new("an aerial control's period must be one of AerialControl::PERIODS");
        let period = |period| Ok(PERIODS[Self::PERIODS.iter().position(|it| *it == period).ok_or_else(unlisted)?]);
        let control = ngap::AerialUEFlightInformationReportingControl {
            higher_altitude_threshold: ngap::Altitude(self.higher_altitude.into()),
            lower_altitude_threshold: ngap::Altitude(self.lower_altitude.into()),
            aerial_ue_report_periodicity: self.period.map(period).transpose()?,
            area_id: match &self.area {
                AerialArea::Tai(tai) => ngap::AreaID::tAI(tai.write()?),
                AerialArea::RanNode(node) => ngap::AreaID::globalRANNodeID(node.write()?),
                AerialArea::Ncgi(cell) => ngap::AreaID::nR_CGI(cell.write()?),
            },
            ie_extensions: None,
        };
        Ok(ngap::AerialUEFlightInformationReportingControlItem::new(control, None))
    }
}
