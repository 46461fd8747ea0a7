//! The options that make the sandbox one of several replicas.

use anyhow::Result;
use ngmlc_server::NotifierBuilder;
use ngmlc_store::{Guarantee, Outbox, Store};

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
        Ok(Some(Outbox::builder(&Store::connect(url).await?, notifier.clone(), guarantee).start().await?))
    }
}
