//! Enums of objects, and how the variant is chosen.

use super::docs::retired;
use crate::model::{Kind, Model, Tag, Type, TypeRef, Union};

pub fn union(model: &Model, ty: &Type, union: &Union) -> String {
    let name = &ty.rust;
    let mut variants = String::new();
    let mut conversions = String::new();
    let mut codecs = String::new();
    for (variant, is_retired) in union.variants.iter().map(|it| (&model.types[it].rust, union.retired.contains(it))) {
        variants += &format!("/// A [`{variant}`].\n{}{variant}({variant}),\n", retired(is_retired));
        conversions += &format!(
            "impl From<{variant}> for {name} {{ fn from(value: {variant}) -> Self {{ Self::{variant}(value) }} }}\n\n"
        );
        codecs += &format!("{variant}({variant}), ");
    }
    let methods = match &union.tag {
        Some(tag) => {
            let parent = &model.types[&tag.parent].rust;
            variants += &format!("/// Any other `{}`, kept whole: its members are the `extensions`.\n", tag.member);
            variants += &format!("Unrecognized({parent}),\n");
            codecs += &format!("Unrecognized({parent})");
            by_tag(model, union, tag)
        }
        None => by_members(model, union),
    };
    format!(
        "#[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub enum {name} {{\n{variants}}}

        impl {name} {{\n{methods}}}

        {conversions}union_codec!({name}: {});\n{}",
        codecs.trim_end_matches([',', ' ']),
        model.composite_impls(ty)
    )
}

fn read(model: &Model, variant: &str) -> String {
    format!("{0}::read(reader).map(Self::{0})", model.types[variant].rust)
}

/// The methods of a union whose variant a discriminator chooses.
fn by_tag(model: &Model, union: &Union, tag: &Tag) -> String {
    let values: Vec<_> =
        union.variants.iter().filter_map(|name| Some(&model.object(name).tag.as_ref()?.value)).collect();
    let arm = |(index, variant): (usize, &String)| format!("Tag::Variant({index}) => {},\n", read(model, variant));
    let arms: String = union.variants.iter().enumerate().map(arm).collect();
    let wire = &tag.member;
    let parent = &model.types[&tag.parent].rust;
    let field = model.object(&tag.parent).members.iter().find(|member| member.wire == *wire).map_or("", |it| &it.rust);
    let name = |(variant, value): (&String, _)| format!("Self::{}(_) => {value:?},\n", model.types[variant].rust);
    let names: String = union.variants.iter().zip(&values).map(name).collect();
    format!(
        "const TAGS: &[&str] = &{values:?};

        /// The value of `{wire}`, as it is on the wire.
        pub fn {field}(&self) -> &str {{
            match self {{\n{names}Self::Unrecognized(other) => other.{field}.as_str(),\n}}
        }}

        #[inline]
        fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {{
            match reader.peek_tag({wire:?}, Self::TAGS)? {{\n{arms}_ => {parent}::read(reader).map(Self::Unrecognized),\n}}
        }}

        fn check_variant(&self) -> Result<(), Fault> {{
            if matches!(self, Self::Unrecognized(_)) && Self::TAGS.contains(&self.{field}()) {{
                return Err(Fault::incorrect(\"has a variant of its own, which must be used\").in_member({wire:?}, true));
            }}
            Ok(())
        }}\n"
    )
}

/// The methods of a union without a discriminator, whose variant is chosen by the members that are present.
///
/// Each required member has a bit, and each variant a mask of them. The emitted code picks the variant with the most
/// required members that are all present. A variant that requires nothing is picked only if none of the members that
/// all other variants require is there. If no variant fits, the one with the fewest required members is read, so that
/// its error names what is missing.
fn by_members(model: &Model, union: &Union) -> String {
    let mut names = Vec::new();
    let mut empty_is_absent = 0u64;
    let mut masks = Vec::new();
    for variant in &union.variants {
        let mut mask = 0u64;
        for member in model.object(variant).members.iter().filter(|member| member.required) {
            if !names.contains(&&member.wire) {
                names.push(&member.wire);
            }
            let bit = 1 << names.iter().position(|name| **name == member.wire).unwrap_or_default();
            mask |= bit;
            // Code from common OpenAPI generators writes an absent enumeration as "". No closed enumeration allows
            // that, so it counts as absent.
            let closed = |name| matches!(&model.types[name].kind, Kind::Enum(listed) if !listed.open);
            if matches!(model.resolve(&member.ty), TypeRef::Named(name) if closed(name)) {
                empty_is_absent |= bit;
            }
        }
        masks.push((mask, variant));
    }
    masks.sort_by_key(|(mask, _)| std::cmp::Reverse(mask.count_ones()));
    let empty = masks.pop_if(|(mask, _)| *mask == 0);
    let common = masks.iter().fold(u64::MAX, |common, (mask, _)| common & mask);
    let branch = |mask: u64, wanted: u64, variant: &str| {
        format!("if present & {mask:#b} == {wanted:#b} {{ {} }} else ", read(model, variant))
    };
    let smallest = masks.last().map_or(String::new(), |(_, variant)| read(model, variant));
    // The smallest variant needs no test of its own when it is also the final `else`. It is, unless the variant that
    // requires nothing takes that place.
    let omits_last_test = common != 0 || empty.is_none();
    let tested = if omits_last_test { &masks[..masks.len().saturating_sub(1)] } else { &masks[..] };
    let mut chain: String = tested.iter().map(|(mask, variant)| branch(*mask, *mask, variant)).collect();
    chain += &match empty {
        Some((_, variant)) if common == 0 => format!("{{ {} }}", read(model, variant)),
        Some((_, variant)) => format!("{}{{ {smallest} }}", branch(common, 0, variant)),
        None => format!("{{ {smallest} }}"),
    };
    format!(
        "fn read_variant(reader: &mut Reader<'_>) -> Result<Self, Fault> {{
            let present = reader.peek_members(&{names:?}, {empty_is_absent:#b})?;
            {chain}
        }}

        fn check_variant(&self) -> Result<(), Fault> {{ Ok(()) }}\n"
    )
}
