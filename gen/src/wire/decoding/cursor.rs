//! A position in JSON text, with a fast path for the usual tokens.
//!
//! The cursor itself steps over punctuation, strings without escapes, and short decimals. For anything else it starts a
//! jiter parser at its position, which is possible because jiter keeps no state between tokens but its own position.
//!
//! Invariant: the fast path never reports an error, and accepts only what jiter would read the same way. So every error
//! is jiter's. The seeded tests below compare the two.

use jiter::{Jiter, JiterError, LinePosition, Peek};

use super::decimal::Decimal;

type Result<T> = std::result::Result<T, JiterError>;

/// A member's key, as it stands in compact JSON.
pub(crate) struct KnownKey {
    /// The member's position in its object.
    pub member: u32,
    /// The length in bytes of the name, the closing quote and the colon.
    pub length: usize,
}

/// The next byte that is not white space, and its index. `byte` is 0 at the end of the text, and for a control
/// character.
struct Token {
    byte: u8,
    index: usize,
}

/// A string without escapes.
struct PlainString<'a> {
    text: &'a str,
    /// The index after its closing quote.
    end: usize,
}

pub(super) struct Cursor<'a> {
    data: &'a [u8],
    /// `data` as a string, validated once. It is empty if `data` is not UTF-8, which leaves the strings to jiter.
    text: &'a str,
    index: usize,
    /// The latest string that jiter has read.
    unescaped: String,
}

impl<'a> Cursor<'a> {
    pub fn new(data: &'a [u8]) -> Self {
        Self { data, text: std::str::from_utf8(data).unwrap_or_default(), index: 0, unescaped: String::new() }
    }

    /// An independent cursor at the same position, for looking ahead.
    #[inline]
    pub fn fork(&self) -> Self {
        Self { unescaped: String::new(), ..*self }
    }

    pub fn data(&self) -> &'a [u8] {
        self.data
    }

    pub fn position(&self) -> LinePosition {
        LinePosition::find(self.data, self.index)
    }

    /// The slow path: runs one step of jiter from this position, and advances by what it consumed.
    #[inline(never)]
    fn delegate<T>(&mut self, step: impl FnOnce(&mut Jiter<'a>, &mut String) -> Result<T>) -> Result<T> {
        let mut jiter = Jiter::new(self.data.get(self.index..).unwrap_or_default());
        let outcome = step(&mut jiter, &mut self.unescaped);
        self.index += jiter.current_index();
        outcome
    }

    #[inline(always)]
    fn token_from(&self, mut index: usize) -> Token {
        loop {
            match self.data.get(index) {
                Some(byte @ b'!'..) => return Token { byte: *byte, index },
                Some(b' ' | b'\t' | b'\r' | b'\n') => index += 1,
                _ => return Token { byte: 0, index },
            }
        }
    }

    /// The kind of the next value. The methods that read one are called after this, and only for their kind.
    #[inline(always)]
    pub fn peek(&mut self) -> Result<Peek> {
        match self.token_from(self.index) {
            Token { byte: 0, .. } => self.delegate(|jiter, _| jiter.peek()),
            Token { byte, index } => {
                self.index = index;
                Ok(Peek::new(byte))
            }
        }
    }

    /// The string whose opening quote is at `index`. `None` if it has an escape or is malformed, and so needs jiter.
    #[inline(always)]
    fn plain_string(&self, index: usize) -> Option<PlainString<'a>> {
        let start = index + 1;
        let end = start + plain_length(self.data.get(start..)?);
        (*self.data.get(end)? == b'"').then_some(PlainString { text: self.text.get(start..end)?, end: end + 1 })
    }

    #[inline]
    pub fn string(&mut self) -> Result<&str> {
        if let Some(PlainString { text, end }) = self.plain_string(self.index) {
            self.index = end;
            return Ok(text);
        }
        self.delegate(|jiter, kept| jiter.known_str().map(|text| text.clone_into(kept)))?;
        Ok(&self.unescaped)
    }

    /// Steps over the `{` or `,`, the next key and its colon, and returns the member's index. It does nothing unless
    /// they are written without white space and `index_at` knows the key.
    #[inline(always)]
    pub fn known_key(&mut self, is_first: bool, index_at: impl Fn(&[u8]) -> Option<KnownKey>) -> Option<u32> {
        let opening = if is_first { b"{\"" } else { b",\"" };
        let KnownKey { member, length } = index_at(self.data.get(self.index..)?.strip_prefix(opening)?)?;
        self.index += opening.len() + length;
        Some(member)
    }

    /// Steps over a `}` if that is the very next byte, and returns whether it was. It never matches before an object's
    /// first key, where the cursor is still on the `{`.
    #[inline(always)]
    pub fn object_end(&mut self) -> bool {
        let is_end = self.data.get(self.index) == Some(&b'}');
        self.index += usize::from(is_end);
        is_end
    }

    /// Steps over the `{` or `,`, the next key and its colon, and returns the key. `None` at the object's end.
    #[inline]
    pub fn key(&mut self, is_first: bool) -> Result<Option<&str>> {
        let opening = match self.token_from(self.index + usize::from(is_first)) {
            Token { byte: b'}', index } => {
                self.index = index + 1;
                return Ok(None);
            }
            token if is_first => token,
            Token { byte: b',', index } => self.token_from(index + 1),
            token => Token { byte: 0, ..token },
        };
        if opening.byte == b'"'
            && let Some(PlainString { text: key, end }) = self.plain_string(opening.index)
            && let Token { byte: b':', index: colon } = self.token_from(end)
        {
            self.index = colon + 1;
            return Ok(Some(key));
        }
        let found = self.delegate(|jiter, kept| {
            let key = if is_first { jiter.known_object() } else { jiter.next_key() }?;
            Ok(key.map(|key| key.clone_into(kept)))
        })?;
        Ok(found.map(|()| &*self.unescaped))
    }

    /// Steps over the `[`, `,` or `]`, and returns whether an item follows.
    #[inline]
    pub fn item(&mut self, is_first: bool) -> Result<bool> {
        if !is_first && let Some([b',', b'{' | b'"', ..]) = self.data.get(self.index..) {
            self.index += 1;
            return Ok(true);
        }
        Ok(self.delegate(|jiter, _| if is_first { jiter.known_array() } else { jiter.array_step() })?.is_some())
    }

    #[inline]
    fn short_decimal(&self) -> Option<Decimal> {
        Decimal::parse_prefix(self.data.get(self.index..)?)
    }

    #[inline]
    pub fn number(&mut self, peek: Peek) -> Result<f64> {
        let Some(decimal) = self.short_decimal() else { return self.delegate(|jiter, _| jiter.known_float(peek)) };
        self.index += decimal.length;
        Ok(decimal.value())
    }

    /// Steps over any value, and gives its text.
    #[inline]
    pub fn skip(&mut self, peek: Peek) -> Result<&'a [u8]> {
        let start = self.index;
        match self.short_decimal() {
            Some(decimal) => self.index += decimal.length,
            None => self.delegate(|jiter, _| jiter.known_skip(peek))?,
        }
        Ok(&self.data[start..self.index])
    }

    /// Fails unless only white space is left.
    #[inline]
    pub fn finish(&mut self) -> Result<()> {
        if self.index == self.data.len() { Ok(()) } else { self.delegate(|jiter, _| jiter.finish()) }
    }
}

/// How many bytes come before the first quote, backslash or control character. It looks at eight at a time.
#[inline(always)]
fn plain_length(bytes: &[u8]) -> usize {
    const EACH: u64 = u64::MAX / 255;
    let (words, tail) = bytes.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(*word);
        // Subtracting `limit` from each byte sets the high bit of those that were below it. A borrow can cause a false
        // match only in a later byte, and only the first match is used.
        let below = |word: u64, limit: u8| word.wrapping_sub(EACH * u64::from(limit)) & !word;
        let equal = |byte: u8| below(word ^ (EACH * u64::from(byte)), 1);
        let found = (equal(b'"') | equal(b'\\') | below(word, b' ')) & (EACH * 0x80);
        if found != 0 {
            return 8 * index + found.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|byte| !matches!(byte, b'"' | b'\\' | ..b' ')).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Reads a key in the same steps as `Reader::member`, for an object that knows the keys `a` and `c`.
    fn next_key(cursor: &mut Cursor<'_>, is_first: bool) -> Result<Option<String>> {
        const KNOWN: [&str; 2] = ["a", "c"];
        let index_at = |text: &[u8]| {
            let member = KNOWN.iter().position(|name| text.starts_with(format!("{name}\":").as_bytes()))?;
            Some(KnownKey { member: member as u32, length: KNOWN[member].len() + 2 })
        };
        match cursor.known_key(is_first, index_at) {
            Some(member) => Ok(Some(KNOWN[member as usize].to_owned())),
            None if cursor.object_end() => Ok(None),
            None => Ok(cursor.key(is_first)?.map(str::to_owned)),
        }
    }

    /// Each token as text, up to the first error.
    fn by_cursor(cursor: &mut Cursor<'_>, tokens: &mut Vec<String>) -> Result<()> {
        let mut is_first = true;
        match cursor.peek()? {
            Peek::String => tokens.push(cursor.string()?.to_owned()),
            Peek::Object => {
                while let Some(key) = next_key(cursor, std::mem::take(&mut is_first))? {
                    tokens.push(key);
                    by_cursor(cursor, tokens)?;
                }
            }
            Peek::Array => {
                while cursor.item(std::mem::take(&mut is_first))? {
                    by_cursor(cursor, tokens)?;
                }
            }
            peek if peek.is_num() => tokens.push(format!("{:?}", cursor.number(peek)?)),
            peek => drop(cursor.skip(peek)?),
        }
        Ok(())
    }

    fn by_jiter(jiter: &mut Jiter<'_>, tokens: &mut Vec<String>) -> Result<()> {
        match jiter.peek()? {
            Peek::String => tokens.push(jiter.known_str()?.to_owned()),
            Peek::Object => {
                let mut next = jiter.known_object()?.map(str::to_owned);
                while let Some(key) = next {
                    tokens.push(key);
                    by_jiter(jiter, tokens)?;
                    next = jiter.next_key()?.map(str::to_owned);
                }
            }
            Peek::Array => {
                let mut next = jiter.known_array()?;
                while next.is_some() {
                    by_jiter(jiter, tokens)?;
                    next = jiter.array_step()?;
                }
            }
            peek if peek.is_num() => tokens.push(format!("{:?}", jiter.known_float(peek)?)),
            peek => jiter.known_skip(peek)?,
        }
        Ok(())
    }

    /// Asserts that the cursor and jiter agree on the tokens, the error and the position. Returns whether the text is
    /// valid JSON.
    fn compare(data: &[u8]) -> bool {
        let mut ours = Vec::new();
        let mut cursor = Cursor::new(data);
        let our_end = by_cursor(&mut cursor, &mut ours).and_then(|()| cursor.finish()).map_err(|it| it.error_type);
        let mut theirs = Vec::new();
        let mut jiter = Jiter::new(data);
        let their_end = by_jiter(&mut jiter, &mut theirs).and_then(|()| jiter.finish()).map_err(|it| it.error_type);
        let is_json = their_end.is_ok();
        let text = String::from_utf8_lossy(data);
        assert_eq!((ours, our_end, cursor.position()), (theirs, their_end, jiter.current_position()), "{text}");
        is_json
    }

    #[test]
    fn any_damaged_document_reads_as_jiter_reads_it() {
        const SOUND: &str = "{\"a\":[{\"key of some length\":-0.5},{},\"é€ and more\",10],\r\n \"b\\n\" : [ ] ,\"c\":\"\\u00e9\",\"\":true}";
        const BYTES: &[u8] = b"{}[],:\"\\ \t\n\x00\x1f\x7f\x80\xc3\xa2-+.019eEtn";
        let mut random = fastrand::Rng::with_seed(1);
        let mut sound = 0;
        for _ in 0..20_000 {
            let mut data = SOUND.as_bytes().to_vec();
            for _ in 0..random.usize(1..4) {
                let place = random.usize(..data.len());
                match random.u8(..10) {
                    0 => data.truncate(place + 1),
                    1..4 if data.len() > 1 => drop(data.remove(place)),
                    _ => data.insert(place, BYTES[random.usize(..BYTES.len())]),
                }
            }
            sound += usize::from(compare(&data));
        }
        assert!((1000..19_000).contains(&sound), "{sound}");
    }

    #[test]
    fn any_decimal_has_the_value_that_jiter_gives_it() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..20_000 {
            let mut text: String = (0..random.usize(1..19)).map(|_| random.digit(10)).collect();
            if random.u8(..4) > 0 {
                text.insert(random.usize(..=text.len()), '.');
            }
            compare(format!("{}{text}", if random.bool() { "-" } else { "" }).as_bytes());
        }
    }
}
