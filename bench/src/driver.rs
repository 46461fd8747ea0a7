//! A load on bare `h2`. h2load shows no certificate, and keeps no rate.

use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use bytes::Bytes;
use futures_util::future::try_join_all;
use h2::client::SendRequest;
use http::header::{AUTHORIZATION, CONTENT_TYPE};
use http::{HeaderMap, HeaderValue, Request, StatusCode, Uri};
use ngmlc_sbi::headers::{new_idempotency_key, set_idempotency_key};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;

use crate::{messages, tls};

pub const CONCURRENCY: usize = 100;

/// Runs `once` in many tasks, over and over. It is given a number that no other call gets. Returns how many calls were made.
pub async fn repeat<F: Future<Output = Result<()>> + Send>(
    time: Duration,
    once: impl Fn(usize) -> F + Clone + Send + 'static,
) -> Result<usize> {
    let start = Instant::now();
    let task = |lane: usize| {
        let once = once.clone();
        tokio::spawn(async move {
            let mut count = 0;
            while start.elapsed() < time {
                once(count * CONCURRENCY + lane).await?;
                count += 1;
            }
            anyhow::Ok(count)
        })
    };
    try_join_all((0..CONCURRENCY).map(task)).await?.into_iter().sum()
}

/// One connection, and the headers of its requests.
#[derive(Clone)]
pub struct Connection {
    sender: SendRequest<Bytes>,
    pub headers: HeaderMap,
}

async fn handshake(stream: impl AsyncRead + AsyncWrite + Unpin + Send + 'static) -> Result<SendRequest<Bytes>> {
    let (sender, connection) =
        h2::client::Builder::new().initial_connection_window_size(1 << 24).handshake(stream).await?;
    tokio::spawn(connection);
    Ok(sender)
}

impl Connection {
    pub async fn connect(uri: &Uri) -> Result<Self> {
        let stream = TcpStream::connect(uri.authority().context("there is no host")?.as_str()).await?;
        stream.set_nodelay(true)?;
        let sender = match uri.scheme_str() {
            Some("https") => handshake(tls::connector()?.connect("127.0.0.1".try_into()?, stream).await?).await?,
            _ => handshake(stream).await?,
        };
        Ok(Self {
            sender,
            headers: HeaderMap::from_iter([(CONTENT_TYPE, HeaderValue::from_static("application/json"))]),
        })
    }

    pub async fn post(&self, uri: &Uri, body: Bytes) -> Result<StatusCode> {
        self.send(uri, self.headers.clone(), body).await
    }

    /// Posts with a new idempotency key, as a notifier does.
    pub async fn post_with_key(&self, uri: &Uri, body: Bytes) -> Result<StatusCode> {
        let mut headers = self.headers.clone();
        set_idempotency_key(&mut headers, new_idempotency_key());
        self.send(uri, headers, body).await
    }

    async fn send(&self, uri: &Uri, headers: HeaderMap, body: Bytes) -> Result<StatusCode> {
        let mut request = Request::post(uri.clone()).body(())?;
        *request.headers_mut() = headers;
        let (response, mut stream) = self.sender.clone().ready().await?.send_request(request, false)?;
        stream.send_data(body, true)?;
        let (head, mut body) = response.await?.into_parts();
        while let Some(data) = body.data().await {
            body.flow_control().release_capacity(data?.len())?;
        }
        Ok(head.status)
    }
}

pub fn operation(api_root: &str) -> Result<Uri> {
    Ok(format!("{api_root}/ngmlc-loc/v1/provide-location").parse()?)
}

/// Keeps four connections busy, and prints how many requests were answered.
pub async fn saturate(api_root: &str, token: &str, time: Duration) -> Result<()> {
    let uri = &*Box::leak(Box::new(operation(api_root)?));
    let mut connections = try_join_all((0..4).map(|_| Connection::connect(uri))).await?;
    for connection in connections.iter_mut().filter(|_| !token.is_empty()) {
        connection.headers.insert(AUTHORIZATION, format!("Bearer {token}").try_into()?);
    }
    let connections = &*connections.leak();
    let body = &*messages::small_request().leak();
    let once = move |number: usize| async move {
        let status = connections[number % connections.len()].post(uri, Bytes::from_static(body)).await?;
        ensure!(status.is_success(), "a request got {status}");
        Ok(())
    };
    println!("{}", repeat(time, once).await?);
    Ok(())
}
