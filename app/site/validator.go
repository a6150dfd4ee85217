package main

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/internal/bookage"
	"ahbcheck/app/ui/frame"
	"ahbcheck/app/ui/validator"
	"ahbcheck/web"
	shell "ahbcheck/web/validator"
)

// contentName names a file by its content, so that no cache can mix the files of two deployments.
// web/validator/store.js verifies it.
func contentName(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}

// writeValidator writes the validator page and what it loads.
func writeValidator(s *site) error {
	var b validator.Build
	var err error
	if b.Rules, b.Editions, err = writeRules(s); err != nil {
		return err
	}
	if b.Engine, b.Full, err = writeEngines(s); err != nil {
		return err
	}
	if err := writeModule(s, cmp.Or(b.Full, b.Engine), b.Rules); err != nil {
		return err
	}
	files, err := shellFiles()
	if err != nil {
		return err
	}
	age, err := bookage.Of(s.library, time.Now())
	if err != nil {
		return err
	}
	examples, err := makeExamples(s.library, time.Now())
	if err != nil {
		return err
	}
	maps.Copy(files, examples.files)
	serviceWorker := string(files["sw.js"])
	delete(files, "sw.js")
	names := slices.Sorted(maps.Keys(files))
	all := []byte(b.Engine + b.Full + b.Rules)
	for _, name := range names {
		all = append(all, files[name]...)
	}
	folder := "validator/" + contentName(all) + "/"
	b.Worker, b.Examples = folder+"worker.js", examples.under(folder)
	b.Age = age.OfSite()

	var head g.Group
	offline := map[string]string{}
	for _, name := range names {
		if err := s.write(folder+name, files[name]); err != nil {
			return err
		}
		offline[folder+name] = contentName(files[name])
		if strings.HasPrefix(name, "later-") {
			b.Later = append(b.Later, folder+name)
		} else {
			head = append(head, headLink(folder+name))
		}
	}
	page := frame.Page{Section: frame.Validator, Title: validator.Title, Description: validator.Lead.DE, Head: head}
	document := page.Document(validator.Page(b))
	if err := s.writePage(page.Path, document); err != nil {
		return err
	}
	return writeServiceWorker(s, serviceWorker, folder, offline, fmt.Sprint(document))
}

func headLink(file string) g.Node {
	switch name := path.Base(file); {
	case name == "main.js":
		return h.Script(h.Type("module"), h.Src(file))
	case path.Ext(name) == ".js" && name != "worker.js":
		return h.Link(h.Rel("modulepreload"), h.Href(file))
	case path.Ext(name) == ".css":
		return h.Link(h.Rel("stylesheet"), h.Href(file))
	}
	return nil
}

// shellFiles returns web/validator by name, with the worker's script complete.
func shellFiles() (map[string][]byte, error) {
	files := map[string][]byte{"report.css": []byte(validator.ReportStyles)}
	err := fs.WalkDir(shell.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		files[name], err = shell.FS.ReadFile(name)
		return err
	})
	if err != nil {
		return nil, err
	}
	glue, err := goGlue()
	if err != nil {
		return nil, err
	}
	files["worker.js"] = append(glue, files["worker.js"]...)
	for name, data := range files {
		if name == "sw.js" { // it loads later, and writeServiceWorker has yet to fill it in
			continue
		}
		if files[name], err = minified(name, data); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// goGlue returns the script that a Go program needs in a browser. It must be that of the toolchain in use.
func goGlue() ([]byte, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("finding wasm_exec.js with \"go env GOROOT\": %w", err)
	}
	return os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
}

// writeServiceWorker has the files of the page kept for use offline, with those of the frame that it names.
// Files gives the name of each one's content by its path.
func writeServiceWorker(s *site, script, folder string, files map[string]string, page string) error {
	all := []byte(page)
	assets, err := web.FS.ReadDir(".")
	if err != nil {
		return err
	}
	for _, asset := range assets {
		if !strings.Contains(page, frame.Assets+asset.Name()) {
			continue
		}
		data, err := assetFile(asset.Name())
		if err != nil {
			return err
		}
		files[frame.Assets+asset.Name()], all = contentName(data), append(all, data...)
	}
	build, err := json.Marshal(map[string]any{"name": contentName(all), "folder": folder, "files": files})
	if err != nil {
		return err
	}
	return s.write("sw.js", []byte(strings.Replace(script, `"BUILD"`, strconv.Quote(string(build)), 1)))
}
