//! Compiles an ECMA-262 pattern to a table, so that the SDK needs no regular expression engine and never backtracks.

use std::cell::RefCell;
use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use regex_automata::dfa::{Automaton as _, StartKind, dense};
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};

/// The two tables of `wire::Automaton` in the SDK, which explains them.
#[derive(Clone)]
pub struct Automaton {
    pub classes: Vec<u8>,
    pub table: Vec<usize>,
}

const SPACE: &str = r"\t\n\x0B\f\r\x20\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF";

/// Rewrites an ECMA-262 pattern for `regex-automata`, where the two dialects read it differently. Constructs that
/// `regex-automata` lacks, such as look-around, are rejected here or when it is compiled.
fn translate(pattern: &str) -> Result<String> {
    let mut out = String::new();
    let mut in_class = false;
    let mut chars = pattern.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\\' => match chars.next().context("it ends in a backslash")? {
                'd' => out += "[0-9]",
                'D' => out += "[^0-9]",
                'w' => out += "[0-9A-Za-z_]",
                'W' => out += "[^0-9A-Za-z_]",
                's' => out += &format!("[{SPACE}]"),
                'S' => out += &format!("[^{SPACE}]"),
                c @ ('n' | 'r' | 't' | 'f' | 'v' | 'x' | 'u') => out.extend(['\\', c]),
                c if c.is_ascii_alphanumeric() => bail!("the generator does not know `\\{c}`"),
                c => out += &format!("\\x{{{:x}}}", u32::from(c)),
            },
            '[' | '&' | '~' if in_class => out.extend(['\\', c]),
            '-' if in_class && chars.peek() == Some(&'-') => bail!("the generator does not know `--` in a class"),
            '[' => {
                out.push(c);
                out.extend(chars.next_if_eq(&'^'));
                ensure!(chars.peek() != Some(&']'), "the generator does not know empty classes");
                in_class = true;
            }
            ']' if in_class => {
                out.push(c);
                in_class = false;
            }
            '.' if !in_class => out += r"[^\n\r\u2028\u2029]",
            '(' if !in_class && chars.next_if_eq(&'?').is_some() => {
                ensure!(chars.next() == Some(':'), "the generator knows no `(?` group but `(?:`");
                out += "(?:";
            }
            _ => out.push(c),
        }
    }
    Ok(out)
}

impl Automaton {
    /// Compiles a pattern, with a cache: a pull builds the model several times, and patterns are most of that work.
    pub fn compile(pattern: &str) -> Result<Self> {
        thread_local!(static COMPILED: RefCell<BTreeMap<String, Automaton>> = RefCell::default());
        COMPILED.with_borrow_mut(|compiled| {
            if !compiled.contains_key(pattern) {
                compiled.insert(pattern.to_owned(), Self::build(pattern)?);
            }
            Ok(compiled[pattern].clone())
        })
    }

    fn build(pattern: &str) -> Result<Self> {
        // A pattern matches anywhere in the text unless it is anchored, but the table is run over the whole text. So
        // any prefix and suffix are allowed around it.
        let whole = format!("(?s-u:.)*(?:{})(?s-u:.)*", translate(pattern)?);
        let limit = Some(16 << 20);
        let config = dense::Config::new().match_kind(MatchKind::All).start_kind(StartKind::Anchored);
        let dfa = dense::Builder::new()
            .configure(config.dfa_size_limit(limit).determinize_size_limit(limit))
            .syntax(regex_automata::util::syntax::Config::new().utf8(false))
            .thompson(regex_automata::nfa::thompson::Config::new().utf8(false))
            .build(&whole)?;

        let mut states = vec![dfa.start_state(&start::Config::new().anchored(Anchored::Yes))?];
        let mut numbers = BTreeMap::from([(states[0], 0)]);
        let mut rows: Vec<(bool, Vec<usize>)> = Vec::new();
        while let Some(&state) = states.get(rows.len()) {
            let mut number = |next| {
                *numbers.entry(next).or_insert_with(|| {
                    states.push(next);
                    states.len() - 1
                })
            };
            let row = (0..=u8::MAX).map(|byte| number(dfa.next_state(state, byte))).collect();
            rows.push((dfa.is_match_state(dfa.next_eoi_state(state)), row));
        }
        Self::pack(&minimize(&rows))
    }

    /// Builds the two tables. Bytes that every state treats alike share a class, and so one column.
    fn pack(rows: &[(bool, Vec<usize>)]) -> Result<Self> {
        let classes = number_alike((0..256).map(|byte| rows.iter().map(|(_, row)| row[byte]).collect::<Vec<_>>()));
        let samples = first_of_each(&classes);
        let width = samples.len() + 1;
        ensure!(rows.len() * width <= usize::from(u16::MAX), "its table would be too large");
        let row = |(accepts, row): &(bool, Vec<usize>)| {
            [vec![usize::from(*accepts)], samples.iter().map(|byte| row[*byte] * width).collect()].concat()
        };
        Ok(Self {
            classes: classes.iter().map(|class| *class as u8).collect(),
            table: rows.iter().flat_map(row).collect(),
        })
    }
}

/// Gives equal items the same number, in order of first appearance.
fn number_alike<T: Ord>(items: impl Iterator<Item = T>) -> Vec<usize> {
    let mut numbers = BTreeMap::new();
    let number = |item| {
        let next = numbers.len();
        *numbers.entry(item).or_insert(next)
    };
    items.map(number).collect()
}

/// The position at which each number of [`number_alike`] first appears.
fn first_of_each(numbers: &[usize]) -> Vec<usize> {
    (0..).map_while(|number| numbers.iter().position(|it| *it == number)).collect()
}

/// Merges the states that no text tells apart. The result does not depend on how the library built its automaton, so an
/// update of the library causes no drift.
fn minimize(rows: &[(bool, Vec<usize>)]) -> Vec<(bool, Vec<usize>)> {
    let mut groups = vec![0; rows.len()];
    loop {
        let renumbered =
            |(accepts, row): &(bool, Vec<usize>)| (*accepts, row.iter().map(|next| groups[*next]).collect());
        let finer = number_alike(rows.iter().map(renumbered));
        if finer == groups {
            return first_of_each(&groups).into_iter().map(|state| renumbered(&rows[state])).collect();
        }
        groups = finer;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_agree_with_an_ecma_262_engine() {
        let patterns = [r"^\d{3}$", "^.+$", r"a\.b", r"(^a$)|(^b+$)", r"^[^@]+@[\w-]$", r"^\s\S$", r"^[a&&b\]]\/$", ""];
        let texts = [
            "",
            "123",
            "123\n",
            "١٢٣",
            "a",
            "bb",
            "ab",
            "xa.by",
            "\r",
            "\u{2028}",
            "é@-",
            "é@é",
            "\u{feff}x",
            "&/",
            "]/",
        ];
        for pattern in patterns {
            let Automaton { classes, table } = Automaton::compile(pattern).unwrap();
            let oracle = regress::Regex::new(pattern).unwrap();
            for text in texts {
                let row = text.bytes().fold(0, |row, byte| table[row + 1 + usize::from(classes[usize::from(byte)])]);
                assert_eq!(table[row] == 1, oracle.find(text).is_some(), "{pattern} on {text:?}");
            }
        }
    }

    #[test]
    fn what_a_table_cannot_express_is_refused() {
        for pattern in [r"(a)\1", "a(?=b)", r"\bx", "(?i)a", "[]", "("] {
            assert!(Automaton::compile(pattern).is_err(), "{pattern}");
        }
    }
}
