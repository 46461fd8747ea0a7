//! The optional features of TS 29.515 clause 6.1.7.

use crate::types::{InputData, LcsQosClass, SupportedFeatures};

/// An optional feature. Its value is its number in table 6.1.7-1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Feature {
    /// `MUTIQOS`: several accuracies in one request.
    MultipleQos = 1,
    /// `Ranging_SL`: ranging and sidelink positioning.
    RangingSl = 2,
    /// `MBSR`: locating a mobile base station relay.
    Mbsr = 3,
}

impl Feature {
    /// Every feature.
    pub const LISTED: &[Self] = &[Self::MultipleQos, Self::RangingSl, Self::Mbsr];

    const fn bit(self) -> u64 {
        1 << (self as u8 - 1)
    }
}

/// A set of optional features, as the bitmask in `supportedFeatures` encodes it.
///
/// Use it to negotiate: the features that both sides support are the intersection of their sets. A GMLC can also find
/// out which features a request depends on, with [`needed_by`](Self::needed_by).
///
/// ```
/// use ngmlc_api::{Feature, Features, types::SupportedFeatures};
///
/// let ours: Features = [Feature::MultipleQos, Feature::RangingSl].into_iter().collect();
/// let theirs = Features::from(&SupportedFeatures::new("5")?);
/// assert!(theirs.contains(Feature::Mbsr) && !theirs.contains(Feature::RangingSl));
///
/// let agreed = ours.intersection(theirs);
/// assert_eq!(agreed.iter().collect::<Vec<_>>(), [Feature::MultipleQos]);
/// assert_eq!(SupportedFeatures::from(agreed).as_str(), "1");
/// # Ok::<(), ngmlc_api::InvalidValue>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Features(u64);

impl Features {
    /// Every feature that this release knows.
    pub fn all() -> Self {
        Feature::LISTED.iter().copied().collect()
    }

    /// The features that a GMLC needs in order to serve a request.
    pub fn needed_by(request: &InputData) -> Self {
        let multiple_qos = request.mapped_qos_eps.is_some()
            || request.location_qos.as_ref().is_some_and(|qos| {
                qos.lcs_qos_class == Some(LcsQosClass::MultipleQos) || qos.minor_loc_qoses.is_some()
            });
        let ranging = request.app_layer_id.is_some()
            || request.requested_ranging_sl_result.is_some()
            || request.related_ues.is_some()
            || request.coordinate_id.is_some();
        let needs = [
            (Feature::MultipleQos, multiple_qos),
            (Feature::RangingSl, ranging),
            (Feature::Mbsr, request.mbsr_pos_ind),
        ];
        needs.into_iter().filter_map(|(feature, needed)| needed.then_some(feature)).collect()
    }

    /// Whether the feature is in the set.
    pub const fn contains(self, feature: Feature) -> bool {
        self.0 & feature.bit() != 0
    }

    /// Whether the set is empty.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The features in both sets: the outcome of a negotiation.
    #[must_use]
    pub const fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The features of this set that `other` lacks.
    #[must_use]
    pub const fn difference(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// The features in the set.
    pub fn iter(self) -> impl Iterator<Item = Feature> {
        Feature::LISTED.iter().copied().filter(move |feature| self.contains(*feature))
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Self {
        Self(features.into_iter().fold(0, |bits, feature| bits | feature.bit()))
    }
}

/// Parses the hexadecimal bitmask, whose last digit holds features 1 to 4. Features that this release does not know are
/// left out, as in a negotiation.
impl From<&SupportedFeatures> for Features {
    fn from(text: &SupportedFeatures) -> Self {
        let digits = text.as_str().chars().filter_map(|digit| digit.to_digit(16));
        Self(digits.fold(0, |bits, digit| bits << 4 | u64::from(digit))).intersection(Self::all())
    }
}

impl From<Features> for SupportedFeatures {
    fn from(features: Features) -> Self {
        Self::new(format!("{:x}", features.0)).expect("hex digits are what the type takes")
    }
}

impl std::fmt::Debug for Features {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
