//! Runs the simulator with hooks that alter its requests, responses and notifications.
//!
//! ```text
//! checker ── request ──▶ middleware ──▶ simulator ── notification ──▶ SCP ──▶ checker
//! ```

use std::sync::{Arc, Mutex};
use std::time::Duration;

use axum::body::{Body, to_bytes};
use axum::extract::Request;
use axum::middleware::{Next, from_fn};
use axum::response::Response;
use http::HeaderMap;
use ngmlc_sandbox::{Scenario, Simulator};
use ngmlc_sbi::plumbing::{CallOptions, Sender, SenderConfig};
use ngmlc_server::{AllowList, Notifier, Retry, Server};
use serde_json::{Value, json};

pub async fn serve(service: axum::Router) -> String {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let root = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(async { axum::serve(listener, service).await });
    root
}

/// A request as the checker sent it, and the response that is about to be returned.
pub struct Exchange {
    pub path: String,
    pub request: Value,
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Value,
}

impl Exchange {
    pub fn is(&self, operation: &str) -> bool {
        self.path.ends_with(operation)
    }

    pub fn reject(&mut self, status: u16, cause: &str) {
        self.status = status;
        self.body = json!({ "status": status, "cause": cause });
        self.headers.insert("content-type", "application/problem+json".try_into().unwrap());
    }

    pub fn accept(&mut self, body: Value) {
        self.status = if body.is_null() { 204 } else { 200 };
        self.body = body;
        self.headers.insert("content-type", "application/json".try_into().unwrap());
    }
}

/// A notification between the simulator and the checker.
pub struct OutgoingNotification {
    pub url: String,
    pub headers: HeaderMap,
    /// The bodies to send, each with its delay in milliseconds. It starts as the original alone, with no delay.
    pub copies: Vec<(u64, Value)>,
}

impl OutgoingNotification {
    pub fn json(&mut self) -> &mut Value {
        &mut self.copies[0].1
    }

    pub fn is(&self, kind: &str) -> bool {
        self.copies[0].1["eventNotifyDataType"] == kind
    }

    pub fn has(&self, member: &str) -> bool {
        !self.copies[0].1[member].is_null()
    }

    pub fn repeat(&mut self, delay: u64, change: impl FnOnce(&mut Value)) {
        let mut copy = self.json().clone();
        change(&mut copy);
        self.copies.push((delay, copy));
    }
}

/// One hook. A list of them makes a faulty GMLC, or a conformant variant.
#[derive(Clone, Copy)]
pub enum Change {
    Request(fn(&mut Value)),
    Response(fn(&mut Exchange)),
    Notification(fn(&mut OutgoingNotification)),
    /// Says whether cancelling the first session ends the second. Each is given as the request that opened it. If it
    /// holds for no session, the cancellation is left as it is.
    Cancellation(fn(&Value, &Value) -> bool),
}

/// An SCP for the simulator's notifications, which changes them on the way.
async fn scp(changes: &'static [Change]) -> String {
    let sender = Arc::new(Sender::new(SenderConfig::new("SCP", Retry::attempts(1))).unwrap());
    let relay = async move |request: Request| {
        let (mut head, body) = request.into_parts();
        head.headers.remove("content-length");
        let url = format!("{}{}", head.headers["3gpp-sbi-target-apiroot"].to_str().unwrap(), head.uri.path());
        let json = serde_json::from_slice(&to_bytes(body, usize::MAX).await.unwrap()).unwrap();
        let mut notification = OutgoingNotification { url, headers: head.headers, copies: vec![(0, json)] };
        for change in changes {
            if let Change::Notification(change) = change {
                change(&mut notification);
            }
        }
        for (delay, json) in notification.copies {
            let sender = sender.clone();
            let url = notification.url.parse().unwrap();
            let headers = notification.headers.clone();
            let send = tokio::spawn(async move {
                tokio::time::sleep(Duration::from_millis(delay)).await;
                let options = CallOptions { headers: Some(&headers), ..Default::default() };
                let _ = sender.raw(http::Method::POST, &url, json.to_string().into(), options).await;
            });
            if delay == 0 {
                send.await.unwrap();
            }
        }
        http::StatusCode::NO_CONTENT
    };
    serve(axum::Router::new().fallback(relay)).await
}

/// The requests for sessions so far.
type History = Arc<Mutex<Vec<Value>>>;

/// Adds a request for a session to the history. For a cancellation, returns those that the hooks put in its place.
fn replace_cancellation(changes: &[Change], history: &History, asked: &Value) -> Vec<Value> {
    let mut sessions = history.lock().unwrap();
    if !asked["ldrType"].is_null() {
        sessions.push(asked.clone());
        return Vec::new();
    }
    let Some(reference) = asked.get("ldrReference") else { return Vec::new() };
    let Some(named) = sessions.iter().find(|it| it["ldrReference"] == *reference) else { return Vec::new() };
    let mut cancellations = Vec::new();
    for it in sessions.iter() {
        if changes.iter().any(|change| matches!(change, Change::Cancellation(ends) if ends(named, it))) {
            let uri = &it["eventNotificationUri"];
            let data = json!({ "supi": it["supi"], "ldrReference": it["ldrReference"], "hgmlcCallBackUri": uri });
            cancellations.push(data);
        }
    }
    cancellations
}

async fn intercept(changes: &[Change], history: History, request: Request, next: Next) -> Response {
    let (mut head, body) = request.into_parts();
    head.headers.remove("content-length");
    let path = head.uri.to_string();
    let bytes = to_bytes(body, usize::MAX).await.unwrap();
    let asked: Value = serde_json::from_slice(&bytes).unwrap_or_default();
    let mut cancellations = replace_cancellation(changes, &history, &asked);
    // The checker gets the response to the last of them.
    let mut changed = cancellations.pop().unwrap_or_else(|| asked.clone());
    for data in cancellations {
        let request = Request::from_parts(head.clone(), Body::from(data.to_string()));
        let _ = next.clone().run(request).await;
    }
    for change in changes.iter().filter(|_| asked.is_object()) {
        if let Change::Request(change) = change {
            change(&mut changed);
        }
    }
    let body = if changed == asked { bytes.into() } else { changed.to_string().into() };
    let (mut head, body) = next.run(Request::from_parts(head, body)).await.into_parts();
    head.headers.remove("content-length");
    let body = serde_json::from_slice(&to_bytes(body, usize::MAX).await.unwrap()).unwrap_or_default();
    let mut exchange =
        Exchange { path, request: asked, status: head.status.as_u16(), headers: head.headers.clone(), body };
    for change in changes {
        if let Change::Response(change) = change {
            change(&mut exchange);
        }
    }
    head.status = exchange.status.try_into().unwrap();
    head.headers = exchange.headers;
    Response::from_parts(head, if exchange.body.is_null() { Body::empty() } else { exchange.body.to_string().into() })
}

/// Starts a GMLC with these hooks, and returns its apiRoot and its simulator.
pub async fn start(changes: &'static [Change]) -> (String, Simulator) {
    let notifier = Notifier::builder(AllowList::loopback()).scp(scp(changes).await).build().unwrap();
    let simulator = Simulator::new(Scenario::built_in(), 1.0, notifier).unwrap();
    let service = Server::builder(simulator.clone()).allow_unauthorized(true).into_service().unwrap();
    let history = History::default();
    let layer = from_fn(move |request, next| intercept(changes, history.clone(), request, next));
    (serve(axum::Router::new().fallback_service(service).layer(layer)).await, simulator)
}

/// Sets this member wherever it already occurs in the message, at any depth. A `null` removes it.
pub fn set(json: &mut Value, member: &str, value: impl Into<Value>) {
    let value = value.into();
    match json {
        Value::Object(members) => {
            members.values_mut().for_each(|inner| set(inner, member, value.clone()));
            if members.remove(member).is_some() && !value.is_null() {
                members.insert(member.to_owned(), value);
            }
        }
        Value::Array(items) => items.iter_mut().for_each(|inner| set(inner, member, value.clone())),
        _ => {}
    }
}

pub fn remove(json: &mut Value, member: &str) {
    set(json, member, Value::Null);
}

/// Whether the request is for a session, and has `hgmlcCallBackUri` as its only callback URI.
pub fn has_only_home_uri(request: &Value) -> bool {
    !request["ldrType"].is_null() && request["eventNotificationUri"].is_null() && !request["hgmlcCallBackUri"].is_null()
}

pub fn remove_location(json: &mut Value) {
    remove(json, "locationEstimate");
    remove(json, "civicAddress");
}

/// As `set`, but only if the member at the top level has the value `from`.
pub fn swap(json: &mut Value, member: &str, from: impl Into<Value>, to: impl Into<Value>) {
    if json[member] == from.into() {
        set(json, member, to);
    }
}
