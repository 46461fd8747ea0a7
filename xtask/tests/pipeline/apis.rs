//! Adding a further API, and the corrections in `spec/fixes.toml`.

use super::*;

const FURTHER: &str = "TS29999_Further.yaml";
const ENTRY: &str = r#"
[[api]]
name = "further"
file = "TS29999_Further.yaml"
feature = "more"
operations = ["StoreThing"]
parameters = { StoreThing = ["wanted"] }
members = { Thing = ["wanted"] }
"#;

fn with_further_api() -> Workspace {
    let workspace = Workspace::new();
    let original = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tiny").join(FURTHER);
    fs::copy(original, workspace.path("source").join(FURTHER)).unwrap();
    fs::write(workspace.path("spec/apis.toml"), ENTRY).unwrap();
    workspace
}

#[test]
fn an_entry_adds_what_it_wants_behind_its_feature_and_shares_types() {
    let workspace = with_further_api();
    let before = workspace.outputs();
    assert!(workspace.run(&["gen"]).1.contains("there is no spec/further.openapi.json"));
    let code = workspace.regenerate();
    assert_eq!(code.matches("pub struct Question {").count(), 1);
    assert!(code.contains(
        r#"#[cfg(feature = "more")] pub mod further { #[doc(inline)] pub use super::super::further_operations as further; pub use super::super::{StoreThingParameters, Thing}; }"#
    ));
    assert!(code.contains("successes: &[(201, true), (204, false)]") && !code.to_lowercase().contains("unwanted"));
    let after = workspace.outputs();
    for name in ["spec/ngmlc.openapi.json", "spec/lock.toml", "gen/src/generated/ts29515_objects.rs"] {
        assert_eq!(after[&workspace.path(name)], before[&workspace.path(name)]);
    }
}

#[test]
fn a_source_without_an_apis_files_leaves_its_contract_alone() {
    let workspace = with_further_api();
    let code = workspace.regenerate();
    fs::remove_file(workspace.path("source").join(FURTHER)).unwrap();
    assert!(workspace.pull().1.contains("warning: further keeps its contract"));
    assert_eq!(workspace.regenerate(), code);
    fs::remove_file(workspace.path("spec/further.openapi.json")).unwrap();
    assert!(!workspace.pull().0);
}

#[test]
fn parameters_that_are_renamed_or_removed_go_where_they_went() {
    let workspace = with_further_api();
    workspace.replace(FURTHER, "name: wanted, in: query", "name: wanted, in: header");
    workspace.regenerate();
    workspace.replace(FURTHER, "{id}", "{thingId}");
    workspace.replace(FURTHER, "name: id", "name: thingId");
    assert_eq!(workspace.report()["changes"], json!([]));
    workspace.replace(FURTHER, "- { name: wanted", "# - { name: wanted");
    let code = workspace.regenerate();
    assert!(code.contains(r#"("id", wire::Placement::Path), ("wanted", wire::Placement::Header)"#));
    assert!(code.contains(r#"path: "/things/{id}""#) && !code.contains("thing_id"));
}

#[test]
fn a_wrong_entry_is_explained() {
    let cases = [
        ("feature", "features", false, "unknown field `features`"),
        ("\"further\"", "\"../further\"", false, "small letters"),
        ("\"further\"", "\"ngmlc\"", false, "already is an API"),
        ("feature = \"more\"", "module = \"types\"", false, "a module types of its own"),
        ("[\"StoreThing\"]", "[\"Store\"]", false, "none of the operations"),
        ("[\"StoreThing\"]", "[\"Unwanted\"]", false, "only GET, PUT"),
        ("{ Thing = [\"wanted\"", "{ Thing = [\"wantid\"", true, "names the member Thing.wantid"),
    ];
    for (from, to, succeeds, words) in cases {
        let workspace = with_further_api();
        fs::write(workspace.path("spec/apis.toml"), ENTRY.replace(from, to)).unwrap();
        let (succeeded, output) = workspace.pull();
        assert!(succeeded == succeeds && output.contains(words), "{to}: {output}");
    }
}

#[test]
fn a_fix_mends_text_or_structure_and_is_reported_once_the_defect_is_gone() {
    let size = "at = '/components/schemas/Question/properties/size";
    let cases = [
        ("maximum: 5", "maximum: [5", "find = '[5'\nreplace = '5'".to_owned()),
        ("maximum: 5", "maximum: 5, multipleOf: 1", format!("{size}/multipleOf'\nremove = true")),
        ("maximum: 5", "maximum: five", format!("{size}/maximum'\nwhen = 'five'\nvalue = 5")),
    ];
    for (from, to, how) in cases {
        let workspace = Workspace::new();
        let code = workspace.regenerate();
        workspace.edit(MAIN, from, to);
        assert!(!workspace.pull().0);
        let fix = format!("\u{feff}[[fix]]\r\nname = 'mine'\nclause = 'TS 1'\nfile = '{MAIN}'\n{how}");
        fs::write(workspace.path("spec/fixes.toml"), fix).unwrap();
        assert_eq!(workspace.regenerate(), code);
        assert!(workspace.outputs()[&workspace.path("spec/lock.toml")].contains("\"mine\""));

        workspace.edit(MAIN, "", "");
        assert!(workspace.pull().1.contains("warning: the fix mine (TS 1) no longer applies"));
        assert!(
            workspace.report()["stale_fixes"]
                .as_array()
                .unwrap()
                .contains(&json!({ "name": "mine", "clause": "TS 1" }))
        );
    }
}

#[test]
fn an_unknown_format_is_a_warning() {
    for (from, to) in [("maxLength: 9", "format: email"), ("minimum: 1", "minimum: 1, format: uint16")] {
        let workspace = Workspace::new();
        workspace.edit(MAIN, from, to);
        for (succeeded, output) in [workspace.pull(), workspace.run(&["gen"])] {
            assert!(succeeded && output.contains("warning: ") && output.contains("so it is not checked"), "{output}");
        }
    }
}

#[test]
fn a_schema_is_generated_from_a_file_without_paths() {
    let workspace = with_further_api();
    workspace.replace(FURTHER, "paths:", "x-paths:");
    workspace.replace(FURTHER, "servers:", "x-servers:");
    let entry = ENTRY.replace("[\"StoreThing\"]", "[]\nschemas = [\"Thing\"]");
    fs::write(workspace.path("spec/apis.toml"), entry.replace("[\"Thing\"]", "[\"Think\"]")).unwrap();
    assert!(workspace.pull().1.contains("has no schema Think"));
    fs::write(workspace.path("spec/apis.toml"), entry).unwrap();
    assert!(workspace.regenerate().contains("pub mod further { pub use super::super::Thing; }"));
}

#[test]
fn an_error_body_has_its_type_and_keeps_it_when_a_revision_removes_it() {
    let workspace = with_further_api();
    let conflict =
        "409: { content: { application/problem+json: { schema: { $ref: '#/components/schemas/Thing' } } } }, 204: {} }";
    let typed = "impl wire::ErrorResponse<409> for StoreThing { type Body = super::Thing; }";
    assert!(!workspace.regenerate().contains(typed));
    workspace.replace(FURTHER, "} }, 204: {} }", &format!("}} }}, {conflict}"));
    assert!(workspace.regenerate().contains(typed));
    workspace.replace(FURTHER, conflict, "204: {} }");
    assert!(workspace.regenerate().contains(typed));
}
