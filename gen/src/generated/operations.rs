// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The operations and notifications of Ngmlc_Location.

use crate::wire;

/// The API's name: the first segment of its paths, and its OAuth2 scope.
pub const API_NAME: &str = "ngmlc-loc";
/// The second segment of its paths.
pub const API_MAJOR_VERSION: &str = "v1";
/// The part of each path between the apiRoot and the operation.
pub const BASE_PATH: &str = "/ngmlc-loc/v1";
/// The version of the OpenAPI document that the types were generated from.
pub const API_VERSION: &str = "1.2.1";

/// `POST /ngmlc-loc/v1/provide-location`.
#[derive(Clone, Copy, Debug)]
pub struct ProvideLocation;

impl wire::Operation for ProvideLocation {
    type Request = super::InputData;
    type Response = super::LocationDataExt;
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "provide_location",
        path: "/provide-location",
        scope: Some("ngmlc-loc:provide-location:invoke"),
        callback: None,
        request: "InputData",
    };
}

/// `POST /ngmlc-loc/v1/cancel-location`.
#[derive(Clone, Copy, Debug)]
pub struct CancelLocation;

impl wire::Operation for CancelLocation {
    type Request = super::CancelLocData;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "cancel_location",
        path: "/cancel-location",
        scope: Some("ngmlc-loc:cancel-location:invoke"),
        callback: None,
        request: "CancelLocData",
    };
}

/// `POST /ngmlc-loc/v1/location-update`.
#[derive(Clone, Copy, Debug)]
pub struct LocationUpdate;

impl wire::Operation for LocationUpdate {
    type Request = super::LocUpdateData;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "location_update",
        path: "/location-update",
        scope: Some("ngmlc-loc:location-update:invoke"),
        callback: None,
        request: "LocUpdateData",
    };
}

/// `POST /ngmlc-loc/v1/loc-update-subs`.
#[derive(Clone, Copy, Debug)]
pub struct LocationUpdateSubscribe;

impl wire::Operation for LocationUpdateSubscribe {
    type Request = super::LocUpdateSubs;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "location_update_subscribe",
        path: "/loc-update-subs",
        scope: Some("ngmlc-loc:loc-update-subs:invoke"),
        callback: None,
        request: "LocUpdateSubs",
    };
}

/// `POST /ngmlc-loc/v1/perform-privacy-check-id-mapping`.
#[derive(Clone, Copy, Debug)]
pub struct PrivacyCheckIdMapping;

impl wire::Operation for PrivacyCheckIdMapping {
    type Request = super::PrivacyCheckIdMappingReqData;
    type Response = super::PrivacyCheckIdMappingRespData;
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "privacy_check_id_mapping",
        path: "/perform-privacy-check-id-mapping",
        scope: Some("ngmlc-loc:perform-privacy-check-id-mapping:invoke"),
        callback: None,
        request: "PrivacyCheckIdMappingReqData",
    };
}

/// The notification to `hgmlcCallBackUri` or `eventNotificationUri`.
#[derive(Clone, Copy, Debug)]
pub struct EventNotify;

impl wire::Operation for EventNotify {
    type Request = super::EventNotifyDataExt;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "event_notify",
        path: "",
        scope: None,
        callback: Some("Ngmlc_Location_EventNotify"),
        request: "EventNotifyDataExt",
    };
}

/// The notification to `notifURI`.
#[derive(Clone, Copy, Debug)]
pub struct LocationUpdateNotify;

impl wire::Operation for LocationUpdateNotify {
    type Request = super::LocUpdateNotification;
    type Response = ();
    const INFO: wire::OperationInfo = wire::OperationInfo {
        name: "location_update_notify",
        path: "",
        scope: None,
        callback: Some("Ngmlc_Location_LocationUpdateNotify"),
        request: "LocUpdateNotification",
    };
}

/// Shows the visitor each operation, then each notification.
pub fn visit_operations(visitor: &mut impl wire::OperationVisitor) {
    visitor.visit::<ProvideLocation>();
    visitor.visit::<CancelLocation>();
    visitor.visit::<LocationUpdate>();
    visitor.visit::<LocationUpdateSubscribe>();
    visitor.visit::<PrivacyCheckIdMapping>();
    visitor.visit::<EventNotify>();
    visitor.visit::<LocationUpdateNotify>();
}
