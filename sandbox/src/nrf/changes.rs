//! Decides whether a subscriber wants to hear of a change to a profile, by its `notifCondition` (TS 29.510 clause
//! 6.1.6.2.43).

use ngmlc_api::nrf::NotifCondition;
use serde_json::Value;

/// The way to an attribute. `None` is an item of an array: a condition on one item applies to all of them.
type Path<'a> = Vec<Option<&'a str>>;

/// Whether two views of a profile differ in an attribute that the subscriber monitors.
///
/// The load can change with every heartbeat, so it counts only if `monitoredAttributes` covers it.
pub(super) fn is_monitored(condition: Option<&NotifCondition>, before: &Value, after: &Value) -> bool {
    let mut changes = Vec::new();
    collect_changes(before, after, &mut Vec::new(), &mut changes);
    if let Some(monitored) = condition.and_then(|it| it.monitored_attributes.as_ref()) {
        return changes.iter().any(|path| monitored.iter().any(|pointer| overlaps(pointer, path)));
    }
    let unmonitored = condition.and_then(|it| it.unmonitored_attributes.as_deref()).unwrap_or_default();
    changes.iter().any(|path| {
        let is_load = matches!(path.last().copied().flatten(), Some("load" | "loadTimeStamp"));
        let covers = |pointer: &String| pointer.matches('/').count() <= path.len() && overlaps(pointer, path);
        !is_load && !unmonitored.iter().any(covers)
    })
}

/// Adds the path of each innermost value that differs. `path` leads to `before` and `after`.
fn collect_changes<'a>(before: &'a Value, after: &'a Value, path: &mut Path<'a>, changes: &mut Vec<Path<'a>>) {
    match (before, after) {
        (Value::Object(old), Value::Object(new)) => {
            for name in old.keys().chain(new.keys().filter(|name| !old.contains_key(name.as_str()))) {
                path.push(Some(name.as_str()));
                collect_changes(&before[name], &after[name], path, changes);
                path.pop();
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            path.push(None);
            for (old, new) in old.iter().zip(new) {
                collect_changes(old, new, path, changes);
            }
            path.pop();
        }
        _ if before != after => changes.push(path.clone()),
        _ => {}
    }
}

/// Whether the JSON Pointer and the path lead to the same attribute, or one of them to a part of the other's.
fn overlaps(pointer: &str, path: &[Option<&str>]) -> bool {
    let tokens = pointer.split('/').skip(1);
    pointer.starts_with('/')
        && tokens
            .zip(path)
            .all(|(token, step)| step.is_none_or(|name| token.replace("~1", "/").replace("~0", "~") == name))
}
