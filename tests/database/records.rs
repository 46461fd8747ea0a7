//! Records, and the working GMLC's replicas on top of them.

use std::time::SystemTime;

use ngmlc_client::types::*;
use ngmlc_client::{Client, Receiver};
use ngmlc_gmlc::{Config, RunningGmlc};
use ngmlc_sandbox::Sandbox;
use ngmlc_store::{ErrorKind, Records};

use crate::*;

#[tokio::test]
async fn of_two_writes_to_a_record_one_wins_and_only_its_notification_is_sent() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    let (records, peer) = (Records::new(&outbox), Peer::always(204, &[], "").await);
    let later = SystemTime::now() + 1000 * SECOND;
    let mut first = records.insert("key", &["label"], vec![0], later).await.unwrap();
    assert_eq!(records.insert("key", &[], vec![9], later).await.unwrap_err().kind(), ErrorKind::Conflict);
    let mut stale = records.find("label").await.unwrap().remove(0);
    let send = async |record: &mut _, number| records.update_and_send(record, &peer.uri(), report(number)).await;

    (first.value, stale.value) = (vec![1], vec![2]);
    send(&mut first, 1).await.unwrap();
    assert_eq!(send(&mut stale, 2).await.unwrap_err().kind(), ErrorKind::Conflict);
    assert_eq!(records.update(&mut stale).await.unwrap_err().kind(), ErrorKind::Conflict);
    assert_eq!(records.delete(&stale).await.unwrap_err().kind(), ErrorKind::Conflict);
    assert_eq!((records.get("key").await.unwrap().unwrap().value, records.due(9).await.unwrap().len()), (vec![1], 0));

    first.due = SystemTime::now();
    send(&mut first, 3).await.unwrap();
    assert_eq!(records.due(9).await.unwrap().len(), 1);
    records.delete(&first).await.unwrap();
    eventually(async || numbers(&peer).len() == 2).await;
    assert_eq!((numbers(&peer), records.count().await.unwrap()), (vec![1, 3], 0));
}

#[tokio::test]
async fn a_record_becomes_due_when_its_receiver_no_longer_knows_the_session() {
    let database = Database::new().await;
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    let (records, gone) =
        (Records::new(&outbox), Peer::always(403, &[], r#"{"cause":"LOCATION_SESSION_UNKNOWN"}"#).await);
    let mut record = records.insert("key", &[], Vec::new(), SystemTime::now() + 1000 * SECOND).await.unwrap();
    records.update_and_send(&mut record, &gone.uri(), report(0)).await.unwrap();
    eventually(async || records.due(9).await.unwrap().first().is_some_and(|it| it.is_receiver_gone())).await;
}

#[tokio::test]
async fn a_gmlcs_session_outlives_the_replica_that_opened_it() {
    let (database, sandbox) = (Database::new().await, Sandbox::start().await.unwrap());
    let core = sandbox.core().start().await.unwrap();
    let config = Config::default().listen(([127, 0, 0, 1], 0)).store(&database.url);
    let config = config.udm(core.api_root()).amf(core.api_root());
    let survivor = RunningGmlc::start(config.clone()).await.unwrap();
    let opener = RunningGmlc::start(config.callback_root(survivor.api_root())).await.unwrap();

    let request = InputData::new(ExternalClientType::ValueAddedServices).gpsi(Gpsi::new("msisdn-15550100001").unwrap());
    let request = request.periodic(PeriodicEventInfo::every(SECOND, None).unwrap());
    let receiver = Receiver::builder().start().await.unwrap();
    let mut session = Client::builder(opener.api_root()).build().unwrap().deferred(&receiver, request).await.unwrap();
    drop(opener);
    for expected in ["ACTIVATION_OF_DEFERRED_LOCATION", "PERIODIC", "PERIODIC"] {
        let report = tokio::time::timeout(TEST_TIMEOUT, session.next()).await.unwrap().unwrap();
        assert_eq!((report.event_notify_data_type.as_str(), report.supi), (expected, None));
    }
    let client = Client::builder(survivor.api_root()).build().unwrap();
    client.cancel_location(&session.cancellation().unwrap()).await.unwrap();
}
