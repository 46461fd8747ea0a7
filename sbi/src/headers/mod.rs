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

mod binding;
mod control;
mod grammar;
mod message;
mod request_info;
mod routing;
mod standard;
mod timing;

pub use binding::Binding;
#[doc(hidden)]
pub use control::{ControlScope, Lci, Oci};
pub use grammar::{InvalidHeader, SbiHeader};
pub use message::{Callback, MessagePriority, ResponseInfo};
#[doc(hidden)]
pub use request_info::{callback_uri_prefix, idempotency_key, new_idempotency_key, set_idempotency_key};
pub use routing::{ProducerId, TargetApiRoot, TargetNfId};
pub(crate) use standard::remove_connection_headers;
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

    const WHEN: &str = r#"Timestamp: "Tue, 04 Feb 2020 08:49:37 GMT""#;

    fn loads() -> Vec<String> {
        let scopes = ["NF-Instance: a1", "NF-Set: s", "NF-Service-Instance: 7; NF-Inst: a1", "NF-Service-Instance: 7"];
        let scopes = scopes.into_iter().chain(["NF-Service-Set: t", "SCP-FQDN: scp.example", "SEPP-FQDN: a.example"]);
        scopes.map(|scope| format!("{WHEN}; Load-Metric: 25%; {scope}")).collect()
    }

    fn overloads() -> Vec<String> {
        let scopes = [
            "NF-Instance: a1",
            "NFC-Set: s",
            "NFC-Instance: a1; Service-Name: n",
            r#"Callback-Uri: "http://a.example/x,y;z&" & "https://[::1]/""#,
        ];
        scopes.map(|scope| format!("{WHEN}; Period-of-Validity: 75s; Overload-Reduction-Metric: 50%; {scope}")).into()
    }

    const BINDINGS: [&str; 3] = [
        "bl=nf-set; nfset=set1.gmlcset.5gc.mnc001.mcc001",
        r#"bl=nf-instance; nfinst=a1; scope=other-service, bl=nfservice-set; nfserviceset=t; nr=http://a.example/n"#,
        r#"bl=nf-set; nfset=s; scope=callback; recoverytime="Tue, 04 Feb 2020 08:49:37 GMT"; callback-uri-prefix="/p""#,
    ];

    #[test]
    fn load_overload_and_binding_follow_their_grammars() {
        let texts = |all: &[String]| all.to_vec().leak().iter().map(String::as_str).collect::<Vec<_>>();
        let load = |rest: &str| format!("{WHEN}; Load-Metric: {rest}");
        let wrong =
            ["101%; NF-Set: s", "25; NF-Set: s", "25%", "25%; NFC-Set: s", "25%; NF-Set: s; S-NSSAI: 1; DNN: a"];
        grammar::<Lci>(&texts(&loads()), &texts(&wrong.map(load)));
        let wrong = [overloads()[0].replace("75s", "-1s"), overloads()[0].replace("Feb", "Fbr"), loads()[0].clone()];
        grammar::<Oci>(&texts(&overloads()), &texts(&wrong));
        grammar::<Binding>(
            &BINDINGS,
            &["bl=nf-set; nfinst=a1", "nfset=s; bl=nf-set", "bl=nfservice-instance; nfservinst=7"],
        );
    }

    #[test]
    fn an_element_that_cannot_be_read_spoils_no_other() {
        let mut headers = http::HeaderMap::new();
        headers.append(Lci::HEADER, format!("{}, nonsense, {}", loads()[0], loads()[1]).parse().unwrap());
        headers.append(Lci::HEADER, loads()[2].parse().unwrap());
        assert_eq!(Lci::all(&headers).map(|it| it.to_string()).collect::<Vec<_>>(), loads()[..3]);

        headers
            .append("3gpp-sbi-binding", "bl=nf-set, bl=nf-instance; nfinst=a1; scope=other-service".parse().unwrap());
        headers.append("3gpp-sbi-binding", BINDINGS[2].parse().unwrap());
        Binding::of_consumer(&headers).unwrap().write_routing(&mut headers);
        assert_eq!(headers["3gpp-sbi-routing-binding"], r#"bl=nf-set; nfset=s; callback-uri-prefix="/p""#);
    }

    /// Mutates valid headers at random, and checks that each that still parses survives a round trip. Returns how many
    /// parsed.
    fn survives_splicing<H: SbiHeader + PartialEq + fmt::Debug>(samples: &[String]) -> usize {
        let mut random = fastrand::Rng::with_seed(29_500);
        let mut read = 0;
        for _ in 0..5000 {
            let mut text = random.choice(samples).unwrap().clone();
            let other = random.choice(samples).unwrap();
            let from = random.usize(..other.len());
            let piece = if random.bool() {
                &other[from..other.len().min(from + random.usize(..24))]
            } else {
                random.choice(["\"", ";", ",", " ", "\t", "é", "9999999999", "&", "=", "\n"]).unwrap()
            };
            let at = random.usize(..text.len());
            text.replace_range(at..text.len().min(at + random.usize(..4)), piece);
            let Ok(header) = text.parse::<H>() else { continue };
            let mut headers = http::HeaderMap::new();
            header.write(&mut headers);
            assert_eq!(H::read(&headers), Ok(Some(header)), "{text}");
            read += 1;
        }
        read
    }

    #[test]
    fn whatever_is_read_is_written_so_that_it_reads_the_same() {
        assert!(survives_splicing::<Lci>(&loads()) > 100);
        assert!(survives_splicing::<Oci>(&overloads()) > 100);
        assert!(survives_splicing::<Binding>(&BINDINGS.map(str::to_owned)) > 100);
    }

    #[test]
    fn an_idempotency_key_is_found_among_other_parameters_and_added_to_them() {
        let key = |texts: &[&str]| {
            let name = http::HeaderName::from_static("3gpp-sbi-request-info");
            let headers = texts.iter().map(|text| (name.clone(), text.parse().unwrap())).collect();
            idempotency_key(&headers).map(str::to_owned)
        };
        let quoted = r#"redirection-cause="a; idempotency-key=no"; Idempotency-Key= k1"#;
        for texts in [&["idempotency-key=k1"][..], &[quoted], &["retrans=true", r#"junk; idempotency-key="k1""#]] {
            assert_eq!(key(texts).as_deref(), Some("k1"), "{texts:?}");
        }
        for text in ["retrans=true", "idempotency-key=", r#"idempotency-key="""#, "idempotency-key=a b"] {
            assert_eq!(key(&[text]), None, "{text}");
        }

        let mut headers = http::HeaderMap::new();
        headers.insert("3gpp-sbi-request-info", HeaderValue::from_static("retrans=true"));
        set_idempotency_key(&mut headers, 1);
        set_idempotency_key(&mut headers, 2);
        assert_eq!(
            headers["3gpp-sbi-request-info"],
            "retrans=true; idempotency-key=00000000-0000-0000-0000-000000000001"
        );
    }

    #[test]
    fn a_binding_tells_the_nf_type_of_its_set_and_whether_it_allows_a_substitute() {
        let binding = |text: &str| text.parse::<Binding>().unwrap();
        assert_eq!(binding("bl=nf-set; nfset=set1.nwdafset.5gc.mnc001.mcc001").consumer_type(), "NWDAF");
        assert_eq!(binding("bl=nf-set; nfset=set1").consumer_type(), "NEF");
        let mut headers = http::HeaderMap::new();
        binding("bl=nfservice-instance; nfservinst=7; nfinst=a1; no-redundancy=true").write_routing(&mut headers);
        assert!(headers.is_empty());
    }

    #[test]
    fn retry_after_is_seconds_or_a_date() {
        let read =
            |text| retry_after(&[(http::header::RETRY_AFTER, HeaderValue::from_static(text))].into_iter().collect());
        assert_eq!(read("3"), Some(Duration::from_secs(3)));
        let dates = ["Sun, 04 Aug 2019 08:49:37 GMT", "Sunday, 04-Aug-19 08:49:37 GMT", "Sun Aug  4 08:49:37 2019"];
        for date in dates.into_iter().chain(["Sun, 4 Aug 2019 08:49:37 GMT"]) {
            assert_eq!(read(date), Some(Duration::ZERO), "{date}");
        }
        assert!(read("99999999999999999999999") > Some(Duration::from_secs(1 << 31)));
        assert_eq!(read("soon"), None);
    }
}
