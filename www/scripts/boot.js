// Compiles the one WebAssembly module, and runs it in the page and in each worker.
// Workers start from a blob, which also works for the single file on a `file:` address.

"use strict";

(async function boot() {
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  const glue = /** @type {HTMLScriptElement} */ (document.getElementById("glue"));
  const texts = /** @type {HTMLScriptElement} */ (document.getElementById("texts")).text;

  function restoreTheme() {
    try {
      const theme = localStorage.getItem("goldenpath.theme");
      if (theme) document.documentElement.dataset.theme = theme;
    } catch {
      // Storage is blocked, so the system's theme applies.
    }
  }

  /** @returns {Promise<WebAssembly.Module>} */
  async function compile() {
    const response = await fetch(glue.dataset.module ?? "");
    if (!response.ok) throw new Error(`its WebAssembly file gave status ${response.status}`);
    // Streaming needs the right media type, which not every course server sends.
    return response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }

  /** Runs in each worker, from its source text, so it can use nothing around it. */
  function serveInWorker() {
    let address = "";
    /** @type {WebAssembly.Module | undefined} */
    let decoders;

    // The reader that asks is in the middle of its work. A worker may block, and Cancel ends it.
    function loadDecoders() {
      const download = new XMLHttpRequest();
      download.open("GET", address, false);
      download.responseType = "arraybuffer";
      try {
        download.send();
        return new WebAssembly.Module(download.response);
      } catch {
        return undefined;
      }
    }

    /**
     * The zip crate brings wasm-bindgen along, for random numbers that only writing an archive needs.
     * @param {WebAssembly.Module} module
     */
    function unusedImports(module) {
      /** @type {Record<string, Record<string, () => never>>} */
      const imports = {};
      for (const { module: group, name } of WebAssembly.Module.imports(module)) {
        (imports[group] ??= {})[name] = () => {
          throw new Error(`the decoders called ${name}`);
        };
      }
      return imports;
    }

    self.runGoldenpathDecoders = (request) => {
      decoders ??= loadDecoders();
      if (!decoders) return undefined;
      // A new instance each time gives a large file's memory back.
      const calls = /** @type {GoldenpathDecoders} */ (new WebAssembly.Instance(decoders, unusedImports(decoders)).exports);
      const start = calls.request_at(request.length) >>> 0;
      new Uint8Array(calls.memory.buffer).set(request, start);
      const length = calls.decode();
      return new Uint8Array(calls.memory.buffer, calls.answer_at() >>> 0, length);
    };

    self.onmessage = (event) => {
      address = event.data.decoders;
      self.goldenpathTexts = event.data.texts;
      wasm_bindgen.initSync({ module: event.data.module });
    };
  }

  /** The main module's name changes with its content, so as a query it keeps a cache from serving older decoders. */
  function addressOfDecoders() {
    const address = app.dataset.decoders ?? "";
    return address.startsWith("data:") ? address : new URL(`${address}?${glue.dataset.module}`, document.baseURI).href;
  }

  /** @param {WebAssembly.Module} module */
  function offerWorkers(module) {
    const bindings = glue.src ? `importScripts(${JSON.stringify(glue.src)});` : glue.text;
    const address = URL.createObjectURL(new Blob([bindings, `\n(${serveInWorker})();`], { type: "text/javascript" }));
    const decoders = addressOfDecoders();
    window.startGoldenpathWorker = () => {
      const worker = new Worker(address);
      worker.postMessage({ module, decoders, texts });
      return worker;
    };
  }

  window.fetchGoldenpathWorld = async () => {
    const response = await fetch(app.dataset.world ?? "");
    if (!response.ok) throw new Error(`the coasts gave status ${response.status}`);
    return response.arrayBuffer();
  };

  restoreTheme();
  if (!window.goldenpathPreflight.hasPassed) return;
  try {
    const module = await compile();
    offerWorkers(module);
    window.goldenpathTexts = texts;
    await wasm_bindgen({ module_or_path: module });
  } catch (error) {
    const message = Object.assign(document.createElement("p"), { className: "loading" });
    message.setAttribute("role", "alert");
    const advice = location.protocol === "file:" && glue.src ? " From a disk, open goldenpath.html instead." : "";
    message.textContent = `goldenpath could not start: ${error instanceof Error ? error.message : error}.${advice}`;
    app.replaceChildren(message);
    window.goldenpathPreflight.blamePolicy();
  }
})();
