//! What to store of a session, to cancel it from any process.

use std::fmt;

use ngmlc_api::Message;
use ngmlc_api::types::{CancelLocData, NfInstanceId};
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::ApiRoot;
use ngmlc_sbi::{Context, SetupError};
use serde_json::{Value, json};

use super::rules::SessionMachine;
use crate::client::serving_gmlc::ServingGmlc;

/// The version of the stored JSON. Every later release must read what this one writes.
const FORMAT: u64 = 1;

/// All that is needed to cancel a session from any process: its identifiers, and the GMLC that holds it.
///
/// The key decides where a request and its access token are sent, so read it only from a store that you trust. Its
/// `Debug` shows only the GMLC.
///
/// ```
/// use std::time::Duration;
///
/// use ngmlc_client::types::*;
/// use ngmlc_client::{Client, Receiver, SessionKey};
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = ngmlc_sandbox::Sandbox::start().await?;
/// # let gmlc = Client::builder(sandbox.api_root()).build()?;
/// # let receiver = Receiver::builder().start().await?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices)
///     .supi(Supi::new("imsi-001010000000001")?)
///     .periodic(PeriodicEventInfo::every(Duration::from_secs(60), Some(10))?);
/// let session = gmlc.deferred(&receiver, request).await?;
/// let stored: String = session.key().ok_or("no ldrReference")?.to_json();
///
/// // After a crash, another process can end the session:
/// gmlc.cancel_session(&SessionKey::from_json(stored)?).await?;
/// # Ok(())
/// # }
/// ```
#[derive(Clone, PartialEq)]
pub struct SessionKey {
    pub(crate) cancellation: CancelLocData,
    pub(crate) serving_gmlc: Option<ServingGmlc>,
}

impl SessionKey {
    /// `None` while the `ldrReference` is not known.
    pub(crate) fn of(machine: &SessionMachine) -> Option<Self> {
        Some(Self {
            cancellation: machine.cancellation()?.clone(),
            serving_gmlc: machine.serving_gmlc.as_deref().cloned(),
        })
    }

    /// Pins it to the GMLC at this apiRoot.
    pub fn held_by(self, api_root: &str) -> Result<Self, SetupError> {
        let root = ApiRoot::for_setting("apiRoot of the session's GMLC", api_root)?;
        Ok(Self {
            serving_gmlc: Some(ServingGmlc { root: Some(root), is_trusted: true, ..ServingGmlc::default() }),
            ..self
        })
    }

    /// Pins it to the GMLC with this instance id, for a client that [delegates](crate::Client::delegate). A client that
    /// searches an NRF asks that GMLC first, and then the others.
    pub fn held_by_instance(self, instance: NfInstanceId) -> Self {
        let serving_gmlc =
            ServingGmlc { instance: Some(instance.to_string()), is_trusted: true, ..ServingGmlc::default() };
        Self { serving_gmlc: Some(serving_gmlc), ..self }
    }

    /// Adopts the `3gpp-Sbi-Binding` of a notification, if it has one and the key names a GMLC. Returns whether the key
    /// has changed, and so must be stored again. A [`Session`](crate::Session) does this by itself.
    pub fn rebind(&mut self, notification: &Context) -> bool {
        let Some(gmlc) = &mut self.serving_gmlc else { return false };
        let Some(binding) = Binding::of_producer(notification.headers()) else { return false };
        let has_changed = gmlc.binding.as_ref() != Some(&binding);
        gmlc.binding = Some(binding);
        has_changed
    }

    /// The request that cancels the session.
    pub fn cancellation(&self) -> &CancelLocData {
        &self.cancellation
    }

    /// The apiRoot of the GMLC that holds the session, if that is known.
    pub fn gmlc(&self) -> Option<String> {
        Some(self.serving_gmlc.as_ref()?.root.as_ref()?.to_string())
    }

    /// That GMLC's instance id, if it is known.
    pub fn instance(&self) -> Option<NfInstanceId> {
        self.serving_gmlc.as_ref()?.instance.as_ref()?.parse().ok()
    }

    /// The text to store. Every later release reads it.
    pub fn to_json(&self) -> String {
        let gmlc = |it: &ServingGmlc| {
            let mut gmlc = json!({ "apiRoot": self.gmlc(), "instance": it.instance, "trusted": it.is_trusted });
            if let Some(binding) = &it.binding {
                gmlc["binding"] = binding.to_string().into();
            }
            gmlc
        };
        json!({ "format": FORMAT, "cancellation": self.cancellation, "gmlc": self.serving_gmlc.as_ref().map(gmlc) })
            .to_string()
    }

    /// Reads what [`to_json`](Self::to_json) wrote, or a stored `CancelLocData`, which names no GMLC.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, SetupError> {
        let json = json.as_ref();
        let without_bom = json.strip_prefix(b"\xef\xbb\xbf").unwrap_or(json);
        let stored: Value = serde_json::from_slice(without_bom).unwrap_or_default();
        // A `CancelLocData` may have an extension member called `format`, but a key never has `ldrReference` here.
        if stored.get("format").is_none() || stored.get("ldrReference").is_some() {
            return CancelLocData::from_json(json).map(Self::from).map_err(unreadable);
        }
        if stored["format"] != FORMAT {
            return Err(unreadable(format_args!("its format is not {FORMAT}, so a later release may have written it")));
        }
        // This is not validated as a request: it has what was known when it was stored, which may be too little to send.
        let cancellation = serde_json::from_value(stored["cancellation"].clone()).map_err(unreadable)?;
        let serving_gmlc = match &stored["gmlc"] {
            Value::Null => None,
            gmlc => Some(load_gmlc(gmlc)?),
        };
        Ok(Self { cancellation, serving_gmlc })
    }
}

fn load_gmlc(gmlc: &Value) -> Result<ServingGmlc, SetupError> {
    let root = match gmlc.get("apiRoot") {
        Some(Value::Null) => None,
        _ => Some(ApiRoot::for_setting("session key's apiRoot", gmlc["apiRoot"].as_str().unwrap_or_default())?),
    };
    Ok(ServingGmlc {
        root,
        binding: gmlc["binding"].as_str().map(str::parse::<Binding>).transpose().map_err(unreadable)?,
        instance: gmlc["instance"].as_str().map(str::to_owned),
        is_trusted: gmlc["trusted"] == true,
    })
}

fn unreadable(why: impl fmt::Display) -> SetupError {
    SetupError::new(format!("the session key is unreadable: {why}"))
}

/// Makes a key that names no GMLC.
impl From<CancelLocData> for SessionKey {
    fn from(cancellation: CancelLocData) -> Self {
        Self { cancellation, serving_gmlc: None }
    }
}

impl fmt::Debug for SessionKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SessionKey").field("gmlc", &self.gmlc()).finish_non_exhaustive()
    }
}
