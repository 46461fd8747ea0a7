//! The SDK's client, this GMLC, and the sandbox's core and NRF, together.

use std::time::Duration;

use ngmlc_client::types::*;
use ngmlc_client::{Cause, Client, Receiver};
use ngmlc_gmlc::{Config, RunningGmlc};
use ngmlc_sandbox::{Sandbox, SandboxCore, SandboxNrf};
use serde_json::json;

use crate::core::{SUPI, post};

/// Two cells on the equator, 1.1 km apart, each with its own AMF.
const CELLS: &str = "format = 1
    [[cell]]\nid = '000000001'\ntac = '000001'\nlat = 0\nlon = 0
    [[cell]]\nid = '000000002'\ntac = '000002'\nlat = 0\nlon = 0.01\namf = 2\n";

struct Network {
    client: Client,
    receiver: Receiver,
    gmlc: RunningGmlc,
    nrf: SandboxNrf,
    core: (Sandbox, SandboxCore),
}

fn config(text: &str, nrf: &SandboxNrf) -> Config {
    let config: Config = format!("format = 1\n{text}").parse().unwrap();
    config.listen(([127, 0, 0, 1], 0)).discover(nrf.api_root())
}

impl Network {
    /// `ue` has the keys of the one UE.
    async fn start(ue: &str, speed: f64, settings: &str) -> Self {
        let scenario = format!("{CELLS}[[ue]]\nsupi = '{SUPI}'\n{ue}").parse().unwrap();
        let (nrf, sandbox) = (SandboxNrf::start().await.unwrap(), Sandbox::start_with(scenario, speed).await.unwrap());
        let core = sandbox.core().register(nrf.api_root()).start().await.unwrap();
        let gmlc = RunningGmlc::start(config(settings, &nrf)).await.unwrap();
        let client = Client::builder(gmlc.api_root()).build().unwrap();
        Self { client, receiver: Receiver::builder().start().await.unwrap(), gmlc, nrf, core: (sandbox, core) }
    }

    /// A session's reports, and how it has ended.
    async fn follow(&self, request: InputData) -> (Vec<EventNotifyData>, Option<TerminationCause>) {
        let mut session = self.client.deferred(&self.receiver, request).await.unwrap();
        let mut reports = Vec::new();
        while let Some(report) = tokio::time::timeout(Duration::from_secs(60), session.next()).await.unwrap() {
            reports.push(report);
        }
        let end = reports.last().and_then(|it| it.termination_cause.clone());
        (reports, end)
    }
}

fn request() -> InputData {
    InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new(SUPI).unwrap())
}

fn every_second(amount: Option<u32>) -> InputData {
    request().periodic(PeriodicEventInfo::every(Duration::from_secs(1), amount).unwrap())
}

#[tokio::test]
async fn the_core_registers_and_the_ues_own_amf_is_found_through_the_nrf() {
    let network = Network::start("route = [{ lat = 0, lon = 0.01 }]", 1.0, "[core]\nregister = false").await;
    let mut types: Vec<_> = network.nrf.profiles().iter().map(|it| it.nf_type.to_string()).collect();
    types.sort();
    assert_eq!(types, ["AMF", "AMF", "LMF", "LMF", "UDM"]);
    let response = network.client.provide_location(&request()).await.unwrap();
    assert_eq!(response.serving_lmf_identification, Some("lmf-2".into()));
}

#[tokio::test]
async fn a_session_follows_a_ue_that_wakes_up_at_another_amf() {
    // It falls asleep in the first cell, and wakes in the second after three real seconds.
    let ue = "speed_kmh = 12\nroute = [{ lat = 0, lon = 0 }, { lat = 0, lon = 0.02 }]\nsleep = { seconds = 300, every = 100000 }";
    let (reports, end) = Network::start(ue, 100.0, "").await.follow(every_second(Some(2))).await;
    let kinds: Vec<_> = reports.iter().map(|it| it.event_notify_data_type.as_str()).collect();
    assert_eq!(kinds, ["ACTIVATION_OF_DEFERRED_LOCATION", "PERIODIC", "PERIODIC"]);
    assert_eq!(
        (&reports[2].lmf_identification, end),
        (&Some("lmf-2".into()), Some(TerminationCause::NormalTermination))
    );
}

#[tokio::test]
async fn a_subscriber_who_disallows_location_ends_the_session() {
    let ue =
        "route = [{ lat = 0, lon = 0 }]\n[[ue.privacy]]\nfrom = 3\ndata.lpi.locationPrivacyInd = 'LOCATION_DISALLOWED'";
    let network = Network::start(ue, 1.0, "").await;
    assert_eq!(network.follow(every_second(None)).await.1, Some(TerminationCause::TerminationByNetwork));
    let refusal = network.client.provide_location(&request()).await.unwrap_err();
    assert_eq!(refusal.cause(), Some(Cause::PositioningDenied));
}

#[tokio::test]
async fn the_users_answer_decides_where_the_data_has_them_asked() {
    for (action, answer, is_located) in [
        ("LOCATION_RESTRICTED_WITHOUT_RESPONSE", "LOCATION_ALLOWED", true),
        ("LOCATION_RESTRICTED_WITHOUT_RESPONSE", "RESPONSE_TIME_OUT", false),
        ("LOCATION_ALLOWED_WITHOUT_RESPONSE", "RESPONSE_TIME_OUT", true),
        ("LOCATION_ALLOWED_WITHOUT_RESPONSE", "LOCATION_NOT_ALLOWED", false),
    ] {
        let ue = format!(
            "route = [{{ lat = 0, lon = 0 }}]\n[[ue.privacy]]\nanswer = '{answer}'
            data.unrelatedClass.defaultUnrelatedClass.privacyCheckRelatedAction = '{action}'"
        );
        let outcome = Network::start(&ue, 1.0, "").await.client.provide_location(&request()).await;
        assert_eq!(outcome.err().map(|it| it.cause()), (!is_located).then_some(Some(Cause::PositioningDenied)), "{ue}");
    }
}

#[tokio::test]
async fn a_reload_replaces_the_cells_and_the_list_and_a_refused_one_changes_nothing() {
    let cells = tempfile::NamedTempFile::new().unwrap();
    let settings = |radius: u32, located_by: &str| {
        std::fs::write(&cells, format!("mcc,mnc,tac,cell,lat,lon,radius\n1,1,1,1,0,0,{radius}\n")).unwrap();
        let subscriber = format!("[[subscriber]]\nsupi = '{SUPI}'\nlocated_by = [{located_by}]");
        format!("[positioning]\nmethod = 'cell'\ncells = {:?}\n{subscriber}\n", cells.path())
    };
    let network = Network::start("route = [{ lat = 0, lon = 0 }]", 1.0, &settings(700, "'*'")).await;
    let radius = async || match network.client.provide_location(&request()).await.ok()?.base.location_estimate? {
        GeographicArea::PointUncertaintyCircle(circle) => Some(circle.uncertainty.get()),
        other => panic!("{other:?}"),
    };
    assert_eq!(radius().await, Some(700.0));
    let needs_restart = format!("{}[server]\ntimeout_seconds = 1", settings(800, "'*'"));
    assert!(network.gmlc.reload(config(&needs_restart, &network.nrf)).await.is_err());
    assert_eq!(radius().await, Some(700.0));
    network.gmlc.reload(config(&settings(900, "'*'"), &network.nrf)).await.unwrap();
    assert_eq!(radius().await, Some(900.0));
    network.gmlc.reload(config(&settings(900, "'another'"), &network.nrf)).await.unwrap();
    assert_eq!(radius().await, None);
}

#[tokio::test]
async fn in_the_core_only_the_udm_denies_so_a_gmlc_that_skips_privacy_gets_a_location() {
    let network = Network::start("route = [{ lat = 0, lon = 0 }]\nrefuse = 'POSITIONING_DENIED'", 1.0, "").await;
    assert_eq!(network.client.provide_location(&request()).await.unwrap_err().cause(), Some(Cause::PositioningDenied));
    let direct = json!({ "lcsClientType": "VALUE_ADDED_SERVICES", "lcsLocation": "CURRENT_LOCATION" });
    let url = format!("{}/namf-loc/v1/{SUPI}/provide-pos-info", network.core.1.api_root());
    assert!(post(&url, &direct).await.1["locationEstimate"].is_object());
}
