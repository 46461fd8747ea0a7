//! Structs: their fields, constructors and setters.

use anyhow::{Result, anyhow};
use serde_json::Value;

use super::docs;
use super::fields::Field;
use crate::model::{Kind, Member, Model, Object, TypeRef};

pub fn object(model: &Model, name: &str, object: &Object) -> Result<String> {
    let ty = &model.types[name];
    let owner = |member: &Member| match &object.base {
        Some(base) if member.inherited => base.as_str(),
        _ => name,
    };
    let fields: Vec<_> = object.members.iter().map(|member| Field::new(model, owner(member), member)).collect();
    let emitter = Emitter { model, name, rust: &ty.rust, object, fields };
    Ok([emitter.definition(), emitter.methods()?, emitter.deref(), emitter.object_impl(), model.composite_impls(ty)]
        .concat())
}

/// Emits the code of one struct. `object_codec` has more of its methods.
pub struct Emitter<'a> {
    model: &'a Model,
    name: &'a str,
    pub rust: &'a str,
    pub object: &'a Object,
    pub fields: Vec<Field<'a>>,
}

impl Emitter<'_> {
    pub fn base(&self) -> Option<&str> {
        self.object.base.as_ref().map(|base| self.model.types[base].rust.as_str())
    }

    pub fn required(&self) -> impl Iterator<Item = &Field<'_>> {
        self.fields.iter().filter(|field| field.member.required)
    }

    /// Concatenates the code that `line` gives for each field.
    pub fn each(&self, line: impl Fn(&Field<'_>) -> Option<String>) -> String {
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
    pub fn literal(&self, value: impl Fn(&Field<'_>) -> String, unknown: &str) -> String {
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
        let mut required: Vec<_> = self.required().collect();
        required.sort_by_key(|field| field.member.rank);
        let arguments = required.into_iter().map(argument).collect::<Vec<_>>().join(", ");
        let initial = |field: &Field<'_>| {
            if field.member.required {
                field.argument(self.model, field.name).1
            } else if field.flag {
                "false".to_owned()
            } else {
                "None".to_owned()
            }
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
            let name = field.name;
            let path = &field.path;
            let wire = &field.member.wire;
            let (ty, value) = field.argument(self.model, "value");
            let value = if field.flag { value } else { format!("Some({value})") };
            code += &format!(
                "\n{}{}#[must_use]\npub fn {name}(mut self, value: {ty}) -> Self {{ {path} = {value}; self }}\n",
                docs::of_setter(self.model, self.name, field.member),
                docs::retired(field.member.is_retired)
            );
            if let Some(default) = &field.member.default
                && !field.member.inherited
                && !field.flag
                && !field.nullable
            {
                code += &format!(
                    "\n/// `{wire}`, or its default when it is absent.\n{}pub fn {}_or_default(&self) -> {} {{ {} }}\n",
                    docs::retired(field.member.is_retired || field.member.is_default_retired),
                    name.trim_start_matches("r#"),
                    field.plain_type,
                    self.or_default(field, default)?
                );
            }
        }
        Ok(format!("impl {} {{\n{code}}}\n\n", self.rust))
    }

    /// The body of a `NAME_or_default` getter. It fails for a default that the member's type does not allow, or that
    /// the generator cannot express.
    fn or_default(&self, field: &Field<'_>, default: &Value) -> Result<String> {
        let path = &field.path;
        let plain = &field.plain_type;
        let ty = self.model.resolve(&field.member.ty);
        let kind = if let TypeRef::Named(name) = ty { Some(&self.model.types[name].kind) } else { None };
        let copied = |value: String| format!("{path}.unwrap_or({value})");
        let expression = match (ty, kind) {
            (TypeRef::Bool, _) => default.as_bool().map(|value| copied(value.to_string())),
            (TypeRef::Integer, _) => default.as_i64().map(|value| copied(value.to_string())),
            (TypeRef::Number, _) => default.as_f64().map(|value| copied(format!("{value:?}"))),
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
            _ if *ty == TypeRef::Text
                || matches!(kind, Some(Kind::Text(text)) if text.is_free())
                || matches!(kind, Some(Kind::Enum(listed)) if listed.open) =>
            {
                default.as_str().map(|text| format!("{path}.clone().unwrap_or_else(|| {text:?}.into())"))
            }
            _ => None,
        };
        let location = &self.model.types[self.name].location;
        expression.ok_or_else(|| {
            anyhow!("{location}: the generator cannot give {} the `default` {default}", field.member.wire)
        })
    }

    /// For a type that extends another: `Deref` and `DerefMut` to the base, and `From` the base if it adds no required
    /// member.
    fn deref(&self) -> String {
        let (Some(base), name) = (self.base(), self.rust) else { return String::new() };
        let own: Vec<_> = self.fields.iter().filter(|field| !field.member.inherited).collect();
        let absent: String =
            own.iter().map(|it| format!(", {}: {}", it.name, if it.flag { "false" } else { "None" })).collect();
        let from = if own.iter().any(|field| field.member.required) {
            String::new()
        } else {
            format!(
                "impl From<{base}> for {name} {{ fn from(base: {base}) -> Self {{ Self {{ base{absent} }} }} }}\n\n"
            )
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
}
