//! Decides which connection to an origin carries a request, which requests wait, and when to dial. There is no I/O here.
//!
//! A request takes a stream at once if it can, and otherwise joins the queue of its target. After every change,
//! [`Allocator::dispatch`] serves the queues in turn, each in its order of arrival.

use std::collections::{BTreeMap, HashMap, VecDeque};

/// The streams that every peer should allow (RFC 9113 clause 6.5.2). Past this many on a connection another is opened,
/// even if the peer allows more. Only when no more may be opened is a connection filled to the peer's limit.
const USUAL_STREAMS: usize = 100;

/// Behind an SCP, a hash of the origin that a request is for. `None` when it is for the connection's own peer.
pub(super) type TargetKey = Option<u64>;

/// How many connections there are.
#[derive(Clone, Copy)]
pub(super) struct Size {
    /// These are used in turn, however little there is to do.
    pub min: usize,
    pub max: usize,
}

struct Slot<C> {
    connection: C,
    /// The peer's `SETTINGS_MAX_CONCURRENT_STREAMS`.
    limit: usize,
    in_flight: usize,
    /// The target of its requests. `None` if they have several, and `Some(None)` if all are for the peer itself.
    sole_target: Option<TargetKey>,
}

enum Choice {
    Use(usize),
    /// The request waits for a further connection. This many may still be opened for its target.
    Dial(usize),
    /// The request waits for a stream to be released.
    Wait,
}

/// The requests for one target that wait, by their tickets. Never empty.
struct Queue<W> {
    target: TargetKey,
    waiters: BTreeMap<u64, W>,
}

/// `C` is a connection, and `W` is the means to wake a request that waits.
pub(super) struct Allocator<C, W> {
    size: Size,
    slots: Vec<Slot<C>>,
    /// Which of the first `size.min` connections has its turn next.
    turn: usize,
    /// How many requests a new connection is expected to take: the last limit seen, up to [`USUAL_STREAMS`].
    expected_streams: usize,
    /// How many requests each target behind an SCP has in flight.
    in_flight: HashMap<u64, usize>,
    queues: VecDeque<Queue<W>>,
    next_ticket: u64,
    /// Set while the peer turns further connections away. Requests then make do with those that are open.
    pub is_peer_full: bool,
}

impl<C: Clone + PartialEq, W> Allocator<C, W> {
    pub fn new(size: Size) -> Self {
        Self {
            size,
            slots: Vec::new(),
            turn: 0,
            expected_streams: USUAL_STREAMS,
            in_flight: HashMap::new(),
            queues: VecDeque::new(),
            next_ticket: 0,
            is_peer_full: false,
        }
    }

    /// How many connections, counted from the oldest, may carry this target's requests. The last quarter is kept for targets
    /// with few requests in flight, so that slow targets behind an SCP cannot fill every connection.
    fn connections_allowed(&self, target: TargetKey) -> usize {
        let Size { min, max } = self.size;
        let in_flight = target.and_then(|key| self.in_flight.get(&key));
        let is_heavy = in_flight.is_some_and(|count| *count >= self.expected_streams.div_ceil(10));
        if is_heavy { (max - max.div_ceil(4)).max(min) } else { max }
    }

    /// Targets share a connection only as a last resort, because a slow one could use up its streams or its window.
    fn choose(&self, target: TargetKey) -> Choice {
        let allowed = self.connections_allowed(target);
        let rotating = self.size.min.min(self.slots.len());
        let order = (0..rotating).map(|step| (self.turn + step) % rotating);
        let order = order.chain(rotating..self.slots.len().min(allowed));
        let with_room = order.map(|index| (index, &self.slots[index])).filter(|(_, slot)| slot.in_flight < slot.limit);

        // First choice: a connection that carries only this target, or one of the rotation that is idle.
        let is_own = |slot: &Slot<C>| slot.sole_target == Some(target) && slot.in_flight < USUAL_STREAMS;
        let own = with_room.clone().find(|(index, slot)| is_own(slot) || *index < rotating && slot.in_flight == 0);
        // Second: any that is idle.
        if let Some((index, _)) = own.or_else(|| with_room.clone().find(|(_, slot)| slot.in_flight == 0)) {
            return Choice::Use(index);
        }
        // Third: a new one.
        if self.slots.is_empty() || self.slots.len() < allowed && !self.is_peer_full {
            return Choice::Dial(allowed - self.slots.len());
        }
        // Last: the least busy.
        with_room.min_by_key(|(_, slot)| slot.in_flight).map_or(Choice::Wait, |(index, _)| Choice::Use(index))
    }

    /// Reserves a stream and returns its connection, or `None` if the request must wait. It cannot overtake the queue:
    /// after a dispatch, a target has a queue only if there is no stream for it.
    pub fn take(&mut self, target: TargetKey) -> Option<C> {
        let Choice::Use(index) = self.choose(target) else { return None };
        self.turn = (self.turn + 1) % self.size.min;
        if let Some(key) = target {
            *self.in_flight.entry(key).or_default() += 1;
        }
        let slot = &mut self.slots[index];
        let is_alone = slot.in_flight == 0 || slot.sole_target == Some(target);
        slot.sole_target = is_alone.then_some(target);
        slot.in_flight += 1;
        Some(slot.connection.clone())
    }

    pub fn release(&mut self, connection: &C, target: TargetKey) {
        if let Some(slot) = self.slots.iter_mut().find(|slot| slot.connection == *connection) {
            slot.in_flight -= 1;
        }
        let Some(key) = target else { return };
        match self.in_flight.get_mut(&key) {
            Some(count @ 2..) => *count -= 1,
            _ => drop(self.in_flight.remove(&key)),
        }
    }

    /// Returns the ticket with which the request can [leave](Self::cancel).
    pub fn enqueue(&mut self, target: TargetKey, waiter: W) -> u64 {
        let ticket = self.next_ticket;
        self.next_ticket += 1;
        match self.queues.iter_mut().find(|queue| queue.target == target) {
            Some(queue) => drop(queue.waiters.insert(ticket, waiter)),
            None => self.queues.push_back(Queue { target, waiters: BTreeMap::from([(ticket, waiter)]) }),
        }
        ticket
    }

    pub fn cancel(&mut self, ticket: u64) {
        self.queues.retain_mut(|queue| {
            queue.waiters.remove(&ticket);
            !queue.waiters.is_empty()
        });
    }

    /// Gives a stream to each waiting request that can have one.
    pub fn dispatch(&mut self, mut wake: impl FnMut(W, C)) {
        let mut blocked = 0;
        while blocked < self.queues.len()
            && let Some(mut queue) = self.queues.pop_front()
        {
            blocked += 1;
            if let Some(first) = queue.waiters.first_entry()
                && let Some(connection) = self.take(queue.target)
            {
                wake(first.remove(), connection);
                blocked = 0;
            }
            if !queue.waiters.is_empty() {
                self.queues.push_back(queue);
            }
        }
    }

    /// How many further connections the waiting requests need.
    pub fn connections_needed(&self) -> usize {
        let needed_by = |queue: &Queue<W>| match self.choose(queue.target) {
            Choice::Dial(allowed) => queue.waiters.len().div_ceil(self.expected_streams).min(allowed),
            Choice::Use(_) | Choice::Wait => 0,
        };
        self.queues.iter().map(needed_by).sum::<usize>().min(self.size.max - self.slots.len())
    }

    /// How many connections short of its minimum it is.
    pub fn connections_missing(&self) -> usize {
        self.size.min.saturating_sub(self.slots.len())
    }

    /// Takes out the requests that wait for a further connection, because none could be opened.
    pub fn drain_unconnected(&mut self) -> impl Iterator<Item = W> + use<C, W> {
        let queues = std::mem::take(&mut self.queues).into_iter();
        let (failed, kept): (VecDeque<_>, _) = queues.partition(|it| matches!(self.choose(it.target), Choice::Dial(_)));
        self.queues = kept;
        failed.into_iter().flat_map(|queue| queue.waiters.into_values())
    }

    /// `limit` must not be zero.
    pub fn add(&mut self, connection: C, limit: usize) {
        self.slots.push(Slot { connection, limit, in_flight: 0, sole_target: None });
        self.expected_streams = limit.min(USUAL_STREAMS);
    }

    /// The connection gets no more requests. Those that it carries go on.
    pub fn retire(&mut self, connection: &C) {
        self.slots.retain(|slot| slot.connection != *connection);
    }

    /// A connection that allows no streams is retired.
    pub fn set_limit(&mut self, connection: &C, limit: usize) {
        if limit == 0 {
            self.retire(connection);
        } else if let Some(slot) = self.slots.iter_mut().find(|slot| slot.connection == *connection) {
            slot.limit = limit;
            self.expected_streams = limit.min(USUAL_STREAMS);
        }
    }

    pub fn is_in_use(&self, connection: &C) -> bool {
        self.slots.iter().any(|slot| slot.connection == *connection && slot.in_flight > 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Connections are numbered in the order of their opening, and requests in the order of their arrival.
    struct Harness {
        allocator: Allocator<usize, usize>,
        limit: usize,
        opened: usize,
        /// For each request, the connection that it got.
        granted: Vec<Option<usize>>,
    }

    impl Harness {
        fn new(min: usize, max: usize, limit: usize) -> Self {
            Self { allocator: Allocator::new(Size { min, max }), limit, opened: 0, granted: Vec::new() }
        }

        /// Dispatches, and opens connections at once for as long as they are needed.
        fn settle(&mut self) {
            loop {
                self.allocator.dispatch(|request, connection| self.granted[request] = Some(connection));
                if self.allocator.connections_needed() + self.allocator.connections_missing() == 0 {
                    return;
                }
                self.allocator.add(self.opened, self.limit);
                self.opened += 1;
            }
        }

        fn request(&mut self, target: TargetKey) -> Option<usize> {
            self.allocator.enqueue(target, self.granted.len());
            self.granted.push(None);
            self.settle();
            self.granted[self.granted.len() - 1]
        }

        fn requests(&mut self, count: usize, target: TargetKey) {
            for _ in 0..count {
                self.request(target);
            }
        }

        fn release(&mut self, connection: usize, target: TargetKey) {
            self.allocator.release(&connection, target);
            self.settle();
        }

        fn in_flight(&self) -> Vec<usize> {
            self.allocator.slots.iter().map(|slot| slot.in_flight).collect()
        }
    }

    #[test]
    fn another_connection_opens_when_one_is_full_and_at_the_limit_they_share_the_rest() {
        let mut pool = Harness::new(1, 3, 250);
        pool.requests(250, None);
        assert_eq!(pool.in_flight(), [100, 100, 50]);
        pool.requests(350, None);
        assert_eq!(pool.in_flight(), [200; 3]);
        pool.requests(350, None);
        assert_eq!(pool.in_flight(), [250; 3]);
    }

    #[test]
    fn the_minimum_are_used_in_turn_and_a_removed_one_is_replaced() {
        let mut pool = Harness::new(2, 8, 100);
        let call = |pool: &mut Harness| {
            let connection = pool.request(None).unwrap();
            pool.release(connection, None);
            connection
        };
        assert_eq!([(); 4].map(|()| call(&mut pool)), [0, 1, 0, 1]);
        pool.allocator.retire(&0);
        assert_eq!([(); 4].map(|()| call(&mut pool)), [1, 2, 1, 2]);
    }

    #[test]
    fn requests_wait_in_order_and_a_lowered_limit_is_obeyed() {
        let mut pool = Harness::new(1, 1, 3);
        pool.requests(6, None);
        pool.allocator.cancel(3);
        pool.allocator.set_limit(&0, 2);
        pool.release(0, None);
        assert_eq!(pool.granted[3..], [None; 3]);
        pool.release(0, None);
        assert_eq!(pool.granted[3..], [None, Some(0), None]);
    }

    #[test]
    fn a_burst_asks_for_all_its_connections_at_once_and_fails_without_them() {
        let mut pool = Harness::new(1, 16, 10);
        pool.requests(10, None);
        for request in 0..35 {
            pool.allocator.enqueue(None, request);
        }
        assert_eq!(pool.allocator.connections_needed(), 4);
        assert_eq!(pool.allocator.drain_unconnected().count(), 35);
    }

    #[test]
    fn frozen_targets_behind_an_scp_leave_streams_for_the_others() {
        let mut pool = Harness::new(1, 16, 100);
        for frozen in 0..40 {
            pool.requests(100, Some(frozen));
            let connection = pool.request(Some(u64::MAX)).expect("a stream is free");
            assert!(frozen >= 12 || pool.in_flight()[connection] == 1, "{frozen}: {:?}", pool.in_flight());
            pool.release(connection, Some(u64::MAX));
        }
    }
}
