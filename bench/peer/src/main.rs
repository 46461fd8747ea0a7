//! The benchmark's binary: `ngmlc-bench`, and the server and the client that openapi-generator writes for the same contract.

use std::hint::black_box;
use std::sync::Arc;

use axum_extra::extract::CookieJar;
use headers::Host;
use http::Method;
use ngmlc_bench::{Call, Codec, Counting, Generated, Kind};
use peer::apis::default::*;
use peer::models;
use validator::Validate;

#[global_allocator]
static ALLOCATOR: Counting<mimalloc::MiMalloc> = Counting(mimalloc::MiMalloc);

/// Does what our handler does: it copies a prepared response, and puts the request's SUPI into it.
struct Handler(models::LocationDataExt);

impl peer::apis::ErrorHandler for Handler {}

macro_rules! api {
    ($($unused:ident($request:ident) -> $response:ident,)*) => {
        #[async_trait::async_trait]
        impl peer::apis::default::Default for Handler {
            async fn request_location(&self, _: &Method, _: &Host, _: &CookieJar, body: &models::InputData) -> Result<RequestLocationResponse, ()> {
                Ok(RequestLocationResponse::Status200_OK(models::LocationDataExt { supi: body.supi.clone(), ..self.0.clone() }))
            }

            $(async fn $unused(&self, _: &Method, _: &Host, _: &CookieJar, _: &models::$request) -> Result<$response, ()> {
                Err(())
            })*
        }
    };
}

api! {
    cancel_location(CancelLocData) -> CancelLocationResponse,
    location_update_subcribe(LocUpdateSubs) -> LocationUpdateSubcribeResponse,
    privacy_check_id_mapping(PrivacyCheckIdMappingReqData) -> PrivacyCheckIdMappingResponse,
    update_location(LocUpdateData) -> UpdateLocationResponse,
}

fn router(response: &[u8]) -> axum::Router {
    // The generated code insists on a Host header, which HTTP/2 does not have.
    async fn add_host(mut request: axum::extract::Request) -> axum::extract::Request {
        request.headers_mut().insert(http::header::HOST, http::HeaderValue::from_static("localhost"));
        request
    }
    let handler = Arc::new(Handler(serde_json::from_slice(response).expect("the generated code reads the response")));
    peer::server::new::<_, Handler, ()>(handler).layer(axum::middleware::map_request(add_host))
}

fn codec<T: serde::Serialize + serde::de::DeserializeOwned + Validate + 'static>(json: &'static [u8]) -> Codec {
    let parse = move || serde_json::from_slice::<T>(black_box(json)).expect("the generated code reads the message");
    let message = parse();
    Codec {
        decode: Box::new(move || black_box(parse()).validate().expect("the generated code takes the message")),
        parse_only: Some(Box::new(move || drop(black_box(parse())))),
        encode: Box::new(move || drop(black_box(serde_json::to_vec(black_box(&message))))),
    }
}

fn client(api_root: &str, http: reqwest::Client, request: &[u8]) -> Call {
    use peer_client::apis::{configuration::Configuration, default_api::request_location};
    let configuration =
        Configuration { base_path: format!("{api_root}/ngmlc-loc/v1"), client: http, ..Configuration::new() };
    let request: peer_client::models::InputData =
        serde_json::from_slice(request).expect("the generated code reads the request");
    let (configuration, request) = &*Box::leak(Box::new((configuration, request)));
    Box::new(move || Box::pin(async move { Ok(request_location(configuration, request.clone()).await.map(drop)?) }))
}

fn main() -> std::process::ExitCode {
    let codec = |kind, json| match kind {
        Kind::Request => codec::<models::InputData>(json),
        Kind::Response => codec::<models::LocationDataExt>(json),
        Kind::Notification => codec::<models::EventNotifyDataExt>(json),
    };
    ngmlc_bench::main(&Generated { codec, router, client })
}
