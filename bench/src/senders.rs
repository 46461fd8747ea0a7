//! The client against bare reqwest and a generated client, and the notifier against the client.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context as _, Result, ensure};
use futures_util::StreamExt;
use futures_util::future::try_join_all;
use ngmlc_client::types::*;
use ngmlc_client::{Client, Message, Receiver};
use ngmlc_server::{AllowList, Context, Gmlc, Notifier, Problem, Server};
use parking_lot::Mutex;

use crate::driver::repeat;
use crate::process::{LOAD_CORE, Role, SERVER_CORE, processor_time};
use crate::servers::FLEET;
use crate::table::{self, Cost};
use crate::{Generated, Options, messages};

const SESSIONS: usize = 1000;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Caller {
    /// Bare reqwest, with the request encoded and the response decoded, as any client must.
    Reqwest,
    Generated,
    Client,
    /// With as many connections as discovery has GMLCs.
    Spread,
    /// The apiRoot is the NRF's.
    Discovering,
}

/// Prints how many calls were made, in how many seconds, and in how many of the processor's.
pub(crate) async fn timed<F: Future<Output = Result<()>> + Send>(
    time: Duration,
    once: impl Fn(usize) -> F + Clone + Send + 'static,
) -> Result<()> {
    let before = processor_time(std::process::id())?;
    let started = Instant::now();
    let count = repeat(time, once).await?;
    println!("{count}\n{}\n{}", started.elapsed().as_secs_f64(), processor_time(std::process::id())? - before);
    Ok(())
}

/// Takes what [`timed`] has printed, and gives the count.
pub(crate) fn note(role: &mut Role, cost: &mut Cost) -> Result<usize> {
    let count: usize = role.read()?;
    cost.push(count as f64, role.read()?, role.read()?);
    Ok(count)
}

pub(crate) fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

pub async fn call(caller: Caller, api_root: &str, time: Duration, generated: &Generated) -> Result<()> {
    let json = messages::small_request();
    let request = leak(InputData::from_json(&json)?);
    let http = leak(reqwest::Client::builder().http2_prior_knowledge().no_proxy().build()?);
    let ours = match caller {
        Caller::Client => Client::builder(api_root),
        Caller::Spread => Client::builder(api_root).connections(FLEET),
        Caller::Discovering => Client::discover(api_root),
        Caller::Generated => {
            let call = leak((generated.client)(api_root, http.clone(), &json));
            return timed(time, |_| call()).await;
        }
        Caller::Reqwest => {
            let url = leak(reqwest::Url::parse(&format!("{api_root}/ngmlc-loc/v1/provide-location"))?);
            let once = |_| async {
                let post = http
                    .post(url.clone())
                    .header(http::header::CONTENT_TYPE, http::HeaderValue::from_static("application/json"));
                let response = post.body(request.to_json()?).send().await?.error_for_status()?.bytes().await?;
                std::hint::black_box(LocationDataExt::from_json(response)?);
                Ok(())
            };
            return timed(time, once).await;
        }
    };
    let client = leak(ours.build()?);
    timed(time, |_| async { Ok(client.provide_location(request).await.map(drop)?) }).await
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

/// Prints its apiRoot, waits for the sessions, and then reports for them.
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
    timed(time, move |n| async move { Ok(notifier.event_notify(&uris[n % SESSIONS], report.clone()).await?) }).await?;
    try_join_all(
        uris.iter().map(|uri| {
            notifier.event_notify(uri, report.clone().termination_cause(TerminationCause::NormalTermination))
        }),
    )
    .await?;
    std::future::pending().await
}

/// Opens the sessions, reads them to their ends, and prints how many reports they had.
pub async fn receive(api_root: &str) -> Result<()> {
    let client = Client::builder(api_root).build()?;
    let receiver = Receiver::builder().start().await?;
    let mut readers = Vec::new();
    for _ in 0..SESSIONS {
        readers.push(tokio::spawn(client.deferred(&receiver, periodic_request()?).await?.count()));
    }
    println!("{}", try_join_all(readers).await?.into_iter().sum::<usize>());
    std::future::pending().await
}

pub(crate) fn measure(options: &Options) -> Result<()> {
    let start = |contender| {
        let mut server = Role::start(SERVER_CORE, 1, &["serve", contender])?;
        anyhow::Ok((server.read::<String>()?, server))
    };
    let [hyper, plain, fleet] = [start("hyper")?, start("plain")?, start("fleet")?];
    let callers = [
        ("reqwest, encoding and decoding", "reqwest", &hyper),
        ("Client", "client", &hyper),
        ("Client, on ten connections", "spread", &hyper),
        ("Client, discovering ten GMLCs", "discovering", &fleet),
        ("Generated client, plain answer", "generated", &plain),
        ("Client, plain answer", "client", &plain),
    ];
    let mut costs = <[Cost; 6]>::default();
    let mut notifier = Cost::default();
    for _ in 0..options.rounds {
        for ((name, caller, (api_root, _)), cost) in callers.iter().zip(&mut costs) {
            note(&mut Role::start(LOAD_CORE, options.seconds, &["call", caller, api_root])?, cost).context(*name)?;
        }
        let mut sender = Role::start(LOAD_CORE, options.seconds, &["notify"])?;
        let mut receiver = Role::start(SERVER_CORE, 1, &["receive", &sender.read::<String>()?])?;
        let sent = note(&mut sender, &mut notifier)? + SESSIONS;
        let received = receiver.read::<usize>()?;
        ensure!(sent == received, "{sent} reports were sent, and {received} were read");
    }
    table::costs("Sender", callers.iter().map(|it| it.0).zip(&costs).chain([("Notifier, 1,000 sessions", &notifier)]));
    let [reqwest, client, spread, discovering, generated, on_plain] = &costs;
    table::targets();
    table::compare("Client, over reqwest doing the same encoding and decoding", client, reqwest, Some(1.1));
    table::compare("Client, over openapi-generator's client", on_plain, generated, Some(1.2));
    table::compare("Discovery among ten, over a fixed apiRoot on ten connections", discovering, spread, Some(0.95));
    table::compare("Notifier, over the client", &notifier, client, Some(0.85));
    Ok(())
}
