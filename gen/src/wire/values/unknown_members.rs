//! Finds the members of a message that the contract does not know.

use std::convert::Infallible;
use std::fmt::Display;

use crate::wire::fault::pointer_step;
use crate::wire::{Codec, Object, Visit};

/// A member that the contract does not know.
#[derive(Clone, Debug)]
pub struct UnknownMember {
    /// The JSON Pointer of the object that has it.
    pub object: String,
    /// Its name.
    pub name: String,
    /// The optional members that this object lacks. The unknown name may be a misspelling of one of them.
    pub absent: Vec<&'static str>,
}

/// Walks through a message, and collects its unknown members.
#[derive(Default)]
pub struct UnknownMemberFinder {
    /// The JSON Pointer of the value being visited.
    pointer: String,
    pub(in crate::wire) found: Vec<UnknownMember>,
}

impl UnknownMemberFinder {
    /// No more than this many are collected, which is more than anybody reads.
    const MAX_FOUND: usize = 100;

    /// Visits a member or an item, whose name or index is `step`.
    pub(in crate::wire) fn enter<C: Codec>(&mut self, step: impl Display, value: &C::Value) {
        let length = self.pointer.len();
        self.pointer += &pointer_step(step);
        C::find_unknown(value, self);
        self.pointer.truncate(length);
    }
}

struct MemberWalker<'a> {
    finder: &'a mut UnknownMemberFinder,
    absent: Vec<&'static str>,
}

impl Visit for MemberWalker<'_> {
    type Error = Infallible;

    fn member<C: Codec>(&mut self, name: &'static str, _: bool, value: &C::Value) -> Result<(), Infallible> {
        self.finder.enter::<C>(name, value);
        Ok(())
    }

    fn tag(&mut self, _: &'static str, _: &'static str) -> Result<(), Infallible> {
        Ok(())
    }

    fn absent(&mut self, name: &'static str) {
        self.absent.push(name);
    }
}

pub(crate) fn find_unknown_in_object<T: Object>(object: &T, finder: &mut UnknownMemberFinder) {
    let mut members = MemberWalker { finder, absent: Vec::new() };
    let Ok(()) = object.visit(&mut members);
    let MemberWalker { finder, absent } = members;
    for (name, _) in object.unknown_members().iter().take(UnknownMemberFinder::MAX_FOUND - finder.found.len()) {
        finder.found.push(UnknownMember {
            object: finder.pointer.clone(),
            name: name.to_owned(),
            absent: absent.clone(),
        });
    }
}
