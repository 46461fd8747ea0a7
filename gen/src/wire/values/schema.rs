//! Gives schemars the contract's schema of each type.

use schemars::r#gen::SchemaGenerator;
use schemars::schema::{Schema, SchemaObject};
use schemars::visit::{Visitor, visit_schema_object};

type Subschema = fn(&mut SchemaGenerator) -> Schema;

struct Resolver<'a> {
    generator: &'a mut SchemaGenerator,
    references: &'a [(&'a str, Subschema)],
}

impl Visitor for Resolver<'_> {
    fn visit_schema_object(&mut self, schema: &mut SchemaObject) {
        match self.references.iter().find(|(name, _)| Some(*name) == schema.reference.as_deref()) {
            Some((_, subschema)) => *schema = subschema(self.generator).into_object(),
            None => visit_schema_object(self, schema),
        }
    }
}

/// Parses a schema in which each `$ref` is a bare name, and lets the generator place the types so named.
pub(crate) fn build_schema(generator: &mut SchemaGenerator, json: &str, references: &[(&str, Subschema)]) -> Schema {
    let mut schema = serde_json::from_str(json).expect("the generator writes valid schemas");
    Resolver { generator, references }.visit_schema(&mut schema);
    schema
}

/// Implements `JsonSchema` from a type's name in the contract, its schema, and the types that it refers to.
macro_rules! schema_impl {
    ($name:ident, $schema_name:literal, $json:literal $(, $reference:ident)*) => {
        impl schemars::JsonSchema for $name {
            fn schema_name() -> String {
                $schema_name.to_owned()
            }

            fn json_schema(generator: &mut schemars::r#gen::SchemaGenerator) -> schemars::schema::Schema {
                support::build_schema(
                    generator,
                    $json,
                    &[$((stringify!($reference), schemars::r#gen::SchemaGenerator::subschema_for::<$reference>)),*],
                )
            }
        }
    };
}
pub(crate) use schema_impl;
