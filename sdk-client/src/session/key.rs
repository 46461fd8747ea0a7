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

const FORMAT: u64 = 1;

/// A session's identifiers, and the GMLC that holds it. Give it to
/// [`Client::cancel_session`](crate::Client::cancel_session).
///
/// It says where a request and its token go, so take it only from your own store. Its `Debug` shows only the GMLC.
#[derive(Clone, PartialEq)]
pub struct SessionKey {
    pub(crate) cancellation: CancelLocData,
    pub(crate) serving_gmlc: Option<ServingGmlc>,
}

impl SessionKey {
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

    /// Pins it to the GMLC with this instance id, for a client that [delegates](crate::Client::delegate).
    pub fn held_by_instance(self, instance: NfInstanceId) -> Self {
        let serving_gmlc =
            ServingGmlc { instance: Some(instance.to_string()), is_trusted: true, ..ServingGmlc::default() };
        Self { serving_gmlc: Some(serving_gmlc), ..self }
    }

    /// Takes the binding that a notification has brought, if it has one. Tells whether the key has changed, and so is to be
    /// stored again. A [`Session`](crate::Session) does this by itself.
    pub fn rebind(&mut self, notification: &Context) -> bool {
        let Some((serving_gmlc, binding)) =
            self.serving_gmlc.as_mut().zip(Binding::of_producer(notification.headers()))
        else {
            return false;
        };
        serving_gmlc.binding.replace(binding) != serving_gmlc.binding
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
            it.binding.iter().for_each(|binding| gmlc["binding"] = binding.to_string().into());
            gmlc
        };
        json!({ "format": FORMAT, "cancellation": self.cancellation, "gmlc": self.serving_gmlc.as_ref().map(gmlc) })
            .to_string()
    }

    /// Reads what [`to_json`](Self::to_json) wrote, or a stored `CancelLocData`, which names no GMLC.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, SetupError> {
        let json = json.as_ref();
        let unreadable = |why: &dyn fmt::Display| SetupError::new(format!("the session key is unreadable: {why}"));
        let stored: Value =
            serde_json::from_slice(json.strip_prefix(b"\xef\xbb\xbf").unwrap_or(json)).unwrap_or_default();
        let Some(format) = stored.get("format").filter(|_| stored.get("ldrReference").is_none()) else {
            return CancelLocData::from_json(json).map(Self::from).map_err(|invalid| unreadable(&invalid));
        };
        if *format != FORMAT {
            return Err(unreadable(&format_args!(
                "its format is not {FORMAT}, so a later release may have written it"
            )));
        }
        // As it was learnt, which may be too little to send.
        let cancellation =
            serde_json::from_value(stored["cancellation"].clone()).map_err(|error| unreadable(&error))?;
        let serving_gmlc = |gmlc: &Value| {
            let root = ApiRoot::for_setting("session key's apiRoot", gmlc["apiRoot"].as_str().unwrap_or_default());
            Ok(ServingGmlc {
                root: if gmlc.get("apiRoot") == Some(&Value::Null) { None } else { Some(root?) },
                binding: gmlc["binding"].as_str().map(str::parse).transpose().map_err(|error| unreadable(&error))?,
                instance: gmlc["instance"].as_str().map(str::to_owned),
                is_trusted: gmlc["trusted"] == true,
            })
        };
        Ok(Self {
            cancellation,
            serving_gmlc: Some(&stored["gmlc"]).filter(|it| !it.is_null()).map(serving_gmlc).transpose()?,
        })
    }
}

/// A key that names no GMLC.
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
