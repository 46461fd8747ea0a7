//! `ngmlc locate` and `ngmlc watch`.

use std::process::ExitCode;
use std::time::Duration;

use ngmlc_api::types::{EventNotifyData, InputData};
use ngmlc_client::Client;

use crate::flags::{EventFlags, GmlcFlags, ReceiverFlags, RequestFlags};
use crate::render::{self, Format, Row};
use crate::{Outcome, console};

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

#[derive(clap::Args)]
pub struct WatchArgs {
    #[command(flatten)]
    common: LocateArgs,
    #[command(flatten)]
    event: EventFlags,
}

pub async fn locate(args: LocateArgs) -> Outcome {
    let (client, input) = (args.gmlc.client()?, args.request.input());
    if !input.is_group() {
        return Ok(match client.provide_location(&input).await {
            Ok(answer) => {
                args.format.location(&answer);
                ExitCode::SUCCESS
            }
            Err(error) => args.format.failure(&error),
        });
    }
    let mut rows = Vec::new();
    let collect = |report: &EventNotifyData| {
        if args.format.geojson { rows.push(Row::of_report(report)) } else { print(args.format, report) }
    };
    let code = follow(&args, &client, input, collect).await?;
    if args.format.geojson && code == ExitCode::SUCCESS {
        render::feature_collection(rows);
    }
    Ok(code)
}

pub async fn watch(WatchArgs { common: args, event }: WatchArgs) -> Outcome {
    follow(&args, &args.gmlc.client()?, event.apply(args.request.input())?, |report| print(args.format, report)).await
}

fn print(format: Format, report: &EventNotifyData) {
    match format {
        Format { json: true, .. } => render::json(report),
        Format { geojson: true, .. } => Row::of_report(report).print_feature(),
        _ => say!("{}Z  {}", &ngmlc_api::types::DateTime::now().as_str()[11..23], Row::of_report(report).line()),
    }
}

/// Runs a session to its end, or cancels it when a signal comes or nobody reads the output any more.
async fn follow(
    args: &LocateArgs,
    client: &Client,
    input: InputData,
    mut show: impl FnMut(&EventNotifyData),
) -> Outcome {
    let (receiver, guessing) =
        (args.receiver.start(&args.gmlc).await?, input.is_group() && args.request.members.is_none());
    // Listening starts before the request, so that an early Ctrl-C still cancels.
    let mut interrupted = ngmlc_server::shutdown_signal();
    let session = match client.deferred(&receiver, input).await {
        Ok(session) => session,
        Err(error) => return Ok(args.format.failure(&error)),
    };
    let mut session = match args.request.members {
        Some(members) => session.expect_members(members),
        None => session.end_when_quiet(args.request.quiet_time),
    };
    let outcome = session.response().success_type.as_ref().map(|it| format!(", {it}")).unwrap_or_default();
    match session.cancellation() {
        Some(ids) => {
            tell!("Accepted{outcome}: --ldr-reference {} --callback {}", ids.ldr_reference, ids.hgmlc_callback_uri)
        }
        None => tell!("Accepted{outcome}"),
    }
    let ended = loop {
        tokio::select! {
            report = session.next() => match report {
                Some(report) => show(&report),
                None => break true,
            },
            () = &mut interrupted => break false,
        }
        if console::is_unread() {
            break false;
        }
    };
    if ended && guessing {
        tell!("Every member that reported has ended, and nothing more came for {:?}.", args.request.quiet_time);
    }
    let cancelled = tokio::select! {
        outcome = session.cancel() => outcome,
        () = ngmlc_server::shutdown_signal() => return Ok(ExitCode::FAILURE),
    };
    // The last report's 204 must still get out.
    receiver.shutdown(Duration::from_secs(1)).await;
    while let Some(report) = session.next().await {
        show(&report);
    }
    if !ended && cancelled.is_ok() {
        tell!("Cancelled.");
    }
    Ok(cancelled.map_or_else(|error| args.format.failure(&error), |()| ExitCode::SUCCESS))
}
