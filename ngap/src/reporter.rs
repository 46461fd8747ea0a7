//! The gNB's side of location reporting (TS 38.413 clause 8.12).
//!
//! Three kinds of reporting can be active for a UE at once, each with its own state:
//!
//! | Kind | State | What causes a report after the first |
//! |---|---|---|
//! | Change of serving cell | `cell_change` | A new cell or tracking area or, if it was asked for, a new PSCell |
//! | Presence in areas of interest | `areas` | A change of the UE's presence in an area |
//! | Aerial flight information | `flight` | A threshold is crossed, another control applies, or the period ends |
//!
//! Invariants:
//!
//! - A request that fails changes no state.
//! - A change of cell and a change of presence that coincide share one report. Flight information has its own.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::time::SystemTime;

use crate::request::MAX_AREAS;
use crate::*;

/// The location reporting state that a gNB keeps for one UE, for building a gNB simulator or testing an AMF.
///
/// Pass it the AMF's requests and the UE's movements, and send the messages that it returns. It does no I/O and reads
/// no clock: each call is given the time, and [`next_deadline`](Self::next_deadline) says when to call
/// [`tick`](Self::tick).
///
/// An aerial UE's altitude is reported when a control first applies to it, whenever it crosses one of the control's
/// thresholds, and, if the control has a period, that long after the last report.
///
/// ```
/// use std::time::SystemTime;
///
/// use ngmlc_ngap::types::{Mcc, Mnc, Ncgi, NrCellId, PlmnId, Tac, Tai};
/// use ngmlc_ngap::{CellLocation, EventType, Message, Reporter, RequestType, UeIds};
///
/// let plmn = PlmnId::new(Mcc::new("001")?, Mnc::new("01")?);
/// let tai = Tai::new(plmn.clone(), Tac::new("000001")?);
/// let first = CellLocation::new(Ncgi::new(plmn.clone(), NrCellId::new("000000001")?), tai.clone());
/// let second = CellLocation::new(Ncgi::new(plmn, NrCellId::new("000000002")?), tai);
/// let mut gnb = Reporter::new(UeIds::new(1, 2), first.clone());
///
/// // The request is reported on at once, and then whenever the cell changes.
/// let now = SystemTime::now();
/// assert_eq!(gnb.control(&RequestType::new(EventType::ChangeOfServingCell), now).len(), 1);
/// assert!(gnb.set_location(first, now).is_empty());
/// assert!(matches!(gnb.set_location(second, now).as_slice(), [Message::LocationReport(_)]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[doc(alias = "gNB")]
pub struct Reporter {
    ue: UeIds,
    location: CellLocation,
    altitude: Option<i32>,
    /// `Some` while changes of cell are reported. It holds whether the PSCell is included.
    cell_change: Option<bool>,
    /// By reference id.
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
    /// As of the last tick: the index of the control that applied, and whether the UE was below (`Less`), between
    /// (`Equal`) or above its thresholds. A change causes a report.
    state: Option<(usize, Ordering)>,
    due: Option<SystemTime>,
}

impl Reporter {
    /// Creates the state for a UE at `location`, with no reporting active.
    pub fn new(ue: UeIds, location: CellLocation) -> Self {
        Self { ue, location, altitude: None, cell_change: None, areas: BTreeMap::new(), flight: None }
    }

    /// Applies the request of a LOCATION REPORTING CONTROL, and returns the report that is due at once, if any. An
    /// invalid request changes nothing, and yields a failure indication.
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

    /// Updates the UE's cell, tracking area and PSCell, and returns the reports that this causes. Give a PSCell only
    /// under dual connectivity.
    pub fn set_location(&mut self, location: CellLocation, now: SystemTime) -> Vec<Message> {
        let old = std::mem::replace(&mut self.location, location);
        let new = &self.location;
        // The start of dual connectivity, or a change of PSCell, can cause a report. Its end does not.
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

    /// Updates the UE's measured altitude, in metres, and returns the messages that this causes. `None` means that its
    /// measurements have stopped, which ends flight information reporting with a failure. A UE whose altitude was never
    /// set is not an aerial one.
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

    /// Returns the flight information report that is due at `now`, if there is one.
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

/// Collects the reference ids of a request. Fails if there are none, or if one is repeated or out of range.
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
