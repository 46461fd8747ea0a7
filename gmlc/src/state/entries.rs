//! What the GMLC keeps. An entry is stored as JSON, so a member may be added here with a default, but never changed.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use ngmlc_server::amf::Pei;
use ngmlc_server::types::*;
use ngmlc_server::udm::LcsPrivacyData;
use ngmlc_server::{Cause, Problem};
use serde::{Deserialize, Serialize};

use crate::privacy::{Consent, Withheld};
use crate::south::{PrivacyWatch, Serving, Ue};

const FORMAT: u32 = 1;
/// From the start of the epoch to about the year 4000.
const NEVER: Duration = Duration::from_secs(1 << 36);
/// How long an ended session is kept, so that a repeat of its last report gets 204 and the south can be told.
const LINGER: Duration = Duration::from_secs(600);

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Entry {
    Session(Arc<Session>),
    Subscription(Box<Subscription>),
    EmergencyCall(Box<EmergencyCall>),
}

#[derive(Serialize, Deserialize)]
struct Stored<E> {
    format: u32,
    entry: E,
}

/// A deferred request for one UE.
#[derive(Clone, Serialize, Deserialize)]
pub struct Session {
    /// Also the reference towards the south, since two callers may pick the same. It is random.
    pub key: LdrReference,
    /// The `hgmlcCallBackURI` that the south knows it by.
    pub home_uri: Uri,
    pub opened_at: SystemTime,
    /// True until the caller is about to get its 200. If it is still so when it is due, the opening has been cut off.
    pub is_opening: bool,
    pub due: SystemTime,
    pub phase: Phase,
    /// Counts the times that an AMF has given the request up, so that a late response of an earlier AMF is recognized.
    pub moves: u8,
    pub caller: Option<String>,
    pub priority: u8,
    /// The caller's `3gpp-Sbi-Binding`.
    pub binding: Option<String>,
    /// The caller's request, which the members of a group share, and its URI and reference.
    pub request: Arc<InputData>,
    pub uri: Uri,
    pub reference: LdrReference,
    pub ue: Ue,
    pub serving: Serving,
    pub lmf: Option<LmfIdentification>,
    /// What the user is told or asked. Unless that is nothing, it is `None` until the AMF has accepted. No report passes before.
    pub consent: Option<Consent>,
    /// The privacy data, and until when it may be used without being read again. That is `None` once a change is announced.
    pub privacy: Option<Arc<LcsPrivacyData>>,
    pub privacy_valid_until: Option<SystemTime>,
    /// Counts those announcements, so that data that was read before the latest is not kept.
    pub privacy_changes: u32,
    pub watch: Option<PrivacyWatch>,
    /// For how long it reports once it is active, and when we end it if the south has not.
    pub duration: Duration,
    pub expires: SystemTime,
    /// The idempotency keys of the last few reports.
    pub recent_reports: Vec<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Phase {
    /// The request is on its way to the AMF, or that waits for the UE.
    Waiting,
    /// The UE has changed its AMF before the activation, so the request must be sent again.
    Moved,
    /// The UE has the request, and takes it along when it moves.
    Active,
    Ended(Ending),
}

/// What is still to be done for a session that has ended.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    pub must_tell_caller: bool,
    pub must_cancel_south: bool,
    pub forget_at: SystemTime,
}

impl Ending {
    /// When it next needs the upkeep. What has failed waits for as long again as it has been failing, which doubles the pauses.
    pub fn next_turn(&self) -> SystemTime {
        let now = SystemTime::now();
        let failing_for = (now + LINGER).duration_since(self.forget_at).unwrap_or_default();
        let retry = now + failing_for.clamp(Duration::from_secs(1), Duration::from_secs(60));
        if self.must_tell_caller || self.must_cancel_south { retry.min(self.forget_at) } else { self.forget_at }
    }
}

impl Session {
    pub fn has_ended(&self) -> bool {
        matches!(self.phase, Phase::Ended(_))
    }

    /// Whether it was ended from our side before its caller had a response.
    pub fn is_abandoned(&self) -> bool {
        self.is_opening && self.has_ended()
    }

    pub fn has_current_privacy(&self, now: SystemTime) -> bool {
        self.privacy_valid_until.is_some_and(|end| now < end)
    }

    /// Ends it, unless it has ended already, and leaves the rest to the upkeep. Returns whether it was open.
    pub fn end(&mut self, must_tell_caller: bool, must_cancel_south: bool) -> bool {
        let was_open = !self.has_ended();
        if was_open {
            self.due = SystemTime::now();
            self.phase = Phase::Ended(Ending { must_tell_caller, must_cancel_south, forget_at: self.due + LINGER });
            self.privacy = None;
        }
        was_open
    }

    /// Makes an open session due. One that is still opening is scheduled when that is done.
    pub fn review_now(&mut self) {
        if !self.is_opening && !self.has_ended() {
            self.due = SystemTime::now();
        }
    }

    /// Sets the next time at which an open session needs the upkeep.
    pub fn schedule(&mut self, refresh: Duration) {
        if self.phase == Phase::Moved || self.privacy_valid_until.is_none() {
            return self.review_now();
        }
        if self.is_opening || self.has_ended() {
            return;
        }
        let now = SystemTime::now();
        let renewal = self.watch.iter().filter_map(|watch| Some(now + watch.expires.duration_since(now).ok()? / 2));
        self.due = renewal.fold(self.expires.min(now + refresh), SystemTime::min).max(now + Duration::from_secs(1));
    }
}

/// A subscription to one UE's location updates. The API cannot end one, so it lasts until its receiver disowns it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Subscription {
    pub key: String,
    pub caller: Option<String>,
    pub request: LocUpdateSubs,
}

/// What the AMF has announced of an emergency call.
#[derive(Clone, Serialize, Deserialize)]
pub struct EmergencyCall {
    pub key: String,
    /// When it is forgotten, if its release never comes.
    pub due: SystemTime,
    pub supi: Option<Supi>,
    pub pei: Option<Pei>,
    pub amf: Option<NfInstanceId>,
    pub first_location: Withheld<LocationDataExt>,
}

impl EmergencyCall {
    /// The AMF that has announced the call, or that it was handed over to.
    pub fn serving(&self) -> Option<Serving> {
        self.amf.clone().map(|amf| Serving { amf: Some(amf), ..Serving::default() })
    }
}

impl Entry {
    pub fn session_mut(&mut self) -> Option<&mut Session> {
        if let Self::Session(session) = self { Some(Arc::make_mut(session)) } else { None }
    }

    pub fn key(&self) -> &str {
        match self {
            Self::Session(it) => it.key.as_str(),
            Self::Subscription(it) => &it.key,
            Self::EmergencyCall(it) => &it.key,
        }
    }

    pub(super) fn due(&self) -> SystemTime {
        match self {
            Self::Session(it) => it.due,
            Self::Subscription(_) => SystemTime::UNIX_EPOCH + NEVER,
            Self::EmergencyCall(it) => it.due,
        }
    }

    pub(super) fn encode(&self) -> Result<Vec<u8>, Problem> {
        serde_json::to_vec(&Stored { format: FORMAT, entry: self })
            .map_err(|_| Problem::new(Cause::SystemFailure).log("an entry cannot be encoded"))
    }

    pub(super) fn decode(json: &[u8]) -> Result<Self, Problem> {
        let stored = serde_json::from_slice::<Stored<Self>>(json).ok().filter(|stored| stored.format == FORMAT);
        stored
            .map(|stored| stored.entry)
            .ok_or_else(|| Problem::new(Cause::SystemFailure).log("a stored entry is of a later release, or damaged"))
    }
}
