//! The servers. Each prints its apiRoot and then a token, which is empty unless it wants one.

use std::sync::Arc;

use anyhow::Result;
use bytes::Bytes;
use http::{Request, Response};
use http_body_util::{BodyExt, Full};
use hyper::body::{Body, Incoming};
use hyper::service::service_fn;
use hyper_util::rt::{TokioExecutor, TokioIo};
use hyper_util::service::TowerToHyperService;
use ngmlc_sbi::plumbing::BatchedWrites;
use ngmlc_server::skeleton::{Skeleton, dropshot};
use ngmlc_server::types::{InputData, LocationDataExt};
use ngmlc_server::{Authorization, Context, Gmlc, Message, Problem, Server};
use tokio::net::TcpListener;
use tokio_rustls::TlsAcceptor;

use crate::{Generated, messages, overload, tls};

/// How many GMLCs discovery finds.
pub const FLEET: usize = 10;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Contender {
    /// The floor for any server on `h2`: fixed bytes, with our batching of writes.
    H2,
    /// The same, but it decodes each request, and encodes the handler's response.
    H2Json,
    Hyper,
    HyperTls,
    Generated,
    Listener,
    /// It is sent a token, and checks none. That shows what the header alone costs.
    ListenerToken,
    ListenerOauth,
    /// Mutual TLS, and a token that is bound to the certificate.
    ListenerTls,
    Tower,
    Dropshot,
    /// The listener, with a handler that takes the processor.
    Busy,
    /// Bare hyper, with a response that the generated client can read.
    Plain,
    /// An NRF that names several bare hyper servers.
    Fleet,
}

/// Copies a prepared response, and puts the request's SUPI into it.
struct Handler {
    prepared: LocationDataExt,
    is_busy: bool,
}

impl Gmlc for Handler {
    async fn provide_location(&self, _: &Context, input: InputData) -> Result<LocationDataExt, Problem> {
        if self.is_busy {
            let started = std::time::Instant::now();
            while started.elapsed() < overload::WORK {}
        }
        Ok(response_for(&self.prepared, input))
    }
}

fn response_for(prepared: &LocationDataExt, input: InputData) -> LocationDataExt {
    let mut response = prepared.clone();
    response.supi = input.supi;
    response
}

fn key_and_token() -> Result<(Authorization, String)> {
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256)?;
    let id = tls::INSTANCE;
    let claims = serde_json::json!({ "iss": id, "sub": id, "aud": "GMLC", "scope": "ngmlc-loc", "exp": jsonwebtoken::get_current_timestamp() + 3600 });
    let header = jsonwebtoken::Header::new(jsonwebtoken::Algorithm::ES256);
    let token = jsonwebtoken::encode(
        &header,
        &claims,
        &jsonwebtoken::EncodingKey::from_ec_pem(key.serialize_pem().as_bytes())?,
    )?;
    Ok((Authorization::new([key.public_key_pem()])?, token))
}

pub async fn serve(contender: Contender, generated: &Generated) -> Result<()> {
    let response = &*messages::response().leak();
    let handler = Handler { prepared: LocationDataExt::from_json(response)?, is_busy: contender == Contender::Busy };
    let ours = Server::builder(handler).allow_unauthorized(true);
    let (authorization, token) = key_and_token()?;
    let run = |server: Server| Box::leak(Box::new(server)).api_root();
    let api_root = match contender {
        Contender::H2 => bare_h2(move |_| Ok(Bytes::from_static(response))).await?,
        Contender::H2Json => {
            let prepared = &*Box::leak(Box::new(LocationDataExt::from_json(response)?));
            bare_h2(move |request| Ok(response_for(prepared, InputData::from_json(request)?).to_json()?.into())).await?
        }
        Contender::Hyper => bare(response, None).await?,
        Contender::HyperTls => {
            bare(response, Some(Arc::new(ngmlc_sbi::plumbing::server_config(&tls::for_server()?)?).into())).await?
        }
        Contender::Plain => bare(messages::plain_response().leak(), None).await?,
        Contender::Fleet => {
            let roots = futures_util::future::try_join_all((0..FLEET).map(|_| bare(response, None))).await?;
            bare(messages::search_result(&roots).leak(), None).await?
        }
        Contender::Generated => on_hyper(TowerToHyperService::new((generated.router)(response)), None).await?,
        Contender::Tower => on_hyper(TowerToHyperService::new(ours.into_service()?), None).await?,
        Contender::Dropshot => {
            let Skeleton { api, context, config, .. } = ours.into_dropshot()?;
            let log = slog::Logger::root(slog::Discard, slog::o!());
            let server = dropshot::ServerBuilder::new(api, context, log).config(config).start()?;
            format!("http://{}", Box::leak(Box::new(server)).local_addr())
        }
        Contender::Listener | Contender::ListenerToken | Contender::Busy => run(ours.start().await?),
        Contender::ListenerOauth => run(ours.authorization(authorization).start().await?),
        Contender::ListenerTls => {
            run(ours.authorization(authorization.bind_tokens(true)).tls(tls::for_server()?).start().await?)
        }
    };
    // Bare hyper gets the token too, so that both decode the same headers.
    let has_token = matches!(
        contender,
        Contender::ListenerToken | Contender::ListenerOauth | Contender::ListenerTls | Contender::HyperTls
    );
    println!("{api_root}\n{}", if has_token { &token } else { "" });
    std::future::pending().await
}

/// Reads the request, as every server must, and does no JSON work.
async fn respond_with(body: &'static [u8], request: Request<Incoming>) -> Result<Response<Full<Bytes>>, hyper::Error> {
    request.into_body().collect().await?;
    Ok(json_response(Full::new(Bytes::from_static(body))))
}

pub fn json_response<B>(body: B) -> Response<B> {
    let mut response = Response::new(body);
    response.headers_mut().insert(http::header::CONTENT_TYPE, http::HeaderValue::from_static("application/json"));
    response
}

async fn bare(body: &'static [u8], tls: Option<TlsAcceptor>) -> Result<String> {
    on_hyper(service_fn(move |request| respond_with(body, request)), tls).await
}

/// Gives each stream a task, reads its request, and sends what `respond_to` makes of that.
async fn bare_h2(respond_to: impl Fn(&[u8]) -> Result<Bytes> + Copy + Send + Sync + 'static) -> Result<String> {
    let serve_stream = move |mut request: Request<h2::RecvStream>, mut respond: h2::server::SendResponse<Bytes>| async move {
        let mut body = Bytes::new();
        while let Some(data) = request.body_mut().data().await.transpose()? {
            request.body_mut().flow_control().release_capacity(data.len())?;
            body = if body.is_empty() { data } else { [body, data].concat().into() };
        }
        anyhow::Ok(respond.send_response(json_response(()), false)?.send_data(respond_to(&body)?, true)?)
    };
    let serve_connection = move |stream| async move {
        let mut connection = h2::server::handshake(BatchedWrites::new(stream)).await?;
        while let Some((request, respond)) = connection.accept().await.transpose()? {
            tokio::spawn(serve_stream(request, respond));
        }
        anyhow::Ok(())
    };
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let api_root = format!("http://{}", listener.local_addr()?);
    tokio::spawn(async move {
        while let Ok((stream, _)) = listener.accept().await {
            stream.set_nodelay(true)?;
            tokio::spawn(serve_connection(stream));
        }
        anyhow::Ok(())
    });
    Ok(api_root)
}

/// Takes any notification, and tells of each.
pub async fn sink(tell: impl Fn() + Clone + Send + 'static) -> Result<String> {
    let take = move |request| {
        tell();
        respond_with(b"", request)
    };
    on_hyper(service_fn(take), None).await
}

/// Serves in the background, and gives the apiRoot.
pub async fn on_hyper<S, B>(service: S, tls: Option<TlsAcceptor>) -> Result<String>
where
    S: hyper::service::Service<Request<Incoming>, Response = Response<B>, Future: Send + 'static>
        + Clone
        + Send
        + 'static,
    S::Error: std::error::Error + Send + Sync,
    B: Body<Data: Send, Error: std::error::Error + Send + Sync> + Send + 'static,
{
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let api_root = format!("{}://{}", if tls.is_some() { "https" } else { "http" }, listener.local_addr()?);
    tokio::spawn(async move {
        let http = hyper::server::conn::http2::Builder::new(TokioExecutor::new());
        while let Ok((stream, _)) = listener.accept().await {
            stream.set_nodelay(true)?;
            match &tls {
                Some(tls) => {
                    tokio::spawn(http.serve_connection(TokioIo::new(tls.accept(stream).await?), service.clone()))
                }
                None => tokio::spawn(http.serve_connection(TokioIo::new(stream), service.clone())),
            };
        }
        anyhow::Ok(())
    });
    Ok(api_root)
}
