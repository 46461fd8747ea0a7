//! Bundles one API into a self-contained OpenAPI document without prose.
//!
//! It starts at the API's root file and follows each `$ref`, so only the components that the API reaches are copied.
//! While copying, a reference holds its target's location. Once all components are known, each gets a unique name, and
//! the references are rewritten to those names.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde_json::{Map, Value, json};

use super::corrections::Correction;
use super::selection::Selection;
use super::source::MissingFromSource;
use super::version::file_version;
use super::{Entry, FileVersion, Source, yaml};

/// Keys that are dropped. Their values are 3GPP's text or hints for people, and constrain nothing.
const PROSE: &[&str] = &["description", "summary", "title", "example", "examples", "externalDocs", "tags", "links"];

/// Keys whose values map freely chosen names to objects, so that a member called `title` is not taken for prose.
const NAME_MAPS: &[&str] = &["properties", "responses", "content", "headers", "variables"];

/// Keys whose values are data, to be copied as they are.
const DATA: &[&str] = &["default", "enum", "required", "security"];

/// The order in which keys are written, so that the contract does not depend on how a file was laid out.
const KEY_ORDER: &[&str] = &["operationId", "security", "requestBody", "responses", "type", "format", "required"];

/// A component's file, kind (such as `schemas`) and name.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Component {
    file: String,
    kind: String,
    name: String,
}

impl Component {
    fn location(&self) -> String {
        format!("{}#/components/{}/{}", self.file, self.kind, self.name)
    }
}

struct Bundler<'a> {
    source: &'a Source,
    selection: Selection<'a>,
    corrections: &'a [Correction],
    /// The corrections that have changed a file.
    applied: Vec<&'a Correction>,
    /// The parsed and corrected files, by name.
    documents: BTreeMap<String, Value>,
    /// The copy of each component that has been reached.
    reached: BTreeMap<Component, Value>,
}

/// One API as one document.
pub struct Bundle {
    pub contract: Value,
    /// The version of each file that it draws on.
    pub files: BTreeMap<String, FileVersion>,
    /// The names of the corrections that affected the contract.
    pub fixes: Vec<String>,
    /// The operations, members, parameters and callbacks that the entry names, but that the files do not have.
    pub unmatched: Vec<String>,
}

pub fn bundle(source: &Source, entry: &Entry, all: &[Entry], corrections: &[Correction]) -> Result<Bundle> {
    let mut bundler = Bundler {
        source,
        selection: Selection::new(entry, all),
        corrections,
        applied: Vec::new(),
        documents: BTreeMap::new(),
        reached: BTreeMap::new(),
    };
    let file = entry.file.as_str();
    let mut root = bundler.document(file)?.clone();
    let version = root["openapi"].as_str().unwrap_or_default().to_owned();
    ensure!(version.starts_with("3.0."), "{file}#/openapi: only OpenAPI 3.0 is understood");
    if entry.has_only_schemas() {
        root = json!({ "info": root["info"], "externalDocs": root["externalDocs"], "servers": [], "paths": {} });
    } else if root["paths"].as_object().is_none_or(Map::is_empty) {
        return Err(anyhow!(MissingFromSource).context(format!("{file}: there is no `paths`")));
    }
    root["paths"] = bundler.selection.paths(&root);

    let mut contract = json!({
        "openapi": version,
        "info": { "title": root["info"]["title"], "version": file_version(file, &root)?.api_version },
    });
    for key in ["servers", "paths"] {
        let value = root.get(key).with_context(|| format!("{file}: there is no `{key}`"))?;
        contract[key] = bundler.copy(value, file, &format!("{file}#/{key}"), false)?;
    }
    for name in &entry.schemas {
        let (owner, name) = name.split_once('#').unwrap_or((file, name));
        if bundler.document(owner)?["components"]["schemas"].get(name).is_none() {
            return Err(
                anyhow!(MissingFromSource).context(format!("{owner} has no schema {name}, which spec/apis.toml wants"))
            );
        }
        bundler.follow(&format!("{owner}#/components/schemas/{name}").into(), file, "spec/apis.toml")?;
    }
    if let Some(security) = root.get("security") {
        contract["security"] = security.clone();
    }
    contract["components"] = json!({});
    if let Some(schemes) = root.pointer("/components/securitySchemes") {
        let location = format!("{file}#/components/securitySchemes");
        contract["components"]["securitySchemes"] = bundler.copy(schemes, file, &location, true)?;
    }

    let roots = ["servers", "paths", "security", "info"].map(|key| format!("{file}#/{key}"));
    let locations: Vec<_> = bundler.reached.keys().map(Component::location).chain(roots).collect();
    let affects_contract = |fix: &&&Correction| {
        locations.iter().filter_map(|it| it.split_once('#')).any(|(file, at)| file == fix.file && fix.touches(at))
    };
    let fixes = bundler.applied.iter().filter(affects_contract).map(|fix| fix.name.clone()).collect();

    let names = unique_names(bundler.reached.keys(), file);
    let mut components: Vec<_> = bundler.reached.into_iter().collect();
    components.sort_by_key(|(component, _)| (component.kind.clone(), names[&component.location()].clone()));
    for (component, mut value) in components {
        if component.kind == "schemas" {
            // OpenAPI 3.0 ignores a key beside `$ref`, so the reference is wrapped before `x-source` is added.
            let schema = if value.get("$ref").is_some() { json!({ "allOf": [value] }) } else { value };
            value = json!({ "x-source": component.location() });
            let keys = schema.as_object().with_context(|| format!("{}: not a schema", component.location()))?;
            for (key, inner) in keys {
                value[key] = inner.clone();
            }
        }
        contract["components"][&component.kind][&names[&component.location()]] = value;
    }
    localize(&mut contract, &names);
    describe_responses(&mut contract, "");

    let files = bundler.documents.iter().map(|(name, document)| Ok((name.clone(), file_version(name, document)?)));
    Ok(Bundle { contract, files: files.collect::<Result<_>>()?, fixes, unmatched: bundler.selection.unmatched() })
}

impl Bundler<'_> {
    /// Reads, corrects and parses a file, the first time that it is needed.
    fn document(&mut self, file: &str) -> Result<&Value> {
        if !self.documents.contains_key(file) {
            let corrections = self.corrections.iter().filter(|fix| fix.file == file);
            let mut text = self.source.read(file)?.replace("\r\n", "\n");
            for fix in corrections.clone() {
                if fix.correct_text(&mut text)? {
                    self.applied.push(fix);
                }
            }
            let mut document = yaml::parse(&text).with_context(|| format!("{file}: bad YAML"))?;
            for fix in corrections {
                if fix.correct_document(&mut document) {
                    self.applied.push(fix);
                }
            }
            ensure!(document.is_object(), "{file}: not an OpenAPI document");
            self.documents.insert(file.to_owned(), document);
        }
        Ok(&self.documents[file])
    }

    /// Bundles the component that a reference names, and returns that component's location.
    fn follow(&mut self, reference: &Value, file: &str, location: &str) -> Result<Value> {
        let broken = |why: &str| anyhow!("{location}: broken reference {reference}: {why}");
        let parts = reference.as_str().and_then(|text| text.split_once("#/components/"));
        let (target, (kind, name)) = parts
            .and_then(|(target, rest)| Some((target, rest.split_once('/')?)))
            .ok_or_else(|| broken("it is not of the form FILE#/components/KIND/NAME"))?;
        let file = if target.is_empty() { file } else { target.trim_start_matches("./") };
        let component = Component { file: file.to_owned(), kind: kind.to_owned(), name: name.to_owned() };
        if !self.reached.contains_key(&component) {
            let document = self.document(file).with_context(|| format!("{location} refers to {reference}"))?;
            let found = document["components"][kind].get(name).cloned();
            let mut value = found.ok_or_else(|| broken(&format!("{file} has no such component")))?;
            self.selection.schema(file, name, &mut value);
            self.reached.insert(component.clone(), Value::Null); // A placeholder, so that a cycle of references ends here.
            let copy = self.copy(&value, file, &component.location(), false)?;
            self.reached.insert(component.clone(), copy);
        }
        Ok(component.location().into())
    }

    /// Copies a value without its prose. `names` says that its keys are names, not keywords.
    fn copy(&mut self, value: &Value, file: &str, location: &str, names: bool) -> Result<Value> {
        let object = match value {
            Value::Object(object) => object,
            Value::Array(items) => {
                let copy = |(index, item)| self.copy(item, file, &format!("{location}/{index}"), false);
                return items.iter().enumerate().map(copy).collect();
            }
            _ if value == yaml::REPEATED => bail!("{location}: this key is repeated, with different values"),
            _ => return Ok(value.clone()),
        };
        let mut copy = Map::new();
        for (key, inner) in object {
            let location = format!("{location}/{}", key.replace('~', "~0").replace('/', "~1"));
            let inner = match (key.as_str(), inner) {
                _ if names => self.copy(inner, file, &location, false)?,
                // This extension is ours, and comes from a fix.
                ("x-also-read", _) => inner.clone(),
                (key, _) if PROSE.contains(&key) || key.starts_with("x-") => continue,
                (key, _) if DATA.contains(&key) && inner != yaml::REPEATED => inner.clone(),
                ("$ref", _) => self.follow(inner, file, &location)?,
                ("scopes", Value::Object(scopes)) => scopes.keys().map(|scope| (scope.clone(), "")).collect(),
                ("mapping", Value::Object(targets)) => {
                    let follow = |(tag, target): (&String, _)| Ok((tag.clone(), self.follow(target, file, &location)?));
                    targets.iter().map(follow).collect::<Result<_>>()?
                }
                (key, _) => self.copy(inner, file, &location, NAME_MAPS.contains(&key))?,
            };
            copy.insert(key.clone(), inner);
        }
        if names {
            return Ok(copy.into());
        }
        // OpenAPI 3.0 ignores the keys beside `$ref`, which would silently drop a constraint. With the reference moved
        // into `allOf`, the model either enforces those keys or rejects them by name.
        if copy.len() > 1
            && let Some(reference) = copy.shift_remove("$ref")
        {
            ensure!(!copy.contains_key("allOf"), "{location}: `$ref` stands beside `allOf`");
            copy.insert("allOf".to_owned(), json!([{ "$ref": reference }]));
        }
        let mut entries: Vec<_> = copy.into_iter().collect();
        let rank = |key: &str| KEY_ORDER.iter().position(|it| *it == key).unwrap_or(KEY_ORDER.len());
        // Paths keep their order, which is the order of the operations.
        entries.sort_by_key(|(key, _)| (rank(key), if key.starts_with('/') { String::new() } else { key.clone() }));
        Ok(entries.into_iter().collect())
    }
}

/// Maps each component's location to its name in the contract. Where files share a name, the root file's component
/// keeps it, or else the first file's, and the others have their file's name appended.
fn unique_names<'a>(components: impl Iterator<Item = &'a Component>, root_file: &str) -> BTreeMap<String, String> {
    let mut components: Vec<_> = components.collect();
    components.sort_by_key(|component| component.file != root_file);
    let mut taken = std::collections::BTreeSet::new();
    let mut names = BTreeMap::new();
    for component in components {
        let name = if taken.insert((&component.kind, &component.name)) {
            component.name.clone()
        } else {
            format!("{}_{}", component.name, component.file.trim_end_matches(".yaml"))
        };
        names.insert(component.location(), name);
    }
    names
}

/// Rewrites each reference from its target's location to the target's name in the bundled document.
fn localize(value: &mut Value, names: &BTreeMap<String, String>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| localize(item, names)),
        Value::Object(object) => {
            object.iter_mut().filter(|(key, _)| *key != "x-source").for_each(|(_, inner)| localize(inner, names));
        }
        Value::String(text) => {
            if let Some((name, kind)) = names.get(text).zip(text.rsplit('/').nth(1)) {
                *text = format!("#/components/{kind}/{name}");
            }
        }
        _ => {}
    }
}

/// OpenAPI requires a description on each response, and 3GPP's has been dropped. Each gets the reason phrase of its
/// status instead.
fn describe_responses(value: &mut Value, key: &str) {
    for (name, inner) in value.as_object_mut().into_iter().flatten().filter(|(name, _)| *name != "schemas") {
        if key == "responses" && inner.is_object() && inner.get("$ref").is_none() {
            let status = name.parse::<http::StatusCode>().ok().and_then(|status| status.canonical_reason());
            inner["description"] = status.unwrap_or("Any other status").into();
        } else {
            describe_responses(inner, name);
        }
    }
}
