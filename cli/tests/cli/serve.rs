//! `ngmlc serve`, in front of the sandbox's core.

use super::*;

const SANDBOX_CONFIG: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../gmlc/sandbox/gmlc.toml");

/// Starts a command on a free port, and returns it with the URL at the end of each of its first lines.
async fn start<const LINES: usize>(arguments: &str) -> (Child, [String; LINES]) {
    let mut child = spawn(&format!("{arguments} --listen 127.0.0.1:0"));
    let (mut lines, mut urls) = (lines(&mut child), std::array::from_fn(|_| String::new()));
    for url in &mut urls {
        *url = lines.next_line().await.unwrap().unwrap().split_once(" on ").unwrap().1.to_owned();
    }
    (child, urls)
}

#[tokio::test(flavor = "multi_thread")]
async fn it_passes_the_strict_check_with_fixed_peers_and_through_the_nrf() {
    let (_sandbox, [_, nrf, core]) = start("sandbox --serve-nrf 127.0.0.1:0 --serve-core 127.0.0.1:0").await;
    let check = async |options: String, max_skipped| {
        let (_gmlc, [root]) = start(&format!("serve {options}")).await;
        let ues = "--gpsi msisdn-15550100001 --unknown-ue imsi-001019999999999 --related-id ue-5 --related-id ue-6";
        let ran =
            run(&format!("check {root} --strict --supi {UE} {ues} --group extgroupid-fleet@example.com --members 4"))
                .await;
        let skipped = ran.out.lines().filter(|line| line.starts_with("skip")).count();
        assert!(ran.code == 0 && skipped <= max_skipped, "{}{}", ran.out, ran.err);
    };
    // Three checks need tokens, and one an area without cells. Without a file there is no cell table, and no ranging.
    tokio::join!(
        check(format!("--udm {core} --amf {core}"), 15),
        check(format!("--discover {nrf} --config {SANDBOX_CONFIG}"), 4)
    );
}

#[tokio::test]
async fn a_bad_configuration_is_refused_with_its_line_and_key() {
    let file = format!("{}/serve-{}.toml", env!("CARGO_TARGET_TMPDIR"), std::process::id());
    let template = run("serve --print-config").await.out;
    std::fs::write(&file, template.replace("#max_sessions = 250000", "max_sessions = 0")).unwrap();
    let line = 1 + template.lines().position(|it| it.starts_with("#max_sessions")).unwrap();
    let ran = run(&format!("serve --config {file}")).await;
    std::fs::remove_file(file).unwrap();
    assert!(ran.code == 2 && ran.err.contains(&format!("line {line}: server.max_sessions: ")), "{}", ran.err);

    let ran = run("serve --listen 127.0.0.1:0").await;
    assert!(ran.code == 2 && ran.err.contains("a UDM and an AMF"), "{}", ran.err);
}
