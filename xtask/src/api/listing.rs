//! Lists a crate's public API as lines. Each line is something that a program may rely on.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use regex_automata::meta::Regex;
use serde_json::Value;

/// The listing of one crate: its items, its exhaustive types and its Cargo features.
pub fn of(rustdoc_json: &Path, manifest: &Path) -> Result<BTreeSet<String>> {
    let read = |path: &Path| fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()));
    let mut lines = items(rustdoc_json)?;
    lines.extend(closed_sets(&serde_json::from_str(&read(rustdoc_json)?)?, &lines));
    lines.extend(features(&read(manifest)?.parse()?));
    Ok(lines)
}

/// Every item, signature and trait implementation.
fn items(rustdoc_json: &Path) -> Result<BTreeSet<String>> {
    let builder = public_api::Builder::from_rustdoc_json(rustdoc_json).omit_blanket_impls(true);
    let api = builder.build().with_context(|| format!("cannot list {}", rustdoc_json.display()))?;
    // rustdoc names another crate's type, and a sealing trait, by the private module that defines it. That module may
    // move without breaking anyone, so it is cut out of the path.
    let private_path = Regex::new(r"\b[a-z_0-9]+((?:::[a-z_0-9]+)+)::[A-Z]")?;
    let own = format!("{}::", rustdoc_json.file_stem().unwrap_or_default().display());
    let shorten = |line: String| {
        let mut short = line.clone();
        for found in private_path.captures_iter(&line).collect::<Vec<_>>().iter().rev() {
            let is_own = found.get_match().is_some_and(|it| line[it.start()..].starts_with(&own));
            if let Some(modules) = found.get_group(1).filter(|it| !is_own || line[it.range()].ends_with("::sealed")) {
                short.replace_range(modules.range(), "");
            }
        }
        short
    };
    // `Freeze` and `UnsafeUnpin` cannot be named on stable Rust, and no program can rely on a trait not being
    // implemented.
    let is_promise =
        |line: &String| !["::Freeze for", "::UnsafeUnpin for", " !core::"].iter().any(|it| line.contains(it));
    // A struct whose fields are all private is the same to a program whether they have names or not.
    let private_tuple = Regex::new(r"\(_(?:, _)*\)$")?;
    let without_private_tuple = |mut line: String| {
        line.truncate(private_tuple.find(&line).map_or(line.len(), |found| found.start()));
        line
    };
    let lines = api.items().map(ToString::to_string).filter(is_promise).map(shorten).map(without_private_tuple);
    without_private_types(lines.collect(), &own)
}

/// Drops the lines about types that no program can name. rustdoc lists such a type when a public one converts into it.
/// `own` is the crate's name, followed by `::`.
fn without_private_types(mut lines: BTreeSet<String>, own: &str) -> Result<BTreeSet<String>> {
    let type_path = format!(r"{own}(?:[a-z_0-9]+::)*([A-Z]\w*)");
    let declaration = Regex::new(&format!("pub (?:struct|enum|union|trait|type) {type_path}"))?;
    let implementation = Regex::new(&format!("^(?:impl.* for |pub fn ){type_path}"))?;
    let type_name = |pattern: &Regex, line: &str| {
        let name = pattern.captures_iter(line).next()?.get_group(1)?;
        Some(line[name.range()].to_owned())
    };
    let declared: BTreeSet<_> = lines.iter().filter_map(|line| type_name(&declaration, line)).collect();
    lines.retain(|line| type_name(&implementation, line).is_none_or(|name| declared.contains(&name)));
    Ok(lines)
}

/// One line for each set that cannot grow without breaking programs: the variants of an exhaustive enum, the fields of
/// an exhaustive struct or variant, and the required items of a trait. An addition changes the line, and so fails the
/// check.
fn closed_sets(rustdoc: &Value, items: &BTreeSet<String>) -> Vec<String> {
    // rustdoc's index also has `#[doc(hidden)]` items, so only those in the public listing count.
    let is_public = |name: &&str| {
        let declared = items.iter().filter(|line| line.starts_with("pub ") && !line.contains("fn "));
        declared
            .filter_map(|line| line.split(['<', '(']).next()?.split(": ").next())
            .any(|it| it.ends_with(&format!("::{name}")))
    };
    let index = &rustdoc["index"];
    let members = |ids: &Value| -> Vec<&Value> {
        ids.as_array().into_iter().flatten().map(|id| &index[id.to_string()]).collect()
    };
    let is_required = |item: &&Value| {
        item["inner"]["function"]["has_body"] == false
            || item["inner"].get("assoc_type").is_some_and(|it| it["type"].is_null())
            || item["inner"].get("assoc_const").is_some_and(|it| it["value"].is_null())
    };
    let closed = |item: &Value| {
        let inner = &item["inner"];
        let fields = [&inner["struct"]["kind"]["plain"], &inner["variant"]["kind"]["struct"]]
            .into_iter()
            .find(|it| it["has_stripped_fields"] == false);
        if item["attrs"].as_array()?.contains(&"non_exhaustive".into()) || item["crate_id"] != 0 {
            return None;
        }
        let listed = if let Some(enumeration) = inner.get("enum") {
            members(&enumeration["variants"])
        } else if let Some(fields) = fields {
            members(&fields["fields"])
        } else {
            members(&inner.get("trait")?["items"]).into_iter().filter(is_required).collect()
        };
        let names: BTreeSet<_> = listed.iter().filter_map(|member| member["name"].as_str()).collect();
        Some(format!("{} takes exactly {names:?}", item["name"].as_str().filter(is_public)?))
    };
    index.as_object().into_iter().flat_map(|items| items.values()).filter_map(closed).collect()
}

fn features(manifest: &toml::Table) -> Vec<String> {
    let Some(features) = manifest.get("features").and_then(toml::Value::as_table) else { return Vec::new() };
    let defaults = features.get("default").and_then(toml::Value::as_array).into_iter().flatten();
    let defaults = defaults.map(|name| format!("default feature {name}"));
    features.keys().map(|name| format!("feature {name:?}")).chain(defaults).collect()
}
