// Wasm is the validator's engine in the browser: it runs app/ui/validator in a worker.
//
// web/validator/worker.js provides the global "host", and calls the function that this program hands to
// host.ready with each script.
package main
