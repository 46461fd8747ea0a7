//! The tracking areas of a satellite cell (TS 38.413 clause 9.3.3.53).

use ngmlc_api::types::{PlmnId, Tac, Tai};
use serde::Serialize;

/// NR NTN TAI Information. A satellite's cell covers several tracking areas, and the gNB may not know which the UE is
/// in.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NtnTaiInformation {
    /// The network that serves the UE.
    pub plmn_id: PlmnId,
    /// The 1 to 12 tracking areas that the cell broadcasts.
    pub tacs: Vec<Tac>,
    /// The one that the UE is in, if the gNB has worked that out from its location.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ue_tac: Option<Tac>,
    /// The PLMN and TAC octets of the location's own TAI, if they differed from the TAI that follows from this IE. A
    /// receiver ignores them, and they are kept only so that encoding gives the same bytes.
    #[serde(skip)]
    pub(crate) ignored_tai: Option<([u8; 3], [u8; 3])>,
}

impl NtnTaiInformation {
    /// Creates one from its mandatory parts.
    pub fn new(plmn_id: PlmnId, tacs: impl IntoIterator<Item = Tac>) -> Self {
        Self { plmn_id, tacs: tacs.into_iter().collect(), ue_tac: None, ignored_tai: None }
    }

    /// Sets the tracking area that the UE is in.
    #[must_use]
    pub fn ue_tac(self, tac: Tac) -> Self {
        Self { ue_tac: Some(tac), ..self }
    }

    /// The tracking areas that the UE may be in.
    pub(crate) fn candidates(&self) -> impl Iterator<Item = Tai> {
        let tacs = self.ue_tac.as_ref().map_or(self.tacs.as_slice(), std::slice::from_ref);
        tacs.iter().map(|tac| Tai::new(self.plmn_id.clone(), tac.clone()))
    }
}
