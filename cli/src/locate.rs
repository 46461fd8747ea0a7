//! `ngmlc locate` and `ngmlc watch`.

use std::process::ExitCode;

use anyhow::ensure;
use ngmlc_api::types::EventNotifyData;
use ngmlc_client::CallbackId;

use crate::Outcome;
use crate::flags::{EventFlags, GmlcFlags, ReceiverFlags, RequestFlags};
use crate::follow::{Follower, StoreFlags};
use crate::render::{self, Format, Row};
use crate::waiting::awaiting;

#[derive(clap::Args)]
pub struct LocateArgs {
    #[command(flatten)]
    gmlc: GmlcFlags,
    #[command(flatten)]
    request: RequestFlags,
    #[command(flatten)]
    format: Format,
    #[command(flatten)]
    receiver: ReceiverFlags,
}

// With --available, a group member that is unreachable sends nothing until it wakes, which is the very event that is
// waited for. So the default quiet time is longer.
#[derive(clap::Args)]
#[command(mut_arg("quiet_time", |arg| arg.default_value_if("available", "true", "30s")))]
#[command(after_help = "With --available, --quiet-time is 30s unless it is given.")]
pub struct WatchArgs {
    #[command(flatten)]
    common: LocateArgs,
    #[command(flatten)]
    event: EventFlags,
    #[command(flatten)]
    store: StoreFlags,
    /// Carry on with the stored session that has this id, in place of a target and an event
    #[arg(long, value_name = "ID", requires = "store", group = "TargetFlags", help_heading = "Surviving a restart")]
    #[arg(conflicts_with_all = ["supi", "gpsi", "app_layer_id", "group", "internal_group", "event", "count"])]
    resume: Option<CallbackId>,
}

impl LocateArgs {
    fn follower(&self) -> Follower<'_> {
        Follower { gmlc: &self.gmlc, receiver: &self.receiver, request: &self.request, format: self.format }
    }

    fn print(&self, report: &EventNotifyData) {
        self.format.notification(report, &Row::of_report(report));
    }
}

pub async fn locate(args: LocateArgs) -> Outcome {
    let timeout = args.gmlc.call.nf.timeout;
    ensure!(
        args.request.lead_time() < timeout,
        "--at is later than --timeout, which is {timeout:?}: give a longer one"
    );
    let input = args.request.input();
    if !input.is_group() {
        return Ok(match awaiting(args.gmlc.client()?.provide_location(&input)).await {
            Ok(response) => {
                args.format.location(&response);
                ExitCode::SUCCESS
            }
            Err(error) => args.format.failure(&error),
        });
    }
    let mut rows = Vec::new();
    let collect = |report: &EventNotifyData| {
        if args.format.geojson { rows.push(Row::of_report(report)) } else { args.print(report) }
    };
    let code = args.follower().run(input, collect).await?;
    if args.format.geojson && (code == ExitCode::SUCCESS || !rows.is_empty()) {
        render::feature_collection(rows);
    }
    Ok(code)
}

pub async fn watch(WatchArgs { common: args, event, store, resume }: WatchArgs) -> Outcome {
    let show = |report: &EventNotifyData| args.print(report);
    match (&store.store, resume) {
        (Some(url), Some(id)) => args.follower().resume(store.inbox(url), id, show).await,
        (Some(url), None) => {
            args.follower().run_stored(event.apply(args.request.input())?, store.inbox(url), show).await
        }
        (None, _) => args.follower().run(event.apply(args.request.input())?, show).await,
    }
}
