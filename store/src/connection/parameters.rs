//! Collects libpq's connection parameters. Each comes from the first of these that gives it: the connection string, the
//! service file, and the environment.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::{invalid, read_text};
use crate::Error;

/// Each parameter that libpq knows, with its environment variable, if it has one.
const KNOWN: [(&str, &str); 44] = [
    ("application_name", "PGAPPNAME"),
    ("channel_binding", "PGCHANNELBINDING"),
    ("client_encoding", "PGCLIENTENCODING"),
    ("connect_timeout", "PGCONNECT_TIMEOUT"),
    ("dbname", "PGDATABASE"),
    ("fallback_application_name", ""),
    ("gssdelegation", "PGGSSDELEGATION"),
    ("gssencmode", "PGGSSENCMODE"),
    ("gsslib", "PGGSSLIB"),
    ("host", "PGHOST"),
    ("hostaddr", "PGHOSTADDR"),
    ("keepalives", ""),
    ("keepalives_count", ""),
    ("keepalives_idle", ""),
    ("keepalives_interval", ""),
    // The driver's own name for `keepalives_count`.
    ("keepalives_retries", ""),
    ("krbsrvname", "PGKRBSRVNAME"),
    ("load_balance_hosts", "PGLOADBALANCEHOSTS"),
    ("options", "PGOPTIONS"),
    ("passfile", "PGPASSFILE"),
    ("password", "PGPASSWORD"),
    ("port", "PGPORT"),
    ("replication", ""),
    ("require_auth", "PGREQUIREAUTH"),
    ("requirepeer", "PGREQUIREPEER"),
    ("requiressl", "PGREQUIRESSL"),
    ("service", "PGSERVICE"),
    // JDBC's `ssl=true`, which libpq takes in a URL.
    ("ssl", ""),
    ("ssl_max_protocol_version", "PGSSLMAXPROTOCOLVERSION"),
    ("ssl_min_protocol_version", "PGSSLMINPROTOCOLVERSION"),
    ("sslcert", "PGSSLCERT"),
    ("sslcertmode", "PGSSLCERTMODE"),
    ("sslcompression", "PGSSLCOMPRESSION"),
    ("sslcrl", "PGSSLCRL"),
    ("sslcrldir", "PGSSLCRLDIR"),
    ("sslkey", "PGSSLKEY"),
    ("sslmode", "PGSSLMODE"),
    ("sslnegotiation", "PGSSLNEGOTIATION"),
    ("sslpassword", ""),
    ("sslrootcert", "PGSSLROOTCERT"),
    ("sslsni", "PGSSLSNI"),
    ("target_session_attrs", "PGTARGETSESSIONATTRS"),
    ("tcp_user_timeout", ""),
    ("user", "PGUSER"),
];

/// Looks up an environment variable. Tests pass one of their own.
pub(super) type Environment<'a> = &'a dyn Fn(&str) -> Option<String>;

type Pairs = Vec<(String, String)>;

#[derive(Clone, Default)]
pub(super) struct Parameters {
    values: BTreeMap<&'static str, String>,
    home: Option<PathBuf>,
}

impl Parameters {
    /// `text` is a `postgres://` URL, or pairs such as `host=db user=ngmlc`. If it is empty, the environment gives all.
    pub fn collect(text: &str, environment: Environment<'_>) -> Result<Self, Error> {
        let home = environment("HOME").map(PathBuf::from).or_else(std::env::home_dir);
        let mut parameters = Self { values: BTreeMap::new(), home };
        match text.strip_prefix("postgres://").or(text.strip_prefix("postgresql://")) {
            Some(rest) => parameters.add(parse_url(rest)?)?,
            None => parameters.add(parse_pairs(text)?)?,
        }
        if let Some(service) = parameters.get("service").map(str::to_owned).or_else(|| environment("PGSERVICE")) {
            parameters.add(parameters.read_service(&service, environment)?)?;
        }
        // In this order `PGSSLMODE` comes later than `PGREQUIRESSL`, and so wins.
        let environment = |name: &str| environment(name).filter(|value| !value.is_empty());
        let with_variable = KNOWN.iter().filter(|(_, variable)| !variable.is_empty());
        parameters.add(with_variable.filter_map(|(name, it)| Some((name.to_string(), environment(it)?))).collect())?;
        Ok(parameters)
    }

    /// Adds the parameters that are not set yet. Among `pairs`, the last of a name counts.
    fn add(&mut self, pairs: Pairs) -> Result<(), Error> {
        for (name, value) in pairs.into_iter().rev() {
            let (name, value) = match (name.as_str(), value.as_str()) {
                ("ssl", "true") | ("requiressl", "1") => ("sslmode", "require".to_owned()),
                ("ssl", _) => return Err(invalid("ssl can only be true: use sslmode")),
                (name, _) => (name, value),
            };
            let Some((known, _)) = KNOWN.iter().find(|(known, _)| *known == name) else {
                // Anything that does not look like a name may be a part of a password.
                let looks_like_name = name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_');
                let shown = if looks_like_name && !value.contains('@') { name } else { "one of its parameters" };
                return Err(invalid(format_args!("{shown} is not a parameter that we know")));
            };
            self.values.entry(known).or_insert(value);
        }
        Ok(())
    }

    /// `None` also if it is empty, which selects the default.
    pub fn get(&self, name: &str) -> Option<&str> {
        self.values.get(name).map(String::as_str).filter(|value| !value.is_empty())
    }

    /// A parameter that must have one of these values. The first is the default.
    pub fn choice(&self, name: &str, supported: &[&'static str]) -> Result<&'static str, Error> {
        // An empty value hides the environment's, and must not quietly select the default. libpq allows that only for the
        // versions of TLS.
        let value =
            self.values.get(name).map(String::as_str).filter(|it| !it.is_empty() || !name.ends_with("_version"));
        let value = value.unwrap_or(supported[0]);
        let found = supported.iter().find(|it| it.eq_ignore_ascii_case(value));
        found.copied().ok_or_else(|| invalid(format_args!("{name} is supported only as {}", supported.join(", "))))
    }

    /// A parameter that is a whole number. `None` also if it is not positive, which selects the default.
    pub fn number(&self, name: &str) -> Result<Option<u32>, Error> {
        let Some(text) = self.get(name) else { return Ok(None) };
        let number = text.trim().parse::<i32>().map_err(|_| invalid(format_args!("{name} must be a whole number")))?;
        Ok(u32::try_from(number).ok().filter(|number| *number > 0))
    }

    /// The file that a parameter names, or else the one at `default` below the home directory, if that exists.
    pub fn file(&self, name: &str, default: &str) -> Option<PathBuf> {
        let default = || Some(self.home.as_ref()?.join(default)).filter(|path| path.exists());
        self.get(name).map(PathBuf::from).or_else(default)
    }

    /// The parameters in a section of the user's service file, or else of the system's.
    fn read_service(&self, service: &str, environment: Environment<'_>) -> Result<Pairs, Error> {
        let own = environment("PGSERVICEFILE").map(PathBuf::from).or_else(|| self.file("", ".pg_service.conf"));
        let system = environment("PGSYSCONFDIR").map(|folder| PathBuf::from(folder).join("pg_service.conf"));
        for path in own.into_iter().chain(system.filter(|path| path.exists())) {
            let text = read_text("service file", &path)?;
            let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
            if !lines.any(|line| line == format!("[{service}]")) {
                continue;
            }
            let pair = |line: &str| line.split_once('=').map(|(name, value)| (name.to_owned(), value.to_owned()));
            let pairs = lines.take_while(|line| !line.starts_with('[')).map(pair).collect::<Option<Pairs>>();
            // In this file the first of a name counts.
            let pairs = pairs.map(|pairs| pairs.into_iter().rev().collect());
            return pairs.ok_or_else(|| invalid(format_args!("a line in {} is not name=value", path.display())));
        }
        Err(invalid(format_args!("no service file has the service {service:?}: PGSERVICEFILE names the file")))
    }
}

fn decode(text: &str) -> Result<String, Error> {
    let decoded = percent_encoding::percent_decode_str(text).decode_utf8().ok().filter(|it| !it.contains('\0'));
    decoded.map(Into::into).ok_or_else(|| invalid("its percent-encoding is not of UTF-8 text"))
}

/// Splits `host`, `host:port` or `[address]:port`. Either part may be empty.
fn host_and_port(text: &str) -> (&str, &str) {
    match text.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
        Some((address, rest)) => (address, rest.strip_prefix(':').unwrap_or(rest)),
        None => text.split_once(':').unwrap_or((text, "")),
    }
}

/// Parses what follows the scheme: `user:password@host:port,host:port/database?name=value&name=value`.
fn parse_url(text: &str) -> Result<Pairs, Error> {
    let has_valid_ports =
        |hosts: &str| hosts.split(',').all(|it| host_and_port(it).1.bytes().all(|it| it.is_ascii_digit()));
    let mut pairs = Pairs::new();
    let mut add_unless_empty = |name: &str, value: &str| {
        if !value.is_empty() {
            pairs.push((name.to_owned(), decode(value)?));
        }
        Ok::<_, Error>(())
    };
    let mut rest = text;
    // An @ after a slash is in the database's name or the query, unless the slash is in a password.
    if let Some((credentials, after)) = text.split_once('@')
        && credentials
            .split_once('/')
            .is_none_or(|(before, _)| !has_valid_ports(before.split('?').next().unwrap_or_default()))
    {
        let (user, password) = credentials.split_once(':').unwrap_or((credentials, ""));
        add_unless_empty("user", user)?;
        add_unless_empty("password", password)?;
        rest = after;
    }
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (hosts, database) = rest.split_once('/').unwrap_or((rest, ""));
    // The rest of a password would otherwise be taken for the host or the database, and shown in errors.
    if hosts.contains('@') || database.contains('@') && text.matches('@').count() > 1 {
        return Err(invalid("an @ in the password must be written %40"));
    }
    let (names, ports): (Vec<_>, Vec<_>) = hosts.split(',').map(host_and_port).unzip();
    add_unless_empty("host", &names.join(","))?;
    add_unless_empty("port", &ports.join(","))?;
    add_unless_empty("dbname", database)?;
    for pair in query.split('&').filter(|pair| !pair.is_empty()) {
        let (name, value) =
            pair.split_once('=').ok_or_else(|| invalid("each parameter after the ? must be name=value"))?;
        pairs.push((decode(name)?, decode(value)?));
    }
    Ok(pairs)
}

/// Parses `name=value name='a value'`. A backslash escapes the next character.
fn parse_pairs(text: &str) -> Result<Pairs, Error> {
    let mut pairs = Pairs::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let malformed = || invalid("it must start with postgres://, or be pairs such as host=db dbname=ngmlc");
        let (name, after) = rest.split_once('=').filter(|(name, _)| !name.contains("://")).ok_or_else(malformed)?;
        let after = after.trim_start();
        let is_quoted = after.starts_with('\'');
        let mut characters = after[usize::from(is_quoted)..].chars();
        let mut value = String::new();
        loop {
            match characters.next() {
                Some('\\') => value.extend(characters.next()),
                Some('\'') if is_quoted => break,
                Some(character) if is_quoted || !character.is_ascii_whitespace() => value.push(character),
                None if is_quoted => return Err(invalid("a quoted value is not closed")),
                _ => break,
            }
        }
        pairs.push((name.trim_end().to_owned(), value));
        rest = characters.as_str().trim_start();
    }
    Ok(pairs)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn collect(text: &str, variables: &[(&str, &str)]) -> Result<String, Error> {
        let environment = |name: &str| variables.iter().find(|it| it.0 == name).map(|it| it.1.to_owned());
        let values = Parameters::collect(text, &environment)?.values;
        Ok(values.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("|"))
    }

    #[test]
    fn urls_and_pairs_are_read_as_libpq_reads_them() {
        for (text, expected) in [
            ("postgres://u:p%40@a:1,[::1]/d", "dbname=d|host=a,::1|password=p@|port=1,|user=u"),
            (
                "postgresql://a/d?host=b,c&user=me@org&sslrootcert=/a+b%20c",
                "dbname=d|host=b,c|sslrootcert=/a+b c|user=me@org",
            ),
            ("postgres://u:a/b?c@%2Ftmp?ssl=true", "host=/tmp|password=a/b?c|sslmode=require|user=u"),
            (r"host = a password='it\'s so' port=1 port=2", "host=a|password=it's so|port=2"),
            ("postgres://", ""),
        ] {
            assert_eq!(collect(text, &[]).unwrap(), expected);
        }
    }

    #[test]
    fn the_environment_gives_only_what_the_string_does_not() {
        let variables = [("PGHOST", "b"), ("PGPORT", "7"), ("PGREQUIRESSL", "1"), ("PGSSLMODE", "verify-full")];
        assert_eq!(collect("postgres://a", &variables).unwrap(), "host=a|port=7|sslmode=verify-full");
        assert_eq!(collect("", &variables[..3]).unwrap(), "host=b|port=7|sslmode=require");
    }

    #[test]
    fn a_refusal_names_a_misspelt_parameter_and_never_shows_the_password() {
        assert!(collect("postgres://h/d?sslmod=require", &[]).unwrap_err().to_string().contains("sslmod is not"));
        for text in
            ["password='hunter2", "mysql://u:hunter2@h?a=b", "postgres://u:a@hunter2@h/d", "postgres://h/d?hunter2=1"]
        {
            let error = collect(text, &[]).unwrap_err();
            assert!(!format!("{error:?}").contains("hunter2"), "{error}");
        }
    }
}
