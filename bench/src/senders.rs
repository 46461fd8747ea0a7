//! The client against bare reqwest, and the notifier against the client.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context as _, Result, ensure};
use bytes::Bytes;
use futures_util::StreamExt;
use futures_util::future::try_join_all;
use ngmlc_client::types::*;
use ngmlc_client::{Client, Message, Receiver};
use ngmlc_server::{AllowList, Context, Gmlc, Notifier, Problem, Server};
use parking_lot::Mutex;

use crate::process::{LOAD_CORE, Role, SERVER_CORE};
use crate::table::{self, Samples};
use crate::{Options, messages};

const CONCURRENCY: usize = 100;
const SESSIONS: usize = 1000;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Caller {
    Reqwest,
    /// Bare reqwest, but the request is encoded and the response decoded, as any client must.
    ReqwestWithJson,
    Client,
}

/// Runs `once` in many tasks, over and over. It is given a number that no other call gets. Returns how many calls were
/// made, and how many a second.
async fn repeat<F: Future<Output = Result<()>> + Send>(
    time: Duration,
    once: impl Fn(usize) -> F + Clone + Send + 'static,
) -> Result<(usize, f64)> {
    let start = Instant::now();
    let task = |lane: usize| {
        let once = once.clone();
        tokio::spawn(async move {
            let mut count = 0;
            while start.elapsed() < time {
                once(count * CONCURRENCY + lane).await?;
                count += 1;
            }
            anyhow::Ok(count)
        })
    };
    let count = try_join_all((0..CONCURRENCY).map(task)).await?.into_iter().sum::<Result<usize>>()?;
    Ok((count, count as f64 / start.elapsed().as_secs_f64()))
}

pub async fn call(caller: Caller, api_root: &str, time: Duration) -> Result<()> {
    let json = Bytes::from_static(messages::small_request().leak());
    let (_, rate) = match caller {
        Caller::Client => {
            let (client, request) =
                &*Box::leak(Box::new((Client::builder(api_root).build()?, InputData::from_json(&json)?)));
            repeat(time, |_| async { Ok(client.provide_location(request).await.map(drop)?) }).await?
        }
        Caller::Reqwest | Caller::ReqwestWithJson => {
            let url = reqwest::Url::parse(&format!("{api_root}/ngmlc-loc/v1/provide-location"))?;
            let client = reqwest::Client::builder().http2_prior_knowledge().no_proxy().build()?;
            let (client, url, request, json) = &*Box::leak(Box::new((client, url, InputData::from_json(&json)?, json)));
            let with_json = matches!(caller, Caller::ReqwestWithJson);
            let once = move |_| async move {
                let post = client
                    .post(url.clone())
                    .header(http::header::CONTENT_TYPE, http::HeaderValue::from_static("application/json"));
                let post = if with_json { post.body(request.to_json()?) } else { post.body(json.clone()) };
                let answer = post.send().await?.error_for_status()?.bytes().await?;
                if with_json {
                    std::hint::black_box(LocationDataExt::from_json(answer)?);
                }
                Ok(())
            };
            repeat(time, once).await?
        }
    };
    println!("{rate}");
    Ok(())
}

/// A GMLC that accepts every session, and keeps its URI.
#[derive(Clone, Default)]
pub struct Registrar(pub Arc<Mutex<Vec<Uri>>>);

impl Gmlc for Registrar {
    async fn provide_location(&self, _: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        self.0.lock().extend(input.event_notification_uri);
        Ok(LocationDataExt::new().ldr_reference(LdrReference::new("0a01")?))
    }

    async fn cancel_location(&self, _: &Context, _: CancelLocData) -> Result<(), Problem> {
        Ok(())
    }
}

pub fn periodic_request() -> Result<InputData> {
    Ok(InputData::from_json(messages::small_request())?
        .periodic(PeriodicEventInfo::every(Duration::from_secs(60), None)?))
}

/// Prints its apiRoot, waits for the sessions, and then prints how many reports it delivered, and how many a second.
pub async fn notify(time: Duration) -> Result<()> {
    let registrar = Registrar::default();
    let server = Server::builder(registrar.clone()).start().await?;
    println!("{}", server.api_root());
    while registrar.0.lock().len() < SESSIONS {
        tokio::time::sleep(Duration::from_millis(20)).await;
    }
    let parts = (
        Notifier::builder(AllowList::loopback()).build()?,
        registrar.0.lock().clone(),
        EventNotifyDataExt::from_json(messages::notification(1))?,
    );
    let (notifier, uris, report) = &*Box::leak(Box::new(parts));
    let (count, rate) =
        repeat(time, move |n| async move { Ok(notifier.event_notify(&uris[n % SESSIONS], report.clone()).await?) })
            .await?;
    try_join_all(
        uris.iter().map(|uri| {
            notifier.event_notify(uri, report.clone().termination_cause(TerminationCause::NormalTermination))
        }),
    )
    .await?;
    println!("{}\n{rate}", count + SESSIONS);
    Ok(())
}

/// Opens the sessions, reads them to their ends, and prints how many reports they had.
pub async fn receive(api_root: &str) -> Result<()> {
    let (client, receiver, mut readers) =
        (Client::builder(api_root).build()?, Receiver::builder().start().await?, Vec::new());
    for _ in 0..SESSIONS {
        readers.push(tokio::spawn(client.deferred(&receiver, periodic_request()?).await?.count()));
    }
    println!("{}", try_join_all(readers).await?.into_iter().sum::<usize>());
    std::future::pending().await
}

pub(crate) fn measure(options: &Options) -> Result<()> {
    let mut ceiling = Role::start(SERVER_CORE, 1, &["serve", "ceiling"])?;
    let (api_root, [mut reqwest, mut with_json, mut client, mut notifier]) =
        (ceiling.read::<String>()?, <[Samples; 4]>::default());
    for _ in 0..options.rounds {
        for (caller, rates) in
            [("reqwest", &mut reqwest), ("reqwest-with-json", &mut with_json), ("client", &mut client)]
        {
            rates
                .0
                .push(Role::start(LOAD_CORE, options.seconds, &["call", caller, &api_root])?.read().context(caller)?);
        }
        let mut sender = Role::start(LOAD_CORE, options.seconds, &["notify"])?;
        let mut receiver = Role::start(SERVER_CORE, 1, &["receive", &sender.read::<String>()?])?;
        let (sent, received) = (sender.read::<usize>()?, receiver.read::<usize>()?);
        ensure!(sent == received, "{sent} reports were sent, and {received} were read");
        notifier.0.push(sender.read()?);
    }
    table::header(&["Sender", "Requests a second"]);
    println!(
        "| bare reqwest | {reqwest:.0} |\n| bare reqwest, encoding and decoding | {with_json:.0} |\n| client | {client:.0} |\n| notifier to receiver, {SESSIONS} sessions, none lost | {notifier:.0} |"
    );
    table::targets();
    table::at_least("Client, over bare reqwest", &client.over(&reqwest), 0.9);
    println!("| The same, with reqwest encoding and decoding too | {} | | |", client.over(&with_json));
    table::at_least("Notifier, over the client", &notifier.over(&client), 0.8);
    Ok(())
}
