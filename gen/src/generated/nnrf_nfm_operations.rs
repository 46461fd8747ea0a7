// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The operations and notifications of Nnrf_NFManagement.

use crate::wire;

/// The API's name: the first segment of its paths, and its OAuth2 scope.
pub const API_NAME: &str = "nnrf-nfm";
/// The second segment of its paths.
pub const API_MAJOR_VERSION: &str = "v1";
/// The part of each path between the apiRoot and the operation.
pub const BASE_PATH: &str = "/nnrf-nfm/v1";
/// The version of the OpenAPI document that the types were generated from.
pub const API_VERSION: &str = "1.3.4";

/// `PUT /nnrf-nfm/v1/nf-instances/{nfInstanceID}`.
#[derive(Clone, Copy, Debug)]
pub struct RegisterNfInstance;

impl wire::Endpoint for RegisterNfInstance {
    type Parameters = super::RegisterNfInstanceParameters;
    type Request = super::NfProfile;
    type Response = super::NfProfile;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "register_nf_instance",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "PUT",
        path: "/nf-instances/{nfInstanceID}",
        parameters: &[("nfInstanceID", wire::Placement::Path)],
        media_type: Some("application/json"),
        successes: &[(200, true), (201, true)],
        scope: Some("nnrf-nfm:nf-instance:write"),
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<NfProfile>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<NfProfile>(body, bounds)
    }
}

impl wire::ErrorResponse<400> for RegisterNfInstance {
    type Body = super::NfProfileRegistrationError;
}

/// `PATCH /nnrf-nfm/v1/nf-instances/{nfInstanceID}`.
#[derive(Clone, Copy, Debug)]
pub struct UpdateNfInstance;

impl wire::Endpoint for UpdateNfInstance {
    type Parameters = super::UpdateNfInstanceParameters;
    type Request = super::UpdateNfInstanceBody;
    type Response = super::NfProfile;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "update_nf_instance",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "PATCH",
        path: "/nf-instances/{nfInstanceID}",
        parameters: &[("nfInstanceID", wire::Placement::Path), ("If-Match", wire::Placement::Header)],
        media_type: Some("application/json-patch+json"),
        successes: &[(200, true), (204, false)],
        scope: Some("nnrf-nfm:nf-instance:write"),
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<List<PatchItem, 1, UNBOUNDED>>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<NfProfile>(body, bounds)
    }
}

/// `DELETE /nnrf-nfm/v1/nf-instances/{nfInstanceID}`.
#[derive(Clone, Copy, Debug)]
pub struct DeregisterNfInstance;

impl wire::Endpoint for DeregisterNfInstance {
    type Parameters = super::DeregisterNfInstanceParameters;
    type Request = ();
    type Response = ();
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "deregister_nf_instance",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "DELETE",
        path: "/nf-instances/{nfInstanceID}",
        parameters: &[("nfInstanceID", wire::Placement::Path)],
        media_type: None,
        successes: &[(204, false)],
        scope: Some("nnrf-nfm:nf-instance:write"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(_: &[u8], _: wire::Bounds) -> Result<(), wire::Invalid> {
        Ok(())
    }
}

/// `POST /nnrf-nfm/v1/subscriptions`.
#[derive(Clone, Copy, Debug)]
pub struct CreateSubscription;

impl wire::Endpoint for CreateSubscription {
    type Parameters = super::CreateSubscriptionParameters;
    type Request = super::SubscriptionData;
    type Response = super::SubscriptionData;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "create_subscription",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "POST",
        path: "/subscriptions",
        parameters: &[],
        media_type: Some("application/json"),
        successes: &[(201, true)],
        scope: Some("nnrf-nfm:subscriptions:subs-complete-profile"),
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<SubscriptionData>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<SubscriptionData>(body, bounds)
    }
}

/// `PATCH /nnrf-nfm/v1/subscriptions/{subscriptionID}`.
#[derive(Clone, Copy, Debug)]
pub struct UpdateSubscription;

impl wire::Endpoint for UpdateSubscription {
    type Parameters = super::UpdateSubscriptionParameters;
    type Request = super::UpdateSubscriptionBody;
    type Response = super::SubscriptionData;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "update_subscription",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "PATCH",
        path: "/subscriptions/{subscriptionID}",
        parameters: &[("subscriptionID", wire::Placement::Path)],
        media_type: Some("application/json-patch+json"),
        successes: &[(200, true), (204, false)],
        scope: None,
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<List<PatchItem, 0, UNBOUNDED>>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<SubscriptionData>(body, bounds)
    }
}

/// `DELETE /nnrf-nfm/v1/subscriptions/{subscriptionID}`.
#[derive(Clone, Copy, Debug)]
pub struct RemoveSubscription;

impl wire::Endpoint for RemoveSubscription {
    type Parameters = super::RemoveSubscriptionParameters;
    type Request = ();
    type Response = ();
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "remove_subscription",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "DELETE",
        path: "/subscriptions/{subscriptionID}",
        parameters: &[("subscriptionID", wire::Placement::Path)],
        media_type: None,
        successes: &[(204, false)],
        scope: None,
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(_: &[u8], _: wire::Bounds) -> Result<(), wire::Invalid> {
        Ok(())
    }
}

/// The notification to `nfStatusNotificationUri`.
#[derive(Clone, Copy, Debug)]
pub struct NfStatusNotify;

impl wire::Operation for NfStatusNotify {
    type Request = super::NotificationData;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "nf_status_notify",
        path: "",
        scope: None,
        callback: Some("Nnrf_NFManagement_NFStatusNotify"),
        request: "NotificationData",
    };
}
