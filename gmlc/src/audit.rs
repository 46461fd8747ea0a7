//! The audit log: one line of JSON for each decision, which says who asked about whom. It holds no location.

use std::fs::{File, OpenOptions};
use std::io::Write;
use std::path::Path;
use std::sync::Arc;

use ngmlc_server::types::DateTime;
use ngmlc_server::{Cause, Problem};
use serde::Serialize;

/// Each text in a line is cut to this many bytes, so that a caller cannot fill the disk with few requests.
const MAX_TEXT_BYTES: usize = 256;

#[derive(Clone, Copy)]
pub enum Decision {
    Allowed,
    /// Allowed without the subscriber's data.
    Overridden,
    /// Allowed because another GMLC has decided, or the UE itself has asked.
    Delegated,
    Denied,
    /// There was no decision, for instance because the UE is unknown. Nothing was released.
    Failed,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Subject<'a> {
    pub operation: &'a str,
    pub caller: Option<&'a str>,
    pub client_type: Option<&'a str>,
    pub client: Option<&'a str>,
    pub af_id: Option<&'a str>,
    pub supi: Option<&'a str>,
    pub gpsi: Option<&'a str>,
    pub app_layer_id: Option<&'a str>,
    pub group: Option<&'a str>,
}

/// The default writes no file, and only counts.
#[derive(Default)]
pub struct AuditLog(Option<Arc<File>>);

impl AuditLog {
    /// A file that is created can be read only by its owner.
    pub fn open(path: &Path) -> std::io::Result<Self> {
        let mut options = OpenOptions::new();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        Ok(Self(Some(Arc::new(options.create(true).append(true).open(path)?))))
    }

    /// Records a decision. If that fails, the request must fail too, so that no location leaves unrecorded.
    pub async fn record(&self, subject: &Subject<'_>, decision: Decision, reason: Option<&str>) -> Result<(), Problem> {
        let name = match decision {
            Decision::Allowed => "allowed",
            Decision::Overridden => "overridden",
            Decision::Delegated => "delegated",
            Decision::Denied => "denied",
            Decision::Failed => "failed",
        };
        metrics::counter!("ngmlc_gmlc_decisions_total", "decision" => name).increment(1);
        let Some(file) = self.0.clone() else { return Ok(()) };
        let mut entry = serde_json::json!(subject);
        entry["time"] = DateTime::now().as_str().into();
        entry["decision"] = name.into();
        entry["reason"] = reason.into();
        if let Some(members) = entry.as_object_mut() {
            members.retain(|_, value| !value.is_null());
            for value in members.values_mut() {
                if let serde_json::Value::String(text) = value {
                    text.truncate(text.floor_char_boundary(MAX_TEXT_BYTES));
                }
            }
        }
        // One write to a file that is open for appending keeps the lines of concurrent requests apart.
        let line = format!("{entry}\n");
        let written = tokio::task::spawn_blocking(move || (&*file).write_all(line.as_bytes())).await;
        written.map_err(std::io::Error::from).flatten().map_err(|error| {
            Problem::new(Cause::SystemFailure).log(format_args!("the audit log cannot be written: {error}"))
        })
    }
}
