/** Defined by the bindings that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
declare namespace wasm_bindgen {
  function initSync(options: { module: WebAssembly.Module }): unknown;
}

/** The exports of `src/decoders/module.rs`. */
type GoldenpathDecoders = {
  memory: WebAssembly.Memory;
  request_at(length: number): number;
  decode(): number;
  answer_at(): number;
};

interface Window {
  /** In a worker, called from `src/ui/worker.rs`. */
  runGoldenpathDecoders(request: Uint8Array): Uint8Array | undefined;
  /** Defined by `preflight.js`. After a failed start, `blamePolicy` names the host's policy if that was the cause. */
  goldenpathPreflight: { hasPassed: boolean; blamePolicy(): void };
  /** Called from `src/ui/bridge.rs`. */
  startGoldenpathWorker(): Worker;
  /** Called from `src/ui/browser/mod.rs`. */
  fetchGoldenpathWorld(): Promise<ArrayBuffer>;
  /** Both are called from `src/ui/crash.rs`. */
  reportGoldenpathCrash(cause: string, scene: string | undefined, isSaved: boolean): void;
  takeGoldenpathRecovery(): string | null;
}
