use std::time::{Duration, SystemTime};

use ngmlc_ngap::EventType::*;
use ngmlc_ngap::*;

use super::*;

const NOW: SystemTime = SystemTime::UNIX_EPOCH;

fn area(id: u8, code: u32) -> AreaOfInterest {
    let mut area = AreaOfInterest::new(id);
    area.tais.push(tai(code));
    area
}

/// The only message, which must be one that NGAP can carry.
fn only(mut messages: Vec<Message>) -> Message {
    assert_eq!(messages.len(), 1, "{messages:?}");
    Message::decode(&messages.remove(0).encode().unwrap()).unwrap()
}

fn report(messages: Vec<Message>) -> (EventType, CellLocation, Vec<(u8, Presence)>) {
    let Message::LocationReport(LocationReport { location: UserLocation::Cell(location), request, presence, .. }) =
        only(messages)
    else {
        panic!("not a report");
    };
    (request.event_type, location, presence.iter().map(|it| (it.reference_id, it.presence)).collect())
}

fn failure(messages: Vec<Message>) -> (Cause, bool) {
    let Message::LocationReportingFailureIndication(failure) = only(messages) else { panic!("not a failure") };
    (failure.cause, failure.aerial_reporting_failed)
}

#[test]
fn a_direct_report_comes_once_and_a_stray_area_list_is_ignored() {
    let mut gnb = Reporter::new(ue(), at(1, 1).pscell(nr(9)));
    assert_eq!(
        report(gnb.control(&RequestType::new(Direct).areas([area(1, 1), area(1, 2)]), NOW)),
        (Direct, at(1, 1), vec![])
    );
    assert_eq!(gnb.set_location(at(2, 2), NOW), []);
}

#[test]
fn changes_of_cell_are_reported_from_now_until_stopped() {
    let mut gnb = Reporter::new(ue(), at(1, 1));
    assert_eq!(report(gnb.control(&RequestType::new(ChangeOfServingCell), NOW)).1, at(1, 1));
    assert_eq!(gnb.set_location(at(1, 1).pscell(nr(9)), NOW), []);
    assert_eq!(report(gnb.set_location(at(2, 1).pscell(nr(9)), NOW)), (ChangeOfServingCell, at(2, 1), vec![]));
    assert_eq!(gnb.control(&RequestType::new(StopChangeOfServingCell), NOW), []);
    assert_eq!(gnb.set_location(at(3, 1), NOW), []);
}

#[test]
fn the_pscell_is_reported_when_dual_connectivity_starts_or_it_changes() {
    let mut gnb = Reporter::new(ue(), at(1, 1));
    gnb.control(&RequestType::new(ChangeOfServingCell).include_pscell(true), NOW);
    for pscell in [8, 9] {
        assert_eq!(report(gnb.set_location(at(1, 1).pscell(nr(pscell)), NOW)).1, at(1, 1).pscell(nr(pscell)));
    }
    assert_eq!(gnb.set_location(at(1, 1), NOW), []);
}

#[test]
fn presence_is_reported_in_64_areas_and_then_only_where_it_changes() {
    let mut gnb = Reporter::new(ue(), at(1, 1));
    let (_, _, first) =
        report(gnb.control(&RequestType::new(PresenceInArea).areas((1..=64).map(|id| area(id, id.into()))), NOW));
    assert_eq!((first.len(), first[0], first[1]), (64, (1, Presence::In), (2, Presence::Out)));
    assert_eq!(gnb.set_location(at(2, 1), NOW), []);
    assert_eq!(report(gnb.set_location(at(2, 64), NOW)).2, [(1, Presence::Out), (64, Presence::In)]);

    assert_eq!(gnb.control(&RequestType::new(StopPresenceInArea).cancel([64, 2, 3]), NOW), []);
    assert_eq!(gnb.set_location(at(2, 3), NOW), []);
    assert_eq!(report(gnb.set_location(at(2, 4), NOW)).2, [(4, Presence::In)]);
}

#[test]
fn a_node_holds_the_cells_that_begin_with_its_id() {
    let mut node = AreaOfInterest::new(1);
    node.ran_nodes.push(RanNode::Gnb { plmn_id: plmn("410"), id: 0xabc, bits: 24 });
    let mut gnb = Reporter::new(ue(), at(0xabc_fff, 1));
    assert_eq!(report(gnb.control(&RequestType::new(PresenceInArea).areas([node]), NOW)).2, [(1, Presence::In)]);
    assert_eq!(report(gnb.set_location(at(0xabd_000, 1), NOW)).2, [(1, Presence::Out)]);
}

#[test]
fn both_kinds_combine_stop_apart_and_end_together_on_cancel() {
    let both = RequestType::new(ChangeOfServingCellAndPresenceInArea).areas([area(1, 2)]);
    let mut gnb = Reporter::new(ue(), at(1, 1));
    gnb.control(&both, NOW);
    assert_eq!(
        report(gnb.set_location(at(2, 2), NOW)),
        (ChangeOfServingCellAndPresenceInArea, at(2, 2), vec![(1, Presence::In)])
    );
    gnb.control(&RequestType::new(StopChangeOfServingCell), NOW);
    assert_eq!(report(gnb.set_location(at(1, 1), NOW)).0, PresenceInArea);
    gnb.control(&both, NOW);
    assert_eq!(gnb.control(&RequestType::new(Cancel), NOW), []);
    assert_eq!(gnb.set_location(at(2, 2), NOW), []);
}

#[test]
fn a_faulty_request_fails_and_changes_nothing() {
    let mut gnb = Reporter::new(ue(), at(1, 1));
    let repeated = RequestType::new(ChangeOfServingCellAndPresenceInArea).areas([area(1, 1), area(1, 2)]);
    assert_eq!(failure(gnb.control(&repeated, NOW)), (Cause::REPEATED_REFERENCE_ID, false));
    for request in [
        RequestType::new(PresenceInArea),
        RequestType::new(StopPresenceInArea),
        RequestType::new(PresenceInArea).areas([area(65, 1)]),
    ] {
        assert_eq!(failure(gnb.control(&request, NOW)).0, Cause::SEMANTIC_ERROR);
    }
    assert_eq!(gnb.set_location(at(2, 2), NOW), []);
}

#[test]
fn altitude_is_reported_at_thresholds_and_periods_until_measurements_stop() {
    let period = Duration::from_millis(5120);
    let request =
        RequestType::new(AerialFlightInformation)
            .aerial([AerialControl::new(AerialArea::Tai(tai(1)), 50..=120).period(period)]);
    let altitude = |messages| report(messages).1.flight.unwrap().altitude;
    let mut gnb = Reporter::new(ue(), at(1, 1));
    assert_eq!(failure(gnb.control(&request, NOW)), (Cause::AERIAL_INITIATION_FAILURE, false));

    gnb.set_altitude(Some(60), NOW);
    assert_eq!(altitude(gnb.control(&request, NOW)), 60);
    assert_eq!(gnb.set_altitude(Some(120), NOW), []);
    assert_eq!([121, 49].map(|metres| altitude(gnb.set_altitude(Some(metres), NOW))), [121, 49]);
    assert_eq!((gnb.next_deadline(), gnb.tick(NOW + period / 2)), (Some(NOW + period), vec![]));
    assert_eq!(altitude(gnb.tick(NOW + period)), 49);

    assert_eq!((gnb.set_location(at(2, 2), NOW), gnb.next_deadline()), (vec![], None));
    assert_eq!(altitude(gnb.set_location(at(1, 1), NOW)), 49);
    let mut cancelled = gnb.clone();
    cancelled.control(&RequestType::new(CancelAerialFlightInformation), NOW);
    assert_eq!(cancelled.set_altitude(None, NOW), []);
    assert_eq!(failure(gnb.set_altitude(None, NOW)), (Cause::UNSPECIFIED, true));
    assert_eq!(gnb.set_altitude(Some(500), NOW), []);
}
