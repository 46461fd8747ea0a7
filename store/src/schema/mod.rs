//! Creates and migrates the schema `ngmlc`.

use std::time::Duration;

use tokio_postgres::GenericClient;

use crate::database::Pool;
use crate::{Error, ErrorKind};

/// The migration at index `n` takes the schema from version `n` to version `n + 1`.
const MIGRATIONS: [&str; 1] = [include_str!("1.sql")];
const VERSION: usize = MIGRATIONS.len();
/// The key of the advisory lock that lets one replica migrate at a time: "ngmlc" in ASCII.
const MIGRATION_LOCK: i64 = 0x6e_67_6d_6c_63;
const TIMEOUT: Duration = Duration::from_secs(60);

/// The schema's version, or 0 if there is no schema. A version that this release does not know is an error.
async fn version(client: &impl GenericClient) -> Result<usize, Error> {
    // Not `to_regclass`, whose cache may be from before we got the lock, and so miss a table that another replica has
    // just created.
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
        // Check first without the lock or any DDL, so that a role that may only use the tables can start.
        if version(client).await? == VERSION {
            return Ok(());
        }
        let transaction = client.transaction().await?;
        transaction.batch_execute("SET LOCAL statement_timeout = 0").await?;
        transaction.execute("SELECT pg_advisory_xact_lock($1)", &[&MIGRATION_LOCK]).await?;
        // Read the version again: another replica may have migrated while we waited for the lock.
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
