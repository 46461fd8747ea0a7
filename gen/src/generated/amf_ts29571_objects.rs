// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.571.

use super::*;

/// `EutraLocation` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct EutraLocation {
    /// `tai` on the wire.
    pub tai: Tai,
    /// `ecgi` on the wire.
    pub ecgi: Ecgi,
    /// `ignoreEcgi` on the wire. Absent means `false`.
    pub ignore_ecgi: Option<bool>,
    /// `ueLocationTimestamp` on the wire.
    pub ue_location_timestamp: Option<DateTime>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl EutraLocation {
    /// With the required members, and no other.
    pub fn new(tai: impl Into<Tai>, ecgi: impl Into<Ecgi>) -> Self {
        Self {
            tai: tai.into(),
            ecgi: ecgi.into(),
            ignore_ecgi: None,
            ue_location_timestamp: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `ignoreEcgi`.
    #[must_use]
    pub fn ignore_ecgi(mut self, value: bool) -> Self {
        self.ignore_ecgi = Some(value);
        self
    }

    /// `ignoreEcgi`, or its default when it is absent.
    pub fn ignore_ecgi_or_default(&self) -> bool {
        self.ignore_ecgi.unwrap_or(false)
    }

    /// Sets `ueLocationTimestamp`.
    #[must_use]
    pub fn ue_location_timestamp(mut self, value: impl Into<DateTime>) -> Self {
        self.ue_location_timestamp = Some(value.into());
        self
    }
}

impl Object for EutraLocation {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut tai = None;
        let mut ecgi = None;
        let mut ignore_ecgi = None;
        let mut ue_location_timestamp = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => tai = reader.required::<Tai>("tai")?,
                1 => ecgi = reader.required::<Ecgi>("ecgi")?,
                2 => ignore_ecgi = reader.optional::<bool>("ignoreEcgi")?,
                _ => ue_location_timestamp = reader.optional::<DateTime>("ueLocationTimestamp")?,
            }
        }
        let required_members = [("tai", tai.is_some()), ("ecgi", ecgi.is_some())];
        let Some(tai) = tai else { return Err(Fault::absent(&required_members)) };
        let Some(ecgi) = ecgi else { return Err(Fault::absent(&required_members)) };
        Ok(Self { tai, ecgi, ignore_ecgi, ue_location_timestamp, extensions: members.unknown })
    }

    member_names!(("tai", 0), ("ecgi", 1), ("ignoreEcgi", 2), ("ueLocationTimestamp", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<Tai>("tai", &self.tai)?;
        visitor.required::<Ecgi>("ecgi", &self.ecgi)?;
        visitor.optional::<bool>("ignoreEcgi", &self.ignore_ecgi)?;
        visitor.optional::<DateTime>("ueLocationTimestamp", &self.ue_location_timestamp)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(EutraLocation);
composite_impls!(EutraLocation, is_request: false);
schema_impl!(
    EutraLocation,
    "EutraLocation",
    r#"{"type":"object","required":["tai","ecgi"],"properties":{"tai":{"$ref":"Tai"},"ecgi":{"$ref":"Ecgi"},"ignoreEcgi":{"type":"boolean","default":false},"ueLocationTimestamp":{"$ref":"DateTime"}}}"#,
    DateTime,
    Ecgi,
    Tai
);

/// `NrLocation` of TS 29.571.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct NrLocation {
    /// `tai` on the wire.
    pub tai: Tai,
    /// `ncgi` on the wire.
    pub ncgi: Ncgi,
    /// `ignoreNcgi` on the wire. Absent means `false`.
    pub ignore_ncgi: Option<bool>,
    /// `ueLocationTimestamp` on the wire.
    pub ue_location_timestamp: Option<DateTime>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl NrLocation {
    /// With the required members, and no other.
    pub fn new(tai: impl Into<Tai>, ncgi: impl Into<Ncgi>) -> Self {
        Self {
            tai: tai.into(),
            ncgi: ncgi.into(),
            ignore_ncgi: None,
            ue_location_timestamp: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `ignoreNcgi`.
    #[must_use]
    pub fn ignore_ncgi(mut self, value: bool) -> Self {
        self.ignore_ncgi = Some(value);
        self
    }

    /// `ignoreNcgi`, or its default when it is absent.
    pub fn ignore_ncgi_or_default(&self) -> bool {
        self.ignore_ncgi.unwrap_or(false)
    }

    /// Sets `ueLocationTimestamp`.
    #[must_use]
    pub fn ue_location_timestamp(mut self, value: impl Into<DateTime>) -> Self {
        self.ue_location_timestamp = Some(value.into());
        self
    }
}

impl Object for NrLocation {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut tai = None;
        let mut ncgi = None;
        let mut ignore_ncgi = None;
        let mut ue_location_timestamp = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => tai = reader.required::<Tai>("tai")?,
                1 => ncgi = reader.required::<Ncgi>("ncgi")?,
                2 => ignore_ncgi = reader.optional::<bool>("ignoreNcgi")?,
                _ => ue_location_timestamp = reader.optional::<DateTime>("ueLocationTimestamp")?,
            }
        }
        let required_members = [("tai", tai.is_some()), ("ncgi", ncgi.is_some())];
        let Some(tai) = tai else { return Err(Fault::absent(&required_members)) };
        let Some(ncgi) = ncgi else { return Err(Fault::absent(&required_members)) };
        Ok(Self { tai, ncgi, ignore_ncgi, ue_location_timestamp, extensions: members.unknown })
    }

    member_names!(("tai", 0), ("ncgi", 1), ("ignoreNcgi", 2), ("ueLocationTimestamp", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<Tai>("tai", &self.tai)?;
        visitor.required::<Ncgi>("ncgi", &self.ncgi)?;
        visitor.optional::<bool>("ignoreNcgi", &self.ignore_ncgi)?;
        visitor.optional::<DateTime>("ueLocationTimestamp", &self.ue_location_timestamp)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(NrLocation);
composite_impls!(NrLocation, is_request: false);
schema_impl!(
    NrLocation,
    "NrLocation",
    r#"{"type":"object","required":["tai","ncgi"],"properties":{"tai":{"$ref":"Tai"},"ncgi":{"$ref":"Ncgi"},"ignoreNcgi":{"type":"boolean","default":false},"ueLocationTimestamp":{"$ref":"DateTime"}}}"#,
    DateTime,
    Ncgi,
    Tai
);

/// `UserLocation` of TS 29.571.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct UserLocation {
    /// `eutraLocation` on the wire.
    pub eutra_location: Option<EutraLocation>,
    /// `nrLocation` on the wire.
    pub nr_location: Option<NrLocation>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl UserLocation {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `eutraLocation`.
    #[must_use]
    pub fn eutra_location(mut self, value: impl Into<EutraLocation>) -> Self {
        self.eutra_location = Some(value.into());
        self
    }

    /// Sets `nrLocation`.
    #[must_use]
    pub fn nr_location(mut self, value: impl Into<NrLocation>) -> Self {
        self.nr_location = Some(value.into());
        self
    }
}

impl Object for UserLocation {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut eutra_location = None;
        let mut nr_location = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => eutra_location = reader.optional::<EutraLocation>("eutraLocation")?,
                _ => nr_location = reader.optional::<NrLocation>("nrLocation")?,
            }
        }
        Ok(Self { eutra_location, nr_location, extensions: members.unknown })
    }

    member_names!(("eutraLocation", 0), ("nrLocation", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<EutraLocation>("eutraLocation", &self.eutra_location)?;
        visitor.optional::<NrLocation>("nrLocation", &self.nr_location)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(UserLocation);
composite_impls!(UserLocation, is_request: false);
schema_impl!(
    UserLocation,
    "UserLocation",
    r#"{"type":"object","properties":{"eutraLocation":{"$ref":"EutraLocation"},"nrLocation":{"$ref":"NrLocation"}}}"#,
    EutraLocation,
    NrLocation
);
