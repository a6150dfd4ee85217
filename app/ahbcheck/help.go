package main

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"strings"
	"text/tabwriter"

	"ahbcheck/app/internal/labels"
	"ahbcheck/core/lang"
)

// release is set by the linker in a release archive.
var release string

func version() string {
	if info, ok := debug.ReadBuildInfo(); release == "" && ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return cmp.Or(release, "v0.0.0-devel")
}

// table aligns the tab-separated cells of its lines.
func table(lines []string) string {
	var b strings.Builder
	w := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, line := range lines {
		_, _ = fmt.Fprintln(w, line) // a Builder takes everything
	}
	_ = w.Flush()
	return b.String()
}

func overview(language lang.Lang) string {
	var lines []string
	for _, cmd := range commands() {
		lines = append(lines, "  "+cmd.name+" "+cmd.args+"\t"+cmd.summary.In(language))
	}
	return fmt.Sprintf("%s\n\n%s %s\n\n%s\n%s\n%s\n%s\n\n%s\n",
		cmdAbout.In(language), cmdUsage.In(language), cmdSynopsis.In(language), cmdCommands.In(language),
		table(lines), cmdMoreHelp.In(language), cmdStatuses.In(language), labels.Independent.In(language))
}

func (c *call) help(cmd command) string {
	var lines []string
	for _, f := range c.flags {
		lines = append(lines, "  --"+f.name+" "+f.value+"\t"+f.help.In(c.lang))
	}
	return fmt.Sprintf("%s: %s\n\n%s %s\n\n%s\n%s\n%s\n", c.name, cmd.summary.In(c.lang),
		cmdUsage.In(c.lang), strings.TrimSpace(c.name+" [--…] "+cmd.args), cmdOptions.In(c.lang),
		table(lines), cmp.Or(ownStatuses[cmd.name], cmdStatuses).In(c.lang))
}

// ownStatuses are those of the commands whose exit status is not a verdict.
var ownStatuses = map[string]lang.T{
	"example": {
		DE: "Exit-Status: 0 geschrieben, 1 geschrieben, aber ungewollt fehlerhaft, 2 falscher Aufruf oder unzulässiger Wert",
		EN: "Exit status: 0 written, 1 written with a fault that was not asked for, 2 wrong call or forbidden value",
	},
	"reply": {
		DE: "Exit-Status: 0 alles beantwortet, 1 eine Antwort hat Fehler, 2 falscher Aufruf oder eine Anfrage ohne Antwort",
		EN: "Exit status: 0 all answered, 1 an answer has an error, 2 wrong call or a request without an answer",
	},
	"explain": {
		DE: "Exit-Status: 0 alles bestätigt, 1 eine Ablehnung, 2 falscher Aufruf oder nichts zu erklären",
		EN: "Exit status: 0 all confirmed, 1 a rejection, 2 wrong call or nothing to explain",
	},
	"testcopy": {
		DE: "Exit-Status: 0 kopiert, 1 eine Kopie hat andere Befunde, 2 falscher Aufruf oder unlesbare Datei",
		EN: "Exit status: 0 copied, 1 a copy has other findings, 2 wrong call or unreadable file",
	},
	"trace": {
		DE: "Exit-Status: 0 kein Fall hat Fehler, 1 ein Fall hat Fehler, 2 falscher Aufruf oder unlesbare Datei, 3 ungeprüft",
		EN: "Exit status: 0 no case has an error, 1 a case has one, 2 wrong call or unreadable file, 3 unchecked",
	},
	"convert": {
		DE: "Exit-Status: 0 umgewandelt, 2 falscher Aufruf oder unlesbare Datei",
		EN: "Exit status: 0 converted, 2 wrong call or unreadable file",
	},
}
