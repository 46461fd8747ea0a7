//! The client through which a session is opened and cancelled: ours, or the one that progenitor generates.

use std::sync::Arc;

use http::HeaderMap;
use ngmlc_api::Cause;
use ngmlc_api::types::{InputData, LocationDataExt};
use ngmlc_sbi::plumbing::{CallState, local_error};
use ngmlc_sbi::{Error, ErrorKind};

use super::rules::{Progress, Verdict};
use crate::client::serving_gmlc::Holder;
use crate::receiver::stream_state::Shared;
use crate::{Client, SessionKey};

#[derive(Clone)]
pub(crate) enum SessionClient {
    Production(Client),
    /// It knows one GMLC, which is taken to hold all its sessions.
    #[cfg(feature = "progenitor")]
    Generated(Arc<crate::progenitor::Client>),
}

impl SessionClient {
    pub async fn locate(&self, request: &InputData, state: &CallState) -> Result<LocationDataExt, Error> {
        match self {
            Self::Production(client) => client.locate(request, Some(state)).await,
            #[cfg(feature = "progenitor")]
            Self::Generated(client) => {
                // reqwest does not tell when the request leaves.
                state.set_maybe_processed(true);
                crate::client::generated::call(request, client.provide_location(request)).await
            }
        }
    }

    /// Who had the location request last. Most sessions are at the same few GMLCs, so they share one copy.
    pub fn holder(&self, state: &CallState) -> Option<Arc<Holder>> {
        let client = self.production()?;
        Some(client.shared.holders.share(client.holder(state)?))
    }

    /// Takes in what a notification says of its sender's load and binding. Gives the holder, if that has changed.
    pub fn note_notification(&self, holder: &Holder, headers: &HeaderMap) -> Option<Arc<Holder>> {
        self.production()?.note_notification(holder, headers)
    }

    /// Cancels a session, unless it has ended, and tells its progress of the outcome.
    pub async fn cancel(&self, progress: &Shared<Progress>) -> Result<(), Error> {
        if !progress.get(Progress::is_held) {
            progress.change(Progress::stop);
            return Ok(());
        }
        let unknown =
            || local_error(ErrorKind::InvalidInput, "the GMLC has not told the session's ldrReference yet", false);
        let verdict = self.ask_to_cancel(&progress.get(SessionKey::of).ok_or_else(unknown)?).await;
        progress.change(|progress| match verdict {
            Ok(verdict) => {
                progress.take_verdict(verdict);
                Ok(())
            }
            // Its last report has come meanwhile.
            Err(_) if !progress.is_held() => Ok(()),
            Err(error) => Err(error),
        })
    }

    pub async fn ask_to_cancel(&self, key: &SessionKey) -> Result<Verdict, Error> {
        let result = match self {
            Self::Production(client) => client.cancel_session(key).await,
            #[cfg(feature = "progenitor")]
            Self::Generated(client) => {
                crate::client::generated::call(&key.cancellation, client.cancel_location(&key.cancellation)).await
            }
        };
        match result {
            Ok(()) => Ok(Verdict::Cancelled),
            Err(error) if error.cause() == Some(Cause::LocationSessionUnknown) => Ok(Verdict::Unknown),
            Err(error) => Err(error),
        }
    }

    fn production(&self) -> Option<&Client> {
        match self {
            Self::Production(client) => Some(client),
            #[cfg(feature = "progenitor")]
            Self::Generated(_) => None,
        }
    }
}
