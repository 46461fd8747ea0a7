//! Opens or resumes a session in a store.

use std::net::SocketAddr;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::Result;
use futures_util::FutureExt;
use ngmlc_api::types::{EventNotifyData, InputData};
use ngmlc_client::{CallbackId, HandlerReceiver};
use ngmlc_store::{ErrorKind, Inbox, Store, StoredSession};
use tokio::time::Instant;

use super::exit_status::EndCondition;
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

    /// Opens a session in the store at `url`, and follows it.
    pub async fn run_stored(&self, url: &str, input: InputData, show: impl FnMut(&EventNotifyData)) -> Outcome {
        let client = self.gmlc.client_for(self.receiver)?;
        let receiver = self.receiver.builder(self.gmlc)?;
        let inbox = Inbox::start(&Store::connect(url).await?).await?;
        let receiver = receiver.start_with_handler(inbox.clone()).await?;
        let plan = self.plan(&input);
        let asked = input.periodic_event_info.clone();
        let stop = signal().shared();
        let give_up = async {
            stop.clone().await;
            await_reference(&|| false).await;
        };
        let opened = tokio::select! {
            opened = awaiting(inbox.deferred(&client, &receiver, input)) => opened,
            () = give_up => {
                print_stderr!("error: given up before the GMLC had answered. It may have acted on the request.");
                return Ok(ExitCode::FAILURE);
            }
        };
        let session = match opened {
            Ok(session) => session.grace(DEFAULT_GRACE).with_settings(&self.settings()),
            Err(error) => return self.failure(&error),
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
    pub async fn resume(&self, url: &str, id: CallbackId, show: impl FnMut(&EventNotifyData)) -> Outcome {
        let client = self.gmlc.client_for(self.receiver)?;
        let inbox = Inbox::start(&Store::connect(url).await?).await?;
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
