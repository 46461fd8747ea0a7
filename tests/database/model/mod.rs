//! A seeded model test. The same random script runs in memory and on the store, and must have the same result. Only
//! the store suffers faults: restarts, outages and statements that arrive late.
//!
//! | Module | Job |
//! |---|---|
//! | `receiving_script`, `receiving` | A NEF's side: a `Session` against a `StoredSession` |
//! | `sending_script`, `sending` | A GMLC's side: a `Notifier` against `Sessions` and the `Outbox` |
//! | `proxy` | Cuts connections to PostgreSQL, and delays statements |
//!
//! A seed fixes the script. It does not fix which background statement a fault hits, so a correct store passes every
//! time, but a faulty one may need several runs to fail.

mod proxy;
mod receiving;
mod receiving_script;
mod sending;
mod sending_script;

use std::ops::Range;
use std::panic::AssertUnwindSafe;

use futures_util::{FutureExt, StreamExt, stream};
use ngmlc_store::{Error, ErrorKind};

use crate::{Database, TEST_TIMEOUT};

const CONCURRENT_SEEDS: usize = 8;
const PASSWORD: &str = "model";
/// The SCRAM secret for [`PASSWORD`], with one iteration. The faults cause hundreds of logins, and the usual 4,096
/// iterations are slow in a debug build.
const SCRAM_SECRET: &str = "SCRAM-SHA-256$1:bmdtbGMtbW9kZWwtdGVzdA==$q52IpS3KpMyyz5ZUz35lOEGz6oN8FJontuWlfqn01Xs=:Qbu0bb+kR9cQ1+DYN5Z/gAF4Xd4w4y7WnRjUl0qGces=";

/// Runs each seed, and names those that fail. `run` returns how many statements it has delayed.
async fn check_seeds(seeds: Range<u64>, run: impl AsyncFn(u64) -> usize) {
    let run = &run;
    let check = |seed| async move {
        let guarded = async { tokio::time::timeout(2 * TEST_TIMEOUT, run(seed)).await.expect("the script is stuck") };
        AssertUnwindSafe(guarded).catch_unwind().await.map_err(|_| {
            eprintln!("The panic above is that of seed {seed}.");
            seed
        })
    };
    let results: Vec<Result<usize, u64>> =
        stream::iter(seeds).map(check).buffer_unordered(CONCURRENT_SEEDS).collect().await;
    let failed: Vec<u64> = results.iter().filter_map(|result| result.err()).collect();
    assert!(failed.is_empty(), "these seeds have failed: {failed:?}");
    assert!(results.iter().flatten().sum::<usize>() > 0, "the proxy has delayed no statement");
}

/// Creates a database with an owner of its own, and returns the URL with which that owner logs in without TLS.
async fn new_database() -> url::Url {
    let Database { url, name, server } = Database::new().await;
    let sql = format!("CREATE ROLE {name} LOGIN PASSWORD '{SCRAM_SECRET}'; ALTER DATABASE {name} OWNER TO {name}");
    server.batch_execute(&sql).await.unwrap();
    let mut url = url::Url::parse(&url).unwrap();
    url.set_username(&name).unwrap();
    url.set_password(Some(PASSWORD)).unwrap();
    url.set_query(Some("sslmode=disable"));
    url
}

/// Repeats a call for as long as the database is unavailable. Any other error fails the test.
async fn retry<T>(mut call: impl AsyncFnMut() -> Result<T, Error>) -> T {
    loop {
        match call().await {
            Ok(value) => return value,
            Err(error) => assert_eq!(error.kind(), ErrorKind::Unavailable, "{error}"),
        }
        tokio::task::yield_now().await;
    }
}
