// Command catalogue helps to keep ahbdocs/catalogue; docs/conditions.md describes it.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"

	files "ahbcheck/ahbdocs/catalogue"
	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/catalogue"
)

const usage = `usage: catalogue list [-all] [-reader] [-rows N] [-only N,…] BOOKS [TYPE[-VERSION]]
       catalogue check BOOKS [TYPE]
       catalogue count [-reader] BOOKS [TYPE]
BOOKS is a folder that "ahbcheck import" has written.`

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(args []string, out io.Writer) error {
	if len(args) == 0 || !slices.Contains([]string{"list", "check", "count"}, args[0]) {
		return errors.New(usage)
	}
	var l lister
	flags := flag.NewFlagSet(args[0], flag.ContinueOnError)
	flags.BoolVar(&l.all, "all", false, "list formulas and questions too")
	flags.IntVar(&l.rows, "rows", 4, "how many different rows to show for each condition")
	flags.StringVar(&l.only, "only", "", "list these numbers, whatever their kind")
	readerOnly := flags.Bool("reader", false, "leave the catalogue out")
	if err := flags.Parse(args[1:]); err != nil || flags.NArg() < 1 || flags.NArg() > 2 {
		return errors.New(usage)
	}
	folders, entries, err := load(flags.Arg(0), flags.Arg(1))
	if err != nil {
		return err
	}
	if args[0] == "check" {
		if err := errors.Join(append(catalogue.Check(entries), catalogue.CheckAgainst(entries, folders)...)...); err != nil {
			return err
		}
		_, err := fmt.Fprintf(out, "%d entries, no fault\n", len(entries))
		return err
	}
	if *readerOnly {
		entries = nil
	}
	for _, f := range folders {
		l.add(f, f.Translate(entries))
	}
	report := l.String()
	if args[0] == "count" {
		report = count(folders)
	}
	_, err = io.WriteString(out, report)
	return err
}

// load reads the books and entries of a type. "UTILMD-G" keeps the versions that start with G.
func load(dir, which string) ([]*catalogue.Folder, []catalogue.Entry, error) {
	messageType, version, _ := strings.Cut(which, "-")
	folders, err := catalogue.LoadFolders(os.DirFS(dir), messageType)
	if err != nil {
		return nil, nil, err
	}
	folders = slices.DeleteFunc(folders, func(f *catalogue.Folder) bool { return !strings.HasPrefix(f.Conditions.Version, version) })
	if len(folders) == 0 {
		return nil, nil, fmt.Errorf("%s holds no such books", dir)
	}
	entries, err := catalogue.Load(files.FS, messageType)
	entries = slices.DeleteFunc(entries, func(e catalogue.Entry) bool {
		return len(e.Versions) > 0 && !slices.ContainsFunc(e.Versions, func(v string) bool { return strings.HasPrefix(v, version) || strings.HasPrefix(version, v) })
	})
	return folders, entries, err
}

func count(folders []*catalogue.Folder) string {
	var report strings.Builder
	tally := catalogue.Tally(folders)
	for _, edition := range slices.Sorted(maps.Keys(tally)) {
		n := tally[edition]
		all := n[book.Formula] + n[book.Question] + n[book.Unread]
		fmt.Fprintf(&report, "%s: %d conditions that are not hints", edition, all)
		for _, kind := range []book.ConditionKind{book.Formula, book.Question, book.Unread} {
			fmt.Fprintf(&report, ", %d %s (%.1f%%)", n[kind], kind, 100*float64(n[kind])/float64(max(all, 1)))
		}
		report.WriteByte('\n')
	}
	return report.String()
}
