//! Reads octets from pasted hex: plain digits, or a dump with offsets and text, as from xxd, hexdump, od or Wireshark.

use anyhow::{Context, Result, bail};

/// Parses either form. It does not rely on line breaks, since a shell drops them from unquoted arguments.
pub fn octets(text: &str) -> Result<Vec<u8>> {
    let words: Vec<_> = text.split_whitespace().collect();
    match words.first() {
        // A first word of more than two zeros is a dump's offset: no message that we decode begins with two zero
        // octets.
        Some(first) if digits(first).len() > 2 && offset(first, 16) == Some(0) => dump(&words),
        _ => plain(&words),
    }
}

fn plain(words: &[&str]) -> Result<Vec<u8>> {
    let parts = words.iter().flat_map(|word| word.split([':', ',']));
    hex::decode(parts.map(|part| part.trim_start_matches("0x")).collect::<String>()).context("this is not hex")
}

fn digits(word: &str) -> &str {
    word.trim_start_matches("0x").trim_end_matches(':')
}

fn offset(word: &str, radix: u32) -> Option<usize> {
    usize::from_str_radix(digits(word), radix).ok()
}

/// Parses a dump, in which each line has an offset, octets, and perhaps the same octets as text. The start of a line is
/// recognized by its offset, which must equal the number of octets so far, in hex, decimal or octal.
fn dump(words: &[&str]) -> Result<Vec<u8>> {
    let first = words[0];
    let looks_like_offset = |word: &str| word.len() == first.len() && word.ends_with(':') == first.ends_with(':');
    let is_offset = |word: &str, count: usize| {
        looks_like_offset(word) && [16, 10, 8].into_iter().any(|radix| offset(word, radix) == Some(count))
    };
    let mut octets = Vec::new();
    let mut line_start = 0;
    let mut rest = words;
    while let [word, after @ ..] = rest {
        let after_text = skip_text(rest, &octets[line_start..]);
        if let Some(next) = after_text.filter(|next| next.first().is_none_or(|word| is_offset(word, octets.len()))) {
            rest = next;
            line_start = octets.len();
            continue;
        }
        if is_offset(word, octets.len()) {
            line_start = octets.len();
        } else if looks_like_offset(word) && offset(word, 16).is_some() {
            bail!("the offset {} follows {} octets: a line is missing or cut", digits(word), octets.len());
        } else {
            octets.extend(plain(&[word])?);
        }
        rest = after;
    }
    Ok(octets)
}

/// If `words` begins with the text column for the octets of `line`, returns the words after that column.
fn skip_text<'a>(mut words: &'a [&'a str], line: &[u8]) -> Option<&'a [&'a str]> {
    const MAX_LINE_OCTETS: usize = 64;
    if line.is_empty() || line.len() > MAX_LINE_OCTETS {
        return None;
    }
    let shown = |octet: &u8| if octet.is_ascii_graphic() { char::from(*octet) } else { '.' };
    let text: String = line.iter().filter(|octet| **octet != b' ').map(shown).collect();
    // Some tools put bars or angles around it, and some show a space as a dot.
    let forms = [format!("|{text}|"), format!(">{text}<"), text, line.iter().map(shown).collect()];
    let mut joined = String::new();
    while !forms.contains(&joined) || joined.is_empty() {
        let (word, after) = words.split_first().filter(|_| joined.len() < line.len() + 2)?;
        joined += word;
        words = after;
    }
    Some(words)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_tools_dump_gives_the_same_octets() {
        let expected = hex::decode("00104015000003000a000200012000026162").unwrap();
        for text in [
            "0x00104015000003000a000200012000026162",
            "00:10:40:15:00:00:03:00:0a:00:02:00:01:20:00:02:61:62",
            "0000: 00 10 40 15 00 00 03 00 0a 00 02 00 01 20 00 02\r\n0010: 61 62",
            "000: 00 10 40 15 00 00 03 00 0a 00 02 00 01 20 00 02\n016: 61 62",
            "0000: 00104015 00000300 0a000200 01200002   ..@..........  ..\n0010: 6162   ab",
            "0000   00 10 40 15 00 00 03 00 0a 00 02 00 01 20 00 02   ..@..... ..... ..\n0010   61 62   ab",
            "00000000: 0010 4015 0000 0300 0a00 0200 0120 0002  ..@.......... ..\n00000010: 6162   ab",
            "00000000  00 10 40 15 00 00 03 00  0a 00 02 00 01 20 00 02  |..@.......... ..|\n00000010  61 62  |ab|\n00000012",
            "000000 00 10 40 15 00 00 03 00 0a 00 02 00 01 20 00 02  >..@.......... ..<\n000010 61 62  >ab<\n000012",
            "0000000 00 10 40 15 00 00 03 00 0a 00 02 00 01 20 00 02\n0000020 61 62\n0000022",
            "\t0x0000:  0010 4015 0000 0300 0a00 0200 0120 0002\n\t0x0010:  6162",
        ] {
            assert_eq!(octets(text).map_err(|error| format!("{text}: {error}")), Ok(expected.clone()));
        }
    }

    #[test]
    fn a_missing_line_is_named() {
        assert!(octets("0000: 00 10\n0020: 61").unwrap_err().to_string().contains("0020 follows 2 octets"));
    }
}
