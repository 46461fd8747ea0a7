//! Converts between this crate's types and those of `oxirush-ngap`, which does the aligned PER.
//!
//! A message is a list of information elements (IEs), and many structures end in a list of extension IEs. `fields`
//! reads and writes both kinds of list. The other modules each convert one family of types, mostly by implementing
//! [`Wire`].
//!
//! Invariants:
//!
//! - No type of `oxirush-ngap` appears in the public API.
//! - An IE of a message, a request or a location that has no field here is kept in `other_ies`, and encoded again.
//! - A value from a later release fails the message only if its IE is critical. Malformed bytes in an IE that is
//!   decoded always fail it.

mod cause;
mod fields;
mod identities;
mod location;
mod request;

use oxirush_ngap::aper;
use oxirush_ngap::ngap::{self, Criticality::*};

use crate::*;
use fields::{IeReader, IeWriter, id};

// The procedure codes of the four messages.
const CONTROL: u8 = 16;
const FAILURE: u8 = 17;
const REPORT: u8 = 18;
const SECONDARY_RAT_USAGE: u8 = 52;

type Result<T> = std::result::Result<T, Error>;

/// A type that converts to and from its ASN.1 counterpart in `oxirush-ngap`.
trait Wire: Sized {
    type Asn<'a>;

    fn read(asn: Self::Asn<'_>) -> Result<Self>;
    fn write(&self) -> Result<Self::Asn<'static>>;
}

fn read_all<'a, T: Wire>(items: impl IntoIterator<Item = T::Asn<'a>>) -> Result<Vec<T>> {
    items.into_iter().map(T::read).collect()
}

/// Converts each item, and wraps the result with `list`. Returns `None` for no items, because NGAP omits an empty list.
fn write_list<T, A, L>(items: &[T], list: fn(Vec<A>) -> L, write: impl Fn(&T) -> Result<A>) -> Result<Option<L>> {
    if items.is_empty() {
        return Ok(None);
    }
    let written = items.iter().map(write).collect::<Result<Vec<_>>>()?;
    Ok(Some(list(written)))
}

fn unknown_kind(what: &str) -> Error {
    Error::later_release(format!("{what} is of a kind that this release does not know"))
}

fn reference_id(id: ngap::LocationReportingReferenceID) -> Result<u8> {
    id.0.try_into().map_err(|_| Error::later_release(format!("the reference id {} is out of range", id.0)))
}

impl Wire for AreaPresence {
    type Asn<'a> = ngap::UEPresenceInAreaOfInterestItem;

    fn read(item: Self::Asn<'_>) -> Result<Self> {
        let presence = match item.ue_presence {
            ngap::UEPresence::R_in => Presence::In,
            ngap::UEPresence::out => Presence::Out,
            _ => Presence::Unknown,
        };
        Ok(Self::new(reference_id(item.location_reporting_reference_id)?, presence))
    }

    fn write(&self) -> Result<Self::Asn<'static>> {
        let presence = match self.presence {
            Presence::In => ngap::UEPresence::R_in,
            Presence::Out => ngap::UEPresence::out,
            Presence::Unknown => ngap::UEPresence::unknown,
        };
        Ok(ngap::UEPresenceInAreaOfInterestItem::new(
            ngap::LocationReportingReferenceID(self.reference_id.into()),
            presence,
            None,
        ))
    }
}

impl Message {
    /// Reads one NGAP PDU in aligned PER.
    pub fn decode(bytes: &[u8]) -> Result<Self> {
        let pdu: ngap::NGAPPDU<'_> =
            aper::decode(bytes).map_err(|why| Error::new(format!("not an NGAP message: {why}")))?;
        let procedure = match &pdu {
            ngap::NGAPPDU::initiatingMessage(message) => message.procedure_code.0,
            _ => return Err(Error::new("this is another procedure's outcome, not a location reporting message")),
        };
        if ![CONTROL, FAILURE, REPORT, SECONDARY_RAT_USAGE].contains(&procedure) {
            return Err(Error::new(format!(
                "procedure {procedure} is not one of location reporting (16, 17, 18 or 52)"
            )));
        }
        let mut ies = IeReader::of_message(pdu.protocol_ies().map_err(Error::new)?)?;
        let ue = UeIds::new(
            ies.required(id::AMF_UE_ID, |field| Ok(fields::decode::<ngap::AMFUENGAPID>(&field.value)?.0))?,
            ies.required(id::RAN_UE_ID, |field| Ok(fields::decode::<ngap::RANUENGAPID>(&field.value)?.0))?,
        );
        let location = |bytes: &[u8]| UserLocation::read(fields::decode(bytes)?);
        let presence = |bytes: &[u8]| read_all(fields::decode::<ngap::UEPresenceInAreaOfInterestList>(bytes)?.0);
        let failed = |bytes: &[u8]| fields::decode::<ngap::AerialUEFlightInformationOngoingReportingFailed>(bytes);
        Ok(match procedure {
            CONTROL => LocationReportingControl {
                ue,
                request: ies.required(id::REQUEST_TYPE, request::read)?,
                other_ies: ies.rest(),
            }
            .into(),
            REPORT => LocationReport {
                ue,
                location: ies.required(id::USER_LOCATION, |field| location(&field.value))?,
                presence: ies.optional(id::PRESENCE_LIST, presence)?.unwrap_or_default(),
                request: ies.required(id::REQUEST_TYPE, request::read)?,
                other_ies: ies.rest(),
            }
            .into(),
            FAILURE => LocationReportingFailureIndication {
                ue,
                cause: ies.required(id::CAUSE, cause::read)?,
                aerial_reporting_failed: ies.optional(id::AERIAL_FAILED, failed)?.is_some(),
                other_ies: ies.rest(),
            }
            .into(),
            _ => Self::SecondaryRatDataUsageReport(SecondaryRatDataUsageReport {
                ue,
                location: ies.optional(id::USER_LOCATION, location)?,
                other_ies: ies.rest(),
            }),
        })
    }

    /// Writes the NGAP PDU in aligned PER. Fails on a value that Release 19 cannot carry.
    pub fn encode(&self) -> Result<Vec<u8>> {
        let start = |ue: &UeIds, criticality, others| -> Result<IeWriter> {
            let mut ies = IeWriter::with(others);
            ies.put(id::AMF_UE_ID, criticality, Some(ngap::AMFUENGAPID(ue.amf_ue_ngap_id)))?;
            ies.put(id::RAN_UE_ID, criticality, Some(ngap::RANUENGAPID(ue.ran_ue_ngap_id)))?;
            Ok(ies)
        };
        let (procedure, ies) = match self {
            Self::LocationReportingControl(control) => {
                let mut ies = start(&control.ue, reject, &control.other_ies)?;
                ies.put_encoded(request::write(&control.request)?);
                (CONTROL, ies)
            }
            Self::LocationReport(report) => {
                let mut ies = start(&report.ue, reject, &report.other_ies)?;
                ies.put(id::USER_LOCATION, ignore, Some(report.location.write()?))?;
                ies.put(
                    id::PRESENCE_LIST,
                    ignore,
                    write_list(&report.presence, ngap::UEPresenceInAreaOfInterestList, Wire::write)?,
                )?;
                ies.put_encoded(request::write(&report.request)?);
                (REPORT, ies)
            }
            Self::LocationReportingFailureIndication(failure) => {
                let mut ies = start(&failure.ue, reject, &failure.other_ies)?;
                ies.put_encoded(cause::write(&failure.cause)?);
                let failed = failure
                    .aerial_reporting_failed
                    .then_some(ngap::AerialUEFlightInformationOngoingReportingFailed::R_true);
                ies.put(id::AERIAL_FAILED, ignore, failed)?;
                (FAILURE, ies)
            }
            Self::SecondaryRatDataUsageReport(usage) => {
                // The location is the last of this message's elements.
                let mut ies = start(&usage.ue, ignore, &usage.other_ies)?;
                ies.put_others();
                ies.put(id::USER_LOCATION, ignore, usage.location.as_ref().map(Wire::write).transpose()?)?;
                (SECONDARY_RAT_USAGE, ies)
            }
        };
        // All four messages consist of a list of IEs and nothing else, so the type of any one can encode them all.
        let value = fields::encode(&ngap::LocationReport { protocol_ies: ies.into_message() })?.into();
        let message =
            ngap::InitiatingMessage { procedure_code: ngap::ProcedureCode(procedure), criticality: ignore, value };
        fields::encode(&ngap::NGAPPDU::initiatingMessage(message))
    }
}
