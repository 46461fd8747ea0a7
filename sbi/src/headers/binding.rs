//! The binding headers, which say which other instances can serve a session (TS 29.500 clause 6.12).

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
/// Each session stores a binding, so its size must be bounded whatever the peer sends.
const MAX_LENGTH: usize = 1024;
/// The parameters of a binding that `3gpp-Sbi-Routing-Binding` repeats, in the order of its grammar.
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

/// `3gpp-Sbi-Binding`: says which other instances can serve a session if the one that opened it cannot be reached (TS
/// 29.500 clause 6.12).
///
/// Parse one from the header's text, and pass it to the `binding` setter of a builder. Do so only if the replicas that
/// it names really share their sessions.
///
/// ```
/// # use ngmlc_sbi::headers::Binding;
/// // Any instance of this NF set can take over.
/// let binding: Binding = "bl=nf-set; nfset=set1.gmlcset.5gc.mnc001.mcc001".parse()?;
/// assert_eq!(binding.get("bl"), Some("nf-set"));
///
/// // Each binding level needs its id.
/// assert!("bl=nf-set".parse::<Binding>().is_err());
/// # Ok::<(), ngmlc_sbi::headers::InvalidHeader>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding(Vec<Element>);

/// One of the comma-separated binding indications of the header, as its parameters. Names are in lower case, and values
/// are as they were written. The first parameter is `bl`, the binding level.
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
    /// A parameter of the first binding indication, without its quotes. Give `name` in lower case.
    pub fn get(&self, name: &str) -> Option<&str> {
        find(&self.0.first()?.0, name).map(|value| unquote(value).unwrap_or(value))
    }

    /// Finds the binding for notifications in a consumer's headers: the first with `scope=callback`, or with no scope.
    pub fn of_consumer(headers: &HeaderMap) -> Option<Self> {
        Self::first(headers, |scope| scope.eq_ignore_ascii_case("callback"))
    }

    /// Finds the binding for the session in a producer's headers: the first that is not only for `scope=other-service`.
    #[doc(hidden)]
    pub fn of_producer(headers: &HeaderMap) -> Option<Self> {
        Self::first(headers, |scope| !scope.eq_ignore_ascii_case("other-service"))
    }

    /// The first element that has a wanted scope, or no scope. Invalid elements are skipped, so that they invalidate
    /// neither the other elements nor the message.
    fn first(headers: &HeaderMap, is_wanted_scope: impl Fn(&str) -> bool) -> Option<Self> {
        list_elements(headers, Self::KEY).filter_map(Self::parse).find(|binding| {
            let element = &binding.0[0];
            let is_unscoped = element.scopes().next().is_none();
            is_unscoped || element.scopes().any(&is_wanted_scope)
        })
    }

    /// False for `no-redundancy=true`, which says that only one service instance can serve the session.
    #[doc(hidden)]
    pub fn allows_substitute(&self) -> bool {
        !self.get("no-redundancy").is_some_and(|value| value.eq_ignore_ascii_case("true"))
    }

    /// The NF type of the consumer that has this binding. The id of its NF set names it, as `set1.nwdafset.5gc.mnc001.mcc001`
    /// names `NWDAF`. Without such an id it is taken to be a NEF.
    #[doc(hidden)]
    pub fn consumer_type(&self) -> String {
        let label = self.get("nfset").and_then(|id| id.split('.').nth(1)).unwrap_or_default().to_ascii_uppercase();
        label.strip_suffix("SET").filter(|name| !name.is_empty()).unwrap_or("NEF").to_owned()
    }

    /// The same binding with this `callback-uri-prefix`, or with none if it is empty or cannot be quoted.
    #[doc(hidden)]
    #[must_use]
    pub fn with_callback_uri_prefix(mut self, prefix: &str) -> Self {
        const NAME: &str = "callback-uri-prefix";
        let quoted = format!("\"{prefix}\"");
        if let Some(Element(parameters)) = self.0.first_mut() {
            parameters.retain(|(name, _)| name != NAME);
            if !prefix.is_empty() && unquote(&quoted).is_some() {
                parameters.push((NAME.to_owned(), quoted));
            }
        }
        self
    }

    /// Echoes the first element as `3gpp-Sbi-Routing-Binding`, by which an SCP can pick another instance. It does
    /// nothing if the binding allows no other.
    #[doc(hidden)]
    pub fn write_routing(&self, headers: &mut HeaderMap) {
        if !self.allows_substitute() {
            return;
        }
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
