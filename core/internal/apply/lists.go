package apply

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/expr"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/evaluate"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/lang"
)

// This file owns the code lists: which one a rule sees, and how much a fault weighs that rests on one.

// listKey names a list as the rows of one plan see it.
type listKey struct {
	plan *compile.Plan
	name string
}

// List keeps what it finds, since asking the tables allocates.
func (w *world) List(name string) *lists.List {
	key := listKey{w.reading.Plan, name}
	if list, ok := w.lists[key]; ok {
		return list
	}
	list, err := w.Tables.CodeList(name, key.plan.Book.Edition, key.plan.Book.PID)
	if w.err = cmp.Or(w.err, err); err == nil {
		if w.lists == nil {
			w.lists = map[listKey]*lists.List{}
		}
		w.lists[key] = list
	}
	return list
}

// Unlisted reports whether a list is at hand for the reading that has begun, and lacks a code.
func (sc *Scorer) Unlisted(name string, code []byte) bool {
	if sc.reading.Plan.Book == nil {
		return false
	}
	list := sc.world.List(name)
	return list != nil && !list.Has(code)
}

// severity weighs a broken rule. It is a warning if the rule might hold by the code lists that are in force, where
// ours are older, drafts or incomplete.
func (s *scene) severity(rule *compile.Rule, c compile.Case) finding.Severity {
	if rule == nil || !slices.ContainsFunc(rule.Leaves, readsLists) {
		return finding.Error
	}
	s.env.OnlyBinding = true
	s.evaluate(rule, c)
	outcome := s.truths.Judge(c)
	certain := outcome == compile.Broken || c == compile.Coded && outcome == compile.Unwanted
	s.env.OnlyBinding = false
	s.evaluate(rule, c)
	if certain {
		return finding.Error
	}
	return finding.Warning
}

func readsLists(leaf compile.Leaf) bool { return leaf.Bound != nil && leaf.Bound.ReadsLists() }

// lastLookups returns the looks into a list that settled the conditions which are blamed.
func (s *scene) lastLookups(rule *compile.Rule, c compile.Case) (last []evaluate.Lookup) {
	s.evaluate(rule, c)
	for _, i := range s.truths.Blamed(c.Question()) {
		if leaf := &rule.Leaves[i]; readsLists(*leaf) && s.truths.Of[i] != expr.Unknown {
			if lookups := s.trace(leaf).Lookups; lookups != nil {
				last = append(last, lookups[len(lookups)-1])
			}
		}
	}
	return last
}

// sayUnlisted words a wrong value by the list that rules it out, if one does. That is much shorter than the formula.
func (s *segment) sayUnlisted(f *finding.Finding, leaf *compile.Leaf, field int) bool {
	lookups := s.trace(leaf).Lookups
	if lookups == nil {
		return false
	}
	last := lookups[len(lookups)-1]
	if last.Column == "" && last.List.Has([]byte(last.Code)) {
		return false // another part of the formula fails
	}
	f.Say(textListForbids, s.label(s.node), s.valueOf(field), s.fieldLabel(s.node, field), finding.Shorten(last.Name), leaf.Number)
	return true
}

// sayListed adds what a list has on the code that breaks a rule, and why that is only a warning.
func (s *scene) sayListed(f *finding.Finding, rule *compile.Rule, c compile.Case) {
	lookups := s.lastLookups(rule, c)
	sayEntry(f, lookups, c)
	edition := s.reading.Plan.Book.Edition
	for _, lookup := range lookups {
		i := slices.IndexFunc(lookup.List.Tables, func(t *lists.Table) bool { return !t.Binds(edition) })
		if i >= 0 && f.Severity == finding.Warning {
			t := lookup.List.Tables[i]
			f.Say(textListUnsure, strings.TrimSpace(t.Name+" "+t.Version), flaw(t, edition))
			return
		}
	}
}

// sayLookedUp names the code on which it depends whether something may or must be there.
func (s *scene) sayLookedUp(f *finding.Finding, rule *compile.Rule, c compile.Case) {
	sayEntry(f, s.lastLookups(rule, c), c)
}

// sayEntry names the first code that its list knows.
func sayEntry(f *finding.Finding, lookups []evaluate.Lookup, c compile.Case) {
	for _, lookup := range lookups {
		code := []byte(lookup.Code)
		switch row := lookup.List.Known(code); {
		case row == nil || row.Name == "":
			continue
		case c == compile.Valued && lookup.Column != "":
			f.Say(textListProperty, finding.Shorten(lookup.Code), row.Name, lookup.Column, some(lookup.List.Property(code, lookup.Column)))
		case c == compile.Valued && !lookup.List.Has(code):
			f.Say(textListOtherUse, finding.Shorten(lookup.Code), row.Name)
		default:
			f.Say(textListName, finding.Shorten(lookup.Code), row.Name)
		}
		return
	}
}

// flaw says why a table is not binding.
func flaw(t *lists.Table, edition string) lang.T {
	switch {
	case t.Draft:
		return textListDraft
	case !t.Complete:
		return textListIncomplete
	}
	return textListOtherEdition.With(edition)
}

// askList words the lack of a list. One that is at hand lacks the code on which a row depends.
func (s *scene) askList(name string) lang.T {
	if s.world.List(name) != nil {
		return textAskListVersion.With(finding.Shorten(name))
	}
	return textAskList.With(finding.Shorten(name))
}

// The words for code lists.
var (
	textListForbids      = lang.T{DE: "%s: „%s“ in %s ist nach der Codeliste „%s“ nicht zulässig [%s].", EN: "%s: \"%s\" in %s is not allowed by the code list \"%s\" [%s]."}
	textListProperty     = lang.T{DE: " Zu %s (%s) nennt die Codeliste unter „%s“: %s.", EN: " For %s (%s), the code list has under \"%s\": %s."}
	textListOtherUse     = lang.T{DE: " %s ist „%s“ und hier nicht vorgesehen.", EN: " %s is \"%s\", which is not for this use."}
	textListName         = lang.T{DE: " %s ist „%s“.", EN: " %s is \"%s\"."}
	textListUnsure       = lang.T{DE: " Das ist nur eine Warnung, denn unsere Codeliste %s %s.", EN: " This is only a warning, since our code list %s %s."}
	textListDraft        = lang.T{DE: "ist ein Entwurf", EN: "is a draft"}
	textListIncomplete   = lang.T{DE: "ist unvollständig", EN: "is incomplete"}
	textListOtherEdition = lang.T{DE: "ist nicht die Fassung für %s", EN: "is not the version for %s"}
	textAskListVersion   = lang.T{
		DE: "Die Liste „%s“ kennt den Code nicht, liegt aber nur unvollständig oder in einer anderen Fassung vor.",
		EN: "The list \"%s\" does not know the code, but is at hand only in part or in another version.",
	}
)
