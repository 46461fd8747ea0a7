//! Structs: their fields, constructors and setters, and their `wire::Object`.

use std::collections::BTreeSet;

use anyhow::{Result, anyhow};
use serde_json::Value;

use super::docs;
use crate::model::{Kind, Member, Model, Object, Presence, Use};

/// A member as a field.
struct Field<'a> {
    member: &'a Member,
    name: &'a str,
    /// The way to it from `self`.
    path: String,
    /// The type, without `Option` or `Box`.
    plain_type: String,
    codec: String,
    boxed: bool,
    /// An optional member that may only be true is a `bool`.
    flag: bool,
}

impl<'a> Field<'a> {
    fn new(model: &Model, owner: &str, member: &'a Member) -> Self {
        let ty = model.resolve(&member.ty);
        let boxed = matches!(ty, Use::Named(name)
            if model.notes.boxed.contains(name) || contains(model, name, owner, &mut BTreeSet::new()));
        Self {
            member,
            name: &member.rust,
            path: format!("self.{}{}", if member.inherited { "base." } else { "" }, member.rust),
            plain_type: model.rust_type(&member.ty),
            codec: if boxed { format!("Boxed<{}>", model.codec(ty)) } else { model.codec(ty) },
            boxed,
            flag: *ty == Use::Flag && !member.required,
        }
    }

    fn stored_type(&self) -> String {
        let ty = if self.boxed { format!("Box<{}>", self.plain_type) } else { self.plain_type.clone() };
        if self.member.required || self.flag { ty } else { format!("Option<{ty}>") }
    }

    /// The type of an argument, and the expression that turns the argument `name` into what the field holds.
    fn argument(&self, model: &Model, name: &str) -> (String, String) {
        let (ty, value) = match model.resolve(&self.member.ty) {
            Use::Bool | Use::Flag | Use::Integer | Use::Number => (self.plain_type.clone(), name.to_owned()),
            Use::List(item, _) => (
                format!("impl IntoIterator<Item = impl Into<{}>>", model.rust_type(item)),
                format!("{name}.into_iter().map(Into::into).collect()"),
            ),
            _ => (format!("impl Into<{}>", self.plain_type), format!("{name}.into()")),
        };
        (ty, if self.boxed { format!("Box::new({value})") } else { value })
    }

    fn is_present(&self) -> String {
        match () {
            _ if self.member.required => "true".to_owned(),
            _ if self.flag => self.path.clone(),
            _ => format!("{}.is_some()", self.path),
        }
    }
}

/// Whether a value of type `outer` holds one of type `inner` with no array in between.
fn contains<'a>(model: &'a Model, outer: &'a str, inner: &str, seen: &mut BTreeSet<&'a str>) -> bool {
    let named = |member: &'a Member| match model.resolve(&member.ty) {
        Use::Named(name) => Some(name),
        _ => None,
    };
    let parts: Vec<_> = match &model.types[outer].kind {
        Kind::Object(object) => object.members.iter().filter_map(named).chain(&object.base).collect(),
        Kind::Union(union) => union.variants.iter().collect(),
        _ => Vec::new(),
    };
    outer == inner || seen.insert(outer) && parts.into_iter().any(|part| contains(model, part, inner, seen))
}

pub fn object(model: &Model, name: &str, object: &Object) -> Result<String> {
    let ty = &model.types[name];
    let owner = |member: &Member| object.base.as_deref().filter(|_| member.inherited).unwrap_or(name);
    let fields: Vec<_> = object.members.iter().map(|member| Field::new(model, owner(member), member)).collect();
    let emitter = Emitter { model, name, rust: &ty.rust, object, fields };
    Ok([emitter.definition(), emitter.methods()?, emitter.deref(), emitter.wire(), model.composite_impls(ty)].concat())
}

struct Emitter<'a> {
    model: &'a Model,
    name: &'a str,
    rust: &'a str,
    object: &'a Object,
    fields: Vec<Field<'a>>,
}

impl Emitter<'_> {
    fn base(&self) -> Option<&str> {
        self.object.base.as_ref().map(|base| self.model.types[base].rust.as_str())
    }

    fn required(&self) -> impl Iterator<Item = &Field<'_>> {
        self.fields.iter().filter(|field| field.member.required)
    }

    fn each(&self, line: impl Fn(&Field<'_>) -> Option<String>) -> String {
        self.fields.iter().filter_map(line).collect()
    }

    fn definition(&self) -> String {
        let own = self.each(|field| {
            let docs = docs::of_member(self.model, self.name, field.member);
            (!field.member.inherited).then(|| format!("{docs}pub {}: {},\n", field.name, field.stored_type()))
        });
        let fields = match self.base() {
            Some(base) => format!(
                "/// The members of the type that this one extends, and the unknown ones.\npub base: {base},\n{own}"
            ),
            None => format!("{own}/// The members that this revision does not define.\npub extensions: Extensions,\n"),
        };
        let default = if self.required().next().is_none() { ", Default" } else { "" };
        format!("#[derive(Clone, PartialEq{default})]\n#[non_exhaustive]\npub struct {} {{\n{fields}}}\n\n", self.rust)
    }

    /// A struct expression, given each field's value and the unknown members.
    fn literal(&self, value: impl Fn(&Field<'_>) -> String, unknown: &str) -> String {
        let fields = |inherited: bool| {
            self.each(|field| {
                let value = value(field);
                let init = if value == field.name { value } else { format!("{}: {value}", field.name) };
                (field.member.inherited == inherited).then(|| init + ",\n")
            })
        };
        match self.base() {
            Some(base) => {
                format!("Self {{ base: {base} {{ {}extensions: {unknown} }}, {} }}", fields(true), fields(false))
            }
            None => format!("Self {{ {}extensions: {unknown} }}", fields(false)),
        }
    }

    fn methods(&self) -> Result<String> {
        let argument = |field: &Field<'_>| format!("{}: {}", field.name, field.argument(self.model, field.name).0);
        let arguments = self.required().map(argument).collect::<Vec<_>>().join(", ");
        let initial = |field: &Field<'_>| match () {
            _ if field.member.required => field.argument(self.model, field.name).1,
            _ if field.flag => "false".to_owned(),
            _ => "None".to_owned(),
        };
        let mut code = match arguments.as_str() {
            "" => "/// With no member set.\npub fn new() -> Self { Self::default() }\n".to_owned(),
            _ => {
                let literal = self.literal(initial, "Extensions::new()");
                format!(
                    "/// With the required members, and no other.\npub fn new({arguments}) -> Self {{ {literal} }}\n"
                )
            }
        };
        for field in self.fields.iter().filter(|field| !field.member.required) {
            let (name, path, wire) = (field.name, &field.path, &field.member.wire);
            let (ty, value) = field.argument(self.model, "value");
            let value = if field.flag { value } else { format!("Some({value})") };
            code += &format!(
                "\n/// Sets `{wire}`.\n#[must_use]\npub fn {name}(mut self, value: {ty}) -> Self {{ {path} = {value}; self }}\n"
            );
            if let Some(default) = field.member.default.as_ref().filter(|_| !field.member.inherited && !field.flag) {
                code += &format!(
                    "\n/// `{wire}`, or its default when it is absent.\npub fn {}_or_default(&self) -> {} {{ {} }}\n",
                    name.trim_start_matches("r#"),
                    field.plain_type,
                    self.or_default(field, default)?
                );
            }
        }
        Ok(format!("impl {} {{\n{code}}}\n\n", self.rust))
    }

    fn or_default(&self, field: &Field<'_>, default: &Value) -> Result<String> {
        let (path, plain) = (&field.path, &field.plain_type);
        let ty = self.model.resolve(&field.member.ty);
        let kind = if let Use::Named(name) = ty { Some(&self.model.types[name].kind) } else { None };
        let copied = |value: String| format!("{path}.unwrap_or({value})");
        let expression = match (ty, kind) {
            (Use::Bool, _) => default.as_bool().map(|value| copied(value.to_string())),
            (Use::Integer, _) => default.as_i64().map(|value| copied(value.to_string())),
            (Use::Number, _) => default.as_f64().map(|value| copied(format!("{value:?}"))),
            (_, Some(Kind::Integer(range))) => default
                .as_i64()
                .filter(|value| range.contains(*value))
                .map(|value| copied(format!("{plain}::clamped({value})"))),
            (_, Some(Kind::Number(range))) => default
                .as_f64()
                .filter(|value| range.contains(*value))
                .map(|value| copied(format!("{plain}::clamped({value:?})"))),
            (_, Some(Kind::Enum(listed)))
                if let Some(value) = listed.values.iter().find(|value| *default == value.wire) =>
            {
                Some(format!("{path}.clone().unwrap_or({plain}::{})", value.rust))
            }
            _ if *ty == Use::Text
                || matches!(kind, Some(Kind::Text(text)) if text.is_free())
                || matches!(kind, Some(Kind::Enum(listed)) if listed.open) =>
            {
                default.as_str().map(|text| format!("{path}.clone().unwrap_or_else(|| {text:?}.into())"))
            }
            _ => None,
        };
        let place = &self.model.types[self.name].place;
        expression
            .ok_or_else(|| anyhow!("{place}: the generator cannot give {} the `default` {default}", field.member.wire))
    }

    fn deref(&self) -> String {
        let (Some(base), name) = (self.base(), self.rust) else { return String::new() };
        let own: Vec<_> = self.fields.iter().filter(|field| !field.member.inherited).collect();
        let absent: String =
            own.iter().map(|it| format!(", {}: {}", it.name, if it.flag { "false" } else { "None" })).collect();
        let from = match own.iter().any(|field| field.member.required) {
            true => String::new(),
            false => format!(
                "impl From<{base}> for {name} {{ fn from(base: {base}) -> Self {{ Self {{ base{absent} }} }} }}\n\n"
            ),
        };
        format!(
            "{from}impl std::ops::Deref for {name} {{
                type Target = {base};

                fn deref(&self) -> &{base} {{ &self.base }}
            }}

            impl std::ops::DerefMut for {name} {{
                fn deref_mut(&mut self) -> &mut {base} {{ &mut self.base }}
            }}\n\n"
        )
    }

    fn wire(&self) -> String {
        let tag = self.object.tag.iter();
        let wires = self.fields.iter().map(|field| &field.member.wire).chain(tag.clone().map(|tag| &tag.member));
        let indices: String = wires.enumerate().map(|(index, wire)| format!("{wire:?} => Some({index}),\n")).collect();
        let mut visits: String = tag.map(|tag| format!("visitor.tag({:?}, {:?})?;\n", tag.member, tag.value)).collect();
        visits += &self.each(|Field { member, path, codec, flag, .. }| {
            Some(match (&member.wire, member.required) {
                (wire, _) if *flag => format!("visitor.flag({wire:?}, {path})?;\n"),
                (wire, true) => format!("visitor.required::<{codec}>({wire:?}, &{path})?;\n"),
                (wire, false) => format!("visitor.optional::<{codec}>({wire:?}, &{path})?;\n"),
            })
        });
        let (unknown, check_base) = match self.base() {
            Some(_) => {
                ("base.extensions", "\nfn check_base<R: Rules>(&self) -> Result<(), Fault> { R::apply(&self.base) }\n")
            }
            None => ("extensions", ""),
        };
        let (index_of, visitor) = match indices.as_str() {
            "" => ("fn index_of(_: &str) -> Option<u32> { None }".to_owned(), "_"),
            _ => (
                format!("fn index_of(name: &str) -> Option<u32> {{ match name {{\n{indices}_ => None,\n}} }}"),
                "visitor",
            ),
        };
        format!(
            "impl Object for {name} {{
                fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {{\n{read}}}

                #[inline(always)]
                {index_of}

                #[inline(always)]
                fn visit<V: Visit>(&self, {visitor}: &mut V) -> Result<(), V::Error> {{\n{visits}Ok(())\n}}

                fn unknown_members(&self) -> &Extensions {{ &self.{unknown} }}
                {presence}{check_base}}}

            object_codec!({name});\n",
            name = self.rust,
            read = self.read(),
            presence = self.presence(),
        )
    }

    fn read(&self) -> String {
        let call = |field: &Field<'_>, wire: &str| {
            let presence = if field.member.required { "required" } else { "optional" };
            format!("reader.{presence}::<{}>({wire:?})", field.codec)
        };
        let mut reads: Vec<_> = self.fields.iter().map(|field| (field.name, call(field, &field.member.wire))).collect();
        let mut required: Vec<_> = self.required().map(|field| (field.name, &field.member.wire)).collect();
        if let Some(tag) = &self.object.tag {
            // No field has a name that ends in an underscore.
            reads.push(("tag_", format!("reader.tag({:?}, {:?})", tag.member, tag.value)));
            required.insert(0, ("tag_", &tag.member));
        }
        let mut code: String = reads.iter().map(|(name, _)| format!("let mut {name} = None;\n")).collect();
        code += "let mut members = reader.object()?;\n";
        let next = "reader.member(&mut members, Self::index_of)?";
        let arm = |(index, (name, call)): (usize, &(&str, String))| {
            let pattern = if index + 1 == reads.len() { "_".to_owned() } else { index.to_string() };
            format!("{pattern} => {name} = {call}?,\n")
        };
        code += &match reads.as_slice() {
            [] => format!("{next};\n"),
            [(name, call)] => format!("while {next}.is_some() {{ {name} = {call}?; }}\n"),
            _ => format!(
                "while let Some(index) = {next} {{ match index {{\n{}}} }}\n",
                reads.iter().enumerate().map(arm).collect::<String>()
            ),
        };
        // Another spelling counts only where the right one is absent. Beside it, it is kept as an unknown member.
        for (field, spelling) in
            self.fields.iter().flat_map(|it| it.member.also_read.iter().map(move |other| (it, other)))
        {
            code += &format!(
                "if {name}.is_none() && let Some(raw) = members.unknown.take_raw({spelling:?}) {{
                    {name} = reader.reread(&raw, |reader| {})?;
                }}\n",
                call(field, spelling),
                name = field.name,
            );
        }
        if !required.is_empty() {
            let list: String = required.iter().map(|(name, wire)| format!("({wire:?}, {name}.is_some()), ")).collect();
            code += &format!("let required_members = [{list}];\n");
            for (name, _) in &required {
                let binding = if *name == "tag_" { "()" } else { name };
                code +=
                    &format!("let Some({binding}) = {name} else {{ return Err(Fault::absent(&required_members)) }};\n");
            }
        }
        let value = |field: &Field<'_>| format!("{}{}", field.name, if field.flag { ".is_some()" } else { "" });
        let literal = self.literal(value, "members.unknown");
        match self.object.presence.is_empty() {
            true => code + &format!("Ok({literal})\n"),
            false => code + &format!("let value = {literal};\nvalue.check_presence().map(|()| value)\n"),
        }
    }

    fn presence(&self) -> String {
        let all = |names: &Vec<String>| {
            let fields = self.fields.iter().filter(|field| names.contains(&field.member.wire));
            fields.map(Field::is_present).collect::<Vec<_>>().join(" && ")
        };
        let check = |rule: &Presence| {
            let fault = |kind: &str| format!("return Err(Fault::{kind}(&{:?}, {:?}))", rule.names(), rule.describe());
            let present = |sets: &[Vec<String>]| sets.iter().map(all).collect::<Vec<_>>().join(", ");
            match rule {
                Presence::AtLeastOne(sets) => {
                    format!("if ![{}].contains(&true) {{ {}; }}\n", present(sets), fault("missing"))
                }
                Presence::NotAll(names) => format!("if {} {{ {}; }}\n", all(names), fault("clash")),
                Presence::ExactlyOne(sets) => format!(
                    "match [{}].iter().filter(|present| **present).count() {{ 0 => {}, 1 => {{}} _ => {} }}\n",
                    present(sets),
                    fault("missing"),
                    fault("clash")
                ),
            }
        };
        match self.object.presence.iter().map(check).collect::<String>().as_str() {
            "" => String::new(),
            checks => format!("\nfn check_presence(&self) -> Result<(), Fault> {{\n{checks}Ok(())\n}}\n"),
        }
    }
}
