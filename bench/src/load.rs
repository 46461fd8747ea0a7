//! h2load against each server.

use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::process::{LOAD_CORE, Role, SERVER_CORE, pinned};
use crate::table::{self, Cost, Samples};
use crate::{Options, messages, tls};

struct RunningServer {
    api_root: String,
    token: String,
    server: Role,
}

impl RunningServer {
    fn start(contender: &str) -> Result<Self> {
        let mut server = Role::start(SERVER_CORE, 1, &["serve", contender])?;
        Ok(Self { api_root: server.read()?, token: server.read()?, server })
    }

    /// nghttpd, which answers a POST with the file at its path. It is a reference from outside Rust.
    fn nghttpd() -> Result<Self> {
        let files = std::env::current_exe()?.with_file_name("bench-files");
        std::fs::create_dir_all(files.join("ngmlc-loc/v1"))?;
        std::fs::write(files.join("ngmlc-loc/v1/provide-location"), messages::response())?;
        // It cannot be asked for any free port.
        let address = TcpListener::bind("127.0.0.1:0")?.local_addr()?;
        let mut nghttpd = pinned(SERVER_CORE, "nghttpd");
        nghttpd.args(["--no-tls", "--address=127.0.0.1", "--htdocs"]).arg(files).arg(address.port().to_string());
        let server = Role::spawn(&mut nghttpd)?;
        let is_listening = |_| {
            std::thread::sleep(Duration::from_millis(50));
            TcpStream::connect(address).is_ok()
        };
        ensure!((0..100).any(is_listening), "nghttpd did not start");
        Ok(Self { api_root: format!("http://{address}"), token: String::new(), server })
    }

    /// How many requests were answered. Fails unless every response is a success.
    fn load(&self, body: &Path, seconds: u64, shape: &[&str]) -> Result<f64> {
        let mut h2load = pinned(LOAD_CORE, "h2load");
        h2load.args(shape).arg("--header=content-type: application/json").arg(format!("--duration={seconds}"));
        if !self.token.is_empty() {
            h2load.arg(format!("--header=authorization: Bearer {}", self.token));
        }
        let output = String::from_utf8(
            h2load.arg("--data").arg(body).arg(crate::driver::operation(&self.api_root)?.to_string()).output()?.stdout,
        )?;
        ensure!(
            output.contains(" 0 failed, 0 errored") && output.contains("0 3xx, 0 4xx, 0 5xx"),
            "not every request succeeded:\n{output}"
        );
        let count =
            output.lines().find_map(|line| line.strip_prefix("status codes: ")?.split(' ').next()?.parse().ok());
        count.filter(|count| *count > 0.0).with_context(|| format!("h2load gave no count:\n{output}"))
    }

    fn measure(&self, body: &Path, seconds: u64, cost: &mut Cost) -> Result<()> {
        let before = self.server.processor_time()?;
        let requests = match self.api_root.starts_with("https") {
            true => Role::start(LOAD_CORE, seconds, &["drive", &self.api_root, &self.token])?.read()?,
            false => self.load(body, seconds, &["-c4", "-m32"])?,
        };
        cost.push(requests, seconds as f64, self.server.processor_time()? - before);
        Ok(())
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
    tls::create()?;
    let names = [
        "h2",
        "h2-json",
        "hyper",
        "listener",
        "listener-token",
        "listener-oauth",
        "hyper-tls",
        "listener-tls",
        "tower",
        "dropshot",
        "generated",
    ];
    let mut servers = names.iter().map(|name| RunningServer::start(name)).collect::<Result<Vec<_>>>()?;
    servers.push(RunningServer::nghttpd()?);
    let mut costs = <[Cost; 12]>::default();
    let mut tail = Samples::default();
    for _ in 0..options.rounds {
        for (server, cost) in servers.iter().zip(&mut costs) {
            server.measure(&body, options.seconds, cost)?;
        }
        tail.0.push(servers[3].tail(&body, options.seconds)?);
    }
    table::costs("Server", names.into_iter().chain(["nghttpd"]).zip(&costs));
    let [
        h2,
        h2_json,
        hyper,
        listener,
        listener_token,
        listener_oauth,
        hyper_tls,
        listener_tls,
        tower,
        dropshot,
        generated,
        nghttpd,
    ] = &costs;
    table::targets();
    table::compare("`Server::start`, over bare h2 with the same batching of writes", listener, h2, Some(0.85));
    table::compare("The same, with bare h2 also decoding and encoding", listener, h2_json, None);
    table::compare("`Server::start`, over nghttpd serving the same bytes", listener, nghttpd, None);
    table::compare("`Server::start`, over bare hyper", listener, hyper, Some(0.85));
    table::compare(
        "The same with mutual TLS and a bound token, over bare hyper with that TLS",
        listener_tls,
        hyper_tls,
        Some(0.8),
    );
    table::compare("`Server::start`, with OAuth2 over without", listener_oauth, listener, Some(0.9));
    table::compare("The same, over one that is sent the token and ignores it", listener_oauth, listener_token, None);
    table::compare("`Server::start`, over the generated server", listener, generated, Some(1.2));
    table::at_most("`Server::start`, p99.9 in ms at 1 × 8 streams", &tail, 10.0);
    table::compare("Tower front, over bare hyper", tower, hyper, Some(0.6));
    table::compare("Dropshot front, over bare hyper", dropshot, hyper, None);
    table::compare("Dropshot front, over the generated server", dropshot, generated, Some(0.9));
    Ok(())
}
