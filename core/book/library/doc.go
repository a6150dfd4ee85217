// Package library finds and loads books in one or more folders. It reads only what it is asked for,
// so that one message costs the same however many books are at hand.
//
// [New] stacks folders, usually the built-in ahbdocs.FS with imported books on top. [Library.Keys] lists the books
// and [Library.Find] looks one up by name. [Library.Tree] and [Library.Conditions] load once and share the result.
// [Library.Calendar] lists the editions with their first days, and [InForce] says which applies at a time.
// [Library.List] reads a code list that a user has imported as CSV, and [Library.Verify] reads everything to find faults.
package library
