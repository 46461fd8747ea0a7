use std::time::{Duration, SystemTime};

use serde_json::Value;

use super::{Entry, Table};

/// Entries as users' databases hold them. This file must never change.
const FORMAT_1: &str = include_str!("format-1.jsonl");

#[test]
fn entries_of_format_1_open_whole() {
    assert_eq!(FORMAT_1.lines().count(), 7);
    for line in FORMAT_1.lines() {
        let encoded = Entry::decode(line.as_bytes()).unwrap().encode().unwrap();
        assert_eq!(serde_json::from_slice::<Value>(&encoded).unwrap(), line.parse::<Value>().unwrap());
        assert!(Entry::decode(line.replace(r#""format":1"#, r#""format":2"#).as_bytes()).is_err());
    }
}

#[test]
fn in_memory_a_write_from_a_stale_read_fails_and_the_indexes_follow_the_entry() {
    let (mut table, at) = (Table::default(), |seconds| SystemTime::UNIX_EPOCH + Duration::from_secs(seconds));
    table.insert(Entry::decode(FORMAT_1.lines().next().unwrap().as_bytes()).unwrap(), &["label".to_owned()]);
    let (_, stale) = table.find("label").remove(0);
    let make_due = |entry: &mut Entry| entry.session_mut().unwrap().due = at(5);
    let ((), current) = table.change("0123", Some(stale), make_due).unwrap();
    assert!(table.change("0123", Some(stale), make_due).is_none() && !table.delete("0123", stale));
    assert_eq!([4, 5, 1 << 32].map(|time| table.due(at(time), 9).len()), [0, 1, 1]);
    assert!(table.delete("0123", current));
    assert_eq!((table.len(), table.find("label").len(), table.due(at(1 << 32), 9).len()), (0, 0, 0));
}
