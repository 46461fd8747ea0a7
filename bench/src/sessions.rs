//! The memory of many idle sessions, and whether it stays flat while they are used.

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use ngmlc_client::types::EventNotifyDataExt;
use ngmlc_client::{Client, Message, Receiver, Session};
use ngmlc_server::{AllowList, Notifier, Server};

use crate::heap::HeapMeter;
use crate::messages;
use crate::senders::{Registrar, periodic_request};
use crate::table::{self, Samples};

const SESSIONS: usize = 100_000;
const MIB: f64 = 1024.0 * 1024.0;

fn resident_bytes() -> Result<f64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let kib =
        status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok());
    Ok(kib.context("there is no VmRSS")? * 1024.0)
}

pub(crate) async fn measure(soak: Duration) -> Result<()> {
    let registrar = Registrar::default();
    let server = Server::builder(registrar.clone()).start().await?;
    let client = Client::builder(server.api_root()).build()?;
    let receiver = Receiver::builder().start().await?;
    let notifier = Notifier::builder(AllowList::loopback()).build()?;
    let report = EventNotifyDataExt::from_json(messages::notification(1))?;
    let open = async || -> Result<Session> {
        let session = client.deferred(&receiver, periodic_request()?).await?;
        registrar.0.lock().clear();
        Ok(session)
    };
    let use_once = async |session: &mut Session| -> Result<()> {
        notifier
            .event_notify(&session.cancellation().context("there is no reference")?.hgmlc_callback_uri, report.clone())
            .await?;
        session.next().await.map(drop).context("the session ended")
    };

    // Each session has had a report, as a real idle one has had its activation.
    let meter = HeapMeter::start();
    let mut sessions = Vec::with_capacity(SESSIONS);
    for _ in 0..SESSIONS {
        let mut session = open().await?;
        use_once(&mut session).await?;
        sessions.push(session);
    }
    let each = meter.live() / SESSIONS as f64;

    // Reports go round the sessions, and every tenth time a session is cancelled and another takes its place.
    table::header(&["Soak, seconds", "Reports", "Heap, MiB", "Resident, MiB"]);
    let start = Instant::now();
    let mut reports = 0;
    let mut heap = Vec::new();
    for fifth in 0..=5 {
        while start.elapsed() < soak * fifth / 5 {
            let session = &mut sessions[reports % SESSIONS];
            if reports % 10 == 0 {
                std::mem::replace(session, open().await?).cancel().await?;
            }
            use_once(session).await?;
            reports += 1;
        }
        heap.push(meter.live());
        println!(
            "| {} | {reports} | {:.1} | {:.1} |",
            start.elapsed().as_secs(),
            meter.live() / MIB,
            resident_bytes()? / MIB
        );
    }
    table::targets();
    table::at_most("Heap bytes for each of 100,000 idle sessions", &Samples(vec![each]), 2048.0);
    table::at_most("Heap after the soak, over the heap before", &Samples(vec![heap[5] / heap[0]]), 1.05);
    Ok(())
}
