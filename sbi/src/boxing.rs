//! Puts a large future on the heap without copying it.

use std::pin::Pin;

/// Does what `Box::pin(make())` does, but allocates first, which lets the compiler build the future in its box.
///
/// The future of a request takes several KiB, nearly all of it unused until it is polled. `Box::pin` and `tokio::spawn` copy
/// all of that, the latter several times, which costs several percent of a request's time.
#[inline(always)]
pub fn pin_in_place<F>(make: impl FnOnce() -> F) -> Pin<Box<F>> {
    let slot = Box::new_uninit();
    Box::into_pin(Box::write(slot, make()))
}
