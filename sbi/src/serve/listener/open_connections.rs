//! The open connections of a listener, and which of them give way.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use tokio::task::{Id, JoinSet};

use super::activity::Activity;

/// A connection that is younger, or was used more lately, is not closed to make room.
const MIN_IDLE_TIME: Duration = Duration::from_secs(1);

/// Dropping it cuts the connections.
#[derive(Default)]
pub(super) struct OpenConnections {
    tasks: JoinSet<()>,
    activities: HashMap<Id, Arc<Activity>>,
}

impl OpenConnections {
    pub fn add(&mut self, activity: Arc<Activity>, connection: impl Future<Output = ()> + Send + 'static) {
        self.activities.insert(self.tasks.spawn(connection).id(), activity);
    }

    /// Waits for a connection to end. `None` if there is none.
    pub async fn reap(&mut self) -> Option<()> {
        let id = match self.tasks.join_next_with_id().await? {
            Ok((id, ())) => id,
            Err(error) => error.id(),
        };
        self.activities.remove(&id)?;
        Some(())
    }

    /// Those that are closing included.
    pub fn len(&self) -> usize {
        self.activities.len()
    }

    /// Closes the connections that have been idle longest, until no more than `max_open` stay. Tells whether that was done.
    pub fn shrink_to(&self, max_open: usize, cause: &'static str) -> bool {
        if self.len() <= max_open {
            return true;
        }
        let staying: Vec<_> = self.activities.values().filter(|activity| !activity.is_closing()).collect();
        let excess = staying.len().saturating_sub(max_open);
        let mut idle = Vec::new();
        for activity in staying {
            if let Some(idle_time) = activity.idle_for()
                && idle_time >= MIN_IDLE_TIME
            {
                idle.push((idle_time, activity));
            }
        }
        idle.sort_unstable_by_key(|(idle_time, _)| std::cmp::Reverse(*idle_time));
        for (_, activity) in idle.iter().take(excess) {
            activity.close(cause);
        }
        idle.len() >= excess
    }
}
