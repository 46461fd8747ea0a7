//! Runs a GMLC in a dropshot server of your own, beside an endpoint of your own.

use std::net::SocketAddr;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ngmlc_server::skeleton::dropshot::{self, ConfigLogging, ConfigLoggingLevel};
use ngmlc_server::skeleton::dropshot::{HttpError, HttpResponseOk, RequestContext};
use ngmlc_server::skeleton::{ApiContext, Skeleton};
use ngmlc_server::types::{InputData, LocationDataExt};
use ngmlc_server::{Cause, Context, Gmlc, Problem, Server};

#[derive(Default)]
struct MyGmlc {
    denied: AtomicU64,
}

impl Gmlc for MyGmlc {
    async fn provide_location(&self, _: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
        self.denied.fetch_add(1, Relaxed);
        Err(Cause::PositioningDenied.into())
    }
}

/// How many requests have been denied.
#[dropshot::endpoint { method = GET, path = "/denied" }]
async fn denied(cx: RequestContext<ApiContext<MyGmlc>>) -> Result<HttpResponseOk<u64>, HttpError> {
    Ok(HttpResponseOk(cx.context().gmlc().denied.load(Relaxed)))
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let address: SocketAddr = std::env::args().nth(1).unwrap_or("127.0.0.1:8080".into()).parse()?;
    // The API cannot see that it is on loopback, so it must be told explicitly to serve without tokens.
    let builder = Server::builder(MyGmlc::default()).bind(address).allow_unauthorized(true);
    let Skeleton { mut api, context, config, tls, .. } = builder.into_dropshot()?;
    api.register(denied)?;

    // Below this level, dropshot logs each request's URI.
    let log = ConfigLogging::StderrTerminal { level: ConfigLoggingLevel::Warn }.to_logger("gmlc")?;
    let server = dropshot::ServerBuilder::new(api, context, log).config(config).tls(tls).start()?;
    let stop = ngmlc_server::shutdown_signal();
    println!("Listening on http://{}", server.local_addr());
    stop.await;
    Ok(server.close().await?)
}
