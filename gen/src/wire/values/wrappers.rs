//! Codecs that add one thing to another: `null` as a value, and items that must differ.

#![allow(dead_code, reason = "only some APIs reach these")]

use std::collections::HashSet;
use std::marker::PhantomData;

use serde::Serializer;

use super::unknown_members::UnknownMemberFinder;
use crate::wire::{Codec, Fault, List, Reader, Rules};

/// A value, or `null`.
pub(crate) struct OrNull<C>(PhantomData<C>);

impl<C: Codec> Codec for OrNull<C> {
    type Value = Option<C::Value>;

    const TAKES_NULL: bool = true;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value, Fault> {
        if reader.null()? { Ok(None) } else { C::read(reader).map(Some) }
    }

    fn heap_size(value: &Self::Value) -> usize {
        value.as_ref().map_or(0, C::heap_size)
    }

    fn find_unknown(value: &Self::Value, finder: &mut UnknownMemberFinder) {
        if let Some(value) = value {
            C::find_unknown(value, finder);
        }
    }

    fn write(value: &Self::Value, out: &mut Vec<u8>) {
        match value {
            Some(value) => C::write(value, out),
            None => out.extend_from_slice(b"null"),
        }
    }

    fn check<R: Rules>(value: &Self::Value, depth: usize) -> Result<(), Fault> {
        match value {
            Some(value) => C::check::<R>(value, depth),
            None => Ok(()),
        }
    }

    fn emit<S: Serializer>(value: &Self::Value, serializer: S) -> Result<S::Ok, S::Error> {
        match value {
            Some(value) => C::emit(value, serializer),
            None => serializer.serialize_none(),
        }
    }
}

/// A [`List`] in which no item is repeated.
pub(crate) struct UniqueList<C, const MIN: usize, const MAX: usize>(PhantomData<C>);

fn all_differ<C: Codec>(items: &[C::Value]) -> Result<(), Fault> {
    let mut seen = HashSet::new();
    let is_repeat = |item| {
        let mut json = Vec::new();
        C::write(item, &mut json);
        !seen.insert(json)
    };
    match items.iter().position(is_repeat) {
        Some(index) => Err(Fault::incorrect("repeats an earlier item").in_item(index)),
        None => Ok(()),
    }
}

impl<C: Codec, const MIN: usize, const MAX: usize> Codec for UniqueList<C, MIN, MAX> {
    type Value = Vec<C::Value>;

    fn read(reader: &mut Reader<'_>) -> Result<Self::Value, Fault> {
        let items = List::<C, MIN, MAX>::read(reader)?;
        all_differ::<C>(&items).map(|()| items)
    }

    fn heap_size(items: &Self::Value) -> usize {
        List::<C, MIN, MAX>::heap_size(items)
    }

    fn find_unknown(items: &Self::Value, finder: &mut UnknownMemberFinder) {
        List::<C, MIN, MAX>::find_unknown(items, finder);
    }

    fn write(items: &Self::Value, out: &mut Vec<u8>) {
        List::<C, MIN, MAX>::write(items, out);
    }

    fn check<R: Rules>(items: &Self::Value, depth: usize) -> Result<(), Fault> {
        List::<C, MIN, MAX>::check::<R>(items, depth)?;
        all_differ::<C>(items)
    }

    fn emit<S: Serializer>(items: &Self::Value, serializer: S) -> Result<S::Ok, S::Error> {
        List::<C, MIN, MAX>::emit(items, serializer)
    }
}
