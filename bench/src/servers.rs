//! The servers. Each prints its apiRoot and then a token, which is empty unless it wants one.

use anyhow::Result;
use bytes::Bytes;
use http::{Request, Response};
use http_body_util::{BodyExt, Full};
use hyper::body::{Body, Incoming};
use hyper_util::rt::{TokioExecutor, TokioIo};
use hyper_util::service::TowerToHyperService;
use ngmlc_server::skeleton::{Skeleton, dropshot};
use ngmlc_server::types::{InputData, LocationDataExt};
use ngmlc_server::{Authorization, Context, Gmlc, Message, Problem, Server};
use tokio::net::TcpListener;

use crate::{Peer, messages};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Contender {
    Ceiling,
    Peer,
    Listener,
    Tower,
    Dropshot,
    ListenerOauth,
}

/// Copies a prepared answer, and puts the request's SUPI into it.
struct Handler(LocationDataExt);

impl Gmlc for Handler {
    async fn provide_location(&self, _: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        let mut answer = self.0.clone();
        answer.supi = input.supi;
        Ok(answer)
    }
}

fn key_and_token() -> Result<(Authorization, String)> {
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256)?;
    let id = "00000000-0000-4000-8000-000000000001";
    let claims = serde_json::json!({ "iss": id, "sub": id, "aud": "GMLC", "scope": "ngmlc-loc", "exp": jsonwebtoken::get_current_timestamp() + 3600 });
    let header = jsonwebtoken::Header::new(jsonwebtoken::Algorithm::ES256);
    let token = jsonwebtoken::encode(
        &header,
        &claims,
        &jsonwebtoken::EncodingKey::from_ec_pem(key.serialize_pem().as_bytes())?,
    )?;
    Ok((Authorization::new([key.public_key_pem()])?, token))
}

pub async fn serve(contender: Contender, peer: &Peer) -> Result<()> {
    let response = Bytes::from_static(messages::response().leak());
    let (mut ours, mut token) =
        (Server::builder(Handler(LocationDataExt::from_json(&response)?)).allow_unauthorized(true), String::new());
    if matches!(contender, Contender::ListenerOauth) {
        let (authorization, signed) = key_and_token()?;
        (ours, token) = (ours.authorization(authorization), signed);
    }
    match contender {
        Contender::Ceiling => {
            let response = response.clone();
            on_hyper(hyper::service::service_fn(move |request| answer_with(response.clone(), request)), &token).await
        }
        Contender::Peer => on_hyper(TowerToHyperService::new((peer.router)(&response)), &token).await,
        Contender::Tower => on_hyper(TowerToHyperService::new(ours.into_service()?), &token).await,
        Contender::Dropshot => {
            let Skeleton { api, context, config, .. } = ours.into_dropshot()?;
            let log = slog::Logger::root(slog::Discard, slog::o!());
            let server = dropshot::ServerBuilder::new(api, context, log).config(config).start()?;
            println!("http://{}\n{token}", server.local_addr());
            std::future::pending().await
        }
        Contender::Listener | Contender::ListenerOauth => {
            let server = ours.start().await?;
            println!("{}\n{token}", server.api_root());
            std::future::pending().await
        }
    }
}

/// Reads the request, as every server must, and does no JSON work.
async fn answer_with(body: Bytes, request: Request<Incoming>) -> Result<Response<Full<Bytes>>, hyper::Error> {
    request.into_body().collect().await?;
    let mut response = Response::new(Full::new(body));
    response.headers_mut().insert(http::header::CONTENT_TYPE, http::HeaderValue::from_static("application/json"));
    Ok(response)
}

async fn on_hyper<S, B>(service: S, token: &str) -> Result<()>
where
    S: hyper::service::Service<Request<Incoming>, Response = Response<B>, Future: Send + 'static>
        + Clone
        + Send
        + 'static,
    S::Error: std::error::Error + Send + Sync,
    B: Body<Data: Send, Error: std::error::Error + Send + Sync> + Send + 'static,
{
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    println!("http://{}\n{token}", listener.local_addr()?);
    loop {
        let (stream, _) = listener.accept().await?;
        stream.set_nodelay(true)?;
        tokio::spawn(
            hyper::server::conn::http2::Builder::new(TokioExecutor::new())
                .serve_connection(TokioIo::new(stream), service.clone()),
        );
    }
}
