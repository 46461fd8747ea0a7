//! `ngmlc discover`: lists the GMLCs that an NRF knows.

use std::process::ExitCode;

use anyhow::{Context, ensure};
use ngmlc_client::nrf_types::NfStatus;
use ngmlc_client::{Client, DiscoveredGmlc};

use crate::flags::CallFlags;
use crate::render::Format;
use crate::{Outcome, console, waiting};

/// The timeout for each NRF. It is short, so that one that does not respond leaves time to try the next.
const NRF_TIMEOUT: std::time::Duration = std::time::Duration::from_secs(5);

#[derive(clap::Args)]
#[command(after_help = "The exit status is 1 unless a GMLC is REGISTERED.")]
#[command(mut_arg("discover", |arg| arg.hide(true)), mut_arg("delegate", |arg| arg.hide(true)))]
pub struct Args {
    /// The NRF's apiRoot, and those of NRFs to fall back on
    #[arg(value_name = "NRF", required = true)]
    api_roots: Vec<String>,
    /// Print each GMLC's profile as a line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    call: CallFlags,
}

pub async fn run(Args { api_roots, json, mut call }: Args) -> Outcome {
    ensure!(!call.core.delegate, "an SCP does not tell which GMLCs it knows: ask the NRF, without --delegate");
    call.core.discover.splice(..0, api_roots);
    let discovery = call.discovery().context("there is no NRF")?;
    let client = call.build(call.configure(Client::discover(discovery.timeout(call.nf.timeout.min(NRF_TIMEOUT))))?)?;
    let mut gmlcs = match waiting::awaiting(client.discovered()).await {
        Ok(gmlcs) => gmlcs,
        Err(error) => return Ok(Format { json, geojson: false }.failure(&error)),
    };
    gmlcs.sort_by_key(|it| (it.status != NfStatus::Registered, it.priority, it.profile.nf_instance_id.clone()));
    if json {
        gmlcs.dedup_by_key(|it| it.profile.nf_instance_id.clone());
        for gmlc in &gmlcs {
            console::print_json(&serde_json::json!(*gmlc.profile).to_string());
        }
    } else if !gmlcs.is_empty() {
        print_table(&gmlcs);
    }
    if gmlcs.iter().any(|gmlc| gmlc.status == NfStatus::Registered) {
        return Ok(ExitCode::SUCCESS);
    }
    print_stderr!("The NRF names no GMLC that takes requests.");
    Ok(ExitCode::FAILURE)
}

fn row(gmlc: &DiscoveredGmlc) -> [String; 7] {
    let profile = &gmlc.profile;
    let served = profile.gmlc_info.iter().flat_map(|info| info.serving_client_types.iter().flatten());
    let features = gmlc.features.iter().flat_map(|features| features.iter());
    let notes = (profile.locality.iter().map(|locality| format!("in {locality}")))
        .chain(served.map(|client_type| format!("for {client_type}")))
        .chain(features.map(|feature| format!("{feature:?}")));
    [
        profile.nf_instance_id.to_string(),
        gmlc.status.to_string(),
        gmlc.priority.to_string(),
        gmlc.capacity.to_string(),
        format!("{}%", gmlc.load),
        gmlc.api_roots.join(" "),
        notes.collect::<Vec<_>>().join(", "),
    ]
}

fn print_table(gmlcs: &[DiscoveredGmlc]) {
    let head = ["INSTANCE", "STATUS", "PRIORITY", "CAPACITY", "LOAD", "APIROOT", "NOTES"].map(str::to_owned);
    let rows: Vec<_> = std::iter::once(head).chain(gmlcs.iter().map(row)).collect();
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(48);
    for row in &rows {
        let cells = row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}", width(column)));
        print_stdout!("{}", cells.collect::<Vec<_>>().join("  ").trim_end());
    }
}
