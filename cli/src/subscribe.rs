//! `ngmlc subscribe`: subscribes to a UE's location updates, and prints them.

use std::process::ExitCode;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use ngmlc_api::types::{Gpsi, LocUpdateNotification, LocUpdateSubs, Supi};
use ngmlc_client::{CallbackId, Cause, Context, NotificationHandler, Problem};
use tokio::sync::mpsc;
use tokio::time::Instant;

use crate::flags::{GmlcFlags, ReceiverFlags, duration};
use crate::render::{self, Format, Row};
use crate::waiting::{awaiting, sleep_until_or_forever};
use crate::{Outcome, console};

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("ue").required(true).multiple(true))]
#[command(
    after_help = "The API has no way to unsubscribe. The GMLC ends the subscription when its next update is refused."
)]
pub struct Args {
    /// The UE, such as imsi-001010000000001
    #[arg(long, group = "ue")]
    supi: Option<Supi>,
    /// The UE, such as msisdn-15550100001
    #[arg(long, group = "ue")]
    gpsi: Option<Gpsi>,
    /// Stop after this many updates [default: never]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    count: Option<u32>,
    /// Stop after this time; with --count, it is a failure if they have not come by then [default: never]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    duration: Option<Duration>,
    #[command(flatten)]
    gmlc: GmlcFlags,
    #[command(flatten)]
    format: Format,
    #[command(flatten)]
    receiver: ReceiverFlags,
}

/// Passes updates to the loop that prints them. The SDK's stream of updates would not do, because it does not report
/// the notifications that the receiver rejected.
struct UpdateHandler {
    /// The id of our callback URI, which is known only once the receiver has started.
    callback_id: Arc<OnceLock<CallbackId>>,
    unread: mpsc::Sender<Box<LocUpdateNotification>>,
}

impl NotificationHandler for UpdateHandler {
    fn may_know(&self, id: CallbackId) -> bool {
        self.callback_id.get() == Some(&id)
    }

    async fn location_update_notify(
        &self,
        _: &Context,
        _: CallbackId,
        update: LocUpdateNotification,
    ) -> Result<(), Problem> {
        self.unread.send(Box::new(update)).await.map_err(|_| Cause::SubscriptionNotFound.into())
    }

    fn refused(&self, _: CallbackId, problem: &Problem) {
        if !self.unread.is_closed() {
            render::warn_of_rejection(problem);
        }
    }
}

pub async fn run(mut args: Args) -> Outcome {
    let instance_id = args.gmlc.call.nf.instance_id();
    args.gmlc.call.nf.timeout = args.gmlc.call.nf.timeout.min(args.duration.unwrap_or(Duration::MAX));
    let client = args.gmlc.client_for(&args.receiver)?;
    let callback_id = Arc::new(OnceLock::new());
    let (unread, mut updates) = mpsc::channel(1);
    let receiver = args
        .receiver
        .builder(&args.gmlc)?
        .start_with_handler(UpdateHandler { callback_id: callback_id.clone(), unread })
        .await?;
    let callback = receiver.update_callback();
    callback_id.get_or_init(|| callback.id());

    let mut request = LocUpdateSubs::new(instance_id, callback.uri().clone());
    request.supi = args.supi;
    request.gpsi = args.gpsi;
    let show = |update: &LocUpdateNotification| args.format.notification(update, &Row::of_update(update));
    let listen = async {
        let mut shown = 0;
        while args.count.is_none_or(|count| shown < count) && !console::is_stdout_closed() {
            if let Some(update) = updates.recv().await {
                show(&update);
            }
            shown += 1;
        }
    };
    let interrupted = ngmlc_server::shutdown_signal();
    let end = args.duration.map(|time| Instant::now() + time);
    let subscribe = async {
        awaiting(client.location_update_subscribe(&request)).await?;
        print_stderr!("Subscribed. Waiting for location updates; Ctrl-C stops.");
        sleep_until_or_forever(end).await;
        Ok(())
    };
    let code = tokio::select! {
        () = listen => ExitCode::SUCCESS,
        () = interrupted => ExitCode::SUCCESS,
        ended = subscribe => match (ended, args.count) {
            (Err(error), _) => args.format.failure(&error),
            (Ok(()), None) => ExitCode::SUCCESS,
            (Ok(()), Some(count)) => {
                print_stderr!("error: {count} update(s) did not come in time");
                ExitCode::FAILURE
            }
        },
    };
    // An update in the channel has already been acknowledged with 204, so it must still be printed.
    updates.close();
    while let Some(update) = updates.recv().await {
        show(&update);
    }
    receiver.shutdown(Duration::from_secs(1)).await;
    Ok(code)
}
