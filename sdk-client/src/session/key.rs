//! What to store of a session, to cancel it from any process.

use std::fmt;

use ngmlc_api::Message;
use ngmlc_api::types::{CancelLocData, NfInstanceId};
use ngmlc_sbi::headers::Binding;
use ngmlc_sbi::plumbing::ApiRoot;
use ngmlc_sbi::{Context, SetupError};
use serde_json::{Value, json};

use super::rules::Progress;
use crate::client::serving_gmlc::Holder;

const FORMAT: u64 = 1;

/// A session's identifiers, and the GMLC that holds it. Give it to
/// [`Client::cancel_session`](crate::Client::cancel_session).
///
/// It says where a request and its token go, so take it only from your own store. Its `Debug` shows only the GMLC.
#[derive(Clone, PartialEq)]
pub struct SessionKey {
    pub(crate) cancellation: CancelLocData,
    pub(crate) holder: Option<Holder>,
}

impl SessionKey {
    pub(crate) fn of(progress: &Progress) -> Option<Self> {
        Some(Self { cancellation: progress.cancellation()?.clone(), holder: progress.holder.as_deref().cloned() })
    }

    /// Pins it to the GMLC at this apiRoot.
    pub fn held_by(self, api_root: &str) -> Result<Self, SetupError> {
        let root = ApiRoot::for_setting("apiRoot of the session's GMLC", api_root)?;
        Ok(Self { holder: Some(Holder { root: Some(root), is_vouched_for: true, ..Holder::default() }), ..self })
    }

    /// Pins it to the GMLC with this instance id, for a client that [delegates](crate::Client::delegate).
    pub fn held_by_instance(self, instance: NfInstanceId) -> Self {
        let holder = Holder { instance: Some(instance.to_string()), is_vouched_for: true, ..Holder::default() };
        Self { holder: Some(holder), ..self }
    }

    /// Takes the binding that a notification has brought, if it has one. Tells whether the key has changed, and so is to be
    /// stored again. A [`Session`](crate::Session) does this by itself.
    pub fn rebind(&mut self, notification: &Context) -> bool {
        let Some((holder, binding)) = self.holder.as_mut().zip(Binding::of_producer(notification.headers())) else {
            return false;
        };
        holder.binding.replace(binding) != holder.binding
    }

    /// The request that cancels the session.
    pub fn cancellation(&self) -> &CancelLocData {
        &self.cancellation
    }

    /// The apiRoot of the GMLC that holds the session, if that is known.
    pub fn gmlc(&self) -> Option<String> {
        Some(self.holder.as_ref()?.root.as_ref()?.to_string())
    }

    /// That GMLC's instance id, if it is known.
    pub fn instance(&self) -> Option<NfInstanceId> {
        self.holder.as_ref()?.instance.as_ref()?.parse().ok()
    }

    /// The text to store. Every later release reads it.
    pub fn to_json(&self) -> String {
        let gmlc = |it: &Holder| {
            let mut gmlc = json!({ "apiRoot": self.gmlc(), "instance": it.instance, "trusted": it.is_vouched_for });
            it.binding.iter().for_each(|binding| gmlc["binding"] = binding.to_string().into());
            gmlc
        };
        json!({ "format": FORMAT, "cancellation": self.cancellation, "gmlc": self.holder.as_ref().map(gmlc) })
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
        let holder = |gmlc: &Value| {
            let root = ApiRoot::for_setting("session key's apiRoot", gmlc["apiRoot"].as_str().unwrap_or_default());
            Ok(Holder {
                root: if gmlc.get("apiRoot") == Some(&Value::Null) { None } else { Some(root?) },
                binding: gmlc["binding"].as_str().map(str::parse).transpose().map_err(|error| unreadable(&error))?,
                instance: gmlc["instance"].as_str().map(str::to_owned),
                is_vouched_for: gmlc["trusted"] == true,
            })
        };
        Ok(Self { cancellation, holder: Some(&stored["gmlc"]).filter(|it| !it.is_null()).map(holder).transpose()? })
    }
}

/// A key that names no GMLC.
impl From<CancelLocData> for SessionKey {
    fn from(cancellation: CancelLocData) -> Self {
        Self { cancellation, holder: None }
    }
}

impl fmt::Debug for SessionKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SessionKey").field("gmlc", &self.gmlc()).finish_non_exhaustive()
    }
}
