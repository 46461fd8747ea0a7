//! Newtypes for strings and numbers, and enumerations.

use anyhow::Result;

use super::docs::{comment, retired};
use crate::model::{Automaton, Enum, Model, Range, Text, TextFormat, Type};

pub fn text(ty: &Type, text: &Text) -> Result<String> {
    let name = &ty.rust;
    let mut code =
        format!("#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]\npub struct {name}(Text);\n\n");
    if text.is_free() {
        return Ok(code + &format!("free_text_impls!({name});\n"));
    }
    let mut patterns = Vec::new();
    for (index, pattern) in text.all_patterns().enumerate() {
        let Automaton { classes, table } = Automaton::compile(pattern)?;
        let constant = format!("{}_PATTERN_{}", heck::AsShoutySnakeCase(name), index + 1);
        code += &format!("const {constant}: Automaton = Automaton {{ classes: &{classes:?}, table: &{table:?} }};\n");
        patterns.push(format!("&{constant}"));
    }
    let is_time = text.format == Some(TextFormat::DateTime);
    code += &format!(
        "text_impls!({name}, TextRule {{ length: {}..={}, patterns: &[{}], format: Format::{} }}, {:?});\n",
        text.length.min.unwrap_or(0),
        text.length.max.map_or("UNBOUNDED".to_owned(), |max| max.to_string()),
        patterns.join(", "),
        if is_time { "DateTime" } else { "Any" },
        format!("must {}", text.describe()),
    );
    Ok(if is_time { code + &format!("date_time_impls!({name});\n") } else { code })
}

/// The last arguments of `integer_impls!` and `number_impls!`: the minimum, the maximum and the error text.
fn bounds<T: std::fmt::Debug + std::fmt::Display + Copy>(range: &Range<T>, repr: &str, unbounded: &str) -> String {
    let bound = |value: Option<T>, limit: &str| value.map_or(format!("{repr}::{limit}"), |value| format!("{value:?}"));
    let must = format!("must be {}", range.describe().as_deref().unwrap_or(unbounded));
    format!("{}, {}, {must:?}", bound(range.min, "MIN"), bound(range.max, "MAX"))
}

pub fn integer(ty: &Type, range: &Range<i64>) -> String {
    let name = &ty.rust;
    let repr = range.repr();
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct {name}({repr});

        integer_impls!({name}, {repr}, {});\n",
        bounds(range, repr, "an integer")
    )
}

pub fn number(ty: &Type, range: &Range<f64>) -> String {
    let name = &ty.rust;
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct {name}(f64);

        number_impls!({name}, {});\n",
        bounds(range, "f64", "a finite number")
    )
}

pub fn enumeration(model: &Model, contract_name: &str, Enum { open, values }: &Enum) -> String {
    let name = &model.types[contract_name].rust;
    let mut variants = String::new();
    let mut listed = String::new();
    let mut to_text = String::new();
    let mut from_text = String::new();
    for value in values {
        let wire = &value.wire;
        let rust = &value.rust;
        let also = value.also_read.iter().map(|spelling| format!(", also read as `{spelling}`")).collect::<String>();
        let note = model.note_on_value(contract_name, wire).unwrap_or_default();
        let docs = comment([format!("{note} `{wire}` on the wire{also}.")]);
        variants += &format!("{docs}{}{rust},\n", retired(value.is_retired));
        if !value.is_retired {
            listed += &format!("Self::{rust}, ");
        }
        to_text += &format!("Self::{rust} => {wire:?},\n");
        let spellings = value.also_read.iter().map(|spelling| format!(" | {spelling:?}")).collect::<String>();
        from_text += &format!("{wire:?}{spellings} => Some(Self::{rust}),\n");
    }
    let kind = if *open {
        variants += "/// A value that this revision does not list.\nUnrecognized(Unrecognized),\n";
        to_text += "Self::Unrecognized(value) => value.as_str(),\n";
        "open".to_owned()
    } else {
        let wires: Vec<_> = values.iter().map(|value| value.wire.as_str()).collect();
        format!("closed, {:?}", format!("must be one of {}", wires.join(", ")))
    };
    format!(
        "#[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum {name} {{\n{variants}}}

        impl {name} {{
            /// The values that this revision lists.
            pub const LISTED: &[Self] = &[{listed}];

            /// The value as it is on the wire.
            pub fn as_str(&self) -> &str {{
                match self {{\n{to_text}}}
            }}

            #[inline]
            fn listed(text: &str) -> Option<Self> {{
                match text {{\n{from_text}_ => None,\n}}
            }}
        }}

        enum_impls!({name}, {kind});\n"
    )
}
