package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"ahbcheck/app/internal/reports"
	"ahbcheck/app/internal/terminal"
	"ahbcheck/core/lang"
)

// call is one run of the program: its streams, its language and the flags of its command.
type call struct {
	name       string // "ahbcheck validate"
	stdin      io.Reader
	stdout     *bufio.Writer // keeps the first error, which run reports
	stderr     io.Writer
	colour     terminal.Colour // of stdout
	onTerminal bool            // stdout is one
	lang       lang.Lang
	flags      []flag
}

func newCall(stdin io.Reader, stdout, stderr io.Writer) *call {
	return &call{
		name: "ahbcheck", stdin: stdin, stdout: bufio.NewWriterSize(stdout, 64<<10), stderr: stderr,
		colour: terminal.ColourOf(stdout), onTerminal: terminal.Is(stdout),
	}
}

// chooseLang looks ahead for --lang, so that the help and a complaint about an earlier flag obey it.
func chooseLang(args []string) lang.Lang {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	for i, arg := range args {
		if name, value, hasValue := cutFlag(arg); name == "lang" && hasValue {
			locale = value
		} else if name == "lang" && i+1 < len(args) {
			locale = args[i+1]
		}
	}
	language, _, _ := strings.Cut(locale, ".")
	if language == "" || language == "C" || language == "POSIX" || strings.HasPrefix(strings.ToLower(language), "de") {
		return lang.German
	}
	return lang.English
}

// printf writes to standard output. Text from a message, a file name or a book must be terminal.Safe.
func (c *call) printf(format string, args ...any) { _, _ = fmt.Fprintf(c.stdout, format, args...) }

func (c *call) write(data []byte) { _, _ = c.stdout.Write(data) }

// printJSON writes one line of JSON.
func (c *call) printJSON(value any) { c.write(reports.JSONLine(value)) }

// printer words reports. AHBCHECK_SITE, the address of a built site, makes its links clickable.
func (c *call) printer() reports.Printer {
	site := os.Getenv("AHBCHECK_SITE")
	if site != "" {
		site = strings.TrimSuffix(site, "/") + "/"
	}
	return reports.Printer{Lang: c.lang, Colour: c.colour, Site: site}
}

// warn prints an error on standard error, after what has been printed so far.
func (c *call) warn(err error) {
	_ = c.stdout.Flush() // run reports a failure
	words := terminal.Safe(lang.OfError(err).In(c.lang))
	if _, ok := errors.AsType[misuseError](err); ok {
		words += "\n" + cmdSeeHelp.Format(c.lang, c.name)
	}
	_, _ = fmt.Fprintf(c.stderr, "ahbcheck: %s\n", words)
}

type misuseError struct{ error }

func (e misuseError) Unwrap() error { return e.error }

// misuse marks an error as a wrong call, so that it points to the help.
func (c *call) misuse(err error) error { return misuseError{err} }

// about puts the name of a file before its error.
func about(name string, err error) error {
	return lang.T{DE: "%s: %s"}.Err(name, lang.OfError(plain(err)))
}

// plain words an error of the file system without the operation and the path.
func plain(err error) error {
	path, ok := errors.AsType[*fs.PathError](err)
	if !ok {
		return err
	}
	return lang.Problem{Text: lang.OfFileError(path.Err)}
}
