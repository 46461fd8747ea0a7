//! How the store's cost grows with sessions, group members and readers, on the PostgreSQL server at `$DATABASE`.
//!
//! Database time is the processor time of our backends, which is read from `/proc`. So the server must be local.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, ensure};
use futures_util::{StreamExt, stream};
use ngmlc_client::types::*;
use ngmlc_client::{Client, HandlerReceiver, Message, Receiver, SessionEvent};
use ngmlc_server::{AllowList, Notifier, Server};
use ngmlc_store::tokio_postgres::{self, NoTls};
use ngmlc_store::{Guarantee, Inbox, Outbox, Sessions, Store, StoredSession};
use tokio::sync::oneshot;
use tokio::task::JoinSet;

use crate::driver::Connection;
use crate::senders::{Registrar, periodic_request};
use crate::table::{self, Samples};

const SESSIONS: [usize; 2] = [100, 100_000];
const MEMBERS: [usize; 2] = [250, 1_000];
const READERS: [usize; 2] = [100, 10_000];
const SETTLING_TIME: Duration = Duration::from_secs(5);
/// As long as the sweeper's interval, so that each window has one sweep.
const WINDOW: Duration = Duration::from_secs(30);
const CLAIM_TIMEOUT: Duration = Duration::from_secs(120);

/// Copies the only session `$1` times. The copies share its request, which is enough as long as none of them reports.
const MULTIPLY_SESSION: &str = "
    INSERT INTO ngmlc.sessions (key, lane_key, reference, uris, names, request, state, binding, priority, expires_at)
    SELECT sha256(key || int4send(n)), sha256(lane_key || int4send(n)), sha256(reference || int4send(n)), uris,
        ARRAY[sha256(names[1] || int4send(n))], request, state, binding, priority, expires_at
    FROM ngmlc.sessions, generate_series(1, $1::integer) AS n";

async fn connect(url: &str) -> Result<tokio_postgres::Client> {
    let (client, connection) = tokio_postgres::connect(url, NoTls).await?;
    tokio::spawn(connection);
    Ok(client)
}

/// A database for one measurement, so that all its backends but the observer's belong to that.
struct Database {
    name: String,
    url: String,
    server: tokio_postgres::Client,
    observer: tokio_postgres::Client,
}

impl Database {
    async fn create(subject: &str, size: usize) -> Result<Self> {
        let root = std::env::var("DATABASE").context("$DATABASE must name a server")?;
        let server = connect(&format!("{root}/postgres?sslmode=disable")).await?;
        let name = format!("scale_{}_{subject}_{size}", std::process::id());
        server.batch_execute(&format!("CREATE DATABASE {name}")).await?;
        // Parallel workers are short-lived, so their time would be missed.
        server.batch_execute(&format!("ALTER DATABASE {name} SET max_parallel_workers_per_gather = 0")).await?;
        let url = format!("{root}/{name}?sslmode=disable");
        Ok(Self { observer: connect(&url).await?, name, url, server })
    }

    async fn remove(&self) -> Result<()> {
        Ok(self.server.batch_execute(&format!("DROP DATABASE {} WITH (FORCE)", self.name)).await?)
    }

    /// The nanoseconds for which each of our backends has run, by its process id.
    async fn backend_times(&self) -> Result<HashMap<i32, u64>> {
        let sql = "SELECT pid FROM pg_stat_activity
            WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()";
        let mut times = HashMap::new();
        for row in self.observer.query(sql, &[]).await? {
            let pid: i32 = row.get(0);
            let path = format!("/proc/{pid}/schedstat");
            let stat = std::fs::read_to_string(&path).with_context(|| format!("cannot read {path}"))?;
            times.insert(pid, stat.split(' ').next().unwrap_or_default().parse()?);
        }
        Ok(times)
    }

    /// Milliseconds of database time a second, once the database has settled.
    async fn idle_time(&self) -> Result<f64> {
        self.observer.batch_execute("VACUUM ANALYZE").await?;
        tokio::time::sleep(SETTLING_TIME).await;
        let before = self.backend_times().await?;
        let started = Instant::now();
        tokio::time::sleep(WINDOW).await;
        let after = self.backend_times().await?;
        let nanoseconds: u64 = after.iter().map(|(pid, time)| time - before.get(pid).unwrap_or(&0)).sum();
        ensure!(nanoseconds > 0, "no backend has used any time");
        Ok(nanoseconds as f64 / 1e6 / started.elapsed().as_secs_f64())
    }

    /// The bytes of write-ahead log that the whole server has written.
    async fn wal_bytes(&self) -> Result<f64> {
        let sql = "SELECT pg_wal_lsn_diff(pg_current_wal_insert_lsn(), '0/0')::float8";
        Ok(self.observer.query_one(sql, &[]).await?.get(0))
    }
}

async fn start_sessions(url: &str) -> Result<Sessions> {
    let store = Store::connect(url).await?;
    let outbox =
        Outbox::builder(&store, Notifier::builder(AllowList::loopback()), Guarantee::AtLeastOnce).start().await?;
    Ok(Sessions::start(&outbox).await?)
}

/// A GMLC replica that holds every lease that it can get. It has a runtime of its own, so that it can die without a
/// clean shutdown.
struct Replica {
    leases: Arc<AtomicUsize>,
    /// Dropping it ends the runtime.
    alive: oneshot::Sender<()>,
    thread: std::thread::JoinHandle<Result<()>>,
}

async fn hold_leases(url: &str, count: &AtomicUsize) -> Result<()> {
    let sessions = start_sessions(url).await?;
    let mut leases = Vec::new();
    while let Some(lease) = sessions.claim().await {
        leases.push(lease);
        count.store(leases.len(), Relaxed);
    }
    Ok(())
}

impl Replica {
    fn start(database: &Database) -> Self {
        let leases = Arc::new(AtomicUsize::new(0));
        let (alive, killed) = oneshot::channel::<()>();
        let (url, count) = (database.url.clone(), leases.clone());
        let thread = std::thread::spawn(move || -> Result<()> {
            tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
                tokio::select! {
                    result = hold_leases(&url, &count) => result,
                    _ = killed => Ok(()),
                }
            })
        });
        Self { leases, alive, thread }
    }

    async fn await_leases(&self, count: usize) -> Result<()> {
        let started = Instant::now();
        while self.leases.load(Relaxed) < count {
            ensure!(!self.thread.is_finished(), "a replica has failed to start");
            ensure!(started.elapsed() < CLAIM_TIMEOUT, "a replica has not claimed {count} sessions in time");
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
        Ok(())
    }

    fn kill(self) -> Result<()> {
        drop(self.alive);
        self.thread.join().map_err(|_| anyhow!("a replica has panicked"))?
    }
}

/// A database with this many sessions, and the replica that holds their leases.
async fn leased_sessions(count: usize) -> Result<(Database, Replica)> {
    let database = Database::create("sessions", count).await?;
    let opener = start_sessions(&database.url).await?;
    let request = periodic_request()?.event_notification_uri("http://127.0.0.1:1/unused");
    let response = LocationData::new().ldr_reference(LdrReference::new("0a01")?);
    opener.open(&ngmlc_server::Context::default(), &request, &response, b"state").await?;
    opener.shutdown().await;
    opener.outbox().shutdown(Duration::ZERO).await;
    database.observer.execute(MULTIPLY_SESSION, &[&i32::try_from(count - 1)?]).await?;
    database.observer.batch_execute("ANALYZE").await?;
    let replica = Replica::start(&database);
    replica.await_leases(count).await?;
    Ok((database, replica))
}

/// The database time of an idle replica with few and with many sessions, and the seconds in which the many are taken
/// over.
async fn idle_replicas_and_takeover() -> Result<([f64; 2], f64)> {
    let (small, small_replica) = leased_sessions(SESSIONS[0]).await?;
    let (large, large_replica) = leased_sessions(SESSIONS[1]).await?;
    // Both are measured in the same window, so that a slow minute on the machine hits them alike.
    let (few, many) = tokio::try_join!(small.idle_time(), large.idle_time())?;
    small_replica.kill()?;
    small.remove().await?;

    let successor = Replica::start(&large);
    tokio::time::sleep(SETTLING_TIME).await;
    ensure!(successor.leases.load(Relaxed) == 0, "a live replica has lost leases");
    let died = Instant::now();
    large_replica.kill()?;
    successor.await_leases(SESSIONS[1]).await?;
    let takeover = died.elapsed().as_secs_f64();
    successor.kill()?;
    large.remove().await?;
    Ok(([few, many], takeover))
}

struct Nef {
    database: Database,
    inbox: Inbox,
    receiver: HandlerReceiver,
}

impl Nef {
    async fn start(subject: &str, size: usize) -> Result<Self> {
        let database = Database::create(subject, size).await?;
        let inbox = Inbox::start(&Store::connect(&database.url).await?).await?;
        let receiver = Receiver::builder().start_with_handler(inbox.clone()).await?;
        Ok(Self { database, inbox, receiver })
    }

    /// Opens a session in which nothing ever becomes overdue.
    async fn open(&self, gmlc: &Client, target: InputData) -> Result<StoredSession> {
        Ok(self.inbox.deferred(gmlc, &self.receiver, target.ldr_type(LdrType::UeAvailable)).await?)
    }

    /// Opens this many sessions, each with a task that waits for its first event.
    async fn start_readers(&self, gmlc: &Client, count: usize) -> Result<JoinSet<()>> {
        let target = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
        let mut opened = stream::iter(0..count).map(|_| self.open(gmlc, target.clone())).buffer_unordered(16);
        let mut readers = JoinSet::new();
        while let Some(session) = opened.next().await {
            let mut session = session?;
            readers.spawn(async move {
                let _ = session.next_event().await;
            });
        }
        Ok(readers)
    }
}

/// The megabytes of write-ahead log for one report from each member of a group, each read and consumed singly.
async fn group_wal(gmlc: &Client, members: usize) -> Result<f64> {
    let nef = Nef::start("members", members).await?;
    let group =
        InputData::new(ExternalClientType::ValueAddedServices).ext_group_id(ExternalGroupId::new("extgroupid-a@b")?);
    let mut session = nef.open(gmlc, group).await?.expect_members(members);
    let uri: http::Uri = session.request().notification_uri().context("there is no URI")?.as_str().parse()?;
    let connection = Connection::connect(&uri).await?;
    // A checkpoint causes full-page writes. With one just before, none falls into the measurement.
    nef.database.observer.batch_execute("CHECKPOINT").await?;
    let before = nef.database.wal_bytes().await?;
    for member in 0..members {
        let report: EventNotifyDataExt =
            EventNotifyData::new(LdrReference::new("0a01")?, EventNotifyDataType::UeAvailable)
                .supi(Supi::new(format!("imsi-00101{member:010}").as_str())?)
                .termination_cause(TerminationCause::NormalTermination)
                .into();
        let status = connection.post_with_key(&uri, report.to_json()?.into()).await?;
        ensure!(status == 204, "a notification got {status}");
        ensure!(matches!(session.next_event().await?, Some(SessionEvent::Report(_))), "a report is missing");
        session.consume().await?;
    }
    let written = nef.database.wal_bytes().await? - before;
    nef.database.remove().await?;
    Ok(written / 1e6)
}

/// The database time for few and for many idle readers.
async fn idle_readers(gmlc: &Client) -> Result<[f64; 2]> {
    let small = Nef::start("readers", READERS[0]).await?;
    let large = Nef::start("readers", READERS[1]).await?;
    let readers = [small.start_readers(gmlc, READERS[0]).await?, large.start_readers(gmlc, READERS[1]).await?];
    let (few, many) = tokio::try_join!(small.database.idle_time(), large.database.idle_time())?;
    for mut tasks in readers {
        ensure!(tasks.try_join_next().is_none(), "a reader has stopped waiting");
        tasks.shutdown().await;
    }
    small.database.remove().await?;
    large.database.remove().await?;
    Ok([few, many])
}

/// Measures how the store's cost grows, and prints the results. The windows are long, so there is only one round.
pub async fn measure() -> Result<()> {
    let server = Server::builder(Registrar::default()).start().await?;
    let gmlc = Client::builder(server.api_root()).build()?;
    let wal = [group_wal(&gmlc, MEMBERS[0]).await?, group_wal(&gmlc, MEMBERS[1]).await?];
    let (replicas, takeover) = idle_replicas_and_takeover().await?;
    let readers = idle_readers(&gmlc).await?;

    table::header(&["Cost", "Few", "Many"]);
    for (name, [few, many]) in [
        ("Database ms a second, for a replica with 100 and 100,000 idle sessions", replicas),
        ("MB of write-ahead log, for a report from each of 250 and 1,000 members", wal),
        ("Database ms a second, for 100 and 10,000 idle readers", readers),
    ] {
        println!("| {name} | {few:.2} | {many:.2} |");
    }
    let ratio = |[few, many]: [f64; 2]| Samples(vec![many / few]);
    table::targets();
    table::at_most("Database time of an idle replica, with 100,000 sessions over with 100", &ratio(replicas), 2.0);
    table::at_most("Seconds to take over 100,000 sessions", &Samples(vec![takeover]), 15.0);
    table::at_most("Write-ahead log for one report from each of 1,000 members, over 250", &ratio(wal), 5.0);
    table::at_most("Database time for 10,000 idle readers, over 100", &ratio(readers), 10.0);
    Ok(())
}
