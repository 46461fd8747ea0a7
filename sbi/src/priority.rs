//! The classes of message priority, by which a server sheds load and a sender throttles.

use crate::headers::MessagePriority;

/// A band of message priorities. The most urgent class is the least in the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PriorityClass {
    /// Never throttled, whatever its priority: a cancellation, which takes load off, or a request that keeps us registered.
    Essential,
    /// 0 to 7.
    Emergency,
    /// 8 to 23.
    High,
    /// 24.
    Ordinary,
    /// 25 to 31.
    Low,
}

impl From<MessagePriority> for PriorityClass {
    fn from(priority: MessagePriority) -> Self {
        match priority.get() {
            _ if priority.is_urgent() => Self::Emergency,
            ..24 => Self::High,
            24 => Self::Ordinary,
            _ => Self::Low,
        }
    }
}
