// Package importer turns BDEW's Word and XML files, flat JSON exports and code lists into a folder of
// Markdown books. docs/import.md describes what it mends and how it settles overlaps.
//
// Each format has a reader below internal/ that only reports what its file says. Everything else is done
// once, for all formats.
package importer
