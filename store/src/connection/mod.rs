//! Connections to PostgreSQL. The settings are those of libpq, the library behind `psql`, and mean the same.
//!
//! ```text
//! the connection string, ─▶ parameters ─▶ settings ─▶ connector ─▶ pool ─▶ `database`, which runs statements
//! a service file, PG*                                     │
//!                                          password_file, tls, verifier
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | `parameters` | Collects libpq's parameters from the connection string, the service file and the environment |
//! | `settings` | Checks them, and refuses by name those that we cannot honour |
//! | `connector` | Tries the hosts in turn, until one accepts us and allows writes |
//! | `password_file` | Looks a password up in `~/.pgpass` |
//! | `tls`, `verifier` | Read the certificates for each new connection, and check the server's |
//! | `pool` | Lends connections, recovers those that have failed, and bounds our backends |
//! | `backends` | Keeps count of our server processes, and ends those that we have had to abandon |
//!
//! No error quotes the connection string, since it may hold a password.

mod backends;
mod connector;
mod parameters;
mod password_file;
mod pool;
mod settings;
mod tls;
mod verifier;

pub(crate) use connector::Connector;
pub(crate) use pool::{Pool, PooledConnection};

use crate::{Error, ErrorKind};

fn invalid(why: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Invalid, format_args!("the database's URL or settings are invalid: {why}"))
}

/// Reads a text file that the parameter `name` leads to, without its byte order mark if it has one.
fn read_text(name: &str, path: &std::path::Path) -> Result<String, Error> {
    let unusable = |why: &dyn std::fmt::Display| {
        Error::new(ErrorKind::Invalid, format_args!("the database's {name} cannot be used: {}: {why}", path.display()))
    };
    let bytes = std::fs::read(path).map_err(|error| unusable(&error))?;
    if bytes.contains(&0) {
        return Err(unusable(&"it is UTF-16 or binary, and must be UTF-8"));
    }
    Ok(String::from_utf8_lossy(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes)).into_owned())
}
