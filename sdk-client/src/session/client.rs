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
    pub fn serving_gmlc(&self, state: &CallState) -> Option<Arc<ServingGmlc>> {
        let client = self.production()?;
        Some(client.resources.serving_gmlcs.intern(client.serving_gmlc(state)?))
    }

    /// Takes in what a notification says of its sender's load and binding. Gives the holder, if that has changed.
    pub fn record_notification(&self, serving_gmlc: &ServingGmlc, headers: &HeaderMap) -> Option<Arc<ServingGmlc>> {
        self.production()?.record_notification(serving_gmlc, headers)
    }

    /// Cancels a session, unless it has ended, and tells its progress of the outcome.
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
            // Its last report has come meanwhile.
            Err(_) if !machine.needs_cancellation() => Ok(()),
            Err(error) => Err(error),
        })
    }

    pub async fn send_cancellation(&self, key: &SessionKey) -> Result<CancelOutcome, Error> {
        let result = match self {
            Self::Production(client) => cancel_at_serving_gmlc(client, key).await,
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
            Self::Production(client) => Some(client),
            #[cfg(feature = "progenitor")]
            Self::Generated(_) => None,
        }
    }
}
