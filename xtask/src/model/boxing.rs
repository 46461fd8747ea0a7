//! Finds the members that need a `Box` because their type contains their owner. A member that was generated without a
//! `Box` before stays without one, if boxing the new members breaks the cycle.

use std::collections::BTreeSet;

use super::{Kind, Ledger, Member, Model, TypeRef};

pub fn choose_boxed_members(model: &mut Model, ledger: &Ledger) {
    let mut members = Vec::new();
    for (name, ty) in &model.types {
        let Kind::Object(object) = &ty.kind else { continue };
        for member in object.members.iter().filter(|member| !member.inherited) {
            let key = (name.clone(), member.wire.clone());
            if ledger.boxed.get(&ty.rust).is_some_and(|wires| wires.contains(&member.wire)) {
                model.boxed.insert(key);
            } else if let Some(held) = held(model, member) {
                members.push((ledger.members_of(&ty.rust).contains_key(&member.wire), key, held.clone()));
            }
        }
    }
    // New members first: if boxing them breaks the cycle, the members that programs already use stay as they are.
    for pass_is_for_generated in [false, true] {
        let in_pass = members.iter().filter(|(was_generated, ..)| *was_generated == pass_is_for_generated);
        let circular = in_pass.filter(|(_, (owner, _), held)| contains(model, held, owner, &mut BTreeSet::new()));
        let keys: Vec<_> = circular.map(|(_, key, _)| key.clone()).collect();
        model.boxed.extend(keys);
    }
}

/// The named type that a member holds directly, and not through an array or a map.
fn held<'a>(model: &'a Model, member: &'a Member) -> Option<&'a String> {
    match model.resolve(member.plain_type()) {
        TypeRef::Named(name) => Some(name),
        _ => None,
    }
}

/// Whether a value of type `outer` holds one of type `inner` with no array or box in between.
fn contains<'a>(model: &'a Model, outer: &'a str, inner: &str, seen: &mut BTreeSet<&'a str>) -> bool {
    let is_inline = |member: &&Member| !member.inherited && !model.is_boxed(outer, member);
    let parts: Vec<_> = match &model.types[outer].kind {
        Kind::Object(object) => object
            .members
            .iter()
            .filter(is_inline)
            .filter_map(|member| held(model, member))
            .chain(&object.base)
            .collect(),
        Kind::Union(union) => union.variants.iter().collect(),
        _ => Vec::new(),
    };
    if outer == inner {
        return true;
    }
    seen.insert(outer) && parts.into_iter().any(|part| contains(model, part, inner, seen))
}
