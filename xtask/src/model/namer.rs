//! Derives Rust names from the names on the wire.

use std::collections::BTreeSet;

use heck::{ToSnakeCase, ToUpperCamelCase};

use super::Notes;

/// Assigns names within one scope, such as the fields of a struct, and never the same one twice.
pub struct Namer<'a> {
    notes: &'a Notes,
    taken: BTreeSet<String>,
}

impl<'a> Namer<'a> {
    /// `reserved` holds the names, separated by spaces, that the generated code uses for something else.
    pub fn new(notes: &'a Notes, reserved: &str) -> Self {
        Self { notes, taken: reserved.split_whitespace().map(str::to_owned).collect() }
    }

    /// Also reserves these names, which have been assigned before.
    pub fn keeping<'b>(mut self, names: impl IntoIterator<Item = &'b String>) -> Self {
        self.taken.extend(names.into_iter().map(|name| name.trim_start_matches("r#").to_owned()));
        self
    }

    /// A new name in `UpperCamelCase`, for a type or a variant.
    pub fn upper(&mut self, wire: &str) -> String {
        let name = self.notes.names.get(wire).cloned().unwrap_or_else(|| self.words(wire).to_upper_camel_case());
        self.claim(name)
    }

    /// A new name in `snake_case`, for a field or a method.
    pub fn lower(&mut self, wire: &str) -> String {
        let name = self.notes.names.get(wire).cloned().unwrap_or_else(|| self.words(wire).to_snake_case());
        let name = self.claim(name);
        // `gen` is a keyword of the 2024 edition that syn lets pass.
        if name != "gen" && syn::parse_str::<syn::Ident>(&name).is_ok() { name } else { format!("r#{name}") }
    }

    /// The wire name with the spellings of `notes.toml` applied. A leading digit is spelt out, except that `2d` and
    /// `3d` move to the end.
    fn words(&self, wire: &str) -> String {
        let name = wire.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let name = self.notes.spellings.iter().fold(name, |name, (theirs, ours)| name.replace(theirs, ours));
        let name = name.trim_matches('_');
        const DIGITS: [&str; 10] = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
        match name.as_bytes() {
            [] => "empty".to_owned(),
            [digit @ (b'2' | b'3'), b'd' | b'D', _, ..] => format!("{}_{}d", &name[2..], char::from(*digit)),
            [digit @ b'0'..=b'9', ..] => format!("{}_{}", DIGITS[usize::from(digit - b'0')], &name[1..]),
            _ => name.to_owned(),
        }
    }

    /// Takes the name if it is free, and otherwise the first free one of `name2`, `name3` and so on.
    fn claim(&mut self, wanted: String) -> String {
        let mut name = wanted.clone();
        let mut number = 1;
        while ["self", "Self", "super", "crate"].contains(&name.as_str()) || self.taken.contains(&name) {
            number += 1;
            name = format!("{wanted}{number}");
        }
        self.taken.insert(name.clone());
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn awkward_wire_names_become_distinct_identifiers() {
        let notes = Notes { spellings: [("QoS".into(), "Qos".into())].into(), ..Notes::default() };
        let mut namer = Namer::new(&notes, "extensions");
        let fields = ["locationQoS", "2dRelativeLocation", "type", "extensions", "notifURI", "notifUri", "self"];
        assert_eq!(
            fields.map(|wire| namer.lower(wire)),
            ["location_qos", "relative_location_2d", "r#type", "extensions2", "notif_uri", "notif_uri2", "self2"]
        );
        assert_eq!(["5GC_MT_LR", "MULTI-RTT", ""].map(|wire| namer.upper(wire)), ["FiveGcMtLr", "MultiRtt", "Empty"]);
    }
}
