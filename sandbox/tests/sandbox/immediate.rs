use std::time::SystemTime;

use super::*;

/// A simulation speed so low that the UEs hardly move during a test.
const STILL: f64 = 0.001;

#[tokio::test]
async fn the_built_in_ues_answer_to_each_identity_as_documented() {
    let lab = Lab::built_in(STILL).await;
    for (n, outcome) in [
        (1, Ok(())),
        (2, Err(Cause::PositioningDenied)),
        (3, Err(Cause::DetachedUser)),
        (4, Err(Cause::UnreachableUser)),
        (9, Err(Cause::UnknownUeIdentifier)),
    ] {
        for (member, id) in
            [("supi", supi(n)), ("gpsi", format!("msisdn-1555010000{n}")), ("appLayerId", format!("ue-{n}"))]
        {
            let mut members = json!({ "supi": null });
            members[member] = id.into();
            assert_eq!(lab.locate(members).await.map(drop), outcome);
        }
    }
    assert_eq!(lab.locate(json!({ "gpsi": "msisdn-15550100002" })).await, Err(Cause::UnknownUeIdentifier));
    assert_eq!(lab.locate(json!({ "ldrType": "LATER" })).await, Err(Cause::UnsupportedEventType));
}

#[tokio::test]
async fn each_supported_shape_is_drawn_around_the_ue() {
    let lab = Lab::built_in(STILL).await;
    let truth = Scenario::built_in().position(&supi(5).parse().unwrap(), Duration::ZERO).unwrap().point;
    for shape in &SupportedGadShapes::LISTED[..7] {
        let estimate = lab
            .locate(json!({ "supi": supi(5), "supportedGADShapes": ["LATER", shape] }))
            .await
            .unwrap()
            .base
            .location_estimate
            .unwrap();
        assert_eq!((estimate.shape(), estimate.contains(&truth)), (shape.as_str(), Some(true)));
    }
    let local = lab
        .locate(json!({ "supi": supi(5), "supportedGADShapes": ["LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID"] }))
        .await
        .unwrap();
    let point = &json!(local.local_location_estimate)["point"];
    assert_eq!(
        (["x", "y", "z"].map(|axis| point[axis].as_f64().unwrap().round()), &local.location_estimate),
        ([147.0, -145.0, 78.0], &None)
    );
    assert_eq!(lab.locate(json!({ "supportedGADShapes": ["LATER"] })).await, Err(Cause::PositioningFailed));
}

#[tokio::test]
async fn velocity_altitude_civic_address_and_integrity_follow_from_the_ue() {
    let lab = Lab::built_in(STILL).await;
    let fix = json!(
        lab.locate(
            json!({ "velocityRequested": "VELOCITY_IS_REQUESTED", "locationQoS": { "verticalRequested": true } })
        )
        .await
        .unwrap()
    );
    assert_eq!(
        (&fix["ueVelocity"], &fix["locationEstimate"]["altitude"]),
        (&json!({ "hSpeed": 72, "bearing": 90 }), &json!(78))
    );
    assert_eq!(fix["civicAddress"]["A3"], "Paris");
    let drone = lab.locate(json!({ "supi": supi(6), "velocityRequested": "VELOCITY_IS_REQUESTED" })).await.unwrap();
    assert_eq!(json!(drone.ue_velocity)["vDirection"], "UPWARD");

    // A risk of 10^-1.3 is the 5% that the accuracy of 10 m stands for.
    for (risk, level, met) in [(13, 1000, true), (70, 2320, false)] {
        let wanted = json!({ "targetIntegrityRisk": risk, "alertLimit": { "horizontalProtectionLevel": 1500 } });
        let result =
            lab.locate(json!({ "integrityRequirements": wanted })).await.unwrap().base.integrity_result.unwrap();
        assert_eq!(
            (result.protection_level.unwrap().horizontal_protection_level.get(), result.integrity_req_met_ind),
            (level, Some(met))
        );
    }
}

#[tokio::test]
async fn each_qos_class_treats_a_missed_accuracy_in_its_own_way() {
    let lab = Lab::built_in(STILL).await;
    let with = async |qos: Value| {
        lab.locate(json!({ "locationQoS": qos }))
            .await
            .map(|fix| json!([fix.accuracy_fulfilment_indicator, fix.achieved_qos]))
    };
    assert_eq!(with(json!({ "hAccuracy": 1 })).await, Ok(json!(["REQUESTED_ACCURACY_NOT_FULFILLED", null])));
    assert_eq!(
        with(json!({ "hAccuracy": 10, "lcsQosClass": "ASSURED" })).await,
        Ok(json!(["REQUESTED_ACCURACY_FULFILLED", null]))
    );
    assert_eq!(with(json!({ "hAccuracy": 1, "lcsQosClass": "ASSURED" })).await, Err(Cause::PositioningFailed));
    let levels = |last: u32| json!({ "hAccuracy": 1, "lcsQosClass": "MULTIPLE_QOS", "minorLocQoses": [{ "hAccuracy": 2 }, { "hAccuracy": last }] });
    assert_eq!(with(levels(50)).await, Ok(json!(["REQUESTED_ACCURACY_FULFILLED", { "hAccuracy": 50 }])));
    assert_eq!(with(levels(3)).await, Err(Cause::PositioningFailed));
    let vertical = json!({ "hAccuracy": 1, "lcsQosClass": "MULTIPLE_QOS", "minorLocQoses": [{ "vAccuracy": 1 }] });
    assert_eq!(with(vertical).await, Err(Cause::PositioningFailed));
}

#[tokio::test]
async fn a_scheduled_location_is_taken_at_its_time() {
    let lab = Lab::built_in(STILL).await;
    let after = |millis| DateTime::try_from(SystemTime::now() + Duration::from_millis(millis)).unwrap();
    let time = after(300);
    assert!(
        lab.locate(json!({ "scheduledLocTime": time })).await.unwrap().base.timestamp_of_location_estimate.unwrap()
            >= time
    );
    assert_eq!(lab.locate(json!({ "scheduledLocTime": after(3_600_000) })).await, Err(Cause::OptionalIeIncorrect));
}

#[tokio::test]
async fn a_sleeping_ue_has_only_a_last_known_location() {
    let lab = Lab::built_in(STILL).await;
    assert_eq!(lab.locate(json!({ "supi": supi(7) })).await, Err(Cause::UnreachableUser));
    assert!(
        lab.locate(json!({ "supi": supi(7), "locationTypeRequested": "CURRENT_OR_LAST_KNOWN_LOCATION" }))
            .await
            .unwrap()
            .location_estimate
            .is_some()
    );
}

#[tokio::test]
async fn ranging_gives_an_entry_for_each_related_ue_that_allows_it() {
    let lab = Lab::built_in(STILL).await;
    let related = |ids: &[&str]| {
        ids.iter().map(|id| json!({ "appLayerId": id, "relatedUeType": "REFERENCE_UE" })).collect::<Value>()
    };
    let answer = lab.locate(json!({ "relatedUes": related(&["ue-5", "ue-6"]), "requestedRangingSlResult": ["RANGING_DIRECTION", "RELATIVE_VELOCITY"] }));
    let entries: Vec<_> = answer.await.unwrap().iter().map(|entry| json!(entry)).collect();
    assert_eq!(entries.iter().map(|it| it["relatedApplicationlayerId"].clone()).collect::<Vec<_>>(), ["ue-5", "ue-6"]);
    let range = &entries[0]["distanceDirection"];
    assert!((range["distance"].as_f64().unwrap() - 206.0).abs() < 1.0 && range["azimuthDirection"] == 315, "{range}");
    assert!(entries[0]["relativeVelocity"]["rVelocity"]["radialVelocity"].is_i64());
    assert_eq!(lab.locate(json!({ "relatedUes": related(&["ue-2"]) })).await, Err(Cause::RangingSlPosNotAllowed));
}

#[tokio::test]
async fn id_mapping_returns_the_ues_that_pass_the_privacy_check() {
    let lab = Lab::built_in(STILL).await;
    let map = async |request: Value| {
        let answer = lab.gmlc.privacy_check_id_mapping(&serde_json::from_value(request).unwrap()).await;
        answer.map(|answer| json!(answer)).map_err(|error| error.cause().unwrap())
    };
    assert_eq!(
        map(json!({ "gpsiList": ["msisdn-15550100002", "msisdn-15550100001"] })).await,
        Ok(json!({ "appLayerIds": ["ue-1"] }))
    );
    assert_eq!(map(json!({ "appLayerIds": ["ue-1"] })).await, Ok(json!({ "gpsiList": ["msisdn-15550100001"] })));
    assert_eq!(map(json!({ "appLayerIds": ["ue-2"] })).await, Err(Cause::RangingSlPosNotAllowed));
    assert_eq!(map(json!({ "appLayerIds": ["nobody"] })).await, Err(Cause::UnknownUeIdentifier));
}

#[tokio::test]
async fn a_location_update_is_relayed_to_the_ues_subscribers() {
    let lab = Lab::built_in(STILL).await;
    let mut updates = lab.gmlc.subscribe(&lab.receiver, Gpsi::new("msisdn-15550100001").unwrap()).await.unwrap();
    for n in [5, 1] {
        let point = Point::new(GeographicalCoordinates::from_lat_lon(n.into(), 0.0).unwrap());
        let fulfilled = AccuracyFulfilmentIndicator::RequestedAccuracyFulfilled;
        let update = LocUpdateData::new(
            LocationRequestType::MoLr,
            point,
            AgeOfLocationEstimate::MIN,
            fulfilled,
            LcsQosClass::BestEffort,
        );
        lab.gmlc
            .location_update(&update.supi(Supi::new(supi(n)).unwrap()).lcs_service_type(LcsServiceTypeId::clamped(7)))
            .await
            .unwrap();
    }
    let update = updates.next().await.unwrap();
    assert_eq!(update.location_estimate.centre().unwrap().lat.get(), 1.0);
    assert_eq!(update.service_identity.unwrap().as_str(), "service-7");
}
