//! Gives each item its Rust name and form. An item that is in the ledger keeps what is recorded there. Any other gets a
//! new name that clashes with none in the ledger.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use super::ledger::WHOLE;
use super::{Kind, Ledger, Member, Model, Namer, Notes, Object, Route, Type, TypeRef};

/// The reader tracks an object's members in the bits of a `u128`.
const MAX_MEMBERS: usize = 127;

/// Names that the generated code uses for something else.
const RESERVED_TYPES: &str = "Automaton Box Boxed Codec Default Direction Endpoint EndpointInfo Err Extensions Fault Flag \
    Format From Into Invalid InvalidValue List Map Message MessageType None Object Ok Operation OperationInfo \
    OperationVisitor Option OrNull R Reader Reply Result Rules S Some String Tag Text TextRule UniqueList Unrecognized V \
    Vec Visit Address Bounds Decoded InvalidKind Parameter Placement UnknownMember";
const RESERVED_MEMBERS: &str =
    "base extensions new default clone validate index_of visit reader members required_members index";
const RESERVED_VALUES: &str = "Unrecognized Value Err";

pub fn name(model: &mut Model, ledger: &Ledger) -> Result<()> {
    name_types(model, ledger);
    name_operations(model, ledger);
    // A type that extends another shows that one's members too, so those are named first.
    let mut order: Vec<_> = model.types.keys().cloned().collect();
    order.sort_by_key(|name| matches!(&model.types[name].kind, Kind::Object(object) if object.base.is_some()));
    for name in order {
        let mut ty = model.types[&name].clone();
        name_parts(&name, &mut ty, model, ledger)?;
        model.types.insert(name, ty);
    }
    for api in &model.apis[1..] {
        let module = api.entry.module();
        let was_exported = |ty: &Type| ledger.modules.get(&module).is_some_and(|names| names.contains(&ty.rust));
        let is_exported = |ty: &&Type| was_exported(ty) || ty.apis.contains(&api.entry.name) && !model.is_main(ty);
        let names: Vec<_> = model.types.values().filter(is_exported).map(|ty| ty.rust.clone()).collect();
        model.modules.entry(module).or_default().extend(names);
    }
    Ok(())
}

fn name_types(model: &mut Model, ledger: &Ledger) {
    let mut namer = Namer::new(&model.notes, RESERVED_TYPES).keeping(ledger.types.values());
    // When two types want one name, the first gets it. So Ngmlc_Location's types come first, and types that 3GPP has
    // named come before inline schemas.
    let mut order: Vec<_> = model.types.keys().cloned().collect();
    order.sort_by_key(|name| (!model.is_main(&model.types[name]), model.types[name].origin.is_none()));
    let mut given = BTreeSet::new();
    for name in order {
        let wire = name_source(&name, model);
        let Some(ty) = model.types.get_mut(&name) else { continue };
        let kept = ty.keys().filter_map(|key| ledger.types.get(key)).find(|rust| given.insert(*rust));
        ty.rust = kept.cloned().unwrap_or_else(|| namer.upper(&wire));
        if let Some(wanted) = model.notes.names.get(&name).filter(|wanted| **wanted != ty.rust) {
            model.warnings.push(format!("spec/notes.toml calls {name} {wanted}, but its name is {}", ty.rust));
        }
    }
}

/// The text from which a new type's Rust name is derived. For an inline schema, `Owner.member`, outside Ngmlc_Location,
/// it uses the name that `notes.toml` gives the owner.
fn name_source(name: &str, model: &Model) -> String {
    let names = &model.notes.names;
    let Some((owner, mut rest)) = name.split_once('.') else { return name.to_owned() };
    if names.contains_key(name) {
        return name.to_owned();
    }
    // An owner that is not a type is an operation.
    if !model.types.contains_key(owner) {
        rest = rest.strip_prefix("parameters.").unwrap_or(rest);
    }
    match names.get(owner) {
        Some(renamed) if !model.is_main(&model.types[name]) => format!("{renamed}.{rest}"),
        _ => format!("{owner}.{rest}"),
    }
}

fn name_operations(model: &mut Model, ledger: &Ledger) {
    for api in &mut model.apis {
        let mut known = ledger.operations.get(&api.entry.name).cloned().unwrap_or_default();
        let mut namer = Namer::new(&model.notes, "new").keeping(known.values());
        for operation in &mut api.operations {
            let kept = operation.keys().iter().enumerate().find_map(|(index, key)| Some((index, known.remove(key)?)));
            // The first name is sent in `3gpp-Sbi-Callback`, so it must stay the one that the notification was released
            // with.
            if let (Route::Callback { names, .. }, Some((index, _))) = (&mut operation.route, &kept) {
                names.swap(0, *index);
            }
            operation.method = kept.map_or_else(|| namer.lower(&operation.wire), |(_, method)| method);
        }
    }
}

/// What the ledger says of one type.
struct TypeHistory<'a> {
    ledger: &'a Ledger,
    rust: String,
    /// Whether it has been generated before.
    is_known: bool,
    /// Whether it is a type of Ngmlc_Location in a `spec/` folder without a ledger. Such types were released with
    /// `null` read as absent.
    predates_ledger: bool,
}

impl TypeHistory<'_> {
    /// Whether a table of the ledger lists this member of the type.
    fn lists(&self, table: &BTreeMap<String, BTreeSet<String>>, wire: &str) -> bool {
        table.get(&self.rust).is_some_and(|wires| wires.contains(wire))
    }

    /// Keeps a member's handling of `null` as it was first generated, whatever the contract says by now. A change would
    /// add or remove an `Option`, and so break programs.
    fn pin_nullability(&self, wire: &str, ty: &mut TypeRef, was_generated: bool) {
        if !self.lists(&self.ledger.nullable, wire) && (was_generated || self.predates_ledger) {
            *ty = ty.without_null();
        } else if self.lists(&self.ledger.nullable, wire) && !ty.keeps_null() && wire != WHOLE {
            *ty = TypeRef::OrNull(Box::new(ty.clone()));
        }
    }
}

/// Names the members or values of one type.
fn name_parts(name: &str, ty: &mut Type, model: &Model, ledger: &Ledger) -> Result<()> {
    let is_known = ledger.types.values().any(|rust| *rust == ty.rust);
    let history = TypeHistory {
        ledger,
        rust: ty.rust.clone(),
        is_known,
        predates_ledger: ledger.is_empty() && model.is_main(ty),
    };
    let known = ledger.members_of(&ty.rust);
    match &mut ty.kind {
        Kind::Enum(listed) => {
            let mut namer = Namer::new(&model.notes, RESERVED_VALUES).keeping(known.values());
            for value in &mut listed.values {
                value.rust = known.get(&value.wire).cloned().unwrap_or_else(|| namer.upper(&value.wire));
            }
        }
        Kind::Alias(target) => history.pin_nullability(WHOLE, target, is_known),
        Kind::Object(object) => {
            inherit(object, model);
            ensure!(
                object.members.len() <= MAX_MEMBERS,
                "{}: the generator handles at most {MAX_MEMBERS} members",
                ty.location
            );
            let extends = |other: &&Type| matches!(&other.kind, Kind::Object(it) if it.base.as_deref() == Some(name));
            let subtype_members =
                model.types.values().filter(extends).flat_map(|subtype| ledger.members_of(&subtype.rust));
            name_members(object, &history, subtype_members.collect(), &model.notes);
        }
        _ => {}
    }
    Ok(())
}

/// Copies the base type's members again, since they have gained their Rust names and the retired members after
/// lowering. If the base type can no longer be one, its members become the object's own.
fn inherit(object: &mut Object, model: &Model) {
    let base = object.base.as_ref().and_then(|name| match &model.types[name].kind {
        Kind::Object(base) if base.base.is_none() && base.tag.is_none() => Some(base),
        _ => None,
    });
    let own = std::mem::take(&mut object.members);
    if base.is_none() {
        object.base = None;
    }
    let inherited = base.iter().flat_map(|base| &base.members);
    let own = own.into_iter().filter(|member| base.is_none_or(|base| base.member(&member.wire).is_none()));
    let inherited = inherited.map(|member| Member { inherited: true, ..member.clone() });
    object.members = inherited.chain(own.map(|member| Member { inherited: false, ..member })).collect();
}

/// `subtype_members` has the wire and Rust names that the ledger records for the types which extend this one.
fn name_members(
    object: &mut Object,
    history: &TypeHistory<'_>,
    subtype_members: Vec<(&String, &String)>,
    notes: &Notes,
) {
    let known = history.ledger.members_of(&history.rust);
    let inherited: Vec<_> = object.members.iter().filter(|it| it.inherited).map(|it| it.rust.clone()).collect();
    let mut namer = Namer::new(notes, RESERVED_MEMBERS)
        .keeping(known.values().chain(&inherited).chain(subtype_members.iter().map(|(_, rust)| *rust)));
    let order = history.ledger.arguments.get(&history.rust).map_or(&[][..], Vec::as_slice);
    for member in &mut object.members {
        member.rank = order.iter().position(|wire| *wire == member.wire).unwrap_or(usize::MAX);
        if member.inherited {
            continue;
        }
        let kept = known.get(&member.wire);
        // A member that has moved here from a subtype keeps its name, so that programs still reach it through the
        // subtype's `Deref`.
        let moved =
            subtype_members.iter().find(|(wire, rust)| **wire == member.wire && !known.values().any(|it| it == *rust));
        member.rust = match kept.or(moved.map(|(_, rust)| *rust)) {
            Some(rust) if !inherited.contains(rust) => rust.clone(),
            _ => namer.lower(&member.wire),
        };
        member.is_added_later =
            history.is_known && kept.is_none() || history.lists(&history.ledger.later, &member.wire);
        history.pin_nullability(&member.wire, &mut member.ty, kept.is_some());
    }
}
