//! A server whose processor is offered three times what it can do.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::Duration;

use anyhow::{Context, Result};
use bytes::Bytes;
use futures_util::future::try_join_all;
use http::{HeaderValue, Uri};
use parking_lot::Mutex;
use tokio::time::Instant;

use crate::driver::{Connection, operation};
use crate::process::{LOAD_CORE, Role, SERVER_CORE};
use crate::table::{self, Samples};
use crate::{Options, messages};

/// What the handler takes of the processor. With less, one core could not offer three times as much.
pub const WORK: Duration = Duration::from_micros(200);
/// A caller gives up after this, so a later response is of no use.
const CALLER_TIMEOUT: Duration = Duration::from_secs(1);
/// Until the queues have filled, answers are not counted.
const WARM_UP: Duration = Duration::from_secs(2);
const URGENT_RATE: u32 = 50;

#[derive(Default)]
struct Counts {
    sent: AtomicU32,
    useful: AtomicU32,
    latencies: Mutex<Vec<Duration>>,
}

/// Sends at a steady rate, whatever comes back.
async fn send(connections: Vec<Connection>, uri: Uri, rate: u32, time: Duration) -> Arc<Counts> {
    let counts = Arc::<Counts>::default();
    let body = Bytes::from(messages::small_request());
    let start = Instant::now();
    for (number, connection) in (0..(WARM_UP + time).as_secs() as u32 * rate).zip(connections.iter().cycle()) {
        let due = Duration::from_secs(1) * number / rate;
        if start.elapsed() < due {
            tokio::time::sleep_until(start + due).await;
        }
        let request = (connection.clone(), uri.clone(), body.clone());
        let counts = (due >= WARM_UP).then(|| counts.clone());
        tokio::spawn(async move {
            let (connection, uri, body) = request;
            let sent = Instant::now();
            let response = tokio::time::timeout(CALLER_TIMEOUT, connection.post(&uri, body)).await;
            let Some(counts) = counts else { return };
            counts.sent.fetch_add(1, Relaxed);
            counts.useful.fetch_add(response.is_ok_and(|it| it.is_ok_and(|status| status == 200)).into(), Relaxed);
            counts.latencies.lock().push(sent.elapsed());
        });
    }
    tokio::time::sleep(CALLER_TIMEOUT * 3 / 2).await;
    counts
}

/// Prints how many answers were of use, how many urgent requests got none, and the p99 of their latencies in ms.
pub async fn offer(api_root: &str, rate: u32, time: Duration) -> Result<()> {
    let uri = operation(api_root)?;
    let connections = try_join_all((0..8).map(|_| Connection::connect(&uri))).await?;
    let mut urgent = Connection::connect(&uri).await?;
    urgent.headers.insert("3gpp-sbi-message-priority", HeaderValue::from_static("1"));
    let (ordinary, urgent) =
        tokio::join!(send(connections, uri.clone(), rate, time), send(vec![urgent], uri, URGENT_RATE, time));
    println!("{}", ordinary.useful.load(Relaxed) + urgent.useful.load(Relaxed));
    println!("{}", urgent.sent.load(Relaxed) - urgent.useful.load(Relaxed));
    let mut latencies = urgent.latencies.lock();
    latencies.sort_unstable();
    let p99 = latencies.get(latencies.len() * 99 / 100).context("no urgent request was sent")?;
    println!("{}", p99.as_secs_f64() * 1000.0);
    Ok(())
}

pub(crate) fn measure(options: &Options) -> Result<()> {
    let [mut peak, mut useful, mut urgent_p99] = <[Samples; 3]>::default();
    let mut failed = 0.0;
    let seconds = options.seconds as f64;
    for _ in 0..options.rounds {
        let mut server = Role::start(SERVER_CORE, 1, &["serve", "busy"])?;
        let api_root: String = server.read()?;
        let rate = Role::start(LOAD_CORE, options.seconds, &["drive", &api_root, ""])?.read::<f64>()? / seconds;
        peak.0.push(rate);
        let mut load = Role::start(LOAD_CORE, options.seconds, &["offer", &api_root, &format!("{:.0}", 3.0 * rate)])?;
        useful.0.push(load.read::<f64>()? / seconds);
        failed += load.read::<f64>()?;
        urgent_p99.0.push(load.read()?);
    }
    table::header(&["Peak, a second", "Useful under overload"]);
    println!("| {peak:.0} | {useful:.0} |");
    table::targets();
    table::at_least("Offered three times its capacity: useful answers, over the peak", &useful.over(&peak), 0.8);
    table::at_most("The same: p99 of priority 1, in ms", &urgent_p99, 100.0);
    println!(
        "| The same: priority-1 requests refused or late | {failed} | none | {} |",
        if failed == 0.0 { "yes" } else { "**no**" }
    );
    Ok(())
}
