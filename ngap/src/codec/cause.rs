//! The Cause element, whose lists grow with each release.

use oxirush_ngap::aper::{self, Reader};
use oxirush_ngap::ngap::Criticality;

use super::Result;
use super::fields::{decode, id};
use crate::cause::Form;
use crate::{Cause, CauseGroup, Error, OtherIe};

/// The groups in the order of the ASN.1 CHOICE, each with the number of causes before its extension marker.
const GROUPS: [(CauseGroup, u64); 5] = [
    (CauseGroup::RadioNetwork, 45),
    (CauseGroup::Transport, 2),
    (CauseGroup::Nas, 4),
    (CauseGroup::Protocol, 7),
    (CauseGroup::Misc, 6),
];

pub(super) fn read(field: &OtherIe) -> Result<Cause> {
    match decode(&field.value) {
        Err(error) if error.is_from_later_release() && !field.is_critical() => {
            read_later(&field.value).map_err(Error::new)?.ok_or(error)
        }
        outcome => outcome.map(|cause| Cause(Form::Known(cause))),
    }
}

/// Decodes by hand a cause that a later release has added: the index of the CHOICE, the extension bit, and then the
/// position after the extension marker. `None` if the group is unknown too.
fn read_later(bytes: &[u8]) -> std::result::Result<Option<Cause>, aper::Error> {
    let mut reader = Reader::new(bytes);
    let Some(&(group, root)) = GROUPS.get(reader.choice(6, 0, false)? as usize) else { return Ok(None) };
    reader.bit()?;
    let code = u8::try_from(reader.small()?.saturating_add(root)).unwrap_or(u8::MAX);
    Ok(Some(Cause(Form::Later { group, code, encoded: bytes.to_vec() })))
}

pub(super) fn write(cause: &Cause) -> Result<OtherIe> {
    match &cause.0 {
        Form::Known(cause) => OtherIe::encode_value(id::CAUSE, Criticality::ignore, cause),
        Form::Later { encoded, .. } => {
            Ok(OtherIe { id: id::CAUSE.0, criticality: Criticality::ignore as u8, value: encoded.clone() })
        }
    }
}
