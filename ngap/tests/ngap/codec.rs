use std::net::IpAddr;
use std::time::{Duration, SystemTime};

use ngmlc_ngap::*;
use serde_json::json;

use super::*;

fn samples() -> Vec<Message> {
    let eutra = Ecgi::new(plmn("01"), EutraCellId::new("abcdef1").unwrap());
    let time = Timestamp::try_from(&DateTime::new("2040-01-02T03:04:05Z").unwrap()).unwrap();
    let mut area = AreaOfInterest::covering(&[tai(1).into(), nr(2).into(), eutra.clone().into()]).unwrap().remove(0);
    area.ran_nodes = vec![
        RanNode::Gnb { plmn_id: plmn("01"), id: 5, bits: 22 },
        RanNode::NgEnb { plmn_id: plmn("001"), id: 6, bits: 18 },
    ];
    let controls = AerialControl::PERIODS
        .iter()
        .map(|period| AerialControl::new(AerialArea::Ncgi(nr(1)), -420..=10_000).period(*period));
    let requests = [
        RequestType::new(EventType::ChangeOfServingCellAndPresenceInArea).areas([area]).include_pscell(true),
        RequestType::new(EventType::StopPresenceInArea).cancel(1..=64),
        RequestType::new(EventType::AerialFlightInformation).aerial(controls),
    ];

    let nid = Nid::new("0123456789a").unwrap();
    let mut private = CellLocation::new(nr(1).nid(nid.clone()), tai(1).nid(nid)).pscell(eutra.clone());
    private.timestamp = Some(time);
    private.flight = Some(FlightInformation::new(120, time));
    let address = TransportAddress::from("2001:db8::1".parse::<IpAddr>().unwrap());
    let accesses = [
        Non3gppAccess::N3iwf { address: address.clone(), port: Some(4500) },
        Non3gppAccess::N3iwf { address: address.clone(), port: None },
        Non3gppAccess::Tngf { tnap_id: vec![1, 2], address: address.clone(), port: None },
        Non3gppAccess::Twif { twap_id: vec![3], address, port: Some(1) },
        Non3gppAccess::Line { global_line_id: vec![4], is_pon: Some(true) },
        Non3gppAccess::HfcNode { hfc_node_id: vec![5] },
        Non3gppAccess::Cable { global_cable_id: vec![6] },
    ];
    let non_3gpp = accesses
        .iter()
        .flat_map(|access| [None, Some(tai(9))].map(|tai| Non3gppLocation::new(access.clone(), tai).into()));
    let locations =
        [UserLocation::Cell(private), satellite(&[7, 8], None).into(), CellLocation::new(eutra, tai(2)).into()]
            .into_iter()
            .chain(non_3gpp);

    let mut failure = LocationReportingFailureIndication::new(ue(), Cause::AERIAL_INITIATION_FAILURE);
    failure.aerial_reporting_failed = true;
    let report = |location| {
        let mut report = LocationReport::new(ue(), location, RequestType::new(EventType::Direct));
        report.presence = vec![AreaPresence::new(64, Presence::Unknown)];
        report.into()
    };
    let controls = requests.into_iter().map(|request| LocationReportingControl::new(ue(), request).into());
    controls.chain(locations.map(report)).chain([failure.into()]).collect()
}

#[test]
fn every_kind_of_message_survives_a_round_trip() {
    for message in samples() {
        assert_eq!(Message::decode(&message.encode().unwrap()).unwrap(), message);
    }
}

#[test]
fn damaged_bytes_are_refused_or_read_but_never_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut refused = 0;
    for bytes in samples().iter().map(|message| message.encode().unwrap()) {
        assert!((0..bytes.len()).all(|length| Message::decode(&bytes[..length]).is_err()));
        for _ in 0..300 {
            let mut damaged = bytes.clone();
            damaged[rng.usize(..bytes.len())] = rng.u8(..);
            match Message::decode(&damaged) {
                Ok(message) => {
                    assert!(message.encode().is_err() || Message::decode(&message.encode().unwrap()) == Ok(message))
                }
                Err(_) => refused += 1,
            }
        }
    }
    assert!(refused > 1000);
}

#[test]
fn a_three_digit_mnc_is_written_in_ngaps_digit_order_and_shown_in_the_apis_form() {
    let report = Message::from(LocationReport::new(ue(), at(0xabc, 1), RequestType::new(EventType::Direct)));
    assert!(hex::encode(report.encode().unwrap()).contains("134001000001"));
    let plmn = json!({ "mcc": "310", "mnc": "410" });
    let expected =
        json!({ "ncgi": { "plmnId": plmn, "nrCellId": "000000abc" }, "tai": { "plmnId": plmn, "tac": "000001" } });
    assert_eq!(serde_json::to_value(report).unwrap()["location"], expected);
}

#[test]
fn what_ngap_cannot_carry_is_refused() {
    let eps = Tai::new(plmn("01"), Tac::new("0001").unwrap());
    assert!(AreaOfInterest::covering(&[eps.clone().into()]).is_err());
    let direct = RequestType::new(EventType::Direct);
    let odd_period = AerialControl::new(AerialArea::Tai(tai(1)), 0..=1).period(Duration::from_secs(1));
    let messages: [Message; 4] = [
        LocationReport::new(ue(), CellLocation::new(nr(1), eps), direct.clone()).into(),
        LocationReportingControl::new(UeIds::new(1 << 40, 1), direct.clone()).into(),
        LocationReportingControl::new(ue(), direct.clone().cancel([65])).into(),
        LocationReportingControl::new(ue(), direct.aerial([odd_period])).into(),
    ];
    assert!(messages.iter().all(|message| message.encode().is_err()));
}

#[test]
fn reporting_areas_are_packed_into_areas_of_interest_and_back() {
    let areas: Vec<ReportingArea> = (0..250).map(|code| tai(code).into()).collect();
    let packed = AreaOfInterest::covering(&areas).unwrap();
    assert_eq!(packed.len(), 16);
    assert!(packed.iter().flat_map(AreaOfInterest::reporting_areas).eq(areas));
}

#[test]
fn timestamps_convert_on_both_sides_of_the_2036_wrap() {
    for text in
        ["1970-01-01T00:00:00.000Z", "2036-02-07T06:28:15.000Z", "2036-02-07T06:28:16.000Z", "2100-01-01T00:00:00.000Z"]
    {
        assert_eq!(DateTime::from(Timestamp::try_from(&DateTime::new(text).unwrap()).unwrap()).as_str(), text);
    }
    assert!(Timestamp::try_from(SystemTime::UNIX_EPOCH + Duration::from_secs(1 << 33)).is_err());
}

#[test]
fn causes_are_found_by_group_and_code() {
    assert_eq!(Cause::new(CauseGroup::RadioNetwork, 47), Some(Cause::REPEATED_REFERENCE_ID));
    assert_eq!(Cause::new(CauseGroup::Misc, 2).unwrap().name(), "hardware-failure");
    assert_eq!(Cause::new(CauseGroup::Transport, 9), None);
}

/// `ci/interoperability/ngap_bytes.py` holds the same messages in pycrate's notation, and checks the file against it.
#[test]
fn the_bytes_are_those_that_pycrate_writes_and_reads() {
    use EventType::*;
    let control = |request| Message::from(LocationReportingControl::new(ue(), request));
    let report = |location: UserLocation| LocationReport::new(ue(), location, RequestType::new(Direct));
    let non_3gpp = |access| report(Non3gppLocation::new(access, None).into()).into();
    let eutra = Ecgi::new(plmn("01"), EutraCellId::new("abcdef1").unwrap());
    let nid = Nid::new("0123456789a").unwrap();
    let address = TransportAddress::from(IpAddr::from([192, 0, 2, 1]));

    let mut area =
        AreaOfInterest::covering(&[tai(1).into(), nr(0xabc).into(), eutra.clone().into()]).unwrap().remove(0);
    area.reference_id = 64;
    area.ran_nodes = vec![RanNode::Gnb { plmn_id: plmn("01"), id: 5, bits: 22 }];
    let mut private = CellLocation::new(nr(0xabc).nid(nid.clone()), tai(1).nid(nid)).pscell(eutra.clone());
    private.timestamp = Some((&DateTime::new("2025-01-02T03:04:05Z").unwrap()).try_into().unwrap());
    let mut in_nr = report(private.into());
    in_nr.presence = [(1, Presence::In), (2, Presence::Out), (64, Presence::Unknown)]
        .map(|(id, it)| AreaPresence::new(id, it))
        .to_vec();
    let messages = [
        ("direct", control(RequestType::new(Direct))),
        ("cell change with PSCell", control(RequestType::new(ChangeOfServingCell).include_pscell(true))),
        ("presence", control(RequestType::new(PresenceInArea).areas([area]))),
        ("stop cell change", control(RequestType::new(StopChangeOfServingCell))),
        ("stop presence", control(RequestType::new(StopPresenceInArea).cancel([1, 2, 64]))),
        ("cancel", control(RequestType::new(Cancel))),
        ("NR", in_nr.into()),
        ("E-UTRA", report(CellLocation::new(eutra, tai(1)).into()).into()),
        ("N3IWF", non_3gpp(Non3gppAccess::N3iwf { address: address.clone(), port: Some(4500) })),
        ("N3IWF without a port", non_3gpp(Non3gppAccess::N3iwf { address: address.clone(), port: None })),
        ("TNGF", non_3gpp(Non3gppAccess::Tngf { tnap_id: vec![1, 2], address: address.clone(), port: None })),
        ("TWIF", non_3gpp(Non3gppAccess::Twif { twap_id: vec![3], address, port: Some(4500) })),
        ("cable", non_3gpp(Non3gppAccess::Cable { global_cable_id: vec![6, 7] })),
        ("satellite", report(satellite(&[7, 8], Some(8)).into()).into()),
        ("wireline", non_3gpp(Non3gppAccess::Line { global_line_id: vec![4], is_pon: Some(true) })),
        ("failure", LocationReportingFailureIndication::new(ue(), Cause::REPEATED_REFERENCE_ID).into()),
    ];
    let vectors: std::collections::BTreeMap<&str, &str> = serde_json::from_str(include_str!("vectors.json")).unwrap();
    assert_eq!(vectors.len(), messages.len() + 1);
    for (name, message) in messages {
        assert_eq!(hex::encode(message.encode().unwrap()), vectors[name], "{name}");
        assert_eq!(Message::decode(&hex::decode(vectors[name]).unwrap()).unwrap(), message, "{name}");
    }
    let usage = Message::decode(&hex::decode(vectors["secondary RAT usage"]).unwrap()).unwrap();
    assert!(
        matches!(&usage, Message::SecondaryRatDataUsageReport(usage) if usage.location == Some(at(0xabc, 1).into()))
    );
    assert_eq!(hex::encode(usage.encode().unwrap()), vectors["secondary RAT usage"]);
}
