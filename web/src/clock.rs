//! Time, for cutting long work into slices.

/// Calls `work` until it returns true or the time is up, at least once. Says whether it finished.
/// Outside a browser there is no clock, so it is called just once.
pub fn work_for(milliseconds: f64, mut work: impl FnMut() -> bool) -> bool {
    let window = if cfg!(target_arch = "wasm32") { web_sys::window() } else { None };
    let clock = window.and_then(|window| window.performance());
    let now = || clock.as_ref().map(web_sys::Performance::now);
    let deadline = now().map(|start| start + milliseconds);
    while !work() {
        if !now().zip(deadline).is_some_and(|(now, deadline)| now < deadline) {
            return false;
        }
    }
    true
}
