//! Makes and migrates the schema `ngmlc`.

use std::time::Duration;

use tokio_postgres::GenericClient;

use crate::database::Pool;
use crate::{Error, ErrorKind};

/// Each takes the schema from the version before to its own, which is its place in the list.
const MIGRATIONS: [&str; 1] = [include_str!("1.sql")];
const VERSION: usize = MIGRATIONS.len();
/// The advisory lock that replicas take turns under: "ngmlc" in ASCII.
const MIGRATION_LOCK: i64 = 0x6e_67_6d_6c_63;
const TIMEOUT: Duration = Duration::from_secs(60);

async fn version(client: &impl GenericClient) -> Result<usize, Error> {
    // Not `to_regclass`, which goes by a cache that may be from before the lock was taken.
    let table = "SELECT FROM pg_tables WHERE schemaname = 'ngmlc' AND tablename = 'schema_version'";
    if client.query_opt(table, &[]).await?.is_none() {
        return Ok(0);
    }
    let found: i32 = client.query_one("SELECT version FROM ngmlc.schema_version", &[]).await?.try_get(0)?;
    usize::try_from(found).ok().filter(|found| *found <= VERSION).ok_or_else(|| {
        let why = format!(
            "the database's schema has version {found}, and this release knows only up to {VERSION}: upgrade ngmlc"
        );
        Error::new(ErrorKind::NewerSchema, why)
    })
}

pub(crate) async fn migrate(pool: &Pool) -> Result<(), Error> {
    let mut connection = pool.connection().await?;
    let client: &mut tokio_postgres::Client = &mut connection;
    let migrate = async {
        // So that a role that may only use the tables can start.
        if version(client).await? == VERSION {
            return Ok(());
        }
        let transaction = client.transaction().await?;
        transaction.batch_execute("SET LOCAL statement_timeout = 0").await?;
        transaction.execute("SELECT pg_advisory_xact_lock($1)", &[&MIGRATION_LOCK]).await?;
        for migration in &MIGRATIONS[version(&transaction).await?..] {
            transaction.batch_execute(migration).await?;
            transaction.execute("UPDATE ngmlc.schema_version SET version = version + 1", &[]).await?;
        }
        Ok(transaction.commit().await?)
    };
    let timed_out =
        |_| Error::unavailable(format_args!("the schema could not be brought up to date within {TIMEOUT:?}"), true);
    tokio::time::timeout(TIMEOUT, migrate).await.map_err(timed_out)?
}
