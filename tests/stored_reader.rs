//! A NEF replica for `ci/store-chaos`: it takes reports into the inbox, and reads its own sessions into a table.
//!
//! Its arguments are the database's URL, its name, the address to listen on, the root to advertise, the GMLC's apiRoot, and
//! how many sessions it is to have.

use std::time::Duration;

use ngmlc_client::types::{ExternalClientType, InputData, PeriodicEventInfo, Supi};
use ngmlc_client::{CallbackId, Client, Receiver, SessionEvent};
use ngmlc_store::{Error, ErrorKind, Inbox, Store};

const INTERVAL: Duration = Duration::from_millis(400);
/// With the activation, a hundred notifications.
const REPORTS: u32 = 99;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [url, name, address, advertised, gmlc, count] =
        <[String; 6]>::try_from(std::env::args().skip(1).collect::<Vec<_>>()).map_err(|_| "give six arguments")?;
    let store = Store::connect(url).await?;
    let inbox = Inbox::start(&store).await?;
    // This precedes listening, which is the sign that the replica has started and the database may go away.
    let rows = store.connection().await?.query("SELECT id FROM opened WHERE reader = $1", &[&name]).await?;
    let mut ids = rows.iter().map(|row| row.get::<_, &str>(0).parse()).collect::<Result<Vec<CallbackId>, _>>()?;
    let receiver = Receiver::builder().bind(address.parse::<std::net::SocketAddr>()?).advertise(advertised);
    let receiver = receiver.start_with_handler(inbox.clone()).await?;
    let client = Client::builder(gmlc).build()?;

    for _ in ids.len()..count.parse()? {
        let request = InputData::new(ExternalClientType::ValueAddedServices).supi(Supi::new("imsi-001010000000001")?);
        let session = inbox
            .deferred(&client, &receiver, request.periodic(PeriodicEventInfo::every(INTERVAL, Some(REPORTS))?))
            .await?;
        store
            .connection()
            .await?
            .execute("INSERT INTO opened VALUES ($1, $2)", &[&session.id().to_string(), &name])
            .await?;
        ids.push(session.id());
    }
    let keep_reading = async |id| loop {
        match read(&store, &inbox, &client, id).await {
            Err(error) if error.kind() == ErrorKind::Unavailable => tokio::time::sleep(INTERVAL).await,
            Err(error) if error.kind() == ErrorKind::Unknown => return Ok(()),
            outcome => return outcome,
        }
    };
    futures_util::future::try_join_all(ids.into_iter().map(keep_reading)).await?;
    // The other replica's sessions may still need it.
    ngmlc_server::shutdown_signal().await;
    Ok(())
}

/// Each event is written down and consumed in one transaction.
async fn read(store: &Store, inbox: &Inbox, client: &Client, id: CallbackId) -> Result<(), Error> {
    let mut session = inbox.resume(client, id).await?;
    while let Some(event) = session.next_event().await? {
        let (what, time) = match event {
            SessionEvent::Report(report) => {
                (report.event_notify_data_type.to_string(), report.timestamp_of_location_estimate)
            }
            SessionEvent::Ended(reason) => (format!("{reason}, delivered: {}", session.is_delivered()), None),
            _ => continue,
        };
        let mut connection = store.connection().await?;
        let transaction = connection.transaction().await?;
        let time = time.map(|time| time.to_system_time());
        transaction
            .execute("INSERT INTO seen (session, what, time) VALUES ($1, $2, $3)", &[&id.to_string(), &what, &time])
            .await?;
        session.consume_in(&transaction).await?;
        transaction.commit().await?;
    }
    Ok(())
}
