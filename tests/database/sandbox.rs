//! The sandbox on a store, where it must behave as it does without one.

use ngmlc_client::types::*;
use ngmlc_sandbox::{Scenario, Simulator};
use ngmlc_server::SetupError;
use ngmlc_store::Sessions;

use crate::*;

async fn replica(database: &Database, scenario: &str) -> Result<Simulator, SetupError> {
    let sessions = Sessions::start(&database.outbox(Guarantee::AtLeastOnce).await).await.unwrap();
    Simulator::replica(scenario.parse().unwrap(), 1.0, sessions).await
}

#[tokio::test]
async fn a_receiver_that_answers_404_ends_its_session_after_three_reports_with_and_without_a_store() {
    let database = Database::new().await;
    let in_memory = Simulator::new(Scenario::built_in(), 1.0, notifier().build().unwrap()).unwrap();
    for simulator in [in_memory, replica(&database, Scenario::BUILT_IN).await.unwrap()] {
        let server = simulator.server().start().await.unwrap();
        let receiver = Peer::always(404, &[], "").await;
        let often = PeriodicEventInfo::every(SECOND / 100, None).unwrap();
        let request = request("imsi-001010000000001").periodic(often).event_notification_uri(receiver.uri());
        client(&server.api_root()).build().unwrap().provide_location(&request).await.unwrap();
        until(|| receiver.seen().len() >= 3 && simulator.sessions() == 0).await;
        assert_eq!((receiver.seen().len(), database.count("sessions").await), (3, 0));
    }
}

#[tokio::test]
async fn a_replica_with_another_scenario_is_refused_and_one_with_other_comments_is_not() {
    let database = Database::new().await;
    replica(&database, Scenario::BUILT_IN).await.unwrap();
    replica(&database, &format!("# A comment.\n{}", Scenario::BUILT_IN)).await.unwrap();
    let other = Scenario::BUILT_IN.replace("msisdn-15550100001", "msisdn-15550109999");
    assert!(replica(&database, &other).await.unwrap_err().to_string().contains("another scenario"));
}
