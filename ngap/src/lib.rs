//! NGAP location reporting (3GPP TS 38.413 clause 8.12), with cells and tracking areas in the types of Ngmlc_Location.
//!
//! ```
//! use ngmlc_ngap::{EventType, LocationReportingControl, Message, RequestType, UeIds};
//!
//! let control = LocationReportingControl::new(UeIds::new(1, 2), RequestType::new(EventType::ChangeOfServingCell));
//! let bytes = Message::from(control.clone()).encode()?;
//! assert_eq!(Message::decode(&bytes)?, Message::LocationReportingControl(control));
//! # Ok::<(), ngmlc_ngap::Error>(())
//! ```
//!
//! | Where | What |
//! |---|---|
//! | [`Message`] | The messages, to and from aligned PER, and as JSON through serde |
//! | [`RequestType`], [`AreaOfInterest`], [`AerialControl`] | What an AMF asks for |
//! | [`UserLocation`], [`CellLocation`], [`Timestamp`] | What a gNB reports |
//! | [`Reporter`] | The gNB's side of the procedure, as a state machine without I/O |
//!
//! # Source layout
//!
//! | Module | What it holds |
//! |---|---|
//! | `message` | The four messages |
//! | `request` | The Location Reporting Request Type, with its areas of interest and aerial controls |
//! | `location`, `ntn`, `non_3gpp` | User Location Information: in a cell, in a satellite cell, and on other access |
//! | `cause`, `error` | The Cause IE, and the error of this crate |
//! | `codec` | The conversion to and from aligned PER |
//! | `reporter` | The gNB's state machine |

mod cause;
mod codec;
mod error;
mod location;
mod message;
mod non_3gpp;
mod ntn;
mod reporter;
mod request;

pub use cause::{Cause, CauseGroup};
pub use error::Error;
pub use location::{Cell, CellLocation, FlightInformation, Timestamp, UserLocation};
pub use message::{
    AreaPresence, LocationReport, LocationReportingControl, LocationReportingFailureIndication, Message, OtherIe,
    Presence, SecondaryRatDataUsageReport, UeIds,
};
pub use ngmlc_api::types;
pub use non_3gpp::{Non3gppAccess, Non3gppLocation, TransportAddress};
pub use ntn::NtnTaiInformation;
pub use reporter::Reporter;
pub use request::{AerialArea, AerialControl, AreaOfInterest, EventType, RanNode, RequestType};
