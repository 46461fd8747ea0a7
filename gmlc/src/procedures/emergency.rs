//! The emergency calls that the AMF announces. While one lasts, a client with the override reaches its UE without the UDM.

use std::time::{Duration, SystemTime};

use ngmlc_server::Problem;
use ngmlc_server::amf::{LocationEvent, NotifiedPosInfo};
use ngmlc_server::types::*;

use super::Procedure;
use crate::convert::from_emergency_call;
use crate::service::new_reference;
use crate::state::{EmergencyCall, Entry};

/// A call is forgotten after this long if its release never comes.
const MAX_CALL_DURATION: Duration = Duration::from_secs(12 * 3600);

fn labels(ids: [Option<&str>; 3]) -> Vec<String> {
    ids.into_iter().flatten().map(|id| format!("emergency {id}")).collect()
}

impl Procedure {
    /// The call of the UE that a request names. If it gives two ids, the call must have both.
    pub(super) async fn emergency_call(&self, input: &InputData) -> Result<Option<Box<EmergencyCall>>, Problem> {
        let labels =
            labels([input.gpsi.as_ref().map(|id| id.as_str()), input.supi.as_ref().map(|id| id.as_str()), None]);
        let Some(label) = labels.first() else { return Ok(None) };
        Ok(self.service.state.find(label).await?.into_iter().find_map(|row| match row.entry {
            Entry::EmergencyCall(call) if input.supi.is_none() || input.supi == call.supi => Some(call),
            _ => None,
        }))
    }

    pub async fn take_emergency_event(&self, event: NotifiedPosInfo) -> Result<(), Problem> {
        let state = &self.service.state;
        let labels = labels([
            event.supi.as_ref().map(|id| id.as_str()),
            event.gpsi.as_ref().map(|id| id.as_str()),
            event.pei.as_ref().map(|id| id.as_str()),
        ]);
        for label in &labels {
            for mut row in state.find(label).await? {
                if let (Entry::EmergencyCall(call), LocationEvent::EmergencyCallHandover) =
                    (&mut row.entry, &event.location_event)
                {
                    call.amf = event.serving_node.clone();
                    state.update(&mut row).await?;
                } else {
                    state.delete(&row).await?;
                }
            }
        }
        // The hook comes first, since it must hear of a call even if there is no room to keep it.
        if let Some(hook) = &self.service.on_emergency {
            hook(&event);
        }
        if event.location_event == LocationEvent::EmergencyCallOrigination && !labels.is_empty() {
            self.service.reserve_entry(self.settings())?;
            let (key, due) = (new_reference()?.as_str().to_owned(), SystemTime::now() + MAX_CALL_DURATION);
            let call = EmergencyCall {
                key,
                due,
                supi: event.supi.clone(),
                amf: event.serving_node.clone(),
                first_location: from_emergency_call(event),
            };
            state.insert(&Entry::EmergencyCall(call.into()), &labels).await?;
        }
        Ok(())
    }
}
