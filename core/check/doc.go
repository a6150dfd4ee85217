// Package check checks messages against the UN directory, a MIG and an AHB table, and says what is wrong,
// where and why. It knows no file system, no page and no Prüfidentifikator; docs/checking.md states what
// it takes the rules to mean.
package check
