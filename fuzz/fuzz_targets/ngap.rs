//! Any bytes, as an NGAP message. What is read can be shown, and reads the same when it is written again.

#![no_main]

use ngmlc_ngap::Message;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(message) = Message::decode(bytes) else { return };
    serde_json::to_string(&message).unwrap();
    if let Ok(written) = message.encode() {
        assert_eq!(Message::decode(&written), Ok(message));
    }
});
