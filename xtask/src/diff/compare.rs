//! Lists the differences between two models.

use std::collections::BTreeMap;

use super::{Change, Impact};
use crate::model::{Enum, Kind, Member, Model, Object, Operation, Range, Route, Text, Use};

struct Comparison<'a> {
    old: &'a Model,
    new: &'a Model,
    changes: Vec<Change>,
    /// The pairs of types under comparison, to end a cycle.
    open: Vec<(String, String)>,
}

pub fn models(old: &Model, new: &Model) -> Vec<Change> {
    let mut comparison = Comparison { old, new, changes: Vec::new(), open: Vec::new() };
    comparison.changed("base path", &old.title, &old.base_path, &new.base_path, Impact::WIRE);
    for (name, pair) in pairs(&old.operations, &new.operations, |operation| operation.method.clone()) {
        match pair {
            (Some(old), Some(new)) => comparison.operation(&name, old, new),
            (Some(old), None) => comparison.note("removed", "operation", &name, route(old), Impact::BOTH),
            (None, new) => {
                comparison.note("added", "operation", &name, new.map(route).unwrap_or_default(), Impact::COMPATIBLE)
            }
        }
    }
    for (name, pair) in pairs(&old.types, &new.types, |(name, _)| (*name).clone()) {
        match pair {
            (Some((_, old)), Some((_, new))) => comparison.kind(&name, &old.kind, &new.kind),
            (Some(_), None) => comparison.note("removed", "type", &name, "", Impact::RUST),
            (None, _) => comparison.note("added", "type", &name, "", Impact::COMPATIBLE),
        }
    }
    comparison.changes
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

fn route(operation: &Operation) -> String {
    match &operation.route {
        Route::Path(path) => format!("POST {path}"),
        Route::Callback(_, members) => format!("notification to {}", members.join(" or ")),
    }
}

fn describe(ty: &Use) -> String {
    match ty {
        Use::Named(name) => name.clone(),
        Use::Bool => "boolean".to_owned(),
        Use::Flag => "boolean, only true".to_owned(),
        Use::Integer => "integer".to_owned(),
        Use::Number => "number".to_owned(),
        Use::Text => "string".to_owned(),
        Use::Any => "any value".to_owned(),
        Use::List(item, _) => format!("array of {}", describe(item)),
        Use::Map(value, _) => format!("map of {}", describe(value)),
    }
}

fn kind_name(kind: &Kind) -> String {
    match kind {
        Kind::Text(_) => "string".to_owned(),
        Kind::Integer(_) => "integer".to_owned(),
        Kind::Number(_) => "number".to_owned(),
        Kind::Enum(_) => "enumeration".to_owned(),
        Kind::Object(_) => "object".to_owned(),
        Kind::Union(_) => "union".to_owned(),
        Kind::Alias(target) => describe(target),
    }
}

/// Whether the new range leaves out something of the old.
fn narrows<T: PartialOrd + Copy>(old: &Range<T>, new: &Range<T>) -> bool {
    new.min.is_some_and(|min| old.min.is_none_or(|was| min > was))
        || new.max.is_some_and(|max| old.max.is_none_or(|was| max < was))
}

/// What a use amounts to on the wire, whatever it is called.
fn kind_of(model: &Model, ty: &Use) -> Kind {
    match model.resolve(ty) {
        Use::Named(name) => model.types[name].kind.clone(),
        Use::Text => Kind::Text(Text::default()),
        Use::Integer => Kind::Integer(Range::default()),
        Use::Number => Kind::Number(Range::default()),
        other => Kind::Alias(other.clone()),
    }
}

impl Comparison<'_> {
    fn note(
        &mut self,
        action: &'static str,
        subject: &'static str,
        name: &str,
        detail: impl Into<String>,
        impact: Impact,
    ) {
        self.changes.push(Change { action, subject, name: name.to_owned(), detail: detail.into(), impact });
    }

    fn changed(&mut self, subject: &'static str, name: &str, old: &str, new: &str, impact: Impact) {
        match (old, new) {
            _ if old == new => {}
            ("", _) => self.note("added", subject, name, new, impact),
            (_, "") => self.note("removed", subject, name, old, impact),
            _ => self.note("changed", subject, name, format!("{old} → {new}"), impact),
        }
    }

    /// Notes what joined or left a list.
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
                (None, _) => self.note("added", subject, name, item, added),
                (_, None) => self.note("removed", subject, name, item, removed),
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

    fn operation(&mut self, name: &str, old: &Operation, new: &Operation) {
        let text = |name: &Option<String>| name.clone().unwrap_or_default();
        self.changed("operation", name, &route(old), &route(new), Impact::WIRE);
        self.changed(
            "request type",
            name,
            &old.request,
            &new.request,
            self.retyped(&Use::Named(old.request.clone()), &Use::Named(new.request.clone())),
        );
        let impact = match (&old.response, &new.response) {
            (Some(old), Some(new)) => self.retyped(&Use::Named(old.clone()), &Use::Named(new.clone())),
            _ => Impact::BOTH,
        };
        self.changed("response type", name, &text(&old.response), &text(&new.response), impact);
        let impact = if old.scope.is_some() { Impact::WIRE } else { Impact::COMPATIBLE };
        self.changed("scope", name, &text(&old.scope), &text(&new.scope), impact);
        self.listed("status", name, (&old.other_statuses, &new.other_statuses), Impact::COMPATIBLE, Impact::COMPATIBLE);
    }

    /// Another type always changes the Rust. It breaks the wire if it takes less than the old one did.
    fn retyped(&self, old: &Use, new: &Use) -> Impact {
        let pair = (describe(old), describe(new));
        if pair.0 == pair.1 || self.open.contains(&pair) {
            return Impact::RUST;
        }
        let open = [self.open.clone(), vec![pair]].concat();
        let mut inner = Comparison { old: self.old, new: self.new, changes: Vec::new(), open };
        match (kind_of(self.old, old), kind_of(self.new, new)) {
            (Kind::Alias(old @ Use::List(..)), Kind::Alias(new @ Use::List(..))) => inner.usage("", &old, &new),
            (Kind::Alias(old), Kind::Alias(new)) if old != new => return Impact::BOTH,
            (old, new) => inner.kind("", &old, &new),
        }
        Impact { breaks_wire: inner.changes.iter().any(|change| change.impact.breaks_wire), breaks_rust: true }
    }

    fn kind(&mut self, name: &str, old: &Kind, new: &Kind) {
        match (old, new) {
            (Kind::Text(old), Kind::Text(new)) => {
                let new_rule = new.all_patterns().any(|pattern| old.all_patterns().all(|was| was != pattern));
                let breaks_wire =
                    new_rule || narrows(&old.length, &new.length) || new.format.is_some() && new.format != old.format;
                // A constraint makes the constructor fallible, and a format brings methods.
                let breaks_rust = old.is_free() != new.is_free() || old.format.is_some() && old.format != new.format;
                self.changed("constraint", name, &old.describe(), &new.describe(), Impact { breaks_wire, breaks_rust });
            }
            (Kind::Integer(old), Kind::Integer(new)) => self.range(name, "", old, new, old.repr() != new.repr()),
            (Kind::Number(old), Kind::Number(new)) => self.range(name, "", old, new, false),
            (Kind::Enum(old), Kind::Enum(new)) => self.enumeration(name, old, new),
            (Kind::Object(old), Kind::Object(new)) => self.object(name, old, new),
            (Kind::Union(old), Kind::Union(new)) => {
                self.listed("variant", name, (&old.variants, &new.variants), Impact::COMPATIBLE, Impact::BOTH);
            }
            (Kind::Alias(old), Kind::Alias(new)) => self.usage(name, old, new),
            _ => self.changed("type", name, &kind_name(old), &kind_name(new), Impact::BOTH),
        }
    }

    fn usage(&mut self, name: &str, old: &Use, new: &Use) {
        match (old, new) {
            (Use::List(old_item, old_count), Use::List(new_item, new_count))
            | (Use::Map(old_item, old_count), Use::Map(new_item, new_count)) => {
                self.range(name, " items", old_count, new_count, false);
                self.usage(name, old_item, new_item);
            }
            _ => self.changed("member type", name, &describe(old), &describe(new), self.retyped(old, new)),
        }
    }

    fn enumeration(&mut self, name: &str, old: &Enum, new: &Enum) {
        let wires = |listed: &Enum| listed.values.iter().map(|value| value.wire.clone()).collect::<Vec<_>>();
        let removed = if new.open { Impact::RUST } else { Impact::BOTH };
        self.listed("enum value", name, (&wires(old), &wires(new)), Impact::COMPATIBLE, removed);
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
            match pair {
                // These are listed under the base type.
                (old, new) if old.into_iter().chain(new).all(|member| member.inherited) => {}
                (Some(old), Some(new)) => self.member(&name, old, new),
                // The wire is safe from the old sender, whose member is kept as an unknown one.
                (Some(old), None) => self.note("removed", "member", &name, describe(&old.ty), Impact::RUST),
                (None, Some(new)) if new.required => {
                    self.note("added", "member", &name, format!("required, {}", describe(&new.ty)), Impact::BOTH)
                }
                (None, new) => self.note(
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
        self.changed(
            "base type",
            name,
            old.base.as_deref().unwrap_or(""),
            new.base.as_deref().unwrap_or(""),
            Impact::RUST,
        );

        // The required members, in their order, are the arguments of `new`.
        let required = |object: &Object| {
            object.members.iter().filter(|it| it.required).map(|it| it.wire.clone()).collect::<Vec<_>>()
        };
        let (before, after) = (required(old), required(new));
        if before.len() == after.len() && before.iter().all(|wire| after.contains(wire)) {
            self.changed("member order", name, &before.join(", "), &after.join(", "), Impact::RUST);
        }
    }

    fn member(&mut self, name: &str, old: &Member, new: &Member) {
        self.usage(name, &old.ty, &new.ty);
        let presence = |member: &Member| if member.required { "required" } else { "optional" };
        self.changed(
            "member",
            name,
            presence(old),
            presence(new),
            if new.required { Impact::BOTH } else { Impact::RUST },
        );
        let default = |member: &Member| member.default.as_ref().map(ToString::to_string).unwrap_or_default();
        let impact = Impact { breaks_wire: old.default.is_some(), breaks_rust: new.default.is_none() };
        self.changed("default", name, &default(old), &default(new), impact);
        let state = |member: &Member| if member.deprecated { "deprecated" } else { "current" };
        self.changed("member", name, state(old), state(new), Impact::COMPATIBLE);
    }
}
