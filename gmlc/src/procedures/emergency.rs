//! The emergency calls that the AMF announces. While one lasts, a client with the override reaches its UE without the UDM.

use std::time::{Duration, SystemTime};

use ngmlc_server::amf::{LocationEvent, NotifiedPosInfo};
use ngmlc_server::types::*;
use ngmlc_server::{Cause, Problem};

use super::decided::for_south;
use super::immediate::check_result;
use super::{Failure, Procedure};
use crate::convert::{Areas, from_emergency_call, to_amf};
use crate::privacy::{Consent, Permission};
use crate::service::new_reference;
use crate::state::{EmergencyCall, Entry};

/// A call is forgotten after this long if its release never comes.
const MAX_CALL_DURATION: Duration = Duration::from_secs(12 * 3600);

/// Emergency calls may exceed `max_sessions` by this much, so that sessions cannot crowd them out.
const RESERVED_FOR_CALLS: u64 = 10_000;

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

    /// Locates a caller that has no SUPI, by its PEI. Only a client with the override gets here.
    pub(super) async fn locate_device(
        &self,
        input: &InputData,
        call: &EmergencyCall,
    ) -> Result<LocationDataExt, Failure> {
        if input.ldr_type.is_some() {
            // The AMF could not be told to cancel it, since that takes a SUPI.
            let why = "a device without a subscription cannot have a session";
            return Err(Problem::new(Cause::UnsupportedEventType).detail(why).into());
        }
        let location = if input.location_type_requested == Some(LocationTypeRequested::InitialLocation) {
            call.first_location.clone()
        } else {
            let pei = call.pei.as_ref().ok_or_else(|| Problem::new(Cause::UnknownUeIdentifier))?;
            let request = to_amf(for_south(input), Areas::default()).pei(pei.clone());
            self.south().position(&call.serving().unwrap_or_default(), Box::new(request)).await?
        };
        let mut response = Permission::unconditional().release(location, Consent::NONE)?;
        check_result(input, &mut response)?;
        response.gpsi = input.gpsi.clone();
        Ok(response)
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
            self.service
                .reserve_entry(u64::from(self.settings().file.server.max_sessions.get()) + RESERVED_FOR_CALLS)?;
            let (key, due) = (new_reference()?.as_str().to_owned(), SystemTime::now() + MAX_CALL_DURATION);
            let call = EmergencyCall {
                key,
                due,
                supi: event.supi.clone(),
                pei: event.pei.clone(),
                amf: event.serving_node.clone(),
                first_location: from_emergency_call(event),
            };
            state.insert(Entry::EmergencyCall(call.into()), &labels).await?;
        }
        Ok(())
    }
}
