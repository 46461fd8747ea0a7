//! Asks a GMLC where a UE is. Start `ngmlc sandbox` first, or give another GMLC's apiRoot.

use ngmlc_client::types::{ExternalClientType, InputData, Supi};
use ngmlc_client::{Cause, Client};

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let api_root = std::env::args().nth(1).unwrap_or("http://127.0.0.1:8080".into());
    let gmlc = Client::builder(api_root).build()?;

    let ue = Supi::new("imsi-001010000000001")?;
    let request = InputData::new(ExternalClientType::ValueAddedServices).supi(ue);
    match gmlc.provide_location(&request).await {
        Ok(fix) => println!("{:?}", fix.location_estimate),
        Err(error) if error.cause() == Some(Cause::PositioningDenied) => println!("denied"),
        Err(error) => return Err(error.into()),
    }
    Ok(())
}
