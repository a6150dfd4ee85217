package validator

import (
	"path"
	"strings"
)

const ediType = "application/octet-stream" // any text type lets a browser change the extension

func (a *App) stem(f *file) string {
	name := a.baseName(f)
	return strings.TrimSuffix(name, path.Ext(name))
}
