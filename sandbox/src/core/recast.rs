//! Converts between the messages of two APIs by way of JSON, since most of their members have the same name and type.

use ngmlc_api::Message;
use ngmlc_server::Problem;
use serde_json::{Value, json};

/// Reads `from` as another type, once `adapt` has changed what differs. Members that the type lacks are in its extensions.
pub(super) fn recast<M: Message>(from: &impl Message, adapt: impl FnOnce(&mut Value)) -> Result<M, Problem> {
    let mut object = json!(from);
    adapt(&mut object);
    if let Some(members) = object.as_object_mut() {
        members.retain(|_, value| !value.is_null());
    }
    M::from_json(object.to_string()).map_err(|invalid| Problem::from(&invalid))
}

pub(super) fn rename(object: &mut Value, from: &str, to: &str) {
    object[to] = object[from].take();
}
