//! Any bytes, as each of the API's main types. serde_json is the judge of what is JSON.

#![no_main]

use ngmlc_api::types::*;
use ngmlc_api::{InvalidKind, Message};

fn check<M: Message>(bytes: &[u8]) -> Option<M> {
    let json = serde_json::from_slice::<serde_json::Value>(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes));
    // serde_json has no room for a number such as 1e999, which is valid JSON, and stops reading there.
    let is_json =
        json.is_ok() || json.as_ref().is_err_and(|error| error.to_string().starts_with("number out of range"));
    match M::from_json(bytes) {
        Ok(message) => {
            assert!(is_json);
            let written = serde_json::to_vec(&message).unwrap();
            assert_eq!(M::from_json(&written).as_ref(), Ok(&message));
            assert!(message.to_json().is_err() || message.to_json() == Ok(written));
            return Some(message);
        }
        Err(invalid) if invalid.kind() == InvalidKind::Format => {
            assert!(
                !json.is_ok_and(|json| json.is_object())
                    || ["repeats", "depth"].iter().any(|why| invalid.reason().contains(why))
            );
        }
        Err(invalid) => assert!(
            is_json && invalid.pointers().iter().all(|it| it.starts_with('/')) && !invalid.pointers().is_empty()
        ),
    }
    None
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check::<InputData>(bytes);
    check::<CancelLocData>(bytes);
    check::<LocUpdateData>(bytes);
    check::<LocUpdateSubs>(bytes);
    check::<PrivacyCheckIdMappingReqData>(bytes);
    check::<EventNotifyDataExt>(bytes);
    check::<ProblemDetails>(bytes);
    if let Some(shape) = check::<LocationDataExt>(bytes).and_then(|response| response.base.location_estimate) {
        assert_eq!(shape.to_geojson().is_some(), shape.centre().and_then(|centre| shape.contains(&centre)).is_some());
    }
});
