//! Keeps a sandbox busy, so that its map has something to show.

use std::time::Duration;

use anyhow::Result;
use futures_util::StreamExt;
use ngmlc_api::types::*;
use ngmlc_client::{Client, Receiver};
use ngmlc_sandbox::{Sandbox, SandboxMap};

use super::tour::{heading, start_gmlc};

fn request(ue: u8) -> Result<InputData> {
    Ok(InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new(format!("imsi-00101000000000{ue}"))?))
}

fn sessions() -> Result<[InputData; 4]> {
    let every = |seconds| PeriodicEventInfo::every(Duration::from_secs(seconds), None);
    let circle =
        PointUncertaintyCircle::new(GeographicalCoordinates::from_lat_lon(48.8560, 2.2988)?, Uncertainty::new(55.0)?);
    let mut area = AreaEventInfoExt::from_iter([GeographicArea::from(circle)]);
    area.occurrence_info = Some(OccurrenceInfo::MultipleTimeEvent);
    Ok([
        request(5)?.periodic(every(15)?).supported_gad_shapes([SupportedGadShapes::Polygon]),
        request(6)?.periodic(every(4)?).supported_gad_shapes([SupportedGadShapes::EllipsoidArc]),
        request(1)?.ldr_type(LdrType::EnteringIntoArea).area_event_info(area),
        request(1)?.periodic(every(2)?),
    ])
}

pub async fn show(sandbox: Sandbox, map: &SandboxMap) -> Result<()> {
    let stop = ngmlc_server::shutdown_signal();
    let gmlc = Client::builder(sandbox.api_root()).build()?;
    let receiver = Receiver::builder().start().await?;
    let mut open = Vec::new();
    for request in sessions()? {
        open.push(gmlc.deferred(&receiver, request).await?);
    }
    // One request goes through the working GMLC, so that the map lists what that asks the UDM and the AMF.
    let core = sandbox.core().start().await?;
    let working = start_gmlc(&core).await?;
    Client::builder(working.api_root()).build()?.provide_location(&request(5)?).await?;
    // Provoke two error responses, so that the map shows how it explains them.
    let _ = gmlc.provide_location(&request(2)?).await;
    let _ = gmlc.provide_location(&request(1)?.ldr_type(LdrType::UeAvailable)).await;

    heading(&format!("Map on {}", map.url()));
    print_stdout!("Try `ngmlc locate --gmlc {} --supi imsi-001010000000005`. Ctrl-C stops.", sandbox.api_root());
    let mut reports = futures_util::stream::select_all(open);
    reports.by_ref().take_until(stop).for_each(async |_| ()).await;
    sandbox.shutdown(Duration::from_secs(1)).await;
    Ok(())
}
