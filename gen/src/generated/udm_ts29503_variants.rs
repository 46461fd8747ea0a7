// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The variants of TS 29.503.

use super::*;

/// `SdmSubscription` of TS 29.503.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct SdmSubscription {
    /// `nfInstanceId` on the wire.
    pub nf_instance_id: NfInstanceId,
    /// `expires` on the wire.
    pub expires: Option<DateTime>,
    /// `callbackReference` on the wire.
    pub callback_reference: Uri,
    /// `monitoredResourceUris` on the wire. Items: at least 1.
    pub monitored_resource_uris: Vec<Uri>,
    /// `subscriptionId` on the wire.
    pub subscription_id: Option<String>,
    /// `supportedFeatures` on the wire.
    pub supported_features: Option<SupportedFeatures>,
    /// `dataRestorationCallbackUri` on the wire.
    pub data_restoration_callback_uri: Option<Uri>,
    /// The members that this revision does not define.
    pub extensions: Extensions,
}

impl SdmSubscription {
    /// With the required members, and no other.
    pub fn new(
        nf_instance_id: impl Into<NfInstanceId>,
        callback_reference: impl Into<Uri>,
        monitored_resource_uris: impl IntoIterator<Item = impl Into<Uri>>,
    ) -> Self {
        Self {
            nf_instance_id: nf_instance_id.into(),
            expires: None,
            callback_reference: callback_reference.into(),
            monitored_resource_uris: monitored_resource_uris.into_iter().map(Into::into).collect(),
            subscription_id: None,
            supported_features: None,
            data_restoration_callback_uri: None,
            extensions: Extensions::new(),
        }
    }

    /// Sets `expires`.
    #[must_use]
    pub fn expires(mut self, value: impl Into<DateTime>) -> Self {
        self.expires = Some(value.into());
        self
    }

    /// Sets `subscriptionId`.
    #[must_use]
    pub fn subscription_id(mut self, value: impl Into<String>) -> Self {
        self.subscription_id = Some(value.into());
        self
    }

    /// Sets `supportedFeatures`.
    #[must_use]
    pub fn supported_features(mut self, value: impl Into<SupportedFeatures>) -> Self {
        self.supported_features = Some(value.into());
        self
    }

    /// Sets `dataRestorationCallbackUri`.
    #[must_use]
    pub fn data_restoration_callback_uri(mut self, value: impl Into<Uri>) -> Self {
        self.data_restoration_callback_uri = Some(value.into());
        self
    }
}

impl Object for SdmSubscription {
    fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {
        let mut nf_instance_id = None;
        let mut expires = None;
        let mut callback_reference = None;
        let mut monitored_resource_uris = None;
        let mut subscription_id = None;
        let mut supported_features = None;
        let mut data_restoration_callback_uri = None;
        let mut members = reader.object()?;
        while let Some(index) = reader.member::<Self>(&mut members)? {
            match index {
                0 => nf_instance_id = reader.required::<NfInstanceId>("nfInstanceId")?,
                1 => expires = reader.optional::<DateTime>("expires")?,
                2 => callback_reference = reader.required::<Uri>("callbackReference")?,
                3 => monitored_resource_uris = reader.required::<List<Uri, 1, UNBOUNDED>>("monitoredResourceUris")?,
                4 => subscription_id = reader.optional::<String>("subscriptionId")?,
                5 => supported_features = reader.optional::<SupportedFeatures>("supportedFeatures")?,
                _ => data_restoration_callback_uri = reader.optional::<Uri>("dataRestorationCallbackUri")?,
            }
        }
        let required_members = [
            ("nfInstanceId", nf_instance_id.is_some()),
            ("callbackReference", callback_reference.is_some()),
            ("monitoredResourceUris", monitored_resource_uris.is_some()),
        ];
        let Some(nf_instance_id) = nf_instance_id else { return Err(Fault::absent(&required_members)) };
        let Some(callback_reference) = callback_reference else { return Err(Fault::absent(&required_members)) };
        let Some(monitored_resource_uris) = monitored_resource_uris else {
            return Err(Fault::absent(&required_members));
        };
        Ok(Self {
            nf_instance_id,
            expires,
            callback_reference,
            monitored_resource_uris,
            subscription_id,
            supported_features,
            data_restoration_callback_uri,
            extensions: members.unknown,
        })
    }

    member_names!(
        ("nfInstanceId", 0),
        ("expires", 1),
        ("callbackReference", 2),
        ("monitoredResourceUris", 3),
        ("subscriptionId", 4),
        ("supportedFeatures", 5),
        ("dataRestorationCallbackUri", 6)
    );

    #[inline(always)]
    fn visit<V: Visit>(&self, visitor: &mut V) -> Result<(), V::Error> {
        visitor.required::<NfInstanceId>("nfInstanceId", &self.nf_instance_id)?;
        visitor.optional::<DateTime>("expires", &self.expires)?;
        visitor.required::<Uri>("callbackReference", &self.callback_reference)?;
        visitor.required::<List<Uri, 1, UNBOUNDED>>("monitoredResourceUris", &self.monitored_resource_uris)?;
        visitor.optional::<String>("subscriptionId", &self.subscription_id)?;
        visitor.optional::<SupportedFeatures>("supportedFeatures", &self.supported_features)?;
        visitor.optional::<Uri>("dataRestorationCallbackUri", &self.data_restoration_callback_uri)?;
        Ok(())
    }

    fn unknown_members(&self) -> &Extensions {
        &self.extensions
    }
}

object_codec!(SdmSubscription);
composite_impls!(SdmSubscription, is_request: false);
schema_impl!(
    SdmSubscription,
    "SdmSubscription",
    r#"{"type":"object","required":["nfInstanceId","callbackReference","monitoredResourceUris"],"properties":{"nfInstanceId":{"$ref":"NfInstanceId"},"expires":{"$ref":"DateTime"},"callbackReference":{"$ref":"Uri"},"monitoredResourceUris":{"type":"array","items":{"$ref":"Uri"},"minItems":1},"subscriptionId":{"type":"string"},"supportedFeatures":{"$ref":"SupportedFeatures"},"dataRestorationCallbackUri":{"$ref":"Uri"}}}"#,
    DateTime,
    NfInstanceId,
    SupportedFeatures,
    Uri
);
