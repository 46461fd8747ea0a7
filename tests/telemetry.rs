//! Metrics and logs. A test binary of its own, because the recorder and the subscriber are global.

use std::sync::Arc;

use metrics::{Counter, Gauge, Histogram, Key, KeyName, Metadata, SharedString, Unit};
use ngmlc_client::{Client, Token};
use ngmlc_server::types::*;
use ngmlc_server::*;
use parking_lot::Mutex;

/// Collects the metrics and the log as text.
#[derive(Clone, Default)]
struct Sink(Arc<Mutex<String>>);

impl Sink {
    fn record(&self, key: &Key) {
        let labels: Vec<_> = key.labels().map(|label| label.value()).collect();
        *self.0.lock() += &format!("{} {}\n", key.name(), labels.join(" "));
    }
}

impl std::io::Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        *self.0.lock() += &String::from_utf8_lossy(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl metrics::Recorder for Sink {
    fn describe_counter(&self, _: KeyName, _: Option<Unit>, _: SharedString) {}
    fn describe_gauge(&self, _: KeyName, _: Option<Unit>, _: SharedString) {}
    fn describe_histogram(&self, _: KeyName, _: Option<Unit>, _: SharedString) {}

    fn register_counter(&self, key: &Key, _: &Metadata<'_>) -> Counter {
        self.record(key);
        Counter::noop()
    }

    fn register_gauge(&self, _: &Key, _: &Metadata<'_>) -> Gauge {
        Gauge::noop()
    }

    fn register_histogram(&self, key: &Key, _: &Metadata<'_>) -> Histogram {
        self.record(key);
        Histogram::noop()
    }
}

/// A GMLC whose response is selected by the request's `afId`.
struct StubGmlc;

impl Gmlc for StubGmlc {
    async fn provide_location(&self, _: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let response = LocationDataExt::new()
            .supi(input.supi.clone().unwrap())
            .location_estimate(Point::new(GeographicalCoordinates::from_lat_lon(48.8584, 2.2945)?));
        match input.af_id.as_deref() {
            Some("deny") => Err(Problem::new(Cause::PositioningDenied).detail(input.supi.unwrap().to_string())),
            Some("invalid") => Ok(response.integrity_result(IntegrityResult::new())),
            _ => Ok(response),
        }
    }
}

#[tokio::test]
async fn metrics_and_logs_tell_operation_status_and_cause_and_nothing_personal() {
    let sink = Sink::default();
    metrics::set_global_recorder(sink.clone()).unwrap();
    let writer = sink.clone();
    tracing_subscriber::fmt().with_max_level(tracing::Level::DEBUG).with_writer(move || writer.clone()).init();

    let server = Server::builder(StubGmlc).start().await.unwrap();
    let gmlc = Client::builder(server.api_root()).token_source(Token::new("the-token")).build().unwrap();
    let ue = Supi::new("imsi-001019876543210").unwrap();
    for (behaviour, succeeds) in [("", true), ("deny", false), ("invalid", false)] {
        assert_eq!(
            gmlc.provide_location(&InputData::new(ExternalClientType::SlPos).supi(ue.clone()).af_id(behaviour))
                .await
                .is_ok(),
            succeeds
        );
    }
    let lax = InputData::new(ExternalClientType::SlPos).supi(ue.clone()).coordinate_id(1).service_coverage(["+33"]);
    for _ in 0..3 {
        gmlc.provide_location(&lax).await.unwrap();
    }
    // Once by the client, and once by the server.
    assert_eq!(["/coordinateID", "/serviceCoverage/0"].map(|rule| sink.0.lock().matches(rule).count()), [2, 2]);
    let report = EventNotifyData::new(LdrReference::new("0a").unwrap(), EventNotifyDataType::Periodic).supi(ue);
    let notifier = Notifier::builder(AllowList::loopback()).build().unwrap();
    notifier.event_notify(&format!("{}/the-callback-secret", server.api_root()).into(), report).await.unwrap_err();

    let identity = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
    let tls =
        Tls::builder().identity(identity.cert.pem(), identity.signing_key.serialize_pem()).trust(identity.cert.pem());
    let secure =
        Server::builder(StubGmlc).tls(tls.require_client_certificate(true).build().unwrap()).start().await.unwrap();
    let anonymous = Tls::builder().trust(identity.cert.pem()).build().unwrap();
    let stranger = Client::builder(secure.api_root()).tls(anonymous).retry(Retry::attempts(1)).build().unwrap();
    let started = std::time::Instant::now();
    for _ in 0..30 {
        stranger.provide_location(&InputData::new(ExternalClientType::SlPos).app_layer_id("a")).await.unwrap_err();
    }
    let logged = sink.0.lock().matches("a TLS handshake failed").count() as u64;
    assert!(logged <= 10 * (1 + started.elapsed().as_secs() / 10), "{logged}");
    assert!(sink.0.lock().matches("ngmlc_handshakes_failed_total their_certificate").count() >= 30);

    let text = sink.0.lock().clone();
    let expected = [
        "ngmlc_served_total provide_location 200 none",
        "ngmlc_served_duration_seconds provide_location 403 POSITIONING_DENIED",
        "ngmlc_sent_total provide_location 500 SYSTEM_FAILURE",
        "ngmlc_sent_duration_seconds event_notify 404 RESOURCE_URI_STRUCTURE_NOT_FOUND",
        r#"ngmlc.serve{operation="provide_location"}"#,
        r#"ngmlc.send{operation="provide_location"}"#,
        "invalid, and was not sent: /integrityResult/protectionLevel",
        "a notification was not delivered",
        "a TLS handshake failed: the caller showed no certificate",
    ];
    for line in expected {
        assert!(text.contains(line), "{line} is not in:\n{text}");
    }
    for secret in ["9876543210", "48.8584", "the-token", "the-callback-secret"] {
        assert!(!text.contains(secret), "{secret} is in:\n{text}");
    }
}
