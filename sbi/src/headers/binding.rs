//! The headers that say who else can serve a session (TS 29.500 clause 6.12).

use std::fmt;

use http::{HeaderMap, HeaderName, HeaderValue};

use super::grammar::{find, header, is_token, join_parameters, list_elements, sealed::Sealed, split, trim, unquote};

header!(
    Binding,
    "3gpp-Sbi-Binding",
    "3gpp-sbi-binding",
    "`bl=<level>` and the ids that the level needs, such as `bl=nf-set; nfset=<id>`, in 1,024 bytes at most",
    is_list: true
);

const ROUTING_BINDING: HeaderName = HeaderName::from_static("3gpp-sbi-routing-binding");
/// Each session keeps one, so a peer must not choose its size.
const MAX_LENGTH: usize = 1024;
/// What `3gpp-Sbi-Routing-Binding` keeps, in the order of its grammar.
const ROUTING_PARAMETERS: [&str; 9] = [
    "bl",
    "nfinst",
    "nfset",
    "nfservinst",
    "nfserviceset",
    "servname",
    "backupamfinst",
    "backupnf",
    "callback-uri-prefix",
];

/// Says which other instances can serve a session if the one that opened it cannot be reached. State one only where
/// replicas share their sessions.
///
/// ```
/// # use ngmlc_sbi::headers::Binding;
/// let binding: Binding = "bl=nf-set; nfset=set1.gmlcset.5gc.mnc001.mcc001".parse()?;
/// assert_eq!(binding.get("bl"), Some("nf-set"));
/// # Ok::<(), ngmlc_sbi::headers::InvalidHeader>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding(Vec<Element>);

/// Names in lower case, and values as they were written. The first is `bl`.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Element(Vec<(String, String)>);

impl Element {
    fn parse(text: &str) -> Option<Self> {
        let parameter = |part: &str| {
            let (name, value) = part.split_once('=')?;
            let name = name.to_ascii_lowercase();
            let value = trim(value);
            let is_uri = || !value.is_empty() && value.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'"');
            let is_valid = match name.as_str() {
                "recoverytime" | "callback-uri-prefix" => unquote(value).is_some(),
                known if ROUTING_PARAMETERS.contains(&known) => is_token(value),
                other => is_token(other) && (is_uri() || unquote(value).is_some()),
            };
            is_valid.then(|| (name, value.to_owned()))
        };
        let parameters: Vec<_> = split(text, ';').map(parameter).collect::<Option<_>>()?;
        let has = |name| find(&parameters, name).is_some();
        let (_, level) = parameters.first().filter(|(name, _)| name == "bl")?;
        let is_complete = match level.to_ascii_lowercase().as_str() {
            "nf-instance" => has("nfinst"),
            "nf-set" => has("nfset"),
            "nfservice-set" => has("nfserviceset"),
            "nfservice-instance" => has("nfservinst") && (has("nfserviceset") || has("nfinst")),
            _ => false,
        };
        is_complete.then_some(Self(parameters))
    }

    fn scopes(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter(|(name, _)| name == "scope").map(|(_, scope)| scope.as_str())
    }
}

impl Binding {
    /// A parameter of its first element, by its name in lower case.
    pub fn get(&self, name: &str) -> Option<&str> {
        find(&self.0.first()?.0, name).map(|value| unquote(value).unwrap_or(value))
    }

    /// From a consumer's headers: the one element that is for its notifications.
    pub fn of_consumer(headers: &HeaderMap) -> Option<Self> {
        Self::first(headers, |scope| scope.eq_ignore_ascii_case("callback"))
    }

    /// From a producer's headers: the one element that is for the session.
    #[doc(hidden)]
    pub fn of_producer(headers: &HeaderMap) -> Option<Self> {
        Self::first(headers, |scope| !scope.eq_ignore_ascii_case("other-service"))
    }

    /// An element that cannot be read is passed over, so that it spoils neither the others nor the message.
    fn first(headers: &HeaderMap, is_wanted_scope: impl Fn(&str) -> bool) -> Option<Self> {
        list_elements(headers, Self::KEY).filter_map(Self::parse).find(|binding| {
            let element = &binding.0[0];
            let is_unscoped = element.scopes().next().is_none();
            is_unscoped || element.scopes().any(&is_wanted_scope)
        })
    }

    /// Echoes its first element, as `3gpp-Sbi-Routing-Binding`.
    #[doc(hidden)]
    pub fn write_routing(&self, headers: &mut HeaderMap) {
        let kept = |name: &&str| Some(format!("{name}={}", find(&self.0.first()?.0, name)?));
        let text = ROUTING_PARAMETERS.iter().filter_map(kept).collect::<Vec<_>>().join("; ");
        headers.insert(ROUTING_BINDING, HeaderValue::try_from(text).expect("it holds only printable ASCII"));
    }

    fn parse(text: &str) -> Option<Self> {
        let binding = Self(split(text, ',').map(Element::parse).collect::<Option<_>>()?);
        (binding.to_string().len() <= MAX_LENGTH).then_some(binding)
    }
}

impl fmt::Display for Binding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let elements: Vec<_> = self.0.iter().map(|element| join_parameters(&element.0)).collect();
        f.write_str(&elements.join(", "))
    }
}
