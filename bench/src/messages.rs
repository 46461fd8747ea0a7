//! What is sent.

use serde_json::{Value, json};

/// Which type a message has.
#[derive(Clone, Copy)]
pub enum Kind {
    /// `InputData`.
    Request,
    /// `LocationDataExt`.
    Response,
    /// `EventNotifyDataExt`.
    Notification,
}

pub fn supi(n: usize) -> String {
    format!("imsi-00101{n:010}")
}

fn circle(n: usize) -> Value {
    let point = json!({ "lat": (488_584_000 + 37 * n) as f64 / 1e7, "lon": (22_945_000 + 91 * n) as f64 / 1e7 });
    json!({ "shape": "POINT_UNCERTAINTY_CIRCLE", "point": point, "uncertainty": 12.5 })
}

/// In the member order in which the SDK writes it, as the generated code does too.
fn in_wire_order<M: ngmlc_client::Message>(message: Value) -> Vec<u8> {
    M::from_json(message.to_string()).and_then(|message| message.to_json()).expect("the benchmark's messages are valid")
}

pub fn small_request() -> Vec<u8> {
    let qos = json!({ "hAccuracy": 50, "responseTime": "LOW_DELAY" });
    in_wire_order::<ngmlc_client::types::InputData>(
        json!({ "supi": supi(1), "externalClientType": "VALUE_ADDED_SERVICES", "locationQoS": qos }),
    )
}

pub fn area_request(areas: usize) -> Vec<u8> {
    let area = |n| json!({ "areaType": "NR_CELL_GLOBAL_IDENTITY", "ncgi": { "plmnId": { "mcc": "001", "mnc": "01" }, "nrCellId": format!("{n:09x}") } });
    in_wire_order::<ngmlc_client::types::InputData>(json!({
        "supi": supi(1), "externalClientType": "VALUE_ADDED_SERVICES", "ldrType": "ENTERING_INTO_AREA", "ldrReference": "0a01",
        "eventNotificationUri": "http://127.0.0.1:9000/events", "areaEventInfo": { "areaDefinition": (0..areas).map(area).collect::<Value>() },
    }))
}

pub fn response() -> Vec<u8> {
    in_wire_order::<ngmlc_client::types::LocationDataExt>(json!({
        "supi": supi(1), "locationEstimate": circle(1), "ageOfLocationEstimate": 0, "timestampOfLocationEstimate": "2025-03-01T12:00:00.250Z",
        "accuracyFulfilmentIndicator": "REQUESTED_ACCURACY_FULFILLED",
        "ueVelocity": { "hSpeed": 36.5, "bearing": 90, "vSpeed": 2, "vDirection": "UPWARD" },
        "civicAddress": { "country": "FR", "A3": "Paris", "RD": "Avenue Gustave Eiffel", "HNO": "5", "PC": "75007" },
    }))
}

/// The generated client can read no shape and no velocity: it demands the members of all of them at once.
pub fn plain_response() -> Vec<u8> {
    let mut plain: Value = serde_json::from_slice(&response()).expect("it is JSON");
    plain
        .as_object_mut()
        .into_iter()
        .for_each(|it| it.retain(|name, _| name != "locationEstimate" && name != "ueVelocity"));
    in_wire_order::<ngmlc_client::types::LocationDataExt>(plain)
}

/// An NRF's response that names a GMLC at each apiRoot.
pub fn search_result(api_roots: &[String]) -> Vec<u8> {
    let profile = |(n, root): (usize, &String)| {
        let port = root.rsplit(':').next().and_then(|port| port.parse::<u16>().ok());
        let service = json!({ "serviceInstanceId": "1", "serviceName": "ngmlc-loc", "scheme": "http", "nfServiceStatus": "REGISTERED",
            "versions": [{ "apiVersionInUri": "v1", "apiFullVersion": "1.2.1" }], "ipEndPoints": [{ "ipv4Address": "127.0.0.1", "port": port }] });
        json!({ "nfInstanceId": format!("00000000-0000-4000-8000-{n:012}"), "nfType": "GMLC", "nfStatus": "REGISTERED",
            "capacity": 100, "load": 10, "nfServiceList": { "1": service } })
    };
    json!({ "validityPeriod": 60, "nfInstances": api_roots.iter().enumerate().map(profile).collect::<Value>() })
        .to_string()
        .into()
}

pub fn notification(ues: usize) -> Vec<u8> {
    let report = |n| {
        json!({
            "supi": supi(n), "ldrReference": "0a01", "eventNotifyDataType": "PERIODIC", "locationEstimate": circle(n),
            "ageOfLocationEstimate": 0, "timestampOfLocationEstimate": "2025-03-01T12:00:00.250Z",
        })
    };
    let mut batch = report(0);
    if ues > 1 {
        batch["addEventDataList"] = (1..ues).map(report).collect();
    }
    in_wire_order::<ngmlc_client::types::EventNotifyDataExt>(batch)
}
