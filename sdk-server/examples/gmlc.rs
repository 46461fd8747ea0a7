//! A GMLC that knows one UE. It listens on 127.0.0.1:8080, or on the address that you give.

use std::net::SocketAddr;
use std::time::Duration;

use ngmlc_server::types::*;
use ngmlc_server::{Cause, Context, Gmlc, Problem, Server};

struct MyGmlc;

impl Gmlc for MyGmlc {
    // The input is valid by now. The four methods that are left out answer 501.
    async fn provide_location(&self, _: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        if input.ldr_type.is_some() {
            return Err(Cause::UnsupportedEventType.into());
        }
        let known = |supi: &Supi| supi.as_str() == "imsi-001010000000001";
        let supi = input.supi.filter(known).ok_or(Cause::UnknownUeIdentifier)?;
        let point = GeographicalCoordinates::from_lat_lon(48.8584, 2.2945)?;
        let circle = PointUncertaintyCircle::new(point, Uncertainty::new(25.0)?);
        Ok(LocationDataExt::new().supi(supi).location_estimate(circle))
    }
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let address: SocketAddr = std::env::args().nth(1).unwrap_or("127.0.0.1:8080".into()).parse()?;
    let server = Server::builder(MyGmlc).bind(address).start().await?;
    println!("Listening on {}", server.api_root());
    server.run_until_signal(Duration::from_secs(10)).await;
    Ok(())
}
