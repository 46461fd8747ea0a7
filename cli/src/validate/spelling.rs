//! Points out members that the schema does not know. They are valid, so a misspelt one would otherwise go unnoticed.

use ngmlc_api::plumbing::MessageType;
use ngmlc_api::{Invalid, InvalidKind};
use serde_json::Value;

/// The edit distance between two names, ignoring case and separators, if it is small enough for a typo.
fn typo_distance(written: &str, known: &str) -> Option<usize> {
    let bare = |name: &str| name.replace(['_', '-', ' '], "").to_lowercase();
    let allowed = (known.len() / 4).min(2);
    if written.len() > 2 * known.len() {
        return None;
    }
    let distance = strsim::osa_distance(&bare(written), &bare(known));
    (distance <= allowed).then_some(distance)
}

fn report_unknown(object: &str, name: &str, meant: Option<&str>) {
    let place = if object.is_empty() { String::new() } else { format!(" in {object}") };
    let hint = meant.map(|meant| format!(": did you mean `{meant}`?")).unwrap_or_default();
    print_stderr!("note: unknown member `{name}`{place}{hint}");
}

/// Prints a note for each unknown member, with the name that was probably meant. `rejection` is the reason that the
/// message is invalid, if it is.
pub fn report_unknown_members(kind: &MessageType, json: &[u8], rejection: Option<&Invalid>) {
    let unknown = (kind.unknown_members)(json);
    for member in &unknown {
        let near = member.absent.iter().filter_map(|known| Some((typo_distance(&member.name, known)?, *known))).min();
        report_unknown(&member.object, &member.name, near.map(|(_, known)| known));
    }
    // A message that lacks a required member cannot be decoded, so it yields no unknown members. Search its JSON for a
    // name that is close to the missing one.
    let Some(rejection) = rejection.filter(|it| unknown.is_empty() && it.kind() == InvalidKind::MandatoryMissing)
    else {
        return;
    };
    let text: Value = serde_json::from_slice(json.strip_prefix(b"\xef\xbb\xbf").unwrap_or(json)).unwrap_or_default();
    for (object, missing) in rejection.pointers().iter().filter_map(|pointer| pointer.rsplit_once('/')) {
        let names = text.pointer(object).and_then(Value::as_object).into_iter().flat_map(|members| members.keys());
        let near =
            names.filter(|name| *name != missing).filter_map(|name| Some((typo_distance(name, missing)?, name))).min();
        if let Some((_, name)) = near {
            report_unknown(object, name, Some(missing));
        }
    }
}
