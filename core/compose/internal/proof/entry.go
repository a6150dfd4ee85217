package proof

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ahbcheck/ahbdocs/proven"
)

// Key is that of the subject in the record.
func (s *Subject) Key() proven.Key { return proven.KeyOf(s.Folder.Folder(), s.Number, s.Formula) }

// blank is the subject's entry before anything is found.
func (s *Subject) blank() proven.Entry {
	return proven.Entry{Key: s.Key(), Kind: proven.KindOf(string(s.Kind), s.Partial()), Refers: s.Refers()}
}

// Prove looks in some tables for the best two messages. The error says that a book could not be loaded.
func (s *Subject) Prove(pids ...string) (proven.Entry, error) {
	obeyed, errObeying := s.search(obeying, s.ideal(), pids...)
	broken, errBreaking := s.search(breaking, s.ideal(), pids...)
	e := s.blank()
	e.Obeying, e.Breaking, e.Remark = obeyed.Side, broken.Side, s.remark(obeyed, broken)
	return e, cmp.Or(errObeying, errBreaking)
}

// Confirms reports whether messages as good as those of an entry are found again, in the tables that it names.
// It does not try again what the entry gives up on.
func (s *Subject) Confirms(e proven.Entry) (bool, error) {
	if blank := s.blank(); e.Kind != blank.Kind || e.Refers != blank.Refers {
		return false, nil
	}
	if !e.Shown() {
		return true, nil
	}
	for _, side := range []side{obeying, breaking} {
		claim := e.Obeying
		if side == breaking {
			claim = e.Breaking
		}
		if found, err := s.search(side, claim, claim.PID); err != nil || side.rank(found.Side) < side.rank(claim) {
			return false, err
		}
	}
	return true, nil
}

// remark says what keeps two messages from being all that is wanted.
func (s *Subject) remark(obeyed, broken Witness) string {
	switch {
	case s.tables[0].Condition(s.Number).Repeats() && !bounds(s.tables[0].Condition(s.Number).Root):
		return "It sets no bound, since it counts what is outside the message."
	case obeyed.Outcome == proven.Accompanied:
		return "The obeying message keeps " + obeyed.faults()
	case obeyed.Outcome != proven.Clean:
		return "No message was found that takes its branch."
	case broken.Outcome == proven.NoScene:
		return "Its rows' statuses leave it nothing to decide."
	case broken.Outcome == proven.Unreached:
		return "No message was found in which it decides."
	case broken.Outcome == proven.Unnoticed:
		return "The check does not blame it, and reports " + broken.faults()
	case broken.Outcome == proven.Accompanied:
		return "It fires together with " + broken.faults()
	}
	return ""
}

// faults names the unintended findings by their codes and conditions.
func (w Witness) faults() string {
	var names []string
	for _, f := range w.Others {
		if name := strings.TrimSuffix(fmt.Sprint(f.Code, " ", f.Conditions), " []"); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return cmp.Or(strings.Join(names, ", "), "nothing") + "."
}
