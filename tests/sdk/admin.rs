//! The listener for probes and metrics.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ngmlc_server::udm::nudm_sdm::GetLcsPrivacyData;
use ngmlc_server::{Admin, Message, NfClient, Server, types::NfType};

use crate::support::*;

/// Asks over HTTP/1.1, as Kubernetes and Prometheus do.
async fn get(admin: &Admin, path: &str) -> (u16, String) {
    let client = reqwest::Client::builder().http1_only().no_proxy().tls_certs_only([]).build().unwrap();
    let response = client.get(format!("http://{}{path}", admin.local_addr())).send().await.unwrap();
    (response.status().as_u16(), response.text().await.unwrap())
}

#[tokio::test]
async fn readiness_follows_the_function_and_liveness_does_not() {
    let is_ready = Arc::new(AtomicBool::new(false));
    let probe = is_ready.clone();
    let admin = Admin::start(([127, 0, 0, 1], 0), move || probe.load(Relaxed)).await.unwrap();
    for (ready, status) in [(false, 503), (true, 200), (false, 503)] {
        is_ready.store(ready, Relaxed);
        assert_eq!((get(&admin, "/livez").await.0, get(&admin, "/readyz").await.0), (200, status));
    }
    assert_eq!(get(&admin, "/").await.0, 404);
}

#[tokio::test]
async fn the_metrics_count_requests_and_calls_without_naming_the_subscriber() {
    const UE: &str = "imsi-001019999999999";
    let admin = Admin::start(([127, 0, 0, 1], 0), || true).await.unwrap();
    let server = Server::builder(StubGmlc::default()).start().await.unwrap();
    client(&server.api_root()).build().unwrap().provide_location(&request(UE)).await.unwrap();
    let udm = Peer::always(200, &[], "{}").await;
    let udms = NfClient::builder(NfType::Udm).api_root(&udm.root).build().unwrap();
    udms.call::<GetLcsPrivacyData>(&Message::from_json(format!(r#"{{"ueId":"{UE}"}}"#)).unwrap(), &()).await.unwrap();

    let (_, metrics) = get(&admin, "/metrics").await;
    for expected in [
        "ngmlc_served_total{",
        "ngmlc_served_duration_seconds_bucket{",
        "ngmlc_sent_total{operation=\"get_lcs_privacy_data\"",
    ] {
        assert!(metrics.contains(expected), "{expected} is not in {metrics}");
    }
    assert!(!metrics.contains(UE));
}
