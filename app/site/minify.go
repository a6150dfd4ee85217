package main

import (
	"bytes"
	"fmt"
	"path"
	"regexp"

	"github.com/tdewolff/minify/v2"
	"github.com/tdewolff/minify/v2/js"

	"ahbcheck/web"
)

// styleSpace is what a style sheet can lose: comments, indentation and empty lines. A real minifier also rewrites
// values, gains little by it after gzip, and spoils some.
var styleSpace = regexp.MustCompile(`(?ms)/\*.*?\*/|^\s+`)

// minified drops the comments and blanks of a script or a style sheet, which count against what may load before
// the first verdict. It returns any other file as it is.
func minified(name string, data []byte) ([]byte, error) {
	switch path.Ext(name) {
	case ".css":
		return styleSpace.ReplaceAll(data, nil), nil
	case ".js":
		var small bytes.Buffer
		if err := js.Minify(minify.New(), &small, bytes.NewReader(data), nil); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		return small.Bytes(), nil
	}
	return data, nil
}

// assetFile returns a file of web/ as the site serves it.
func assetFile(name string) ([]byte, error) {
	data, err := web.FS.ReadFile(name)
	if err != nil || path.Ext(name) == ".js" { // the minifier would make a module of a plain script that calls import()
		return data, err
	}
	return minified(name, data)
}
