//! Discovery, registration and tokens, with the NRF that `ngmlc sandbox --serve-nrf` runs.

use crate::*;

#[tokio::test]
async fn every_calling_command_finds_the_sandbox_through_its_nrf_and_gets_its_tokens() {
    for front in ["listener", "dropshot"] {
        let mut gmlc = spawn(&format!(
            "sandbox --listen 127.0.0.1:0 --serve-nrf 127.0.0.1:0 --demand-tokens --capacity 7 --front {front}"
        ));
        let mut stdout = lines(&mut gmlc);
        let mut last_word = async || stdout.next_line().await.unwrap().unwrap().rsplit(' ').next().unwrap().to_owned();
        let root = last_word().await;
        let nrf = last_word().await;
        while run(&format!("discover {nrf}")).await.code != 0 {}

        let listed = run(&format!("discover {nrf}")).await;
        assert!(listed.out.contains(&format!("REGISTERED  0         7         0%    {root}")), "{}", listed.out);
        assert_eq!(run(&format!("discover {nrf} --json")).await.json()["nfServices"][0]["oauth2Required"], true);
        assert!(run(&format!("locate --supi {UE} --gmlc {root}")).await.err.contains("401"));
        for command in ["locate", "watch --every 100ms --count 1", "subscribe --duration 2s"] {
            let ran = run(&format!("{command} --supi {UE} --discover {nrf} --register {nrf}")).await;
            assert_eq!(ran.code, 0, "{command}: {}", ran.err);
        }
        let cancelled = run(&format!("cancel --supi {UE} --ldr-reference 0a --callback {root} --discover {nrf}")).await;
        assert!(cancelled.err.contains("LOCATION_SESSION_UNKNOWN"), "{}", cancelled.err);
    }
}

#[tokio::test]
async fn flags_that_contradict_each_other_are_misuse() {
    let nrf = "http://127.0.0.1:1";
    for (flags, words) in [
        (format!("locate --supi {UE} --delegate"), "--scp"),
        (format!("locate --supi {UE} --discover {nrf} --gmlc {nrf}"), "cannot be used with"),
        (format!("locate --supi {UE} --gmlc {nrf} --locality north"), "go with --discover"),
        (format!("check --supi {UE} --delegate --scp {nrf}"), "judges one GMLC"),
        ("discover nrf.example".to_owned(), "must start with http"),
        (format!("sandbox --listen 127.0.0.1:0 --advertise {nrf}"), "--register"),
        ("sandbox --listen 127.0.0.1:0 --serve-nrf 0.0.0.0:0".to_owned(), "--allow-unauthorized"),
    ] {
        let ran = run(&flags).await;
        assert!(ran.code == 2 && ran.err.contains(words), "{flags}: {}", ran.err);
    }
}

#[cfg(unix)]
#[tokio::test]
async fn a_sandbox_with_a_shutdown_delay_deregisters_and_serves_until_a_second_signal() {
    let mut gmlc = spawn("sandbox --listen 127.0.0.1:0 --serve-nrf 127.0.0.1:0 --shutdown-delay 1h");
    let mut stdout = lines(&mut gmlc);
    let mut last_word = async || stdout.next_line().await.unwrap().unwrap().rsplit(' ').next().unwrap().to_owned();
    let root = last_word().await;
    let nrf = last_word().await;
    while run(&format!("discover {nrf}")).await.code != 0 {}

    signal(&gmlc, "TERM").await;
    while run(&format!("discover {nrf}")).await.code == 0 {}
    let located = run(&format!("locate --supi {UE} --gmlc {root}")).await;
    assert_eq!(located.code, 0, "{}", located.err);
    signal(&gmlc, "TERM").await;
    assert!(gmlc.wait().await.unwrap().success());
}
