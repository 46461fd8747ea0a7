//! Undoes the `Content-Encoding` of a request or a response. The only coding that we read is gzip.

use std::io::Read;

use bytes::Bytes;
use flate2::bufread::MultiGzDecoder;
use http::HeaderMap;
use http::header::CONTENT_ENCODING;

use super::{BodyCollector, Overflow, SMALL_BODY};
use crate::budget::Reservation;

/// Whether the headers say that the body is gzipped. For any other coding, the error is its name, made safe to show.
pub(crate) fn is_gzipped(headers: &HeaderMap) -> Result<bool, String> {
    if !headers.contains_key(CONTENT_ENCODING) {
        return Ok(false);
    }
    let values = headers.get_all(CONTENT_ENCODING).into_iter().map(|it| String::from_utf8_lossy(it.as_bytes()));
    let listed = values.collect::<Vec<_>>().join(",").to_ascii_lowercase();
    let codings: Vec<_> = listed.split(',').map(str::trim).filter(|it| !["", "identity"].contains(it)).collect();
    match codings[..] {
        [] => Ok(false),
        ["gzip" | "x-gzip"] => Ok(true),
        _ => {
            let is_plain = |c: &char| c.is_ascii_alphanumeric() || "-, ".contains(*c);
            Err(codings.join(", ").chars().filter(is_plain).take(32).collect())
        }
    }
}

pub(crate) enum GunzipError {
    Damaged(std::io::Error),
    Overflow(Overflow),
}

/// Decompresses a body. It stops as soon as the result exceeds `limit`, and grows `memory` with the result.
pub(crate) async fn gunzip(body: &[u8], limit: usize, memory: &mut Reservation) -> Result<Bytes, GunzipError> {
    let mut decoder = MultiGzDecoder::new(body);
    let mut inflated = BodyCollector::new(limit, memory);
    loop {
        let mut piece = vec![0; SMALL_BODY];
        let length = decoder.read(&mut piece).map_err(GunzipError::Damaged)?;
        if length == 0 {
            return Ok(inflated.finish());
        }
        piece.truncate(length);
        inflated.push(Bytes::from(piece)).map_err(GunzipError::Overflow)?;
        // A large body must not hold up the other tasks of this thread.
        tokio::task::yield_now().await;
    }
}
