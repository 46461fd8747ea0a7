//! Looks a password up in libpq's password file, whose lines are `host:port:database:user:password`.

use std::path::Path;

use super::read_text;

/// The password on the first line that matches `wanted`, which is a host, a port, a database and a user. A file that
/// cannot be used counts as empty, as it does for libpq.
pub(super) fn look_up(path: &Path, wanted: [&str; 4]) -> Option<String> {
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::mode(&path.metadata().ok()?) & 0o077 != 0 {
        tracing::warn!(path = %path.display(), "the password file is ignored, because others have access to it: chmod 600");
        return None;
    }
    let text =
        read_text("password file", path).inspect_err(|error| tracing::warn!(%error, "the password file is ignored"));
    text.ok()?.lines().filter(|line| !line.starts_with('#')).find_map(|line| password_in(line, wanted))
}

fn password_in(line: &str, wanted: [&str; 4]) -> Option<String> {
    let mut rest = line;
    for wanted in wanted {
        let (field, after) = next_field(rest);
        if field != wanted && !rest.starts_with("*:") {
            return None;
        }
        rest = after?;
    }
    Some(next_field(rest).0)
}

/// The text up to the first colon, and what follows that colon, if there is one. A backslash escapes the next character.
fn next_field(text: &str) -> (String, Option<&str>) {
    let mut field = String::new();
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match character {
            ':' => return (field, Some(characters.as_str())),
            '\\' => field.push(characters.next().unwrap_or('\\')),
            other => field.push(other),
        }
    }
    (field, None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_matches_by_its_fields_or_by_wildcards() {
        let find = |line| password_in(line, ["::1", "5432", "db", "me"]);
        assert_eq!(find(r"\:\:1:5432:db:me:a\:b\\c:ignored").as_deref(), Some(r"a:b\c"));
        assert_eq!(find("*:*:*:me:secret").as_deref(), Some("secret"));
        assert_eq!([find("*:*:other:me:secret"), find(r"\*:*:*:*:secret"), find("*:*:*:me")], [None, None, None]);
    }
}
