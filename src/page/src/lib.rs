//! The page in a browser. It turns events into messages for the model, carries out the model's
//! effects, and renders its state; it decides nothing.

mod app;
mod bridge;
mod browser;
mod crash;
mod driver;
mod effects;
mod listeners;
mod painter;
#[cfg(target_arch = "wasm32")]
mod texts;
mod view;
mod worker;

/// Starts the page, or in a Web Worker the solver that serves it. `www/scripts/boot.js` loads both.
pub fn run_in_browser() {
    #[cfg(target_arch = "wasm32")]
    texts::receive();
    match web_sys::window().and_then(|window| window.document()?.get_element_by_id("app")) {
        Some(root) => {
            crash::watch();
            yew::Renderer::<app::App>::with_root(root).render();
        }
        None => worker::serve(),
    }
}
