//! Serves the page's files and its JSON requests.

use std::sync::Arc;
use std::time::Duration;

use http::request::Parts;
use http::{HeaderValue, Request, Response, StatusCode};
use ngmlc_api::types::{ExternalClientType, InputData};
use ngmlc_sbi::plumbing::{ConnectionInfo, Handler, Incoming, Outgoing};
use ngmlc_server::{Context, Gmlc};
use serde_json::{Value, json};
use tokio::sync::Semaphore;

use super::{guard, views};
use crate::Simulator;
use crate::service::operations::SimulatorState;

/// The path, media type and content of each file of the page.
const FILES: [(&str, &str, &str); 7] = [
    ("", "text/html; charset=utf-8", include_str!("page/index.html")),
    ("style.css", "text/css; charset=utf-8", include_str!("page/style.css")),
    ("main.js", SCRIPT, include_str!("page/main.js")),
    ("chart.js", SCRIPT, include_str!("page/chart.js")),
    ("panel.js", SCRIPT, include_str!("page/panel.js")),
    ("viewport.js", SCRIPT, include_str!("page/viewport.js")),
    ("plane.js", SCRIPT, include_str!("page/plane.js")),
];
const SCRIPT: &str = "text/javascript; charset=utf-8";
const CONTENT_SECURITY_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";
/// Bounds a location request from the page, since a scenario may give a UE any latency.
const LOCATE_TIMEOUT: Duration = Duration::from_secs(30);

pub(super) struct Routes {
    pub simulator: Simulator,
    pub api_root: Arc<str>,
    pub is_local: bool,
    /// Random for each start of the map. When it changes, the page knows of a restart, and reloads.
    pub run_id: String,
    /// Has one permit, so that all open pages together keep at most one blocking thread busy.
    pub worker: Arc<Semaphore>,
}

fn reply(status: StatusCode, media_type: &'static str, body: impl Into<Vec<u8>>) -> Response<Outgoing> {
    let mut response = Response::new(body.into().into());
    *response.status_mut() = status;
    for (name, value) in [
        ("content-type", media_type),
        ("content-security-policy", CONTENT_SECURITY_POLICY),
        ("x-content-type-options", "nosniff"),
        ("cross-origin-resource-policy", "same-origin"),
        ("cache-control", "no-store"),
    ] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

fn error_response(status: StatusCode, why: &str) -> Response<Outgoing> {
    reply(status, "text/plain; charset=utf-8", why)
}

impl Routes {
    /// Builds a view on a blocking thread, so that it does not hold up the simulator's tasks.
    async fn view(&self, make: impl FnOnce(&SimulatorState) -> Option<Value> + Send + 'static) -> Option<String> {
        let permit = self.worker.clone().acquire_owned().await.ok()?;
        let state = self.simulator.0.clone();
        let run_id = self.run_id.clone();
        let work = move || {
            let mut view = make(&state)?;
            view["run"] = run_id.into();
            let json = view.to_string();
            drop(permit);
            Some(json)
        };
        tokio::task::spawn_blocking(work).await.ok()?
    }

    /// Locates a UE with the same request that `ngmlc locate` sends.
    async fn locate(&self, ue: usize) -> Option<String> {
        let supi = self.simulator.0.scenario.ues.get(ue)?.supi.clone();
        let request = InputData::new(ExternalClientType::ValueAddedServices).supi(supi);
        let context = Context::default();
        let outcome =
            match tokio::time::timeout(LOCATE_TIMEOUT, self.simulator.provide_location(&context, request)).await {
                Ok(Ok(response)) => json!({ "answer": response }),
                Ok(Err(problem)) => json!({ "refusal": problem.to_string() }),
                Err(_) => json!({ "refusal": format!("no answer within {LOCATE_TIMEOUT:?}") }),
            };
        Some(outcome.to_string())
    }

    async fn route(&self, head: &Parts) -> Option<Response<Outgoing>> {
        let segments: Vec<_> = head.uri.path().split('/').skip(1).collect();
        let json = match (head.method.as_str(), &segments[..]) {
            ("GET", ["world"]) => {
                let api_root = self.api_root.clone();
                self.view(move |state| Some(views::world(state, &api_root))).await
            }
            ("GET", ["state", revision]) => {
                let revision = revision.parse().ok()?;
                self.view(move |state| Some(views::state(state, revision))).await
            }
            ("GET", ["areas", session]) => {
                let session = session.parse().ok()?;
                self.view(move |state| views::areas(state, session)).await
            }
            ("POST", ["locate", ue]) => self.locate(ue.parse().ok()?).await,
            ("GET", [name]) => {
                let (_, media_type, text) = FILES.into_iter().find(|(file, ..)| file == name)?;
                return Some(reply(StatusCode::OK, media_type, text));
            }
            _ => None,
        };
        Some(reply(StatusCode::OK, "application/json", json?))
    }
}

impl Handler for Routes {
    async fn handle(&self, request: Request<Incoming>, _: ConnectionInfo) -> Response<Outgoing> {
        let (head, _) = request.into_parts();
        match guard::rejection_reason(&head, self.is_local) {
            Some(why) => error_response(StatusCode::FORBIDDEN, why),
            None => self
                .route(&head)
                .await
                .unwrap_or_else(|| error_response(StatusCode::NOT_FOUND, "There is no such thing.")),
        }
    }
}
