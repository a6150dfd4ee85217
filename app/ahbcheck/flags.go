package main

import (
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/lang"
)

// flag is one option. The standard package flag stops at the first file name and speaks only English.
type flag struct {
	name  string
	value string // its placeholder in the help; empty for a switch
	help  lang.T
	set   func(string) error
}

// funcFlag declares an option with a value. Set is called each time that it is given.
func (c *call) funcFlag(name, value string, help lang.T, set func(string) error) {
	c.flags = append(c.flags, flag{name, value, help, set})
}

func (c *call) stringFlag(name, value string, help lang.T) *string {
	given := new(string)
	c.funcFlag(name, value, help, func(s string) error {
		*given = s
		return nil
	})
	return given
}

func (c *call) boolFlag(name string, help lang.T) *bool {
	on := new(bool)
	c.funcFlag(name, "", help, func(s string) (err error) {
		if *on, err = strconv.ParseBool(s); err != nil {
			return cmdExpected.Err("--" + name)
		}
		return nil
	})
	return on
}

func (c *call) choiceFlag(name, value string, help lang.T, set func(string), choices ...string) {
	c.funcFlag(name, value, help, func(s string) error {
		choice, err := choose(s, choices)
		if err == nil {
			set(choice)
		}
		return err
	})
}

// choose finds s among the choices, in any case.
func choose(s string, choices []string) (string, error) {
	i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, s) })
	if i < 0 {
		return "", cmdExpected.Err(strings.Join(choices, " | "))
	}
	return choices[i], nil
}

func isFlag(arg string) bool { return len(arg) > 1 && arg[0] == '-' }

// cutFlag splits "--name=value". The name is empty if arg is no flag.
func cutFlag(arg string) (name, value string, hasValue bool) {
	if !isFlag(arg) {
		return "", "", false
	}
	return strings.Cut(strings.TrimPrefix(arg[1:], "-"), "=")
}

func wantsHelp(args []string) bool {
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	return slices.ContainsFunc(args, func(arg string) bool { return arg == "--help" || arg == "-help" || arg == "-h" })
}

// parse sets the flags, wherever they stand, and returns the other arguments. After "--" none is a flag.
func (c *call) parse(args []string) (rest []string, err error) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			return append(rest, args...), nil
		}
		if !isFlag(arg) {
			rest = append(rest, arg)
			continue
		}
		name, value, hasValue := cutFlag(arg)
		i := slices.IndexFunc(c.flags, func(f flag) bool { return f.name == name })
		switch {
		case i < 0:
			return nil, cmdUnknownFlag.Err(arg)
		case hasValue:
		case c.flags[i].value == "":
			value = "true"
		case len(args) == 0 || strings.HasPrefix(args[0], "--"):
			return nil, cmdNeedsValue.Err(arg, c.flags[i].value)
		default:
			value, args = args[0], args[1:]
		}
		if err := c.flags[i].set(value); err != nil {
			return nil, cmdBadValue.Err(name, value, lang.OfError(plain(err)))
		}
	}
	return rest, nil
}
