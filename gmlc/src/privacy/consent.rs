//! What the UE's user must be told or asked before a location may leave.

use ngmlc_server::types::{LcsServiceAuth, LocationPrivacyVerResult, UePrivacyRequirements};
use ngmlc_server::udm::PrivacyCheckRelatedAction;
use serde::{Deserialize, Serialize};

/// From the loosest to the strictest. Each also satisfies those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Action {
    Silent,
    Notify,
    /// The user is asked, and no answer means yes.
    AskOrAllow,
    /// The user is asked, and no answer means no.
    AskOrDeny,
}

impl Action {
    /// `None` for an action that denies, or that we do not know.
    pub fn of(action: &PrivacyCheckRelatedAction) -> Option<Self> {
        match action {
            PrivacyCheckRelatedAction::LocationAllowedWithoutNotification => Some(Self::Silent),
            PrivacyCheckRelatedAction::LocationAllowedWithNotification => Some(Self::Notify),
            PrivacyCheckRelatedAction::LocationAllowedWithoutResponse => Some(Self::AskOrAllow),
            PrivacyCheckRelatedAction::LocationRestrictedWithoutResponse => Some(Self::AskOrDeny),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Consent {
    pub(super) action: Action,
    /// Whether the UE checks the client's code word.
    pub checks_code_word: bool,
}

impl Consent {
    /// The user is neither told nor asked.
    pub const NONE: Self = Self { action: Action::Silent, checks_code_word: false };

    /// Whether obtaining this also satisfies `needed`.
    pub fn covers(self, needed: Self) -> bool {
        self.and(needed) == self
    }

    pub(super) fn and(self, other: Self) -> Self {
        Self {
            action: self.action.max(other.action),
            checks_code_word: self.checks_code_word || other.checks_code_word,
        }
    }

    fn requirements(self, authorization: LcsServiceAuth) -> UePrivacyRequirements {
        let mut requirements = UePrivacyRequirements::new().lcs_service_auth_info(authorization);
        requirements.code_word_check = self.checks_code_word.then_some(true);
        requirements
    }

    /// For a request that also positions the UE.
    pub fn with_positioning(self) -> UePrivacyRequirements {
        self.requirements(match self.action {
            Action::Silent => LcsServiceAuth::LocationAllowedWithoutNotification,
            Action::Notify => LcsServiceAuth::LocationAllowedWithNotification,
            Action::AskOrAllow => LcsServiceAuth::LocationAllowedWithoutResponse,
            Action::AskOrDeny => LcsServiceAuth::LocationRestrictedWithoutResponse,
        })
    }

    /// For a request of the type `NOTIFICATION_VERIFICATION_ONLY` (TS 29.518 clause 6.4.6.2.2, note 2).
    pub fn without_positioning(self) -> UePrivacyRequirements {
        self.requirements(match self.action {
            Action::Silent | Action::Notify => LcsServiceAuth::NotificationOnly,
            Action::AskOrAllow | Action::AskOrDeny => LcsServiceAuth::NotificationAndVerificationOnly,
        })
    }

    /// Whether the AMF's result shows that this consent was obtained. If the user had to be asked, no result means no.
    pub fn is_given(self, result: Option<&LocationPrivacyVerResult>) -> bool {
        use LocationPrivacyVerResult::*;
        match result {
            Some(LocationAllowed | RangingAllowed) => true,
            Some(ResponseTimeOut) => self.action < Action::AskOrDeny,
            None => self.action <= Action::Notify,
            Some(_) => false,
        }
    }
}
