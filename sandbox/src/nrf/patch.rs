//! Applies a JSON Patch (RFC 6902) to a profile, within limits on the result's size and depth.

use json_patch::PatchOperation;
use ngmlc_api::plumbing::DEFAULT_MAX_DEPTH;
use ngmlc_server::{Cause, Problem, StatusCode};
use serde_json::Value;

pub(super) fn not_found(what: &str) -> Problem {
    Problem::from_status(StatusCode::NOT_FOUND).detail(format!("there is no such {what}"))
}

/// Returns the patched document. If any operation fails there is no result, so a patch is never applied in part.
pub(super) fn apply(patch: &[PatchOperation], mut document: Value, max_bytes: usize) -> Result<Value, Problem> {
    for (index, operation) in patch.iter().enumerate() {
        // "Unsafe" only means that the crate does not undo a failed patch. We drop the document in that case.
        json_patch::patch_unsafe(&mut document, std::slice::from_ref(operation)).map_err(|error| {
            Problem::from_status(StatusCode::CONFLICT).detail(format!("operation {index} failed: {}", error.kind))
        })?;
        // The limits apply after each operation, because each `copy` can double the document's size and depth.
        if depth(&document) > DEFAULT_MAX_DEPTH || document.to_string().len() > max_bytes {
            return Err(Problem::new(Cause::MandatoryIeIncorrect)
                .detail(format!("operation {index} makes the profile too large or too deeply nested")));
        }
    }
    Ok(document)
}

fn depth(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Value::Object(members) => 1 + members.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}
