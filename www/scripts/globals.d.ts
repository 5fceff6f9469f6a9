/** Defined by the bindings that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
declare namespace wasm_bindgen {
  function initSync(options: { module: WebAssembly.Module }): unknown;
}

/** The exports of `src/decoders/src/main.rs`. */
type GoldenpathDecoders = {
  memory: WebAssembly.Memory;
  request_at(length: number): number;
  decode(): number;
  answer_at(): number;
};

interface Window {
  /** The words and the printed styles as JSON, in the page and in each worker. Read by `src/page/src/texts.rs`. */
  goldenpathTexts: string;
  /** In a worker, called from `src/page/src/worker.rs`. */
  runGoldenpathDecoders(request: Uint8Array): Uint8Array | undefined;
  /** Defined by `preflight.js`. After a failed start, `blamePolicy` names the host's policy if that was the cause. */
  goldenpathPreflight: { hasPassed: boolean; blamePolicy(): void };
  /** Called from `src/page/src/bridge.rs`. */
  startGoldenpathWorker(): Worker;
  /** Called from `src/page/src/browser/mod.rs`. */
  fetchGoldenpathWorld(): Promise<ArrayBuffer>;
  /** Both are called from `src/page/src/crash.rs`. */
  reportGoldenpathCrash(cause: string, scene: string | undefined, isSaved: boolean): void;
  takeGoldenpathRecovery(): string | null;
}
