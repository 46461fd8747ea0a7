//! A struct's `wire::Object`: how it is read, walked and checked.

use super::fields::Field;
use super::objects::Emitter;
use crate::model::{Condition, Presence};

impl Emitter<'_> {
    pub fn object_impl(&self) -> String {
        let tag = self.object.tag.iter();
        let wires = self.fields.iter().map(|field| &field.member.wire).chain(tag.clone().map(|tag| &tag.member));
        let names: Vec<_> = wires.enumerate().map(|(index, wire)| format!("({wire:?}, {index})")).collect();
        let mut visits: String = tag.map(|tag| format!("visitor.tag({:?}, {:?})?;\n", tag.member, tag.value)).collect();
        visits += &self.each(|Field { member, path, codec, flag, .. }| {
            let wire = &member.wire;
            let visit = if *flag {
                format!("visitor.flag({wire:?}, {path})?;\n")
            } else if member.required {
                format!("visitor.required::<{codec}>({wire:?}, &{path})?;\n")
            } else {
                format!("visitor.optional::<{codec}>({wire:?}, &{path})?;\n")
            };
            // A program from before this member existed may set it as an extension. That is then written instead of the
            // field, so that the key does not appear twice.
            Some(if member.is_added_later {
                format!("if !{}.has({wire:?}) {{ {visit} }}\n", self.unknown())
            } else {
                visit
            })
        });
        let later: Vec<_> =
            self.fields.iter().filter(|it| it.member.is_added_later).map(|it| &it.member.wire).collect();
        let later = if later.is_empty() { String::new() } else { format!("const LATER: &[&str] = &{later:?};\n\n") };
        let check_base = match self.base() {
            Some(_) => "\nfn check_base<R: Rules>(&self) -> Result<(), Fault> { R::apply(&self.base) }\n",
            None => "",
        };
        let visitor = if names.is_empty() { "_" } else { "visitor" };
        format!(
            "impl Object for {name} {{
                {later}fn read_members(reader: &mut Reader<'_>) -> Result<Self, Fault> {{\n{read}}}

                member_names!({names});

                #[inline(always)]
                fn visit<V: Visit>(&self, {visitor}: &mut V) -> Result<(), V::Error> {{\n{visits}Ok(())\n}}

                fn unknown_members(&self) -> &Extensions {{ &{unknown} }}
                {presence}{direction}{check_base}}}

            object_codec!({name});\n",
            name = self.rust,
            names = names.join(", "),
            read = self.read(),
            unknown = self.unknown(),
            presence = self.presence(),
            direction = self.direction(),
        )
    }

    /// The body of `read_members`.
    fn read(&self) -> String {
        let call = |field: &Field<'_>, wire: &str| {
            let presence = if field.member.required { "required" } else { "optional" };
            format!("reader.{presence}::<{}>({wire:?})", field.codec)
        };
        let mut reads: Vec<_> = self.fields.iter().map(|field| (field.name, call(field, &field.member.wire))).collect();
        let mut required: Vec<_> = self.required().map(|field| (field.name, &field.member.wire)).collect();
        if let Some(tag) = &self.object.tag {
            // The local `tag_` cannot clash with a field, since no field's name ends in an underscore.
            reads.push(("tag_", format!("reader.tag({:?}, {:?})", tag.member, tag.value)));
            required.insert(0, ("tag_", &tag.member));
        }
        let mut code: String = reads.iter().map(|(name, _)| format!("let mut {name} = None;\n")).collect();
        code += "let mut members = reader.object()?;\n";
        let next = "reader.member::<Self>(&mut members)?";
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
        // An alternative spelling is read only if the correct one is absent. If both are there, it is kept as an
        // unknown member.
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
        if self.object.presence.is_empty() {
            code + &format!("Ok({literal})\n")
        } else {
            code + &format!("let value = {literal};\nvalue.check_presence().map(|()| value)\n")
        }
    }

    /// The expression that reaches the unknown members.
    fn unknown(&self) -> &'static str {
        if self.base().is_some() { "self.base.extensions" } else { "self.extensions" }
    }

    fn presence(&self) -> String {
        let checks: String = self.object.presence.iter().map(|rule| self.check(rule, &rule.describe())).collect();
        if checks.is_empty() {
            return String::new();
        }
        format!("\nfn check_presence(&self) -> Result<(), Fault> {{\n{checks}Ok(())\n}}\n")
    }

    fn field(&self, wire: &str) -> Option<&Field<'_>> {
        self.fields.iter().find(|field| field.member.wire == wire)
    }

    /// The expression that says whether a condition holds.
    fn holds(&self, condition: &Condition) -> String {
        match condition {
            Condition::Has(name) => {
                self.field(name).map_or_else(|| format!("{}.has({name:?})", self.unknown()), Field::is_present)
            }
            Condition::All(parts) => self.each_holds(parts, " && "),
            Condition::Any(parts) => format!("[{}].contains(&true)", self.each_holds(parts, ", ")),
            Condition::One(parts) => format!("support::count_true([{}]) == 1", self.each_holds(parts, ", ")),
            Condition::Not(inner) => format!("support::count_true([{}]) == 0", self.holds(inner)),
        }
    }

    fn each_holds(&self, conditions: &[Condition], separator: &str) -> String {
        conditions.iter().map(|condition| self.holds(condition)).collect::<Vec<_>>().join(separator)
    }

    /// The statement that enforces a presence rule, and fails with `words` as the reason.
    fn check(&self, rule: &Presence, words: &str) -> String {
        let present = |options| self.each_holds(options, ", ");
        let fault = |kind: &str| format!("return Err(Fault::{kind}(&{:?}, {words:?}))", rule.names());
        match rule {
            Presence::AtLeastOne(sets) => {
                format!("if ![{}].contains(&true) {{ {}; }}\n", present(sets), fault("missing"))
            }
            Presence::Not(condition) => format!("if {} {{ {}; }}\n", self.holds(condition), fault("clash")),
            Presence::ExactlyOne(sets) => format!(
                "match [{}].iter().filter(|present| **present).count() {{ 0 => {}, 1 => {{}} _ => {} }}\n",
                present(sets),
                fault("missing"),
                fault("clash")
            ),
            Presence::When { member, values, rule } => {
                let path = self.field(member).map_or("", |field| &field.path);
                format!("if {values:?}.contains(&{path}.as_str()) {{\n{}}}\n", self.check(rule, words))
            }
        }
    }

    /// The method `check_direction`, if any member is `readOnly` or `writeOnly`. It forbids a `readOnly` member in a
    /// request, but allows a `writeOnly` one in a response, because real NRFs echo them.
    fn direction(&self) -> String {
        let checks = self.each(|field| {
            let one_way = field.member.one_way?;
            let wire = &field.member.wire;
            let is_present = field.is_present();
            let own = if one_way.is_read_only { "Response" } else { "Request" };
            let forbidden = format!(
                "if direction == Direction::Request && {is_present} {{
                    return Err(Fault::incorrect(\"is read-only, so a request must not have it\").in_member({wire:?}, false));
                }}\n"
            );
            let demanded = format!(
                "if direction == Direction::{own} && ![{is_present}].contains(&true) {{ return Err(Fault::missing(&[{wire:?}], \"is required\")); }}\n"
            );
            let mut code = String::new();
            if one_way.is_read_only {
                code += &forbidden;
            }
            if one_way.is_required {
                code += &demanded;
            }
            Some(code)
        });
        if checks.is_empty() {
            return String::new();
        }
        format!("\nfn check_direction(&self, direction: Direction) -> Result<(), Fault> {{\n{checks}Ok(())\n}}\n")
    }
}
