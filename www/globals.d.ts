/** Defined by the bindings that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

interface Window {
  /** Called from `src/ui/bridge.rs`. */
  startGoldenpathWorker(): Worker;
}
