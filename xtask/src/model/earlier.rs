//! Restores what an earlier revision had, so that programs keep compiling when 3GPP removes or renames something.
//!
//! The ledger keeps a name reserved, but cannot say what a removed item looked like. So `spec pull` stores each
//! superseded contract that had such items in `spec/earlier`. Each of those is lowered to a model of its own (`old`),
//! and merged into the current one, the latest first:
//!
//! 1. Match each old type with a current one, if it still exists: see `TypeMatcher`.
//! 2. Copy the unmatched types into the current model, as retired.
//! 3. Add to each matched type what it has lost: members, defaults, enumeration values and union variants. If it was
//!    renamed or moved, it also gets its former key, under which `naming` finds its Rust name in the ledger.
//! 4. Restore the operations, their parameters and the names of callbacks.
//!
//! Invariants:
//!
//! - The current revision wins: none of its types, members or constraints is removed or replaced. Only the name of a
//!   path parameter, which is not on the wire, is changed back.
//! - A type that is matched by anything but its key has the same kind as the old one, is matched only once, and does
//!   not already have another Rust name in the ledger.
//! - A member restored to a current type is optional, because a peer of the current revision does not send it.
//! - A union gets back only those variants that it can tell apart from its current ones.
//! - It runs before `naming`, so all the names here are the contracts' names.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;

use super::combine::{free_name, rename_references};
use super::{EnumValue, Kind, Ledger, Member, Model, Object, Operation, Route, Type, TypeRef, Union, name_in};

/// Merges `old`, the model of one earlier contract, into `model`. Returns whether `old` had anything that `model`
/// lacked.
pub fn restore(model: &mut Model, old: &Model, ledger: &Ledger) -> bool {
    let Some(api) = model.apis.iter().position(|api| api.entry.name == old.main().entry.name) else { return false };
    let has_renamed = restore_path_parameters(model, api, old);
    let mut matcher = TypeMatcher { old, new: model, api, ledger, names: BTreeMap::new() };
    matcher.run();
    let mut names = matcher.names;
    let gone: BTreeSet<_> = old.types.keys().filter(|name| !names.contains_key(*name)).collect();
    for name in &gone {
        let is_taken = |it: &str| model.types.contains_key(it) || names.values().any(|other| other == it);
        let free = free_name(name, &old.types[*name].key, is_taken);
        names.insert((*name).clone(), free);
    }

    let translated = old.types.iter().map(|(name, ty)| (name, translate(ty, &names)));
    let (gone, present): (Vec<_>, Vec<_>) = translated.partition(|(name, _)| gone.contains(name));
    let mut has_restored = has_renamed || !gone.is_empty();
    for (name, ty) in &gone {
        model.types.insert(names[*name].clone(), Type { is_retired: true, origin: None, ..ty.clone() });
    }
    for (name, _) in &gone {
        drop_invalid_variants(model, &names[*name]);
    }
    for (name, old) in &present {
        let mut new = model.types[&names[*name]].clone();
        has_restored |= merge(&mut new, old, model);
        model.types.insert(names[*name].clone(), new);
    }
    has_restored |= restore_operations(&mut model.apis[api].operations, &old.main().operations, &names);
    has_restored
}

/// Gives each renamed path parameter its old name back, which is safe because that name is not on the wire. Returns
/// whether there was one.
fn restore_path_parameters(model: &mut Model, api: usize, old: &Model) -> bool {
    let mut has_renamed = false;
    for new in &mut model.apis[api].operations {
        let was = old.main().operations.iter().find(|old| same_operation(old, new)).map(|old| &old.route);
        let (Some(Route::Path(was)), Route::Path(is)) = (was, &mut new.route) else { continue };
        let Some(Kind::Object(object)) =
            new.parameters.as_ref().and_then(|it| model.types.get_mut(it)).map(|it| &mut it.kind)
        else {
            continue;
        };
        for (former, present) in was.split('/').zip(is.clone().split('/')).filter(|(former, present)| former != present)
        {
            let [former_name, name] = [former, present].map(|segment| segment.trim_matches(['{', '}']));
            if object.member(former_name).is_none() {
                let members = object.members.iter_mut().map(|member| &mut member.wire);
                let names = members.chain(new.placements.iter_mut().map(|(name, _)| name));
                for renamed in names.filter(|it| *it == name) {
                    *renamed = former_name.to_owned();
                }
                *is = is.replace(present, former);
                has_renamed = true;
            }
        }
    }
    has_renamed
}

/// A copy of an old type whose references use the current model's names.
fn translate(ty: &Type, names: &BTreeMap<String, String>) -> Type {
    let mut ty = ty.clone();
    for name in ty.kind.references() {
        *name = names[name].clone();
    }
    rename_references(&mut ty.schema, names);
    ty
}

/// Whether two operations have the same method and path, or are notifications with a name or their types in common.
fn same_operation(old: &Operation, new: &Operation) -> bool {
    let is_callback = |operation: &Operation| matches!(operation.route, Route::Callback { .. });
    old.keys().iter().any(|key| new.keys().contains(key))
        || is_callback(old) && is_callback(new) && old.types() == new.types()
}

/// Finds the current name of each old type that still exists.
struct TypeMatcher<'a> {
    old: &'a Model,
    new: &'a Model,
    /// The index in `new.apis` of the API that `old` describes.
    api: usize,
    ledger: &'a Ledger,
    /// The matches so far, from the old name to the current one.
    names: BTreeMap<String, String>,
}

impl TypeMatcher<'_> {
    /// Matches by key first, then by the same name in another file, and then by position: a type matches the one that
    /// is used in its place by the same operation, or by a type that is already matched. Each match can reveal more, so
    /// this repeats until nothing changes.
    fn run(&mut self) {
        let old = self.old;
        let new = self.new;
        for (name, ty) in &old.types {
            let same = new.types.iter().find(|(_, it)| it.keys().any(|key| *key == ty.key));
            if let Some((new_name, _)) = same {
                self.names.insert(name.clone(), new_name.clone());
            }
        }
        let mut candidates = Vec::new();
        for (name, ty) in &old.types {
            let namesakes = new.types.iter().filter(|(_, it)| name_in(&it.key) == name_in(&ty.key));
            candidates.extend(namesakes.map(|(new, _)| (name, new)));
        }
        for operation in &old.main().operations {
            let same = new.apis[self.api].operations.iter().filter(|it| same_operation(operation, it));
            candidates.extend(
                same.flat_map(|it| operation.types().into_iter().zip(it.types())).filter_map(|(a, b)| a.zip(b)),
            );
        }
        loop {
            let before = self.names.len();
            let pairs = self.names.iter().map(|(old, new)| (&self.old.types[old].kind, &self.new.types[new].kind));
            let inner: Vec<_> = pairs.flat_map(|(was, is)| counterparts(old, was, new, is)).collect();
            for (old_name, new_name) in std::mem::take(&mut candidates).into_iter().chain(inner) {
                self.consider(old_name, new_name);
            }
            if self.names.len() == before {
                return;
            }
        }
    }

    /// Records a candidate pair as a match, if both are still unmatched and of the same kind.
    fn consider(&mut self, old: &str, new: &str) {
        let was = &self.old.types[old];
        let is = &self.new.types[new];
        let released = |ty: &Type| ty.keys().find_map(|key| self.ledger.types.get(key));
        let is_free = !self.names.contains_key(old) && !self.names.values().any(|it| it == new);
        // A Rust type has one name, so a type that the ledger knows under another name cannot take over the old one's.
        let is_unclaimed = released(is).is_none_or(|name| Some(name) == released(was));
        if is_free && is_unclaimed && discriminant(&was.kind) == discriminant(&is.kind) {
            self.names.insert(old.to_owned(), new.to_owned());
        }
    }
}

/// The pairs of types that two versions of one type use in the same position, such as for the same member.
fn counterparts<'a>(old: &Model, was: &'a Kind, new: &Model, is: &'a Kind) -> Vec<(&'a String, &'a String)> {
    let parent = |tag: &'a Option<super::Tag>| tag.as_ref().map(|tag| &tag.parent);
    match (was, is) {
        (Kind::Object(was), Kind::Object(is)) => {
            let members = was.members.iter().filter_map(|it| it.ty.name().zip(is.member(&it.wire)?.ty.name()));
            members
                .chain(was.base.as_ref().zip(is.base.as_ref()))
                .chain(parent(&was.tag).zip(parent(&is.tag)))
                .collect()
        }
        (Kind::Union(was), Kind::Union(is)) => {
            let same = |old_name: &'a String| {
                Some((
                    old_name,
                    is.variants.iter().find(|it| is_indistinguishable(old.object(old_name), new.object(it)))?,
                ))
            };
            was.variants.iter().filter_map(same).collect()
        }
        (Kind::Alias(was), Kind::Alias(is)) => was.name().zip(is.name()).into_iter().collect(),
        _ => Vec::new(),
    }
}

/// Whether a union could not tell two variants apart.
fn is_indistinguishable(one: &Object, other: &Object) -> bool {
    match (&one.tag, &other.tag) {
        (Some(one), Some(other)) => one.value == other.value,
        _ => one.required() == other.required(),
    }
}

/// Whether a type, as the current revision defines it, is an object with the same discriminator as this union.
fn can_be_variant(model: &Model, union: &Union, variant: &str) -> bool {
    let parent = |tag: &Option<super::Tag>| tag.as_ref().map(|tag| tag.parent.clone());
    matches!(&model.types[variant].kind, Kind::Object(object) if parent(&object.tag) == parent(&union.tag))
}

/// Removes from a retired union the variants that the current revision has turned into something else. If none is left,
/// or the discriminator's type is no longer an object, the union becomes an alias for any JSON value.
fn drop_invalid_variants(model: &mut Model, name: &str) {
    let mut ty = model.types[name].clone();
    if let Kind::Union(union) = &mut ty.kind {
        union.variants = union.variants.iter().filter(|it| can_be_variant(model, union, it)).cloned().collect();
        let has_parent = union.tag.as_ref().is_none_or(|tag| matches!(model.types[&tag.parent].kind, Kind::Object(_)));
        if union.variants.is_empty() || !has_parent {
            ty.kind = Kind::Alias(TypeRef::Any);
        }
    }
    model.types.insert(name.to_owned(), ty);
}

/// Adds to a type what only its older version had. Returns whether there was anything.
fn merge(new: &mut Type, old: &Type, model: &Model) -> bool {
    let before = (new.former_keys.len(), new.apis.len(), new.kind.clone());
    if new.keys().all(|key| *key != old.key) {
        new.former_keys.push(old.key.clone());
    }
    new.apis.extend(old.apis.clone());
    match (&mut new.kind, &old.kind) {
        (Kind::Object(new), Kind::Object(old)) => old.members.iter().for_each(|member| restore_member(new, member)),
        (Kind::Enum(new), Kind::Enum(old)) => {
            for value in &old.values {
                if new.values.iter().all(|it| it.wire != value.wire && !it.also_read.contains(&value.wire)) {
                    new.values.push(EnumValue { is_retired: true, also_read: Vec::new(), ..value.clone() });
                }
            }
        }
        (Kind::Union(new), Kind::Union(old)) => {
            for variant in &old.variants {
                let clashes = |other: &String| is_indistinguishable(model.object(variant), model.object(other));
                if can_be_variant(model, new, variant) && !new.variants.iter().any(clashes) {
                    new.variants.push(variant.clone());
                    new.retired.push(variant.clone());
                }
            }
        }
        _ => {}
    }
    before != (new.former_keys.len(), new.apis.len(), new.kind.clone())
}

/// Adds a member that was removed, or gives one that still exists the default that it has lost.
fn restore_member(object: &mut Object, old: &Member) {
    let is_tag = object.tag.as_ref().is_some_and(|tag| tag.member == old.wire);
    match object.members.iter_mut().find(|member| member.wire == old.wire) {
        Some(new)
            if new.default.is_none() && old.default.is_some() && new.ty.without_null() == old.ty.without_null() =>
        {
            new.default = old.default.clone();
            new.is_default_retired = true;
        }
        Some(_) => {}
        None if is_tag => {}
        // A peer of this revision does not send it, so it cannot stay required.
        None => object.members.push(Member {
            is_retired: true,
            required: false,
            one_way: None,
            also_read: Vec::new(),
            ..old.clone()
        }),
    }
}

/// Adds the operations, error bodies and callback names that were removed. Returns whether there were any.
fn restore_operations(operations: &mut Vec<Operation>, old: &[Operation], names: &BTreeMap<String, String>) -> bool {
    let mut has_restored = false;
    for mut old in old.iter().cloned() {
        for name in [&mut old.parameters, &mut old.request, &mut old.response]
            .into_iter()
            .flatten()
            .chain(old.error_bodies.values_mut())
        {
            *name = names[name].clone();
        }
        // A removed parameter stays as a retired member, so it needs its placement too: in the query, or in a header.
        for new in operations.iter_mut().filter(|new| same_operation(&old, new)) {
            let is_gone = |(name, placement): &&(String, String)| {
                placement != "Path" && new.placements.iter().all(|(it, _)| it != name)
            };
            let gone: Vec<_> = old.placements.iter().filter(is_gone).cloned().collect();
            new.placements.extend(gone);
            for (status, name) in &old.error_bodies {
                has_restored |= !new.error_bodies.contains_key(status);
                new.error_bodies.entry(*status).or_insert_with(|| name.clone());
            }
        }
        match (operations.iter_mut().find(|new| same_operation(&old, new)).map(|new| &mut new.route), &old.route) {
            (Some(Route::Callback { names, .. }), Route::Callback { names: former, .. })
                if !names.contains(&former[0]) =>
            {
                names.push(former[0].clone());
            }
            (Some(_), _) => continue,
            (None, _) => operations.push(Operation { is_retired: true, ..old }),
        }
        has_restored = true;
    }
    has_restored
}
