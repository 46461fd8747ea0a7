//! Describes operations and types in the words that the report uses.

use crate::model::{Kind, Operation, Route, TypeRef};

pub fn route(operation: &Operation) -> String {
    match &operation.route {
        Route::Path(path) => format!("{} {path}", operation.verb),
        Route::Callback { members, .. } => format!("notification to {}", members.join(" or ")),
    }
}

pub fn describe(ty: &TypeRef) -> String {
    match ty {
        TypeRef::Named(name) => name.clone(),
        TypeRef::Bool => "boolean".to_owned(),
        TypeRef::Flag => "boolean, only true".to_owned(),
        TypeRef::Integer => "integer".to_owned(),
        TypeRef::Number => "number".to_owned(),
        TypeRef::Text => "string".to_owned(),
        TypeRef::Any => "any value".to_owned(),
        TypeRef::List(item, _) => format!("array of {}", describe(item)),
        TypeRef::UniqueList(item, _) => format!("array of different {}", describe(item)),
        TypeRef::Map(value, _) => format!("map of {}", describe(value)),
        TypeRef::OrNull(inner) => format!("{} or null", describe(inner)),
    }
}

pub fn kind_name(kind: &Kind) -> String {
    match kind {
        Kind::Text(_) => "string".to_owned(),
        Kind::Integer(_) => "integer".to_owned(),
        Kind::Number(_) => "number".to_owned(),
        Kind::Enum(_) => "enumeration".to_owned(),
        Kind::Object(_) => "object".to_owned(),
        Kind::Union(_) => "union".to_owned(),
        Kind::Alias(target) => describe(target),
    }
}
