//! Where the YAML files come from.

use std::io::{ErrorKind, Read};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use reqwest::blocking::Client;

use super::utf8::utf8_text;

/// 3GPP's own repository.
pub const FORGE: &str = "https://forge.3gpp.org/rep/all/5G_APIs/-/raw/<ref>/<file>";
const DEFAULT_REF: &str = "REL-18";
/// The largest published file is under a hundredth of this.
const MAX_FILE_BYTES: u64 = 32 << 20;

/// Marks an error that arose because the source does not have a file, or has only an excerpt without `paths`.
#[derive(Debug)]
pub struct MissingFromSource;

impl std::fmt::Display for MissingFromSource {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("the source lacks it")
    }
}

impl std::error::Error for MissingFromSource {}

pub enum Source {
    Folder(PathBuf),
    /// A URL that contains `<file>`.
    Web(String, Client),
}

impl Source {
    pub fn new(from: &str, reference: Option<&str>) -> Result<Self> {
        ensure!(reference.is_none() || from.contains("<ref>"), "--ref needs a URL that contains <ref>");
        if !from.starts_with("http://") && !from.starts_with("https://") {
            ensure!(std::path::Path::new(from).is_dir(), "{from} is neither a folder nor an http(s) URL");
            return Ok(Self::Folder(from.into()));
        }
        let mut url = from.replace("<ref>", reference.unwrap_or(DEFAULT_REF));
        if !url.contains("<file>") {
            url = format!("{}/<file>", url.trim_end_matches('/'));
        }
        Ok(Self::Web(url, Client::builder().user_agent("ngmlc-xtask").timeout(Duration::from_secs(60)).build()?))
    }

    /// The source as the lock records it. A folder's path means nothing on another machine, and a URL's user and query
    /// may be secrets, so those are left out.
    pub fn describe(&self) -> String {
        let Self::Web(url, _) = self else { return "local folder".to_owned() };
        let (scheme, rest) = url.split_once("://").unwrap_or_default();
        let (authority, path) = rest.split_once('/').unwrap_or((rest, ""));
        let host = authority.rsplit('@').next().unwrap_or_default();
        format!("{scheme}://{host}/{}", path.split('?').next().unwrap_or_default())
    }

    pub fn read(&self, file: &str) -> Result<String> {
        // The name comes from a `$ref` in an untrusted file. It must not lead out of the folder, or to another host.
        let plain = file.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte));
        ensure!(plain && !file.starts_with('.'), "{file} is not a plain file name");
        let bytes = match self {
            Self::Folder(folder) => std::fs::read(folder.join(file))
                .map_err(
                    |error| if error.kind() == ErrorKind::NotFound { anyhow!(MissingFromSource) } else { error.into() },
                )
                .with_context(|| format!("cannot read {file} in {}", folder.display()))?,
            Self::Web(url, client) => download(client, &url.replace("<file>", file))
                .with_context(|| format!("cannot fetch {}", self.describe().replace("<file>", file)))?,
        };
        Ok(utf8_text(&bytes).with_context(|| file.to_owned())?.to_owned())
    }
}

fn download(client: &Client, url: &str) -> Result<Vec<u8>> {
    let response = client.get(url).send().and_then(|response| response.error_for_status());
    if response.as_ref().is_err_and(|error| error.status() == Some(reqwest::StatusCode::NOT_FOUND)) {
        return Err(anyhow!(MissingFromSource).context("404 Not Found"));
    }
    let mut bytes = Vec::new();
    response.map_err(reqwest::Error::without_url)?.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() as u64 <= MAX_FILE_BYTES, "larger than {MAX_FILE_BYTES} bytes");
    Ok(bytes)
}
