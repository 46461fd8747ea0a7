//! What the GMLC does for each request, callback and timer.
//!
//! | Module | Job |
//! |---|---|
//! | `request` | Tells the kinds of request apart, and finds the UE |
//! | `decided` | The request that goes south once privacy has been decided |
//! | `immediate` | One location, now |
//! | `group` | The same for each member of a group |
//! | `deferred` | Opens a session |
//! | `cancelling` | Cancels one, or replaces it by a repeat of its request |
//! | `reports`, `report_rules` | Relays a session's reports, and says what each means |
//! | `upkeep` | Gives each session that is due a turn, for one of the next two |
//! | `review` | Decides about an open session again, and follows its UE |
//! | `ending` | Tells everyone that a session has ended |
//! | `visited` | Our role for another network's subscribers |
//! | `emergency` | The calls that the AMF announces |
//! | `updates` | Locations that the UE sends of its own accord |
//! | `ranging` | Related UEs, and the mapping of their ids |

mod cancelling;
mod decided;
mod deferred;
mod emergency;
mod ending;
mod group;
mod immediate;
mod ranging;
mod report_rules;
mod reports;
mod request;
mod review;
mod updates;
pub mod upkeep;
mod visited;

use std::sync::Arc;
use std::time::{Duration, Instant};

use ngmlc_server::headers::{Binding, MessagePriority};
use ngmlc_server::types::{ExternalGroupId, GroupId, InputData};
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Context, Problem};
use tokio::sync::OnceCell;

use crate::audit::{Decision, Subject};
use crate::callers::identify;
use crate::config::Settings;
use crate::convert::Areas;
use crate::privacy::{ClientClass, Denial, Requester, from_list};
use crate::service::{Service, Setup};
use crate::south::{South, Ue};

/// Left over from a deadline, so that our own error reaches the caller before the server's timeout does.
const RESPONSE_MARGIN: Duration = Duration::from_millis(200);

/// One request, callback or turn of the upkeep.
pub struct Procedure {
    service: Arc<Service>,
    setup: Arc<Setup>,
    /// The instance id that the caller has proven.
    caller: Option<String>,
    priority: MessagePriority,
    /// The caller's binding, if the request opens a session.
    binding: Option<Binding>,
    deadline: Instant,
    /// The request's own areas, which all members of a group share.
    areas: OnceCell<Areas>,
}

/// Why a UE was not located. The audit log tells the two apart.
enum Failure {
    Denied(Denial),
    Problem(Problem),
}

impl From<Denial> for Failure {
    fn from(denial: Denial) -> Self {
        Self::Denied(denial)
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Problem(problem)
    }
}

impl From<Failure> for Problem {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Denied(denial) => denial.into(),
            Failure::Problem(problem) => problem,
        }
    }
}

fn refused(why: &str) -> Problem {
    Problem::new(Cause::Unspecified).detail(why)
}

impl Procedure {
    pub fn new(service: &Arc<Service>, cx: &Context) -> Self {
        let setup = service.setup.read().clone();
        let deadline = cx
            .deadline()
            .map_or_else(|| Instant::now() + setup.settings.file.server.timeout(), |it| it - RESPONSE_MARGIN);
        Self {
            service: service.clone(),
            setup,
            caller: identify(cx),
            priority: cx.priority(),
            binding: None,
            deadline,
            areas: OnceCell::new(),
        }
    }

    /// For a request that opens a session, whose notifications then follow the caller's binding.
    pub fn for_session(service: &Arc<Service>, cx: &Context) -> Self {
        Self { binding: service.notifier.for_session(cx).binding(), ..Self::new(service, cx) }
    }

    /// For what only our own core may send. Callbacks carry no token, so we go by the address.
    pub fn from_core(service: &Arc<Service>, cx: &Context) -> Result<Self, Problem> {
        let procedure = Self::new(service, cx);
        let address = cx.peer().map(|peer| peer.ip());
        if address.is_some_and(|it| procedure.settings().is_in_core(it)) {
            return Ok(procedure);
        }
        if let Some(address) = address {
            service.warn(format_args!(
                "a callback or an update from {address} was refused: it is outside server.core_networks"
            ));
        }
        Err(refused("this is taken only from server.core_networks"))
    }

    /// The same procedure, for a part of it that must be done by this earlier time.
    fn until(&self, deadline: Instant) -> Self {
        Self {
            service: self.service.clone(),
            setup: self.setup.clone(),
            caller: self.caller.clone(),
            priority: self.priority,
            binding: self.binding.clone(),
            deadline,
            areas: OnceCell::new(),
        }
    }

    fn settings(&self) -> &Settings {
        &self.setup.settings
    }

    fn south(&self) -> South<'_> {
        South {
            clients: &self.setup.clients,
            settings: self.settings(),
            priority: self.priority,
            deadline: self.deadline,
        }
    }

    /// The data that the decision needs. A client with the override needs none.
    async fn privacy_of(&self, ue: &Ue, who: &Requester<'_>) -> Result<Option<Arc<LcsPrivacyData>>, Problem> {
        match who.class {
            ClientClass::Override => Ok(None),
            _ if self.settings().locates_by_cell() => {
                Ok(self.settings().subscriber(&ue.supi).map(|it| from_list(&it.located_by).into()))
            }
            _ => Ok(self.south().privacy(&ue.supi).await?.map(Arc::new)),
        }
    }

    fn subject<'a>(&'a self, operation: &'a str, input: &'a InputData, ue: Option<&'a Ue>) -> Subject<'a> {
        Subject {
            operation,
            caller: self.caller.as_deref(),
            client_type: Some(input.external_client_type.as_str()),
            client: input.external_client_identification.as_ref().map(|id| id.as_str()),
            af_id: input.af_id.as_deref(),
            supi: ue.map(|ue| &ue.supi).or(input.supi.as_ref()).map(|id| id.as_str()),
            gpsi: input.gpsi.as_ref().map(|id| id.as_str()),
            app_layer_id: input.app_layer_id.as_ref().map(|id| id.as_str()),
            group: group_id(&input.ext_group_id, &input.int_group_id),
        }
    }

    /// Records an outcome, and passes it on only once that has worked. `success` is the decision if it is `Ok`.
    async fn audited<T>(
        &self,
        subject: Subject<'_>,
        success: Decision,
        outcome: Result<T, Failure>,
    ) -> Result<T, Problem> {
        match outcome {
            Ok(value) => self.settings().audit.record(&subject, success, None).await.map(|()| value),
            Err(failure) => Err(self.audit_failure(subject, failure).await),
        }
    }

    /// Records why nothing was released, and returns the error for the caller.
    async fn audit_failure(&self, subject: Subject<'_>, failure: Failure) -> Problem {
        let (decision, reason) = match &failure {
            Failure::Denied(denial) => (Decision::Denied, Some(denial.0)),
            Failure::Problem(problem) if problem.cause() == Some(Cause::PositioningDenied) => {
                (Decision::Denied, problem.details().detail.as_deref())
            }
            Failure::Problem(problem) => (Decision::Failed, problem.details().cause.as_deref()),
        };
        self.settings().audit.record(&subject, decision, reason).await.err().unwrap_or_else(|| failure.into())
    }
}

fn group_id<'a>(external: &'a Option<ExternalGroupId>, internal: &'a Option<GroupId>) -> Option<&'a str> {
    external.as_ref().map(|id| id.as_str()).or(internal.as_ref().map(|id| id.as_str()))
}

fn decision_for(who: &Requester<'_>) -> Decision {
    if who.class == ClientClass::Override { Decision::Overridden } else { Decision::Allowed }
}
