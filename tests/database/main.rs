//! The store, against the PostgreSQL server at `NGMLC_TEST_DATABASE`. Each test makes a database of its own.

mod connections;
mod inbox;
mod losses;
mod model;
mod outbox;
mod records;
mod sandbox;
mod schema;
mod sessions;
#[allow(dead_code)]
#[path = "../sdk/support.rs"]
mod support;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use ngmlc_store::tokio_postgres::{self, NoTls};
use ngmlc_store::{Guarantee, NotificationId, Outbox, Outcome, Store};

use support::*;

const SECOND: Duration = Duration::from_secs(1);

struct Database {
    url: String,
    name: String,
    server: tokio_postgres::Client,
}

async fn connect(url: &str) -> tokio_postgres::Client {
    let (client, connection) = tokio_postgres::connect(url, NoTls).await.unwrap();
    tokio::spawn(connection);
    client
}

impl Database {
    async fn new() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let root = std::env::var("NGMLC_TEST_DATABASE").expect("run ci/store, which starts a server");
        let server = connect(&format!("{root}/postgres")).await;
        let name = format!("test_{}_{}", std::process::id(), COUNT.fetch_add(1, Relaxed));
        server.batch_execute(&format!("CREATE DATABASE {name}")).await.unwrap();
        Self { url: format!("{root}/{name}"), name, server }
    }

    async fn store(&self) -> Store {
        Store::connect(&self.url).await.unwrap()
    }

    async fn outbox(&self, guarantee: Guarantee) -> Outbox {
        Outbox::builder(&self.store().await, notifier(), guarantee).start().await.unwrap()
    }

    async fn execute(&self, sql: &str) {
        connect(&self.url).await.batch_execute(sql).await.unwrap();
    }

    /// Counts rows. `from` is the name of a table, optionally with a WHERE clause.
    async fn count(&self, from: &str) -> i64 {
        connect(&self.url).await.query_one(&format!("SELECT count(*) FROM ngmlc.{from}"), &[]).await.unwrap().get(0)
    }

    /// Simulates an outage by closing the database's connections and refusing new ones, or ends the outage.
    async fn set_unreachable(&self, is_unreachable: bool) {
        self.server
            .batch_execute(&format!("ALTER DATABASE {} ALLOW_CONNECTIONS {}", self.name, !is_unreachable))
            .await
            .unwrap();
        let cut = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1 AND $2";
        self.server.execute(cut, &[&self.name, &is_unreachable]).await.unwrap();
    }
}

async fn eventually(mut holds: impl AsyncFnMut() -> bool) {
    let wait = async {
        while !holds().await {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    };
    tokio::time::timeout(TEST_TIMEOUT, wait).await.expect("it never happened");
}

async fn outcome(outbox: &Outbox, id: NotificationId) -> Outcome {
    eventually(async || outbox.outcome(id).await.is_ok_and(|it| it != Some(Outcome::Pending))).await;
    outbox.outcome(id).await.unwrap().unwrap()
}

/// The numbers of the reports that the peer has received, in order.
fn numbers(peer: &Peer) -> Vec<i64> {
    peer.seen().iter().map(|seen| seen.json()["upLocRepStatAf"].as_i64().unwrap()).collect()
}
