// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The enums of TS 29.571.

use super::*;

/// `RatType` of TS 29.571. The list is open: any other string is kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RatType {
    /// `NR` on the wire.
    Nr,
    /// `EUTRA` on the wire.
    Eutra,
    /// `WLAN` on the wire.
    Wlan,
    /// `VIRTUAL` on the wire.
    Virtual,
    /// `NBIOT` on the wire.
    Nbiot,
    /// `WIRELINE` on the wire.
    Wireline,
    /// `WIRELINE_CABLE` on the wire.
    WirelineCable,
    /// `WIRELINE_BBF` on the wire.
    WirelineBbf,
    /// `LTE-M` on the wire.
    LteM,
    /// `NR_U` on the wire.
    NrU,
    /// `EUTRA_U` on the wire.
    EutraU,
    /// `TRUSTED_N3GA` on the wire.
    TrustedN3ga,
    /// `TRUSTED_WLAN` on the wire.
    TrustedWlan,
    /// `UTRA` on the wire.
    Utra,
    /// `GERA` on the wire.
    Gera,
    /// `NR_LEO` on the wire.
    NrLeo,
    /// `NR_MEO` on the wire.
    NrMeo,
    /// `NR_GEO` on the wire.
    NrGeo,
    /// `NR_OTHER_SAT` on the wire.
    NrOtherSat,
    /// `NR_REDCAP` on the wire.
    NrRedcap,
    /// `WB_E_UTRAN_LEO` on the wire.
    WbEUtranLeo,
    /// `WB_E_UTRAN_MEO` on the wire.
    WbEUtranMeo,
    /// `WB_E_UTRAN_GEO` on the wire.
    WbEUtranGeo,
    /// `WB_E_UTRAN_OTHERSAT` on the wire.
    WbEUtranOthersat,
    /// `NB_IOT_LEO` on the wire.
    NbIotLeo,
    /// `NB_IOT_MEO` on the wire.
    NbIotMeo,
    /// `NB_IOT_GEO` on the wire.
    NbIotGeo,
    /// `NB_IOT_OTHERSAT` on the wire.
    NbIotOthersat,
    /// `LTE_M_LEO` on the wire.
    LteMLeo,
    /// `LTE_M_MEO` on the wire.
    LteMMeo,
    /// `LTE_M_GEO` on the wire.
    LteMGeo,
    /// `LTE_M_OTHERSAT` on the wire.
    LteMOthersat,
    /// `NR_EREDCAP` on the wire.
    NrEredcap,
    /// A value that this revision does not list.
    Unrecognized(Unrecognized),
}

impl RatType {
    /// The values that this revision lists.
    pub const LISTED: &[Self] = &[
        Self::Nr,
        Self::Eutra,
        Self::Wlan,
        Self::Virtual,
        Self::Nbiot,
        Self::Wireline,
        Self::WirelineCable,
        Self::WirelineBbf,
        Self::LteM,
        Self::NrU,
        Self::EutraU,
        Self::TrustedN3ga,
        Self::TrustedWlan,
        Self::Utra,
        Self::Gera,
        Self::NrLeo,
        Self::NrMeo,
        Self::NrGeo,
        Self::NrOtherSat,
        Self::NrRedcap,
        Self::WbEUtranLeo,
        Self::WbEUtranMeo,
        Self::WbEUtranGeo,
        Self::WbEUtranOthersat,
        Self::NbIotLeo,
        Self::NbIotMeo,
        Self::NbIotGeo,
        Self::NbIotOthersat,
        Self::LteMLeo,
        Self::LteMMeo,
        Self::LteMGeo,
        Self::LteMOthersat,
        Self::NrEredcap,
    ];

    /// The value as it is on the wire.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Nr => "NR",
            Self::Eutra => "EUTRA",
            Self::Wlan => "WLAN",
            Self::Virtual => "VIRTUAL",
            Self::Nbiot => "NBIOT",
            Self::Wireline => "WIRELINE",
            Self::WirelineCable => "WIRELINE_CABLE",
            Self::WirelineBbf => "WIRELINE_BBF",
            Self::LteM => "LTE-M",
            Self::NrU => "NR_U",
            Self::EutraU => "EUTRA_U",
            Self::TrustedN3ga => "TRUSTED_N3GA",
            Self::TrustedWlan => "TRUSTED_WLAN",
            Self::Utra => "UTRA",
            Self::Gera => "GERA",
            Self::NrLeo => "NR_LEO",
            Self::NrMeo => "NR_MEO",
            Self::NrGeo => "NR_GEO",
            Self::NrOtherSat => "NR_OTHER_SAT",
            Self::NrRedcap => "NR_REDCAP",
            Self::WbEUtranLeo => "WB_E_UTRAN_LEO",
            Self::WbEUtranMeo => "WB_E_UTRAN_MEO",
            Self::WbEUtranGeo => "WB_E_UTRAN_GEO",
            Self::WbEUtranOthersat => "WB_E_UTRAN_OTHERSAT",
            Self::NbIotLeo => "NB_IOT_LEO",
            Self::NbIotMeo => "NB_IOT_MEO",
            Self::NbIotGeo => "NB_IOT_GEO",
            Self::NbIotOthersat => "NB_IOT_OTHERSAT",
            Self::LteMLeo => "LTE_M_LEO",
            Self::LteMMeo => "LTE_M_MEO",
            Self::LteMGeo => "LTE_M_GEO",
            Self::LteMOthersat => "LTE_M_OTHERSAT",
            Self::NrEredcap => "NR_EREDCAP",
            Self::Unrecognized(value) => value.as_str(),
        }
    }

    #[inline]
    fn listed(text: &str) -> Option<Self> {
        match text {
            "NR" => Some(Self::Nr),
            "EUTRA" => Some(Self::Eutra),
            "WLAN" => Some(Self::Wlan),
            "VIRTUAL" => Some(Self::Virtual),
            "NBIOT" => Some(Self::Nbiot),
            "WIRELINE" => Some(Self::Wireline),
            "WIRELINE_CABLE" => Some(Self::WirelineCable),
            "WIRELINE_BBF" => Some(Self::WirelineBbf),
            "LTE-M" => Some(Self::LteM),
            "NR_U" => Some(Self::NrU),
            "EUTRA_U" => Some(Self::EutraU),
            "TRUSTED_N3GA" => Some(Self::TrustedN3ga),
            "TRUSTED_WLAN" => Some(Self::TrustedWlan),
            "UTRA" => Some(Self::Utra),
            "GERA" => Some(Self::Gera),
            "NR_LEO" => Some(Self::NrLeo),
            "NR_MEO" => Some(Self::NrMeo),
            "NR_GEO" => Some(Self::NrGeo),
            "NR_OTHER_SAT" => Some(Self::NrOtherSat),
            "NR_REDCAP" => Some(Self::NrRedcap),
            "WB_E_UTRAN_LEO" => Some(Self::WbEUtranLeo),
            "WB_E_UTRAN_MEO" => Some(Self::WbEUtranMeo),
            "WB_E_UTRAN_GEO" => Some(Self::WbEUtranGeo),
            "WB_E_UTRAN_OTHERSAT" => Some(Self::WbEUtranOthersat),
            "NB_IOT_LEO" => Some(Self::NbIotLeo),
            "NB_IOT_MEO" => Some(Self::NbIotMeo),
            "NB_IOT_GEO" => Some(Self::NbIotGeo),
            "NB_IOT_OTHERSAT" => Some(Self::NbIotOthersat),
            "LTE_M_LEO" => Some(Self::LteMLeo),
            "LTE_M_MEO" => Some(Self::LteMMeo),
            "LTE_M_GEO" => Some(Self::LteMGeo),
            "LTE_M_OTHERSAT" => Some(Self::LteMOthersat),
            "NR_EREDCAP" => Some(Self::NrEredcap),
            _ => None,
        }
    }
}

enum_impls!(RatType, open);
schema_impl!(
    RatType,
    "RatType",
    r#"{"anyOf":[{"type":"string","enum":["NR","EUTRA","WLAN","VIRTUAL","NBIOT","WIRELINE","WIRELINE_CABLE","WIRELINE_BBF","LTE-M","NR_U","EUTRA_U","TRUSTED_N3GA","TRUSTED_WLAN","UTRA","GERA","NR_LEO","NR_MEO","NR_GEO","NR_OTHER_SAT","NR_REDCAP","WB_E_UTRAN_LEO","WB_E_UTRAN_MEO","WB_E_UTRAN_GEO","WB_E_UTRAN_OTHERSAT","NB_IOT_LEO","NB_IOT_MEO","NB_IOT_GEO","NB_IOT_OTHERSAT","LTE_M_LEO","LTE_M_MEO","LTE_M_GEO","LTE_M_OTHERSAT","NR_EREDCAP"]},{"type":"string"}]}"#
);
