//! Tests the conformance checker against the simulator, whose traffic `interceptor` alters. Each GMLC in `faults` must
//! fail the checks that it names, and each in `variants` must pass.

mod faults;
mod interceptor;
mod scp;
mod variants;

use std::collections::BTreeSet;
use std::time::Duration;

use super::*;
pub use interceptor::serve;
use interceptor::{Change, start};

const UNKNOWN_UE: &str = "imsi-001019999999999";
const FLEET: &str = "--group extgroupid-fleet@example.com --members 4";
const RELATED_UES: &str = "--related-id ue-5 --related-id ue-6";

/// The name and the reason of each check with this label.
fn labelled<'a>(ran: &'a CommandOutput, label: &str) -> Vec<(&'a str, &'a str)> {
    let lines = ran.out.lines().filter_map(|line| line.strip_prefix(label));
    lines.map(|line| line[24..].split_once(": ").unwrap_or((&line[24..], ""))).collect()
}

/// Asserts that each of these checks was skipped, with a reason that contains the text beside its name.
fn assert_skipped(ran: &CommandOutput, checks: &[(&str, &str)]) {
    let skipped = labelled(ran, "skip");
    for (name, reason) in checks {
        assert!(skipped.iter().any(|it| it.0 == *name && it.1.contains(*reason)), "{name}: {}{}", ran.out, ran.err);
    }
}

async fn check_strictly(root: &str, group: &str) -> CommandOutput {
    run(&format!("check {root} --supi {UE} {group} --unknown-ue {UNKNOWN_UE} {RELATED_UES} --strict")).await
}

#[tokio::test(flavor = "multi_thread")]
async fn each_fault_fails_its_own_checks_for_its_own_reason() {
    let mut runs = tokio::task::JoinSet::new();
    for (changes, names, reason) in faults::FAULTS {
        runs.spawn(async move {
            let ran = check_strictly(&start(changes).await.0, FLEET).await;
            let failed = labelled(&ran, "FAIL");
            let why = |name: &&str| failed.iter().find(|it| it.0 == *name).map(|it| it.1);
            let is_caught =
                names.iter().all(|name| why(name).is_some()) && why(&names[0]).is_some_and(|it| it.contains(reason));
            (ran.code != 1 || !is_caught).then(|| format!("{names:?}, for {reason:?}: {failed:#?}{}", ran.err))
        });
        // Stagger the runs. Each needs the processor only at its start, and then measures times that load would
        // distort.
        tokio::time::sleep(Duration::from_millis(250)).await;
    }
    let missed: Vec<_> = runs.join_all().await.into_iter().flatten().collect();
    assert!(missed.is_empty(), "{}", missed.join("\n"));
}

#[tokio::test(flavor = "multi_thread")]
async fn right_gmlcs_pass_strictly_no_session_is_left_and_each_check_has_a_fault() {
    let mut runs = tokio::task::JoinSet::new();
    let plain: [(&[Change], _); 3] =
        [(&[], FLEET), (&[], "--group extgroupid-movers@example.com --members 2"), (&[], "--group 00000001-001-01-01")];
    for (changes, group) in plain.into_iter().chain(variants::VARIANTS.map(|changes| (changes, FLEET))) {
        runs.spawn(async move {
            let (root, simulator) = start(changes).await;
            let ran = check_strictly(&root, group).await;
            assert!(ran.code == 0 && simulator.sessions() == 0, "{}{}", ran.out, ran.err);
            if changes.is_empty() && group == FLEET {
                let tripped: BTreeSet<_> = faults::FAULTS.iter().flat_map(|(_, names, _)| *names).collect();
                let untripped: Vec<_> =
                    labelled(&ran, "pass").into_iter().map(|it| it.0).filter(|it| !tripped.contains(it)).collect();
                // The check for HTTP/2 and the three skipped checks of tokens have tests of their own, below.
                assert_eq!((untripped, labelled(&ran, "skip").len()), (vec!["answers over HTTP/2"], 3), "{}", ran.out);
            }
        });
    }
    runs.join_all().await;
}

#[tokio::test]
async fn what_a_gmlc_need_not_support_is_skipped_with_the_reason() {
    let (root, _simulator) = start(variants::MINIMAL).await;
    let checks = [
        ("ends only the cancelled one of two sessions", "501 UNSUPPORTED_EVENT_TYPE"),
        ("reports to hgmlcCallBackUri if that is the only URI", "wants an eventNotificationUri"),
        ("reports an event without a location if reportingLocationReq is false", "501 UNSUPPORTED_EVENT_TYPE"),
        ("locates the UE at the scheduled time", "403 UNSPECIFIED"),
        ("answers with a result for each related UE", "ignores relatedUes"),
        ("reports on each related UE", "ignores relatedUes"),
    ];
    assert_skipped(&check_strictly(&root, FLEET).await, &checks);
}

#[tokio::test]
async fn a_gmlc_that_refuses_every_target_gets_no_credit_for_refusing_the_wrong_ones() {
    let (root, _simulator) = start(&[
        Change::Request(|json| interceptor::set(json, "supi", UNKNOWN_UE)),
        Change::Request(|json| interceptor::set(json, "extGroupId", "extgroupid-none@a")),
        Change::Response(|it| interceptor::swap(&mut it.body, "cause", "UNKNOWN_UE_IDENTIFIER", "UNSPECIFIED")),
    ])
    .await;
    let checks = [
        ("refuses an unknown GPSI", "a known UE"),
        ("refuses an unknown UE", "a known UE"),
        ("refuses a session for an unknown UE", "a known UE"),
        ("refuses an unknown group", "a known group"),
        ("refuses to assure an accuracy that it cannot reach", "no accuracy at all"),
        ("takes a subscription to location updates", "declines"),
    ];
    assert_skipped(&check_strictly(&root, FLEET).await, &checks);
}

#[tokio::test]
async fn a_gmlc_that_never_reports_gets_no_credit_for_its_silence() {
    let (root, _simulator) = start(&[Change::Notification(|it| it.copies.clear())]).await;
    let checks = [
        ("does not report that it has left that area", "no event that did occur"),
        ("does not report it inside or entering a far area", "no event that did occur"),
        ("does not report that it has moved 10 km", "no event that did occur"),
    ];
    assert_skipped(&check_strictly(&root, FLEET).await, &checks);
}

#[tokio::test]
async fn ignored_tokens_fail_a_warning_does_not_and_the_junit_file_says_the_same() {
    let (root, _) = start(&[Change::Response(|it| {
        it.headers.insert("server", "<b>&\"".try_into().unwrap());
    })])
    .await;
    let [token, junit] = [(); 2].map(|()| tempfile::NamedTempFile::new().unwrap());
    std::fs::write(&token, "any").unwrap();
    let with_junit = format!("check {root} --supi {UE} --junit {}", junit.path().display());
    let with_token = format!("check {root} --supi imsi-001010000000005 --token-file {}", token.path().display());
    let (ran, unguarded) = tokio::join!(run(&with_junit), run(&with_token));

    assert!(ran.code == 0 && ran.out.contains("0 failed, 1 warned"), "{}", ran.out);
    assert!(labelled(&ran, "skip").contains(&("refuses an unknown UE", "give --unknown-ue")));
    assert!(labelled(&ran, "skip").contains(&("reports on every member", "give --group")));
    let xml = std::fs::read_to_string(junit.path()).unwrap();
    assert!(
        xml.contains("received &lt;b&gt;&amp;") && xml.matches("<testcase").count() == ran.out.lines().count() - 1,
        "{xml}"
    );
    let failed: Vec<_> = labelled(&unguarded, "FAIL").into_iter().map(|(name, _)| name).collect();
    assert_eq!(
        failed,
        ["refuses a request with no token", "refuses an unsigned token", "refuses a wrongly signed token"]
    );
}

#[tokio::test]
async fn a_server_without_http2_fails_the_first_check_and_skips_the_rest() {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let arguments = format!("check http://{} --supi {UE}", listener.local_addr().unwrap());
    let reject = async {
        listener.accept().await.unwrap().0.write_all(b"HTTP/1.1 505 HTTP Version Not Supported\r\n\r\n").await.unwrap()
    };
    let (ran, ()) = tokio::join!(run(&arguments), reject);
    assert_eq!((ran.code, labelled(&ran, "FAIL")[0].0, ran.out.lines().count()), (1, "answers over HTTP/2", 3));
}
