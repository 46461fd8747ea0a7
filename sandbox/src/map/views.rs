//! Builds the JSON that the page draws. Keep it in step with the type definitions in `page/main.js`.

use std::sync::atomic::Ordering::Relaxed;

use ngmlc_api::types::*;
use serde_json::{Value, json};

use crate::activity::{Entry, OpenSession, subject, truncate};
use crate::service::operations::SimulatorState;
use crate::world::areas::{AreaMonitor, area_event_info};
use crate::world::scenario::{Cell, Operation, Ue};

/// How many cells are shown, how many UEs, and how many shapes of a session.
const MAX_SHOWN: usize = 500;

fn lon_lat(point: &GeographicalCoordinates) -> Value {
    json!([point.lon, point.lat])
}

/// The part that never changes: the cells, and the UEs with their routes.
pub(super) fn world(SimulatorState { scenario, clock, .. }: &SimulatorState, api_root: &str) -> Value {
    let cell = |cell: &Cell| {
        let name = match &cell.location.cell {
            ngmlc_ngap::Cell::Nr(cell) => format!("NR {}", cell.nr_cell_id),
            ngmlc_ngap::Cell::Eutra(cell) => format!("E-UTRA {}", cell.eutra_cell_id),
            _ => String::new(),
        };
        json!({ "name": name, "tac": cell.location.tai.tac, "mast": lon_lat(&cell.mast) })
    };
    let ue = |ue: &Ue| {
        json!({
            "supi": ue.supi,
            "name": truncate(ue.app_layer_id.as_ref().map_or(ue.supi.as_str(), |id| id.as_str())),
            "route": ue.route.outline().iter().map(lon_lat).collect::<Value>(),
            "refusal": ue.allows(Operation::ProvideLocation).err().map(|cause| cause.as_str()),
        })
    };
    json!({
        "apiRoot": api_root,
        "speed": clock.speed(),
        "cells": scenario.cells.iter().take(MAX_SHOWN).map(cell).collect::<Value>(),
        "ues": scenario.ues.iter().take(MAX_SHOWN).map(ue).collect::<Value>(),
        "isCut": scenario.cells.len().max(scenario.ues.len()) > MAX_SHOWN,
    })
}

/// Where the UEs are, the open sessions, and the entries that have changed since a revision.
pub(super) fn state(SimulatorState { scenario, clock, activity, .. }: &SimulatorState, revision: u64) -> Value {
    let changes = activity.since(revision);
    let time = clock.now();
    let ue = |ue: &Ue| {
        // Finding the serving cell is the costly part, and the page does not show it, so any cell will do.
        let at = ue.route.position(time, |_| (0, scenario.cells[0].location.clone()));
        json!({ "at": lon_lat(&at.point), "altitude": at.altitude.round(), "isAsleep": ue.sleep_interval(time).is_some() })
    };
    json!({
        "revision": changes.revision,
        "time": time,
        "ues": scenario.ues.iter().take(MAX_SHOWN).map(ue).collect::<Value>(),
        "sessions": changes.sessions.iter().map(|(id, it)| session(*id, it)).collect::<Value>(),
        "sessionCount": changes.session_count,
        "entries": changes.entries.iter().map(|it| entry(it)).collect::<Value>(),
    })
}

fn entry(entry: &Entry) -> Value {
    let mut view = json!(entry);
    view["shapes"] = entry.shapes.iter().filter_map(GeographicArea::to_geojson).collect();
    view
}

fn session(id: u64, OpenSession { input, reference, notifications }: &OpenSession) -> Value {
    let interval = input.periodic_event_info.as_ref().map(|info| format!("every {:?}", info.interval()));
    let distance = input.motion_event_info.as_ref().map(|info| format!("{} m", info.linear_distance));
    json!({
        "id": id,
        "kind": input.ldr_type.as_ref().map_or("5GC_MT_LR", LdrType::as_str),
        "terms": interval.or(distance),
        "subject": subject!(input, supi, gpsi, app_layer_id, ext_group_id, int_group_id).map(truncate),
        "reference": reference,
        "notifications": notifications.load(Relaxed),
        "hasArea": area_event_info(input).is_some() || input.evt_rpt_expected_area.is_some(),
    })
}

/// A session's areas: the cells by their index, and the shapes.
pub(super) fn areas(SimulatorState { scenario, activity, .. }: &SimulatorState, session: u64) -> Option<Value> {
    let input = activity.session(session)?.input.clone();
    let mut cells = Vec::new();
    let mut shapes: Vec<_> = input.evt_rpt_expected_area.iter().collect();
    if let Some(info) = area_event_info(&input) {
        let mut areas = AreaMonitor::new(info, &scenario.cells[0].location);
        let shown = scenario.cells.iter().take(MAX_SHOWN).enumerate();
        cells.extend(shown.filter(|(_, cell)| areas.contains_cell(&cell.location)).map(|(index, _)| index));
        shapes.extend(info.geo_area_list.iter().flatten());
    }
    let shapes: Value = shapes.into_iter().take(MAX_SHOWN).filter_map(GeographicArea::to_geojson).collect();
    Some(json!({ "cells": cells, "shapes": shapes }))
}
