//! The GMLC, and its parts without it. Each server prints its apiRoot.

use std::time::Duration;

use anyhow::Result;
use ngmlc_gmlc::{Config, RunningGmlc};
use ngmlc_server::types::*;
use ngmlc_server::{AllowList, Cause, Context, Gmlc, Message, NfClient, Notifier, Problem, Server, amf, lmf, udm};

use super::measures::REPORTING_SESSIONS;
use crate::messages;
use crate::senders::{leak, timed};

pub async fn start_gmlc(peers: &str) -> Result<RunningGmlc> {
    Ok(RunningGmlc::start(Config::default().listen(([127, 0, 0, 1], 0)).udm(peers).amf(peers)).await?)
}

pub async fn gmlc(peers: &str) -> Result<()> {
    let gmlc = start_gmlc(peers).await?;
    println!("{}", gmlc.api_root());
    std::future::pending().await
}

/// What the GMLC sends, prepared once.
struct Calls {
    udms: NfClient,
    amfs: NfClient,
    notifier: Notifier,
    privacy: udm::GetLcsPrivacyDataParameters,
    serving: udm::GetLocationInfoParameters,
    position: (amf::ProvidePositioningInfoParameters, amf::RequestPosInfo),
    receivers: Vec<Uri>,
    report: EventNotifyDataExt,
}

impl Calls {
    fn new(peers: &str) -> Result<&'static Self> {
        let input = InputData::from_json(messages::small_request())?;
        let (supi, silently) = (messages::supi(1), LcsServiceAuth::LocationAllowedWithoutNotification);
        let mut request = amf::RequestPosInfo::new(input.external_client_type, amf::LocationType::CurrentLocation)
            .ue_privacy_requirements(UePrivacyRequirements::new().lcs_service_auth_info(silently))
            .supported_features(SupportedFeatures::new("f")?);
        (request.supi, request.lcs_qos) = (input.supi, input.location_qos);
        Ok(leak(Self {
            udms: NfClient::builder(NfType::Udm).api_root(peers).build()?,
            amfs: NfClient::builder(NfType::Amf).api_root(peers).build()?,
            notifier: Notifier::builder(AllowList::loopback()).at_least_once(true).build()?,
            privacy: udm::GetLcsPrivacyDataParameters::new(udm::VarUeId::new(&supi)?),
            serving: udm::GetLocationInfoParameters::new(udm::VarUeId::new(&supi)?),
            position: (
                amf::ProvidePositioningInfoParameters::new(amf::ProvidePositioningInfoUeContextId::new(&supi)?),
                request,
            ),
            receivers: (0..REPORTING_SESSIONS).map(|n| format!("{peers}/nef/{n}").into()).collect(),
            report: EventNotifyDataExt::from_json(messages::notification(1))?,
        }))
    }

    async fn locate(&self) -> Result<()> {
        self.udms.call::<udm::nudm_sdm::GetLcsPrivacyData>(&self.privacy, &()).await?;
        self.udms.call::<udm::nudm_uecm::GetLocationInfo>(&self.serving, &()).await?;
        self.amfs.call::<amf::namf_loc::ProvidePositioningInfo>(&self.position.0, &self.position.1).await?;
        Ok(())
    }

    async fn notify(&self, session: usize) -> Result<()> {
        Ok(self.notifier.event_notify(&self.receivers[session % REPORTING_SESSIONS], self.report.clone()).await?)
    }
}

struct Handler {
    prepared: LocationDataExt,
    calls: Option<&'static Calls>,
}

impl Gmlc for Handler {
    async fn provide_location(&self, _: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
        if let Some(calls) = self.calls {
            calls.locate().await.map_err(|_| Cause::SystemFailure)?;
        }
        Ok(self.prepared.clone())
    }
}

pub async fn serve(peers: &str, makes_calls: bool) -> Result<()> {
    let calls = makes_calls.then(|| Calls::new(peers)).transpose()?;
    let take_report = move |_, _, report: lmf::LmfEventNotifyDataExt| async move {
        let Some(calls) = calls else { return Ok(()) };
        let session = usize::from_str_radix(&report.ldr_reference.as_str()[..8], 16).unwrap_or_default();
        calls.notify(session).await.map_err(|_| Cause::SystemFailure.into())
    };
    let handler = Handler { prepared: LocationDataExt::from_json(messages::response())?, calls };
    let server = Server::builder(handler).callback("/callbacks/location", take_report).start().await?;
    println!("{}", server.api_root());
    std::future::pending().await
}

pub async fn call(peers: &str, time: Duration) -> Result<()> {
    let calls = Calls::new(peers)?;
    timed(time, |_| calls.locate()).await
}

pub async fn notify(peers: &str, time: Duration) -> Result<()> {
    let calls = Calls::new(peers)?;
    timed(time, |n| calls.notify(n)).await
}
