//! Lists the differences between two models.

use std::collections::BTreeMap;

use super::describe::{describe, kind_name, route};
use super::{Change, Impact, Moved};
use crate::model::{
    Api, Enum, Kind, Member, Model, Object, Operation, Range, Route, Text, Type, TypeRef, Union, name_in,
};
use crate::spec::specification_of;

const STAYS_DEPRECATED: &str = "stays in Rust, as deprecated";

struct Comparison<'a> {
    old: &'a Model,
    new: &'a Model,
    changes: Vec<Change>,
    /// The pairs of types that are being compared further up the stack, so that recursive types end the recursion.
    in_progress: Vec<(String, String)>,
}

/// Every change from `old` to `new`. `new` still has the items that its revision removed, marked as retired. Types and
/// operations are paired by their Rust names, since programs know them by those.
pub fn models(old: &Model, new: &Model) -> Vec<Change> {
    let mut comparison = Comparison { old, new, changes: Vec::new(), in_progress: Vec::new() };
    for (name, pair) in pairs(&old.apis, &new.apis, |api| api.entry.name.clone()) {
        match pair {
            (Some(old), Some(new)) => comparison.api(old, new),
            _ => comparison.record("added", "API", &name, "", Impact::COMPATIBLE),
        }
    }
    for (_, pair) in pairs(&old.types, &new.types, |(_, ty)| ty.rust.clone()) {
        match pair {
            (Some((name, old)), Some((_, new))) if new.is_retired && !old.is_retired => {
                comparison.record("removed", "type", name, STAYS_DEPRECATED, Impact::COMPATIBLE);
            }
            (Some((_, old)), Some((name, new))) => {
                let detail = |ty: &Type| format!("{} of {}", name_in(&ty.key), specification_of(&ty.key));
                if detail(old) != detail(new) {
                    let detail = format!("{} → {}, and still {} in Rust", detail(old), detail(new), new.rust);
                    comparison.record("changed", "type name", name, detail, Impact::COMPATIBLE);
                }
                comparison.kind(name, &old.kind, &new.kind);
            }
            (Some((name, _)), None) => comparison.record("removed", "type", name, "", Impact::RUST),
            (None, new) => comparison.record("added", "type", new.map_or("", |it| it.0), "", Impact::COMPATIBLE),
        }
    }
    comparison.changes
}

/// The members that `new` adds to existing objects. Programs found them in `extensions`, and must read the new field
/// instead.
pub fn moved_members(old: &Model, new: &Model) -> Vec<Moved> {
    let mut moved = Vec::new();
    for (_, pair) in pairs(&old.types, &new.types, |(_, ty)| ty.rust.clone()) {
        if let (Some((_, was)), Some((name, is))) = pair
            && let (Kind::Object(old), Kind::Object(new)) = (&was.kind, &is.kind)
        {
            let gained = new.members.iter().filter(|it| !it.inherited && old.member(&it.wire).is_none());
            moved.extend(
                gained.map(|it| Moved {
                    member: format!("{name}.{}", it.wire),
                    field: format!("{}::{}", is.rust, it.rust),
                }),
            );
        }
    }
    moved
}

type Pairs<T> = BTreeMap<String, (Option<T>, Option<T>)>;

/// Lines up two collections by a key.
fn pairs<T, I: IntoIterator<Item = T>>(old: I, new: I, key: impl Fn(&T) -> String) -> Pairs<T> {
    let mut pairs = Pairs::new();
    for item in old {
        let pair = pairs.entry(key(&item)).or_default();
        pair.0 = Some(item);
    }
    for item in new {
        let pair = pairs.entry(key(&item)).or_default();
        pair.1 = Some(item);
    }
    pairs
}

/// Whether the new range excludes a value that the old one allowed.
fn narrows<T: PartialOrd + Copy>(old: &Range<T>, new: &Range<T>) -> bool {
    new.min.is_some_and(|min| old.min.is_none_or(|was| min > was))
        || new.max.is_some_and(|max| old.max.is_none_or(|was| max < was))
}

/// The kind of value that a type reference stands for on the wire, whatever the type is called.
fn kind_of(model: &Model, ty: &TypeRef) -> Kind {
    match model.resolve(ty) {
        TypeRef::Named(name) => model.types[name].kind.clone(),
        TypeRef::Text => Kind::Text(Text::default()),
        TypeRef::Integer => Kind::Integer(Range::default()),
        TypeRef::Number => Kind::Number(Range::default()),
        other => Kind::Alias(other.clone()),
    }
}

impl Comparison<'_> {
    fn record(
        &mut self,
        action: &'static str,
        subject: &'static str,
        name: &str,
        detail: impl Into<String>,
        impact: Impact,
    ) {
        self.changes.push(Change { action, subject, name: name.to_owned(), detail: detail.into(), impact });
    }

    /// Records a change if two descriptions differ. An empty description means that the thing is absent.
    fn changed(&mut self, subject: &'static str, name: &str, old: &str, new: &str, impact: Impact) {
        match (old, new) {
            _ if old == new => {}
            ("", _) => self.record("added", subject, name, new, impact),
            (_, "") => self.record("removed", subject, name, old, impact),
            _ => self.record("changed", subject, name, format!("{old} → {new}"), impact),
        }
    }

    /// Records each item that was added to a list or removed from it.
    fn listed(
        &mut self,
        subject: &'static str,
        name: &str,
        (old, new): (&[String], &[String]),
        added: Impact,
        removed: Impact,
    ) {
        for (item, pair) in pairs(old, new, |item| (*item).clone()) {
            match pair {
                (None, _) => self.record("added", subject, name, item, added),
                (_, None) => self.record("removed", subject, name, item, removed),
                _ => {}
            }
        }
    }

    fn range<T: PartialOrd + Copy + std::fmt::Display>(
        &mut self,
        name: &str,
        unit: &str,
        old: &Range<T>,
        new: &Range<T>,
        breaks_rust: bool,
    ) {
        let text = |range: &Range<T>| range.describe().map(|range| format!("{range}{unit}")).unwrap_or_default();
        self.changed(
            "constraint",
            name,
            &text(old),
            &text(new),
            Impact { breaks_wire: narrows(old, new), breaks_rust },
        );
    }

    fn api(&mut self, old: &Api, new: &Api) {
        self.changed("base path", &old.title, &old.base_path, &new.base_path, Impact::WIRE);
        for (name, pair) in pairs(&old.operations, &new.operations, |operation| operation.method.clone()) {
            match (pair, pair.0.filter(|it| !it.is_retired), pair.1.filter(|it| !it.is_retired)) {
                (_, Some(old), Some(new)) => self.operation(&name, old, new),
                ((_, kept), Some(old), None) => {
                    let impact = if kept.is_some() { Impact::WIRE } else { Impact::BOTH };
                    self.record("removed", "operation", &name, route(old), impact);
                }
                ((retired, _), None, Some(new)) => {
                    self.record("added", "operation", &name, route(new), Impact::COMPATIBLE);
                    if let Some(old) = retired {
                        self.operation(&name, old, new);
                    }
                }
                (_, None, None) => {}
            }
        }
    }

    fn operation(&mut self, name: &str, old: &Operation, new: &Operation) {
        if let (Route::Callback { members: was, .. }, Route::Callback { members: is, .. }) = (&old.route, &new.route) {
            self.listed("callback member", name, (was, is), Impact::COMPATIBLE, Impact::WIRE);
        }
        let subjects = ["parameters", "request type", "response type"];
        for (subject, pair) in subjects.into_iter().zip(old.types().into_iter().zip(new.types())) {
            match (pair.0.cloned(), pair.1.cloned()) {
                (Some(old), Some(new)) => self.retyped(subject, name, &TypeRef::Named(old), &TypeRef::Named(new)),
                (old, new) => {
                    self.changed(subject, name, &old.unwrap_or_default(), &new.unwrap_or_default(), Impact::BOTH)
                }
            }
        }
        for (status, was) in &old.error_bodies {
            let is = new.error_bodies.get(status).unwrap_or(was);
            self.retyped("error type", name, &TypeRef::Named(was.clone()), &TypeRef::Named(is.clone()));
        }
        for (parameter, was) in &old.placements {
            let is = new.placements.iter().find(|(it, _)| it == parameter).map_or(was, |(_, is)| is);
            self.changed("parameter", &format!("{name}.{parameter}"), was, is, Impact::WIRE);
        }
        let text = |name: &Option<String>| name.clone().unwrap_or_default();
        self.changed("media type", name, &text(&old.media_type), &text(&new.media_type), Impact::WIRE);
        let impact = if old.scope.is_some() { Impact::WIRE } else { Impact::COMPATIBLE };
        self.changed("scope", name, &text(&old.scope), &text(&new.scope), impact);
        for (status, had_body) in &old.successes {
            if new.successes.contains(&(*status, !had_body)) {
                let detail = format!("{status} has {}", if *had_body { "no body" } else { "a body" });
                self.record("changed", "status", name, detail, Impact::WIRE);
            }
        }
        let statuses = |it: &Operation| -> Vec<_> {
            it.successes.iter().map(|(status, _)| status.to_string()).chain(it.other_statuses.clone()).collect()
        };
        self.listed("status", name, (&statuses(old), &statuses(new)), Impact::COMPATIBLE, Impact::COMPATIBLE);
    }

    /// Records that a member or a body has another type. A different Rust type breaks programs. The wire breaks only if
    /// the new type rejects something that the old one accepted, which a nested comparison of the two finds out.
    fn retyped(&mut self, subject: &'static str, name: &str, old: &TypeRef, new: &TypeRef) {
        let rust = |model: &Model, ty: &TypeRef| match model.resolve(ty) {
            TypeRef::Named(name) => model.types[name].rust.clone(),
            other => describe(other),
        };
        let is_named = |model: &Model, ty: &TypeRef| matches!(ty, TypeRef::Named(name) if !matches!(model.types[name].kind, Kind::Alias(_)));
        let is_same = match (old, new) {
            (TypeRef::Named(old), TypeRef::Named(new)) => self.old.types[old].rust == self.new.types[new].rust,
            _ => false,
        };
        let pair = (rust(self.old, old), rust(self.new, new));
        // A named type that keeps its Rust name is compared once, by `models`, and not at each use.
        if is_same || pair.0 == pair.1 && (is_named(self.old, old) || old == new) || self.in_progress.contains(&pair) {
            return;
        }
        let in_progress = [self.in_progress.clone(), vec![pair.clone()]].concat();
        let mut inner = Comparison { old: self.old, new: self.new, changes: Vec::new(), in_progress };
        let mut breaks_rust = pair.0 != pair.1;
        match (kind_of(self.old, old), kind_of(self.new, new)) {
            (Kind::Alias(old @ TypeRef::List(..)), Kind::Alias(new @ TypeRef::List(..))) => {
                inner.type_ref("", &old, &new);
                breaks_rust = inner.changes.iter().any(|change| change.impact.breaks_rust);
            }
            (Kind::Alias(TypeRef::Flag), Kind::Alias(TypeRef::Bool)) => {}
            (Kind::Alias(old), Kind::Alias(new)) if old != new => inner.record("", "", "", "", Impact::WIRE),
            (Kind::Alias(_), Kind::Alias(_)) => {}
            (old, new) => inner.kind("", &old, &new),
        }
        let breaks_wire = inner.changes.iter().any(|change| change.impact.breaks_wire);
        let (was, is) = if describe(old) == describe(new) { pair } else { (describe(old), describe(new)) };
        let detail = format!("{was} → {is}");
        self.record("changed", subject, name, detail, Impact { breaks_wire, breaks_rust });
    }

    fn kind(&mut self, name: &str, old: &Kind, new: &Kind) {
        match (old, new) {
            (Kind::Text(old), Kind::Text(new)) => {
                let new_rule = new.all_patterns().any(|pattern| old.all_patterns().all(|was| was != pattern));
                let breaks_wire =
                    new_rule || narrows(&old.length, &new.length) || new.format.is_some() && new.format != old.format;
                // The first constraint on a string makes its constructor fallible. A format can bring methods, which go
                // when it changes.
                let breaks_rust = old.is_free() != new.is_free() || old.format.is_some() && old.format != new.format;
                self.changed("constraint", name, &old.describe(), &new.describe(), Impact { breaks_wire, breaks_rust });
            }
            (Kind::Integer(old), Kind::Integer(new)) => self.range(name, "", old, new, old.repr() != new.repr()),
            (Kind::Number(old), Kind::Number(new)) => self.range(name, "", old, new, false),
            (Kind::Enum(old), Kind::Enum(new)) => self.enumeration(name, old, new),
            (Kind::Object(old), Kind::Object(new)) => self.object(name, old, new),
            (Kind::Union(old), Kind::Union(new)) => self.union(name, old, new),
            (Kind::Alias(old), Kind::Alias(new)) => self.type_ref(name, old, new),
            _ => self.changed("type", name, &kind_name(old), &kind_name(new), Impact::BOTH),
        }
    }

    fn union(&mut self, name: &str, old: &Union, new: &Union) {
        let names = |model: &Model, union: &Union| -> Vec<_> {
            union
                .variants
                .iter()
                .filter(|it| !union.retired.contains(it))
                .map(|it| model.types[it].rust.clone())
                .collect()
        };
        let is_kept = |rust: &String| new.variants.iter().any(|it| self.new.types[it].rust == *rust);
        let was = names(self.old, old);
        let removed = if was.iter().all(is_kept) { Impact::WIRE } else { Impact::BOTH };
        self.listed("variant", name, (&was, &names(self.new, new)), Impact::COMPATIBLE, removed);
    }

    fn type_ref(&mut self, name: &str, old: &TypeRef, new: &TypeRef) {
        match (old, new) {
            (
                TypeRef::List(old_item, old_count) | TypeRef::UniqueList(old_item, old_count),
                TypeRef::List(new_item, new_count) | TypeRef::UniqueList(new_item, new_count),
            )
            | (TypeRef::Map(old_item, old_count), TypeRef::Map(new_item, new_count)) => {
                let unique = |ty: &TypeRef| if matches!(ty, TypeRef::UniqueList(..)) { "unique items" } else { "" };
                let impact = if unique(new).is_empty() { Impact::COMPATIBLE } else { Impact::WIRE };
                self.changed("constraint", name, unique(old), unique(new), impact);
                self.range(name, " items", old_count, new_count, false);
                self.type_ref(name, old_item, new_item);
            }
            (TypeRef::OrNull(old), TypeRef::OrNull(new)) => self.type_ref(name, old, new),
            _ => self.retyped("member type", name, old, new),
        }
    }

    fn enumeration(&mut self, name: &str, old: &Enum, new: &Enum) {
        let wires = |listed: &Enum| -> Vec<_> {
            listed.values.iter().filter(|value| !value.is_retired).map(|value| value.wire.clone()).collect()
        };
        // A removed value keeps its Rust variant. On the wire, a peer of the new revision still accepts it if the
        // enumeration is open. But if the value was only respelt, that peer no longer understands it, which is a break.
        let bare = |wire: &String| wire.replace(|c: char| !c.is_ascii_alphanumeric(), "").to_lowercase();
        let was = wires(old);
        let is = wires(new);
        let is_respelt = was.iter().any(|wire| !is.contains(wire) && is.iter().any(|it| bare(it) == bare(wire)));
        let removed = if new.open && !is_respelt { Impact::COMPATIBLE } else { Impact::WIRE };
        self.listed("enum value", name, (&was, &is), Impact::COMPATIBLE, removed);
        let text = |listed: &Enum| if listed.open { "open" } else { "closed" };
        self.changed(
            "constraint",
            name,
            text(old),
            text(new),
            if new.open { Impact::COMPATIBLE } else { Impact::BOTH },
        );
    }

    fn object(&mut self, name: &str, old: &Object, new: &Object) {
        for (wire, pair) in pairs(&old.members, &new.members, |member| member.wire.clone()) {
            let name = format!("{name}.{wire}");
            if let (Some(was), Some(is)) = pair {
                let declared_in = |member: &Member| if member.inherited { "in the base type" } else { "its own" };
                self.changed("member", &name, declared_in(was), declared_in(is), Impact::RUST);
                // A retired member that a revision brings back may have another type than it had.
                if was.is_retired && !is.is_retired && !is.inherited {
                    self.type_ref(&name, &was.ty, &is.ty);
                }
            }
            match (pair.0.filter(|it| !it.is_retired), pair.1.filter(|it| !it.is_retired)) {
                // Changes of inherited members are reported for the base type.
                (old, new) if old.into_iter().chain(new).all(|member| member.inherited) => {}
                (Some(old), Some(new)) => self.member(&name, old, new),
                // The member was removed, so what an older peer sends in it is ignored. Its field stays, but a required
                // one becomes optional, which breaks programs.
                (Some(was), None) => {
                    let is_new = |it: &&Member| old.member(&it.wire).is_none();
                    let successor = new.members.iter().filter(is_new).find(|it| it.wire.eq_ignore_ascii_case(&wire));
                    let renamed = successor.map(|it| format!("renamed to {}; ", it.wire)).unwrap_or_default();
                    let impact = if was.required || pair.1.is_none() { Impact::BOTH } else { Impact::WIRE };
                    self.record("removed", "member", &name, format!("{renamed}{STAYS_DEPRECATED}"), impact);
                }
                (None, Some(new)) if new.required => {
                    self.record("added", "member", &name, format!("required, {}", describe(&new.ty)), Impact::BOTH)
                }
                (None, new) => self.record(
                    "added",
                    "member",
                    &name,
                    new.map(|it| describe(&it.ty)).unwrap_or_default(),
                    Impact::COMPATIBLE,
                ),
            }
        }
        let rules = |object: &Object| object.presence.iter().map(|rule| rule.describe()).collect::<Vec<_>>();
        self.listed("constraint", name, (&rules(old), &rules(new)), Impact::WIRE, Impact::COMPATIBLE);
        let tag = |object: &Object| {
            object.tag.as_ref().map(|tag| format!("{} is {}", tag.member, tag.value)).unwrap_or_default()
        };
        self.changed("discriminator", name, &tag(old), &tag(new), Impact::WIRE);
        let base = |model: &Model, object: &Object| {
            object.base.as_ref().map_or(String::new(), |it| model.types[it].rust.clone())
        };
        self.changed("base type", name, &base(self.old, old), &base(self.new, new), Impact::RUST);
    }

    fn member(&mut self, name: &str, old: &Member, new: &Member) {
        self.type_ref(name, &old.ty, &new.ty);
        let presence = |member: &Member| if member.required { "required" } else { "optional" };
        self.changed(
            "member",
            name,
            presence(old),
            presence(new),
            if new.required { Impact::BOTH } else { Impact::RUST },
        );
        let default = |member: &Member| match &member.default {
            Some(default) if !member.is_default_retired => default.to_string(),
            _ => String::new(),
        };
        let impact = Impact { breaks_wire: old.default.is_some(), breaks_rust: new.default.is_none() };
        self.changed("default", name, &default(old), &default(new), impact);
        let direction = |member: &Member| match member.one_way.map(|it| (it.is_read_only, it.is_required)) {
            Some((true, true)) => "readOnly, required",
            Some((true, false)) => "readOnly",
            Some((false, true)) => "writeOnly, required",
            Some((false, false)) => "writeOnly",
            None => "",
        };
        let impact = if new.one_way.is_some() { Impact::WIRE } else { Impact::COMPATIBLE };
        self.changed("constraint", name, direction(old), direction(new), impact);
        let state = |member: &Member| if member.deprecated { "deprecated" } else { "current" };
        self.changed("member", name, state(old), state(new), Impact::COMPATIBLE);
    }
}
