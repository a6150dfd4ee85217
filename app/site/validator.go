package main

import (
	"ahbcheck/app/ui/frame"
	"ahbcheck/internal/text"
)

// writeValidator writes the validator page and what it loads.
func writeValidator(s *site) error {
	page := frame.Page{Section: frame.Validator, Title: text.FrameValidator}
	return s.writePage(page.Path, page.Document())
}
