//! Lets the three types that extend another by `allOf` be used as collections.
//!
//! `LocationDataExt` and `EventNotifyDataExt` put their first entry at the top level and the rest in a list. Reading
//! only the top level silently loses the rest, so go through `iter` or `into_iter`. `AreaEventInfoExt` has two lists of
//! areas.

use std::{iter, option, slice, vec};

use crate::types::*;

type Entries<First, List> = iter::Chain<iter::Once<First>, iter::Flatten<option::IntoIter<List>>>;

/// Implements iterating, extending and collecting for a type whose first entry is its `base`, and whose other entries
/// are in the field `$rest`.
macro_rules! batch {
    ($batch:ident of $entry:ident, rest in $rest:ident) => {
        impl $batch {
            /// Every entry: the one at the top level, then those of the list.
            pub fn iter(&self) -> <&Self as IntoIterator>::IntoIter {
                self.into_iter()
            }
        }

        impl<'a> IntoIterator for &'a $batch {
            type Item = &'a $entry;
            type IntoIter = Entries<&'a $entry, slice::Iter<'a, $entry>>;

            fn into_iter(self) -> Self::IntoIter {
                iter::once(&self.base).chain(self.$rest.as_ref().map(|rest| rest.iter()).into_iter().flatten())
            }
        }

        impl IntoIterator for $batch {
            type Item = $entry;
            type IntoIter = Entries<$entry, vec::IntoIter<$entry>>;

            fn into_iter(self) -> Self::IntoIter {
                iter::once(self.base).chain(self.$rest.map(Vec::into_iter).into_iter().flatten())
            }
        }

        impl Extend<$entry> for $batch {
            fn extend<I: IntoIterator<Item = $entry>>(&mut self, entries: I) {
                self.$rest.get_or_insert_default().extend(entries);
                self.$rest.take_if(|rest| rest.is_empty());
            }
        }

        /// `None` if there is no entry.
        impl FromIterator<$entry> for Option<$batch> {
            fn from_iter<I: IntoIterator<Item = $entry>>(entries: I) -> Self {
                let mut entries = entries.into_iter();
                let mut batch = $batch::from(entries.next()?);
                batch.extend(entries);
                Some(batch)
            }
        }
    };
}

batch!(LocationDataExt of LocationData, rest in add_location_datas);
batch!(EventNotifyDataExt of EventNotifyData, rest in add_event_data_list);

/// An empty iterator gives the empty response, `{}`.
impl FromIterator<LocationData> for LocationDataExt {
    fn from_iter<I: IntoIterator<Item = LocationData>>(entries: I) -> Self {
        Option::from_iter(entries).unwrap_or_default()
    }
}

/// One area of an area event.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Area<'a> {
    /// A cell or a tracking area.
    Network(&'a ReportingArea),
    /// A shape on the ground.
    Geographic(&'a GeographicArea),
}

impl AreaEventInfoExt {
    /// Every area that counts: those of `areaDefinition`, unless `ignoreAreaDefInd` is set, then the geographic ones.
    pub fn iter(&self) -> impl Iterator<Item = Area<'_>> {
        let network = self.area_definition.iter().filter(|_| !self.ignore_area_def_ind_or_default());
        network.map(Area::Network).chain(self.geo_area_list.iter().flatten().map(Area::Geographic))
    }
}

impl FromIterator<ReportingArea> for AreaEventInfoExt {
    fn from_iter<I: IntoIterator<Item = ReportingArea>>(areas: I) -> Self {
        Self::new(areas)
    }
}

/// The contract requires an `areaDefinition` even if all areas are geographic. So this adds one entry that names no
/// area, and sets `ignoreAreaDefInd`.
impl FromIterator<GeographicArea> for AreaEventInfoExt {
    fn from_iter<I: IntoIterator<Item = GeographicArea>>(areas: I) -> Self {
        let placeholder = ReportingArea::new(ReportingAreaType::FiveGsTrackingAreaIdentity);
        Self::new([placeholder]).ignore_area_def_ind(true).geo_area_list(areas)
    }
}
