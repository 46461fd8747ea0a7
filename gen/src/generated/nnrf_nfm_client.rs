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
/// Client for NRF NFManagement Service Version: 1.3.4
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
        "1.3.4"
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
    /// Sends a `PUT` request to `/register_nf_instance`
    pub async fn register_nf_instance<'a>(
        &'a self,
        body: &'a crate::generated::NfProfile,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/register_nf_instance", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.put(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "register_nf_instance" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `PATCH` request to `/update_nf_instance`
    pub async fn update_nf_instance<'a>(
        &'a self,
        body: &'a crate::generated::UpdateNfInstanceBody,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/update_nf_instance", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.patch(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "update_nf_instance" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `DELETE` request to `/deregister_nf_instance`
    pub async fn deregister_nf_instance<'a>(&'a self) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/deregister_nf_instance", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.delete(url).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "deregister_nf_instance" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/create_subscription`
    pub async fn create_subscription<'a>(
        &'a self,
        body: &'a crate::generated::SubscriptionData,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/create_subscription", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "create_subscription" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `PATCH` request to `/update_subscription`
    pub async fn update_subscription<'a>(
        &'a self,
        body: &'a crate::generated::UpdateSubscriptionBody,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/update_subscription", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.patch(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "update_subscription" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `DELETE` request to `/remove_subscription`
    pub async fn remove_subscription<'a>(&'a self) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/remove_subscription", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.delete(url).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "remove_subscription" };
        self.pre(&mut request, &info).await?;
        let result = self.exec(request, &info).await;
        self.post(&result, &info).await?;
        let response = result?;
        match response.status().as_u16() {
            200..=299 => Ok(ResponseValue::stream(response)),
            _ => Err(Error::ErrorResponse(ResponseValue::stream(response))),
        }
    }
    /// Sends a `POST` request to `/nf_status_notify`
    pub async fn nf_status_notify<'a>(
        &'a self,
        body: &'a crate::generated::NotificationData,
    ) -> Result<ResponseValue<ByteStream>, Error<ByteStream>> {
        let url = format!("{}/nf_status_notify", self.baseurl,);
        let mut header_map = ::reqwest::header::HeaderMap::with_capacity(1usize);
        header_map.append(
            ::reqwest::header::HeaderName::from_static("api-version"),
            ::reqwest::header::HeaderValue::from_static(Self::api_version()),
        );
        #[allow(unused_mut)]
        let mut request = self.client.post(url).json(&body).headers(header_map).build()?;
        let info = OperationInfo { operation_id: "nf_status_notify" };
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

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::RegisterNfInstance {
    type Client = Client;
    type Body = super::NfProfile;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.register_nf_instance(body)
    }
}

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::UpdateNfInstance {
    type Client = Client;
    type Body = super::UpdateNfInstanceBody;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.update_nf_instance(body)
    }
}

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::DeregisterNfInstance {
    type Client = Client;
    type Body = ();

    fn call<'a>(
        client: &'a Client,
        (): &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.deregister_nf_instance()
    }
}

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::CreateSubscription {
    type Client = Client;
    type Body = super::SubscriptionData;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.create_subscription(body)
    }
}

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::UpdateSubscription {
    type Client = Client;
    type Body = super::UpdateSubscriptionBody;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.update_subscription(body)
    }
}

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::RemoveSubscription {
    type Client = Client;
    type Body = ();

    fn call<'a>(
        client: &'a Client,
        (): &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.remove_subscription()
    }
}

impl crate::plumbing::client::Transmit for super::nnrf_nfm_operations::NfStatusNotify {
    type Client = Client;
    type Body = super::NotificationData;

    fn call<'a>(
        client: &'a Client,
        body: &'a Self::Body,
    ) -> impl Future<Output = crate::plumbing::client::Outcome> + Send + 'a {
        client.nf_status_notify(body)
    }
}
