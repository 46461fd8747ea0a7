//! Creates and migrates the schema `ngmlc`.

pub(crate) mod sequences;

use std::time::Duration;

use tokio_postgres::error::SqlState;
use tokio_postgres::{Client, GenericClient, Transaction};

use crate::database::Pool;
use crate::{Error, ErrorKind};

/// The migration at index `n` takes the schema from version `n` to version `n + 1`.
const MIGRATIONS: [&str; 2] = [include_str!("1.sql"), include_str!("2.sql")];
const VERSION: usize = MIGRATIONS.len();
/// The key of the advisory lock that lets one replica migrate at a time: "ngmlc" in ASCII.
const MIGRATION_LOCK: i64 = 0x6e_67_6d_6c_63;
const TIMEOUT: Duration = Duration::from_secs(60);
const LOCK_RETRY_DELAY: Duration = Duration::from_millis(500);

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
    let client: &mut Client = &mut connection;
    let migrate = async {
        // Check first without the lock or any DDL, so that a role that may only use the tables can start.
        while version(client).await? < VERSION {
            let transaction = client.transaction().await?;
            transaction.batch_execute("SET LOCAL statement_timeout = 0").await?;
            transaction.execute("SELECT pg_advisory_xact_lock($1)", &[&MIGRATION_LOCK]).await?;
            // Read the version again: another replica may have migrated while we waited for the lock.
            let found = version(&transaction).await?;
            match apply_migrations(&transaction, found).await {
                Ok(()) => transaction.commit().await?,
                Err(error)
                    if [Some(&SqlState::LOCK_NOT_AVAILABLE), Some(&SqlState::T_R_DEADLOCK_DETECTED)]
                        .contains(&error.code()) =>
                {
                    transaction.rollback().await?;
                    tokio::time::sleep(LOCK_RETRY_DELAY).await;
                }
                Err(error) if error.code() == Some(&SqlState::INSUFFICIENT_PRIVILEGE) => {
                    return Err(not_allowed(found, &error));
                }
                Err(error) => return Err(error.into()),
            }
        }
        Ok(())
    };
    let timed_out =
        |_| Error::unavailable(format_args!("the schema could not be brought up to date within {TIMEOUT:?}"), true);
    tokio::time::timeout(TIMEOUT, migrate).await.map_err(timed_out)??;
    connection.mark_clean();
    Ok(())
}

async fn apply_migrations(transaction: &Transaction<'_>, from: usize) -> Result<(), tokio_postgres::Error> {
    // The statements of running replicas queue up behind a lock that we wait for. This is also below the time after which
    // the server looks for deadlocks, so it is we who give way, and not they.
    transaction.batch_execute("SET LOCAL lock_timeout = '500ms'").await?;
    // Even `IF NOT EXISTS` would need the right to create schemas, which a role whose schema was made for it lacks.
    if transaction.query_opt("SELECT FROM pg_namespace WHERE nspname = 'ngmlc'", &[]).await?.is_none() {
        transaction.batch_execute("CREATE SCHEMA ngmlc").await?;
    }
    for migration in &MIGRATIONS[from..] {
        transaction.batch_execute(migration).await?;
    }
    transaction.batch_execute(&format!("UPDATE ngmlc.schema_version SET version = {VERSION}")).await
}

fn not_allowed(found: usize, error: &tokio_postgres::Error) -> Error {
    let remedy = match found {
        0 => "have an administrator run CREATE SCHEMA ngmlc AUTHORIZATION <this role>".to_owned(),
        _ => format!("it has version {found}, so start once with the role that owns its tables"),
    };
    let cause = error.as_db_error().map_or("", |it| it.message());
    Error::new(
        ErrorKind::Unavailable,
        format_args!("this role may not bring the schema to version {VERSION} ({cause}): {remedy}"),
    )
}
