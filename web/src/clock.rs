//! Time, for cutting long work into slices.

/// Calls `work` until it returns true or the time is up, at least once. Says whether it finished.
pub fn work_for(milliseconds: f64, mut work: impl FnMut() -> bool) -> bool {
    let clock = web_sys::window().and_then(|window| window.performance());
    let now = || clock.as_ref().map(web_sys::Performance::now);
    let deadline = now().map(|start| start + milliseconds);
    while !work() {
        if !now().zip(deadline).is_some_and(|(now, deadline)| now < deadline) {
            return false;
        }
    }
    true
}
