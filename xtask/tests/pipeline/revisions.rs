//! A Rust name keeps its meaning, whatever a revision does.

use super::*;

const RETIRED: &str = r#"#[deprecated = "this revision of the API does not have it"]"#;

/// Each change's subject and action, and whether it breaks the wire and Rust.
fn changes(workspace: &Workspace) -> Value {
    let report = workspace.report();
    let brief = |change: &Value| json!(["subject", "action", "breaks_wire", "breaks_rust"].map(|key| &change[key]));
    report["changes"].as_array().unwrap().iter().map(brief).collect()
}

#[test]
fn a_new_value_never_takes_an_old_variants_name() {
    let workspace = Workspace::new();
    for values in ["[MULTI-RTT]", "[MULTI_RTT, MULTI-RTT]", "[MULTI.RTT, MULTI_RTT]"] {
        workspace.edit(MAIN, "[CALM]", values);
        assert!(workspace.regenerate().contains(r#"Self::MultiRtt => "MULTI-RTT""#));
    }
    let code = workspace.regenerate();
    for part in [r#"MultiRtt2 => "MULTI_RTT""#, r#"MultiRtt3 => "MULTI.RTT""#, &format!("{RETIRED} Calm,")] {
        assert!(code.contains(part), "{part}");
    }
    assert!(code.contains("= &[Self::MultiRtt3, Self::MultiRtt2];"));
}

#[test]
fn a_renamed_type_keeps_its_name_and_so_do_the_types_inside_it() {
    let workspace = Workspace::new();
    for (from, to) in [("Question", "QUESTION"), ("QUESTION", "Query")] {
        workspace.replace(MAIN, &format!("'#/components/schemas/{from}'"), &format!("'#/components/schemas/{to}'"));
        workspace.replace(MAIN, &format!("    {from}:"), &format!("    {to}:"));
        let changes = changes(&workspace);
        assert!(
            changes.as_array().unwrap().iter().all(|it| *it == json!(["type name", "changed", false, false])),
            "{changes}"
        );
        let code = workspace.regenerate();
        assert!(code.contains("pub struct Question {") && code.contains("pub size: Option<QuestionSize>"));
        assert!(!code.contains(RETIRED) && code.contains(&format!("of::<Question>({from:?})")));
    }
}

#[test]
fn a_renamed_member_breaks_the_wire_and_keeps_its_field() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "next:", "NEXT:");
    assert_eq!(changes(&workspace), json!([["member", "removed", true, false], ["member", "added", false, false]]));
    assert_eq!(workspace.report()["moved_members"], json!([{ "member": "Question.NEXT", "field": "Question::next2" }]));
    let code = workspace.regenerate();
    assert!(code.contains(&format!("{RETIRED} pub next: Option")) && code.contains(r#"LATER: &[&str] = &["NEXT"]"#));
    assert_eq!(changes(&workspace), json!([]));
}

#[test]
fn what_is_removed_stays_through_later_revisions() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "/ask:", "/tell:");
    workspace.replace(MAIN, "        mood:", "        # mood:");
    workspace.replace(MAIN, ", default: 2", "");
    workspace.regenerate();
    workspace.replace(MAIN, "maximum: 5", "maximum: 6");
    let code = workspace.regenerate();
    for item in ["pub mood:", "pub fn size_or_default", "#[derive(Clone, Copy, Debug)] pub struct Ask;"] {
        assert!(code.contains(&format!("{RETIRED} {item}")), "{item}");
    }
    assert!(code.contains("pub enum QuestionMood"));
    assert_eq!(fs::read_dir(workspace.path("spec/earlier")).unwrap().count(), 1);
}

#[test]
fn a_constructor_keeps_the_order_of_its_arguments() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "[title]", "[title, mood]");
    let signature = "new(title: impl Into<QuestionTitle>, mood: impl Into<QuestionMood>)";
    assert!(workspace.regenerate().contains(signature));
    let title = "        title: { type: string, maxLength: 9 }\n";
    workspace.replace(MAIN, title, "");
    workspace.replace(MAIN, "        next:", &format!("{title}        next:"));
    assert_eq!(changes(&workspace), json!([]));
    assert!(workspace.regenerate().contains(signature));
}

#[test]
fn a_new_member_that_closes_a_circle_is_the_one_that_is_boxed() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "        size:", "        part: { type: object, properties: { a: {} } }\n        size:");
    workspace.regenerate();
    workspace.replace(MAIN, "a: {}", "a: {}, back: { $ref: '#/components/schemas/Question' }");
    let code = workspace.regenerate();
    assert!(code.contains("pub part: Option<QuestionPart>") && code.contains("pub back: Option<Box<Question>>"));
}

#[test]
fn a_member_that_comes_back_as_another_type_is_a_break() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "        next:", "        # next:");
    workspace.regenerate();
    workspace.edit(MAIN, "        next:", "        next: { type: boolean } #");
    assert_eq!(changes(&workspace)[0], json!(["member type", "changed", true, true]));
}

#[test]
fn only_a_new_member_tells_null_from_absent() {
    let workspace = Workspace::new();
    workspace.edit(MAIN, "default: 2 }", "nullable: true }\n        more: { type: integer, nullable: true }");
    for _ in 0..2 {
        let code = workspace.regenerate();
        assert!(code.contains("pub size: Option<QuestionSize>,") && code.contains("pub more: Option<Option<i64>>,"));
    }
}

#[test]
fn one_more_callback_member_is_no_break_and_the_notification_keeps_its_name() {
    let callback = |name: &str| {
        let content = "{ application/json: { schema: { $ref: '#/components/schemas/Question' } } }";
        format!(
            "{name}: {{ '{{$request.body#/{name}}}': {{ post: {{ requestBody: {{ content: {content} }}, responses: {{ 204: {{}} }} }} }} }}"
        )
    };
    let workspace = Workspace::new();
    workspace.edit(MAIN, "summary: SOME PROSE", &format!("callbacks: {{ {} }}", callback("Told")));
    workspace.regenerate();
    workspace.edit(
        MAIN,
        "summary: SOME PROSE",
        &format!("callbacks: {{ {}, {} }}", callback("Also"), callback("Told")),
    );
    assert_eq!(changes(&workspace), json!([["callback member", "added", false, false]]));
    assert!(workspace.regenerate().contains(r#"name: "told", path: "", scope: None, callback: Some("Tiny_Told")"#));
}

#[test]
fn a_folder_without_a_ledger_generates_and_keeps_its_names_through_a_pull() {
    let workspace = Workspace::new();
    let ledger = workspace.path("spec/names.toml");
    fs::remove_file(&ledger).unwrap();
    assert!(workspace.run(&["gen", "--check"]).0);
    workspace.edit(MAIN, "[CALM]", "[calm, CALM]");
    assert!(workspace.regenerate().contains(r#"Self::Calm => "CALM""#));

    let recorded = fs::read_to_string(&ledger).unwrap();
    fs::write(&ledger, recorded.replace("calm = \"Calm2\"", "")).unwrap();
    assert!(workspace.run(&["gen", "--check"]).1.contains("spec/names.toml lacks names"));
    fs::write(&ledger, recorded.replace("format = 1", "format = 2")).unwrap();
    assert!(workspace.run(&["gen"]).1.contains("reads only `format = 1`"));
}
