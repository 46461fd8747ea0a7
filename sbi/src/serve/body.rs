//! Reads a request's body, within the limits on size, time and memory, and undoes gzip.

use std::pin::{Pin, pin};
use std::time::Duration;

use bytes::{Buf, Bytes};
use http::header::{ACCEPT, ACCEPT_ENCODING, CONTENT_LENGTH};
use http::{HeaderMap, HeaderName, HeaderValue, StatusCode};
use http_body::Body;
use http_body_util::BodyExt;
use ngmlc_api::Cause;

use super::admission::out_of_memory;
use crate::body::{BodyCollector, GunzipError, Overflow, gunzip, is_gzipped};
use crate::budget::Reservation;
use crate::{Limits, Problem, headers};

/// How much of a rejected request's body [`discard`] reads, and for how long.
const MAX_DISCARD_BYTES: usize = 64 << 10;
const DISCARD_TIMEOUT: Duration = Duration::from_millis(20);

/// The 415 for a header that may only have the value `supported`, which `accept_header` then names.
fn unsupported(header: &str, supported: &'static str, accept_header: HeaderName) -> Problem {
    Problem::from_status(StatusCode::UNSUPPORTED_MEDIA_TYPE)
        .header(accept_header, HeaderValue::from_static(supported))
        .detail(format!("{header} must be {supported}"))
        .invalid_param(format!("header: {header}"), "is not supported")
}

/// Checks `Content-Length`, and returns it if there is one.
fn announced_length(headers: &HeaderMap, limits: &Limits) -> Result<Option<u64>, Problem> {
    let Some(length) = headers.get(CONTENT_LENGTH) else { return Ok(None) };
    match length.to_str().ok().and_then(|text| text.parse::<u64>().ok()) {
        Some(length) if length > limits.max_body_bytes as u64 => Err(too_large(limits)),
        Some(length) => Ok(Some(length)),
        None => Err(Cause::IncorrectLength.into()),
    }
}

fn too_large(limits: &Limits) -> Problem {
    Problem::from_status(StatusCode::PAYLOAD_TOO_LARGE).detail(format!("the limit is {} bytes", limits.max_body_bytes))
}

fn overflowed(overflow: Overflow, limits: &Limits) -> Problem {
    match overflow {
        Overflow::BodyLimit => too_large(limits),
        Overflow::Budget => out_of_memory(),
    }
}

/// Reads the whole body, and grows `memory` as it arrives. The limit on its size holds both with and without its gzip.
pub(super) async fn read<B: Body>(
    headers: &HeaderMap,
    mut body: Pin<&mut B>,
    limits: &Limits,
    memory: &mut Reservation,
) -> Result<Bytes, Problem> {
    if !headers::has_media_type(headers, "application/json") {
        return Err(unsupported("Content-Type", "application/json", ACCEPT));
    }
    let is_gzipped = is_gzipped(headers).map_err(|_| unsupported("Content-Encoding", "gzip", ACCEPT_ENCODING))?;
    let announced = announced_length(headers, limits)?;
    let read = async {
        let mut collected = BodyCollector::new(limits.max_body_bytes, memory);
        while !body.is_end_stream() {
            let chunk = match body.frame().await {
                Some(Ok(frame)) => {
                    frame.into_data().map(|mut data| data.copy_to_bytes(data.remaining())).unwrap_or_default()
                }
                Some(Err(_)) if announced.is_some() => return Err(Cause::IncorrectLength.into()),
                Some(Err(_)) => return Err(Problem::new(Cause::InvalidMsgFormat).detail("the body broke off")),
                None => break,
            };
            collected.push(chunk).map_err(|overflow| overflowed(overflow, limits))?;
        }
        Ok(collected.finish())
    };
    let timed_out = |_| Problem::from_status(StatusCode::REQUEST_TIMEOUT).detail("the body came too slowly");
    let bytes = tokio::time::timeout(limits.body_timeout, pin!(read)).await.map_err(timed_out)??;
    if announced.is_some_and(|length| length != bytes.len() as u64) {
        return Err(Cause::IncorrectLength.into());
    }
    if !is_gzipped {
        return Ok(bytes);
    }
    Box::pin(gunzip(&bytes, limits.max_body_bytes, memory)).await.map_err(|error| match error {
        GunzipError::Damaged(error) => {
            Problem::new(Cause::InvalidMsgFormat).detail(format!("the body's gzip is damaged: {error}"))
        }
        GunzipError::Overflow(overflow) => overflowed(overflow, limits),
    })
}

/// Reads and drops the rest of a small body, before an early error response.
///
/// An HTTP/2 stream that gets its response while the request is still open is reset, and after many resets HTTP/2
/// stacks close the whole connection.
pub(super) async fn discard<B: Body>(mut body: Pin<&mut B>) {
    let drain = async {
        let mut remaining = MAX_DISCARD_BYTES;
        while !body.is_end_stream() {
            let Some(Ok(frame)) = body.frame().await else { return };
            let Some(rest) = remaining.checked_sub(frame.data_ref().map_or(0, Buf::remaining)) else { return };
            remaining = rest;
        }
    };
    let _ = tokio::time::timeout(DISCARD_TIMEOUT, drain).await;
}
