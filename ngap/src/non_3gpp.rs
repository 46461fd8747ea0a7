//! The location of a UE on non-3GPP access, where it has no cell.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use ngmlc_api::types::Tai;
use serde::Serialize;
use serde::ser::SerializeMap;

use crate::OtherIe;
use crate::message::as_hex;

/// A UE's location on WLAN or a fixed line.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Non3gppLocation {
    /// How it is attached.
    #[serde(flatten)]
    pub access: Non3gppAccess,
    /// The tracking area.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tai: Option<Tai>,
    /// Further information elements.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_ies: Vec<OtherIe>,
}

impl Non3gppLocation {
    /// Creates a location from the access, and the tracking area if there is one.
    pub fn new(access: Non3gppAccess, tai: Option<Tai>) -> Self {
        Self { access, tai, other_ies: Vec::new() }
    }
}

/// The gateway through which a UE is attached, and what it knows of the UE.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "access", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Non3gppAccess {
    /// Untrusted WLAN.
    #[serde(rename = "N3IWF")]
    N3iwf {
        /// The UE's address.
        address: TransportAddress,
        /// Its UDP port, behind NAT.
        #[serde(skip_serializing_if = "Option::is_none")]
        port: Option<u16>,
    },
    /// Trusted WLAN.
    #[serde(rename = "TNGF")]
    Tngf {
        /// The access point.
        #[serde(serialize_with = "as_hex")]
        tnap_id: Vec<u8>,
        /// The UE's address.
        address: TransportAddress,
        /// Its UDP port, behind NAT.
        #[serde(skip_serializing_if = "Option::is_none")]
        port: Option<u16>,
    },
    /// Trusted WLAN, for a device that has no 5G.
    #[serde(rename = "TWIF")]
    Twif {
        /// The access point.
        #[serde(serialize_with = "as_hex")]
        twap_id: Vec<u8>,
        /// The device's address.
        address: TransportAddress,
        /// Its UDP port, behind NAT.
        #[serde(skip_serializing_if = "Option::is_none")]
        port: Option<u16>,
    },
    /// A DSL or fibre line.
    #[serde(rename = "W_AGF_LINE")]
    Line {
        /// The line.
        #[serde(serialize_with = "as_hex")]
        global_line_id: Vec<u8>,
        /// Whether it is fibre (PON) and not DSL, if the gateway reports it.
        #[serde(skip_serializing_if = "Option::is_none")]
        is_pon: Option<bool>,
    },
    /// A cable network's node.
    #[serde(rename = "W_AGF_HFC_NODE")]
    HfcNode {
        /// The node.
        #[serde(serialize_with = "as_hex")]
        hfc_node_id: Vec<u8>,
    },
    /// A cable line.
    #[serde(rename = "W_AGF_CABLE")]
    Cable {
        /// The line.
        #[serde(serialize_with = "as_hex")]
        global_cable_id: Vec<u8>,
    },
}

/// A Transport Layer Address: IPv4, IPv6, both, or any other string of up to 160 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TransportAddress {
    pub(crate) octets: Vec<u8>,
    pub(crate) bits: usize,
}

impl TransportAddress {
    /// The IPv4 address, if it holds one.
    pub fn ipv4(&self) -> Option<Ipv4Addr> {
        self.octets.first_chunk::<4>().filter(|_| matches!(self.bits, 32 | 160)).map(|octets| (*octets).into())
    }

    /// The IPv6 address, if it holds one.
    pub fn ipv6(&self) -> Option<Ipv6Addr> {
        self.octets.last_chunk::<16>().filter(|_| matches!(self.bits, 128 | 160)).map(|octets| (*octets).into())
    }

    /// The octets, most significant bit first, and the length in bits.
    pub fn bits(&self) -> (&[u8], usize) {
        (&self.octets, self.bits)
    }
}

impl From<IpAddr> for TransportAddress {
    fn from(address: IpAddr) -> Self {
        let octets = match address {
            IpAddr::V4(address) => address.octets().to_vec(),
            IpAddr::V6(address) => address.octets().to_vec(),
        };
        Self { bits: octets.len() * 8, octets }
    }
}

impl Serialize for TransportAddress {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        if let Some(address) = self.ipv4() {
            map.serialize_entry("ipv4Addr", &address)?;
        }
        if let Some(address) = self.ipv6() {
            map.serialize_entry("ipv6Addr", &address)?;
        }
        if self.ipv4().is_none() && self.ipv6().is_none() {
            map.serialize_entry("bits", &self.bits)?;
            map.serialize_entry("value", &hex::encode(&self.octets))?;
        }
        map.end()
    }
}
