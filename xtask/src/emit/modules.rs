//! Which file each type goes into, the features that it is behind, and the root module that ties the files together.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::{Api, Kind, Model, Type, name_in};
use crate::output::Files;
use crate::spec::specification_of;

struct File {
    code: String,
    cfg_attribute: String,
    is_main: bool,
}

pub struct Layout<'a> {
    model: &'a Model,
    files: BTreeMap<String, File>,
}

/// The name of an API's module for a subject: `operations` for Ngmlc_Location, and `nnrf_nfm_operations` for a further
/// API.
pub fn of_api(api: &Api, subject: &str) -> String {
    if api.entry.is_main() { subject.to_owned() } else { format!("{}_{subject}", api.entry.rust_name()) }
}

/// The `#[cfg]` attribute for an item that any of these APIs needs. It is empty if one of them is behind no feature.
fn cfg_attribute<'a>(apis: impl IntoIterator<Item = &'a Api>) -> String {
    let features: Option<BTreeSet<_>> = apis.into_iter().map(|api| api.entry.feature.as_ref()).collect();
    let conditions: Vec<_> = features.into_iter().flatten().map(|name| format!("feature = {name:?}")).collect();
    match &conditions[..] {
        [] => String::new(),
        [only] => format!("#[cfg({only})]\n"),
        _ => format!("#[cfg(any({}))]\n", conditions.join(", ")),
    }
}

fn is_message(ty: &Type) -> bool {
    matches!(ty.kind, Kind::Object(_) | Kind::Union(_))
}

fn message_type(ty: &Type, name: &str) -> String {
    format!("MessageType::of::<{}>({name:?}),\n", ty.rust)
}

impl<'a> Layout<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, files: BTreeMap::new() }
    }

    /// Appends a type's code to the file for its specification and subject. A type that only further APIs use goes into
    /// a file of their modules, behind their features.
    pub fn add(&mut self, ty: &Type, subject: &str, code: &str) {
        let is_main = self.model.is_main(ty);
        let is_user = |api: &&Api| {
            let exports = self.model.modules.get(&api.entry.module());
            ty.apis.contains(&api.entry.name) || exports.is_some_and(|names| names.contains(&ty.rust))
        };
        let users: Vec<_> = self.model.apis.iter().filter(is_user).collect();
        let modules: BTreeSet<_> =
            if is_main { BTreeSet::new() } else { users.iter().map(|api| api.entry.module() + "_").collect() };
        let specification = specification_of(&ty.location);
        let number = specification.to_lowercase().replace(|c: char| !c.is_ascii_alphanumeric(), "");
        let file = self.files.entry(format!("{}{number}_{subject}", String::from_iter(modules)));
        let head = format!("//! The {subject} of {specification}.\n\nuse super::*;\n");
        file.or_insert_with(|| File { code: head, cfg_attribute: cfg_attribute(users), is_main }).code += code;
    }

    pub fn files(self) -> Files {
        let root = ("mod.rs".to_owned(), self.root());
        self.files.into_iter().map(|(name, file)| (format!("{name}.rs"), file.code)).chain([root]).collect()
    }

    fn root(&self) -> String {
        let model = self.model;
        let each = |line: fn(&str, &File) -> Option<String>| -> String {
            self.files.iter().filter_map(|(name, file)| line(name, file)).collect()
        };
        let declarations = each(|name, file| Some(format!("{}mod {name};\n", file.cfg_attribute)));
        let exports = each(|name, file| file.is_main.then(|| format!("pub use super::{name}::*;\n")));
        let imports = each(|name, file| (!file.is_main).then(|| format!("{}pub use {name}::*;\n", file.cfg_attribute)));
        let mut api_modules = String::new();
        let mut operations = String::new();
        for api in model.apis_with_operations().skip(1) {
            let cfg_attribute = cfg_attribute([api]);
            let name = api.entry.rust_name();
            api_modules += &format!("{cfg_attribute}pub mod {name}_operations;\n");
            operations += &format!("{cfg_attribute}pub use super::{name}_operations as {name};\n");
        }
        // A renamed type is also listed under its former names, unless another message type has taken one of them.
        let names = |(name, ty): (&'a String, &'a Type)| {
            let former = ty
                .former_keys
                .iter()
                .map(|key| name_in(key))
                .filter(|it| !model.types.get(*it).is_some_and(is_message));
            std::iter::once(name.as_str()).chain(former).map(|name| message_type(ty, name))
        };
        let messages: String =
            model.types.iter().filter(|(_, ty)| is_message(ty) && model.is_main(ty)).flat_map(names).collect();
        format!(
            "//! {} {}, and the further APIs.

            // The contract decides how many members are required, how large a variant is, and what things are called.
            #![allow(clippy::too_many_arguments, clippy::large_enum_variant, clippy::enum_variant_names)]
            #![allow(clippy::wrong_self_convention, clippy::should_implement_trait, clippy::collapsible_if)]
            // What a revision has removed stays, as deprecated, and is still read and written.
            #![allow(deprecated)]

            #[cfg(feature = \"client\")]
            pub(crate) mod client;
            pub(crate) mod operations;
            #[cfg(feature = \"server\")]
            pub(crate) mod server;
            {declarations}{api_modules}
            use crate::wire::*;
            {imports}pub use types::*;

            pub(crate) mod types {{\n{exports}}}

            pub(crate) mod modules {{\n{}}}

            pub(crate) mod further_operations {{\n{operations}}}

            /// Every object and union of {0}, by its name in the contract.
            pub const MESSAGE_TYPES: &[MessageType] = &[\n{messages}];

            /// Each contract's file, and the objects and unions that it is the first to define.
            #[cfg(test)]
            pub(crate) static CONTRACTS: &[(&str, &[MessageType])] = &[\n{}];\n",
            model.main().title,
            model.main().version,
            self.public_modules(),
            model.apis.iter().map(|api| self.contract(api)).collect::<String>(),
        )
    }

    fn public_modules(&self) -> String {
        let module = |(module, names): (&String, &BTreeSet<String>)| {
            let apis: Vec<_> = self.model.apis[1..].iter().filter(|api| api.entry.module() == *module).collect();
            let files: Vec<_> =
                apis.iter().map(|api| format!("`{}`", api.entry.file.trim_end_matches(".yaml"))).collect();
            let about = format!(
                "The types of {}. Those that Ngmlc_Location has too are in [`types`](crate::types).",
                files.join(" and ")
            );
            let names = names.iter().map(String::as_str).collect::<Vec<_>>().join(", ");
            let with_operations = apis.iter().filter(|api| !api.operations.is_empty());
            let operations: String = with_operations
                .map(|api| {
                    format!("#[doc(inline)]\npub use super::super::{0}_operations as {0};\n", api.entry.rust_name())
                })
                .collect();
            format!(
                "{}{}pub mod {module} {{\n{operations}pub use super::super::{{{names}}};\n}}\n",
                super::docs::comment([about]),
                cfg_attribute(apis)
            )
        };
        self.model.modules.iter().map(module).collect()
    }

    /// An API's entry in `CONTRACTS`, which the property tests go through.
    fn contract(&self, api: &Api) -> String {
        let defined = self.model.types.values().filter(|ty| is_message(ty)).filter_map(|ty| {
            ty.origin.as_ref().filter(|(origin, _)| *origin == api.entry.name).map(|(_, name)| message_type(ty, name))
        });
        format!("{}({:?}, &[\n{}]),\n", cfg_attribute([api]), api.entry.contract_file(), defined.collect::<String>())
    }
}
