//! Decides which requests may go to a GMLC that is a canary release (TS 29.510 clauses 6.1.6.2.123 to 6.1.6.2.125).
//!
//! A condition that we do not know, cannot read or lack the data for is false. So a fault in the conditions keeps
//! requests away from the canary, and never sends it more.

use ngmlc_api::types::NfType;
use regex::bytes::{Regex, RegexBuilder};
use serde_json::Value;

use super::profile::{ListedProfile, ListedService};
use crate::send::Requirements;

/// The limits on the patterns of one service instance, which are compiled for each search and run for each request.
const MAX_PATTERNS: usize = 8;
const MAX_PATTERN_BYTES: usize = 32 << 10;
const CANARY_RELEASE: &str = "CANARY_RELEASE";

#[derive(Debug)]
pub(super) struct Canary {
    condition: Condition,
    /// Whether a request that meets the condition must not go to a GMLC that is no canary release.
    pub is_exclusive: bool,
}

#[derive(Debug)]
enum Condition {
    Constant(bool),
    All(Vec<Condition>),
    Any(Vec<Condition>),
    /// The request uses the feature with this number.
    Feature(u64),
    Supi(Vec<Range>),
    Gpsi(Vec<Range>),
}

#[derive(Debug)]
enum Range {
    Numbers { start: u128, end: u128 },
    Pattern(Regex),
}

impl Canary {
    /// `None` if neither the NF instance nor its service is a canary release. If both are, a request must meet the
    /// conditions of both.
    pub fn of(listed: &ListedProfile, service: &ListedService<'_>, our_type: &NfType) -> Option<Self> {
        let mut parser = Parser { our_type, is_in_service: false, patterns_left: MAX_PATTERNS };
        let mut conditions = Vec::new();
        let mut is_exclusive = false;
        for (json, status, is_service) in [(&listed.json, "nfStatus", false), (service.json, "nfServiceStatus", true)] {
            if json[status] == CANARY_RELEASE || json["canaryRelease"] == true {
                parser.is_in_service = is_service;
                conditions.push(parser.conditions(&json["selectionConditions"]));
                is_exclusive |= json["exclusiveCanaryReleaseSelection"] == true;
            }
        }
        (!conditions.is_empty()).then(|| Self { condition: Condition::All(conditions), is_exclusive })
    }

    pub fn selects(&self, request: &Requirements) -> bool {
        self.condition.holds(request)
    }
}

impl Condition {
    fn holds(&self, request: &Requirements) -> bool {
        match self {
            Self::Constant(holds) => *holds,
            Self::All(conditions) => conditions.iter().all(|it| it.holds(request)),
            Self::Any(conditions) => conditions.iter().any(|it| it.holds(request)),
            Self::Feature(number) => request.features.iter().any(|feature| feature as u64 == *number),
            Self::Supi(ranges) => request.supi.as_ref().is_some_and(|id| is_in(ranges, id.as_str(), "imsi-")),
            Self::Gpsi(ranges) => request.gpsi.as_ref().is_some_and(|id| is_in(ranges, id.as_str(), "msisdn-")),
        }
    }
}

/// A pattern is matched against the whole id, and a numeric range against the digits after `prefix`.
fn is_in(ranges: &[Range], id: &str, prefix: &str) -> bool {
    let digits = id.strip_prefix(prefix).and_then(number);
    ranges.iter().any(|range| match range {
        Range::Numbers { start, end } => digits.is_some_and(|digits| (*start..=*end).contains(&digits)),
        Range::Pattern(pattern) => pattern.is_match(id.as_bytes()),
    })
}

fn number(digits: &str) -> Option<u128> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
}

struct Parser<'a> {
    our_type: &'a NfType,
    is_in_service: bool,
    patterns_left: usize,
}

impl Parser<'_> {
    /// Reads a `ConditionItem` or a `ConditionGroup`. The limit on a profile's depth bounds the recursion.
    fn conditions(&mut self, json: &Value) -> Condition {
        let members = json.as_object().into_iter().flatten().filter(|(_, value)| !value.is_null());
        let all: Vec<Condition> = members.map(|(name, value)| self.member(name, value)).collect();
        if all.is_empty() { Condition::Constant(false) } else { Condition::All(all) }
    }

    fn member(&mut self, name: &str, value: &Value) -> Condition {
        let items: &[Value] = value.as_array().map(Vec::as_slice).unwrap_or_default();
        match name {
            "and" if !items.is_empty() => Condition::All(items.iter().map(|it| self.conditions(it)).collect()),
            "or" => Condition::Any(items.iter().map(|it| self.conditions(it)).collect()),
            "consumerNfTypes" => {
                Condition::Constant(items.iter().any(|it| it.as_str() == Some(self.our_type.as_str())))
            }
            "serviceFeature" if self.is_in_service => {
                value.as_u64().map_or(Condition::Constant(false), Condition::Feature)
            }
            "supiRangeList" => Condition::Supi(items.iter().filter_map(|it| self.range(it)).collect()),
            "gpsiRangeList" => Condition::Gpsi(items.iter().filter_map(|it| self.range(it)).collect()),
            _ => Condition::Constant(false),
        }
    }

    /// `None` for a range that is malformed, or whose pattern cannot be matched in linear time or within the limits.
    fn range(&mut self, json: &Value) -> Option<Range> {
        let Some(pattern) = json["pattern"].as_str() else {
            return Some(Range::Numbers {
                start: number(json["start"].as_str()?)?,
                end: number(json["end"].as_str()?)?,
            });
        };
        self.patterns_left = self.patterns_left.checked_sub(1)?;
        // A pattern whose parentheses do not match would escape the anchors.
        regex_syntax::ast::parse::Parser::new().parse(pattern).ok()?;
        let mut builder = RegexBuilder::new(&format!("^(?:{pattern})$"));
        builder.unicode(false).size_limit(MAX_PATTERN_BYTES).dfa_size_limit(MAX_PATTERN_BYTES);
        builder.build().ok().map(Range::Pattern)
    }
}

#[cfg(test)]
mod tests {
    use ngmlc_api::types::{Gpsi, Supi};
    use ngmlc_api::{Feature, Features};
    use serde_json::json;

    use super::super::profile::tests::listed;
    use super::*;

    /// Whether the GMLC gets a ranging request from a NEF, or `None` if it is no canary release.
    fn selects(of_profile: Value, of_service: Value) -> Option<bool> {
        let request = Requirements {
            supi: Some(Supi::new("imsi-001010000000005").unwrap()),
            gpsi: Some(Gpsi::new("msisdn-15550100").unwrap()),
            features: Features::from_iter([Feature::RangingSl]),
            ..Requirements::default()
        };
        let listed = listed(of_profile, of_service);
        let services = listed.services();
        let canary = Canary::of(&listed, &services[0], &NfType::Nef)?;
        Some(canary.selects(&request))
    }

    fn canary(conditions: &Value) -> Value {
        json!({ "canaryRelease": true, "selectionConditions": conditions })
    }

    #[test]
    fn a_condition_holds_only_if_it_is_known_and_met() {
        let yes = json!({ "consumerNfTypes": ["AMF", "NEF"] });
        let no = json!({ "consumerNfTypes": ["AMF"] });
        for (conditions, expected) in [
            (yes.clone(), true),
            (no.clone(), false),
            (json!({ "supiRangeList": [{ "start": "001010000000000", "end": "001010000000005" }] }), true),
            (json!({ "supiRangeList": [{ "start": "001010000000006", "end": "001010000000009" }] }), false),
            (json!({ "supiRangeList": [{ "pattern": "^imsi-00101\\d{10}$" }] }), true),
            (json!({ "supiRangeList": [{ "pattern": "imsi-00101" }] }), false),
            (json!({ "supiRangeList": [{ "pattern": "(?=imsi).*" }] }), false),
            (json!({ "gpsiRangeList": [{ "start": "15550100", "end": "15550199" }] }), true),
            (json!({ "serviceFeature": 2 }), true),
            (json!({ "serviceFeature": 2, "consumerNfTypes": ["AMF"] }), false),
            (json!({ "serviceFeature": 3 }), false),
            (json!({ "serviceFeature": 2, "dnnList": ["internet"] }), false),
            (json!({ "or": [no, { "and": [yes, yes] }] }), true),
            (json!({ "and": [yes, no] }), false),
            (json!({ "and": [] }), false),
            (json!({}), false),
        ] {
            assert_eq!(selects(json!({}), canary(&conditions)), Some(expected), "{conditions}");
        }
    }

    #[test]
    fn the_status_or_the_flag_makes_a_canary_of_a_profile_or_a_service() {
        let yes = json!({ "consumerNfTypes": ["NEF"] });
        assert_eq!(selects(json!({ "selectionConditions": yes }), json!({})), None);
        assert_eq!(selects(json!({ "nfStatus": "CANARY_RELEASE", "selectionConditions": yes }), json!({})), Some(true));
        assert_eq!(selects(json!({ "canaryRelease": true }), json!({})), Some(false));
        assert_eq!(selects(canary(&yes), json!({ "nfServiceStatus": "CANARY_RELEASE" })), Some(false));
        assert_eq!(selects(canary(&json!({ "serviceFeature": 2 })), json!({})), Some(false));
    }
}
