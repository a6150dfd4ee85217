// Package migration takes a file into another edition, and tells what that edition adds to its findings.
//
// [Run] checks the file twice. In between, versions.go gives each message the version of the edition, and
// constants.go the codes that leave no choice. No segment comes or goes, so a segment's number is the same in both
// checks, and added.go can tell the old findings from the new. It also says of each new one how its row has changed.
package migration
