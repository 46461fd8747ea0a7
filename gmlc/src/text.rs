//! Reads a user's text file in the encodings that editors and spreadsheets save.

use std::io::Read;
use std::path::Path;

/// A table of all of a country's cells is far smaller. The limit keeps a wrong path, such as a device's, from filling memory.
const MAX_FILE_BYTES: u64 = 1 << 30;

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes));
    match read {
        Ok(length) if length as u64 > MAX_FILE_BYTES => Err("is larger than 1 GiB".to_owned()),
        Ok(_) => Ok(bytes),
        Err(error) => Err(format!("cannot be read: {error}")),
    }
}

/// Removes a byte-order mark, and converts UTF-16 to UTF-8. Other bytes stay as they are, and may be in a legacy encoding.
pub fn normalize(mut bytes: Vec<u8>) -> Result<Vec<u8>, String> {
    let (unit, start): (fn([u8; 2]) -> u16, usize) = match bytes[..] {
        [0xef, 0xbb, 0xbf, ..] => return Ok(bytes.split_off(3)),
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => {
            return Err("is compressed, or a workbook: it must be plain text".to_owned());
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err("is UTF-32: save it as UTF-8".to_owned()),
        [0xff, 0xfe, ..] => (u16::from_le_bytes, 2),
        [0xfe, 0xff, ..] => (u16::from_be_bytes, 2),
        [1..=255, 0, ..] => (u16::from_le_bytes, 0),
        [0, 1..=255, ..] => (u16::from_be_bytes, 0),
        _ => return Ok(bytes),
    };
    let (pairs, rest) = bytes[start..].as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    text.ok()
        .filter(|_| rest.is_empty())
        .map(String::into_bytes)
        .ok_or_else(|| "is damaged UTF-16: save it as UTF-8".to_owned())
}

/// The line, from 1, that the byte at this offset is in.
pub fn line_at(text: &[u8], offset: usize) -> usize {
    1 + text.iter().take(offset).filter(|byte| **byte == b'\n').count()
}
