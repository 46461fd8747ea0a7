//! Parses a `postgres://` URL. No error quotes it, since it may hold a password.

use std::time::Duration;

use tokio_postgres::Config;
use tokio_postgres::config::SslMode;

use crate::tls::TlsSettings;
use crate::{Error, ErrorKind};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(3);
const KEEPALIVE: Duration = Duration::from_secs(10);

fn invalid(why: &str) -> Error {
    Error::new(ErrorKind::Invalid, format_args!("the database's URL is invalid: {why}"))
}

/// Splits a URL into the driver's settings and libpq's TLS parameters, which we implement ourselves.
pub(crate) fn parse(url: &str) -> Result<(Config, TlsSettings), Error> {
    if !url.starts_with("postgres://") && !url.starts_with("postgresql://") {
        return Err(invalid("it must start with postgres://"));
    }
    // Like the driver, treat all up to the first @ as the user and the password. A ? in there starts no query.
    let host = url.find('@').unwrap_or(0);
    let (base, query) = match url[host..].find('?') {
        Some(at) => (&url[..host + at], &url[host + at + 1..]),
        None => (url, ""),
    };
    // The rest of a password would otherwise be taken for the host, and shown in errors.
    if base.matches('@').count() > 1 {
        return Err(invalid("an @ in the password must be written %40"));
    }
    let mut tls = TlsSettings::default();
    let mut mode = SslMode::Prefer;
    let mut for_the_driver = Vec::new();
    for pair in query.split('&').filter(|pair| !pair.is_empty()) {
        // In a libpq URL, + is a plus sign and not a space.
        let (name, value) =
            url::form_urlencoded::parse(pair.replace('+', "%2B").as_bytes()).into_owned().next().unwrap_or_default();
        match (name.as_str(), value.as_str()) {
            ("sslrootcert", _) => tls.authorities = Some(value),
            ("sslcert", _) => tls.certificate = Some(value),
            ("sslkey", _) => tls.key = Some(value),
            ("sslmode", "disable") => mode = SslMode::Disable,
            ("sslmode", "allow" | "prefer") => mode = SslMode::Prefer,
            ("sslmode", "require" | "verify-ca" | "verify-full") => {
                mode = SslMode::Require;
                tls.verifies = value != "require";
            }
            ("sslmode", _) => return Err(invalid("sslmode must be disable, prefer, require or verify-full")),
            _ => for_the_driver.push(pair),
        }
    }
    let mut config: Config = format!("{base}?{}", for_the_driver.join("&")).parse().map_err(|_| {
        invalid("it must be like postgres://user:password@host:5432/database, percent-encoded, with only libpq's usual parameters")
    })?;
    if config.get_hosts().is_empty() && config.get_hostaddrs().is_empty() {
        return Err(invalid("it names no host: for a socket, add ?host=/var/run/postgresql"));
    }
    // Naming a certificate authority makes TLS mandatory. A fallback to plain text would bypass the check.
    config.ssl_mode(if tls.authorities.is_some() && mode == SslMode::Prefer { SslMode::Require } else { mode });
    config.keepalives_idle(config.get_keepalives_idle().min(KEEPALIVE));
    if config.get_connect_timeout().is_none() {
        config.connect_timeout(CONNECT_TIMEOUT);
    }
    if config.get_application_name().is_none() {
        config.application_name("ngmlc");
    }
    if config.get_password().is_none()
        && let Ok(password) = std::env::var("PGPASSWORD")
    {
        config.password(password);
    }
    Ok((config, tls))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parameters_for_tls_are_taken_out_and_the_rest_reach_the_driver() {
        let (config, tls) =
            parse("postgres://u:p%40@a:1,b:2/d?sslmode=verify-full&sslrootcert=/a+b%20c&connect_timeout=9").unwrap();
        assert_eq!((config.get_password(), config.get_ports()), (Some(&b"p@"[..]), &[1, 2][..]));
        assert_eq!((config.get_ssl_mode(), config.get_connect_timeout().unwrap().as_secs()), (SslMode::Require, 9));
        assert_eq!((tls.verifies, tls.authorities.as_deref()), (true, Some("/a+b c")));
    }

    #[test]
    fn no_refusal_shows_the_password() {
        for url in [
            "host=a password=hunter2",
            "postgres://u:a@hunter2@h/d",
            "postgres://h/d?hunter2=1",
            "postgres://u:hunter2@h:x/d",
            "postgres://u:hunter2@/d",
        ] {
            let error = parse(url).err().unwrap();
            assert!(error.kind() == ErrorKind::Invalid && !format!("{error:?}").contains("hunter2"), "{error}");
        }
    }
}
