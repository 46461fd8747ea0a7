//! Applies a JSON Patch (RFC 6902) to a profile or a subscription that the NRF keeps.

use ngmlc_api::nrf::{PatchItem, PatchOperation};
use ngmlc_server::{Cause, Problem, StatusCode};
use serde_json::{Value, json};

/// Without a limit, each item of a patch could nest its value inside that of the one before, to any depth.
const MAX_PATH_DEPTH: usize = 16;

pub(super) fn not_found(what: &str) -> Problem {
    Problem::from_status(StatusCode::NOT_FOUND).detail(format!("there is no such {what}"))
}

/// Supports `add`, `replace` and `remove`, which are what NFs use.
/// `copy` is left out on purpose: it could double the document with each item.
pub(super) fn apply(patch: Vec<PatchItem>, document: &mut Value) -> Result<(), Problem> {
    let conflict = || Problem::from_status(StatusCode::CONFLICT).detail("the patch names a member that is not there");
    for item in patch {
        let is_supported = match item.op {
            PatchOperation::Add | PatchOperation::Replace => item.value.is_some(),
            PatchOperation::Remove => true,
            _ => false,
        };
        if !is_supported {
            return Err(Problem::new(Cause::MandatoryIeIncorrect).detail("only add, replace and remove are taken"));
        }
        match item.path.matches('/').count() {
            // The empty path would replace the whole document.
            0 => return Err(conflict()),
            1..=MAX_PATH_DEPTH => {}
            _ => return Err(Problem::new(Cause::MandatoryIeIncorrect).detail("a path of the patch is too deep")),
        }
        let operation = serde_json::from_value(json!(item)).map_err(|_| conflict())?;
        json_patch::patch(document, &[operation]).map_err(|_| conflict())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn patched(item: Value) -> Result<Value, u16> {
        let mut document = json!({ "list": [1, 2], "a/b": 0 });
        let result = apply(vec![serde_json::from_value(item).unwrap()], &mut document);
        result.map(|()| document).map_err(|problem| problem.status().as_u16())
    }

    #[test]
    fn members_and_items_are_added_replaced_and_removed_and_nothing_else() {
        let cases = [
            (json!({ "op": "add", "path": "/list/-", "value": 3 }), Ok(json!({ "list": [1, 2, 3], "a/b": 0 }))),
            (json!({ "op": "replace", "path": "/a~1b", "value": 1 }), Ok(json!({ "list": [1, 2], "a/b": 1 }))),
            (json!({ "op": "remove", "path": "/list/0" }), Ok(json!({ "list": [2], "a/b": 0 }))),
            (json!({ "op": "remove", "path": "/absent" }), Err(409)),
            (json!({ "op": "replace", "path": "", "value": 1 }), Err(409)),
            (json!({ "op": "copy", "from": "/list", "path": "/twice" }), Err(400)),
        ];
        for (item, expected) in cases {
            assert_eq!(patched(item.clone()), expected, "{item}");
        }
    }
}
