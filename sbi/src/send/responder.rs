//! Works out whom an outcome tells about. After a redirect, or through an SCP, that need not be the peer that was chosen.

use std::sync::Arc;

use url::Url;

use super::choice::{Responder, Role, Target};
use super::outcome::Outcome;
use super::route::Route;
use crate::headers::{ProducerId, SbiHeader, TargetApiRoot};
use crate::response::Originator;
use crate::uri::ApiRoot;

/// The peers that a responder is looked for among.
pub(super) struct KnownPeers<'a> {
    /// The targets of the call.
    pub targets: &'a [Arc<Target>],
    /// Our own SCP.
    pub scp: Option<&'a Arc<ApiRoot>>,
    /// The path with which the URLs of the API's operations go on after the apiRoot.
    pub base_path: &'a str,
}

impl KnownPeers<'_> {
    /// The peer that a route leads to.
    pub fn at_end_of(&self, route: &Route) -> Responder {
        match &route.redirected {
            Some(url) => self.at(route, url, route.split_at_root(self.base_path).0),
            None => Responder::Chosen,
        }
    }

    /// Who has made the outcome of an attempt on this route.
    pub fn responder(&self, route: &Route, outcome: &Outcome) -> Responder {
        let Some(response) = outcome.response().filter(|_| route.proxy().is_some()) else {
            return self.at_end_of(route);
        };
        let originator = response.is_error().then(|| response.originator());
        if originator == Some(Originator::NextProxy) && matches!(response.status.as_u16(), 429 | 503) {
            return if route.proxy() == self.scp { Responder::CongestedScp } else { Responder::Unknown };
        }
        if route.behind_proxy().is_none() {
            // The SCP stands for all the GMLCs that it may find, and the error of one says nothing about the others.
            let is_relayed = matches!(originator, Some(Originator::NetworkFunction | Originator::BehindProxy));
            return if is_relayed { Responder::Unknown } else { Responder::Chosen };
        }
        // What follows are the signs that the SCP has picked another instance than we have (TS 29.500 clause 6.10.4).
        let instance = ProducerId::read(&response.headers).ok().flatten().map(|id| id.instance().to_string());
        let is_instance =
            |target: &Target| Some(target.ids.instance.as_deref()?.eq_ignore_ascii_case(instance.as_ref()?));
        if route.redirected.is_none() && is_instance(&route.target) == Some(true) {
            return Responder::Chosen;
        }
        if let Some(other) = self.targets.iter().find(|target| is_instance(target) == Some(true)) {
            return Responder::Other(other.clone());
        }
        if let Ok(Some(root)) = TargetApiRoot::read(&response.headers)
            && let Ok(url) = root.as_str().parse()
        {
            return self.at(route, &url, root.as_str());
        }
        if response.was_retransmitted() || route.redirected.is_none() && is_instance(&route.target) == Some(false) {
            return Responder::Unknown;
        }
        self.at_end_of(route)
    }

    /// The peer at `url`, whose apiRoot is `root`.
    fn at(&self, route: &Route, url: &Url, root: &str) -> Responder {
        let moved = route.target.moved_to(url.clone(), root);
        if moved.has_same_peer(&route.target) {
            return Responder::Chosen;
        }
        let known = self.targets.iter().find(|target| target.role != Role::Delegate && target.has_same_peer(&moved));
        Responder::Other(known.cloned().unwrap_or_else(|| Arc::new(moved)))
    }
}
