//! Where a call's targets come from.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use ngmlc_api::Features;
use ngmlc_api::types::{ExternalClientType, Gpsi, Supi};
use tokio::time::{Instant, timeout_at};

use super::choice::{Target, Targets};
use crate::Error;

/// The peers that a call may go to.
#[derive(Clone, Copy)]
pub enum Peers<'a> {
    /// These, of which there is at least one.
    Fixed(&'a [Arc<Target>]),
    /// Those that have to be looked up.
    Discovered(&'a dyn Directory),
}

/// What a request needs of a GMLC. It has no `Debug`, so that the UE's ids cannot reach a log.
#[derive(Clone, Default)]
pub struct Requirements {
    /// The request's `externalClientType`, since a GMLC may serve only some types.
    pub client_type: Option<ExternalClientType>,
    /// The optional features that the request uses.
    pub features: Features,
    /// Whether the request is about an existing session. That may be at a GMLC which takes no new ones.
    pub seeks_session: bool,
    /// The NF instance to ask first, because it is said to hold the session.
    pub serving_instance: Option<String>,
    /// The UE's SUPI, since a canary release may serve only some UEs.
    pub supi: Option<Supi>,
    /// The UE's GPSI, for the same reason.
    pub gpsi: Option<Gpsi>,
}

/// Looks up the targets of one call. The look-up counts against the call's deadline.
pub trait Directory: Send + Sync {
    /// The targets, if they are known without waiting. Never an empty list.
    fn cached(&self) -> Option<Targets>;

    /// The targets, after a search if need be. Never an empty list.
    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>>;

    /// Records that a target could not be reached, so that the list may be out of date.
    fn mark_stale(&self);

    /// The targets as they are now, after all that were found have failed.
    fn find_again(&self) -> BoxFuture<'_, Result<Targets, Error>>;
}

pub(super) async fn look_up(directory: &dyn Directory, deadline: Instant, timeout: Duration) -> Result<Targets, Error> {
    if let Some(targets) = directory.cached() {
        return Ok(targets);
    }
    let late = |_| Err(Error::timeout(format!("the NRF did not answer the search for a GMLC within {timeout:?}")));
    timeout_at(deadline, directory.find()).await.unwrap_or_else(late)
}

/// The targets that the directory has now. Empty if it cannot tell before the deadline.
pub(super) async fn search_again(directory: Option<&dyn Directory>, deadline: Instant) -> Targets {
    let Some(directory) = directory else { return Targets::default() };
    match timeout_at(deadline, directory.find_again()).await {
        Ok(Ok(targets)) => targets,
        _ => Targets::default(),
    }
}
