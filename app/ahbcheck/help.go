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
		table(lines), cmdStatuses.In(c.lang))
}
