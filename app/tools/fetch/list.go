package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// unpinned stands in the list for the newest commit.
const unpinned = "-"

type source struct {
	name, repository, commit string
	paths                    []string
}

var (
	nameShape   = regexp.MustCompile(`^[a-z0-9][a-z0-9-]*$`)
	commitShape = regexp.MustCompile(`^([0-9a-f]{40}|[0-9a-f]{64}|-)$`)
)

func parseList(list string) ([]source, error) {
	var sources []source
	for i, line := range strings.Split(list, "\n") {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0 || strings.HasPrefix(fields[0], "#"):
			continue
		case len(fields) < 4:
			return nil, fmt.Errorf("line %d: expected a name, a repository, a commit and paths", i+1)
		case !nameShape.MatchString(fields[0]) || slices.ContainsFunc(sources, func(s source) bool { return s.name == fields[0] }):
			return nil, fmt.Errorf("line %d: the name %q must be unique, and of small letters, digits and hyphens", i+1, fields[0])
		case !commitShape.MatchString(fields[2]):
			return nil, fmt.Errorf("line %d: expected a full commit hash or -, not %q", i+1, fields[2])
		}
		sources = append(sources, source{fields[0], fields[1], fields[2], fields[3:]})
	}
	return sources, nil
}

// pick returns the sources with these names, or all if there are none.
func pick(sources []source, names []string) ([]source, error) {
	if len(names) == 0 {
		return sources, nil
	}
	var picked []source
	for _, name := range names {
		i := slices.IndexFunc(sources, func(s source) bool { return s.name == name })
		if i < 0 {
			return nil, fmt.Errorf("the list has no source %q", name)
		}
		picked = append(picked, sources[i])
	}
	return picked, nil
}
