//! The commands that call a GMLC, against `ngmlc sandbox` and against small stubs.

use serde_json::json;

use super::*;

#[tokio::test]
async fn locate_prints_words_json_or_geojson() {
    let (_sandbox, root) = sandbox("").await;
    let locate = async |arguments: &str| run(&format!("locate --gmlc {root} {arguments}")).await;
    assert!(locate("--supi imsi-001010000000005 --velocity").await.out.contains("48.857100, 2.296500 ±2 m  0 km/h"));
    assert_eq!(
        locate("--app-layer-id ue-1 --shape polygon --json").await.json()["locationEstimate"]["shape"],
        "POLYGON"
    );
    let map = locate("--group extgroupid-fleet@example.com --members 4 --geojson").await.json();
    assert_eq!(
        json!([map["features"][0]["geometry"]["type"], map["features"][3]["properties"]["failureCause"]]),
        json!(["Polygon", "UNSPECIFIED"])
    );
    let denied = locate("--gpsi msisdn-15550100002 --json").await;
    assert_eq!((denied.code, denied.json()["cause"].as_str()), (1, Some("POSITIONING_DENIED")));
}

#[tokio::test]
async fn watch_follows_each_kind_of_event_to_its_end() {
    let (_sandbox, root) = sandbox("--speed 200").await;
    let events = [
        ("--every 2s --count 3", "PERIODIC", 3),
        ("--entering circle:48.8557,2.2986,60 --once", "ENTERING_INTO_AREA", 1),
        ("--leaving ncgi:001-01-000000001 --once", "LEAVING_FROM_AREA", 1),
        (
            "--inside tai:001-01-000001 --inside tai:001-01-000002 --min-interval 5 --duration 12s",
            "BEING_INSIDE_AREA",
            3,
        ),
        ("--motion 50 --once", "MOTION", 1),
        ("--available", "UE_AVAILABLE", 1),
    ];
    for (arguments, kind, count) in events {
        let ran = run(&format!("watch --gmlc {root} --supi {UE} {arguments}")).await;
        assert_eq!((ran.code, ran.out.matches(kind).count()), (0, count), "{arguments}: {}{}", ran.out, ran.err);
    }
}

/// A running `watch` whose first report has come, and the `cancel` command for its session.
#[cfg(unix)]
async fn watching(root: &str) -> (Child, String, impl Sized) {
    let mut watch = spawn(&format!("watch --gmlc {root} --supi {UE} --every 10m --json"));
    let mut reports = lines(&mut watch);
    let mut notes = BufReader::new(watch.stderr.take().unwrap()).lines();
    assert!(reports.next_line().await.unwrap().unwrap().contains("ACTIVATION"));
    let identifiers = notes.next_line().await.unwrap().unwrap().replace("Accepted: ", "");
    (watch, format!("cancel --gmlc {root} --supi {UE} {identifiers}"), (reports, notes))
}

#[cfg(unix)]
#[tokio::test]
async fn ctrl_c_cancels_a_watch_and_so_does_the_cancel_command() {
    let (_sandbox, root) = sandbox("").await;
    let (watch, cancel, _pipes) = watching(&root).await;
    signal(&watch, "INT").await;
    assert_eq!(finish(watch).await.code, 0);
    assert!(run(&cancel).await.err.contains("LOCATION_SESSION_UNKNOWN"));
    let (_watch, cancel, _pipes) = watching(&root).await;
    assert_eq!([run(&cancel).await.code, run(&cancel).await.code], [0, 1]);
}

#[cfg(unix)]
#[tokio::test]
async fn sigterm_ends_the_sandboxs_sessions_before_it_exits() {
    let (sandbox, root) = sandbox("").await;
    let (watch, _, _pipes) = watching(&root).await;
    signal(&sandbox, "TERM").await;
    let stopped = finish(sandbox).await;
    assert_eq!(
        (stopped.code, stopped.err.contains("0 notification(s) not delivered"), finish(watch).await.code),
        (0, true, 1)
    );
}

#[tokio::test]
async fn call_sends_a_file_and_a_peers_text_stays_text() {
    let (_sandbox, root) = sandbox("").await;
    let mapped = run_with_input(
        &format!("call perform-privacy-check-id-mapping - --gmlc {root} --json"),
        r#"{"appLayerIds":["ue-1"]}"#,
    )
    .await;
    assert_eq!(mapped.json(), json!({ "gpsiList": ["msisdn-15550100001"] }));
    let invalid = run_with_input(&format!("call cancel-location - --gmlc {root}"), "{}").await;
    assert_eq!((invalid.code, invalid.json()["cause"].as_str()), (1, Some("MANDATORY_IE_MISSING")));

    let hostile = check::serve(
        axum::Router::new().fallback(async || r#"{"supi":"a","civicAddress":{"RD":"\u001b[2J\nforged"}}"#),
    )
    .await;
    assert_eq!(run(&format!("locate --gmlc {hostile} --supi a")).await.out, "a  \\u{1b}[2J\\nforged\n");
}

#[tokio::test]
async fn the_flags_for_tls_and_tokens_work_on_every_end_and_the_checker_passes() {
    let folder = tempfile::tempdir().unwrap();
    let save = |name: &str, text: String| {
        std::fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name).display().to_string()
    };
    let identity = || {
        let rcgen::CertifiedKey { cert, signing_key } =
            rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
        format!(
            "--cert {0} --key {1} --ca {0} --mutual-tls",
            save("cert.pem", cert.pem()),
            save("key.pem", signing_key.serialize_pem())
        )
    };
    let tls = identity();
    let key = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256).unwrap();
    let claims = json!({ "iss": "nrf", "sub": "nef", "aud": "GMLC", "scope": "ngmlc-loc", "exp": u32::MAX });
    let signer = jsonwebtoken::EncodingKey::from_ec_pem(key.serialize_pem().as_bytes()).unwrap();
    let token = save(
        "token",
        jsonwebtoken::encode(&jsonwebtoken::Header::new(jsonwebtoken::Algorithm::ES256), &claims, &signer).unwrap()
            + "\r\n",
    );
    #[allow(unused_mut, unused_variables, reason = "only Unix has SIGHUP")]
    let (mut sandbox, root) = sandbox(&format!("{tls} --token-key {}", save("nrf.pem", key.public_key_pem()))).await;

    assert!(run(&format!("locate --gmlc {root} --supi {UE} {tls}")).await.err.contains("401"));
    let ran = run(&format!("check {root} --supi {UE} {tls} --listen-tls --token-file {token}")).await;
    assert!(
        ran.code == 0 && ran.out.contains("0 failed, 0 warned") && !ran.out.contains("--token-file"),
        "{}",
        ran.out
    );
    #[cfg(unix)]
    {
        let watch =
            format!("watch --gmlc {root} --supi {UE} {} --listen-tls --token-file {token} --available", identity());
        assert_eq!(run(&watch).await.code, 1);
        signal(&sandbox, "HUP").await;
        let mut log = BufReader::new(sandbox.stderr.as_mut().unwrap()).lines();
        while !log.next_line().await.unwrap().unwrap().contains("Read the certificates") {}
        assert!(run(&watch).await.out.contains("UE_AVAILABLE"));
    }
}

#[tokio::test]
async fn a_refusal_is_shown_with_its_title() {
    let refuse = async || (http::StatusCode::BAD_REQUEST, r#"{"status":400,"title":"No route"}"#);
    let root = check::serve(axum::Router::new().fallback(refuse)).await;
    assert_eq!(run(&format!("locate --gmlc {root} --supi a")).await.err, "error: refused with 400: No route\n");
}

#[tokio::test]
async fn the_sandbox_runs_on_dropshot_and_refuses_what_that_cannot_do() {
    let (_sandbox, root) = sandbox("--front dropshot --speed 100").await;
    assert_eq!(run(&format!("watch --gmlc {root} --supi {UE} --count 2")).await.out.matches("PERIODIC").count(), 2);
    let misused = run("sandbox --listen 127.0.0.1:0 --front dropshot --max-connections 5").await;
    assert!(misused.code == 2 && misused.err.contains("keeps its listener to itself"), "{}", misused.err);
}

#[tokio::test]
async fn text_shows_an_altitude_beside_a_flat_shape_and_a_local_shapes_coordinates() {
    let (_sandbox, root) = sandbox("").await;
    for (shape, words) in [
        ("POINT", "altitude 78 m"),
        (
            "LOCAL_3D_POINT_UNCERTAINTY_ELLIPSOID",
            "x 146.76 m, y -144.57 m, z 78 m ±2 m by 2 m by 2 m from champ-de-mars",
        ),
    ] {
        let ran = run(&format!("locate --gmlc {root} --supi imsi-001010000000005 --altitude --shape {shape}")).await;
        assert!(ran.out.contains(words), "{}{}", ran.out, ran.err);
    }
}
