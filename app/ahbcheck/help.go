package main

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"strings"
	"text/tabwriter"

	"ahbcheck/internal/text"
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

func overview(lang text.Lang) string {
	var lines []string
	for _, cmd := range commands() {
		lines = append(lines, "  "+cmd.name+" "+cmd.args+"\t"+cmd.summary.In(lang))
	}
	return fmt.Sprintf("%s\n\n%s %s\n\n%s\n%s\n%s\n%s\n\n%s\n",
		text.CmdAbout.In(lang), text.CmdUsage.In(lang), text.CmdSynopsis.In(lang), text.CmdCommands.In(lang),
		table(lines), text.CmdMoreHelp.In(lang), text.CmdStatuses.In(lang), text.FrameIndependent.In(lang))
}

func (c *call) help(cmd command) string {
	var lines []string
	for _, f := range c.flags {
		lines = append(lines, "  --"+f.name+" "+f.value+"\t"+f.help.In(c.lang))
	}
	return fmt.Sprintf("%s: %s\n\n%s %s\n\n%s\n%s\n%s\n", c.name, cmd.summary.In(c.lang),
		text.CmdUsage.In(c.lang), strings.TrimSpace(c.name+" [--…] "+cmd.args), text.CmdOptions.In(c.lang),
		table(lines), text.CmdStatuses.In(c.lang))
}
