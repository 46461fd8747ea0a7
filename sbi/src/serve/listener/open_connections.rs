//! The open connections of a listener, and the choice of which to close when room is needed.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use tokio::task::{Id, JoinSet};

use super::activity::Activity;

/// A connection is closed to make room only if it was accepted, and last served a request, at least this long ago.
const MIN_IDLE_TIME: Duration = Duration::from_secs(1);

/// The task and the activity of each open connection. Dropping it aborts the tasks, which closes their sockets.
#[derive(Default)]
pub(super) struct OpenConnections {
    tasks: JoinSet<()>,
    activities: HashMap<Id, Arc<Activity>>,
}

impl OpenConnections {
    /// Spawns the task of a connection.
    pub fn add(&mut self, activity: Arc<Activity>, connection: impl Future<Output = ()> + Send + 'static) {
        self.activities.insert(self.tasks.spawn(connection).id(), activity);
    }

    /// Waits for a connection to end, and removes it. Returns `None` at once if there are no connections.
    pub async fn reap(&mut self) -> Option<()> {
        let id = match self.tasks.join_next_with_id().await? {
            Ok((id, ())) => id,
            Err(error) => error.id(),
        };
        self.activities.remove(&id)?;
        Some(())
    }

    /// The number of connections, including those that are closing.
    pub fn len(&self) -> usize {
        self.activities.len()
    }

    /// Asks idle connections to close, the longest idle first, until at most `max_open` are not closing. Returns
    /// whether enough of them were idle. `cause` is the label for the metric of closed connections.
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
