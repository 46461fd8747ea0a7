//! Reads a text file as people save it: a UTF-8 byte-order mark is dropped, and another encoding is rejected by name.
//! xtask includes this file too, since it cannot depend on the crate that it generates.

/// Why bytes are not UTF-8 text. Its message is worded to follow the name of the file or the body.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NotUtf8 {
    /// They have a zero byte, or UTF-16's byte-order mark.
    Utf16OrBinary,
    /// This line, counted from 1, has another encoding or is cut short.
    Line(usize),
}

impl std::fmt::Display for NotUtf8 {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Utf16OrBinary => f.write_str("not UTF-8 text: it is UTF-16 or binary, and must be UTF-8"),
            Self::Line(line) => write!(f, "not UTF-8 text: line {line} is in another encoding, or cut short"),
        }
    }
}

impl std::error::Error for NotUtf8 {}

/// The text, without its byte-order mark.
pub fn utf8_text(bytes: &[u8]) -> Result<&str, NotUtf8> {
    if bytes.contains(&0) || bytes.starts_with(&[0xff, 0xfe]) || bytes.starts_with(&[0xfe, 0xff]) {
        return Err(NotUtf8::Utf16OrBinary);
    }
    let line_at = |offset: usize| bytes[..offset].split(|byte| *byte == b'\n').count();
    let text = std::str::from_utf8(bytes).map_err(|error| NotUtf8::Line(line_at(error.valid_up_to())))?;
    Ok(text.trim_start_matches('\u{feff}'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_order_mark_is_dropped_and_other_encodings_are_named() {
        assert_eq!(utf8_text("\u{feff}é\r\n".as_bytes()), Ok("é\r\n"));
        assert_eq!(utf8_text(b"a\0b\0"), Err(NotUtf8::Utf16OrBinary));
        assert_eq!(utf8_text(b"\xff\xfe\x2d\x4e"), Err(NotUtf8::Utf16OrBinary));
        assert_eq!(utf8_text(b"a\r\ncaf\xe9\n"), Err(NotUtf8::Line(2)));
    }
}
