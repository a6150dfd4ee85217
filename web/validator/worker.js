// The worker's side of app/wasm. It follows Go's wasm_exec.js in one script, and never uses the network.
(() => {
  /** @type {(script: string) => void} */
  let run;
  /** @type {(answer: Uint8Array | string) => void} */
  let answered;
  const post = /** @type {(message: object) => void} */ (self.postMessage).bind(self);

  /** @param {{module: WebAssembly.Module, rules: string}} start */
  async function start({ module, rules }) {
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    const memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
    const host = {
      rules,
      ready: (/** @type {typeof run} */ callback) => ((run = callback), post({ ready: true })),
      ask: (/** @type {string} */ kind, /** @type {string | number} */ key, /** @type {typeof answered} */ callback) => {
        answered = callback;
        post({ ask: kind, key });
      },
      progress: (/** @type {number} */ done, /** @type {number} */ total) => post({ progress: done / total }),
      show: (/** @type {string} */ panel, /** @type {string} */ html) => post({ panel, html }),
      frame: (/** @type {Frame} */ frame) => post({ frame, memory: memory.buffer.byteLength }),
    };
    Object.assign(self, { host });
    await go.run(instance);
  }

  self.onmessage = ({ data }) => {
    // The Go program only ends by a panic.
    if (data.module) start(data).catch(console.warn).then(() => post({ dead: true }));
    else if (data.packed) post({ inputs: /** @type {any} */ (self).host.unpack(data.name, data.packed) });
    else if ("script" in data) run(data.script);
    else answered(data.answer);
  };
})();
