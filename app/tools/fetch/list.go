package main

import (
	"fmt"
	"slices"

	"ahbcheck/app/internal/download"
)

// pick returns the sources with these names, or all if there are none.
func pick(sources []download.Source, names []string) ([]download.Source, error) {
	if len(names) == 0 {
		return sources, nil
	}
	var picked []download.Source
	for _, name := range names {
		i := slices.IndexFunc(sources, func(s download.Source) bool { return s.Name == name })
		if i < 0 {
			return nil, fmt.Errorf("the list has no source %q", name)
		}
		picked = append(picked, sources[i])
	}
	return picked, nil
}
