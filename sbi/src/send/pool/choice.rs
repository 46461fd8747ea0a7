//! Which connection to a peer carries a request. There is no I/O here.

use std::collections::HashMap;
use std::time::Duration;

use tokio::time::Instant;

/// The streams that every peer should allow (RFC 9113 clause 6.5.2). A connection takes more only when no other may be
/// opened.
const USUAL_STREAMS: usize = 100;
/// How long it is remembered that a peer allows fewer.
const MEMORY: Duration = Duration::from_secs(10);

/// Behind an SCP, whom a request is for. `None` when the peer itself is meant.
pub(super) type Target = Option<u64>;

#[derive(Clone, Copy)]
pub(super) struct Size {
    /// These are used in turn, however little there is to do.
    pub least: usize,
    pub most: usize,
}

struct Slot<C> {
    connection: C,
    load: usize,
    /// The target of its requests, unless they have several.
    user: Option<Target>,
}

/// The connections to one peer, for either urgent or ordinary requests.
pub(super) struct Group<C> {
    size: Size,
    slots: Vec<Slot<C>>,
    turn: usize,
    /// How many requests each target behind an SCP has under way.
    held: HashMap<u64, usize>,
    /// How many streams were open when a request found none, and when that was.
    ceiling: Option<(usize, Instant)>,
}

enum Choice {
    Use(usize),
    Open,
}

impl<C: Clone + PartialEq> Group<C> {
    pub fn new(size: Size) -> Self {
        Self { size, slots: Vec::new(), turn: 0, held: HashMap::new(), ceiling: None }
    }

    fn streams(&self, now: Instant) -> usize {
        self.ceiling.filter(|(_, learnt)| now < *learnt + MEMORY).map_or(USUAL_STREAMS, |(it, _)| it.min(USUAL_STREAMS))
    }

    /// While connections can be spared, targets share none: a slow one could use up its streams or its window. The last
    /// quarter is kept for targets that have little under way, so that slow ones cannot fill them all.
    fn choose(&self, target: Target, now: Instant) -> Choice {
        let Size { least, most } = self.size;
        let streams = self.streams(now);
        let is_heavy = target.and_then(|it| self.held.get(&it)).is_some_and(|held| *held >= streams.div_ceil(10));
        let allowed = if is_heavy { (most - most.div_ceil(4)).max(least) } else { most };
        if self.slots.len() < least {
            return Choice::Open;
        }
        let order = (0..least).map(|step| (self.turn + step) % least).chain(least..self.slots.len().min(allowed));
        let is_own = |index: &usize| self.slots[*index].user == Some(target) && self.slots[*index].load < streams;
        let is_idle = |index: &usize| self.slots[*index].load == 0;
        match order.clone().find(is_own).or_else(|| order.clone().find(is_idle)) {
            Some(index) => Choice::Use(index),
            None if self.slots.len() < allowed => Choice::Open,
            None => order.min_by_key(|index| self.slots[*index].load).map_or(Choice::Open, Choice::Use),
        }
    }

    /// The connection for a request.
    pub fn take<E>(&mut self, target: Target, now: Instant, open: impl FnOnce() -> Result<C, E>) -> Result<C, E> {
        let index = match self.choose(target, now) {
            Choice::Use(index) => index,
            Choice::Open => {
                self.slots.push(Slot { connection: open()?, load: 0, user: None });
                self.slots.len() - 1
            }
        };
        self.turn = (self.turn + 1) % self.size.least;
        if let Some(target) = target {
            *self.held.entry(target).or_default() += 1;
        }
        let slot = &mut self.slots[index];
        slot.user = Some(target).filter(|_| slot.load == 0 || slot.user == Some(target));
        slot.load += 1;
        Ok(slot.connection.clone())
    }

    pub fn load(&self, connection: &C) -> usize {
        self.slots.iter().find(|slot| slot.connection == *connection).map_or(0, |slot| slot.load)
    }

    pub fn give_back(&mut self, connection: &C, target: Target) {
        if let Some(slot) = self.slots.iter_mut().find(|slot| slot.connection == *connection) {
            slot.load -= 1;
        }
        let Some(target) = target else { return };
        match self.held.get_mut(&target) {
            Some(held @ 2..) => *held -= 1,
            _ => drop(self.held.remove(&target)),
        }
    }

    /// It gets no more requests. Those that it carries go on.
    pub fn retire(&mut self, connection: &C) {
        self.slots.retain(|slot| slot.connection != *connection);
    }

    /// Notes that a request finds no stream on a connection that has so many open, and tells whether another has room.
    pub fn ran_out(&mut self, connection: &C, open: usize, target: Target, now: Instant) -> bool {
        self.ceiling = Some((open, now));
        match self.choose(target, now) {
            Choice::Use(index) => self.slots[index].connection != *connection && self.slots[index].load < open,
            Choice::Open => true,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn group(least: usize, most: usize) -> Group<usize> {
        Group::new(Size { least, most })
    }

    /// The connection, by the order of opening.
    fn take(group: &mut Group<usize>, target: Target) -> usize {
        let next = group.slots.iter().map(|slot| slot.connection + 1).max().unwrap_or(0);
        group.take(target, Instant::now(), || Ok::<_, ()>(next)).unwrap()
    }

    fn loads(group: &Group<usize>) -> Vec<usize> {
        group.slots.iter().map(|slot| slot.load).collect()
    }

    #[test]
    fn another_connection_opens_when_one_is_full_and_at_the_limit_they_share_the_rest() {
        let mut group = group(1, 3);
        (0..250).for_each(|_| _ = take(&mut group, None));
        assert_eq!(loads(&group), [100, 100, 50]);
        (0..350).for_each(|_| _ = take(&mut group, None));
        assert_eq!(loads(&group), [200; 3]);
    }

    #[test]
    fn the_least_number_are_used_in_turn_and_a_retired_one_is_replaced() {
        let mut group = group(2, 8);
        let call = |group: &mut Group<usize>| {
            let connection = take(group, None);
            group.give_back(&connection, None);
            connection
        };
        assert_eq!([(); 4].map(|()| call(&mut group)), [0, 1, 0, 1]);
        group.retire(&0);
        assert_eq!([(); 3].map(|()| call(&mut group)), [2, 2, 1]);
    }

    #[test]
    fn a_lower_ceiling_is_heeded_and_in_time_forgotten() {
        let mut group = group(1, 2);
        (0..4).for_each(|_| _ = take(&mut group, None));
        assert!(group.ran_out(&0, 3, None, Instant::now()));
        assert_eq!([(); 3].map(|()| take(&mut group, None)), [1; 3]);
        assert!(!group.ran_out(&0, 3, None, Instant::now()));
        assert_eq!(group.streams(Instant::now() + MEMORY), USUAL_STREAMS);
    }

    #[test]
    fn frozen_targets_behind_an_scp_leave_streams_for_the_others() {
        let mut group = group(1, 16);
        for frozen in 0..30 {
            (0..100).for_each(|_| _ = take(&mut group, Some(frozen)));
            let connection = take(&mut group, Some(u64::MAX));
            let others = loads(&group)[connection] - 1;
            assert!(others < if frozen < 12 { 1 } else { USUAL_STREAMS }, "{frozen}: {:?}", loads(&group));
            group.give_back(&connection, Some(u64::MAX));
        }
    }
}
