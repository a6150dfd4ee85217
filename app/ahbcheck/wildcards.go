package main

import (
	"os"
	"path"
	"path/filepath"
	"strings"
)

// expandWildcards does for Windows what the shell does elsewhere. An argument that matches nothing stays, so
// that its error names it.
func expandWildcards(args []string) (expanded []string) {
	for _, arg := range args {
		found := matching(arg)
		if len(found) == 0 {
			found = []string{arg}
		}
		expanded = append(expanded, found...)
	}
	return expanded
}

// hasWildcards passes over the question mark of a prefix like \\?\C:.
func hasWildcards(name string) bool {
	return strings.ContainsAny(name[len(filepath.VolumeName(name)):], "*?")
}

// matching lists the paths that a pattern stands for, sorted. Unlike filepath.Glob, it follows Windows: case does
// not count, and a bracket is a bracket.
func matching(pattern string) (found []string) {
	if !hasWildcards(pattern) {
		return []string{pattern}
	}
	dir, last := filepath.Split(strings.TrimRight(filepath.ToSlash(pattern), "/"))
	glob := strings.ReplaceAll(strings.ToLower(last), "[", "[[]")
	if glob == "*.*" { // also takes names without a dot
		glob = "*"
	}
	for _, parent := range matching(dir) {
		entries, _ := os.ReadDir(filepath.Clean(parent)) // what is no folder holds no match
		for _, entry := range entries {
			hidden := strings.HasPrefix(entry.Name(), ".") && !strings.HasPrefix(last, ".")
			if ok, _ := path.Match(glob, strings.ToLower(entry.Name())); ok && !hidden {
				found = append(found, filepath.Join(parent, entry.Name()))
			}
		}
	}
	return found
}
