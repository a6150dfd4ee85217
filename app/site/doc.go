// Site builds the static site from the rule books, or serves one that is built.
//
//	site --out dist [--downloaded] [--books DIR]… [--wasm FILE [--wasm-lean FILE] [--plain-engine]]
//	site --out dist --serve localhost:8080
//
// A build opens the books first (books.go), so that a fault in one leaves the last build as it is. site.go then
// prepares the folder, docs.go draws the pages that app/ui/docs has planned, validator.go writes the validator's
// page, scripts and engine, and validator_rules.go the books in the form that the engine loads. The program draws
// no HTML itself.
package main
