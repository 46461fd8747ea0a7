//! Asks a GMLC where a UE is, with the generated client. Start `ngmlc sandbox` first, or give another GMLC's apiRoot.

use std::time::Duration;

use ngmlc_client::progenitor::{Client, Error, reqwest};
use ngmlc_client::types::{ExternalClientType, InputData, Supi};

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let api_root = std::env::args().nth(1).unwrap_or("http://127.0.0.1:8080".into());
    // A 5G core speaks only HTTP/2, and expects the caller's NF type in User-Agent.
    let http = reqwest::Client::builder().http2_prior_knowledge().user_agent("NEF");
    let gmlc = Client::new_with_client(&api_root, http.timeout(Duration::from_secs(30)).build()?);

    let ue = Supi::new("imsi-001010000000001")?;
    let request = InputData::new(ExternalClientType::ValueAddedServices).supi(ue);
    match gmlc.provide_location(&request).await {
        Ok(fix) => println!("{:?}", fix.location_estimate),
        Err(Error::ErrorResponse(problem)) => {
            return Err(format!("the GMLC refused with {}: {:?}", problem.status(), problem.cause).into());
        }
        Err(error) => return Err(format!("{error:#}").into()),
    }
    Ok(())
}
