//! Reads the body of a response within the limits, and undoes gzip.

use std::io::Read;

use bytes::Bytes;
use flate2::bufread::MultiGzDecoder;
use h2::RecvStream;
use http::header::{CONTENT_ENCODING, CONTENT_LENGTH};
use http::{Response, StatusCode};

use crate::Error;
use crate::body::{BodyCollector, Overflow, SMALL_BODY};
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
    let values =
        response.headers.get_all(CONTENT_ENCODING).into_iter().map(|it| String::from_utf8_lossy(it.as_bytes()));
    let listed = values.collect::<Vec<_>>().join(",").to_ascii_lowercase();
    let codings: Vec<_> = listed.split(',').map(str::trim).filter(|it| !["", "identity"].contains(it)).collect();
    match codings[..] {
        [] => return Ok(()),
        ["gzip" | "x-gzip"] => {}
        _ => {
            let is_plain = |c: &char| c.is_ascii_alphanumeric() || "-, ".contains(*c);
            let named: String = codings.join(", ").chars().filter(is_plain).take(32).collect();
            return Err(format!("its Content-Encoding is {named}, and only gzip is read"));
        }
    }
    let mut decoder = MultiGzDecoder::new(&response.body[..]);
    let mut inflated = BodyCollector::new(limit, memory);
    loop {
        let mut piece = vec![0; SMALL_BODY];
        let length = decoder.read(&mut piece).map_err(|error| format!("its gzip is damaged: {error}"))?;
        if length == 0 {
            break;
        }
        piece.truncate(length);
        inflated.push(Bytes::from(piece)).map_err(|overflow| format!("without its gzip, {}", overflowed(overflow)))?;
        // A large body must not hold up the other tasks of this thread.
        tokio::task::yield_now().await;
    }
    response.body = inflated.finish();
    response.headers.remove(CONTENT_ENCODING);
    response.headers.remove(CONTENT_LENGTH);
    Ok(())
}
