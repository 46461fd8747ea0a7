//! The clauses that several files cite for their checks. Each is the number of a TS, and a clause in it.

/// The protocol errors that all service-based interfaces share.
pub const PROTOCOL_ERRORS: &str = "29.500 5.2.7.2";
/// The ProvideLocation operation, for one UE.
pub const PROVIDE_LOCATION: &str = "29.515 5.2.2.2.2";
/// The CancelLocation operation.
pub const CANCEL_LOCATION: &str = "29.515 5.2.2.4";
/// The type `InputData`.
pub const INPUT_DATA: &str = "29.515 6.1.5.2.2";
/// The type `LocationData`.
pub const LOCATION_DATA: &str = "29.515 6.1.5.2.3";
/// The type `EventNotifyData`.
pub const EVENT_DATA: &str = "29.515 6.1.5.2.6";
