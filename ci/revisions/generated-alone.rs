//! Takes the place of `gen/src/lib.rs` in `ci/revisions`: the generated module, what it stands on, and no glue.

#![allow(unused)]

mod generated;
mod plumbing;
#[cfg(test)]
mod tests;
mod wire;

use generated::types;

mod rules {
    pub(crate) fn advice<M>(_: &M) -> Vec<crate::wire::Invalid> {
        Vec::new()
    }

    pub(crate) struct ProseRules;

    impl crate::wire::Rules for ProseRules {
        fn apply<T>(_: &T) -> Result<(), crate::wire::Fault> {
            Ok(())
        }
    }
}
