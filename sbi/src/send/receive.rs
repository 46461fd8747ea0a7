//! Reads the body of a response within the limits, and undoes gzip.

use h2::RecvStream;
use http::header::{CONTENT_ENCODING, CONTENT_LENGTH};
use http::{Response, StatusCode};

use crate::Error;
use crate::body::{BodyCollector, GunzipError, Overflow, gunzip, is_gzipped};
use crate::budget::Reservation;
use crate::response::BufferedResponse;

fn overflowed(overflow: Overflow) -> String {
    match overflow {
        Overflow::BodyLimit => "the body is larger than the limit",
        Overflow::Budget => "the answers under way hold all the memory that this priority may use",
    }
    .to_owned()
}

pub(super) async fn read(
    response: Response<RecvStream>,
    limit: usize,
    memory: &mut Reservation,
) -> Result<BufferedResponse, Error> {
    let (http::response::Parts { status, headers, .. }, mut body) = response.into_parts();
    let mut collected = BodyCollector::new(limit, memory);
    let mut outcome = Ok(());
    // A 204 has no body, and its stream need not be waited for.
    while status != StatusCode::NO_CONTENT
        && outcome.is_ok()
        && let Some(chunk) = body.data().await
    {
        outcome = match chunk {
            Ok(chunk) => {
                let _ = body.flow_control().release_capacity(chunk.len()); // Fails only for more than was received.
                collected.push(chunk).map_err(overflowed)
            }
            Err(_) => Err("the body broke off".to_owned()),
        };
    }
    let mut response = BufferedResponse { status, headers, body: collected.finish() };
    if outcome.is_ok() && !response.body.is_empty() && response.headers.contains_key(CONTENT_ENCODING) {
        outcome = Box::pin(decompress(&mut response, limit, memory)).await;
    }
    match outcome {
        Ok(()) => Ok(response),
        // A redirect needs no body.
        Err(_) if response.is_redirect() => Ok(response),
        Err(why) => Err(Error::unreadable(why, response)),
    }
}

async fn decompress(response: &mut BufferedResponse, limit: usize, memory: &mut Reservation) -> Result<(), String> {
    let unsupported = |named| format!("its Content-Encoding is {named}, and only gzip is read");
    if !is_gzipped(&response.headers).map_err(unsupported)? {
        return Ok(());
    }
    response.body = gunzip(&response.body, limit, memory).await.map_err(|error| match error {
        GunzipError::Damaged(error) => format!("its gzip is damaged: {error}"),
        GunzipError::Overflow(overflow) => format!("without its gzip, {}", overflowed(overflow)),
    })?;
    response.headers.remove(CONTENT_ENCODING);
    response.headers.remove(CONTENT_LENGTH);
    Ok(())
}
