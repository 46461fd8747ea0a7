//! Replicas that share their sessions through the empty PostgreSQL database in `NGMLC_GMLC_DATABASE`.

#[allow(dead_code, reason = "it is shared with the tests of the procedures")]
#[path = "procedures/core.rs"]
mod core;

use core::*;

use futures_util::future::join_all;
use ngmlc_gmlc::{Config, RunningGmlc};
use serde_json::{Value, json};

#[tokio::test(flavor = "multi_thread")]
async fn sessions_outlive_the_replica_that_opened_them() {
    const SESSIONS: usize = 100;
    let store = std::env::var("NGMLC_GMLC_DATABASE").expect("NGMLC_GMLC_DATABASE must be set");
    let core = Core::start(&format!("[server]\nstore = {store:?}")).await;
    core.respond("/provide-pos-info", 204, Value::Null);
    let first =
        Config::default().listen(([127, 0, 0, 1], 0)).store(store).udm(&core.root).unwrap().amf(&core.root).unwrap();
    let first = RunningGmlc::start(first.callback_root(&core.gmlc.api_root()).unwrap()).await.unwrap();
    let (url, nef) = (format!("{}/ngmlc-loc/v1/provide-location", first.api_root()), format!("{}/nef", core.root));
    for number in 0..SESSIONS {
        let request = json!({
            "supi": SUPI, "externalClientType": "VALUE_ADDED_SERVICES", "ldrType": "PERIODIC", "eventNotificationUri": nef,
            "periodicEventInfo": { "reportingAmount": 5, "reportingInterval": 60 }, "ldrReference": format!("{number:04}"),
        });
        assert_eq!(post(&url, &request).await.0, 200);
    }
    drop(first);

    let report = async |request: Value| {
        let report = json!({ "reportedEventType": "PERIODIC_EVENT", "ldrReference": request["ldrReference"], "locationEstimate": circle(48) });
        post(request["hgmlcCallBackURI"].as_str().unwrap(), &report).await.0
    };
    assert_eq!(join_all(core.seen("/provide-pos-info").into_iter().map(report)).await, [204; SESSIONS]);
    core.nth(SESSIONS, "/nef").await;
    let references: std::collections::BTreeSet<_> =
        core.seen("/nef").iter().map(|it| it["ldrReference"].to_string()).collect();
    assert_eq!(references.len(), SESSIONS);

    let cancel = json!({ "supi": SUPI, "hgmlcCallBackUri": nef, "ldrReference": "0007" });
    assert_eq!(core.call("cancel-location", cancel).await.0, 204);
    assert_eq!(
        core.nth(1, "/cancel-pos-info").await["ldrReference"],
        core.nth(8, "/provide-pos-info").await["ldrReference"]
    );
}
