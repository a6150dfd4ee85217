package ebd

import (
	"slices"
	"strings"
)

// The values of Outcome that mean something by themselves.
const (
	Yes = "ja"
	No  = "nein"
	// AnyCode stands for codes that the tree does not name.
	AnyCode = "A**"
)

// Tree is one decision tree, or one list of answer codes. A tree has Steps and a list has Listed. One with
// neither hands over to others, or has a Remark that says why it gives no code.
type Tree struct {
	Edition string
	Name    string // "E_0020", "S_0055"
	Title   string
	Process string
	Section string
	Role    string // who walks the tree
	Source  string
	// Published is the day of the document's latest correction ("2025-12-11"), if the source tells it.
	Published string
	// Partial says why the source could not be read whole; it is empty if it could. Such a tree gives its
	// codes a meaning, but never makes one wrong.
	Partial string
	Remark  string
	PIDs    []string
	Refers  []string // the trees and lists that it hands over to
	Steps   []Step
	Listed  []Outcome
}

// Step is one question.
type Step struct {
	Number   string
	Question string
	Preface  string // holds for the steps from this one on
	Outcomes []Outcome
}

// Outcome is where one answer to a question leads: to a code, to another step, or to both. A row of a
// list is an outcome without a question.
type Outcome struct {
	Answer  string // Yes, No, or empty if the step asks nothing
	Next    string
	Code    string
	Cluster string
	Meaning string
	Hint    string
	// Usage and Condition are those of a listed code: "X" if it must be sent alone, "O" if others may go
	// with it, and in words when it may be used.
	Usage     string
	Condition string
}

// Turn is a question with the answer given to it. For a listed code, the Step is empty.
type Turn struct {
	*Step
	*Outcome
}

// IsName reports whether s names a decision tree (E_0020), or a list of answer codes for Strom (S_0055), Gas
// (G_0011) or both (GS_002).
func IsName[T string | []byte](s T) bool {
	if len(s) != len("E_0020") || s[1] != '_' && s[2] != '_' {
		return false
	}
	kind, number, _ := strings.Cut(string(s), "_")
	return (kind == "E" || kind == "S" || kind == "G" || kind == "GS") && strings.Trim(number, "0123456789") == ""
}

// IsList reports whether t is a list of codes, and no tree of questions.
func (t *Tree) IsList() bool { return !strings.HasPrefix(t.Name, "E_") }

// File is the tree's path in a folder of books.
func (t *Tree) File() string { return folder(t.Edition) + "/" + t.Name + ".md" }

func folder(edition string) string { return edition + "/ebd" }

// ListPage is the path on the site of the list of an edition's trees.
func ListPage(edition string) string { return "ahb/" + folder(edition) + "/" }

// Page is the tree's path on the site.
func (t *Tree) Page() string { return ListPage(t.Edition) + t.Name + "/" }

// StepAnchor names a step on its tree's page.
func StepAnchor(number string) string { return "schritt-" + number }

// CodeAnchor names a code on its tree's page.
func CodeAnchor(code string) string { return strings.ToLower(strings.ReplaceAll(code, "*", "x")) }

// Ends lists the turns that give a code, in the order of the tree.
func (t *Tree) Ends(code string) (ends []Turn) {
	for i := range t.Steps {
		step := &t.Steps[i]
		for j := range step.Outcomes {
			if step.Outcomes[j].Code == code && code != "" {
				ends = append(ends, Turn{step, &step.Outcomes[j]})
			}
		}
	}
	for i := range t.Listed {
		if t.Listed[i].Code == code {
			ends = append(ends, Turn{new(Step), &t.Listed[i]})
		}
	}
	return ends
}

// Codes lists the tree's codes, sorted.
func (t *Tree) Codes() (codes []string) {
	for _, step := range t.Steps {
		for _, o := range step.Outcomes {
			if o.Code != "" {
				codes = append(codes, o.Code)
			}
		}
	}
	for _, o := range t.Listed {
		codes = append(codes, o.Code)
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// Path is a shortest way from the first question to a turn, with that turn as its last. It avoids turns
// that give another code, where it can. If no way leads there, it is the turn alone. A list has no ways.
func (t *Tree) Path(end Turn) []Turn {
	if len(t.Steps) == 0 {
		return nil
	}
	from := t.ways(false)
	if _, reached := from[end.Step]; !reached {
		from = t.ways(true)
	}
	path := []Turn{end}
	for turn := from[end.Step]; turn.Step != nil; turn = from[turn.Step] {
		path = append(path, turn)
	}
	slices.Reverse(path)
	return path
}

// ways gives each step that can be reached the turn that first leads to it.
func (t *Tree) ways(pastCodes bool) map[*Step]Turn {
	steps := map[string]*Step{}
	for i := range t.Steps {
		steps[t.Steps[i].Number] = &t.Steps[i]
	}
	from := map[*Step]Turn{&t.Steps[0]: {}}
	for queue := []*Step{&t.Steps[0]}; len(queue) > 0; queue = queue[1:] {
		for i, o := range queue[0].Outcomes {
			next := steps[o.Next]
			if _, seen := from[next]; next != nil && !seen && (pastCodes || o.Code == "") {
				from[next], queue = Turn{queue[0], &queue[0].Outcomes[i]}, append(queue, next)
			}
		}
	}
	return from
}

// InCluster reports whether a code's cluster is the wanted one or a kind of it: "Ablehnung auf Kopfebene"
// and "Korrekturliste wegen Ablehnung" are both an Ablehnung.
func InCluster(cluster, wanted string) bool {
	cluster, wanted = strings.ToLower(cluster), strings.ToLower(wanted)
	return strings.HasPrefix(cluster+" ", wanted+" ") || strings.HasSuffix(cluster, " wegen "+wanted)
}
