//! The maps between the messages of Ngmlc_Location and those of the AMF and the LMF. No specification states them: they pair
//! members by name and type. A member that we do not know is never copied, since it could hold anything.
//!
//! | Module | Job |
//! |---|---|
//! | `requests` | A request on its way to the AMF |
//! | `locations` | A response or a report on its way to the caller |

/// Moves the members that have the same name and type in both messages.
macro_rules! copy {
    ($from:ident => $to:ident: $($member:ident),*) => {
        $($to.$member = $from.$member;)*
    };
}

mod locations;
mod requests;
#[cfg(test)]
mod tests;

pub use locations::{
    from_amf_report, from_amf_response, from_emergency_call, from_lmf_report, from_peer_report, from_peer_response,
    response_as_report,
};
pub use requests::{Areas, to_amf};
