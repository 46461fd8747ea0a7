//! Starts a session whose reports go to a handler. The caller gets a key to store, and no stream.

use ngmlc_api::types::{CancelLocData, InputData, LocationDataExt};
use ngmlc_sbi::Error;
use ngmlc_sbi::plumbing::CallState;

use crate::{Client, SessionKey};

/// A session that has been started with [`Client::start_session`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StartedSession {
    /// The GMLC's response.
    pub response: LocationDataExt,
    /// What cancels the session. `None` if the request has no notification URI, or if neither it nor the response has
    /// an `ldrReference`.
    pub key: Option<SessionKey>,
}

pub(crate) async fn start_session(client: &Client, request: &InputData) -> Result<StartedSession, Error> {
    let call_state = CallState::default();
    let response = client.locate(request, Some(&call_state)).await?;
    let serving_gmlc = client.serving_gmlc(&call_state);
    let cancellation = CancelLocData::for_session(request, &response);
    let key = cancellation.map(|cancellation| SessionKey { cancellation, serving_gmlc });
    Ok(StartedSession { response, key })
}
