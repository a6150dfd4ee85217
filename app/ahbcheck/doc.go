// Ahbcheck checks EDIFACT messages of the German energy market against BDEW's rule books.
// docs/command.md describes its commands, flags, output and exit statuses.
//
// main.go has the table of commands, and each command has a file with its name. A command's setup function declares
// its flags on a call (call.go: the streams and the language) and returns the action to run. So the help is made
// from the same declarations that parse the arguments.
//
//   - flags.go parses flags, which may stand between file names; options.go declares those that several commands
//     share.
//   - inputs.go turns arguments into files, and batch.go checks them on all cores and hands them back in order.
//   - What is printed about a report is worded by app/internal/reports.
package main
