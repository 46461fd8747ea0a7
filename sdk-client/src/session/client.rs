//! The client through which a session is opened and cancelled: ours, or the one that progenitor generates.

use std::sync::Arc;

use http::HeaderMap;
use ngmlc_api::Cause;
use ngmlc_api::types::{InputData, LocationDataExt};
use ngmlc_sbi::plumbing::{CallState, local_error};
use ngmlc_sbi::{Error, ErrorKind};

use super::rules::{CancelOutcome, SessionMachine};
use crate::client::cancellation::cancel_at_serving_gmlc;
use crate::client::serving_gmlc::ServingGmlc;
use crate::receiver::stream_state::StreamState;
use crate::{Client, SessionKey};

#[derive(Clone)]
pub(crate) enum SessionClient {
    Native(Client),
    /// It has one base URL, so the GMLC there is assumed to hold all its sessions.
    #[cfg(feature = "progenitor")]
    Generated(Arc<crate::progenitor::Client>),
}

impl SessionClient {
    pub async fn locate(&self, request: &InputData, state: &CallState) -> Result<LocationDataExt, Error> {
        match self {
            Self::Native(client) => client.locate(request, Some(state)).await,
            #[cfg(feature = "progenitor")]
            Self::Generated(client) => {
                // reqwest does not say when the request is sent, so assume from the start that it has been.
                state.set_maybe_processed(true);
                crate::client::generated::call(request, client.provide_location(request)).await
            }
        }
    }

    /// The GMLC to which the location request was last sent. The generated client does not track that.
    pub fn serving_gmlc(&self, state: &CallState) -> Option<Arc<ServingGmlc>> {
        let client = self.production()?;
        Some(client.resources.serving_gmlcs.intern(client.serving_gmlc(state)?))
    }

    /// As [`Client::record_notification`]. It does nothing for the generated client.
    pub fn record_notification(&self, serving_gmlc: &ServingGmlc, headers: &HeaderMap) -> Option<Arc<ServingGmlc>> {
        self.production()?.record_notification(serving_gmlc, headers)
    }

    /// Cancels a session, and records the outcome in its machine. If the GMLC has nothing to cancel, it only stops the
    /// session.
    pub async fn cancel(&self, machine: &StreamState<SessionMachine>) -> Result<(), Error> {
        if !machine.get(SessionMachine::needs_cancellation) {
            machine.change(SessionMachine::stop);
            return Ok(());
        }
        let Some(key) = machine.get(SessionKey::of) else {
            let message = "the GMLC has not told the session's ldrReference yet";
            return Err(local_error(ErrorKind::InvalidInput, message, false));
        };
        let outcome = self.send_cancellation(&key).await;
        machine.change(|machine| match outcome {
            Ok(outcome) => {
                machine.record_cancellation(outcome);
                Ok(())
            }
            // The session's last report arrived during the call, so the failure does not matter.
            Err(_) if !machine.needs_cancellation() => Ok(()),
            Err(error) => Err(error),
        })
    }

    /// Sends CancelLocation. `LOCATION_SESSION_UNKNOWN` is an outcome here, and not an error.
    pub async fn send_cancellation(&self, key: &SessionKey) -> Result<CancelOutcome, Error> {
        let result = match self {
            Self::Native(client) => cancel_at_serving_gmlc(client, key).await,
            #[cfg(feature = "progenitor")]
            Self::Generated(client) => {
                crate::client::generated::call(&key.cancellation, client.cancel_location(&key.cancellation)).await
            }
        };
        match result {
            Ok(()) => Ok(CancelOutcome::Cancelled),
            Err(error) if error.cause() == Some(Cause::LocationSessionUnknown) => Ok(CancelOutcome::Unknown),
            Err(error) => Err(error),
        }
    }

    fn production(&self) -> Option<&Client> {
        match self {
            Self::Native(client) => Some(client),
            #[cfg(feature = "progenitor")]
            Self::Generated(_) => None,
        }
    }
}
