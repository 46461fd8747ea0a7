//! h2load against each server.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::process::{LOAD_CORE, Role, SERVER_CORE, pinned};
use crate::table::{self, Samples};
use crate::{Options, messages};

struct Target {
    url: String,
    token: String,
    _server: Role,
}

impl Target {
    fn start(contender: &str) -> Result<Self> {
        let mut server = Role::start(SERVER_CORE, 1, &["serve", contender])?;
        Ok(Self {
            url: format!("{}/ngmlc-loc/v1/provide-location", server.read::<String>()?),
            token: server.read()?,
            _server: server,
        })
    }

    /// Requests a second. Fails unless every answer is a success.
    fn load(&self, body: &Path, seconds: u64, shape: &[&str]) -> Result<f64> {
        let mut h2load = pinned(LOAD_CORE, "h2load");
        h2load
            .args(shape)
            .args(["--warm-up-time=200ms", "--header=content-type: application/json"])
            .arg(format!("--duration={seconds}"));
        if !self.token.is_empty() {
            h2load.arg(format!("--header=authorization: Bearer {}", self.token));
        }
        let output = String::from_utf8(h2load.arg("--data").arg(body).arg(&self.url).output()?.stdout)?;
        ensure!(
            output.contains(" 0 failed, 0 errored") && output.contains("0 3xx, 0 4xx, 0 5xx"),
            "not every request succeeded:\n{output}"
        );
        let rate = output.lines().find_map(|line| {
            line.strip_prefix("finished in")?.split(", ").nth(1)?.strip_suffix(" req/s")?.parse().ok()
        });
        rate.filter(|rate| *rate > 0.0).with_context(|| format!("h2load gave no rate:\n{output}"))
    }

    /// The 99.9th percentile of the response time in milliseconds, with one connection and eight streams.
    fn tail(&self, body: &Path, seconds: u64) -> Result<f64> {
        let log = body.with_extension("log");
        self.load(body, seconds, &["-c1", "-m8", &format!("--log-file={}", log.display())])?;
        let mut micros: Vec<u32> =
            std::fs::read_to_string(&log)?.lines().filter_map(|line| line.split('\t').nth(2)?.parse().ok()).collect();
        std::fs::remove_file(log)?;
        micros.sort_unstable();
        Ok(f64::from(*micros.get(micros.len() * 999 / 1000).context("h2load logged nothing")?) / 1000.0)
    }
}

pub(crate) fn measure(options: &Options) -> Result<()> {
    let body = std::env::current_exe()?.with_file_name("bench-request.json");
    std::fs::write(&body, messages::small_request())?;
    let names = ["ceiling", "peer", "listener", "listener-oauth", "tower", "dropshot"];
    let targets = names.iter().map(|name| Target::start(name)).collect::<Result<Vec<_>>>()?;
    let (mut rates, mut tail) = (<[Samples; 6]>::default(), Samples::default());
    for _ in 0..options.rounds {
        for (target, rates) in targets.iter().zip(&mut rates) {
            rates.0.push(target.load(&body, options.seconds, &["-c4", "-m32"])?);
        }
        tail.0.push(targets[2].tail(&body, options.seconds)?);
    }
    table::header(&["Server", "Requests a second"]);
    names.iter().zip(&rates).for_each(|(name, rates)| println!("| {name} | {rates:.0} |"));
    let [ceiling, peer, listener, listener_oauth, tower, dropshot] = &rates;
    table::targets();
    table::at_least("`Server::start`, over the peer", &listener.over(peer), 1.2);
    table::at_least("`Server::start`, over the ceiling", &listener.over(ceiling), 0.6);
    table::at_most("`Server::start`, p99.9 in ms at 1 × 8 streams", &tail, 10.0);
    table::at_least("`Server::start`, with OAuth2 over without", &listener_oauth.over(listener), 0.85);
    table::at_least("Tower front, over the ceiling", &tower.over(ceiling), 0.6);
    table::at_least("Dropshot front, over the peer", &dropshot.over(peer), 0.9);
    Ok(())
}
