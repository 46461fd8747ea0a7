//! The schema, and what earlier releases have stored in it.

use futures_util::future::join_all;
use ngmlc_client::types::*;
use ngmlc_client::{EndReason, Receiver, SessionEvent};
use ngmlc_sandbox::{Scenario, Simulator};
use ngmlc_store::{ErrorKind, Inbox, Sessions};

use crate::*;

#[tokio::test]
async fn replicas_that_start_at_once_make_one_schema_and_a_newer_one_is_refused() {
    let database = Database::new().await;
    let stores = join_all((0..8).map(|_| database.store())).await;
    let agreed = join_all(
        stores.iter().enumerate().map(async |(index, store)| store.agree("x", &index.to_string()).await.unwrap()),
    )
    .await;
    assert!(agreed.iter().all(|it| *it == agreed[0]) && database.count("schema_version WHERE version = 2").await == 1);

    database.execute("UPDATE ngmlc.schema_version SET version = 99").await;
    let error = Store::connect(&database.url).await.unwrap_err();
    assert!(error.kind() == ErrorKind::NewerSchema && error.to_string().contains("version 99"), "{error}");
}

/// The dump is of a sandbox and a `watch` that were killed in a session of twelve reports for a group of two. Its times are
/// brought forward, so that nothing has expired. Its addresses are reached through a proxy of the test's own.
#[tokio::test]
async fn a_dump_of_version_1_opens_and_its_session_runs_to_the_end() {
    let database = Database::new().await;
    database.execute(include_str!("schema-1.sql")).await;
    for table in ["sessions", "lanes", "outbox", "streams", "inbox"] {
        database.execute(&format!("UPDATE ngmlc.{table} SET expires_at = now() + interval '1 day'")).await;
    }
    database
        .execute("UPDATE ngmlc.outbox SET give_up_at = expires_at; UPDATE ngmlc.replicas SET alive_until = now()")
        .await;
    database.execute("UPDATE ngmlc.lanes SET ready_at = now()").await;
    assert!(
        database.count("outbox WHERE body IS NOT NULL").await > 0
            && database.count("inbox WHERE body IS NOT NULL").await > 0
    );
    let stream = connect(&database.url).await.query_one("SELECT id, consumed FROM ngmlc.streams", &[]).await.unwrap();

    let store = database.store().await;
    let inbox = Inbox::start(&store).await.unwrap();
    let receiver = Receiver::builder().start_with_handler(inbox.clone()).await.unwrap();
    let proxy = format!("http://{}", receiver.local_addr());
    let outbox = Outbox::builder(&store, notifier().scp(&proxy), Guarantee::AtLeastOnce).start().await.unwrap();
    let _sandbox =
        Simulator::replica(Scenario::built_in(), 1.0, Sessions::start(&outbox).await.unwrap()).await.unwrap();

    let nef = client(&proxy).scp(&proxy).build().unwrap();
    let mut session = inbox.resume(&nef, stream.get::<_, &str>("id").parse().unwrap()).await.unwrap();
    assert_eq!(session.response().unwrap().success_type, Some(SuccessType::SuccessCompletely));
    assert!(session.key().unwrap().gmlc().is_some());
    let mut reports = 0;
    while let Some(event) = tokio::time::timeout(TEST_TIMEOUT, session.next_event()).await.unwrap().unwrap() {
        reports += i64::from(matches!(event, SessionEvent::Report(_)));
    }
    // Each notification has a report for both members, and the first is the activation.
    assert_eq!(reports, 2 * (13 - stream.get::<_, i64>("consumed")));
    assert_eq!((session.end_reason(), session.is_delivered()), (Some(EndReason::Completed), true));
}

/// The statement is one that a replica of version 1 has prepared. It would fail if `streams` had got another column.
#[tokio::test]
async fn the_migration_works_under_a_publication_and_keeps_grants_and_running_replicas_working() {
    let database = Database::new().await;
    database.execute(include_str!("schema-1.sql")).await;
    let role = format!("{}_user", database.name);
    database
        .execute(&format!("CREATE ROLE {role}; GRANT SELECT, DELETE ON ALL TABLES IN SCHEMA ngmlc TO {role}"))
        .await;
    database.execute("CREATE PUBLICATION everything FOR ALL TABLES").await;
    let earlier = connect(&database.url).await;
    let resume = earlier.prepare("UPDATE ngmlc.streams SET reader = reader + 1 RETURNING *").await.unwrap();

    database.store().await;
    assert_eq!(earlier.query(&resume, &[]).await.unwrap().len(), 1);
    let lacks_grant = "SELECT FROM pg_class WHERE relnamespace = 'ngmlc'::regnamespace AND relkind = 'r'
        AND NOT has_table_privilege($1, oid, 'DELETE')";
    assert!(earlier.query(lacks_grant, &[&role]).await.unwrap().is_empty());
}
