//! Mounts a GMLC in axum, beside a route of your own.

use axum::Router;
use axum::routing::get;
use axum::serve::ListenerExt;
use ngmlc_server::types::{InputData, LocationDataExt};
use ngmlc_server::{Cause, Context, Gmlc, Problem, Server};

struct MyGmlc;

impl Gmlc for MyGmlc {
    async fn provide_location(&self, _: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
        Err(Cause::PositioningDenied.into())
    }
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    // The service cannot see that it is on loopback, so it must be told explicitly to serve without tokens.
    let gmlc = Server::builder(MyGmlc).allow_unauthorized(true).into_service()?;
    let app = Router::new().route("/health", get(async || "ok")).route_service("/ngmlc-loc/{*rest}", gmlc);

    let address = std::env::args().nth(1).unwrap_or("127.0.0.1:8080".into());
    let listener = tokio::net::TcpListener::bind(address).await?;
    println!("Listening on http://{}", listener.local_addr()?);
    // Without TCP_NODELAY, some requests stall for 40 ms.
    let listener = listener.tap_io(|connection| {
        let _ = connection.set_nodelay(true);
    });
    Ok(axum::serve(listener, app).with_graceful_shutdown(ngmlc_server::shutdown_signal()).await?)
}
