// Written by `cargo xtask gen` from the contracts in spec/. Do not edit.

//! The progenitor client.

#![allow(missing_docs, dead_code, clippy::all)]

#[allow(unused_imports)]
pub use progenitor_client::{ByteStream, ClientInfo, Error, ResponseValue};
#[allow(unused_imports)]
use progenitor_client::{ClientHooks, OperationInfo, QueryParam, RequestBuilderExt, encode_path};
/// Types used as operation parameters and responses.
#[allow(clippy::all)]
pub mod types {
    /// Error types.
    pub mod error {
        /// Error from a `TryFrom` or `FromStr` implementation.
        pub struct ConversionError(::std::borrow::Cow<'static, str>);
        impl ::std::error::Error for ConversionError {}
        impl ::std::fmt::Display for ConversionError {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> Result<(), ::std::fmt::Error> {
                ::std::fmt::Display::fmt(&self.0, f)
            }
        }
        impl ::std::fmt::Debug for ConversionError {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> Result<(), ::std::fmt::Error> {
                ::std::fmt::Debug::fmt(&self.0, f)
            }
        }
        impl From<&'static str> for ConversionError {
            fn from(value: &'static str) -> Self {
                Self(value.into())
            }
        }
        impl From<String> for ConversionError {
            fn from(value: String) -> Self {
                Self(value.into())
            }
        }
    }
}
#[derive(Clone, Debug)]
/// Client for Ngmlc_Location Version: 1.2.1
pub struct Client {
    pub(crate) baseurl: String,
    pub(crate) client: reqwest::Client,
    pub(crate) inner: crate::plumbing::client::Attempt,
}
impl Client {
    /// Create a new client.
    ///
    /// `baseurl` is the base URL provided to the internal
    /// `reqwest::Client`, and should include a scheme and hostname,
    /// as well as port and a path stem if applicable.
    ///
    /// Returns an error if the `reqwest::Client` cannot be built,
    /// for example when the TLS backend fails to initialize.
    pub fn new(baseurl: &str, inner: crate::plumbing::client::Attempt) -> Result<Self, reqwest::Error> {
        #[cfg(not(target_arch = "wasm32"))]
        let client = {
            let dur = ::std::time::Duration::from_secs(15u64);
            reqwest::ClientBuilder::new().connect_timeout(dur).timeout(dur)
        };
        #[cfg(target_arch = "wasm32")]
        let client = reqwest::ClientBuilder::new();
        Ok(Self::new_with_client(baseurl, client.build()?, inner))
    }
    /// Construct a new client with an existing `reqwest::Client`,
    /// allowing more control over its configuration.
    ///
    /// `baseurl` is the base URL provided to the internal
    /// `reqwest::Client`, and should include a scheme and hostname,
    /// as well as port and a path stem if applicable.
    pub fn new_with_client(baseurl: &str, client: reqwest::Client, inner: crate::plumbing::client::Attempt) -> Self {
        Self { baseurl: baseurl.to_string(), client, inner }
    }
}
impl ClientInfo<crate::plumbing::client::Attempt> for Client {
    fn api_version() -> &'static str {
        "1.2.1"
    }
    fn baseurl(&self) -> &str {
        self.baseurl.as_str()
    }
    fn client(&self) -> &reqwest::Client {
        &self.client
    }
    fn inner(&self) -> &crate::plumbing::client::Attempt {
        &self.inner
    }
}
const _: () = {
    #[allow(dead_code)]
    fn assert_client_hooks()
    where
        Client: ClientHooks<crate::plumbing::client::Attempt>,
    {
    }
};
#[allow(clippy::all)]
impl Client {
    /// Sends a `POST` request to `/provide-location`
    pub async fn provide_location<'a>(
        &'a self,
        body: &'a crate::generated::InputData,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/provide-location", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "provide_location" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/cancel-location`
    pub async fn cancel_location<'a>(
        &'a self,
        body: &'a crate::generated::CancelLocData,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/cancel-location", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "cancel_location" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/location-update`
    pub async fn location_update<'a>(
        &'a self,
        body: &'a crate::generated::LocUpdateData,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/location-update", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "location_update" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/loc-update-subs`
    pub async fn location_update_subscribe<'a>(
        &'a self,
        body: &'a crate::generated::LocUpdateSubs,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/loc-update-subs", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "location_update_subscribe" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/perform-privacy-check-id-mapping`
    pub async fn privacy_check_id_mapping<'a>(
        &'a self,
        body: &'a crate::generated::PrivacyCheckIdMappingReqData,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/perform-privacy-check-id-mapping", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "privacy_check_id_mapping" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/event_notify`
    pub async fn event_notify<'a>(
        &'a self,
        body: &'a crate::generated::EventNotifyDataExt,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/event_notify", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "event_notify" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/location_update_notify`
    pub async fn location_update_notify<'a>(
        &'a self,
        body: &'a crate::generated::LocUpdateNotification,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/location_update_notify", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "location_update_notify" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
}
/// Items consumers will typically use such as the Client.
pub mod prelude {
    #[allow(unused_imports)]
    pub use super::Client;
}

crate::plumbing::client::hook!(Client);

impl crate::plumbing::client::Transmit for super::operations::ProvideLocation {
    type Client = Client;
    type Body = super::InputData;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.provide_location(body)
    }
}

impl crate::plumbing::client::Transmit for super::operations::CancelLocation {
    type Client = Client;
    type Body = super::CancelLocData;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.cancel_location(body)
    }
}

impl crate::plumbing::client::Transmit for super::operations::LocationUpdate {
    type Client = Client;
    type Body = super::LocUpdateData;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.location_update(body)
    }
}

impl crate::plumbing::client::Transmit for super::operations::LocationUpdateSubscribe {
    type Client = Client;
    type Body = super::LocUpdateSubs;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.location_update_subscribe(body)
    }
}

impl crate::plumbing::client::Transmit for super::operations::PrivacyCheckIdMapping {
    type Client = Client;
    type Body = super::PrivacyCheckIdMappingReqData;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.privacy_check_id_mapping(body)
    }
}

impl crate::plumbing::client::Transmit for super::operations::EventNotify {
    type Client = Client;
    type Body = super::EventNotifyDataExt;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.event_notify(body)
    }
}

impl crate::plumbing::client::Transmit for super::operations::LocationUpdateNotify {
    type Client = Client;
    type Body = super::LocUpdateNotification;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.location_update_notify(body)
    }
}
