package decision

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book/ebd"
	"ahbcheck/core/lang"
)

// Difference is one way in which two readings of a tree or list disagree.
type Difference struct {
	Place string // a code, or a step's number
	Words lang.T
}

// Differences compares the reading that is kept with another. Blanks, hyphens and capitals do not count.
func Differences(kept, other *ebd.Tree) (all []Difference) {
	differ := func(place string, subject lang.T, ours, theirs string) {
		if plain(ours) != plain(theirs) {
			all = append(all, Difference{place, differs.With(subject, cmp.Or(ours, "–"), cmp.Or(theirs, "–"))})
		}
	}
	for _, code := range union(kept.Codes(), other.Codes()) {
		ours, theirs := kept.Ends(code), other.Ends(code)
		switch {
		case theirs == nil:
			all = append(all, Difference{code, codeOnlyKept})
		case ours == nil:
			all = append(all, Difference{code, codeOnlyOther})
		default:
			differ(code, ofCluster, collect(ours, cluster), collect(theirs, cluster))
			differ(code, ofMeaning, collect(ours, wording), collect(theirs, wording))
		}
	}
	ourSteps, theirSteps := stepsByNumber(kept), stepsByNumber(other)
	for _, number := range union(numbers(kept), numbers(other)) {
		ours, theirs, place := ourSteps[number], theirSteps[number], stepPlace.With(number).EN
		switch {
		case theirs == nil:
			all = append(all, Difference{place, stepOnlyKept})
		case ours == nil:
			all = append(all, Difference{place, stepOnlyOther})
		default:
			differ(place, ofQuestion, ours.Question, theirs.Question)
			differ(place, ofResults, results(ours), results(theirs))
			differ(place, ofNotes, notes(ours), notes(theirs))
		}
	}
	differ("", ofRefers, strings.Join(kept.Refers, ", "), strings.Join(other.Refers, ", "))
	return all
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

func cluster(t ebd.Turn) string { return t.Cluster }

func wording(t ebd.Turn) string {
	return strings.Join(strings.Fields(t.Meaning+" "+t.Hint+" "+t.Usage+" "+t.Condition), " ")
}

// collect joins what the turns of a code say, each wording once.
func collect(turns []ebd.Turn, of func(ebd.Turn) string) string {
	var all []string
	for _, turn := range turns {
		if words := of(turn); !slices.ContainsFunc(all, func(earlier string) bool { return plain(earlier) == plain(words) }) {
			all = append(all, words)
		}
	}
	return strings.Join(all, " / ")
}

func numbers(t *ebd.Tree) (all []string) {
	for _, s := range t.Steps {
		all = append(all, strings.TrimSuffix(s.Number, "*"))
	}
	return all
}

func stepsByNumber(t *ebd.Tree) map[string]*ebd.Step {
	steps := map[string]*ebd.Step{}
	for i, number := range numbers(t) {
		steps[number] = &t.Steps[i]
	}
	return steps
}

// results words where a step's answers lead: "ja 20; nein A01". To name the end or not makes no difference.
func results(s *ebd.Step) string {
	var all []string
	for _, o := range s.Outcomes {
		all = append(all, strings.Join(strings.Fields(o.Answer+" "+o.Code+" "+strings.TrimPrefix(o.Next, endOfTree)), " "))
	}
	slices.Sort(all)
	return strings.Join(all, "; ")
}

// notes are the texts of a step that belong to no code.
func notes(s *ebd.Step) string {
	all := s.Preface
	for i, o := range s.Outcomes {
		if o.Code == "" {
			all += " " + wording(ebd.Turn{Step: s, Outcome: &s.Outcomes[i]})
		}
	}
	return strings.Join(strings.Fields(all), " ")
}
