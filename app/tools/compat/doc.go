// Package compat holds only tests: that what worked with a released commit still works.
//
// They take each commit in releases.txt out of git, build it, and compare it with the working tree. So
// nothing is recorded that could be brought up to date by mistake.
//
//	api_test.go      the exported Go API, by apidiff
//	command_test.go  commands, flags, exit statuses, JSON fields and finding codes
//	stored_test.go   books, decision trees and code lists that the released command wrote
//	site_test.go     the site's addresses and anchors
//
// They skip where git does not have those commits, unless AHBCHECK_REQUIRE_HISTORY is set, as in .ci/run.
package compat
