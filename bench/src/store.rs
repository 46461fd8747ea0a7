//! The outbox and the inbox against pgbench, on the PostgreSQL server at `$DATABASE`. All share the machine's cores.

use std::process::Command;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use futures_util::future::try_join_all;
use ngmlc_client::types::*;
use ngmlc_client::{Client, Message, Receiver};
use ngmlc_server::{AllowList, Notifier, Server};
use ngmlc_store::{Guarantee, Inbox, Outbox, Store, StoredSession};
use tokio::sync::Semaphore;

use crate::driver::{CONCURRENCY, Connection, repeat};
use crate::senders::{Registrar, periodic_request};
use crate::table::{self, Samples};
use crate::{Options, messages, servers};

/// As many as the store has by default.
const CONNECTIONS: &str = "--client=8";
/// For each session: the usual, and ten times that.
const BACKLOGS: [usize; 2] = [50, 500];
/// A reader that is behind consumes after so many reports.
const BATCH: usize = 16;

struct Database {
    url: String,
    report: EventNotifyDataExt,
    time: Duration,
}

impl Database {
    async fn empty(&self) -> Result<Store> {
        let sql = "DROP SCHEMA ngmlc CASCADE; DROP TABLE IF EXISTS plain; CREATE TABLE plain (id bigserial PRIMARY KEY, body bytea)";
        Store::connect(&self.url).await?.connection().await?.batch_execute(sql).await?;
        Ok(Store::connect(&self.url).await?)
    }

    async fn pgbench(&self) -> Result<f64> {
        self.empty().await?;
        let script = std::env::current_exe()?.with_file_name("bench-insert.sql");
        // pgbench takes a colon for a variable.
        let body = String::from_utf8(self.report.to_json()?)?.replace(':', "=");
        std::fs::write(&script, format!("INSERT INTO plain (body) VALUES ('{body}');"))?;
        let mut pgbench = Command::new("pgbench");
        pgbench.args(["--no-vacuum", "--protocol=prepared", CONNECTIONS, &format!("--time={}", self.time.as_secs())]);
        let output = String::from_utf8(pgbench.arg("--file").arg(script).arg(&self.url).output()?.stdout)?;
        let rate = output.lines().find_map(|line| line.strip_prefix("tps = ")?.split(' ').next()?.parse().ok());
        rate.with_context(|| format!("pgbench gave no rate:\n{output}"))
    }

    /// Notifications a second that are committed, delivered and recorded. Each delivery lets one more in, so the backlog stays.
    async fn outbox(&self, backlog: usize) -> Result<f64> {
        let room = Arc::new(Semaphore::new(0));
        let delivered = room.clone();
        let root = servers::sink(move || delivered.add_permits(1)).await?;
        let uris = &*(0..CONCURRENCY).map(|session| Uri::new(format!("{root}/{session}"))).collect::<Vec<_>>().leak();
        let store = self.empty().await?;
        let start = || {
            Outbox::builder(&store, Notifier::builder(AllowList::loopback()), Guarantee::AtLeastOnce)
                .max_per_session(u32::MAX)
                .max_total(u32::MAX)
                .queue_bytes(1 << 40)
                .start()
        };
        let halted = start().await?;
        halted.shutdown(Duration::ZERO).await;
        let fill = async |uri| {
            for _ in 0..backlog {
                halted.send(uri, self.report.clone()).await?;
            }
            anyhow::Ok(())
        };
        try_join_all(uris.iter().map(fill)).await?;

        let outbox = start().await?;
        let parts = Arc::new((outbox.clone(), self.report.clone(), room));
        let once = move |number: usize| {
            let parts = parts.clone();
            async move {
                let (outbox, report, room) = &*parts;
                room.acquire().await?.forget();
                Ok(outbox.send(&uris[number % CONCURRENCY], report.clone()).await.map(drop)?)
            }
        };
        let started = Instant::now();
        let rate = repeat(self.time, once).await? as f64 / started.elapsed().as_secs_f64();
        outbox.shutdown(Duration::from_secs(1)).await;
        Ok(rate)
    }

    /// Notifications a second that are committed, acknowledged, read and consumed. Each that is posted lets one be read.
    async fn inbox(&self, backlog: usize) -> Result<f64> {
        let inbox = Inbox::start(&self.empty().await?).await?;
        let receiver = Receiver::builder().start_with_handler(inbox.clone()).await?;
        let gmlc = Server::builder(Registrar::default()).start().await?;
        let client = Client::builder(gmlc.api_root()).build()?;
        let connection = Connection::connect(&format!("http://{}", receiver.local_addr()).parse()?).await?;
        let post = async |session: &StoredSession| {
            let uri = session.request().notification_uri().context("there is no URI")?.as_str().parse()?;
            let status = connection.post_with_key(&uri, self.report.to_json()?.into()).await?;
            ensure!(status == 204, "a notification got {status}");
            Ok(())
        };
        let open = async || {
            let session = inbox.deferred(&client, &receiver, periodic_request()?).await?;
            for _ in 0..backlog {
                post(&session).await?;
            }
            anyhow::Ok(session)
        };
        let sessions = try_join_all((0..CONCURRENCY).map(|_| open())).await?;

        let started = Instant::now();
        let work = async |mut session: StoredSession| {
            let mut count = 0;
            while started.elapsed() < self.time {
                post(&session).await?;
                session.next_event().await?.context("the session has ended")?;
                count += 1;
                if count % BATCH == 0 {
                    session.consume().await?;
                }
            }
            anyhow::Ok(count)
        };
        Ok(try_join_all(sessions.into_iter().map(work)).await?.into_iter().sum::<usize>() as f64
            / started.elapsed().as_secs_f64())
    }
}

pub(crate) async fn measure(options: &Options) -> Result<()> {
    let database = Database {
        url: std::env::var("DATABASE").context("$DATABASE must name a server")? + "/postgres?sslmode=disable",
        report: EventNotifyDataExt::from_json(messages::notification(1))?,
        time: Duration::from_secs(options.seconds),
    };
    let mut pgbench = Samples::default();
    let [mut outbox, mut inbox] = <[[Samples; 2]; 2]>::default();
    for _ in 0..options.rounds {
        pgbench.0.push(database.pgbench().await?);
        for (index, backlog) in BACKLOGS.into_iter().enumerate() {
            outbox[index].0.push(database.outbox(backlog).await?);
            inbox[index].0.push(database.inbox(backlog).await?);
        }
    }
    table::header(&["A second", "pgbench", "With 5,000 waiting", "With 50,000"]);
    let both = [("Outbox", &outbox, 0.52), ("Inbox", &inbox, 0.99)];
    both.iter().for_each(|(name, [usual, long], _)| println!("| {name} | {pgbench:.0} | {usual:.0} | {long:.0} |"));
    table::targets();
    for (name, [usual, long], target) in both {
        table::at_least(&format!("{name}, over pgbench"), &usual.over(&pgbench), target);
        table::at_least("The same with ten times the backlog, over that", &long.over(usual), 0.8);
    }
    Ok(())
}
