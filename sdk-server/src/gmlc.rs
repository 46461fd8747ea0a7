//! The trait that a GMLC vendor implements.

use std::future::{Ready, ready};
use std::sync::Arc;

use http::StatusCode;
use ngmlc_api::types::*;
use ngmlc_sbi::{Context, Problem};

/// The logic of a GMLC: one method for each operation of Ngmlc_Location. Give it to a [`Server`](crate::Server).
///
/// Write each method as an `async fn`. One that you leave out responds with 501.
///
/// The input has been validated against the schema and the rules in the specification's prose. The output is validated
/// in the same way, and an invalid one becomes a logged 500, as does a panic.
///
/// A method's future is dropped at its next `.await` if the caller goes away or the [deadline](Context::deadline)
/// passes. Spawn a task for work that must finish regardless, and do not block the thread.
///
/// ```
/// use ngmlc_server::types::*;
/// use ngmlc_server::{Cause, Context, Gmlc, Problem, Server};
///
/// struct MyGmlc;
///
/// impl Gmlc for MyGmlc {
///     async fn provide_location(&self, _: &Context, _: InputData) -> Result<LocationDataExt, Problem> {
///         // A cause becomes an error response with the status that the specification gives it.
///         Err(Cause::PositioningDenied.into())
///     }
/// }
///
/// # #[tokio::main]
/// # async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let server = Server::builder(MyGmlc).start().await?;
/// let client = ngmlc_client::Client::builder(server.api_root()).build()?;
/// let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
/// let error = client.provide_location(&request).await.unwrap_err();
/// assert_eq!(error.cause(), Some(Cause::PositioningDenied));
/// # Ok(())
/// # }
/// ```
#[allow(unused_variables)]
pub trait Gmlc: Send + Sync + 'static {
    /// Locates a UE now, or starts reporting on a UE or a group (clause 5.2.2.2).
    fn provide_location(
        &self,
        cx: &Context,
        input: InputData,
    ) -> impl Future<Output = Result<LocationDataExt, Problem>> + Send {
        not_implemented()
    }

    /// Ends a deferred session (clause 5.2.2.4).
    fn cancel_location(&self, cx: &Context, input: CancelLocData) -> impl Future<Output = Result<(), Problem>> + Send {
        not_implemented()
    }

    /// Receives a location that a UE has asked to have passed on (clause 5.2.2.3).
    fn location_update(&self, cx: &Context, input: LocUpdateData) -> impl Future<Output = Result<(), Problem>> + Send {
        not_implemented()
    }

    /// Subscribes a URI to a UE's location updates (clause 5.2.2.7).
    fn location_update_subscribe(
        &self,
        cx: &Context,
        input: LocUpdateSubs,
    ) -> impl Future<Output = Result<(), Problem>> + Send {
        not_implemented()
    }

    /// Maps between GPSIs and application layer ids, for the UEs that allow ranging (clause 5.2.2.8).
    fn privacy_check_id_mapping(
        &self,
        cx: &Context,
        input: PrivacyCheckIdMappingReqData,
    ) -> impl Future<Output = Result<PrivacyCheckIdMappingRespData, Problem>> + Send {
        not_implemented()
    }
}

/// So that you can keep a handle on the GMLC that the server has, as its callbacks and background tasks need.
impl<G: Gmlc> Gmlc for Arc<G> {
    fn provide_location(
        &self,
        cx: &Context,
        input: InputData,
    ) -> impl Future<Output = Result<LocationDataExt, Problem>> + Send {
        G::provide_location(self, cx, input)
    }

    fn cancel_location(&self, cx: &Context, input: CancelLocData) -> impl Future<Output = Result<(), Problem>> + Send {
        G::cancel_location(self, cx, input)
    }

    fn location_update(&self, cx: &Context, input: LocUpdateData) -> impl Future<Output = Result<(), Problem>> + Send {
        G::location_update(self, cx, input)
    }

    fn location_update_subscribe(
        &self,
        cx: &Context,
        input: LocUpdateSubs,
    ) -> impl Future<Output = Result<(), Problem>> + Send {
        G::location_update_subscribe(self, cx, input)
    }

    fn privacy_check_id_mapping(
        &self,
        cx: &Context,
        input: PrivacyCheckIdMappingReqData,
    ) -> impl Future<Output = Result<PrivacyCheckIdMappingRespData, Problem>> + Send {
        G::privacy_check_id_mapping(self, cx, input)
    }
}

fn not_implemented<T>() -> Ready<Result<T, Problem>> {
    ready(Err(Problem::from_status(StatusCode::NOT_IMPLEMENTED).detail("this GMLC does not implement the operation")))
}
