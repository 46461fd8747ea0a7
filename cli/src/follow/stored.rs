//! Opens or resumes a session in a store.

use std::net::SocketAddr;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use futures_util::FutureExt;
use ngmlc_api::types::{EventNotifyData, InputData};
use ngmlc_client::{CallbackId, HandlerReceiver};
use ngmlc_store::{ErrorKind, Inbox, Store, StoreBuilder, StoredSession};
use tokio::time::Instant;

use super::exit_status::{EndCondition, ReportCounts};
use super::followed::FollowedSession;
use super::opening::{announce, await_reference};
use super::{Follower, SessionPlan};
use crate::Outcome;
use crate::flags::Maybe;
use crate::waiting::{awaiting, signal};

/// How long the session's previous process gets to release its listening address.
const HANDOVER_TIMEOUT: Duration = Duration::from_secs(3);

/// The grace period of a stored session. It is longer than one replica of a GMLC takes to replace another.
const DEFAULT_GRACE: Duration = Duration::from_secs(20);

#[derive(clap::Args)]
#[command(next_help_heading = "Surviving a restart")]
pub struct StoreFlags {
    /// Keep the session and its reports in the PostgreSQL database at this URL; SIGTERM then leaves it running
    #[arg(long, value_name = "URL")]
    pub store: Option<String>,
    /// How many connections to it we use, beside three for background work [default: 8]
    #[arg(long, value_name = "N", requires = "store")]
    store_connections: Option<usize>,
    /// Take a report without an idempotency key for a repeat if it equals an earlier one
    #[arg(long, requires = "store")]
    compare_bodies: bool,
}

impl StoreFlags {
    pub async fn inbox(&self, url: &str) -> Result<Inbox> {
        let store = Store::builder(url).maybe(self.store_connections, StoreBuilder::connections).connect().await?;
        Ok(Inbox::start(&store).await?.with_body_comparison(self.compare_bodies))
    }
}

impl Follower<'_> {
    /// Prints why a session could not be opened or resumed. Invalid input is returned as an error instead.
    fn failure(&self, error: &ngmlc_store::Error) -> Outcome {
        match (error.call(), error.kind()) {
            (Some(call), _) => {
                self.format.failure(call);
            }
            (None, ErrorKind::Invalid) => return Err(error.clone().into()),
            (None, _) => print_stderr!("error: {error}"),
        }
        if let Some(id) = error.session() {
            print_stderr!("The session may exist: --resume {id}");
        }
        Ok(ExitCode::FAILURE)
    }

    /// Opens a session in a store, and follows it. `inbox` is awaited once the flags have been checked.
    pub async fn run_stored(
        &self,
        input: InputData,
        inbox: impl Future<Output = Result<Inbox>>,
        mut show: impl FnMut(&EventNotifyData),
    ) -> Outcome {
        let client = self.gmlc.client_for(self.receiver)?;
        let receiver = self.receiver.builder(self.gmlc)?;
        let inbox = inbox.await?;
        let receiver = receiver.start_with_handler(inbox.clone()).await?;
        let plan = self.plan(&input);
        let asked = input.periodic_event_info.clone();
        let stop = signal().shared();
        let early = stop.clone();
        let give_up = async |has_reports: &dyn Fn() -> bool| {
            early.await;
            await_reference(has_reports).await;
        };
        let session = match awaiting(inbox.deferred_unless(&client, &receiver, input, give_up)).await {
            Ok(session) => session.grace(DEFAULT_GRACE).with_settings(&self.settings()),
            // The user has given up, so a session that has begun to report is cancelled, as it is without a store.
            Err(error) => match error.session().zip(error.call()).filter(|_| stop.peek().is_some()) {
                Some((id, call)) if let Ok(session) = inbox.resume(&client, id).await => {
                    let code = self.format.failure(call);
                    let mut followed = FollowedSession::Stored(session.into(), Some(receiver));
                    let mut counts = ReportCounts::default();
                    if !self.close(&mut followed, &mut |event| counts.print_and_count(event, &mut show)).await {
                        print_stderr!("The session may exist: --resume {id}");
                    }
                    return Ok(code);
                }
                _ => return self.failure(&error),
            },
        };
        let id = session.id();
        let mut followed = FollowedSession::Stored(session.into(), Some(receiver));
        // Nothing has been read yet. This only stores the settings, so that a resuming process gets them.
        followed.consume().await;
        announce(&followed, asked.as_ref());
        print_stderr!("Stored. To carry on in another process, give the same --store and --resume {id}");
        Ok(self.follow(followed, plan, stop, show).await)
    }

    /// Takes over a stored session, and follows it. It keeps its stored settings, unless `--grace` or `--members` is
    /// given.
    pub async fn resume(
        &self,
        inbox: impl Future<Output = Result<Inbox>>,
        id: CallbackId,
        show: impl FnMut(&EventNotifyData),
    ) -> Outcome {
        let client = self.gmlc.client_for(self.receiver)?;
        let inbox = inbox.await?;
        let stop = signal();
        let session = match inbox.resume(&client, id).await {
            Ok(session) => session
                .maybe(self.request.grace, StoredSession::grace)
                .maybe(self.request.members, StoredSession::expect_members),
            Err(error) => return self.failure(&error),
        };
        let receiver = self.listen_again(&inbox, session.request()).await?;
        let plan = SessionPlan {
            end_condition: EndCondition::of(session.request()),
            started: Instant::now(),
            is_group_size_unknown: false,
        };
        Ok(self.follow(FollowedSession::Stored(session.into(), receiver), plan, stop, show).await)
    }

    /// Starts a receiver for a resumed session. It tries the address of `--listen`, and then the one in the session's
    /// callback URI, which works if that is local and free.
    ///
    /// If neither can be bound, it returns `None` and not an error. The previous reader has been locked out by now, so
    /// failing would leave the session without any.
    async fn listen_again(&self, inbox: &Inbox, request: &InputData) -> Result<Option<HandlerReceiver>> {
        // The session has its callback URI already, so the advertised address is never used.
        let builder = self.receiver.settings(self.gmlc)?.advertise("http://unused.invalid");
        let own = request.notification_uri().and_then(|uri| uri.as_str().split('/').nth(2)?.parse::<SocketAddr>().ok());
        let started = Instant::now();
        for address in self.receiver.listen.into_iter().chain(own) {
            loop {
                match builder.clone().bind(address).start_with_handler(inbox.clone()).await {
                    Ok(receiver) => return Ok(Some(receiver)),
                    Err(_) if started.elapsed() < HANDOVER_TIMEOUT => tokio::time::sleep(HANDOVER_TIMEOUT / 30).await,
                    Err(error) => {
                        print_stderr!("warning: {error}");
                        break;
                    }
                }
            }
        }
        print_stderr!("note: not listening, so another replica must take the reports. --listen gives an address.");
        Ok(None)
    }
}
