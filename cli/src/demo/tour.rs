//! The main kinds of request, one after another.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use ngmlc_api::types::*;
use ngmlc_client::{Cause, Client, Receiver, Session};
use ngmlc_gmlc::{Config, RunningGmlc};
use ngmlc_sandbox::{Sandbox, SandboxCore, SandboxNrf, Scenario};

use crate::render::Row;

/// Simulated seconds for each real second.
const SPEED: f64 = 20.0;

pub fn heading(text: &str) {
    print_stdout!("");
    print_stdout!("{text}");
}

async fn show(mut session: Session) {
    while let Some(report) = session.next().await {
        print_stdout!("  {}", Row::of_report(&report).line());
    }
}

async fn failover() -> Result<()> {
    heading("In a core: two GMLCs register with an NRF, and a client that knows only the NRF finds them");
    let nrf = SandboxNrf::start().await?;
    let mut sandboxes = Vec::new();
    for _ in 0..2 {
        sandboxes.push(Sandbox::start_in(&nrf, Scenario::built_in(), SPEED).await?);
    }
    let gmlc = Client::discover(nrf.api_root()).build()?;
    for found in gmlc.discovered().await? {
        print_stdout!("  {} is {} at {}", found.profile.nf_instance_id, found.status, found.api_roots[0]);
    }

    heading("A failover: one stops, and every call is still answered, with a token from the NRF");
    let leaving = sandboxes.remove(0);
    print_stdout!("  {} stops", leaving.api_root());
    leaving.shutdown(Duration::from_secs(1)).await;
    let car = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
    for _ in 0..3 {
        let fix = gmlc.provide_location(&car).await?;
        print_stdout!("  {}", Row::of_location(&fix).line());
    }
    sandboxes.remove(0).shutdown(Duration::from_secs(1)).await;
    Ok(())
}

/// Starts the working GMLC in front of the sandbox's UDM and AMF.
pub async fn start_gmlc(core: &SandboxCore) -> Result<RunningGmlc> {
    let config = Config::default().listen(([127, 0, 0, 1], 0)).udm(core.api_root()).amf(core.api_root());
    Ok(RunningGmlc::start(config).await?)
}

async fn whole_way(sandbox: &Sandbox) -> Result<()> {
    heading("The whole way: a working GMLC asks the UDM for the SUPI, the privacy data and the AMF, and then that AMF");
    let core = sandbox.core().start().await?;
    let gmlc = start_gmlc(&core).await?;
    print_stdout!("  The GMLC is on {}, and the UDM and the AMF on {}", gmlc.api_root(), core.api_root());
    let request = InputData::new(ExternalClientType::ValueAddedServices).gpsi(Gpsi::new("msisdn-15550100001")?);
    let fix = Client::builder(gmlc.api_root()).build()?.provide_location(&request).await?;
    print_stdout!("  {}", Row::of_location(&fix).line());
    Ok(())
}

pub async fn tour() -> Result<()> {
    let sandbox = Sandbox::start_with(Scenario::built_in(), SPEED).await?;
    let gmlc = Client::builder(sandbox.api_root()).build()?;
    let receiver = Receiver::builder().start().await?;
    print_stdout!(
        "A simulated GMLC is on {}, over HTTP/2. Its clock runs {SPEED} times as fast as yours.",
        sandbox.api_root()
    );
    let request = InputData::new(ExternalClientType::ValueAddedServices);
    let car = request.clone().supi(Supi::new("imsi-001010000000001")?);

    heading("An immediate fix, with velocity");
    let fix = gmlc.provide_location(&car.clone().velocity_requested(VelocityRequested::VelocityIsRequested)).await?;
    print_stdout!("  {}", Row::of_location(&fix).line());

    heading("A typed refusal, for a UE that may not be located");
    let rejection = gmlc
        .provide_location(&request.clone().supi(Supi::new("imsi-001010000000002")?))
        .await
        .err()
        .context("no refusal came")?;
    ensure!(rejection.cause() == Some(Cause::PositioningDenied), rejection);
    print_stdout!("  {rejection}, which is Cause::{:?}", Cause::PositioningDenied);

    heading("A periodic session: three reports, five seconds apart");
    show(
        gmlc.deferred(&receiver, car.clone().periodic(PeriodicEventInfo::every(Duration::from_secs(5), Some(3))?))
            .await?,
    )
    .await;

    heading("An area event: entering tracking area 000002");
    let area = Tai::new(PlmnId::new(Mcc::new("001")?, Mnc::new("01")?), Tac::new("000002")?);
    show(
        gmlc.deferred(
            &receiver,
            car.ldr_type(LdrType::EnteringIntoArea).area_event_info(AreaEventInfoExt::new([area])),
        )
        .await?,
    )
    .await;

    let fleet =
        gmlc.deferred(&receiver, request.ext_group_id(ExternalGroupId::new("extgroupid-fleet@example.com")?)).await?;
    heading(&format!(
        "A group of four: {}",
        fleet.response().success_type.as_ref().context("there is no successType")?
    ));
    show(fleet.expect_members(4)).await;

    whole_way(&sandbox).await?;
    sandbox.shutdown(Duration::from_secs(1)).await;
    failover().await
}
