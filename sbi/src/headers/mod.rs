//! The `3gpp-Sbi-*` headers of TS 29.500 clause 5.2.3, as types.
//!
//! The SDK reads and writes most of them by itself. To see one, use [`SbiHeader::read`].
//!
//! ```
//! # use ngmlc_sbi::headers::{MessagePriority, SbiHeader};
//! let mut headers = http::HeaderMap::new();
//! MessagePriority::EMERGENCY.write(&mut headers);
//! assert_eq!(headers["3gpp-sbi-message-priority"], "1");
//! assert_eq!(MessagePriority::read(&headers), Ok(Some(MessagePriority::EMERGENCY)));
//! ```

mod grammar;
mod message;
mod routing;
mod standard;
mod timing;

pub use grammar::{InvalidHeader, SbiHeader};
pub use message::{Callback, MessagePriority, ResponseInfo};
pub use routing::{ProducerId, TargetApiRoot, TargetNfId};
#[doc(hidden)]
pub use standard::{has_media_type, retry_after};
pub use timing::{MaxRspTime, SenderTimestamp};

#[cfg(test)]
mod tests {
    use std::fmt;
    use std::time::Duration;

    use http::HeaderValue;

    use super::*;

    fn grammar<H: SbiHeader + fmt::Debug>(valid: &[&str], invalid: &[&str]) {
        for text in valid {
            assert_eq!(format!(" {text}\t").parse::<H>().unwrap().to_string(), *text);
        }
        for text in invalid.iter().chain(&[""]) {
            assert!(text.parse::<H>().unwrap_err().to_string().starts_with(H::NAME), "{text}");
        }
    }

    #[test]
    fn each_header_follows_its_grammar() {
        let id = "nfinst=00000000-0000-4000-8000-000000000001";
        grammar::<MessagePriority>(&["0", "9", "31"], &["32", "07", "+1", "-1", "1.0", "256", "high"]);
        grammar::<Callback>(&["Ngmlc_Location_EventNotify", "a-1; apiversion=2"], &["a b", "a; version=2"]);
        grammar::<TargetApiRoot>(
            &["https://gmlc.example:8443/a/b", "http://[::1]"],
            &["ftp://a", "http://u@a", "http://a?q"],
        );
        grammar::<TargetNfId>(&[id, &format!("{id}; nfservinst=7")], &["nfinst=7", "nfservinst=7"]);
        grammar::<ProducerId>(&[&format!("{id}; nfset=set1.gmlcset.5gc.mnc001.mcc001")], &[&format!("{id};")]);
        let dates =
            ["Sun, 04 Aug 2019 08:49:37 GMT", "Mon, 04 Aug 2019 08:49:37.845 GMT", "Sun, 4 Aug 2019 08:49:37.845 GMT"];
        grammar::<SenderTimestamp>(&["Sun, 04 Aug 2019 08:49:37.845 GMT"], &dates);
        grammar::<MaxRspTime>(&["0", "99999"], &["100000", "+5"]);
        grammar::<ResponseInfo>(&["request-retransmitted=true; no-retry=true"], &["no-retry"]);
    }

    #[test]
    fn retry_after_is_seconds_or_a_date() {
        let read =
            |text| retry_after(&[(http::header::RETRY_AFTER, HeaderValue::from_static(text))].into_iter().collect());
        assert_eq!(read("3"), Some(Duration::from_secs(3)));
        assert_eq!(read("Sun, 04 Aug 2019 08:49:37 GMT"), Some(Duration::ZERO));
        assert!(read("99999999999999999999999") > Some(Duration::from_secs(1 << 31)));
        assert_eq!(read("soon"), None);
    }
}
