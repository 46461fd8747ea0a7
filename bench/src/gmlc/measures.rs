//! The load on the GMLC, and the tables of its results.

use std::fmt::Write;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use bytes::Bytes;
use http::Uri;
use ngmlc_client::Message;
use ngmlc_client::types::*;
use serde_json::{Value, json};

use super::contenders::start_gmlc;
use super::peers::{GROUP_SIZES, Peers};
use crate::driver::{Connection, operation, repeat};
use crate::heap::HeapMeter;
use crate::process::{Role, SERVER_CORE};
use crate::senders::{leak, note, periodic_request};
use crate::table::{self, Cost, Samples};
use crate::{Options, messages};

pub const REPORTING_SESSIONS: usize = 1000;
const IDLE_SESSIONS: usize = 100_000;
const CELLS: usize = 500_000;
/// As many as the GMLC puts into one notification.
const REPORTS_PER_NOTIFICATION: usize = 100;

/// A server's two paths, and a connection to it.
struct Target {
    connection: Connection,
    requests: Uri,
    reports: Uri,
}

impl Target {
    async fn connect(api_root: &str) -> Result<&'static Self> {
        let (requests, reports) = (operation(api_root)?, format!("{api_root}/callbacks/location").parse()?);
        Ok(leak(Self { connection: Connection::connect(&requests).await?, requests, reports }))
    }

    async fn post(&self, uri: &Uri, body: Bytes) -> Result<()> {
        let status = self.connection.post(uri, body).await?;
        ensure!(status.is_success(), "{uri} has responded with {status}");
        Ok(())
    }

    /// Opens a session for a UE of its own, and returns a report for it.
    async fn open_session(&self, peers: &Peers, peers_root: &str, n: usize) -> Result<Bytes> {
        let supi = messages::supi(n);
        let request =
            periodic_request()?.supi(Supi::new(&supi)?).event_notification_uri(format!("{peers_root}/nef/{n}"));
        self.post(&self.requests, request.to_json()?.into()).await?;
        let mut report: Value = serde_json::from_slice(&messages::notification(1))?;
        report.as_object_mut().and_then(|it| it.remove("eventNotifyDataType"));
        report["reportedEventType"] = "PERIODIC_EVENT".into();
        report["ldrReference"] = peers.references.lock().pop().context("the AMF has not been called")?.into();
        report["supi"] = supi.into();
        Ok(report.to_string().into())
    }
}

/// The costs of one kind of work: in the GMLC, in the chain, of serving alone, and of the calls alone.
type Costs = [Cost; 4];

fn compare(work: &str, [gmlc, chain, served, calls]: &Costs) {
    let parts = Samples(served.micros.0.iter().zip(&calls.micros.0).map(|(served, calls)| served + calls).collect());
    table::at_most(&format!("{work}: processor time over the sum of its parts"), &gmlc.micros.over(&parts), 1.25);
    println!("| The same, over those parts chained in one handler | {} | | |", gmlc.micros.over(&chain.micros));
}

async fn costs(options: &Options, peers: &Peers, root: &str) -> Result<()> {
    let time = Duration::from_secs(options.seconds);
    let mut servers = Vec::new();
    for role in ["gmlc", "chain", "serve"] {
        let mut process = Role::start(SERVER_CORE, 1, &["gmlc", role, root])?;
        servers.push((Target::connect(&process.read::<String>()?).await?, process));
    }
    let mut reports = Vec::new();
    for n in 0..REPORTING_SESSIONS {
        reports.push(servers[0].0.open_session(peers, root, n).await?);
    }
    let (requests, reports) = (leak(vec![Bytes::from(messages::small_request())]), leak(reports));
    let (mut immediate, mut relayed) = (Costs::default(), Costs::default());
    for _ in 0..options.rounds {
        for (costs, bodies, caller) in [(&mut immediate, requests, "call"), (&mut relayed, reports, "notify")] {
            for (&(target, ref process), cost) in servers.iter().zip(costs.iter_mut()) {
                let (uri, before) =
                    (if caller == "call" { &target.requests } else { &target.reports }, process.processor_time()?);
                let count = repeat(time, move |n| target.post(uri, bodies[n % bodies.len()].clone())).await?;
                cost.push(count as f64, time.as_secs_f64(), process.processor_time()? - before);
            }
            // Reading the role's output blocks, and the peers must go on serving meanwhile.
            let (mut role, mut cost) =
                (Role::start(SERVER_CORE, options.seconds, &["gmlc", caller, root])?, costs[3].clone());
            costs[3] = tokio::task::spawn_blocking(move || note(&mut role, &mut cost).map(|_| cost)).await??;
        }
    }
    let names = ["The GMLC", "Its parts, chained in one handler", "Serving alone", "Its calls alone"];
    table::costs("An immediate request", names.into_iter().zip(&immediate));
    table::costs("A relayed report", names.into_iter().zip(&relayed));
    let groups = groups(options, servers[0].0, peers, root).await?;
    table::targets();
    compare("An immediate request", &immediate);
    compare("A relayed report", &relayed);
    table::at_most("A group of 1,000: time over one of 100", &groups[1].over(&groups[0]), 12.0);
    Ok(())
}

/// The milliseconds from an immediate request for a group until its last notification, for each size.
async fn groups(options: &Options, gmlc: &Target, peers: &Peers, root: &str) -> Result<[Samples; 2]> {
    const REPEATS: u32 = 10;
    let mut times = <[Samples; 2]>::default();
    for _ in 0..options.rounds {
        for (size, times) in GROUP_SIZES.into_iter().zip(&mut times) {
            let request = json!({ "externalClientType": "VALUE_ADDED_SERVICES", "eventNotificationUri": format!("{root}/group"),
                "extGroupId": format!("extgroupid-{size}@example.com") });
            let started = Instant::now();
            for _ in 0..REPEATS {
                gmlc.post(&gmlc.requests, request.to_string().into()).await?;
                peers.group_notifications.acquire_many((size / REPORTS_PER_NOTIFICATION) as u32).await?.forget();
            }
            times.0.push(started.elapsed().as_secs_f64() * 1000.0 / f64::from(REPEATS));
        }
    }
    table::header(&["Members of a group", "Milliseconds"]);
    GROUP_SIZES.iter().zip(&times).for_each(|(size, time)| println!("| {size} | {time:.1} |"));
    Ok(times)
}

/// The heap of each idle session. Each has had a report, as a real one has had its activation.
async fn session_bytes(peers: &Peers, root: &str) -> Result<f64> {
    let gmlc = start_gmlc(root).await?;
    let (target, meter) = (Target::connect(&gmlc.api_root()).await?, HeapMeter::start());
    for n in 0..IDLE_SESSIONS {
        let status =
            target.connection.post_with_key(&target.reports, target.open_session(peers, root, n).await?).await?;
        ensure!(status.is_success(), "a report has got {status}");
    }
    Ok(meter.live() / IDLE_SESSIONS as f64)
}

/// How long a table with OpenCelliD's columns takes to load. Its cells are in no order.
fn cell_table_seconds() -> Result<f64> {
    let mut text =
        "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n".to_owned();
    for n in (0..CELLS).map(|n| n * 7919 % CELLS) {
        let (lon, lat) = (-4.0 + (n % 1000) as f64 / 81.0, 43.0 + (n / 1000) as f64 / 67.0);
        writeln!(text, "LTE,208,1,{},{n},0,{lon:.6},{lat:.6},1000,12,1,1459692342,1700000000,0", 1 + n / 200)?;
    }
    let path = std::env::current_exe()?.with_file_name("bench-cells.csv");
    std::fs::write(&path, text)?;
    let started = Instant::now();
    ngmlc_gmlc::Config::default().discover("http://nrf.invalid").cells(&path).check()?;
    Ok(started.elapsed().as_secs_f64())
}

pub async fn all(options: &Options) -> Result<()> {
    let (peers, root) = Peers::start().await?;
    costs(options, &peers, &root).await?;
    let bytes = Samples(vec![session_bytes(&peers, &root).await?]);
    table::at_most("Heap bytes for each of 100,000 idle sessions", &bytes, 4096.0);
    let seconds = Samples((0..options.rounds).map(|_| cell_table_seconds()).collect::<Result<_>>()?);
    table::at_most("Seconds to load 500,000 cells", &seconds, 3.0);
    Ok(())
}
