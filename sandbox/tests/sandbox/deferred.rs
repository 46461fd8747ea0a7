use super::*;

const FAST: f64 = 500.0;
const ACTIVATION: &str = "ACTIVATION_OF_DEFERRED_LOCATION";
const FLEET: &str = "extgroupid-fleet@example.com";

/// The type of each report. Only the last may have a termination cause, and it must.
fn kinds(reports: &[EventNotifyData]) -> Vec<&str> {
    assert_eq!(reports.iter().position(|report| report.termination_cause.is_some()), Some(reports.len() - 1));
    reports.iter().map(|report| report.event_notify_data_type.as_str()).collect()
}

fn place(report: &EventNotifyData) -> GeographicalCoordinates {
    report.location_estimate.as_ref().unwrap().centre().unwrap()
}

fn periodic(info: Value) -> Value {
    json!({ "ldrType": "PERIODIC", "periodicEventInfo": info })
}

fn area_event(kind: &str, area: Value, mut info: Value) -> Value {
    info["areaDefinition"] = json!([area]);
    json!({ "ldrType": kind, "areaEventInfo": info })
}

fn tracking_area(code: &str) -> Value {
    json!({ "areaType": "5GS_TRACKING_AREA_IDENTITY", "tai": { "plmnId": { "mcc": "001", "mnc": "01" }, "tac": code } })
}

#[tokio::test]
async fn periodic_reports_come_in_the_amount_and_at_the_interval_that_were_asked_for() {
    let lab = Lab::built_in(1.0).await;
    let reports = all(lab
        .open(periodic(json!({ "reportingAmount": 3, "reportingInterval": 60, "reportingIntervalMs": 50 })))
        .await)
    .await;
    assert_eq!(kinds(&reports), [ACTIVATION, "PERIODIC", "PERIODIC", "PERIODIC"]);
    // 50 ms at 72 km/h is a metre.
    assert!((place(&reports[1]).distance_to(&place(&reports[3])) - 2.0).abs() < 0.05);
}

#[tokio::test]
async fn an_infinite_session_runs_until_it_is_cancelled_from_stored_identifiers() {
    let lab = Lab::built_in(FAST).await;
    let mut session =
        lab.open(periodic(json!({ "reportingAmount": 1, "reportingInterval": 1, "reportingInfiniteInd": true }))).await;
    for _ in 0..10 {
        assert_eq!(session.next().await.unwrap().termination_cause, None);
    }
    let stored = CancelLocData::from_json(session.cancellation().unwrap().to_json().unwrap()).unwrap();
    let restarted = Client::builder(lab.sandbox.api_root()).build().unwrap();
    let cancel =
        async |data: &CancelLocData| restarted.cancel_location(data).await.map_err(|error| error.cause().unwrap());
    assert_eq!(cancel(&stored.clone().supi(Supi::new(supi(5)).unwrap())).await, Err(Cause::LocationSessionUnknown));
    assert_eq!(
        (cancel(&stored).await, lab.sandbox.sessions(), cancel(&stored).await),
        (Ok(()), 0, Err(Cause::LocationSessionUnknown))
    );
    session.cancel().await.unwrap();
}

#[tokio::test]
async fn entering_and_leaving_are_reported_at_the_edge_of_a_cell_or_tracking_area() {
    let lab = Lab::built_in(FAST).await;
    let eutra = json!({ "areaType": "E-UTRAN_CELL_GLOBAL_IDENTIFICATION", "ecgi": { "plmnId": { "mcc": "001", "mnc": "01" }, "eutraCellId": "0000004" } });
    let edges = [
        ("ENTERING_INTO_AREA", tracking_area("000002"), (48.85705, 2.2986)),
        ("LEAVING_FROM_AREA", tracking_area("000002"), (48.85705, 2.2945)),
        ("ENTERING_INTO_AREA", eutra, (48.8557, 2.29655)),
    ];
    for (kind, area, (lat, lon)) in edges {
        let reports = all(lab.open(area_event(kind, area, json!({}))).await).await;
        assert_eq!(kinds(&reports), [ACTIVATION, kind]);
        assert!(
            place(&reports[1]).distance_to(&GeographicalCoordinates::from_lat_lon(lat, lon).unwrap()) < 21.0,
            "{:?}",
            reports[1]
        );
    }
}

#[tokio::test]
async fn a_geographic_area_counts_and_the_definition_can_be_ignored() {
    let lab = Lab::built_in(FAST).await;
    let circle =
        json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": { "lat": 48.8557, "lon": 2.2986 }, "uncertainty": 50 });
    let info = json!({ "geoAreaList": [circle], "ignoreAreaDefInd": true, "occurrenceInfo": "MULTIPLE_TIME_EVENT", "reportingDuration": 200 });
    let reports = all(lab.open(area_event("ENTERING_INTO_AREA", tracking_area("000001"), info)).await).await;
    let entries: Vec<_> = reports
        .iter()
        .filter(|report| report.event_notify_data_type == EventNotifyDataType::EnteringIntoArea)
        .collect();
    let circle: GeographicArea = serde_json::from_value(circle).unwrap();
    // A lap takes 60 seconds.
    assert!(
        (3..=4).contains(&entries.len()) && entries.iter().all(|report| circle.contains(&place(report)) == Some(true))
    );
}

#[tokio::test]
async fn minimum_and_maximum_interval_and_duration_shape_the_reports() {
    let lab = Lab::built_in(FAST).await;
    let standing = async |area: &str, mut info: Value| {
        info["occurrenceInfo"] = "MULTIPLE_TIME_EVENT".into();
        let mut members = area_event("BEING_INSIDE_AREA", tracking_area(area), info);
        members["supi"] = supi(5).into();
        all(lab.open(members).await).await
    };
    let inside =
        standing("000001", json!({ "minimumInterval": 10, "reportingDuration": 25, "reportingLocationReq": false }))
            .await;
    assert_eq!(
        kinds(&inside),
        [ACTIVATION, "BEING_INSIDE_AREA", "BEING_INSIDE_AREA", "BEING_INSIDE_AREA", "LOCATION_CANCELLATION_EVENT"]
    );
    assert!(inside.iter().all(|report| report.location_estimate.is_none()));
    let outside = standing("000009", json!({ "maximumInterval": 10, "reportingDuration": 20 })).await;
    assert_eq!(kinds(&outside), [ACTIVATION, "MAXIMUM_INTERVAL_EXPIRATION_EVENT", "MAXIMUM_INTERVAL_EXPIRATION_EVENT"]);
}

#[tokio::test]
async fn motion_is_measured_from_the_last_report() {
    let lab = Lab::built_in(FAST).await;
    let info = json!({ "linearDistance": 100, "occurrenceInfo": "MULTIPLE_TIME_EVENT", "reportingDuration": 40 });
    let reports = all(lab.open(json!({ "ldrType": "MOTION", "motionEventInfo": info })).await).await;
    let places: Vec<_> = reports
        .iter()
        .filter(|report| report.event_notify_data_type == EventNotifyDataType::Motion)
        .map(place)
        .collect();
    assert!(places.len() >= 5 && places.windows(2).all(|pair| (100.0..121.0).contains(&pair[0].distance_to(&pair[1]))));
}

#[tokio::test]
async fn ue_available_waits_for_the_ue_to_wake() {
    let start = std::time::Instant::now();
    let lab = Lab::built_in(40.0).await;
    assert_eq!(
        kinds(&all(lab.open(json!({ "supi": supi(7), "ldrType": "UE_AVAILABLE" })).await).await),
        ["UE_AVAILABLE"]
    );
    assert!(start.elapsed() >= Duration::from_millis(500));
}

#[tokio::test]
async fn a_group_reports_each_member_with_its_own_failure() {
    let lab = Lab::built_in(FAST).await;
    let session = lab.open(json!({ "supi": null, "extGroupId": FLEET })).await;
    assert_eq!(session.response().success_type, Some(SuccessType::SuccessPartially));
    let outcomes: Value = all(session.expect_members(4))
        .await
        .iter()
        .map(|it| json!([it.event_notify_data_type, it.failure_cause]))
        .collect();
    assert_eq!(
        outcomes,
        json!([
            ["5GC_MT_LR", null],
            ["5GC_MT_LR", "POSITIONING_DENIED"],
            ["5GC_MT_LR", "NOT_REGISTED_UE"],
            ["5GC_MT_LR", "UNSPECIFIED"]
        ])
    );

    for (group, members, success, reports) in [
        (FLEET, 4, SuccessType::SuccessPartially, 6),
        ("extgroupid-movers@example.com", 2, SuccessType::SuccessCompletely, 6),
    ] {
        let mut request = periodic(json!({ "reportingAmount": 2, "reportingInterval": 1 }));
        request["supi"] = Value::Null;
        request["extGroupId"] = group.into();
        let session = lab.open(request).await;
        assert_eq!(
            (session.response().success_type.clone(), all(session.expect_members(members)).await.len()),
            (Some(success), reports)
        );
    }
}

#[tokio::test]
async fn a_callback_that_is_missing_malformed_or_not_allowed_is_refused_at_once() {
    let lab = Lab::built_in(FAST).await;
    assert_eq!(lab.locate(json!({ "ldrType": "UE_AVAILABLE" })).await, Err(Cause::MandatoryIeMissing));
    assert_eq!(
        lab.locate(json!({ "ldrType": "UE_AVAILABLE", "eventNotificationUri": "nef/cb" })).await,
        Err(Cause::MandatoryIeIncorrect)
    );

    let notifier = ngmlc_server::Notifier::builder("127.0.0.2".parse().unwrap()).build().unwrap();
    let strict =
        ngmlc_server::Server::builder(ngmlc_sandbox::Simulator::new(Scenario::built_in(), 1.0, notifier).unwrap())
            .start()
            .await
            .unwrap();
    let refused = Client::builder(strict.api_root())
        .build()
        .unwrap()
        .deferred(&lab.receiver, request(json!({ "ldrType": "UE_AVAILABLE" })))
        .await;
    assert_eq!(refused.unwrap_err().cause(), Some(Cause::UnreachableExternalClientOrAf));
}

#[tokio::test]
async fn a_shutdown_ends_each_session_with_a_last_report() {
    let lab = Lab::built_in(1.0).await;
    let session = lab.open(periodic(json!({ "reportingAmount": 9, "reportingInterval": 600 }))).await;
    assert!(lab.sandbox.shutdown(Duration::from_secs(30)).await.undelivered.is_empty());
    assert_eq!(all(session).await.pop().unwrap().termination_cause, Some(TerminationCause::TerminationByNetwork));
}

#[tokio::test]
async fn a_group_is_refused_if_no_member_can_be_located_and_reports_to_the_consumers_uri() {
    let lab = Lab::built_in(FAST).await;
    let movers = json!({ "supi": null, "extGroupId": "extgroupid-movers@example.com", "ldrReference": "0a" });
    let mut assured = movers.clone();
    assured["eventNotificationUri"] = "http://127.0.0.1:9/".into();
    assured["locationQoS"] = json!({ "hAccuracy": 1, "lcsQosClass": "ASSURED" });
    assert_eq!(lab.locate(assured).await, Err(Cause::PositioningFailed));
    let both = request(movers).event_notification_uri("http://nef").hgmlc_callback_uri("http://home");
    assert_eq!(both.notification_uri().unwrap().as_str(), "http://nef");
}

#[tokio::test]
async fn an_event_that_names_no_area_is_refused() {
    let lab = Lab::built_in(FAST).await;
    for (area, info) in [
        (json!({ "areaType": "NR_CELL_GLOBAL_IDENTITY" }), json!({})),
        (json!({ "areaType": "LATER" }), json!({ "geoAreaList": [{ "shape": "LATER" }] })),
        (tracking_area("000001"), json!({ "ignoreAreaDefInd": true })),
        (
            json!({ "areaType": "LATER" }),
            json!({ "geoAreaList": [{ "shape": "POINT", "point": { "lat": 1, "lon": 1 } }] }),
        ),
    ] {
        let refusal = lab.gmlc.deferred(&lab.receiver, request(area_event("LEAVING_FROM_AREA", area, info))).await;
        assert_eq!(refusal.unwrap_err().cause(), Some(Cause::MandatoryIeIncorrect));
    }
}
