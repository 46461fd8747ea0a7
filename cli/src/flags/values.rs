//! Parsers for the times and addresses that flags take.

use std::str::FromStr;
use std::time::Duration;

use ngmlc_api::InvalidValue;

/// Parses the address of the live map. A bare port, `:port` and `localhost:port` all mean 127.0.0.1.
pub fn map_address(text: &str) -> Result<std::net::SocketAddr, String> {
    let port = text.strip_prefix("localhost:").or(text.strip_prefix(':')).unwrap_or(text);
    if let Ok(port) = port.parse::<u16>() {
        return Ok(([127, 0, 0, 1], port).into());
    }
    text.parse().map_err(|_| "give a port such as 8081, or an address such as 127.0.0.1:8081".to_owned())
}

/// Parses a time such as `10`, `0.5`, `200ms`, `5s`, `2m` or `1h`. A bare number is seconds.
pub fn duration(text: &str) -> Result<Duration, String> {
    let units = [("ms", 1.0), ("s", 1e3), ("m", 60e3), ("h", 3600e3), ("", 1e3)];
    let millis =
        units.into_iter().find_map(|(unit, millis)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * millis));
    let millis = millis.filter(|millis| (0.0..1e13).contains(millis));
    millis
        .map(|millis| Duration::from_millis(millis.round() as u64))
        .ok_or("a time is written like 200ms, 5s or 2m".to_owned())
}

/// Parses a time as [`duration`] does, for a type of the API that counts whole seconds.
pub fn seconds<T: FromStr<Err = InvalidValue>>(text: &str) -> Result<T, String> {
    match duration(text)? {
        time if time.subsec_nanos() > 0 => Err("the API takes only whole seconds here".to_owned()),
        time => time.as_secs().to_string().parse().map_err(|invalid| format!("{invalid}, in seconds")),
    }
}
