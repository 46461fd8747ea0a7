//! Puts an endpoint's parameters into the path, the query and the headers.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::wire::{Fault, Invalid};

/// A parameter's name, and where it goes.
pub type Parameter = (&'static str, Placement);

/// Where a parameter goes, and in what form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// One segment of the path.
    Path,
    /// A header.
    Header,
    /// The query. A list has commas between its items.
    Query,
    /// The query, with the name again for each item of a list.
    QueryRepeated,
    /// The query, as JSON.
    QueryJson,
}

/// The path, the query and the headers that a request's parameters produce.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    /// Below the API's base path, and percent-encoded.
    pub path: String,
    /// Percent-encoded. Empty if there is none.
    pub query: String,
    /// The name and the value of each header. The values are printable ASCII.
    pub headers: Vec<(&'static str, String)>,
}

/// Percent-encodes everything but RFC 3986's unreserved characters (TS 29.500 clause 5.2.10.2).
fn percent_encode(text: &str) -> String {
    let encode_byte = |byte: u8| {
        if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
            char::from(byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    text.bytes().map(encode_byte).collect()
}

/// A scalar, or each item of a list of scalars, as text. `None` for an object, or a list with nested values.
fn texts(value: &RawValue) -> Option<Vec<String>> {
    let text = |item: &RawValue| {
        let json = item.get();
        match serde_json::from_str::<String>(json) {
            Ok(string) => Some(string),
            Err(_) if json.starts_with(['[', '{']) => None,
            Err(_) => Some(json.to_owned()),
        }
    };
    serde_json::from_str::<Vec<&RawValue>>(value.get()).unwrap_or(vec![value]).into_iter().map(text).collect()
}

/// Distributes the members of `json`, the object of all parameters, over the path template, the query and the headers.
/// A member that is not `known` goes into the query, as JSON if it is not a scalar or a list of scalars.
pub(super) fn to_address(json: &[u8], path: &str, known: &[Parameter]) -> Result<Address, Invalid> {
    let members: BTreeMap<String, &RawValue> =
        serde_json::from_slice(json).map_err(|_| Fault::format("the parameters are no object"))?;
    let mut address = Address { path: path.to_owned(), ..Address::default() };
    let mut query = Vec::new();
    for (name, value) in members {
        let (known_name, placement) = known.iter().find(|(it, _)| *it == name).unwrap_or(&("", Placement::Query));
        let wrong = |why| Fault::incorrect(why).in_member(&name, *placement == Placement::Path);
        let texts = match texts(value) {
            Some(texts) if *placement != Placement::QueryJson => texts,
            _ => vec![value.get().to_owned()],
        };
        let encoded: Vec<_> = texts.iter().map(|text| percent_encode(text)).collect();
        match placement {
            // A URL's parser would resolve these, and the request would go to another resource.
            Placement::Path if ["", ".", ".."].contains(&encoded.join(",").as_str()) => {
                return Err(wrong("must not be empty, `.` or `..`").into());
            }
            Placement::Path => address.path = address.path.replace(&format!("{{{name}}}"), &encoded.join(",")),
            Placement::Header if !texts.concat().bytes().all(|byte| (b' '..=b'~').contains(&byte)) => {
                return Err(wrong("must be printable ASCII").into());
            }
            Placement::Header => address.headers.push((known_name, texts.join(","))),
            Placement::QueryRepeated => {
                query.extend(encoded.iter().map(|item| format!("{}={item}", percent_encode(&name))))
            }
            Placement::Query | Placement::QueryJson => {
                query.push(format!("{}={}", percent_encode(&name), encoded.join(",")))
            }
        }
    }
    Ok(Address { query: query.join("&"), ..address })
}
