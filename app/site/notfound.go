package main

import (
	"bytes"
	"errors"

	"ahbcheck/app/ui/frame"
	"ahbcheck/web"
)

// notFoundFile is what GitHub Pages, and serve, answer with where there is no file.
const notFoundFile = "404.html"

func writeNotFound(s *site) error {
	styles, stylesErr := web.FS.ReadFile("base.css")
	script, scriptErr := web.FS.ReadFile("not-found.js")
	var html bytes.Buffer
	if err := errors.Join(stylesErr, scriptErr, frame.NotFound(string(styles), string(script)).Render(&html)); err != nil {
		return err
	}
	return s.write(notFoundFile, html.Bytes())
}
