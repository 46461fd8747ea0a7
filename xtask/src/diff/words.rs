//! Operations and types, as a report names them.

use crate::model::{Kind, Operation, Route, Use};

pub fn route(operation: &Operation) -> String {
    match &operation.route {
        Route::Path(path) => format!("{} {path}", operation.verb),
        Route::Callback { members, .. } => format!("notification to {}", members.join(" or ")),
    }
}

pub fn describe(ty: &Use) -> String {
    match ty {
        Use::Named(name) => name.clone(),
        Use::Bool => "boolean".to_owned(),
        Use::Flag => "boolean, only true".to_owned(),
        Use::Integer => "integer".to_owned(),
        Use::Number => "number".to_owned(),
        Use::Text => "string".to_owned(),
        Use::Any => "any value".to_owned(),
        Use::List(item, _) => format!("array of {}", describe(item)),
        Use::UniqueList(item, _) => format!("array of different {}", describe(item)),
        Use::Map(value, _) => format!("map of {}", describe(value)),
        Use::OrNull(inner) => format!("{} or null", describe(inner)),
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
