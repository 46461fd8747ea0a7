//! The signals that stop a service.

use std::pin::Pin;

/// Completes at SIGTERM or Ctrl-C. On Unix it listens from this call on, not from the first poll.
pub fn shutdown_signal() -> impl Future<Output = ()> + Send + Unpin {
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};
        if let (Ok(mut terminate), Ok(mut interrupt)) =
            (signal(SignalKind::terminate()), signal(SignalKind::interrupt()))
        {
            return Box::pin(async move {
                tokio::select! {
                    _ = terminate.recv() => {}
                    _ = interrupt.recv() => {}
                }
            }) as Pin<Box<dyn Future<Output = ()> + Send>>;
        }
    }
    Box::pin(async {
        // If no handler can be installed, never complete: that would shut the service down at once.
        if tokio::signal::ctrl_c().await.is_err() {
            std::future::pending::<()>().await;
        }
    })
}
