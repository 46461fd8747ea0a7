// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The unions of TS 29.572.

use super::*;

/// A place on the WGS 84 ellipsoid, with its uncertainty.
///
/// `GeographicArea` of TS 29.572. The variant is chosen by `shape`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum GeographicArea {
    /// A [`Point`].
    Point(Point),
    /// A [`PointUncertaintyCircle`].
    PointUncertaintyCircle(PointUncertaintyCircle),
    /// A [`PointUncertaintyEllipse`].
    PointUncertaintyEllipse(PointUncertaintyEllipse),
    /// A [`Polygon`].
    Polygon(Polygon),
    /// A [`PointAltitude`].
    PointAltitude(PointAltitude),
    /// A [`PointAltitudeUncertainty`].
    PointAltitudeUncertainty(PointAltitudeUncertainty),
    /// A [`EllipsoidArc`].
    EllipsoidArc(EllipsoidArc),
    /// Any other `shape`, kept whole: its members are the `extensions`.
    Unrecognized(GadShape),
}

impl GeographicArea {
    const TAGS: &[&str] = &[
        "POINT",
        "POINT_UNCERTAINTY_CIRCLE",
        "POINT_UNCERTAINTY_ELLIPSE",
        "POLYGON",
        "POINT_ALTITUDE",
        "POINT_ALTITUDE_UNCERTAINTY",
        "ELLIPSOID_ARC",
    ];

    /// The value of `shape`, as it is on the wire.
    pub fn shape(&self) -> &str {
        match self {
            Self::Point(_) => "POINT",
            Self::PointUncertaintyCircle(_) => "POINT_UNCERTAINTY_CIRCLE",
            Self::PointUncertaintyEllipse(_) => "POINT_UNCERTAINTY_ELLIPSE",
            Self::Polygon(_) => "POLYGON",
            Self::PointAltitude(_) => "POINT_ALTITUDE",
            Self::PointAltitudeUncertainty(_) => "POINT_ALTITUDE_UNCERTAINTY",
            Self::EllipsoidArc(_) => "ELLIPSOID_ARC",
            Self::Unrecognized(other) => other.shape.as_str(),
        }
    }

    #[inline]
    fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        match reader.peek_tag("shape", Self::TAGS)? {
            Tag::Variant(0) => Point::read(reader).map(Self::Point),
            Tag::Variant(1) => PointUncertaintyCircle::read(reader).map(Self::PointUncertaintyCircle),
            Tag::Variant(2) => PointUncertaintyEllipse::read(reader).map(Self::PointUncertaintyEllipse),
            Tag::Variant(3) => Polygon::read(reader).map(Self::Polygon),
            Tag::Variant(4) => PointAltitude::read(reader).map(Self::PointAltitude),
            Tag::Variant(5) => PointAltitudeUncertainty::read(reader).map(Self::PointAltitudeUncertainty),
            Tag::Variant(6) => EllipsoidArc::read(reader).map(Self::EllipsoidArc),
            _ => GadShape::read(reader).map(Self::Unrecognized),
        }
    }

    fn check_variant(&self) -> Result<(), Fault> {
        if matches!(self, Self::Unrecognized(_)) && Self::TAGS.contains(&self.shape()) {
            return Err(Fault::incorrect("has a variant of its own, which must be used").in_member("shape", true));
        }
        Ok(())
    }
}

impl From<Point> for GeographicArea {
    fn from(value: Point) -> Self {
        Self::Point(value)
    }
}

impl From<PointUncertaintyCircle> for GeographicArea {
    fn from(value: PointUncertaintyCircle) -> Self {
        Self::PointUncertaintyCircle(value)
    }
}

impl From<PointUncertaintyEllipse> for GeographicArea {
    fn from(value: PointUncertaintyEllipse) -> Self {
        Self::PointUncertaintyEllipse(value)
    }
}

impl From<Polygon> for GeographicArea {
    fn from(value: Polygon) -> Self {
        Self::Polygon(value)
    }
}

impl From<PointAltitude> for GeographicArea {
    fn from(value: PointAltitude) -> Self {
        Self::PointAltitude(value)
    }
}

impl From<PointAltitudeUncertainty> for GeographicArea {
    fn from(value: PointAltitudeUncertainty) -> Self {
        Self::PointAltitudeUncertainty(value)
    }
}

impl From<EllipsoidArc> for GeographicArea {
    fn from(value: EllipsoidArc) -> Self {
        Self::EllipsoidArc(value)
    }
}

union_codec!(GeographicArea: Point(Point), PointUncertaintyCircle(PointUncertaintyCircle), PointUncertaintyEllipse(PointUncertaintyEllipse), Polygon(Polygon), PointAltitude(PointAltitude), PointAltitudeUncertainty(PointAltitudeUncertainty), EllipsoidArc(EllipsoidArc), Unrecognized(GadShape));
composite_impls!(GeographicArea, is_request: false);
schema_impl!(
    GeographicArea,
    "GeographicArea",
    r#"{"anyOf":[{"$ref":"Point"},{"$ref":"PointUncertaintyCircle"},{"$ref":"PointUncertaintyEllipse"},{"$ref":"Polygon"},{"$ref":"PointAltitude"},{"$ref":"PointAltitudeUncertainty"},{"$ref":"EllipsoidArc"}]}"#,
    EllipsoidArc,
    Point,
    PointAltitude,
    PointAltitudeUncertainty,
    PointUncertaintyCircle,
    PointUncertaintyEllipse,
    Polygon
);

/// A place in a local Cartesian system, with its uncertainty.
///
/// `LocalArea` of TS 29.572. The variant is chosen by `shape`.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum LocalArea {
    /// A [`Local2dPointUncertaintyEllipse`].
    Local2dPointUncertaintyEllipse(Local2dPointUncertaintyEllipse),
    /// A [`Local3dPointUncertaintyEllipsoid`].
    Local3dPointUncertaintyEllipsoid(Local3dPointUncertaintyEllipsoid),
    /// Any other `shape`, kept whole: its members are the `extensions`.
    Unrecognized(GadShape),
}

impl LocalArea {
    const TAGS: &[&str] = &["LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE", "LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID"];

    /// The value of `shape`, as it is on the wire.
    pub fn shape(&self) -> &str {
        match self {
            Self::Local2dPointUncertaintyEllipse(_) => "LOCAL_2D_POINT_UNCERTAINTY_ELLIPSE",
            Self::Local3dPointUncertaintyEllipsoid(_) => "LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID",
            Self::Unrecognized(other) => other.shape.as_str(),
        }
    }

    #[inline]
    fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        match reader.peek_tag("shape", Self::TAGS)? {
            Tag::Variant(0) => Local2dPointUncertaintyEllipse::read(reader).map(Self::Local2dPointUncertaintyEllipse),
            Tag::Variant(1) => {
                Local3dPointUncertaintyEllipsoid::read(reader).map(Self::Local3dPointUncertaintyEllipsoid)
            }
            _ => GadShape::read(reader).map(Self::Unrecognized),
        }
    }

    fn check_variant(&self) -> Result<(), Fault> {
        if matches!(self, Self::Unrecognized(_)) && Self::TAGS.contains(&self.shape()) {
            return Err(Fault::incorrect("has a variant of its own, which must be used").in_member("shape", true));
        }
        Ok(())
    }
}

impl From<Local2dPointUncertaintyEllipse> for LocalArea {
    fn from(value: Local2dPointUncertaintyEllipse) -> Self {
        Self::Local2dPointUncertaintyEllipse(value)
    }
}

impl From<Local3dPointUncertaintyEllipsoid> for LocalArea {
    fn from(value: Local3dPointUncertaintyEllipsoid) -> Self {
        Self::Local3dPointUncertaintyEllipsoid(value)
    }
}

union_codec!(LocalArea: Local2dPointUncertaintyEllipse(Local2dPointUncertaintyEllipse), Local3dPointUncertaintyEllipsoid(Local3dPointUncertaintyEllipsoid), Unrecognized(GadShape));
composite_impls!(LocalArea, is_request: false);
schema_impl!(
    LocalArea,
    "LocalArea",
    r#"{"oneOf":[{"$ref":"Local2dPointUncertaintyEllipse"},{"$ref":"Local3dPointUncertaintyEllipsoid"}]}"#,
    Local2dPointUncertaintyEllipse,
    Local3dPointUncertaintyEllipsoid
);

/// How a UE moves.
///
/// `VelocityEstimate` of TS 29.572. The variant is the richest one whose required members are all present.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum VelocityEstimate {
    /// A [`HorizontalVelocity`].
    HorizontalVelocity(HorizontalVelocity),
    /// A [`HorizontalWithVerticalVelocity`].
    HorizontalWithVerticalVelocity(HorizontalWithVerticalVelocity),
    /// A [`HorizontalVelocityWithUncertainty`].
    HorizontalVelocityWithUncertainty(HorizontalVelocityWithUncertainty),
    /// A [`HorizontalWithVerticalVelocityAndUncertainty`].
    HorizontalWithVerticalVelocityAndUncertainty(HorizontalWithVerticalVelocityAndUncertainty),
    /// A [`RelativeVelocityWithUncertainty`].
    RelativeVelocityWithUncertainty(RelativeVelocityWithUncertainty),
}

impl VelocityEstimate {
    fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let present = reader
            .peek_members(&["hSpeed", "bearing", "vSpeed", "vDirection", "hUncertainty", "vUncertainty"], 0b1000)?;
        if present & 0b111111 == 0b111111 {
            HorizontalWithVerticalVelocityAndUncertainty::read(reader)
                .map(Self::HorizontalWithVerticalVelocityAndUncertainty)
        } else if present & 0b1111 == 0b1111 {
            HorizontalWithVerticalVelocity::read(reader).map(Self::HorizontalWithVerticalVelocity)
        } else if present & 0b10011 == 0b10011 {
            HorizontalVelocityWithUncertainty::read(reader).map(Self::HorizontalVelocityWithUncertainty)
        } else if present & 0b11 == 0b0 {
            RelativeVelocityWithUncertainty::read(reader).map(Self::RelativeVelocityWithUncertainty)
        } else {
            HorizontalVelocity::read(reader).map(Self::HorizontalVelocity)
        }
    }

    fn check_variant(&self) -> Result<(), Fault> {
        Ok(())
    }
}

impl From<HorizontalVelocity> for VelocityEstimate {
    fn from(value: HorizontalVelocity) -> Self {
        Self::HorizontalVelocity(value)
    }
}

impl From<HorizontalWithVerticalVelocity> for VelocityEstimate {
    fn from(value: HorizontalWithVerticalVelocity) -> Self {
        Self::HorizontalWithVerticalVelocity(value)
    }
}

impl From<HorizontalVelocityWithUncertainty> for VelocityEstimate {
    fn from(value: HorizontalVelocityWithUncertainty) -> Self {
        Self::HorizontalVelocityWithUncertainty(value)
    }
}

impl From<HorizontalWithVerticalVelocityAndUncertainty> for VelocityEstimate {
    fn from(value: HorizontalWithVerticalVelocityAndUncertainty) -> Self {
        Self::HorizontalWithVerticalVelocityAndUncertainty(value)
    }
}

impl From<RelativeVelocityWithUncertainty> for VelocityEstimate {
    fn from(value: RelativeVelocityWithUncertainty) -> Self {
        Self::RelativeVelocityWithUncertainty(value)
    }
}

union_codec!(VelocityEstimate: HorizontalVelocity(HorizontalVelocity), HorizontalWithVerticalVelocity(HorizontalWithVerticalVelocity), HorizontalVelocityWithUncertainty(HorizontalVelocityWithUncertainty), HorizontalWithVerticalVelocityAndUncertainty(HorizontalWithVerticalVelocityAndUncertainty), RelativeVelocityWithUncertainty(RelativeVelocityWithUncertainty));
composite_impls!(VelocityEstimate, is_request: false);
schema_impl!(
    VelocityEstimate,
    "VelocityEstimate",
    r#"{"anyOf":[{"$ref":"HorizontalVelocity"},{"$ref":"HorizontalWithVerticalVelocity"},{"$ref":"HorizontalVelocityWithUncertainty"},{"$ref":"HorizontalWithVerticalVelocityAndUncertainty"},{"$ref":"RelativeVelocityWithUncertainty"}]}"#,
    HorizontalVelocity,
    HorizontalVelocityWithUncertainty,
    HorizontalWithVerticalVelocity,
    HorizontalWithVerticalVelocityAndUncertainty,
    RelativeVelocityWithUncertainty
);
