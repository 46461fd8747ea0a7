//! Where a call's targets come from.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use ngmlc_api::Features;
use ngmlc_api::types::ExternalClientType;
use tokio::time::{Instant, timeout_at};

use super::choice::{Target, Targets};
use crate::Error;

/// The peers that a call may go to.
#[derive(Clone, Copy)]
pub enum Peers<'a> {
    /// These, of which there is at least one.
    Given(&'a [Arc<Target>]),
    /// Those that have to be looked up.
    Listed(&'a dyn Directory),
}

/// What a request needs of a GMLC.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Requirements {
    /// A GMLC may be dedicated to some types.
    pub client_type: Option<ExternalClientType>,
    /// The optional features that it uses.
    pub features: Features,
    /// Whether it is about a session, which may be at a GMLC that takes no new ones.
    pub seeks_session: bool,
}

/// Looks up the targets of one call. The call's deadline covers that.
pub trait Directory: Send + Sync {
    /// At least one target, if that takes no waiting.
    fn cached(&self) -> Option<Targets>;

    /// At least one target.
    fn find(&self) -> BoxFuture<'_, Result<Targets, Error>>;

    /// Is told that a target was out of reach, so that the list may be out of date.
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

/// The targets that the directory has now. None, if it cannot tell before the deadline.
pub(super) async fn search_again(directory: Option<&dyn Directory>, deadline: Instant) -> Targets {
    let Some(directory) = directory else { return Targets::default() };
    match timeout_at(deadline, directory.find_again()).await {
        Ok(Ok(targets)) => targets,
        _ => Targets::default(),
    }
}
