//! Decides whether a UE is inside the areas of an area event.

use std::collections::BTreeSet;
use std::time::SystemTime;

use ngmlc_api::types::*;
use ngmlc_ngap::{AreaOfInterest, CellLocation, EventType, Message, Presence, Reporter, RequestType, UeIds};

use super::motion::Position;

/// The areas that a request watches, if it asks for an area event. Any other event ignores an `areaEventInfo`.
pub(crate) fn area_event_info(input: &InputData) -> Option<&AreaEventInfoExt> {
    match input.ldr_type {
        Some(LdrType::EnteringIntoArea | LdrType::LeavingFromArea | LdrType::BeingInsideArea) => {
            input.area_event_info.as_deref()
        }
        _ => None,
    }
}

/// Whether an entry identifies an area in a way that this release knows. A bare point has no extent, so it does not.
pub(crate) fn is_supported(area: Area<'_>) -> bool {
    match area {
        Area::Geographic(GeographicArea::Point(_) | GeographicArea::PointAltitude(_)) => false,
        Area::Geographic(shape) => shape.centre().is_some(),
        Area::Network(area) => match area.area_type {
            ReportingAreaType::EpsTrackingAreaIdentity | ReportingAreaType::FiveGsTrackingAreaIdentity => {
                area.tai.is_some()
            }
            _ => AreaOfInterest::covering([area]).is_ok(),
        },
        _ => false,
    }
}

/// Tracks whether one UE is inside the areas of a request.
///
/// Cells and tracking areas go to the gNB's state machine as NGAP areas of interest, as in a real network. Geographic
/// shapes are tested directly.
pub(crate) struct AreaMonitor {
    gnb: Reporter,
    /// The reference ids of the areas of interest that the UE was last reported in.
    inside: BTreeSet<u8>,
    shapes: Vec<GeographicArea>,
}

impl AreaMonitor {
    pub fn new(info: &AreaEventInfoExt, cell: &CellLocation) -> Self {
        let mut areas =
            Self { gnb: Reporter::new(UeIds::new(0, 0), cell.clone()), inside: BTreeSet::new(), shapes: Vec::new() };
        let mut network = Vec::new();
        for area in info.iter() {
            match area {
                Area::Geographic(shape) => areas.shapes.push(shape.clone()),
                // An area that NGAP cannot express, such as an EPS tracking area, is skipped: no cell of a scenario is
                // in it.
                Area::Network(area) if AreaOfInterest::covering([area]).is_ok() => network.push(area),
                _ => {}
            }
        }
        let request =
            RequestType::new(EventType::PresenceInArea).areas(AreaOfInterest::covering(network).unwrap_or_default());
        let reports = areas.gnb.control(&request, SystemTime::now());
        areas.record_presence(reports);
        areas
    }

    fn record_presence(&mut self, messages: Vec<Message>) {
        for message in messages {
            let Message::LocationReport(report) = message else { continue };
            for area in report.presence {
                if area.presence == Presence::In {
                    self.inside.insert(area.reference_id);
                } else {
                    self.inside.remove(&area.reference_id);
                }
            }
        }
    }

    /// Moves the UE to `cell`, and returns whether it is then in one of the cells or tracking areas.
    pub fn contains_cell(&mut self, cell: &CellLocation) -> bool {
        let reports = self.gnb.set_location(cell.clone(), SystemTime::now());
        self.record_presence(reports);
        !self.inside.is_empty()
    }

    /// Moves the UE to `at`, and returns whether it is then in any of the areas.
    pub fn contains(&mut self, at: &Position) -> bool {
        self.contains_cell(&at.cell) || self.shapes.iter().any(|shape| shape.contains(&at.point) == Some(true))
    }
}
