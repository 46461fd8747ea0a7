//! The pool. `ci/store-postgres` holds the connection settings against `psql`.

use ngmlc_client::types::*;
use ngmlc_store::ErrorKind;

use crate::inbox::{Nef, periodic};
use crate::*;

#[tokio::test]
async fn what_the_application_leaves_on_a_connection_does_not_reach_the_next_user() {
    let database = Database::new().await;
    let store = Store::builder(&database.url).connections(1).connect().await.unwrap();
    for (name, left) in [("a", "BEGIN"), ("b", "BEGIN; SELECT 1 / 0"), ("c", "SET default_transaction_read_only = on")]
    {
        let _ = store.connection().await.unwrap().batch_execute(left).await;
        store.agree(name, "stored").await.unwrap();
        assert_eq!(database.count(&format!("agreements WHERE name = '{name}'")).await, 1, "{left}");
    }
}

#[tokio::test]
async fn a_read_only_server_is_refused_in_words() {
    let database = Database::new().await;
    database.store().await;
    database.execute(&format!("ALTER DATABASE {} SET default_transaction_read_only = on", database.name)).await;
    assert!(Store::connect(&database.url).await.unwrap_err().to_string().contains("read-only"));
}

#[tokio::test]
async fn a_server_that_has_become_read_only_does_not_get_a_login_for_each_call() {
    let database = Database::new().await;
    let store = database.store().await;
    let name = &database.name;
    database.execute(&format!("ALTER DATABASE {name} SET default_transaction_read_only = on")).await;
    let others = format!("pg_stat_activity WHERE datname = '{name}' AND pid <> pg_backend_pid()");
    database.execute(&format!("SELECT pg_terminate_backend(pid, 5000) FROM {others}")).await;
    let count_logins = async || -> i64 {
        let query = "SELECT sessions FROM pg_stat_database WHERE datname = $1";
        database.server.query_one(query, &[name]).await.unwrap().get(0)
    };
    let (before, started) = (count_logins().await, std::time::Instant::now());
    for _ in 0..40 {
        assert_eq!(store.agree("a", "b").await.unwrap_err().kind(), ErrorKind::Unavailable);
    }
    let logins = count_logins().await - before;
    assert!(logins <= 3 + (started.elapsed().as_secs_f64() * 4.0) as i64, "{logins}");
}

#[tokio::test]
async fn a_database_in_latin1_holds_any_callback_and_any_identity() {
    let database = Database::new().await;
    database.server.batch_execute(&format!("DROP DATABASE {}", database.name)).await.unwrap();
    let create = format!("CREATE DATABASE {} ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0", database.name);
    database.server.batch_execute(&create).await.unwrap();
    let outbox = database.outbox(Guarantee::AtLeastOnce).await;
    let peer = Peer::always(204, &[], "").await;
    let id = outbox.send(&format!("{}/位置", peer.root).into(), report(0)).await.unwrap();
    assert_eq!((outcome(&outbox, id).await, peer.seen()[0].path.as_str()), (Outcome::Delivered, "/%E4%BD%8D%E7%BD%AE"));

    let nef = Nef::with_defaults(outbox.store()).await;
    let ue = Supi::new("nai-位置😀").unwrap();
    let id = nef.open(periodic(9, SECOND).supi(ue.clone())).await.id();
    assert_eq!(nef.inbox.resume(&nef.client, id).await.unwrap().key().unwrap().cancellation().supi, Some(ue));
    assert_eq!(database.count("streams WHERE key IS NOT NULL AND state IS NOT NULL").await, 1);
}

#[tokio::test]
async fn a_backend_that_outlives_its_connection_is_ended_by_the_next() {
    let database = Database::new().await;
    let store = Store::builder(&database.url).connections(1).connect().await.unwrap();
    let connection = store.connection().await.unwrap();
    let pid: i32 = connection.query_one("SELECT pg_backend_pid()", &[]).await.unwrap().get(0);
    // It swallows cancellations, and never notices that its client has gone.
    let hang = "DO $$ BEGIN LOOP BEGIN PERFORM pg_sleep(60); EXCEPTION WHEN query_canceled THEN END; END LOOP; END $$";
    assert!(tokio::time::timeout(SECOND / 10, connection.batch_execute(hang)).await.is_err());
    drop(connection);
    let is_running = async || {
        database.server.query_opt("SELECT FROM pg_stat_activity WHERE pid = $1", &[&pid]).await.unwrap().is_some()
    };
    eventually(async || store.agree("a", "b").await.is_ok() && !is_running().await).await;
}
