// Wasm is the validator's engine in the browser: it runs app/ui/validator in a worker.
//
// web/validator/worker.js provides the global "host", and calls the function that this program hands to
// host.ready with each script. For the ES module, web/module/engine.js is the host, and app/ui/module runs instead.
package main
