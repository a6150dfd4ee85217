// Package download gets the current rule books from BDEW's platform and from public mirrors, and imports them
// into the user's home folder. It is the only part of the command that uses the network. docs/update.md describes
// what users see.
//
// [Update] runs these steps:
//
//  1. It asks the platform for its listing (listing.go) and gets the mirrors' archives (sources.go, mirror.go).
//  2. It works out the editions (edition.go), and which Word file holds in each (title.go, choose.go).
//  3. It downloads those that it lacks (platform.go).
//  4. It lays out everything in the cache by edition, and imports that (install.go).
//
// Books never get worse because step 4 always reads the whole cache, and not only what arrived in this run: a
// source that is gone today still takes part with what it sent earlier. The record (record.go) says which files
// the books were made from, and cache.go where they lie. All requests go through one client (client.go), which
// owns retries, time-outs and limits.
//
// The package knows nothing of what is in a rule book. Which of two sources wins is the importer's decision.
package download
