// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The dropshot API.

#![allow(missing_docs)]

use dropshot::RequestContext;

use super::types::*;
use crate::plumbing::server::{Answer, Dispatch, Endpoints, Refusal, Unread};

/// Ngmlc_Location as dropshot endpoints.
#[dropshot::api_description { module = "description" }]
pub trait Api {
    /// What the endpoints share.
    type Context;

    /// `/provide-location`
    #[endpoint { method = POST, path = "/ngmlc-loc/{apiVersion}/provide-location" }]
    async fn provide_location(
        cx: RequestContext<Self::Context>,
        request: Unread<InputData>,
    ) -> Result<Answer<dropshot::HttpResponseOk<LocationDataExt>>, Refusal>;

    /// `/cancel-location`
    #[endpoint { method = POST, path = "/ngmlc-loc/{apiVersion}/cancel-location" }]
    async fn cancel_location(
        cx: RequestContext<Self::Context>,
        request: Unread<CancelLocData>,
    ) -> Result<Answer<dropshot::HttpResponseUpdatedNoContent>, Refusal>;

    /// `/location-update`
    #[endpoint { method = POST, path = "/ngmlc-loc/{apiVersion}/location-update" }]
    async fn location_update(
        cx: RequestContext<Self::Context>,
        request: Unread<LocUpdateData>,
    ) -> Result<Answer<dropshot::HttpResponseUpdatedNoContent>, Refusal>;

    /// `/loc-update-subs`
    #[endpoint { method = POST, path = "/ngmlc-loc/{apiVersion}/loc-update-subs" }]
    async fn location_update_subscribe(
        cx: RequestContext<Self::Context>,
        request: Unread<LocUpdateSubs>,
    ) -> Result<Answer<dropshot::HttpResponseUpdatedNoContent>, Refusal>;

    /// `/perform-privacy-check-id-mapping`
    #[endpoint { method = POST, path = "/ngmlc-loc/{apiVersion}/perform-privacy-check-id-mapping" }]
    async fn privacy_check_id_mapping(
        cx: RequestContext<Self::Context>,
        request: Unread<PrivacyCheckIdMappingReqData>,
    ) -> Result<Answer<dropshot::HttpResponseOk<PrivacyCheckIdMappingRespData>>, Refusal>;
}

impl<D: Dispatch> Api for Endpoints<D> {
    type Context = D;

    async fn provide_location(
        cx: RequestContext<Self::Context>,
        request: Unread<InputData>,
    ) -> Result<Answer<dropshot::HttpResponseOk<LocationDataExt>>, Refusal> {
        Ok(request.dispatch(&cx).await)
    }

    async fn cancel_location(
        cx: RequestContext<Self::Context>,
        request: Unread<CancelLocData>,
    ) -> Result<Answer<dropshot::HttpResponseUpdatedNoContent>, Refusal> {
        Ok(request.dispatch(&cx).await)
    }

    async fn location_update(
        cx: RequestContext<Self::Context>,
        request: Unread<LocUpdateData>,
    ) -> Result<Answer<dropshot::HttpResponseUpdatedNoContent>, Refusal> {
        Ok(request.dispatch(&cx).await)
    }

    async fn location_update_subscribe(
        cx: RequestContext<Self::Context>,
        request: Unread<LocUpdateSubs>,
    ) -> Result<Answer<dropshot::HttpResponseUpdatedNoContent>, Refusal> {
        Ok(request.dispatch(&cx).await)
    }

    async fn privacy_check_id_mapping(
        cx: RequestContext<Self::Context>,
        request: Unread<PrivacyCheckIdMappingReqData>,
    ) -> Result<Answer<dropshot::HttpResponseOk<PrivacyCheckIdMappingRespData>>, Refusal> {
        Ok(request.dispatch(&cx).await)
    }
}
