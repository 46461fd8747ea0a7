//! Finds the members of a message that the contract does not know.

use std::convert::Infallible;
use std::fmt::Display;

use super::{Codec, Object, Visit};

/// A member that the contract does not know.
#[derive(Clone, Debug)]
pub struct UnknownMember {
    /// The JSON Pointer of the object that has it.
    pub object: String,
    /// Its name.
    pub name: String,
    /// The members that this object may have, and has not.
    pub absent: Vec<&'static str>,
}

/// A walk through a message.
#[derive(Default)]
pub struct Survey {
    pointer: String,
    pub(super) found: Vec<UnknownMember>,
}

impl Survey {
    /// It stops at this many, which is more than anybody reads.
    const MOST: usize = 100;

    pub(super) fn enter<C: Codec>(&mut self, step: impl Display, value: &C::Value) {
        let length = self.pointer.len();
        self.pointer += &format!("/{}", step.to_string().replace('~', "~0").replace('/', "~1"));
        C::survey(value, self);
        self.pointer.truncate(length);
    }
}

struct Members<'a> {
    survey: &'a mut Survey,
    absent: Vec<&'static str>,
}

impl Visit for Members<'_> {
    type Error = Infallible;

    fn member<C: Codec>(&mut self, name: &'static str, _: bool, value: &C::Value) -> Result<(), Infallible> {
        self.survey.enter::<C>(name, value);
        Ok(())
    }

    fn tag(&mut self, _: &'static str, _: &'static str) -> Result<(), Infallible> {
        Ok(())
    }

    fn absent(&mut self, name: &'static str) {
        self.absent.push(name);
    }
}

pub(crate) fn survey_object<T: Object>(object: &T, survey: &mut Survey) {
    let mut members = Members { survey, absent: Vec::new() };
    let Ok(()) = object.visit(&mut members);
    let Members { survey, absent } = members;
    for (name, _) in object.unknown_members().iter().take(Survey::MOST - survey.found.len()) {
        survey.found.push(UnknownMember {
            object: survey.pointer.clone(),
            name: name.to_owned(),
            absent: absent.clone(),
        });
    }
}
