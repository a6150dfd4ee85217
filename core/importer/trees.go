package importer

import (
	"cmp"

	"ahbcheck/core/importer/internal/source"
)

// addTree files a decision tree under the edition that the options, its path or its date give.
func (r *run) addTree(in input, f *source.File) {
	t := f.Tree
	t.Edition = cmp.Or(r.Edition, in.edition, editionAt(nextDay(f.FirstPublished), 6))
	switch {
	case !editionShape.MatchString(t.Edition):
		r.say(Failed, in.path, t.Name, "", importNoEdition)
	case r.files[t.File()] != nil:
		r.say(Superseded, in.path, t.Name, "", treeTwice)
	default:
		r.files[t.File()] = t.Markdown()
		r.report.Trees++
	}
}
