package download

import (
	_ "embed" // for the list of sources
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

//go:embed sources.txt
var builtInSources string

// SourcesVariable names a list of sources in the environment.
const SourcesVariable = "AHBCHECK_SOURCES"

// Unpinned stands in a list for the newest commit.
const Unpinned = "-"

// editionPlaceholder stands in a path for the name of any edition.
const editionPlaceholder = "{edition}"

// Source is a line of a list of sources: some paths of one commit of a repository.
type Source struct {
	Name, Repository, Commit string
	Paths                    []string // patterns as in .gitignore
}

var (
	nameShape   = regexp.MustCompile(`^[a-z0-9][a-z0-9-]*$`)
	commitShape = regexp.MustCompile(`^([0-9a-f]{40}|[0-9a-f]{64}|-)$`)
)

// ReadSources reads the list of sources in a file, or the list of the public mirrors if file is empty.
func ReadSources(file string) ([]Source, error) {
	if file == "" {
		return parseSources(builtInSources)
	}
	list, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	// Windows PowerShell writes UTF-16.
	if list, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), list); err != nil {
		return nil, err
	}
	return parseSources(string(list))
}

func parseSources(list string) ([]Source, error) {
	var sources []Source
	for i, line := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(list), "\n") {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0 || strings.HasPrefix(fields[0], "#"):
			continue
		case len(fields) < 4:
			return nil, wordsSourceFields.Err(i + 1)
		case !nameShape.MatchString(fields[0]) || slices.ContainsFunc(sources, func(s Source) bool { return s.Name == fields[0] }):
			return nil, wordsSourceName.Err(i+1, fields[0])
		case !commitShape.MatchString(fields[2]):
			return nil, wordsSourceCommit.Err(i+1, fields[2])
		}
		sources = append(sources, Source{fields[0], fields[1], fields[2], fields[3:]})
	}
	return sources, nil
}

// Revision is the commit as git names it.
func (s Source) Revision() string {
	if s.Commit == Unpinned {
		return "HEAD"
	}
	return s.Commit
}

// For returns the source with these editions in place of the placeholder in its paths.
func (s Source) For(editions ...string) Source {
	var paths []string
	for _, pattern := range s.Paths {
		for _, edition := range editions {
			paths = append(paths, strings.ReplaceAll(pattern, editionPlaceholder, edition))
		}
	}
	s.Paths = slices.Compact(paths)
	return s
}

// holds reports whether the source's paths select a file. As in .gitignore, the last pattern that matches decides,
// and one that starts with ! leaves the file out.
func (s Source) holds(file string) bool {
	held := false
	for _, pattern := range s.For("FV[0-9][0-9][0-9][0-9]").Paths {
		pattern, leaveOut := strings.CutPrefix(pattern, "!")
		pattern = strings.TrimSuffix(pattern, "/")
		if !strings.Contains(pattern, "/") {
			pattern = "**/" + pattern
		}
		if matches(strings.Split(strings.TrimPrefix(pattern, "/"), "/"), strings.Split(file, "/")) {
			held = !leaveOut
		}
	}
	return held
}

// matches compares a pattern with a path, part by part. A pattern for a folder matches all below it.
func matches(pattern, parts []string) bool {
	switch {
	case len(pattern) == 0:
		return true
	case len(parts) == 0:
		return false
	case pattern[0] == "**":
		return matches(pattern[1:], parts) || matches(pattern, parts[1:])
	}
	same, _ := path.Match(pattern[0], parts[0]) // a broken pattern matches nothing, which is reported
	return same && matches(pattern[1:], parts[1:])
}
