//! What a vendor implements.

use std::future::{Ready, ready};

use http::StatusCode;
use ngmlc_api::types::*;
use ngmlc_sbi::{Context, Problem};

/// A GMLC. Write each method as an `async fn`; one that you leave out answers 501.
///
/// The input has passed the schema and the prose rules. The output is checked the same way, and an invalid one becomes a
/// logged 500, as does a panic.
///
/// A method is dropped at its next `.await` if the caller goes away or the [deadline](Context::deadline) passes. Spawn
/// a task for work that must finish regardless, and do not block the thread.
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

    /// Takes a location that a UE asked to have passed on (clause 5.2.2.3).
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

fn not_implemented<T>() -> Ready<Result<T, Problem>> {
    ready(Err(Problem::from_status(StatusCode::NOT_IMPLEMENTED).detail("this GMLC does not implement the operation")))
}
