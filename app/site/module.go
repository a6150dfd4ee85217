package main

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"

	"ahbcheck/web/module"
	shell "ahbcheck/web/validator"
)

// moduleFolder holds the ES module of docs/module.md. Its name and those of the three files in it stay the same.
const moduleFolder = "module/"

// modulePackage makes Node take the scripts for modules, and lets npm link to the folder.
const modulePackage = `{"name": "ahbcheck", "private": true, "type": "module", "exports": "./ahbcheck.js", "types": "./ahbcheck.d.ts"}` + "\n"

// buildScript is what web/module/build.d.ts declares. Go's glue writes to "fs", and means the one that it has made.
const buildScript = `export const root = new URL("../../../", import.meta.url), enginePath = %q, rules = %q;
export function goIn(globalThis) {
%s
const fs = globalThis.fs;
return new globalThis.Go();
}
`

// writeModule writes the module for an engine and its rules. The script at the stable address only leads into a
// folder that is named by its content, so that no cache can mix two deployments.
func writeModule(s *site, engine, rules string) error {
	if engine == "" {
		return nil
	}
	scripts, err := moduleScripts(engine, rules)
	if err != nil {
		return err
	}
	var all []byte
	for _, name := range slices.Sorted(maps.Keys(scripts)) {
		all = append(all, scripts[name]...)
	}
	folder := contentName(all) + "/"
	files := map[string][]byte{
		"ahbcheck.js":  fmt.Appendf(nil, "export * from %q;\n", "./"+folder+"module/face.js"),
		"package.json": []byte(modulePackage),
	}
	if files["ahbcheck.d.ts"], err = module.FS.ReadFile("ahbcheck.d.ts"); err != nil {
		return err
	}
	for name, script := range scripts {
		files[folder+name] = script
	}
	for name, data := range files {
		if err := s.write(moduleFolder+name, data); err != nil {
			return err
		}
	}
	return nil
}

// moduleScripts returns them by their paths below web/, by which they import each other.
func moduleScripts(engine, rules string) (map[string][]byte, error) {
	glue, err := goGlue()
	if err != nil {
		return nil, err
	}
	scripts := map[string][]byte{"module/build.js": fmt.Appendf(nil, buildScript, engine, rules, glue)}
	if scripts["validator/packed.js"], err = shell.FS.ReadFile("packed.js"); err != nil {
		return nil, err
	}
	names, err := fs.Glob(module.FS, "*.js")
	for _, name := range names {
		if scripts["module/"+name], err = module.FS.ReadFile(name); err != nil {
			return nil, err
		}
	}
	return scripts, err
}
