//! `ngmlc call` and `ngmlc cancel`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::ensure;
use ngmlc_api::Message;
use ngmlc_api::plumbing::{self, Operation as _};
use ngmlc_api::types::*;
use ngmlc_client::SessionKey;

use crate::flags::{GmlcFlags, TargetFlags};
use crate::render::{self, Format};
use crate::waiting::awaiting;
use crate::{Outcome, console};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Operation {
    #[value(alias = "provide_location")]
    ProvideLocation,
    #[value(alias = "cancel_location")]
    CancelLocation,
    #[value(alias = "location_update")]
    LocationUpdate,
    #[value(aliases = ["location_update_subscribe", "loc-update-subs"])]
    LocationUpdateSubscribe,
    #[value(aliases = ["privacy_check_id_mapping", "perform-privacy-check-id-mapping"])]
    PrivacyCheckIdMapping,
}

#[derive(clap::Args)]
pub struct CallArgs {
    /// The operation, by this name or by its path
    operation: Operation,
    /// The request, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    gmlc: GmlcFlags,
    #[command(flatten)]
    format: Format,
}

pub async fn call(CallArgs { operation, file, gmlc, format }: CallArgs) -> Outcome {
    ensure!(
        !format.geojson || matches!(operation, Operation::ProvideLocation),
        "--geojson goes only with provide-location"
    );
    let client = gmlc.client()?;
    let json = console::read(&file)?;
    macro_rules! send {
        ($marker:ident, $method:ident) => {
            match Message::from_json(&json) {
                Ok(request) => awaiting(client.$method(&request)).await,
                Err(invalid) => return Ok(render::invalid(plumbing::$marker::INFO.request, &invalid)),
            }
        };
    }
    let print_done = |()| print_done(format, "Done.");
    let outcome = match operation {
        Operation::ProvideLocation => {
            send!(ProvideLocation, provide_location).map(|response| format.location(&response))
        }
        Operation::CancelLocation => send!(CancelLocation, cancel_location).map(print_done),
        Operation::LocationUpdate => send!(LocationUpdate, location_update).map(print_done),
        Operation::LocationUpdateSubscribe => send!(LocationUpdateSubscribe, location_update_subscribe).map(print_done),
        Operation::PrivacyCheckIdMapping => {
            send!(PrivacyCheckIdMapping, privacy_check_id_mapping).map(|response| print_mapping(format, &response))
        }
    };
    Ok(outcome.map_or_else(|error| format.failure(&error), |()| ExitCode::SUCCESS))
}

/// Confirms a 204 in words. With `--json` nothing is printed, since the response has no body.
fn print_done(format: Format, text: &str) {
    if !format.json {
        print_stdout!("{text}");
    }
}

fn print_mapping(format: Format, response: &PrivacyCheckIdMappingRespData) {
    if format.json {
        return render::json(response);
    }
    for id in response.app_layer_ids.iter().flatten() {
        print_stdout!("appLayerId {id}");
    }
    for id in response.gpsi_list.iter().flatten() {
        print_stdout!("gpsi {id}");
    }
}

#[derive(clap::Args)]
pub struct CancelArgs {
    /// The session's reference, which `watch` prints
    #[arg(long, value_name = "REF", allow_hyphen_values = true)]
    ldr_reference: LdrReference,
    /// The URI that its reports go to, which `watch` prints
    #[arg(long, value_name = "URI")]
    callback: Uri,
    /// The apiRoot of the GMLC that holds it, or with --discover or --delegate its instance id, which `watch` prints [default: each --gmlc is asked]
    #[arg(long, value_name = "URL")]
    held_by: Option<String>,
    /// Print a refusal as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    gmlc: GmlcFlags,
    #[command(flatten)]
    target: TargetFlags,
}

pub async fn cancel(CancelArgs { ldr_reference, callback, held_by, json, gmlc, target }: CancelArgs) -> Outcome {
    ensure!(
        target.app_layer_id.is_none(),
        "a session is cancelled by --supi, --gpsi or its group, not by --app-layer-id"
    );
    let mut request = CancelLocData::new(callback, ldr_reference);
    let format = Format { json, geojson: false };
    request.supi = target.supi;
    request.gpsi = target.gpsi;
    request.ext_group_id = target.group;
    request.int_group_id = target.internal_group;
    let key = match held_by {
        Some(holder) if let Ok(instance) = holder.parse() => SessionKey::from(request).held_by_instance(instance),
        Some(api_root) => SessionKey::from(request).held_by(&api_root)?,
        None => request.into(),
    };
    let outcome = awaiting(gmlc.client()?.cancel_session(&key)).await.map(|()| print_done(format, "Cancelled."));
    Ok(outcome.map_or_else(|error| format.failure(&error), |()| ExitCode::SUCCESS))
}
