//! Doc comments, composed from the contract's facts and our own notes.

use crate::model::{Kind, Member, Model, TypeRef, name_in};
use crate::spec::specification_of;

/// Paragraphs as a doc comment. Empty ones are left out.
pub fn comment<T: AsRef<str>>(paragraphs: impl IntoIterator<Item = T>) -> String {
    let wrap = |paragraph: T| {
        let mut lines: Vec<String> = Vec::new();
        for word in paragraph.as_ref().split_whitespace() {
            match lines.last_mut() {
                Some(line) if line.len() + word.len() < 112 => *line += &format!(" {word}"),
                _ => lines.push(format!("/// {word}")),
            }
        }
        if lines.is_empty() { None } else { Some(lines.join("\n") + "\n") }
    };
    paragraphs.into_iter().filter_map(wrap).collect::<Vec<_>>().join("///\n")
}

/// The `#[deprecated]` attribute for a retired item, and nothing for any other.
pub fn retired(is_retired: bool) -> &'static str {
    if is_retired { "#[deprecated = \"this revision of the API does not have it\"]\n" } else { "" }
}

pub fn of_type(model: &Model, name: &str) -> String {
    let ty = &model.types[name];
    let within = |range: Option<String>| range.map(|range| format!("Its value is {range}."));
    let facts = match &ty.kind {
        Kind::Text(text) => (!text.is_free()).then(|| format!("It must {}.", text.describe())),
        Kind::Integer(range) => within(range.describe()),
        Kind::Number(range) => within(range.describe()),
        Kind::Enum(values) => values.open.then(|| "The list is open: any other string is kept.".to_owned()),
        Kind::Alias(target) => count(model, target),
        Kind::Union(union) => Some(match &union.tag {
            Some(tag) => format!("The variant is chosen by `{}`.", tag.member),
            None => "The variant is the richest one whose required members are all present.".to_owned(),
        }),
        Kind::Object(object) => {
            let tag = object.tag.iter().map(|tag| format!("On the wire, `{}` is `{}`.", tag.member, tag.value));
            let base = object.base.iter().map(|base| {
                format!("It extends [`{}`], derefs to it, and is one flat object on the wire.", model.types[base].rust)
            });
            let presence = object.presence.iter().map(|rule| format!("Of its members, {}.", rule.describe()));
            Some(tag.chain(base).chain(presence).collect::<Vec<_>>().join(" "))
        }
    };
    let origin = format!("`{}` of {}. {}", name_in(&ty.key), specification_of(&ty.location), facts.unwrap_or_default());
    let name_there = name_in(&ty.key);
    let alias = if name_there == ty.rust || name_there.contains('.') {
        String::new()
    } else {
        format!("#[doc(alias = {name_there:?})]\n")
    };
    comment([model.note_on_type(name).unwrap_or_default(), &origin]) + &alias + retired(ty.is_retired)
}

fn count(model: &Model, ty: &TypeRef) -> Option<String> {
    match model.resolve(ty) {
        TypeRef::List(_, count) | TypeRef::Map(_, count) => count.describe().map(|range| format!("Items: {range}.")),
        TypeRef::UniqueList(_, count) => {
            Some(format!("Items: {}, and all different.", count.describe().as_deref().unwrap_or("any number")))
        }
        TypeRef::OrNull(inner) => self::count(model, inner),
        _ => None,
    }
}

pub fn of_setter(model: &Model, owner: &str, member: &Member) -> String {
    comment([format!("Sets `{}`. {}", member.wire, model.note_on(owner, member).unwrap_or_default())])
}

pub fn of_member(model: &Model, owner: &str, member: &Member) -> String {
    let facts = [
        model.note_on(owner, member).map(str::to_owned),
        Some(format!("`{}` on the wire.", member.wire)),
        member.also_read.first().map(|_| format!("Also read as `{}`.", member.also_read.join("`, `"))),
        count(model, &member.ty),
        (*model.resolve(&member.ty) == TypeRef::Flag).then(|| "It is sent only when true.".to_owned()),
        matches!(member.ty, TypeRef::OrNull(_))
            .then(|| format!("`{}` is `null`.", if member.required { "None" } else { "Some(None)" })),
        member.one_way.map(|it| format!("Only {} has it.", if it.is_read_only { "a response" } else { "a request" })),
        match &member.default {
            Some(default) if !member.is_default_retired => Some(format!("Absent means `{default}`.")),
            _ => None,
        },
        member.deprecated.then(|| "3GPP has deprecated it.".to_owned()),
    ];
    comment([facts.into_iter().flatten().collect::<Vec<_>>().join(" ")]) + retired(member.is_retired)
}
