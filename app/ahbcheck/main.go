package main

import (
	"os"
	"runtime"
	"slices"

	"ahbcheck/core/lang"
)

// command is one subcommand. Each has a file of its own.
type command struct {
	name    string
	args    string // the arguments, as the help shows them
	summary lang.T
	// setup declares the command's flags on c, and returns what runs once they are parsed.
	setup func(c *call) action
}

// action gets the arguments that are no flags and returns the exit status. An error is printed, and
// makes that status 2.
type action func(args []string) (int, error)

func commands() []command {
	return []command{
		{"validate", "FILE|DIR|-…", cmdValidate, setupValidate},
		{"update", "", updateAbout, setupUpdate},
		{"import", "SRC… --out DIR", cmdImport, setupImport},
		{"books", "", cmdBooks, setupBooks},
		{"conditions", "", cmdConditions, setupConditions},
		{"example", "PID", cmdExample, setupExample},
		{"explain", "REJECTION… [ORIGINAL]", cmdExplain, setupExplain},
		{"answer", "FILE|DIR|-…", cmdAnswer, setupAnswer},
		{"reply", "FILE|DIR|-…", cmdReply, setupReply},
		{"migrate", "--to EDITION FILE|DIR|-…", cmdMigrate, setupMigrate},
		{"testcopy", "FILE|DIR|-…", cmdTestcopy, setupTestcopy},
		{"trace", "FILE|DIR|-…", cmdTrace, setupTrace},
		{"convert", "FILE|-", cmdConvert, setupConvert},
	}
}

// The exit statuses.
const (
	exitOK        = 0
	exitInvalid   = 1
	exitTrouble   = 2 // a wrong call or an unreadable file
	exitUnchecked = 3
)

func main() {
	collectLate()
	os.Exit(newCall(os.Stdin, os.Stdout, os.Stderr).run(os.Args[1:]))
}

// run runs a command line and returns its exit status.
func (c *call) run(args []string) int {
	c.lang = chooseLang(args)
	status, err := c.dispatch(args)
	if err != nil {
		c.warn(err)
		status = exitTrouble
	}
	if err := c.stdout.Flush(); err != nil {
		c.warn(cmdWriteFailed.Err(err))
		return exitTrouble
	}
	return status
}

func (c *call) dispatch(args []string) (int, error) {
	name, args := cutCommand(args)
	if name == "help" {
		name, args = cutCommand(append(args, "--help"))
	}
	all := commands()
	i := slices.IndexFunc(all, func(cmd command) bool { return cmd.name == name })
	switch {
	case i >= 0:
		return c.runCommand(all[i], args)
	case name == "version" || name == "" && slices.Contains(args, "--version"):
		c.printf("ahbcheck %s\n", version())
		return exitOK, nil
	case name == "" && wantsHelp(args):
		c.printf("%s", overview(c.lang))
		return exitOK, nil
	case name == "":
		_, err := c.stderr.Write([]byte(overview(c.lang)))
		return exitTrouble, err
	}
	if _, err := os.Stat(name); err == nil {
		return exitTrouble, c.misuse(cmdIsFile.Err(name))
	}
	return exitTrouble, c.misuse(cmdUnknown.Err(name))
}

// cutCommand takes out the command's name, which only --lang may precede.
func cutCommand(args []string) (name string, rest []string) {
	i := 0
	if len(args) > 0 {
		if flag, _, hasValue := cutFlag(args[0]); flag == "lang" && hasValue {
			i = 1
		} else if flag == "lang" {
			i = 2
		}
	}
	if i >= len(args) || isFlag(args[i]) {
		return "", args
	}
	return args[i], slices.Concat(args[:i], args[i+1:])
}

func (c *call) runCommand(cmd command, args []string) (int, error) {
	c.name += " " + cmd.name
	act := cmd.setup(c)
	c.choiceFlag("lang", "de|en", flagLang, func(string) {}, "de", "en") // chooseLang has read it
	c.boolFlag("help", flagHelp)
	if wantsHelp(args) {
		c.printf("%s", c.help(cmd))
		return exitOK, nil
	}
	args, err := c.parse(args)
	if err == nil && cmd.args == "" && len(args) > 0 {
		err = cmdExtraArgument.Err(args[0])
	}
	if err != nil {
		return exitTrouble, c.misuse(err)
	}
	if runtime.GOOS == "windows" {
		args = expandWildcards(args)
	}
	return act(args)
}
