//! The options that make the sandbox one of several replicas.

use anyhow::Result;
use ngmlc_api::types::NfSetId;
use ngmlc_server::NotifierBuilder;
use ngmlc_store::{Guarantee, Outbox, Store, StoreBuilder};

use crate::flags::Maybe;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Delivery {
    /// Send a notification again if it may not have arrived
    AtLeastOnce,
    /// Never send it again if it may have
    AtMostOnce,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Replicas")]
pub struct StoreFlags {
    /// Keep sessions and notifications in the PostgreSQL database at this URL, with the other replicas
    #[arg(long, value_name = "URL", conflicts_with_all = ["attempts", "queue_bytes"])]
    store: Option<String>,
    /// How many connections to it requests share; three more are for background work [default: 8]
    #[arg(long, value_name = "N", requires = "store")]
    store_connections: Option<usize>,
    /// What is done with a notification whose fate is not known, with or without --store
    #[arg(long, value_enum, default_value = "at-least-once")]
    delivery: Delivery,
}

impl StoreFlags {
    pub fn is_at_least_once(&self) -> bool {
        matches!(self.delivery, Delivery::AtLeastOnce)
    }

    pub async fn outbox(&self, notifier: &NotifierBuilder) -> Result<Option<Outbox>> {
        let Some(url) = &self.store else { return Ok(None) };
        let guarantee = match self.delivery {
            Delivery::AtLeastOnce => Guarantee::AtLeastOnce,
            Delivery::AtMostOnce => Guarantee::AtMostOnce,
        };
        Ok(Some(
            Outbox::builder(
                &Store::builder(url).maybe(self.store_connections, StoreBuilder::connections).connect().await?,
                notifier.clone(),
                guarantee,
            )
            .start()
            .await?,
        ))
    }
}

/// The NF set of the replicas that share this database. The first of them makes its id up.
pub async fn shared_set(outbox: &Outbox) -> Result<NfSetId> {
    let proposal = format!("set{:08x}.gmlcset.5gc.mnc001.mcc001", uuid::Uuid::new_v4().as_fields().0);
    Ok(outbox.store().agree("sandbox set", &proposal).await?.parse()?)
}
