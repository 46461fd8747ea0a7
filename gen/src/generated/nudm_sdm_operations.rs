// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The operations and notifications of Nudm_SDM.

use crate::wire;

/// The API's name: the first segment of its paths, and its OAuth2 scope.
pub const API_NAME: &str = "nudm-sdm";
/// The second segment of its paths.
pub const API_MAJOR_VERSION: &str = "v2";
/// The part of each path between the apiRoot and the operation.
pub const BASE_PATH: &str = "/nudm-sdm/v2";
/// The version of the OpenAPI document that the types were generated from.
pub const API_VERSION: &str = "2.3.7";

/// `GET /nudm-sdm/v2/{ueId}/lcs-privacy-data`.
#[derive(Clone, Copy, Debug)]
pub struct GetLcsPrivacyData;

impl wire::Endpoint for GetLcsPrivacyData {
    type Parameters = super::GetLcsPrivacyDataParameters;
    type Request = ();
    type Response = super::LcsPrivacyData;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_lcs_privacy_data",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/{ueId}/lcs-privacy-data",
        parameters: &[("ueId", wire::Placement::Path)],
        media_type: None,
        successes: &[(200, true)],
        scope: Some("nudm-sdm:lcs-privacy-data:read"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<LcsPrivacyData>(body, bounds)
    }
}

/// `GET /nudm-sdm/v2/{supi}/lcs-subscription-data`.
#[derive(Clone, Copy, Debug)]
pub struct GetLcsSubscriptionData;

impl wire::Endpoint for GetLcsSubscriptionData {
    type Parameters = super::GetLcsSubscriptionDataParameters;
    type Request = ();
    type Response = super::LcsSubscriptionData;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_lcs_subscription_data",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/{supi}/lcs-subscription-data",
        parameters: &[("supi", wire::Placement::Path)],
        media_type: None,
        successes: &[(200, true)],
        scope: Some("nudm-sdm:lcs-subscription-data:read"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<LcsSubscriptionData>(body, bounds)
    }
}

/// `POST /nudm-sdm/v2/{ueId}/sdm-subscriptions`.
#[derive(Clone, Copy, Debug)]
pub struct Subscribe;

impl wire::Endpoint for Subscribe {
    type Parameters = super::SubscribeParameters;
    type Request = super::SdmSubscription;
    type Response = super::SdmSubscription;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "subscribe",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "POST",
        path: "/{ueId}/sdm-subscriptions",
        parameters: &[("ueId", wire::Placement::Path)],
        media_type: Some("application/json"),
        successes: &[(201, true)],
        scope: Some("nudm-sdm:sdm-subscriptions:create"),
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<SdmSubscription>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<SdmSubscription>(body, bounds)
    }
}

/// `PATCH /nudm-sdm/v2/{ueId}/sdm-subscriptions/{subscriptionId}`.
#[derive(Clone, Copy, Debug)]
pub struct Modify;

impl wire::Endpoint for Modify {
    type Parameters = super::ModifyParameters;
    type Request = super::SdmSubsModification;
    type Response = super::ModifyResult;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "modify",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "PATCH",
        path: "/{ueId}/sdm-subscriptions/{subscriptionId}",
        parameters: &[("ueId", wire::Placement::Path), ("subscriptionId", wire::Placement::Path)],
        media_type: Some("application/merge-patch+json"),
        successes: &[(200, true)],
        scope: Some("nudm-sdm:sdm-subscriptions:modify"),
    };

    fn encode(request: &Self::Request) -> Result<Vec<u8>, wire::Invalid> {
        use super::*;

        support::encode_request::<SdmSubsModification>(request)
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<ModifyResult>(body, bounds)
    }
}

/// `DELETE /nudm-sdm/v2/{ueId}/sdm-subscriptions/{subscriptionId}`.
#[derive(Clone, Copy, Debug)]
pub struct Unsubscribe;

impl wire::Endpoint for Unsubscribe {
    type Parameters = super::UnsubscribeParameters;
    type Request = ();
    type Response = ();
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "unsubscribe",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "DELETE",
        path: "/{ueId}/sdm-subscriptions/{subscriptionId}",
        parameters: &[("ueId", wire::Placement::Path), ("subscriptionId", wire::Placement::Path)],
        media_type: None,
        successes: &[(204, false)],
        scope: Some("nudm-sdm:sdm-subscriptions:modify"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(_: &[u8], _: wire::Bounds) -> Result<(), wire::Invalid> {
        Ok(())
    }
}

/// `GET /nudm-sdm/v2/{ueId}/id-translation-result`.
#[derive(Clone, Copy, Debug)]
pub struct GetSupiOrGpsi;

impl wire::Endpoint for GetSupiOrGpsi {
    type Parameters = super::GetSupiOrGpsiParameters;
    type Request = ();
    type Response = super::IdTranslationResult;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_supi_or_gpsi",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/{ueId}/id-translation-result",
        parameters: &[("ueId", wire::Placement::Path), ("af-id", wire::Placement::QueryRepeated)],
        media_type: None,
        successes: &[(200, true)],
        scope: Some("nudm-sdm:id-translation-result:read"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<IdTranslationResult>(body, bounds)
    }
}

/// `GET /nudm-sdm/v2/group-data/group-identifiers`.
#[derive(Clone, Copy, Debug)]
pub struct GetGroupIdentifiers;

impl wire::Endpoint for GetGroupIdentifiers {
    type Parameters = super::GetGroupIdentifiersParameters;
    type Request = ();
    type Response = super::GroupIdentifiers;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_group_identifiers",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/group-data/group-identifiers",
        parameters: &[
            ("ext-group-id", wire::Placement::QueryRepeated),
            ("int-group-id", wire::Placement::QueryRepeated),
            ("ue-id-ind", wire::Placement::QueryRepeated),
            ("af-id", wire::Placement::QueryRepeated),
        ],
        media_type: None,
        successes: &[(200, true)],
        scope: Some("nudm-sdm:group-identifiers:read"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<GroupIdentifiers>(body, bounds)
    }
}

/// `GET /nudm-sdm/v2/{ueId}/rangingsl-privacy-data`.
#[derive(Clone, Copy, Debug)]
pub struct GetRangingSlPrivacyData;

impl wire::Endpoint for GetRangingSlPrivacyData {
    type Parameters = super::GetRangingSlPrivacyDataParameters;
    type Request = ();
    type Response = super::RangingSlPrivacyData;
    const INFO: wire::EndpointInfo = wire::EndpointInfo {
        name: "get_ranging_sl_privacy_data",
        service: API_NAME,
        base_path: BASE_PATH,
        method: "GET",
        path: "/{ueId}/rangingsl-privacy-data",
        parameters: &[("ueId", wire::Placement::Path)],
        media_type: None,
        successes: &[(200, true)],
        scope: Some("nudm-sdm:rangingsl-privacy-data:read"),
    };

    fn encode((): &()) -> Result<Vec<u8>, wire::Invalid> {
        Ok(Vec::new())
    }

    fn read(body: &[u8], bounds: wire::Bounds) -> Result<Self::Response, wire::Invalid> {
        use super::*;

        support::read_response::<RangingSlPrivacyData>(body, bounds)
    }
}

/// The notification to `dataRestorationCallbackUri`.
#[derive(Clone, Copy, Debug)]
pub struct DataRestorationNotify;

impl wire::Operation for DataRestorationNotify {
    type Request = super::DataRestorationNotification;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "data_restoration_notify",
        path: "",
        scope: None,
        callback: Some("Nudm_SDM_dataRestorationNotification"),
        request: "DataRestorationNotification",
    };
}

/// The notification to `callbackReference`.
#[derive(Clone, Copy, Debug)]
pub struct DataChangeNotify;

impl wire::Operation for DataChangeNotify {
    type Request = super::ModificationNotification;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "data_change_notify",
        path: "",
        scope: None,
        callback: Some("Nudm_SDM_Notification"),
        request: "ModificationNotification",
    };
}
