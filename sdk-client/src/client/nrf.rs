//! What a client asks of an NRF beside tokens. It takes the feature `nrf`.

use ngmlc_sbi::plumbing::local_error;
use ngmlc_sbi::{DiscoveredGmlc, Discovery, Error, ErrorKind, Registration, RegistrationHandle};

use crate::{Client, ClientBuilder};

impl Client {
    /// Starts the settings for a client that finds its GMLCs through an NRF, given by its apiRoot or as a [`Discovery`].
    ///
    /// Each request goes to a GMLC that suits it, chosen by priority, capacity and load. The first call searches.
    pub fn discover(discovery: impl Into<Discovery>) -> ClientBuilder {
        let mut builder = ClientBuilder::new(Vec::new());
        builder.discovery = Some(Box::new(discovery.into()));
        builder
    }

    /// The GMLCs that the NRF names, whatever their status. The result is cached as for calls.
    pub async fn discovered(&self) -> Result<Vec<DiscoveredGmlc>, Error> {
        let unable = || local_error(ErrorKind::InvalidInput, "this client was not built with Client::discover", false);
        self.resources.gmlcs.discovery_cache.as_ref().ok_or_else(unable)?.list().await
    }

    /// Our own registration, if the builder asked for one.
    pub fn registration(&self) -> Option<&RegistrationHandle> {
        self.resources.registration.as_ref()
    }
}

impl ClientBuilder {
    /// Registers us with an NRF, until the last clone of the client is dropped. free5GC gives tokens only to those that
    /// have. [`build`](Self::build) then needs a tokio runtime.
    pub fn register(mut self, registration: impl Into<Registration>) -> Self {
        self.registration = Some(registration.into());
        self
    }
}
