// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The objects of TS 29.503.

use super::*;

/// `AfExternal` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct AfExternal {
    /// The application function on whose behalf this is asked or sent. `afId` on the wire.
    pub af_id: Option<AfId>,
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `privacyCheckRelatedAction` on the wire.
    pub privacy_check_related_action: Option<PrivacyCheckRelatedAction>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl AfExternal {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `afId`. The application function on whose behalf this is asked or sent.
    #[must_use]
    pub fn af_id(mut self, value: impl Into<AfId>) -> Self {
        self.af_id = Some(value.into());
        self
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `privacyCheckRelatedAction`.
    #[must_use]
    pub fn privacy_check_related_action(mut self, value: impl Into<PrivacyCheckRelatedAction>) -> Self {
        self.privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }
}

impl Object for AfExternal {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut af_id = None;
        let mut allowed_geographic_area = None;
        let mut privacy_check_related_action = None;
        let mut valid_time_period = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => af_id = reader.optional::<AfId>("afId")?,
                1 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                2 => {
                    privacy_check_related_action =
                        reader.optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction")?
                }
                _ => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
            }
        }
        Ok(Self {
            af_id,
            allowed_geographic_area,
            privacy_check_related_action,
            valid_time_period,
            extensions: members.unknown,
        })
    }

    member_names!(("afId", 0), ("allowedGeographicArea", 1), ("privacyCheckRelatedAction", 2), ("validTimePeriod", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<AfId>("afId", &self.af_id)?;
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor
            .optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction", &self.privacy_check_related_action)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(AfExternal);
composite_impls!(AfExternal, is_request: false);
schema_impl!(
    AfExternal,
    "AfExternal",
    r#"{"type":"object","properties":{"afId":{"$ref":"AfId"},"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"privacyCheckRelatedAction":{"$ref":"PrivacyCheckRelatedAction"},"validTimePeriod":{"$ref":"ValidTimePeriod"}}}"#,
    AfId,
    GeographicArea,
    PrivacyCheckRelatedAction,
    ValidTimePeriod
);

/// `Amf3GppAccessRegistration` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Amf3GppAccessRegistration {
    /// `amfInstanceId` on the wire.
    pub amf_instance_id: NfInstanceId,
    /// `purgeFlag` on the wire.
    pub purge_flag: Option<PurgeFlag>,
    /// `pei` on the wire.
    pub pei: Option<Pei>,
    /// `deregCallbackUri` on the wire.
    pub dereg_callback_uri: Uri,
    /// `guami` on the wire.
    pub guami: Guami,
    /// `ratType` on the wire.
    pub rat_type: RatType,
    /// `vgmlcAddress` on the wire.
    pub vgmlc_address: Option<VgmlcAddress>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl Amf3GppAccessRegistration {
    /// With the required members, and no other.
    pub fn new(
        amf_instance_id: impl Into<NfInstanceId>,
        dereg_callback_uri: impl Into<Uri>,
        guami: impl Into<Guami>,
        rat_type: impl Into<RatType>,
    ) -> Self {
        Self {
            amf_instance_id: amf_instance_id.into(),
            purge_flag: None,
            pei: None,
            dereg_callback_uri: dereg_callback_uri.into(),
            guami: guami.into(),
            rat_type: rat_type.into(),
            vgmlc_address: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `purgeFlag`.
    #[must_use]
    pub fn purge_flag(mut self, value: PurgeFlag) -> Self {
        self.purge_flag = Some(value);
        self
    }

    /// Sets `pei`.
    #[must_use]
    pub fn pei(mut self, value: impl Into<Pei>) -> Self {
        self.pei = Some(value.into());
        self
    }

    /// Sets `vgmlcAddress`.
    #[must_use]
    pub fn vgmlc_address(mut self, value: impl Into<VgmlcAddress>) -> Self {
        self.vgmlc_address = Some(value.into());
        self
    }
}

impl Object for Amf3GppAccessRegistration {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut amf_instance_id = None;
        let mut purge_flag = None;
        let mut pei = None;
        let mut dereg_callback_uri = None;
        let mut guami = None;
        let mut rat_type = None;
        let mut vgmlc_address = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => amf_instance_id = reader.required::<NfInstanceId>("amfInstanceId")?,
                1 => purge_flag = reader.optional::<bool>("purgeFlag")?,
                2 => pei = reader.optional::<Pei>("pei")?,
                3 => dereg_callback_uri = reader.required::<Uri>("deregCallbackUri")?,
                4 => guami = reader.required::<Guami>("guami")?,
                5 => rat_type = reader.required::<RatType>("ratType")?,
                _ => vgmlc_address = reader.optional::<VgmlcAddress>("vgmlcAddress")?,
            }
        }
        let required_members = [
            ("amfInstanceId", amf_instance_id.is_some()),
            ("deregCallbackUri", dereg_callback_uri.is_some()),
            ("guami", guami.is_some()),
            ("ratType", rat_type.is_some()),
        ];
        let Some(amf_instance_id) = amf_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(dereg_callback_uri) = dereg_callback_uri else { return Err(Fault::absent(&required_members)) };
        let Some(guami) = guami else { return Err(Fault::absent(&required_members)) };
        let Some(rat_type) = rat_type else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            amf_instance_id,
            purge_flag,
            pei,
            dereg_callback_uri,
            guami,
            rat_type,
            vgmlc_address,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("amfInstanceId", 0),
        ("purgeFlag", 1),
        ("pei", 2),
        ("deregCallbackUri", 3),
        ("guami", 4),
        ("ratType", 5),
        ("vgmlcAddress", 6)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("amfInstanceId", &self.amf_instance_id)?;
        visitor.optional::<bool>("purgeFlag", &self.purge_flag)?;
        visitor.optional::<Pei>("pei", &self.pei)?;
        visitor.required::<Uri>("deregCallbackUri", &self.dereg_callback_uri)?;
        visitor.required::<Guami>("guami", &self.guami)?;
        visitor.required::<RatType>("ratType", &self.rat_type)?;
        visitor.optional::<VgmlcAddress>("vgmlcAddress", &self.vgmlc_address)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(Amf3GppAccessRegistration);
composite_impls!(Amf3GppAccessRegistration, is_request: false);
schema_impl!(
    Amf3GppAccessRegistration,
    "Amf3GppAccessRegistration",
    r#"{"type":"object","required":["amfInstanceId","deregCallbackUri","guami","ratType"],"properties":{"amfInstanceId":{"$ref":"NfInstanceId"},"purgeFlag":{"type":"boolean"},"pei":{"$ref":"Pei"},"deregCallbackUri":{"$ref":"Uri"},"guami":{"$ref":"Guami"},"ratType":{"$ref":"RatType"},"vgmlcAddress":{"$ref":"VgmlcAddress"}}}"#,
    Guami,
    NfInstanceId,
    Pei,
    RatType,
    Uri,
    VgmlcAddress
);

/// `DataRestorationNotification` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct DataRestorationNotification {
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl DataRestorationNotification {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Object for DataRestorationNotification {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut members = reader.object()?;
        reader.member::<Self>(&mut members)?;
        Ok(Self { extensions: members.unknown })
    }

    member_names!();

    #[inline(always)]
    fn visit<V: Visit>(&self, _: &mut V) -> Result<(), V::Error> {
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(DataRestorationNotification);
composite_impls!(DataRestorationNotification, is_request: false);
schema_impl!(DataRestorationNotification, "DataRestorationNotification", r#"{"type":"object","properties":{}}"#);

/// `DefaultUnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct DefaultUnrelatedClass {
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `privacyCheckRelatedAction` on the wire.
    pub privacy_check_related_action: Option<PrivacyCheckRelatedAction>,
    /// `codeWordInd` on the wire.
    pub code_word_ind: Option<CodeWordInd>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// `codeWordList` on the wire. Items: at least 1.
    pub code_word_list: Option<Vec<SubscribedCodeWord>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl DefaultUnrelatedClass {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `privacyCheckRelatedAction`.
    #[must_use]
    pub fn privacy_check_related_action(mut self, value: impl Into<PrivacyCheckRelatedAction>) -> Self {
        self.privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `codeWordInd`.
    #[must_use]
    pub fn code_word_ind(mut self, value: impl Into<CodeWordInd>) -> Self {
        self.code_word_ind = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }

    /// Sets `codeWordList`.
    #[must_use]
    pub fn code_word_list(mut self, value: impl IntoIterator<Item = impl Into<SubscribedCodeWord>>) -> Self {
        self.code_word_list = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for DefaultUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut allowed_geographic_area = None;
        let mut privacy_check_related_action = None;
        let mut code_word_ind = None;
        let mut valid_time_period = None;
        let mut code_word_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                1 => {
                    privacy_check_related_action =
                        reader.optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction")?
                }
                2 => code_word_ind = reader.optional::<CodeWordInd>("codeWordInd")?,
                3 => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
                _ => code_word_list = reader.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList")?,
            }
        }
        Ok(Self {
            allowed_geographic_area,
            privacy_check_related_action,
            code_word_ind,
            valid_time_period,
            code_word_list,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("allowedGeographicArea", 0),
        ("privacyCheckRelatedAction", 1),
        ("codeWordInd", 2),
        ("validTimePeriod", 3),
        ("codeWordList", 4)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor
            .optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction", &self.privacy_check_related_action)?;
        visitor.optional::<CodeWordInd>("codeWordInd", &self.code_word_ind)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        visitor.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList", &self.code_word_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(DefaultUnrelatedClass);
composite_impls!(DefaultUnrelatedClass, is_request: false);
schema_impl!(
    DefaultUnrelatedClass,
    "DefaultUnrelatedClass",
    r#"{"type":"object","properties":{"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"privacyCheckRelatedAction":{"$ref":"PrivacyCheckRelatedAction"},"codeWordInd":{"$ref":"CodeWordInd"},"validTimePeriod":{"$ref":"ValidTimePeriod"},"codeWordList":{"type":"array","items":{"$ref":"SubscribedCodeWord"},"minItems":1}}}"#,
    CodeWordInd,
    GeographicArea,
    PrivacyCheckRelatedAction,
    SubscribedCodeWord,
    ValidTimePeriod
);

/// `ExternalUnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct ExternalUnrelatedClass {
    /// `lcsClientExternals` on the wire. Items: at least 1.
    pub lcs_client_externals: Option<Vec<LcsClientExternal>>,
    /// `afExternals` on the wire. Items: at least 1.
    pub af_externals: Option<Vec<AfExternal>>,
    /// `lcsClientGroupExternals` on the wire. Items: at least 1.
    pub lcs_client_group_externals: Option<Vec<LcsClientGroupExternal>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ExternalUnrelatedClass {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `lcsClientExternals`.
    #[must_use]
    pub fn lcs_client_externals(mut self, value: impl IntoIterator<Item = impl Into<LcsClientExternal>>) -> Self {
        self.lcs_client_externals = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `afExternals`.
    #[must_use]
    pub fn af_externals(mut self, value: impl IntoIterator<Item = impl Into<AfExternal>>) -> Self {
        self.af_externals = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `lcsClientGroupExternals`.
    #[must_use]
    pub fn lcs_client_group_externals(
        mut self,
        value: impl IntoIterator<Item = impl Into<LcsClientGroupExternal>>,
    ) -> Self {
        self.lcs_client_group_externals = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for ExternalUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut lcs_client_externals = None;
        let mut af_externals = None;
        let mut lcs_client_group_externals = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    lcs_client_externals =
                        reader.optional::<List<LcsClientExternal, 1, UNBOUNDED>>("lcsClientExternals")?
                }
                1 => af_externals = reader.optional::<List<AfExternal, 1, UNBOUNDED>>("afExternals")?,
                _ => {
                    lcs_client_group_externals =
                        reader.optional::<List<LcsClientGroupExternal, 1, UNBOUNDED>>("lcsClientGroupExternals")?
                }
            }
        }
        Ok(Self { lcs_client_externals, af_externals, lcs_client_group_externals, extensions: members.unknown })
    }

    member_names!(("lcsClientExternals", 0), ("afExternals", 1), ("lcsClientGroupExternals", 2));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<List<LcsClientExternal, 1, UNBOUNDED>>("lcsClientExternals", &self.lcs_client_externals)?;
        visitor.optional::<List<AfExternal, 1, UNBOUNDED>>("afExternals", &self.af_externals)?;
        visitor.optional::<List<LcsClientGroupExternal, 1, UNBOUNDED>>(
            "lcsClientGroupExternals",
            &self.lcs_client_group_externals,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ExternalUnrelatedClass);
composite_impls!(ExternalUnrelatedClass, is_request: false);
schema_impl!(
    ExternalUnrelatedClass,
    "ExternalUnrelatedClass",
    r#"{"properties":{"lcsClientExternals":{"type":"array","items":{"$ref":"LcsClientExternal"},"minItems":1},"afExternals":{"type":"array","items":{"$ref":"AfExternal"},"minItems":1},"lcsClientGroupExternals":{"type":"array","items":{"$ref":"LcsClientGroupExternal"},"minItems":1}}}"#,
    AfExternal,
    LcsClientExternal,
    LcsClientGroupExternal
);

/// `Get3GppRegistration.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Get3gppRegistrationParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl Get3gppRegistrationParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>) -> Self {
        Self { ue_id: ue_id.into(), extensions: Extensions::new() }
    }
}

impl Object for Get3gppRegistrationParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_id = reader.required::<VarUeId>("ueId")?;
        }
        let required_members = [("ueId", ue_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(Get3gppRegistrationParameters);
composite_impls!(Get3gppRegistrationParameters, is_request: false);
schema_impl!(
    Get3gppRegistrationParameters,
    "Get3GppRegistration.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"}},"required":["ueId"]}"#,
    VarUeId
);

/// `GetGroupIdentifiers.parameters` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct GetGroupIdentifiersParameters {
    /// `ext-group-id` on the wire.
    pub ext_group_id: Option<ExtGroupId>,
    /// `int-group-id` on the wire.
    pub int_group_id: Option<GroupId>,
    /// `ue-id-ind` on the wire. Absent means `false`.
    pub ue_id_ind: Option<bool>,
    /// `af-id` on the wire.
    pub af_id: Option<String>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GetGroupIdentifiersParameters {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `ext-group-id`.
    #[must_use]
    pub fn ext_group_id(mut self, value: impl Into<ExtGroupId>) -> Self {
        self.ext_group_id = Some(value.into());
        self
    }

    /// Sets `int-group-id`.
    #[must_use]
    pub fn int_group_id(mut self, value: impl Into<GroupId>) -> Self {
        self.int_group_id = Some(value.into());
        self
    }

    /// Sets `ue-id-ind`.
    #[must_use]
    pub fn ue_id_ind(mut self, value: bool) -> Self {
        self.ue_id_ind = Some(value);
        self
    }

    /// `ue-id-ind`, or its default when it is absent.
    pub fn ue_id_ind_or_default(&self) -> bool {
        self.ue_id_ind.unwrap_or(false)
    }

    /// Sets `af-id`.
    #[must_use]
    pub fn af_id(mut self, value: impl Into<String>) -> Self {
        self.af_id = Some(value.into());
        self
    }
}

impl Object for GetGroupIdentifiersParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ext_group_id = None;
        let mut int_group_id = None;
        let mut ue_id_ind = None;
        let mut af_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ext_group_id = reader.optional::<ExtGroupId>("ext-group-id")?,
                1 => int_group_id = reader.optional::<GroupId>("int-group-id")?,
                2 => ue_id_ind = reader.optional::<bool>("ue-id-ind")?,
                _ => af_id = reader.optional::<String>("af-id")?,
            }
        }
        Ok(Self { ext_group_id, int_group_id, ue_id_ind, af_id, extensions: members.unknown })
    }

    member_names!(("ext-group-id", 0), ("int-group-id", 1), ("ue-id-ind", 2), ("af-id", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<ExtGroupId>("ext-group-id", &self.ext_group_id)?;
        visitor.optional::<GroupId>("int-group-id", &self.int_group_id)?;
        visitor.optional::<bool>("ue-id-ind", &self.ue_id_ind)?;
        visitor.optional::<String>("af-id", &self.af_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GetGroupIdentifiersParameters);
composite_impls!(GetGroupIdentifiersParameters, is_request: false);
schema_impl!(
    GetGroupIdentifiersParameters,
    "GetGroupIdentifiers.parameters",
    r#"{"type":"object","properties":{"ext-group-id":{"$ref":"ExtGroupId"},"int-group-id":{"$ref":"GroupId"},"ue-id-ind":{"type":"boolean","default":false},"af-id":{"type":"string"}}}"#,
    ExtGroupId,
    GroupId
);

/// `GetLcsPrivacyData.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct GetLcsPrivacyDataParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GetLcsPrivacyDataParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>) -> Self {
        Self { ue_id: ue_id.into(), extensions: Extensions::new() }
    }
}

impl Object for GetLcsPrivacyDataParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_id = reader.required::<VarUeId>("ueId")?;
        }
        let required_members = [("ueId", ue_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GetLcsPrivacyDataParameters);
composite_impls!(GetLcsPrivacyDataParameters, is_request: false);
schema_impl!(
    GetLcsPrivacyDataParameters,
    "GetLcsPrivacyData.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"}},"required":["ueId"]}"#,
    VarUeId
);

/// `GetLcsSubscriptionData.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct GetLcsSubscriptionDataParameters {
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Supi,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GetLcsSubscriptionDataParameters {
    /// With the required members, and no other.
    pub fn new(supi: impl Into<Supi>) -> Self {
        Self { supi: supi.into(), extensions: Extensions::new() }
    }
}

impl Object for GetLcsSubscriptionDataParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut supi = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            supi = reader.required::<Supi>("supi")?;
        }
        let required_members = [("supi", supi.is_some())];
        let Some(supi) = supi else { return Err(Fault::absent(&required_members)) };
        Ok(Self { supi, extensions: members.unknown })
    }

    member_names!(("supi", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<Supi>("supi", &self.supi)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GetLcsSubscriptionDataParameters);
composite_impls!(GetLcsSubscriptionDataParameters, is_request: false);
schema_impl!(
    GetLcsSubscriptionDataParameters,
    "GetLcsSubscriptionData.parameters",
    r#"{"type":"object","properties":{"supi":{"$ref":"Supi"}},"required":["supi"]}"#,
    Supi
);

/// `GetLocationInfo.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct GetLocationInfoParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GetLocationInfoParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>) -> Self {
        Self { ue_id: ue_id.into(), extensions: Extensions::new() }
    }
}

impl Object for GetLocationInfoParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_id = reader.required::<VarUeId>("ueId")?;
        }
        let required_members = [("ueId", ue_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GetLocationInfoParameters);
composite_impls!(GetLocationInfoParameters, is_request: false);
schema_impl!(
    GetLocationInfoParameters,
    "GetLocationInfo.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"}},"required":["ueId"]}"#,
    VarUeId
);

/// `GetRangingSlPrivacyData.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct GetRangingSlPrivacyDataParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GetRangingSlPrivacyDataParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>) -> Self {
        Self { ue_id: ue_id.into(), extensions: Extensions::new() }
    }
}

impl Object for GetRangingSlPrivacyDataParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_id = reader.required::<VarUeId>("ueId")?;
        }
        let required_members = [("ueId", ue_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GetRangingSlPrivacyDataParameters);
composite_impls!(GetRangingSlPrivacyDataParameters, is_request: false);
schema_impl!(
    GetRangingSlPrivacyDataParameters,
    "GetRangingSlPrivacyData.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"}},"required":["ueId"]}"#,
    VarUeId
);

/// `GetSupiOrGpsi.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct GetSupiOrGpsiParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// `af-id` on the wire.
    pub af_id: Option<String>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GetSupiOrGpsiParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>) -> Self {
        Self { ue_id: ue_id.into(), af_id: None, extensions: Extensions::new() }
    }

    /// Sets `af-id`.
    #[must_use]
    pub fn af_id(mut self, value: impl Into<String>) -> Self {
        self.af_id = Some(value.into());
        self
    }
}

impl Object for GetSupiOrGpsiParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut af_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ue_id = reader.required::<VarUeId>("ueId")?,
                _ => af_id = reader.optional::<String>("af-id")?,
            }
        }
        let required_members = [("ueId", ue_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, af_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0), ("af-id", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        visitor.optional::<String>("af-id", &self.af_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GetSupiOrGpsiParameters);
composite_impls!(GetSupiOrGpsiParameters, is_request: false);
schema_impl!(
    GetSupiOrGpsiParameters,
    "GetSupiOrGpsi.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"},"af-id":{"type":"string"}},"required":["ueId"]}"#,
    VarUeId
);

/// `GroupIdentifiers` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct GroupIdentifiers {
    /// The target group, as applications name it. It excludes the identities of a UE. `extGroupId` on the wire.
    pub ext_group_id: Option<ExtGroupId>,
    /// The target group, as the network names it. It excludes the identities of a UE. `intGroupId` on the wire.
    pub int_group_id: Option<GroupId>,
    /// `ueIdList` on the wire. Items: at least 1.
    pub ue_id_list: Option<Vec<UeId>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl GroupIdentifiers {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `extGroupId`. The target group, as applications name it. It excludes the identities of a UE.
    #[must_use]
    pub fn ext_group_id(mut self, value: impl Into<ExtGroupId>) -> Self {
        self.ext_group_id = Some(value.into());
        self
    }

    /// Sets `intGroupId`. The target group, as the network names it. It excludes the identities of a UE.
    #[must_use]
    pub fn int_group_id(mut self, value: impl Into<GroupId>) -> Self {
        self.int_group_id = Some(value.into());
        self
    }

    /// Sets `ueIdList`.
    #[must_use]
    pub fn ue_id_list(mut self, value: impl IntoIterator<Item = impl Into<UeId>>) -> Self {
        self.ue_id_list = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for GroupIdentifiers {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ext_group_id = None;
        let mut int_group_id = None;
        let mut ue_id_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ext_group_id = reader.optional::<ExtGroupId>("extGroupId")?,
                1 => int_group_id = reader.optional::<GroupId>("intGroupId")?,
                _ => ue_id_list = reader.optional::<List<UeId, 1, UNBOUNDED>>("ueIdList")?,
            }
        }
        Ok(Self { ext_group_id, int_group_id, ue_id_list, extensions: members.unknown })
    }

    member_names!(("extGroupId", 0), ("intGroupId", 1), ("ueIdList", 2));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<ExtGroupId>("extGroupId", &self.ext_group_id)?;
        visitor.optional::<GroupId>("intGroupId", &self.int_group_id)?;
        visitor.optional::<List<UeId, 1, UNBOUNDED>>("ueIdList", &self.ue_id_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(GroupIdentifiers);
composite_impls!(GroupIdentifiers, is_request: false);
schema_impl!(
    GroupIdentifiers,
    "GroupIdentifiers",
    r#"{"type":"object","properties":{"extGroupId":{"$ref":"ExtGroupId"},"intGroupId":{"$ref":"GroupId"},"ueIdList":{"type":"array","items":{"$ref":"UeId"},"minItems":1}}}"#,
    ExtGroupId,
    GroupId,
    UeId
);

/// `IdTranslationResult` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct IdTranslationResult {
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Supi,
    /// The UE, by its public identity. `gpsi` on the wire.
    pub gpsi: Option<Gpsi>,
    /// `additionalSupis` on the wire. Items: at least 1.
    pub additional_supis: Option<Vec<Supi>>,
    /// `additionalGpsis` on the wire. Items: at least 1.
    pub additional_gpsis: Option<Vec<Gpsi>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl IdTranslationResult {
    /// With the required members, and no other.
    pub fn new(supi: impl Into<Supi>) -> Self {
        Self {
            supported_features: None,
            supi: supi.into(),
            gpsi: None,
            additional_supis: None,
            additional_gpsis: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `gpsi`. The UE, by its public identity.
    #[must_use]
    pub fn gpsi(mut self, value: impl Into<Gpsi>) -> Self {
        self.gpsi = Some(value.into());
        self
    }

    /// Sets `additionalSupis`.
    #[must_use]
    pub fn additional_supis(mut self, value: impl IntoIterator<Item = impl Into<Supi>>) -> Self {
        self.additional_supis = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `additionalGpsis`.
    #[must_use]
    pub fn additional_gpsis(mut self, value: impl IntoIterator<Item = impl Into<Gpsi>>) -> Self {
        self.additional_gpsis = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for IdTranslationResult {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut supported_features = None;
        let mut supi = None;
        let mut gpsi = None;
        let mut additional_supis = None;
        let mut additional_gpsis = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                1 => supi = reader.required::<Supi>("supi")?,
                2 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                3 => additional_supis = reader.optional::<List<Supi, 1, UNBOUNDED>>("additionalSupis")?,
                _ => additional_gpsis = reader.optional::<List<Gpsi, 1, UNBOUNDED>>("additionalGpsis")?,
            }
        }
        let required_members = [("supi", supi.is_some())];
        let Some(supi) = supi else { return Err(Fault::absent(&required_members)) };
        Ok(Self { supported_features, supi, gpsi, additional_supis, additional_gpsis, extensions: members.unknown })
    }

    member_names!(("supportedFeatures", 0), ("supi", 1), ("gpsi", 2), ("additionalSupis", 3), ("additionalGpsis", 4));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.required::<Supi>("supi", &self.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.gpsi)?;
        visitor.optional::<List<Supi, 1, UNBOUNDED>>("additionalSupis", &self.additional_supis)?;
        visitor.optional::<List<Gpsi, 1, UNBOUNDED>>("additionalGpsis", &self.additional_gpsis)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(IdTranslationResult);
composite_impls!(IdTranslationResult, is_request: false);
schema_impl!(
    IdTranslationResult,
    "IdTranslationResult",
    r#"{"type":"object","required":["supi"],"properties":{"supportedFeatures":{"$ref":"SupportedFeatures"},"supi":{"$ref":"Supi"},"gpsi":{"$ref":"Gpsi"},"additionalSupis":{"type":"array","items":{"$ref":"Supi"},"minItems":1},"additionalGpsis":{"type":"array","items":{"$ref":"Gpsi"},"minItems":1}}}"#,
    Gpsi,
    Supi,
    SupportedFeatures
);

/// `LcsClientExternal` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct LcsClientExternal {
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `privacyCheckRelatedAction` on the wire.
    pub privacy_check_related_action: Option<PrivacyCheckRelatedAction>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// `lcsClientId` on the wire.
    pub lcs_client_id: Option<LcsClientId>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl LcsClientExternal {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `privacyCheckRelatedAction`.
    #[must_use]
    pub fn privacy_check_related_action(mut self, value: impl Into<PrivacyCheckRelatedAction>) -> Self {
        self.privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }

    /// Sets `lcsClientId`.
    #[must_use]
    pub fn lcs_client_id(mut self, value: impl Into<LcsClientId>) -> Self {
        self.lcs_client_id = Some(value.into());
        self
    }
}

impl Object for LcsClientExternal {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut allowed_geographic_area = None;
        let mut privacy_check_related_action = None;
        let mut valid_time_period = None;
        let mut lcs_client_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                1 => {
                    privacy_check_related_action =
                        reader.optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction")?
                }
                2 => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
                _ => lcs_client_id = reader.optional::<LcsClientId>("lcsClientId")?,
            }
        }
        Ok(Self {
            allowed_geographic_area,
            privacy_check_related_action,
            valid_time_period,
            lcs_client_id,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("allowedGeographicArea", 0),
        ("privacyCheckRelatedAction", 1),
        ("validTimePeriod", 2),
        ("lcsClientId", 3)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor
            .optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction", &self.privacy_check_related_action)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        visitor.optional::<LcsClientId>("lcsClientId", &self.lcs_client_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(LcsClientExternal);
composite_impls!(LcsClientExternal, is_request: false);
schema_impl!(
    LcsClientExternal,
    "LcsClientExternal",
    r#"{"type":"object","properties":{"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"privacyCheckRelatedAction":{"$ref":"PrivacyCheckRelatedAction"},"validTimePeriod":{"$ref":"ValidTimePeriod"},"lcsClientId":{"$ref":"LcsClientId"}}}"#,
    GeographicArea,
    LcsClientId,
    PrivacyCheckRelatedAction,
    ValidTimePeriod
);

/// `LcsClientGroupExternal` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct LcsClientGroupExternal {
    /// `lcsClientGroupId` on the wire.
    pub lcs_client_group_id: Option<ExtGroupId>,
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `privacyCheckRelatedAction` on the wire.
    pub privacy_check_related_action: Option<PrivacyCheckRelatedAction>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl LcsClientGroupExternal {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `lcsClientGroupId`.
    #[must_use]
    pub fn lcs_client_group_id(mut self, value: impl Into<ExtGroupId>) -> Self {
        self.lcs_client_group_id = Some(value.into());
        self
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `privacyCheckRelatedAction`.
    #[must_use]
    pub fn privacy_check_related_action(mut self, value: impl Into<PrivacyCheckRelatedAction>) -> Self {
        self.privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }
}

impl Object for LcsClientGroupExternal {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut lcs_client_group_id = None;
        let mut allowed_geographic_area = None;
        let mut privacy_check_related_action = None;
        let mut valid_time_period = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => lcs_client_group_id = reader.optional::<ExtGroupId>("lcsClientGroupId")?,
                1 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                2 => {
                    privacy_check_related_action =
                        reader.optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction")?
                }
                _ => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
            }
        }
        Ok(Self {
            lcs_client_group_id,
            allowed_geographic_area,
            privacy_check_related_action,
            valid_time_period,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("lcsClientGroupId", 0),
        ("allowedGeographicArea", 1),
        ("privacyCheckRelatedAction", 2),
        ("validTimePeriod", 3)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<ExtGroupId>("lcsClientGroupId", &self.lcs_client_group_id)?;
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor
            .optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction", &self.privacy_check_related_action)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(LcsClientGroupExternal);
composite_impls!(LcsClientGroupExternal, is_request: false);
schema_impl!(
    LcsClientGroupExternal,
    "LcsClientGroupExternal",
    r#"{"type":"object","properties":{"lcsClientGroupId":{"$ref":"ExtGroupId"},"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"privacyCheckRelatedAction":{"$ref":"PrivacyCheckRelatedAction"},"validTimePeriod":{"$ref":"ValidTimePeriod"}}}"#,
    ExtGroupId,
    GeographicArea,
    PrivacyCheckRelatedAction,
    ValidTimePeriod
);

/// `LcsPrivacyData` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct LcsPrivacyData {
    /// `lpi` on the wire.
    pub lpi: Option<Lpi>,
    /// `unrelatedClass` on the wire.
    pub unrelated_class: Option<UnrelatedClass>,
    /// `plmnOperatorClasses` on the wire. Items: at least 1.
    pub plmn_operator_classes: Option<Vec<PlmnOperatorClass>>,
    /// `evtRptExpectedArea` on the wire.
    pub evt_rpt_expected_area: Option<GeographicArea>,
    /// `areaUsageInd` on the wire. Absent means `"INSIDE_REPORTING"`.
    pub area_usage_ind: Option<AreaUsageInd>,
    /// `upLocRepIndAf` on the wire. Absent means `"USER_PLANE_REPORT_NOT_ALLOWED"`.
    pub up_loc_rep_ind_af: Option<UpLocRepIndAf>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl LcsPrivacyData {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `lpi`.
    #[must_use]
    pub fn lpi(mut self, value: impl Into<Lpi>) -> Self {
        self.lpi = Some(value.into());
        self
    }

    /// Sets `unrelatedClass`.
    #[must_use]
    pub fn unrelated_class(mut self, value: impl Into<UnrelatedClass>) -> Self {
        self.unrelated_class = Some(value.into());
        self
    }

    /// Sets `plmnOperatorClasses`.
    #[must_use]
    pub fn plmn_operator_classes(mut self, value: impl IntoIterator<Item = impl Into<PlmnOperatorClass>>) -> Self {
        self.plmn_operator_classes = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `evtRptExpectedArea`.
    #[must_use]
    pub fn evt_rpt_expected_area(mut self, value: impl Into<GeographicArea>) -> Self {
        self.evt_rpt_expected_area = Some(value.into());
        self
    }

    /// Sets `areaUsageInd`.
    #[must_use]
    pub fn area_usage_ind(mut self, value: impl Into<AreaUsageInd>) -> Self {
        self.area_usage_ind = Some(value.into());
        self
    }

    /// `areaUsageInd`, or its default when it is absent.
    pub fn area_usage_ind_or_default(&self) -> AreaUsageInd {
        self.area_usage_ind.clone().unwrap_or(AreaUsageInd::InsideReporting)
    }

    /// Sets `upLocRepIndAf`.
    #[must_use]
    pub fn up_loc_rep_ind_af(mut self, value: impl Into<UpLocRepIndAf>) -> Self {
        self.up_loc_rep_ind_af = Some(value.into());
        self
    }

    /// `upLocRepIndAf`, or its default when it is absent.
    pub fn up_loc_rep_ind_af_or_default(&self) -> UpLocRepIndAf {
        self.up_loc_rep_ind_af.clone().unwrap_or(UpLocRepIndAf::UserPlaneReportNotAllowed)
    }
}

impl Object for LcsPrivacyData {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut lpi = None;
        let mut unrelated_class = None;
        let mut plmn_operator_classes = None;
        let mut evt_rpt_expected_area = None;
        let mut area_usage_ind = None;
        let mut up_loc_rep_ind_af = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => lpi = reader.optional::<Lpi>("lpi")?,
                1 => unrelated_class = reader.optional::<UnrelatedClass>("unrelatedClass")?,
                2 => {
                    plmn_operator_classes =
                        reader.optional::<List<PlmnOperatorClass, 1, UNBOUNDED>>("plmnOperatorClasses")?
                }
                3 => evt_rpt_expected_area = reader.optional::<GeographicArea>("evtRptExpectedArea")?,
                4 => area_usage_ind = reader.optional::<AreaUsageInd>("areaUsageInd")?,
                _ => up_loc_rep_ind_af = reader.optional::<UpLocRepIndAf>("upLocRepIndAf")?,
            }
        }
        Ok(Self {
            lpi,
            unrelated_class,
            plmn_operator_classes,
            evt_rpt_expected_area,
            area_usage_ind,
            up_loc_rep_ind_af,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("lpi", 0),
        ("unrelatedClass", 1),
        ("plmnOperatorClasses", 2),
        ("evtRptExpectedArea", 3),
        ("areaUsageInd", 4),
        ("upLocRepIndAf", 5)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<Lpi>("lpi", &self.lpi)?;
        visitor.optional::<UnrelatedClass>("unrelatedClass", &self.unrelated_class)?;
        visitor
            .optional::<List<PlmnOperatorClass, 1, UNBOUNDED>>("plmnOperatorClasses", &self.plmn_operator_classes)?;
        visitor.optional::<GeographicArea>("evtRptExpectedArea", &self.evt_rpt_expected_area)?;
        visitor.optional::<AreaUsageInd>("areaUsageInd", &self.area_usage_ind)?;
        visitor.optional::<UpLocRepIndAf>("upLocRepIndAf", &self.up_loc_rep_ind_af)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(LcsPrivacyData);
composite_impls!(LcsPrivacyData, is_request: false);
schema_impl!(
    LcsPrivacyData,
    "LcsPrivacyData",
    r#"{"type":"object","properties":{"lpi":{"$ref":"Lpi"},"unrelatedClass":{"$ref":"UnrelatedClass"},"plmnOperatorClasses":{"type":"array","items":{"$ref":"PlmnOperatorClass"},"minItems":1},"evtRptExpectedArea":{"$ref":"GeographicArea"},"areaUsageInd":{"allOf":[{"$ref":"AreaUsageInd"}],"default":"INSIDE_REPORTING"},"upLocRepIndAf":{"allOf":[{"$ref":"UpLocRepIndAf"}],"default":"USER_PLANE_REPORT_NOT_ALLOWED"}}}"#,
    AreaUsageInd,
    GeographicArea,
    Lpi,
    PlmnOperatorClass,
    UnrelatedClass,
    UpLocRepIndAf
);

/// `LcsSubscriptionData` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct LcsSubscriptionData {
    /// `configuredLmfId` on the wire.
    pub configured_lmf_id: Option<LmfIdentification>,
    /// `lpHapType` on the wire.
    pub lp_hap_type: Option<LpHapType>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl LcsSubscriptionData {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `configuredLmfId`.
    #[must_use]
    pub fn configured_lmf_id(mut self, value: impl Into<LmfIdentification>) -> Self {
        self.configured_lmf_id = Some(value.into());
        self
    }

    /// Sets `lpHapType`.
    #[must_use]
    pub fn lp_hap_type(mut self, value: impl Into<LpHapType>) -> Self {
        self.lp_hap_type = Some(value.into());
        self
    }
}

impl Object for LcsSubscriptionData {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut configured_lmf_id = None;
        let mut lp_hap_type = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => configured_lmf_id = reader.optional::<LmfIdentification>("configuredLmfId")?,
                _ => lp_hap_type = reader.optional::<LpHapType>("lpHapType")?,
            }
        }
        Ok(Self { configured_lmf_id, lp_hap_type, extensions: members.unknown })
    }

    member_names!(("configuredLmfId", 0), ("lpHapType", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<LmfIdentification>("configuredLmfId", &self.configured_lmf_id)?;
        visitor.optional::<LpHapType>("lpHapType", &self.lp_hap_type)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(LcsSubscriptionData);
composite_impls!(LcsSubscriptionData, is_request: false);
schema_impl!(
    LcsSubscriptionData,
    "LcsSubscriptionData",
    r#"{"type":"object","properties":{"configuredLmfId":{"$ref":"LmfIdentification"},"lpHapType":{"$ref":"LpHapType"}}}"#,
    LmfIdentification,
    LpHapType
);

/// `LocationInfo` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct LocationInfo {
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Option<Supi>,
    /// The UE, by its public identity. `gpsi` on the wire.
    pub gpsi: Option<Gpsi>,
    /// `registrationLocationInfoList` on the wire. Items: 1 to 2.
    pub registration_location_info_list: Vec<RegistrationLocationInfo>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl LocationInfo {
    /// With the required members, and no other.
    pub fn new(registration_location_info_list: impl IntoIterator<Item = impl Into<RegistrationLocationInfo>>) -> Self {
        Self {
            supi: None,
            gpsi: None,
            registration_location_info_list: registration_location_info_list.into_iter().map(Into::into).collect(),
            supported_features: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `supi`. The UE, by its permanent identity.
    #[must_use]
    pub fn supi(mut self, value: impl Into<Supi>) -> Self {
        self.supi = Some(value.into());
        self
    }

    /// Sets `gpsi`. The UE, by its public identity.
    #[must_use]
    pub fn gpsi(mut self, value: impl Into<Gpsi>) -> Self {
        self.gpsi = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }
}

impl Object for LocationInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut supi = None;
        let mut gpsi = None;
        let mut registration_location_info_list = None;
        let mut supported_features = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => supi = reader.optional::<Supi>("supi")?,
                1 => gpsi = reader.optional::<Gpsi>("gpsi")?,
                2 => {
                    registration_location_info_list =
                        reader.required::<List<RegistrationLocationInfo, 1, 2>>("registrationLocationInfoList")?
                }
                _ => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
            }
        }
        let required_members = [("registrationLocationInfoList", registration_location_info_list.is_some())];
        let Some(registration_location_info_list) = registration_location_info_list else {
            return Err(Fault::absent(&required_members));
        };
        Ok(Self { supi, gpsi, registration_location_info_list, supported_features, extensions: members.unknown })
    }

    member_names!(("supi", 0), ("gpsi", 1), ("registrationLocationInfoList", 2), ("supportedFeatures", 3));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<Supi>("supi", &self.supi)?;
        visitor.optional::<Gpsi>("gpsi", &self.gpsi)?;
        visitor.required::<List<RegistrationLocationInfo, 1, 2>>(
            "registrationLocationInfoList",
            &self.registration_location_info_list,
        )?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(LocationInfo);
composite_impls!(LocationInfo, is_request: false);
schema_impl!(
    LocationInfo,
    "LocationInfo",
    r#"{"type":"object","required":["registrationLocationInfoList"],"properties":{"supi":{"$ref":"Supi"},"gpsi":{"$ref":"Gpsi"},"registrationLocationInfoList":{"type":"array","items":{"$ref":"RegistrationLocationInfo"},"maxItems":2,"minItems":1},"supportedFeatures":{"$ref":"SupportedFeatures"}}}"#,
    Gpsi,
    RegistrationLocationInfo,
    Supi,
    SupportedFeatures
);

/// `Lpi` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Lpi {
    /// `locationPrivacyInd` on the wire.
    pub location_privacy_ind: LocationPrivacyInd,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl Lpi {
    /// With the required members, and no other.
    pub fn new(location_privacy_ind: impl Into<LocationPrivacyInd>) -> Self {
        Self {
            location_privacy_ind: location_privacy_ind.into(),
            valid_time_period: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }
}

impl Object for Lpi {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut location_privacy_ind = None;
        let mut valid_time_period = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => location_privacy_ind = reader.required::<LocationPrivacyInd>("locationPrivacyInd")?,
                _ => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
            }
        }
        let required_members = [("locationPrivacyInd", location_privacy_ind.is_some())];
        let Some(location_privacy_ind) = location_privacy_ind else { return Err(Fault::absent(&required_members)) };
        Ok(Self { location_privacy_ind, valid_time_period, extensions: members.unknown })
    }

    member_names!(("locationPrivacyInd", 0), ("validTimePeriod", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<LocationPrivacyInd>("locationPrivacyInd", &self.location_privacy_ind)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(Lpi);
composite_impls!(Lpi, is_request: false);
schema_impl!(
    Lpi,
    "Lpi",
    r#"{"type":"object","required":["locationPrivacyInd"],"properties":{"locationPrivacyInd":{"$ref":"LocationPrivacyInd"},"validTimePeriod":{"$ref":"ValidTimePeriod"}}}"#,
    LocationPrivacyInd,
    ValidTimePeriod
);

/// `ModificationNotification` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ModificationNotification {
    /// `notifyItems` on the wire. Items: at least 1.
    pub notify_items: Vec<NotifyItem>,
    /// `subscriptionId` on the wire.
    pub subscription_id: Option<String>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ModificationNotification {
    /// With the required members, and no other.
    pub fn new(notify_items: impl IntoIterator<Item = impl Into<NotifyItem>>) -> Self {
        Self {
            notify_items: notify_items.into_iter().map(Into::into).collect(),
            subscription_id: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `subscriptionId`.
    #[must_use]
    pub fn subscription_id(mut self, value: impl Into<String>) -> Self {
        self.subscription_id = Some(value.into());
        self
    }
}

impl Object for ModificationNotification {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut notify_items = None;
        let mut subscription_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => notify_items = reader.required::<List<NotifyItem, 1, UNBOUNDED>>("notifyItems")?,
                _ => subscription_id = reader.optional::<String>("subscriptionId")?,
            }
        }
        let required_members = [("notifyItems", notify_items.is_some())];
        let Some(notify_items) = notify_items else { return Err(Fault::absent(&required_members)) };
        Ok(Self { notify_items, subscription_id, extensions: members.unknown })
    }

    member_names!(("notifyItems", 0), ("subscriptionId", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<List<NotifyItem, 1, UNBOUNDED>>("notifyItems", &self.notify_items)?;
        visitor.optional::<String>("subscriptionId", &self.subscription_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ModificationNotification);
composite_impls!(ModificationNotification, is_request: false);
schema_impl!(
    ModificationNotification,
    "ModificationNotification",
    r#"{"type":"object","required":["notifyItems"],"properties":{"notifyItems":{"type":"array","items":{"$ref":"NotifyItem"},"minItems":1},"subscriptionId":{"type":"string"}}}"#,
    NotifyItem
);

/// `Modify.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ModifyParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// `subscriptionId` on the wire.
    pub subscription_id: String,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ModifyParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>, subscription_id: impl Into<String>) -> Self {
        Self { ue_id: ue_id.into(), subscription_id: subscription_id.into(), extensions: Extensions::new() }
    }
}

impl Object for ModifyParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut subscription_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ue_id = reader.required::<VarUeId>("ueId")?,
                _ => subscription_id = reader.required::<String>("subscriptionId")?,
            }
        }
        let required_members = [("ueId", ue_id.is_some()), ("subscriptionId", subscription_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        let Some(subscription_id) = subscription_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, subscription_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0), ("subscriptionId", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        visitor.required::<String>("subscriptionId", &self.subscription_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ModifyParameters);
composite_impls!(ModifyParameters, is_request: false);
schema_impl!(
    ModifyParameters,
    "Modify.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"},"subscriptionId":{"type":"string"}},"required":["ueId","subscriptionId"]}"#,
    VarUeId
);

/// `PlmnOperatorClass` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct PlmnOperatorClass {
    /// `lcsClientClass` on the wire.
    pub lcs_client_class: LcsClientClass,
    /// `lcsClientIds` on the wire. Items: at least 1.
    pub lcs_client_ids: Vec<LcsClientId>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl PlmnOperatorClass {
    /// With the required members, and no other.
    pub fn new(
        lcs_client_class: impl Into<LcsClientClass>,
        lcs_client_ids: impl IntoIterator<Item = impl Into<LcsClientId>>,
    ) -> Self {
        Self {
            lcs_client_class: lcs_client_class.into(),
            lcs_client_ids: lcs_client_ids.into_iter().map(Into::into).collect(),
            extensions: Extensions::new(),
        }
    }
}

impl Object for PlmnOperatorClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut lcs_client_class = None;
        let mut lcs_client_ids = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => lcs_client_class = reader.required::<LcsClientClass>("lcsClientClass")?,
                _ => lcs_client_ids = reader.required::<List<LcsClientId, 1, UNBOUNDED>>("lcsClientIds")?,
            }
        }
        let required_members =
            [("lcsClientClass", lcs_client_class.is_some()), ("lcsClientIds", lcs_client_ids.is_some())];
        let Some(lcs_client_class) = lcs_client_class else { return Err(Fault::absent(&required_members)) };
        let Some(lcs_client_ids) = lcs_client_ids else { return Err(Fault::absent(&required_members)) };
        Ok(Self { lcs_client_class, lcs_client_ids, extensions: members.unknown })
    }

    member_names!(("lcsClientClass", 0), ("lcsClientIds", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<LcsClientClass>("lcsClientClass", &self.lcs_client_class)?;
        visitor.required::<List<LcsClientId, 1, UNBOUNDED>>("lcsClientIds", &self.lcs_client_ids)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(PlmnOperatorClass);
composite_impls!(PlmnOperatorClass, is_request: false);
schema_impl!(
    PlmnOperatorClass,
    "PlmnOperatorClass",
    r#"{"type":"object","required":["lcsClientClass","lcsClientIds"],"properties":{"lcsClientClass":{"$ref":"LcsClientClass"},"lcsClientIds":{"type":"array","items":{"$ref":"LcsClientId"},"minItems":1}}}"#,
    LcsClientClass,
    LcsClientId
);

/// `RangingSlAfExternal` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct RangingSlAfExternal {
    /// The application function on whose behalf this is asked or sent. `afId` on the wire.
    pub af_id: Option<AfId>,
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `rangingSlPrivacyCheckRelatedAction` on the wire.
    pub ranging_sl_privacy_check_related_action: Option<RangingSlPrivacyCheckRelatedAction>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlAfExternal {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `afId`. The application function on whose behalf this is asked or sent.
    #[must_use]
    pub fn af_id(mut self, value: impl Into<AfId>) -> Self {
        self.af_id = Some(value.into());
        self
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `rangingSlPrivacyCheckRelatedAction`.
    #[must_use]
    pub fn ranging_sl_privacy_check_related_action(
        mut self,
        value: impl Into<RangingSlPrivacyCheckRelatedAction>,
    ) -> Self {
        self.ranging_sl_privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }
}

impl Object for RangingSlAfExternal {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut af_id = None;
        let mut allowed_geographic_area = None;
        let mut ranging_sl_privacy_check_related_action = None;
        let mut valid_time_period = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => af_id = reader.optional::<AfId>("afId")?,
                1 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                2 => {
                    ranging_sl_privacy_check_related_action =
                        reader.optional::<RangingSlPrivacyCheckRelatedAction>("rangingSlPrivacyCheckRelatedAction")?
                }
                _ => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
            }
        }
        Ok(Self {
            af_id,
            allowed_geographic_area,
            ranging_sl_privacy_check_related_action,
            valid_time_period,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("afId", 0),
        ("allowedGeographicArea", 1),
        ("rangingSlPrivacyCheckRelatedAction", 2),
        ("validTimePeriod", 3)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<AfId>("afId", &self.af_id)?;
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor.optional::<RangingSlPrivacyCheckRelatedAction>(
            "rangingSlPrivacyCheckRelatedAction",
            &self.ranging_sl_privacy_check_related_action,
        )?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlAfExternal);
composite_impls!(RangingSlAfExternal, is_request: false);
schema_impl!(
    RangingSlAfExternal,
    "RangingSlAfExternal",
    r#"{"type":"object","properties":{"afId":{"$ref":"AfId"},"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"rangingSlPrivacyCheckRelatedAction":{"$ref":"RangingSlPrivacyCheckRelatedAction"},"validTimePeriod":{"$ref":"ValidTimePeriod"}}}"#,
    AfId,
    GeographicArea,
    RangingSlPrivacyCheckRelatedAction,
    ValidTimePeriod
);

/// `RangingSlAppIDUnrelatedClass` of TS 29.503.
#[doc(alias = "RangingSlAppIDUnrelatedClass")]
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RangingSlAppIdUnrelatedClass {
    /// `rangingSlAppID` on the wire.
    pub ranging_sl_app_id: ApplicationId,
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `rangingSlPrivacyCheckRelatedAction` on the wire.
    pub ranging_sl_privacy_check_related_action: Option<RangingSlPrivacyCheckRelatedAction>,
    /// `codeWordInd` on the wire.
    pub code_word_ind: Option<CodeWordInd>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// `codeWordList` on the wire. Items: at least 1.
    pub code_word_list: Option<Vec<SubscribedCodeWord>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlAppIdUnrelatedClass {
    /// With the required members, and no other.
    pub fn new(ranging_sl_app_id: impl Into<ApplicationId>) -> Self {
        Self {
            ranging_sl_app_id: ranging_sl_app_id.into(),
            allowed_geographic_area: None,
            ranging_sl_privacy_check_related_action: None,
            code_word_ind: None,
            valid_time_period: None,
            code_word_list: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `rangingSlPrivacyCheckRelatedAction`.
    #[must_use]
    pub fn ranging_sl_privacy_check_related_action(
        mut self,
        value: impl Into<RangingSlPrivacyCheckRelatedAction>,
    ) -> Self {
        self.ranging_sl_privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `codeWordInd`.
    #[must_use]
    pub fn code_word_ind(mut self, value: impl Into<CodeWordInd>) -> Self {
        self.code_word_ind = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }

    /// Sets `codeWordList`.
    #[must_use]
    pub fn code_word_list(mut self, value: impl IntoIterator<Item = impl Into<SubscribedCodeWord>>) -> Self {
        self.code_word_list = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for RangingSlAppIdUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ranging_sl_app_id = None;
        let mut allowed_geographic_area = None;
        let mut ranging_sl_privacy_check_related_action = None;
        let mut code_word_ind = None;
        let mut valid_time_period = None;
        let mut code_word_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ranging_sl_app_id = reader.required::<ApplicationId>("rangingSlAppID")?,
                1 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                2 => {
                    ranging_sl_privacy_check_related_action =
                        reader.optional::<RangingSlPrivacyCheckRelatedAction>("rangingSlPrivacyCheckRelatedAction")?
                }
                3 => code_word_ind = reader.optional::<CodeWordInd>("codeWordInd")?,
                4 => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
                _ => code_word_list = reader.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList")?,
            }
        }
        let required_members = [("rangingSlAppID", ranging_sl_app_id.is_some())];
        let Some(ranging_sl_app_id) = ranging_sl_app_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            ranging_sl_app_id,
            allowed_geographic_area,
            ranging_sl_privacy_check_related_action,
            code_word_ind,
            valid_time_period,
            code_word_list,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("rangingSlAppID", 0),
        ("allowedGeographicArea", 1),
        ("rangingSlPrivacyCheckRelatedAction", 2),
        ("codeWordInd", 3),
        ("validTimePeriod", 4),
        ("codeWordList", 5)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<ApplicationId>("rangingSlAppID", &self.ranging_sl_app_id)?;
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor.optional::<RangingSlPrivacyCheckRelatedAction>(
            "rangingSlPrivacyCheckRelatedAction",
            &self.ranging_sl_privacy_check_related_action,
        )?;
        visitor.optional::<CodeWordInd>("codeWordInd", &self.code_word_ind)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        visitor.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList", &self.code_word_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlAppIdUnrelatedClass);
composite_impls!(RangingSlAppIdUnrelatedClass, is_request: false);
schema_impl!(
    RangingSlAppIdUnrelatedClass,
    "RangingSlAppIDUnrelatedClass",
    r#"{"type":"object","required":["rangingSlAppID"],"properties":{"rangingSlAppID":{"$ref":"ApplicationId"},"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"rangingSlPrivacyCheckRelatedAction":{"$ref":"RangingSlPrivacyCheckRelatedAction"},"codeWordInd":{"$ref":"CodeWordInd"},"validTimePeriod":{"$ref":"ValidTimePeriod"},"codeWordList":{"type":"array","items":{"$ref":"SubscribedCodeWord"},"minItems":1}}}"#,
    ApplicationId,
    CodeWordInd,
    GeographicArea,
    RangingSlPrivacyCheckRelatedAction,
    SubscribedCodeWord,
    ValidTimePeriod
);

/// `RangingSlDefaultUnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct RangingSlDefaultUnrelatedClass {
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `rangingSlPrivacyCheckRelatedAction` on the wire.
    pub ranging_sl_privacy_check_related_action: Option<RangingSlPrivacyCheckRelatedAction>,
    /// `codeWordInd` on the wire.
    pub code_word_ind: Option<CodeWordInd>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// `codeWordList` on the wire. Items: at least 1.
    pub code_word_list: Option<Vec<SubscribedCodeWord>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlDefaultUnrelatedClass {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `rangingSlPrivacyCheckRelatedAction`.
    #[must_use]
    pub fn ranging_sl_privacy_check_related_action(
        mut self,
        value: impl Into<RangingSlPrivacyCheckRelatedAction>,
    ) -> Self {
        self.ranging_sl_privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `codeWordInd`.
    #[must_use]
    pub fn code_word_ind(mut self, value: impl Into<CodeWordInd>) -> Self {
        self.code_word_ind = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }

    /// Sets `codeWordList`.
    #[must_use]
    pub fn code_word_list(mut self, value: impl IntoIterator<Item = impl Into<SubscribedCodeWord>>) -> Self {
        self.code_word_list = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for RangingSlDefaultUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut allowed_geographic_area = None;
        let mut ranging_sl_privacy_check_related_action = None;
        let mut code_word_ind = None;
        let mut valid_time_period = None;
        let mut code_word_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                1 => {
                    ranging_sl_privacy_check_related_action =
                        reader.optional::<RangingSlPrivacyCheckRelatedAction>("rangingSlPrivacyCheckRelatedAction")?
                }
                2 => code_word_ind = reader.optional::<CodeWordInd>("codeWordInd")?,
                3 => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
                _ => code_word_list = reader.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList")?,
            }
        }
        Ok(Self {
            allowed_geographic_area,
            ranging_sl_privacy_check_related_action,
            code_word_ind,
            valid_time_period,
            code_word_list,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("allowedGeographicArea", 0),
        ("rangingSlPrivacyCheckRelatedAction", 1),
        ("codeWordInd", 2),
        ("validTimePeriod", 3),
        ("codeWordList", 4)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor.optional::<RangingSlPrivacyCheckRelatedAction>(
            "rangingSlPrivacyCheckRelatedAction",
            &self.ranging_sl_privacy_check_related_action,
        )?;
        visitor.optional::<CodeWordInd>("codeWordInd", &self.code_word_ind)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        visitor.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList", &self.code_word_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlDefaultUnrelatedClass);
composite_impls!(RangingSlDefaultUnrelatedClass, is_request: false);
schema_impl!(
    RangingSlDefaultUnrelatedClass,
    "RangingSlDefaultUnrelatedClass",
    r#"{"type":"object","properties":{"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"rangingSlPrivacyCheckRelatedAction":{"$ref":"RangingSlPrivacyCheckRelatedAction"},"codeWordInd":{"$ref":"CodeWordInd"},"validTimePeriod":{"$ref":"ValidTimePeriod"},"codeWordList":{"type":"array","items":{"$ref":"SubscribedCodeWord"},"minItems":1}}}"#,
    CodeWordInd,
    GeographicArea,
    RangingSlPrivacyCheckRelatedAction,
    SubscribedCodeWord,
    ValidTimePeriod
);

/// `RangingSlExternalUnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct RangingSlExternalUnrelatedClass {
    /// `rangingSlLcsClientExternals` on the wire. Items: at least 1.
    pub ranging_sl_lcs_client_externals: Option<Vec<RangingSlLcsClientExternal>>,
    /// `rangingSlAfExternals` on the wire. Items: at least 1.
    pub ranging_sl_af_externals: Option<Vec<RangingSlAfExternal>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlExternalUnrelatedClass {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `rangingSlLcsClientExternals`.
    #[must_use]
    pub fn ranging_sl_lcs_client_externals(
        mut self,
        value: impl IntoIterator<Item = impl Into<RangingSlLcsClientExternal>>,
    ) -> Self {
        self.ranging_sl_lcs_client_externals = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `rangingSlAfExternals`.
    #[must_use]
    pub fn ranging_sl_af_externals(mut self, value: impl IntoIterator<Item = impl Into<RangingSlAfExternal>>) -> Self {
        self.ranging_sl_af_externals = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for RangingSlExternalUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ranging_sl_lcs_client_externals = None;
        let mut ranging_sl_af_externals = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    ranging_sl_lcs_client_externals = reader
                        .optional::<List<RangingSlLcsClientExternal, 1, UNBOUNDED>>("rangingSlLcsClientExternals")?
                }
                _ => {
                    ranging_sl_af_externals =
                        reader.optional::<List<RangingSlAfExternal, 1, UNBOUNDED>>("rangingSlAfExternals")?
                }
            }
        }
        Ok(Self { ranging_sl_lcs_client_externals, ranging_sl_af_externals, extensions: members.unknown })
    }

    member_names!(("rangingSlLcsClientExternals", 0), ("rangingSlAfExternals", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<List<RangingSlLcsClientExternal, 1, UNBOUNDED>>(
            "rangingSlLcsClientExternals",
            &self.ranging_sl_lcs_client_externals,
        )?;
        visitor.optional::<List<RangingSlAfExternal, 1, UNBOUNDED>>(
            "rangingSlAfExternals",
            &self.ranging_sl_af_externals,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlExternalUnrelatedClass);
composite_impls!(RangingSlExternalUnrelatedClass, is_request: false);
schema_impl!(
    RangingSlExternalUnrelatedClass,
    "RangingSlExternalUnrelatedClass",
    r#"{"properties":{"rangingSlLcsClientExternals":{"type":"array","items":{"$ref":"RangingSlLcsClientExternal"},"minItems":1},"rangingSlAfExternals":{"type":"array","items":{"$ref":"RangingSlAfExternal"},"minItems":1}}}"#,
    RangingSlAfExternal,
    RangingSlLcsClientExternal
);

/// `RangingSlLcsClientExternal` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct RangingSlLcsClientExternal {
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `rangingSlPrivacyCheckRelatedAction` on the wire.
    pub ranging_sl_privacy_check_related_action: Option<RangingSlPrivacyCheckRelatedAction>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// `lcsClientId` on the wire.
    pub lcs_client_id: Option<LcsClientId>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlLcsClientExternal {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `rangingSlPrivacyCheckRelatedAction`.
    #[must_use]
    pub fn ranging_sl_privacy_check_related_action(
        mut self,
        value: impl Into<RangingSlPrivacyCheckRelatedAction>,
    ) -> Self {
        self.ranging_sl_privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }

    /// Sets `lcsClientId`.
    #[must_use]
    pub fn lcs_client_id(mut self, value: impl Into<LcsClientId>) -> Self {
        self.lcs_client_id = Some(value.into());
        self
    }
}

impl Object for RangingSlLcsClientExternal {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut allowed_geographic_area = None;
        let mut ranging_sl_privacy_check_related_action = None;
        let mut valid_time_period = None;
        let mut lcs_client_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                1 => {
                    ranging_sl_privacy_check_related_action =
                        reader.optional::<RangingSlPrivacyCheckRelatedAction>("rangingSlPrivacyCheckRelatedAction")?
                }
                2 => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
                _ => lcs_client_id = reader.optional::<LcsClientId>("lcsClientId")?,
            }
        }
        Ok(Self {
            allowed_geographic_area,
            ranging_sl_privacy_check_related_action,
            valid_time_period,
            lcs_client_id,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("allowedGeographicArea", 0),
        ("rangingSlPrivacyCheckRelatedAction", 1),
        ("validTimePeriod", 2),
        ("lcsClientId", 3)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor.optional::<RangingSlPrivacyCheckRelatedAction>(
            "rangingSlPrivacyCheckRelatedAction",
            &self.ranging_sl_privacy_check_related_action,
        )?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        visitor.optional::<LcsClientId>("lcsClientId", &self.lcs_client_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlLcsClientExternal);
composite_impls!(RangingSlLcsClientExternal, is_request: false);
schema_impl!(
    RangingSlLcsClientExternal,
    "RangingSlLcsClientExternal",
    r#"{"type":"object","properties":{"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"rangingSlPrivacyCheckRelatedAction":{"$ref":"RangingSlPrivacyCheckRelatedAction"},"validTimePeriod":{"$ref":"ValidTimePeriod"},"lcsClientId":{"$ref":"LcsClientId"}}}"#,
    GeographicArea,
    LcsClientId,
    RangingSlPrivacyCheckRelatedAction,
    ValidTimePeriod
);

/// `RangingSlPlmnOperatorClass` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RangingSlPlmnOperatorClass {
    /// `rangingSlLcsClientClass` on the wire.
    pub ranging_sl_lcs_client_class: LcsClientClass,
    /// `lcsClientIds` on the wire. Items: at least 1.
    pub lcs_client_ids: Vec<LcsClientId>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlPlmnOperatorClass {
    /// With the required members, and no other.
    pub fn new(
        ranging_sl_lcs_client_class: impl Into<LcsClientClass>,
        lcs_client_ids: impl IntoIterator<Item = impl Into<LcsClientId>>,
    ) -> Self {
        Self {
            ranging_sl_lcs_client_class: ranging_sl_lcs_client_class.into(),
            lcs_client_ids: lcs_client_ids.into_iter().map(Into::into).collect(),
            extensions: Extensions::new(),
        }
    }
}

impl Object for RangingSlPlmnOperatorClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ranging_sl_lcs_client_class = None;
        let mut lcs_client_ids = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ranging_sl_lcs_client_class = reader.required::<LcsClientClass>("rangingSlLcsClientClass")?,
                _ => lcs_client_ids = reader.required::<List<LcsClientId, 1, UNBOUNDED>>("lcsClientIds")?,
            }
        }
        let required_members = [
            ("rangingSlLcsClientClass", ranging_sl_lcs_client_class.is_some()),
            ("lcsClientIds", lcs_client_ids.is_some()),
        ];
        let Some(ranging_sl_lcs_client_class) = ranging_sl_lcs_client_class else {
            return Err(Fault::absent(&required_members));
        };
        let Some(lcs_client_ids) = lcs_client_ids else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ranging_sl_lcs_client_class, lcs_client_ids, extensions: members.unknown })
    }

    member_names!(("rangingSlLcsClientClass", 0), ("lcsClientIds", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<LcsClientClass>("rangingSlLcsClientClass", &self.ranging_sl_lcs_client_class)?;
        visitor.required::<List<LcsClientId, 1, UNBOUNDED>>("lcsClientIds", &self.lcs_client_ids)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlPlmnOperatorClass);
composite_impls!(RangingSlPlmnOperatorClass, is_request: false);
schema_impl!(
    RangingSlPlmnOperatorClass,
    "RangingSlPlmnOperatorClass",
    r#"{"type":"object","required":["rangingSlLcsClientClass","lcsClientIds"],"properties":{"rangingSlLcsClientClass":{"$ref":"LcsClientClass"},"lcsClientIds":{"type":"array","items":{"$ref":"LcsClientId"},"minItems":1}}}"#,
    LcsClientClass,
    LcsClientId
);

/// `RangingSlPrivacyData` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct RangingSlPrivacyData {
    /// `rslppi` on the wire.
    pub rslppi: Option<Rslppi>,
    /// `rangingSlUnrelatedClass` on the wire.
    pub ranging_sl_unrelated_class: Option<RangingSlUnrelatedClass>,
    /// `rangingSlPlmnOperatorClasses` on the wire. Items: at least 1.
    pub ranging_sl_plmn_operator_classes: Option<Vec<RangingSlPlmnOperatorClass>>,
    /// `rangingSlEvtRptExpectedArea` on the wire.
    pub ranging_sl_evt_rpt_expected_area: Option<GeographicArea>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlPrivacyData {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `rslppi`.
    #[must_use]
    pub fn rslppi(mut self, value: impl Into<Rslppi>) -> Self {
        self.rslppi = Some(value.into());
        self
    }

    /// Sets `rangingSlUnrelatedClass`.
    #[must_use]
    pub fn ranging_sl_unrelated_class(mut self, value: impl Into<RangingSlUnrelatedClass>) -> Self {
        self.ranging_sl_unrelated_class = Some(value.into());
        self
    }

    /// Sets `rangingSlPlmnOperatorClasses`.
    #[must_use]
    pub fn ranging_sl_plmn_operator_classes(
        mut self,
        value: impl IntoIterator<Item = impl Into<RangingSlPlmnOperatorClass>>,
    ) -> Self {
        self.ranging_sl_plmn_operator_classes = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `rangingSlEvtRptExpectedArea`.
    #[must_use]
    pub fn ranging_sl_evt_rpt_expected_area(mut self, value: impl Into<GeographicArea>) -> Self {
        self.ranging_sl_evt_rpt_expected_area = Some(value.into());
        self
    }
}

impl Object for RangingSlPrivacyData {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut rslppi = None;
        let mut ranging_sl_unrelated_class = None;
        let mut ranging_sl_plmn_operator_classes = None;
        let mut ranging_sl_evt_rpt_expected_area = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => rslppi = reader.optional::<Rslppi>("rslppi")?,
                1 => {
                    ranging_sl_unrelated_class =
                        reader.optional::<RangingSlUnrelatedClass>("rangingSlUnrelatedClass")?
                }
                2 => {
                    ranging_sl_plmn_operator_classes = reader
                        .optional::<List<RangingSlPlmnOperatorClass, 1, UNBOUNDED>>("rangingSlPlmnOperatorClasses")?
                }
                _ => {
                    ranging_sl_evt_rpt_expected_area =
                        reader.optional::<GeographicArea>("rangingSlEvtRptExpectedArea")?
                }
            }
        }
        Ok(Self {
            rslppi,
            ranging_sl_unrelated_class,
            ranging_sl_plmn_operator_classes,
            ranging_sl_evt_rpt_expected_area,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("rslppi", 0),
        ("rangingSlUnrelatedClass", 1),
        ("rangingSlPlmnOperatorClasses", 2),
        ("rangingSlEvtRptExpectedArea", 3)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<Rslppi>("rslppi", &self.rslppi)?;
        visitor.optional::<RangingSlUnrelatedClass>("rangingSlUnrelatedClass", &self.ranging_sl_unrelated_class)?;
        visitor.optional::<List<RangingSlPlmnOperatorClass, 1, UNBOUNDED>>(
            "rangingSlPlmnOperatorClasses",
            &self.ranging_sl_plmn_operator_classes,
        )?;
        visitor.optional::<GeographicArea>("rangingSlEvtRptExpectedArea", &self.ranging_sl_evt_rpt_expected_area)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlPrivacyData);
composite_impls!(RangingSlPrivacyData, is_request: false);
schema_impl!(
    RangingSlPrivacyData,
    "RangingSlPrivacyData",
    r#"{"type":"object","properties":{"rslppi":{"$ref":"Rslppi"},"rangingSlUnrelatedClass":{"$ref":"RangingSlUnrelatedClass"},"rangingSlPlmnOperatorClasses":{"type":"array","items":{"$ref":"RangingSlPlmnOperatorClass"},"minItems":1},"rangingSlEvtRptExpectedArea":{"$ref":"GeographicArea"}}}"#,
    GeographicArea,
    RangingSlPlmnOperatorClass,
    RangingSlUnrelatedClass,
    Rslppi
);

/// `RangingSlUnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RangingSlUnrelatedClass {
    /// `rangingSlDefaultUnrelatedClass` on the wire.
    pub ranging_sl_default_unrelated_class: RangingSlDefaultUnrelatedClass,
    /// `rangingSlExternalUnrelatedClass` on the wire.
    pub ranging_sl_external_unrelated_class: Option<RangingSlExternalUnrelatedClass>,
    /// `rangingSlAppIDUnrelatedClasses` on the wire. Items: at least 1.
    pub ranging_sl_app_id_unrelated_classes: Option<Vec<RangingSlAppIdUnrelatedClass>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RangingSlUnrelatedClass {
    /// With the required members, and no other.
    pub fn new(ranging_sl_default_unrelated_class: impl Into<RangingSlDefaultUnrelatedClass>) -> Self {
        Self {
            ranging_sl_default_unrelated_class: ranging_sl_default_unrelated_class.into(),
            ranging_sl_external_unrelated_class: None,
            ranging_sl_app_id_unrelated_classes: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `rangingSlExternalUnrelatedClass`.
    #[must_use]
    pub fn ranging_sl_external_unrelated_class(mut self, value: impl Into<RangingSlExternalUnrelatedClass>) -> Self {
        self.ranging_sl_external_unrelated_class = Some(value.into());
        self
    }

    /// Sets `rangingSlAppIDUnrelatedClasses`.
    #[must_use]
    pub fn ranging_sl_app_id_unrelated_classes(
        mut self,
        value: impl IntoIterator<Item = impl Into<RangingSlAppIdUnrelatedClass>>,
    ) -> Self {
        self.ranging_sl_app_id_unrelated_classes = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for RangingSlUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ranging_sl_default_unrelated_class = None;
        let mut ranging_sl_external_unrelated_class = None;
        let mut ranging_sl_app_id_unrelated_classes = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => {
                    ranging_sl_default_unrelated_class =
                        reader.required::<RangingSlDefaultUnrelatedClass>("rangingSlDefaultUnrelatedClass")?
                }
                1 => {
                    ranging_sl_external_unrelated_class =
                        reader.optional::<RangingSlExternalUnrelatedClass>("rangingSlExternalUnrelatedClass")?
                }
                _ => {
                    ranging_sl_app_id_unrelated_classes = reader
                        .optional::<List<RangingSlAppIdUnrelatedClass, 1, UNBOUNDED>>(
                            "rangingSlAppIDUnrelatedClasses",
                        )?
                }
            }
        }
        let required_members = [("rangingSlDefaultUnrelatedClass", ranging_sl_default_unrelated_class.is_some())];
        let Some(ranging_sl_default_unrelated_class) = ranging_sl_default_unrelated_class else {
            return Err(Fault::absent(&required_members));
        };
        Ok(Self {
            ranging_sl_default_unrelated_class,
            ranging_sl_external_unrelated_class,
            ranging_sl_app_id_unrelated_classes,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("rangingSlDefaultUnrelatedClass", 0),
        ("rangingSlExternalUnrelatedClass", 1),
        ("rangingSlAppIDUnrelatedClasses", 2)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<RangingSlDefaultUnrelatedClass>(
            "rangingSlDefaultUnrelatedClass",
            &self.ranging_sl_default_unrelated_class,
        )?;
        visitor.optional::<RangingSlExternalUnrelatedClass>(
            "rangingSlExternalUnrelatedClass",
            &self.ranging_sl_external_unrelated_class,
        )?;
        visitor.optional::<List<RangingSlAppIdUnrelatedClass, 1, UNBOUNDED>>(
            "rangingSlAppIDUnrelatedClasses",
            &self.ranging_sl_app_id_unrelated_classes,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RangingSlUnrelatedClass);
composite_impls!(RangingSlUnrelatedClass, is_request: false);
schema_impl!(
    RangingSlUnrelatedClass,
    "RangingSlUnrelatedClass",
    r#"{"type":"object","required":["rangingSlDefaultUnrelatedClass"],"properties":{"rangingSlDefaultUnrelatedClass":{"$ref":"RangingSlDefaultUnrelatedClass"},"rangingSlExternalUnrelatedClass":{"$ref":"RangingSlExternalUnrelatedClass"},"rangingSlAppIDUnrelatedClasses":{"type":"array","items":{"$ref":"RangingSlAppIdUnrelatedClass"},"minItems":1}}}"#,
    RangingSlAppIdUnrelatedClass,
    RangingSlDefaultUnrelatedClass,
    RangingSlExternalUnrelatedClass
);

/// `RegistrationLocationInfo` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct RegistrationLocationInfo {
    /// `amfInstanceId` on the wire.
    pub amf_instance_id: NfInstanceId,
    /// `guami` on the wire.
    pub guami: Option<Guami>,
    /// `plmnId` on the wire.
    pub plmn_id: Option<PlmnId>,
    /// `vgmlcAddress` on the wire.
    pub vgmlc_address: Option<VgmlcAddress>,
    /// `accessTypeList` on the wire. Items: 1 to 2.
    pub access_type_list: Vec<AccessType>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl RegistrationLocationInfo {
    /// With the required members, and no other.
    pub fn new(
        amf_instance_id: impl Into<NfInstanceId>,
        access_type_list: impl IntoIterator<Item = impl Into<AccessType>>,
    ) -> Self {
        Self {
            amf_instance_id: amf_instance_id.into(),
            guami: None,
            plmn_id: None,
            vgmlc_address: None,
            access_type_list: access_type_list.into_iter().map(Into::into).collect(),
            extensions: Extensions::new(),
        }
    }

    /// Sets `guami`.
    #[must_use]
    pub fn guami(mut self, value: impl Into<Guami>) -> Self {
        self.guami = Some(value.into());
        self
    }

    /// Sets `plmnId`.
    #[must_use]
    pub fn plmn_id(mut self, value: impl Into<PlmnId>) -> Self {
        self.plmn_id = Some(value.into());
        self
    }

    /// Sets `vgmlcAddress`.
    #[must_use]
    pub fn vgmlc_address(mut self, value: impl Into<VgmlcAddress>) -> Self {
        self.vgmlc_address = Some(value.into());
        self
    }
}

impl Object for RegistrationLocationInfo {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut amf_instance_id = None;
        let mut guami = None;
        let mut plmn_id = None;
        let mut vgmlc_address = None;
        let mut access_type_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => amf_instance_id = reader.required::<NfInstanceId>("amfInstanceId")?,
                1 => guami = reader.optional::<Guami>("guami")?,
                2 => plmn_id = reader.optional::<PlmnId>("plmnId")?,
                3 => vgmlc_address = reader.optional::<VgmlcAddress>("vgmlcAddress")?,
                _ => access_type_list = reader.required::<List<AccessType, 1, 2>>("accessTypeList")?,
            }
        }
        let required_members =
            [("amfInstanceId", amf_instance_id.is_some()), ("accessTypeList", access_type_list.is_some())];
        let Some(amf_instance_id) = amf_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(access_type_list) = access_type_list else { return Err(Fault::absent(&required_members)) };
        Ok(Self { amf_instance_id, guami, plmn_id, vgmlc_address, access_type_list, extensions: members.unknown })
    }

    member_names!(("amfInstanceId", 0), ("guami", 1), ("plmnId", 2), ("vgmlcAddress", 3), ("accessTypeList", 4));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("amfInstanceId", &self.amf_instance_id)?;
        visitor.optional::<Guami>("guami", &self.guami)?;
        visitor.optional::<PlmnId>("plmnId", &self.plmn_id)?;
        visitor.optional::<VgmlcAddress>("vgmlcAddress", &self.vgmlc_address)?;
        visitor.required::<List<AccessType, 1, 2>>("accessTypeList", &self.access_type_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(RegistrationLocationInfo);
composite_impls!(RegistrationLocationInfo, is_request: false);
schema_impl!(
    RegistrationLocationInfo,
    "RegistrationLocationInfo",
    r#"{"type":"object","required":["amfInstanceId","accessTypeList"],"properties":{"amfInstanceId":{"$ref":"NfInstanceId"},"guami":{"$ref":"Guami"},"plmnId":{"$ref":"PlmnId"},"vgmlcAddress":{"$ref":"VgmlcAddress"},"accessTypeList":{"type":"array","items":{"$ref":"AccessType"},"maxItems":2,"minItems":1}}}"#,
    AccessType,
    Guami,
    NfInstanceId,
    PlmnId,
    VgmlcAddress
);

/// `Rslppi` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Rslppi {
    /// `rangingSlPrivacyInd` on the wire.
    pub ranging_sl_privacy_ind: RangingSlPrivacyInd,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl Rslppi {
    /// With the required members, and no other.
    pub fn new(ranging_sl_privacy_ind: impl Into<RangingSlPrivacyInd>) -> Self {
        Self {
            ranging_sl_privacy_ind: ranging_sl_privacy_ind.into(),
            valid_time_period: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }
}

impl Object for Rslppi {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ranging_sl_privacy_ind = None;
        let mut valid_time_period = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ranging_sl_privacy_ind = reader.required::<RangingSlPrivacyInd>("rangingSlPrivacyInd")?,
                _ => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
            }
        }
        let required_members = [("rangingSlPrivacyInd", ranging_sl_privacy_ind.is_some())];
        let Some(ranging_sl_privacy_ind) = ranging_sl_privacy_ind else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ranging_sl_privacy_ind, valid_time_period, extensions: members.unknown })
    }

    member_names!(("rangingSlPrivacyInd", 0), ("validTimePeriod", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<RangingSlPrivacyInd>("rangingSlPrivacyInd", &self.ranging_sl_privacy_ind)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(Rslppi);
composite_impls!(Rslppi, is_request: false);
schema_impl!(
    Rslppi,
    "Rslppi",
    r#"{"type":"object","required":["rangingSlPrivacyInd"],"properties":{"rangingSlPrivacyInd":{"$ref":"RangingSlPrivacyInd"},"validTimePeriod":{"$ref":"ValidTimePeriod"}}}"#,
    RangingSlPrivacyInd,
    ValidTimePeriod
);

/// `SdmSubsModification` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct SdmSubsModification {
    /// `expires` on the wire.
    pub expires: Option<DateTime>,
    /// `monitoredResourceUris` on the wire. Items: at least 1.
    pub monitored_resource_uris: Option<Vec<Uri>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SdmSubsModification {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `expires`.
    #[must_use]
    pub fn expires(mut self, value: impl Into<DateTime>) -> Self {
        self.expires = Some(value.into());
        self
    }

    /// Sets `monitoredResourceUris`.
    #[must_use]
    pub fn monitored_resource_uris(mut self, value: impl IntoIterator<Item = impl Into<Uri>>) -> Self {
        self.monitored_resource_uris = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for SdmSubsModification {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut expires = None;
        let mut monitored_resource_uris = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => expires = reader.optional::<DateTime>("expires")?,
                _ => monitored_resource_uris = reader.optional::<List<Uri, 1, UNBOUNDED>>("monitoredResourceUris")?,
            }
        }
        Ok(Self { expires, monitored_resource_uris, extensions: members.unknown })
    }

    member_names!(("expires", 0), ("monitoredResourceUris", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<DateTime>("expires", &self.expires)?;
        visitor.optional::<List<Uri, 1, UNBOUNDED>>("monitoredResourceUris", &self.monitored_resource_uris)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(SdmSubsModification);
composite_impls!(SdmSubsModification, is_request: false);
schema_impl!(
    SdmSubsModification,
    "SdmSubsModification",
    r#"{"type":"object","properties":{"expires":{"$ref":"DateTime"},"monitoredResourceUris":{"type":"array","items":{"$ref":"Uri"},"minItems":1}}}"#,
    DateTime,
    Uri
);

/// `ServiceTypeUnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct ServiceTypeUnrelatedClass {
    /// `serviceType` on the wire.
    pub service_type: LcsServiceType,
    /// `allowedGeographicArea` on the wire. Items: at least 1.
    pub allowed_geographic_area: Option<Vec<GeographicArea>>,
    /// `privacyCheckRelatedAction` on the wire.
    pub privacy_check_related_action: Option<PrivacyCheckRelatedAction>,
    /// `codeWordInd` on the wire.
    pub code_word_ind: Option<CodeWordInd>,
    /// `validTimePeriod` on the wire.
    pub valid_time_period: Option<ValidTimePeriod>,
    /// `codeWordList` on the wire. Items: at least 1.
    pub code_word_list: Option<Vec<SubscribedCodeWord>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ServiceTypeUnrelatedClass {
    /// With the required members, and no other.
    pub fn new(service_type: impl Into<LcsServiceType>) -> Self {
        Self {
            service_type: service_type.into(),
            allowed_geographic_area: None,
            privacy_check_related_action: None,
            code_word_ind: None,
            valid_time_period: None,
            code_word_list: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `allowedGeographicArea`.
    #[must_use]
    pub fn allowed_geographic_area(mut self, value: impl IntoIterator<Item = impl Into<GeographicArea>>) -> Self {
        self.allowed_geographic_area = Some(value.into_iter().map(Into::into).collect());
        self
    }

    /// Sets `privacyCheckRelatedAction`.
    #[must_use]
    pub fn privacy_check_related_action(mut self, value: impl Into<PrivacyCheckRelatedAction>) -> Self {
        self.privacy_check_related_action = Some(value.into());
        self
    }

    /// Sets `codeWordInd`.
    #[must_use]
    pub fn code_word_ind(mut self, value: impl Into<CodeWordInd>) -> Self {
        self.code_word_ind = Some(value.into());
        self
    }

    /// Sets `validTimePeriod`.
    #[must_use]
    pub fn valid_time_period(mut self, value: impl Into<ValidTimePeriod>) -> Self {
        self.valid_time_period = Some(value.into());
        self
    }

    /// Sets `codeWordList`.
    #[must_use]
    pub fn code_word_list(mut self, value: impl IntoIterator<Item = impl Into<SubscribedCodeWord>>) -> Self {
        self.code_word_list = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for ServiceTypeUnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut service_type = None;
        let mut allowed_geographic_area = None;
        let mut privacy_check_related_action = None;
        let mut code_word_ind = None;
        let mut valid_time_period = None;
        let mut code_word_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => service_type = reader.required::<LcsServiceType>("serviceType")?,
                1 => {
                    allowed_geographic_area =
                        reader.optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea")?
                }
                2 => {
                    privacy_check_related_action =
                        reader.optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction")?
                }
                3 => code_word_ind = reader.optional::<CodeWordInd>("codeWordInd")?,
                4 => valid_time_period = reader.optional::<ValidTimePeriod>("validTimePeriod")?,
                _ => code_word_list = reader.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList")?,
            }
        }
        let required_members = [("serviceType", service_type.is_some())];
        let Some(service_type) = service_type else { return Err(Fault::absent(&required_members)) };
        Ok(Self {
            service_type,
            allowed_geographic_area,
            privacy_check_related_action,
            code_word_ind,
            valid_time_period,
            code_word_list,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("serviceType", 0),
        ("allowedGeographicArea", 1),
        ("privacyCheckRelatedAction", 2),
        ("codeWordInd", 3),
        ("validTimePeriod", 4),
        ("codeWordList", 5)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<LcsServiceType>("serviceType", &self.service_type)?;
        visitor
            .optional::<List<GeographicArea, 1, UNBOUNDED>>("allowedGeographicArea", &self.allowed_geographic_area)?;
        visitor
            .optional::<PrivacyCheckRelatedAction>("privacyCheckRelatedAction", &self.privacy_check_related_action)?;
        visitor.optional::<CodeWordInd>("codeWordInd", &self.code_word_ind)?;
        visitor.optional::<ValidTimePeriod>("validTimePeriod", &self.valid_time_period)?;
        visitor.optional::<List<SubscribedCodeWord, 1, UNBOUNDED>>("codeWordList", &self.code_word_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ServiceTypeUnrelatedClass);
composite_impls!(ServiceTypeUnrelatedClass, is_request: false);
schema_impl!(
    ServiceTypeUnrelatedClass,
    "ServiceTypeUnrelatedClass",
    r#"{"type":"object","required":["serviceType"],"properties":{"serviceType":{"$ref":"LcsServiceType"},"allowedGeographicArea":{"type":"array","items":{"$ref":"GeographicArea"},"minItems":1},"privacyCheckRelatedAction":{"$ref":"PrivacyCheckRelatedAction"},"codeWordInd":{"$ref":"CodeWordInd"},"validTimePeriod":{"$ref":"ValidTimePeriod"},"codeWordList":{"type":"array","items":{"$ref":"SubscribedCodeWord"},"minItems":1}}}"#,
    CodeWordInd,
    GeographicArea,
    LcsServiceType,
    PrivacyCheckRelatedAction,
    SubscribedCodeWord,
    ValidTimePeriod
);

/// `Subscribe.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct SubscribeParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SubscribeParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>) -> Self {
        Self { ue_id: ue_id.into(), extensions: Extensions::new() }
    }
}

impl Object for SubscribeParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut members = reader.object()?;
        while reader.member::<Self>(&mut members)?.is_some() {
            ue_id = reader.required::<VarUeId>("ueId")?;
        }
        let required_members = [("ueId", ue_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(SubscribeParameters);
composite_impls!(SubscribeParameters, is_request: false);
schema_impl!(
    SubscribeParameters,
    "Subscribe.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"}},"required":["ueId"]}"#,
    VarUeId
);

/// `UeId` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct UeId {
    /// The UE, by its permanent identity. `supi` on the wire.
    pub supi: Supi,
    /// `gpsiList` on the wire. Items: at least 1.
    pub gpsi_list: Option<Vec<Gpsi>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl UeId {
    /// With the required members, and no other.
    pub fn new(supi: impl Into<Supi>) -> Self {
        Self { supi: supi.into(), gpsi_list: None, extensions: Extensions::new() }
    }

    /// Sets `gpsiList`.
    #[must_use]
    pub fn gpsi_list(mut self, value: impl IntoIterator<Item = impl Into<Gpsi>>) -> Self {
        self.gpsi_list = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for UeId {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut supi = None;
        let mut gpsi_list = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => supi = reader.required::<Supi>("supi")?,
                _ => gpsi_list = reader.optional::<List<Gpsi, 1, UNBOUNDED>>("gpsiList")?,
            }
        }
        let required_members = [("supi", supi.is_some())];
        let Some(supi) = supi else { return Err(Fault::absent(&required_members)) };
        Ok(Self { supi, gpsi_list, extensions: members.unknown })
    }

    member_names!(("supi", 0), ("gpsiList", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<Supi>("supi", &self.supi)?;
        visitor.optional::<List<Gpsi, 1, UNBOUNDED>>("gpsiList", &self.gpsi_list)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(UeId);
composite_impls!(UeId, is_request: false);
schema_impl!(
    UeId,
    "UeId",
    r#"{"type":"object","required":["supi"],"properties":{"supi":{"$ref":"Supi"},"gpsiList":{"type":"array","items":{"$ref":"Gpsi"},"minItems":1}}}"#,
    Gpsi,
    Supi
);

/// `UnrelatedClass` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct UnrelatedClass {
    /// `defaultUnrelatedClass` on the wire.
    pub default_unrelated_class: DefaultUnrelatedClass,
    /// `externalUnrelatedClass` on the wire.
    pub external_unrelated_class: Option<ExternalUnrelatedClass>,
    /// `serviceTypeUnrelatedClasses` on the wire. Items: at least 1.
    pub service_type_unrelated_classes: Option<Vec<ServiceTypeUnrelatedClass>>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl UnrelatedClass {
    /// With the required members, and no other.
    pub fn new(default_unrelated_class: impl Into<DefaultUnrelatedClass>) -> Self {
        Self {
            default_unrelated_class: default_unrelated_class.into(),
            external_unrelated_class: None,
            service_type_unrelated_classes: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `externalUnrelatedClass`.
    #[must_use]
    pub fn external_unrelated_class(mut self, value: impl Into<ExternalUnrelatedClass>) -> Self {
        self.external_unrelated_class = Some(value.into());
        self
    }

    /// Sets `serviceTypeUnrelatedClasses`.
    #[must_use]
    pub fn service_type_unrelated_classes(
        mut self,
        value: impl IntoIterator<Item = impl Into<ServiceTypeUnrelatedClass>>,
    ) -> Self {
        self.service_type_unrelated_classes = Some(value.into_iter().map(Into::into).collect());
        self
    }
}

impl Object for UnrelatedClass {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut default_unrelated_class = None;
        let mut external_unrelated_class = None;
        let mut service_type_unrelated_classes = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => default_unrelated_class = reader.required::<DefaultUnrelatedClass>("defaultUnrelatedClass")?,
                1 => external_unrelated_class = reader.optional::<ExternalUnrelatedClass>("externalUnrelatedClass")?,
                _ => {
                    service_type_unrelated_classes = reader
                        .optional::<List<ServiceTypeUnrelatedClass, 1, UNBOUNDED>>("serviceTypeUnrelatedClasses")?
                }
            }
        }
        let required_members = [("defaultUnrelatedClass", default_unrelated_class.is_some())];
        let Some(default_unrelated_class) = default_unrelated_class else {
            return Err(Fault::absent(&required_members));
        };
        Ok(Self {
            default_unrelated_class,
            external_unrelated_class,
            service_type_unrelated_classes,
            extensions: members.unknown,
        })
    }

    member_names!(("defaultUnrelatedClass", 0), ("externalUnrelatedClass", 1), ("serviceTypeUnrelatedClasses", 2));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<DefaultUnrelatedClass>("defaultUnrelatedClass", &self.default_unrelated_class)?;
        visitor.optional::<ExternalUnrelatedClass>("externalUnrelatedClass", &self.external_unrelated_class)?;
        visitor.optional::<List<ServiceTypeUnrelatedClass, 1, UNBOUNDED>>(
            "serviceTypeUnrelatedClasses",
            &self.service_type_unrelated_classes,
        )?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(UnrelatedClass);
composite_impls!(UnrelatedClass, is_request: false);
schema_impl!(
    UnrelatedClass,
    "UnrelatedClass",
    r#"{"type":"object","required":["defaultUnrelatedClass"],"properties":{"defaultUnrelatedClass":{"$ref":"DefaultUnrelatedClass"},"externalUnrelatedClass":{"$ref":"ExternalUnrelatedClass"},"serviceTypeUnrelatedClasses":{"type":"array","items":{"$ref":"ServiceTypeUnrelatedClass"},"minItems":1}}}"#,
    DefaultUnrelatedClass,
    ExternalUnrelatedClass,
    ServiceTypeUnrelatedClass
);

/// `Unsubscribe.parameters` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct UnsubscribeParameters {
    /// `ueId` on the wire.
    pub ue_id: VarUeId,
    /// `subscriptionId` on the wire.
    pub subscription_id: String,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl UnsubscribeParameters {
    /// With the required members, and no other.
    pub fn new(ue_id: impl Into<VarUeId>, subscription_id: impl Into<String>) -> Self {
        Self { ue_id: ue_id.into(), subscription_id: subscription_id.into(), extensions: Extensions::new() }
    }
}

impl Object for UnsubscribeParameters {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut ue_id = None;
        let mut subscription_id = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => ue_id = reader.required::<VarUeId>("ueId")?,
                _ => subscription_id = reader.required::<String>("subscriptionId")?,
            }
        }
        let required_members = [("ueId", ue_id.is_some()), ("subscriptionId", subscription_id.is_some())];
        let Some(ue_id) = ue_id else { return Err(Fault::absent(&required_members)) };
        let Some(subscription_id) = subscription_id else { return Err(Fault::absent(&required_members)) };
        Ok(Self { ue_id, subscription_id, extensions: members.unknown })
    }

    member_names!(("ueId", 0), ("subscriptionId", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<VarUeId>("ueId", &self.ue_id)?;
        visitor.required::<String>("subscriptionId", &self.subscription_id)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(UnsubscribeParameters);
composite_impls!(UnsubscribeParameters, is_request: false);
schema_impl!(
    UnsubscribeParameters,
    "Unsubscribe.parameters",
    r#"{"type":"object","properties":{"ueId":{"$ref":"VarUeId"},"subscriptionId":{"type":"string"}},"required":["ueId","subscriptionId"]}"#,
    VarUeId
);

/// `ValidTimePeriod` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct ValidTimePeriod {
    /// `startTime` on the wire.
    pub start_time: Option<DateTime>,
    /// `endTime` on the wire.
    pub end_time: Option<DateTime>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl ValidTimePeriod {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `startTime`.
    #[must_use]
    pub fn start_time(mut self, value: impl Into<DateTime>) -> Self {
        self.start_time = Some(value.into());
        self
    }

    /// Sets `endTime`.
    #[must_use]
    pub fn end_time(mut self, value: impl Into<DateTime>) -> Self {
        self.end_time = Some(value.into());
        self
    }
}

impl Object for ValidTimePeriod {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut start_time = None;
        let mut end_time = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => start_time = reader.optional::<DateTime>("startTime")?,
                _ => end_time = reader.optional::<DateTime>("endTime")?,
            }
        }
        Ok(Self { start_time, end_time, extensions: members.unknown })
    }

    member_names!(("startTime", 0), ("endTime", 1));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<DateTime>("startTime", &self.start_time)?;
        visitor.optional::<DateTime>("endTime", &self.end_time)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(ValidTimePeriod);
composite_impls!(ValidTimePeriod, is_request: false);
schema_impl!(
    ValidTimePeriod,
    "ValidTimePeriod",
    r#"{"type":"object","properties":{"startTime":{"$ref":"DateTime"},"endTime":{"$ref":"DateTime"}}}"#,
    DateTime
);

/// `VgmlcAddress` of TS 29.503.
#[derive(Clone, PartialEq, Default)]
#[non_exhaustive]
pub struct VgmlcAddress {
    /// `vgmlcAddressIpv4` on the wire.
    pub vgmlc_address_ipv4: Option<Ipv4Addr>,
    /// `vgmlcAddressIpv6` on the wire.
    pub vgmlc_address_ipv6: Option<Ipv6Addr>,
    /// `vgmlcFqdn` on the wire.
    pub vgmlc_fqdn: Option<Fqdn>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl VgmlcAddress {
    /// With no member set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets `vgmlcAddressIpv4`.
    #[must_use]
    pub fn vgmlc_address_ipv4(mut self, value: impl Into<Ipv4Addr>) -> Self {
        self.vgmlc_address_ipv4 = Some(value.into());
        self
    }

    /// Sets `vgmlcAddressIpv6`.
    #[must_use]
    pub fn vgmlc_address_ipv6(mut self, value: impl Into<Ipv6Addr>) -> Self {
        self.vgmlc_address_ipv6 = Some(value.into());
        self
    }

    /// Sets `vgmlcFqdn`.
    #[must_use]
    pub fn vgmlc_fqdn(mut self, value: impl Into<Fqdn>) -> Self {
        self.vgmlc_fqdn = Some(value.into());
        self
    }
}

impl Object for VgmlcAddress {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut vgmlc_address_ipv4 = None;
        let mut vgmlc_address_ipv6 = None;
        let mut vgmlc_fqdn = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => vgmlc_address_ipv4 = reader.optional::<Ipv4Addr>("vgmlcAddressIpv4")?,
                1 => vgmlc_address_ipv6 = reader.optional::<Ipv6Addr>("vgmlcAddressIpv6")?,
                _ => vgmlc_fqdn = reader.optional::<Fqdn>("vgmlcFqdn")?,
            }
        }
        Ok(Self { vgmlc_address_ipv4, vgmlc_address_ipv6, vgmlc_fqdn, extensions: members.unknown })
    }

    member_names!(("vgmlcAddressIpv4", 0), ("vgmlcAddressIpv6", 1), ("vgmlcFqdn", 2));

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.optional::<Ipv4Addr>("vgmlcAddressIpv4", &self.vgmlc_address_ipv4)?;
        visitor.optional::<Ipv6Addr>("vgmlcAddressIpv6", &self.vgmlc_address_ipv6)?;
        visitor.optional::<Fqdn>("vgmlcFqdn", &self.vgmlc_fqdn)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(VgmlcAddress);
composite_impls!(VgmlcAddress, is_request: false);
schema_impl!(
    VgmlcAddress,
    "VgmlcAddress",
    r#"{"type":"object","properties":{"vgmlcAddressIpv4":{"$ref":"Ipv4Addr"},"vgmlcAddressIpv6":{"$ref":"Ipv6Addr"},"vgmlcFqdn":{"$ref":"Fqdn"}}}"#,
    Fqdn,
    Ipv4Addr,
    Ipv6Addr
);
