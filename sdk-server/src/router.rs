//! Maps a request's path to a method of the [`Gmlc`]. All three front ends go through here.
//!
//! Admission, the token check, decoding and encoding are the work of `ngmlc_sbi`'s [`Pipeline`]. The router adds what
//! is specific to a GMLC: the rejection hook, and the headers of requests that lead to notifications.

use std::pin::Pin;
use std::sync::Arc;
use std::time::Duration;

use http::{Request, Response};
use http_body::Body;
use ngmlc_api::Cause;
use ngmlc_api::plumbing::{self, API_MAJOR_VERSION, API_NAME, BASE_PATH, Operation};
use ngmlc_api::types::*;
use ngmlc_sbi::headers::{ControlScope, SbiHeader};
use ngmlc_sbi::plumbing::{ConnectionInfo, Outgoing, Pipeline, pin_in_place};
use ngmlc_sbi::{Context, Problem};

use crate::callbacks::Callbacks;
use crate::{Gmlc, Notifier};

pub(crate) type RefusalHook = Box<dyn Fn(Option<&str>, &Problem) + Send + Sync>;

pub(crate) struct Router<G> {
    pub pipeline: Arc<Pipeline>,
    pub gmlc: G,
    pub notifier: Option<Notifier>,
    on_refusal: Option<RefusalHook>,
    callbacks: Callbacks,
}

/// A request body that may ask for notifications.
trait CallbackRequest {
    /// Where the notifications go, if this request opens a session or a subscription.
    fn callback(&self) -> Option<&Uri> {
        None
    }
}

impl CallbackRequest for InputData {
    fn callback(&self) -> Option<&Uri> {
        if self.opens_session() { self.notification_uri() } else { None }
    }
}

impl CallbackRequest for LocUpdateSubs {
    fn callback(&self) -> Option<&Uri> {
        Some(&self.notif_uri)
    }
}

impl CallbackRequest for CancelLocData {}
impl CallbackRequest for LocUpdateData {}
impl CallbackRequest for PrivacyCheckIdMappingReqData {}

pub(crate) type ResponseFuture<T> = Pin<Box<dyn Future<Output = T> + Send>>;

impl<G: Gmlc> Router<G> {
    pub fn new(
        pipeline: Pipeline,
        gmlc: G,
        notifier: Option<Notifier>,
        on_refusal: Option<RefusalHook>,
        callbacks: Callbacks,
    ) -> Self {
        let instance = pipeline.config().identity.instance_id.as_str().to_ascii_lowercase();
        pipeline.load_reporter().set_scope(ControlScope::Instance(instance));
        if let Some(notifier) = &notifier {
            notifier.set_load_reporter(pipeline.load_reporter().clone());
        }
        Self { pipeline: Arc::new(pipeline), gmlc, notifier, on_refusal, callbacks }
    }

    /// Calls the `on_refusal` hook, if there is one and this is an error response.
    fn report_rejection(&self, operation: Option<&str>, response: &Response<Outgoing>) {
        if let Some(hook) = &self.on_refusal
            && let Some(problem) = response.body().problem()
        {
            hook(operation, problem);
        }
    }

    /// Returns whether the request asks for notifications. If so, the notifier records the overload headers of the
    /// request against its callback URI.
    fn record_callback(&self, cx: &Context, input: &impl CallbackRequest) -> bool {
        let Some(uri) = input.callback() else { return false };
        if let Some(notifier) = &self.notifier {
            notifier.record_request(uri, cx);
        }
        true
    }

    /// Serves one request. `finish` converts the response into the type that the front end needs, and is also given the
    /// timeout for writing it.
    ///
    /// Each operation has a boxed future of its own, so that a small one does not allocate as much as the largest.
    pub fn route<B, T>(
        self: Arc<Self>,
        request: Request<B>,
        caller: ConnectionInfo,
        finish: fn(Response<Outgoing>, Duration) -> T,
    ) -> ResponseFuture<T>
    where
        B: Body<Data: Send, Error: Send> + Send + 'static,
        T: 'static,
    {
        let operation =
            request.uri().path().strip_prefix(BASE_PATH).filter(|rest| rest.is_empty() || rest.starts_with('/'));
        macro_rules! routes {
            ($($marker:ident => $method:ident,)*) => {
                $(if operation == Some(plumbing::$marker::INFO.path) {
                    return pin_in_place(|| async move {
                        let gmlc = &self.gmlc;
                        let mut opens_session = false;
                        let mut handler_failed = false;
                        // The `async move` block below must capture a reference, and not a copy of the flag.
                        let handler_failed_flag = &mut handler_failed;
                        let handle = |cx, input| {
                            opens_session = self.record_callback(&cx, &input);
                            async move { gmlc.$method(&cx, input).await.inspect_err(|_| *handler_failed_flag = true) }
                        };
                        let mut response = self.pipeline.serve::<plumbing::$marker, _, _>(request, caller, handle).await;
                        if !handler_failed {
                            self.report_rejection(Some(plumbing::$marker::INFO.name), &response);
                        }
                        // Our own binding indication goes only on a response that creates something.
                        if opens_session
                            && response.status().is_success()
                            && let Some(binding) = &self.pipeline.config().binding
                        {
                            binding.write(response.headers_mut());
                        }
                        finish(response, self.pipeline.write_timeout())
                    });
                })*
            };
        }
        routes! {
            ProvideLocation => provide_location,
            CancelLocation => cancel_location,
            LocationUpdate => location_update,
            LocationUpdateSubscribe => location_update_subscribe,
            PrivacyCheckIdMapping => privacy_check_id_mapping,
        }
        if operation.is_none()
            && let Some((route, rest)) = self.callbacks.find(request.uri().path())
        {
            let (name, decoder) = (route.path, route.decoder(rest));
            return pin_in_place(|| async move {
                finish(
                    self.pipeline.serve_callback(request, caller, name, decoder).await,
                    self.pipeline.write_timeout(),
                )
            });
        }
        let problem = if operation.is_none() && names_an_api(request.uri().path()) {
            let details = ProblemDetails::from(Cause::InvalidApi).detail(format!("this server has {BASE_PATH}"));
            details.supported_api_versions([API_MAJOR_VERSION]).into()
        } else {
            Problem::new(Cause::ResourceUriStructureNotFound).detail(format!("{BASE_PATH} has no such operation"))
        };
        Box::pin(async move {
            let response = self.pipeline.reject(request, None, problem).await;
            self.report_rejection(None, &response);
            finish(response, self.pipeline.write_timeout())
        })
    }
}

/// Whether a path looks like that of an API: it starts with our API name, or as `/name/v1` does. Such a path gets
/// `INVALID_API`, and any other is simply not found.
fn names_an_api(path: &str) -> bool {
    let is_version = |segment: &str| segment.strip_prefix('v').is_some_and(|number| number.parse::<u32>().is_ok());
    let mut segments = path.split('/').skip(1);
    let (Some(name), Some(version)) = (segments.next(), segments.next()) else { return false };
    name == API_NAME || is_version(version)
}
