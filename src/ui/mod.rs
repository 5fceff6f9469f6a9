//! The page: one model with one reducer, views of it, and workers that do the solving.

mod app;
mod bridge;
mod browser;
mod export;
mod message;
mod model;
mod view;
mod worker;

/// Starts the page, or in a Web Worker the solver that serves it. `www/boot.js` loads both.
pub fn run_in_browser() {
    match web_sys::window().and_then(|window| window.document()?.get_element_by_id("app")) {
        Some(root) => _ = yew::Renderer::<app::App>::with_root(root).render(),
        None => worker::serve(),
    }
}
