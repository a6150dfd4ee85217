// Package validator is the validator page: its state, and the HTML of what is in view.
//
// It runs in a worker, which has no DOM. The shell in web/validator sends a script of actions; App.Do
// carries them out and answers with a Frame. The shell owns the files' bytes, so that they outlive the
// worker: App reads them through its Host, and asks for changes with Frame.Edits. Page is the static part,
// for the site generator.
//
// It is built as a lean and as a full engine. features.go says how, and is where a new feature goes.
package validator
