//! The callbacks that a server receives from other network functions, beside the operations of Ngmlc_Location.

use std::sync::Arc;

use ngmlc_api::plumbing::{Bounds, decode};
use ngmlc_api::{Invalid, InvalidKind, Message};
use ngmlc_sbi::plumbing::DecodedCallback;
use ngmlc_sbi::{Context, Problem, SetupError};

/// Decodes a body as one type of message, and binds it to its handler and to the rest of the request's path.
type Decoder = Arc<dyn Fn(&[u8], Bounds, &str) -> Result<DecodedCallback, Invalid> + Send + Sync>;

/// One path, with a decoder for each type of message that it takes.
pub(crate) struct Route {
    pub path: &'static str,
    decoders: Vec<Decoder>,
}

#[derive(Default)]
pub(crate) struct Callbacks(Vec<Route>);

impl Callbacks {
    pub fn add<M, F>(&mut self, path: &'static str, handler: impl Fn(Context, String, M) -> F + Send + Sync + 'static)
    where
        M: Message,
        F: Future<Output = Result<(), Problem>> + Send + 'static,
    {
        let handler = Arc::new(handler);
        let decoder: Decoder = Arc::new(move |body, bounds, rest| {
            let decoded = decode::<M>(body, bounds)?;
            let (handler, rest) = (handler.clone(), rest.to_owned());
            let handle = Box::new(move |cx| Box::pin(handler(cx, rest, decoded.message)) as _);
            Ok(DecodedCallback { memory: decoded.memory, handle })
        });
        match self.0.iter_mut().find(|route| route.path == path) {
            Some(route) => route.decoders.push(decoder),
            None => self.0.push(Route { path, decoders: vec![decoder] }),
        }
    }

    #[cfg(feature = "dropshot")]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn check(&self) -> Result<(), SetupError> {
        match self.0.iter().find(|route| !is_plain_path(route.path)) {
            Some(route) => {
                Err(SetupError::new(format!("a callback's path must be like /reports, and not {:?}", route.path)))
            }
            None => Ok(()),
        }
    }

    /// The route with the longest path that is this one or lies above it, and what follows that.
    pub fn find<'a>(&self, path: &'a str) -> Option<(&Route, &'a str)> {
        let matching = self.0.iter().filter_map(|route| match path.strip_prefix(route.path)? {
            "" => Some((route, "")),
            rest => Some((route, rest.strip_prefix('/')?)),
        });
        matching.max_by_key(|(route, _)| route.path.len())
    }
}

/// Whether a request's path can equal this. It rules out a template such as `/reports/{id}`, which would never match.
fn is_plain_path(path: &str) -> bool {
    let is_plain = |segment: &str| {
        !segment.is_empty() && segment.chars().all(|it| it.is_ascii_alphanumeric() || "-._~".contains(it))
    };
    path.strip_prefix('/').is_some_and(|segments| segments.split('/').all(is_plain))
}

/// Whether a required member of the message itself is missing, which suggests that it is of another type.
fn is_of_another_type(invalid: &Invalid) -> bool {
    invalid.kind() == InvalidKind::MandatoryMissing && invalid.pointers().iter().all(|it| it.matches('/').count() == 1)
}

impl Route {
    /// Returns a function that decodes a body as the first type that fits. If none does, its error is that of the type which
    /// the body seems to be meant as.
    pub fn decoder(&self, rest: &str) -> impl FnOnce(&[u8], Bounds) -> Result<DecodedCallback, Invalid> + Send + use<> {
        let (decoders, rest) = (self.decoders.clone(), rest.to_owned());
        move |body, bounds| {
            let mut faults = Vec::new();
            for decoder in decoders {
                match decoder(body, bounds, &rest) {
                    Ok(decoded) => return Ok(decoded),
                    Err(invalid) => faults.push(invalid),
                }
            }
            Err(faults.swap_remove(faults.iter().position(|it| !is_of_another_type(it)).unwrap_or(0)))
        }
    }
}
