//! Tests of the sandbox, through the client.

mod deferred;
mod immediate;
mod scenario;

use std::time::Duration;

use ngmlc_client::types::*;
use ngmlc_client::{Cause, Client, Message, Receiver, Session};
use ngmlc_sandbox::{Sandbox, Scenario};
use serde_json::{Value, json};

/// A sandbox, a client for it, and a receiver for its notifications.
struct Lab {
    sandbox: Sandbox,
    gmlc: Client,
    receiver: Receiver,
}

fn supi(n: u8) -> String {
    format!("imsi-00101000000000{n}")
}

/// A request for UE 1, with these members added or, where they are `null`, taken away.
fn request(members: Value) -> InputData {
    let mut request = json!({ "supi": supi(1), "externalClientType": "VALUE_ADDED_SERVICES" });
    for (name, value) in members.as_object().unwrap() {
        request[name] = value.clone();
    }
    serde_json::from_value(request).unwrap()
}

impl Lab {
    async fn new(scenario: Scenario, speed: f64) -> Self {
        let sandbox = Sandbox::start_with(scenario, speed).await.unwrap();
        Self {
            gmlc: Client::builder(sandbox.api_root()).build().unwrap(),
            receiver: Receiver::builder().start().await.unwrap(),
            sandbox,
        }
    }

    async fn built_in(speed: f64) -> Self {
        Self::new(Scenario::built_in(), speed).await
    }

    async fn locate(&self, members: Value) -> Result<LocationDataExt, Cause> {
        self.gmlc.provide_location(&request(members)).await.map_err(|error| error.cause().unwrap())
    }

    async fn open(&self, members: Value) -> Session {
        self.gmlc.deferred(&self.receiver, request(members)).await.unwrap()
    }
}

/// Collects a session's reports until it ends.
async fn all(mut session: Session) -> Vec<EventNotifyData> {
    let mut reports = Vec::new();
    while let Some(report) = tokio::time::timeout(Duration::from_secs(30), session.next()).await.unwrap() {
        assert!(report.validate().is_ok());
        reports.push(report);
    }
    reports
}
