//! The gNB's side of clause 8.12.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::time::SystemTime;

use crate::request::MAX_AREAS;
use crate::*;

/// What a gNB keeps for one UE. Tell it what happens, and send the messages that it returns.
///
/// It does no I/O and reads no clock: each call is given the time, and [`next_deadline`](Self::next_deadline) says when
/// to call [`tick`](Self::tick).
///
/// An aerial UE's altitude is reported when a control first applies to it, whenever it crosses one of the control's
/// thresholds, and, if the control has a period, that long after the last report.
#[derive(Clone, Debug)]
pub struct Reporter {
    ue: UeIds,
    location: CellLocation,
    altitude: Option<i32>,
    /// While changes of cell are reported: whether with the PSCell.
    cell_change: Option<bool>,
    areas: BTreeMap<u8, WatchedArea>,
    flight: Option<FlightReporting>,
}

#[derive(Clone, Debug)]
struct WatchedArea {
    area: AreaOfInterest,
    presence: Presence,
    include_pscell: bool,
}

#[derive(Clone, Debug)]
struct FlightReporting {
    request: RequestType,
    /// At the last look: the control that applied, and whether the UE was below, within or above its altitudes.
    state: Option<(usize, Ordering)>,
    due: Option<SystemTime>,
}

impl Reporter {
    /// For a UE that is here, with nothing to report yet.
    pub fn new(ue: UeIds, location: CellLocation) -> Self {
        Self { ue, location, altitude: None, cell_change: None, areas: BTreeMap::new(), flight: None }
    }

    /// Takes the request of a LOCATION REPORTING CONTROL. One that fails changes nothing.
    pub fn control(&mut self, request: &RequestType, now: SystemTime) -> Vec<Message> {
        self.try_control(request, now)
            .unwrap_or_else(|cause| vec![LocationReportingFailureIndication::new(self.ue, cause).into()])
    }

    fn try_control(&mut self, request: &RequestType, now: SystemTime) -> Result<Vec<Message>, Cause> {
        use EventType::*;
        let mut request = request.clone();
        let watches_areas = matches!(request.event_type, PresenceInArea | ChangeOfServingCellAndPresenceInArea);
        if watches_areas {
            check_reference_ids(request.areas.iter().map(|area| area.reference_id))?;
        } else {
            request.areas.clear(); // Clause 8.12.1.3: a stray list is ignored.
        }
        match request.event_type {
            Unknown => return Err(Cause::SEMANTIC_ERROR),
            Direct | PresenceInArea => {}
            ChangeOfServingCell | ChangeOfServingCellAndPresenceInArea => {
                self.cell_change = Some(request.include_pscell)
            }
            StopChangeOfServingCell => self.cell_change = None,
            StopPresenceInArea => {
                let first = request.cancelled.ok_or(Cause::SEMANTIC_ERROR)?;
                let ids = check_reference_ids(std::iter::once(first).chain(request.also_cancelled.iter().copied()))?;
                self.areas.retain(|id, _| !ids.contains(id));
            }
            Cancel => {
                self.cell_change = None;
                self.areas.clear();
                self.flight = None;
            }
            CancelAerialFlightInformation => self.flight = None,
            AerialFlightInformation => {
                let is_valid = |it: &AerialControl| {
                    it.lower_altitude <= it.higher_altitude
                        && it.period.is_none_or(|period| AerialControl::PERIODS.contains(&period))
                };
                if self.altitude.is_none() || request.aerial.is_empty() || !request.aerial.iter().all(is_valid) {
                    return Err(Cause::AERIAL_INITIATION_FAILURE);
                }
                self.flight = Some(FlightReporting { request, state: None, due: None });
                return Ok(self.tick(now));
            }
        }
        if !watches_areas && !matches!(request.event_type, Direct | ChangeOfServingCell) {
            return Ok(Vec::new());
        }
        let mut presence = Vec::new();
        for area in &request.areas {
            let current = area.presence(&self.location);
            let watched = WatchedArea { area: area.clone(), presence: current, include_pscell: request.include_pscell };
            // This replaces an earlier area with the same reference id.
            self.areas.insert(area.reference_id, watched);
            presence.push(AreaPresence::new(area.reference_id, current));
        }
        Ok(vec![LocationReport { presence, ..self.report(request, None) }.into()])
    }

    /// The UE's cell, tracking area or PSCell may have changed. Under dual connectivity, the location has a PSCell.
    pub fn set_location(&mut self, location: CellLocation, now: SystemTime) -> Vec<Message> {
        let old = std::mem::replace(&mut self.location, location);
        let new = &self.location;
        // The end of dual connectivity is no cause for a report. Its start is, and a change of PSCell.
        let new_pscell =
            new.pscell.as_ref().is_some_and(|cell| old.pscell.as_ref().is_none_or(|was| !was.is_same_as(cell)));
        let moved = !old.cell.is_same_as(&new.cell) || !old.has_same_tracking_areas(new);
        let cell_change = self.cell_change.filter(|with_pscell| moved || (*with_pscell && new_pscell));

        let mut request = RequestType::new(EventType::PresenceInArea).include_pscell(cell_change == Some(true));
        let mut presence = Vec::new();
        for (id, watched) in &mut self.areas {
            let current = watched.area.presence(new);
            if watched.presence != current {
                watched.presence = current;
                presence.push(AreaPresence::new(*id, current));
                request.areas.push(watched.area.clone());
                request.include_pscell |= watched.include_pscell;
            }
        }
        request.event_type = match (cell_change.is_some(), presence.is_empty()) {
            (true, true) => EventType::ChangeOfServingCell,
            (true, false) => EventType::ChangeOfServingCellAndPresenceInArea,
            (false, false) => EventType::PresenceInArea,
            (false, true) => return self.tick(now),
        };
        let report = LocationReport { presence, ..self.report(request, None) };
        let mut messages = vec![Message::from(report)];
        messages.extend(self.tick(now));
        messages
    }

    /// The UE has measured its altitude, in metres. `None` means that its measurements have stopped, which ends flight
    /// information reporting with a failure. A UE whose altitude was never set is not an aerial one.
    pub fn set_altitude(&mut self, altitude: Option<i32>, now: SystemTime) -> Vec<Message> {
        self.altitude = altitude.map(|metres| metres.clamp(-420, 10_000));
        if altitude.is_none() && self.flight.take().is_some() {
            return vec![
                LocationReportingFailureIndication {
                    aerial_reporting_failed: true,
                    ..LocationReportingFailureIndication::new(self.ue, Cause::UNSPECIFIED)
                }
                .into(),
            ];
        }
        self.tick(now)
    }

    /// When the next periodic report is due.
    pub fn next_deadline(&self) -> Option<SystemTime> {
        self.flight.as_ref()?.due
    }

    /// Time has passed.
    pub fn tick(&mut self, now: SystemTime) -> Vec<Message> {
        let Some((flight, altitude)) = self.flight.as_mut().zip(self.altitude) else { return Vec::new() };
        let Some((index, control)) =
            flight.request.aerial.iter().enumerate().find(|(_, it)| it.applies(&self.location))
        else {
            flight.state = None;
            flight.due = None;
            return Vec::new();
        };
        let nearest_in_range = altitude.clamp(control.lower_altitude, control.higher_altitude);
        let state = Some((index, altitude.cmp(&nearest_in_range)));
        if flight.state == state && flight.due.is_none_or(|due| now < due) {
            return Vec::new();
        }
        flight.state = state;
        flight.due = control.period.and_then(|period| now.checked_add(period));
        let request = flight.request.clone();
        vec![self.report(request, Some(FlightInformation::new(altitude, Timestamp::nearest(now)))).into()]
    }

    fn report(&self, request: RequestType, flight: Option<FlightInformation>) -> LocationReport {
        let pscell = if request.include_pscell { self.location.pscell.clone() } else { None };
        LocationReport::new(self.ue, CellLocation { pscell, flight, ..self.location.clone() }, request)
    }
}

fn check_reference_ids(ids: impl Iterator<Item = u8>) -> Result<BTreeSet<u8>, Cause> {
    let mut seen = BTreeSet::new();
    for id in ids {
        if !seen.insert(id) {
            return Err(Cause::REPEATED_REFERENCE_ID);
        }
    }
    if seen.is_empty() || seen.iter().any(|id| !(1..=MAX_AREAS).contains(id)) {
        Err(Cause::SEMANTIC_ERROR)
    } else {
        Ok(seen)
    }
}
