//! How `watch`, `locate` and `subscribe` end, against GMLCs that do not behave.

use std::sync::{Arc, Mutex};

use axum::body::Bytes;
use http::{StatusCode, Uri};
use ngmlc_api::types::EventNotifyDataExt;
use ngmlc_server::{AllowList, Message, Notifier};
use serde_json::{Value, json};

use super::*;

/// A GMLC that sends the given reports for each request, and only then responds with the given status. It confirms each
/// cancellation.
struct ScriptedGmlc {
    root: String,
    requests: Arc<Mutex<Vec<Value>>>,
}

async fn scripted(status: u16, reports: Vec<Value>) -> ScriptedGmlc {
    let requests = Arc::new(Mutex::new(Vec::new()));
    let record = requests.clone();
    let handle = async move |uri: Uri, body: Bytes| {
        let request: Value = serde_json::from_slice(&body).unwrap();
        record.lock().unwrap().push(request.clone());
        if uri.path().ends_with("cancel-location") {
            return (StatusCode::NO_CONTENT, String::new());
        }
        let reference = request.get("ldrReference").cloned().unwrap_or(json!("0a01"));
        let notifier = Notifier::builder(AllowList::loopback()).build().unwrap();
        for mut report in reports.clone() {
            report["ldrReference"] = report.get("ldrReference").unwrap_or(&reference).clone();
            let report = EventNotifyDataExt::from_json(report.to_string()).unwrap();
            let _ = notifier.event_notify(&request["eventNotificationUri"].as_str().unwrap().into(), report).await;
        }
        (StatusCode::from_u16(status).unwrap(), json!({ "ldrReference": reference }).to_string())
    };
    let handle = move |uri, body| {
        let handle = handle.clone();
        async move { handle(uri, body).await }
    };
    ScriptedGmlc { root: check::serve(axum::Router::new().fallback(handle)).await, requests }
}

impl ScriptedGmlc {
    async fn run(&self, arguments: &str) -> CommandOutput {
        let running = run(&format!("{arguments} --gmlc {}", self.root)).await;
        assert!(running.code < 2, "{}", running.err);
        running
    }

    fn was_cancelled(&self) -> bool {
        self.requests.lock().unwrap().len() == 2
    }
}

fn report(kind: &str) -> Value {
    json!({ "eventNotifyDataType": kind, "supi": "a" })
}

#[tokio::test]
async fn watch_stops_and_cancels_after_what_was_asked_for() {
    let cases = [
        ("--count 2", vec![report("PERIODIC"); 2]),
        ("--motion 5 --once", vec![report("ACTIVATION_OF_DEFERRED_LOCATION"), report("MOTION")]),
        ("--available", vec![report("UE_AVAILABLE")]),
        ("--motion 5 --duration 1s --grace 0", vec![report("ACTIVATION_OF_DEFERRED_LOCATION")]),
    ];
    for (arguments, reports) in cases {
        let count = reports.len();
        let gmlc = scripted(200, reports).await;
        let ran = gmlc.run(&format!("watch --supi a {arguments}")).await;
        assert_eq!(
            (ran.code, ran.out.lines().count(), gmlc.was_cancelled()),
            (0, count, true),
            "{arguments}: {}",
            ran.err
        );
    }
}

#[tokio::test]
async fn a_session_that_ends_short_exits_with_1_and_says_why() {
    let ending = |cause| json!({ "eventNotifyDataType": "PERIODIC", "terminationCause": cause });
    let foreign = json!({ "eventNotifyDataType": "PERIODIC", "ldrReference": "ffff" });
    let cases = [
        (200, vec![report("PERIODIC")], "is overdue", true),
        (200, vec![], "is overdue", true),
        (200, vec![report("PERIODIC"), foreign], "(at /ldrReference)", true),
        (200, vec![ending("TERMINATION_BY_NETWORK")], "terminated by the network", false),
        (200, vec![ending("NORMAL_TERMINATION")], "ended before all that was asked for", false),
        (504, vec![report("PERIODIC")], "Cancelled.", true),
    ];
    for (status, reports, words, is_cancelled) in cases {
        let shown = reports.len().min(1);
        let gmlc = scripted(status, reports).await;
        let ran = gmlc.run("watch --supi a --every 50ms --count 3 --grace 100ms --timeout 2s").await;
        assert_eq!((ran.code, ran.out.lines().count(), gmlc.was_cancelled()), (1, shown, is_cancelled), "{}", ran.err);
        assert!(ran.err.contains(words), "{words}: {}", ran.err);
    }
}

#[tokio::test]
async fn an_early_end_or_nothing_but_failures_is_no_success() {
    let with = |kind, name: &str, value| {
        let mut report = report(kind);
        report[name] = json!(value);
        vec![report]
    };
    let early = with("ACTIVATION_OF_DEFERRED_LOCATION", "terminationCause", "NORMAL_TERMINATION");
    let cases = [
        ("--motion 5 --once --duration 1h", early.clone(), "the GMLC calls it complete"),
        ("--motion 5 --duration 1h", early, "the GMLC calls it complete"),
        ("--available", with("UE_AVAILABLE", "failureCause", "UNSPECIFIED"), "every report was a failure"),
    ];
    for (arguments, reports, words) in cases {
        let ran = scripted(200, reports).await.run(&format!("watch --supi a {arguments}")).await;
        assert!(ran.code == 1 && ran.err.contains(words), "{arguments}: {}", ran.err);
    }
}

#[tokio::test]
async fn locate_is_bounded_by_its_timeout_for_a_group_too() {
    let gmlc = scripted(200, vec![report("5GC_MT_LR")]).await;
    let ran = gmlc.run("locate --group extgroupid-a@b --members 2 --timeout 2s --geojson").await;
    assert_eq!((ran.code, ran.json()["features"].as_array().unwrap().len()), (1, 1));
    let ran = gmlc.run("locate --group extgroupid-a@b --quiet-time 50ms").await;
    assert!(ran.code == 0 && ran.err.contains("a member that had not reported by now is lost"), "{}", ran.err);
}

#[tokio::test]
async fn a_member_that_is_asleep_is_waited_for() {
    let gmlc = scripted(200, vec![report("UE_AVAILABLE")]).await;
    let mut watch = spawn(&format!("watch --group extgroupid-a@b --available --gmlc {}", gmlc.root));
    let mut stderr = BufReader::new(watch.stderr.take().unwrap()).lines();
    stderr.next_line().await.unwrap();
    assert!(stderr.next_line().await.unwrap().unwrap().starts_with("Waiting 30s for members that have not reported"));
}

#[tokio::test]
async fn the_flags_for_ranging_age_time_and_areas_reach_the_request() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("areas.geojson");
    let square = json!({ "type": "Polygon", "coordinates": [[[179, 0], [-179, 0], [-179, 1], [179, 1], [179, 0]]] });
    let dot = json!({ "type": "Point", "coordinates": [2, 48] });
    let features = [(square, json!(null)), (dot, json!({ "radius": 30 }))]
        .map(|(geometry, properties)| json!({ "type": "Feature", "geometry": geometry, "properties": properties }));
    std::fs::write(&file, format!("\u{feff}{}", json!({ "type": "FeatureCollection", "features": features }))).unwrap();
    let gmlc = scripted(403, vec![]).await;
    let flags =
        "--last-known --max-age 10m --at 2030-01-31T12:00:00Z --related ue-2 --related msisdn-12345 --ranging ranging";
    gmlc.run(&format!("watch --supi a {flags} --entering polygon:1,0,0,1,0,0 --entering geojson:{}", file.display()))
        .await;

    let request = gmlc.requests.lock().unwrap()[0].clone();
    let corners = |pairs: &[[i32; 2]]| {
        json!(pairs.iter().map(|[lat, lon]| json!({ "lat": lat, "lon": lon })).collect::<Vec<_>>())
    };
    let expected = [
        ("/locationTypeRequested", json!("CURRENT_OR_LAST_KNOWN_LOCATION")),
        ("/maximumAgeOfLocationEstimate", json!(10)),
        ("/scheduledLocTime", json!("2030-01-31T12:00:00Z")),
        ("/relatedUes/1/gpsi", json!("msisdn-12345")),
        ("/requestedRangingSlResult", json!(["RANGING"])),
        ("/areaEventInfo/geoAreaList/0/pointList", corners(&[[1, 0], [0, 1], [0, 0]])),
        ("/areaEventInfo/geoAreaList/1/pointList", corners(&[[0, 179], [1, 179], [1, -179], [0, -179]])),
        ("/areaEventInfo/geoAreaList/2/uncertainty", json!(30)),
    ];
    for (pointer, value) in expected {
        assert_eq!(request.pointer(pointer), Some(&value), "{pointer} in {request}");
    }
    for (area, reason) in [
        ("polygon:0,0,1,1", "3 to 15 corners"),
        ("polygon:0,0,1,1,2,2", "no area"),
        ("polygon:0,0,2,2,0,3,1,0", "edges cross"),
        ("polygon:80,0,80,120,80,-120", "round a pole"),
        ("geojson:Cargo.toml", "not GeoJSON"),
    ] {
        let ran = run(&format!("watch --gmlc {} --supi a --entering {area}", gmlc.root)).await;
        assert!(ran.code == 2 && ran.err.contains(reason), "{}", ran.err);
    }
}

#[tokio::test]
async fn a_geojson_area_is_refused_if_any_of_its_levels_has_another_crs_than_wgs84() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("area.geojson");
    let gmlc = scripted(403, vec![]).await;
    let watch = async |level: &str, crs: serde_json::Value| {
        let geometry =
            json!({ "type": "GeometryCollection", "geometries": [{ "type": "Point", "coordinates": [139, 35] }] });
        let feature = json!({ "type": "Feature", "geometry": geometry, "properties": { "radius": 30 } });
        let mut document = json!({ "type": "FeatureCollection", "features": [feature] });
        document.pointer_mut(level).unwrap()["crs"] = crs;
        std::fs::write(&file, document.to_string()).unwrap();
        run(&format!("watch --gmlc {} --supi a --entering geojson:{}", gmlc.root, file.display())).await
    };
    let named = |name: &str| json!({ "type": "name", "properties": { "name": name } });

    for (level, crs, name) in [
        ("", named("urn:ogc:def:crs:EPSG::4301"), "EPSG::4301"),
        ("/features/0", named("EPSG:43260"), "EPSG:43260"),
        ("/features/0/geometry", json!({ "type": "EPSG", "properties": { "code": 4301 } }), "4301"),
        ("/features/0/geometry/geometries/0", named("urn:ogc:def:crs:OGC:1.3:CRS27"), "CRS27"),
        ("", json!({ "type": "link", "properties": { "href": "tokyo.prj" } }), "tokyo.prj"),
    ] {
        let ran = watch(level, crs).await;
        assert!(ran.code == 2 && ran.err.contains("`crs`") && ran.err.contains(name), "{}", ran.err);
    }
    assert!(gmlc.requests.lock().unwrap().is_empty());

    for (level, crs) in [
        ("", named("urn:ogc:def:crs:OGC:1.3:CRS84")),
        ("", named("http://www.opengis.net/def/crs/EPSG/0/4326")),
        ("", json!({ "type": "EPSG", "properties": { "code": 4326 } })),
        ("", json!(null)),
        ("/features/0", named("urn:ogc:def:crs:EPSG::4326")),
        ("/features/0/geometry", named("epsg:4326")),
        ("/features/0/properties", named("EPSG:4301")),
    ] {
        let ran = watch(level, crs).await;
        assert!(!std::mem::take(&mut *gmlc.requests.lock().unwrap()).is_empty(), "{}", ran.err);
    }
}

#[tokio::test]
async fn subscribe_prints_the_updates_that_were_asked_for() {
    let (_sandbox, root) = sandbox("").await;
    let mut subscriber = spawn(&format!("subscribe --gmlc {root} --supi {UE} --count 1"));
    let mut stderr = BufReader::new(subscriber.stderr.take().unwrap()).lines();
    assert!(stderr.next_line().await.unwrap().unwrap().starts_with("Subscribed"));
    let update = json!({
        "supi": UE, "locationRequestType": "MO_LR", "ageOfLocationEstimate": 0, "lcsQosClass": "BEST_EFFORT",
        "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED",
        "locationEstimate": { "shape": "POINT", "point": { "lat": 1, "lon": 2 } },
    });
    assert_eq!(run_with_input(&format!("call location-update - --gmlc {root}"), update.to_string()).await.code, 0);
    let ran = finish(subscriber).await;
    assert!(ran.code == 0 && ran.out.contains("1.000000, 2.000000"), "{}", ran.out);
    assert_eq!(run(&format!("subscribe --gmlc {root} --supi {UE} --count 1 --duration 50ms")).await.code, 1);
}

#[tokio::test]
async fn no_output_format_lets_a_peer_steer_the_terminal() {
    let text = "\u{1b}[2J\u{9b}2J\u{7f}\u{202e}\u{2028}\r'$(x)";
    let mut hostile = json!({ "eventNotifyDataType": "PERIODIC", "civicAddress": { "RD": text } });
    // Some revisions allow only hex digits there.
    hostile["ldrReference"] = json!(if ngmlc_api::types::LdrReference::new(text).is_ok() { text } else { "0a01" });
    hostile[text] = json!(text);
    let gmlc = scripted(504, vec![hostile.clone()]).await;
    let mut outputs = vec![run_with_input("validate EventNotifyData", hostile.to_string()).await];
    for format in ["", " --json", " --geojson"] {
        outputs.push(gmlc.run(&format!("watch --supi a{format}")).await);
    }
    for ran in &outputs {
        let all = format!("{}{}", ran.out, ran.err);
        assert!(
            ran.out.contains("2J") && all.chars().all(|c| c == '\n' || c.is_ascii_graphic() || c == ' '),
            "{all:?}"
        );
    }
    assert_eq!(outputs[2].json()["civicAddress"]["RD"], text);
}
