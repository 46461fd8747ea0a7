//! How a member is held in its struct.

use crate::model::{Member, Model, TypeRef};

/// A member as a field.
pub struct Field<'a> {
    pub member: &'a Member,
    pub name: &'a str,
    /// The expression that reaches the field, such as `self.base.supi`.
    pub path: String,
    /// The type, without `Option` or `Box`.
    pub plain_type: String,
    pub codec: String,
    boxed: bool,
    /// Whether `null` is a value, which takes an `Option` of its own.
    pub nullable: bool,
    /// Whether it is an optional member that may only be true. It is stored as a `bool`, where `false` means absent.
    pub flag: bool,
}

impl<'a> Field<'a> {
    pub fn new(model: &Model, owner: &str, member: &'a Member) -> Self {
        let nullable = matches!(member.ty, TypeRef::OrNull(_));
        let ty = model.resolve(member.plain_type());
        let boxed =
            model.is_boxed(owner, member) || matches!(ty, TypeRef::Named(name) if model.notes.boxed.contains(name));
        let codec = if boxed { format!("Boxed<{}>", model.codec(ty)) } else { model.codec(ty) };
        Self {
            member,
            name: &member.rust,
            path: format!("self.{}{}", if member.inherited { "base." } else { "" }, member.rust),
            plain_type: model.rust_type(member.plain_type()),
            codec: if nullable { format!("OrNull<{codec}>") } else { codec },
            boxed,
            nullable,
            flag: *ty == TypeRef::Flag && !member.required && !nullable,
        }
    }

    pub fn stored_type(&self) -> String {
        let ty = if self.boxed { format!("Box<{}>", self.plain_type) } else { self.plain_type.clone() };
        let ty = if self.nullable { format!("Option<{ty}>") } else { ty };
        if self.member.required || self.flag { ty } else { format!("Option<{ty}>") }
    }

    /// The type of an argument, and the expression that turns the argument `name` into what the field holds.
    pub fn argument(&self, model: &Model, name: &str) -> (String, String) {
        let (ty, value) = match model.resolve(self.member.plain_type()) {
            TypeRef::Bool | TypeRef::Flag | TypeRef::Integer | TypeRef::Number => {
                (self.plain_type.clone(), name.to_owned())
            }
            TypeRef::List(item, _) | TypeRef::UniqueList(item, _) => (
                format!("impl IntoIterator<Item = impl Into<{}>>", model.rust_type(item)),
                format!("{name}.into_iter().map(Into::into).collect()"),
            ),
            _ => (format!("impl Into<{}>", self.plain_type), format!("{name}.into()")),
        };
        let value = if self.boxed { format!("Box::new({value})") } else { value };
        (ty, if self.nullable { format!("Some({value})") } else { value })
    }

    /// The expression that tests whether the member is present.
    pub fn is_present(&self) -> String {
        if self.member.required {
            "true".to_owned()
        } else if self.flag {
            self.path.clone()
        } else {
            format!("{}.is_some()", self.path)
        }
    }
}
