package choose

import (
	"cmp"
	"slices"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/codes"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/lang"
)

// A Prüfidentifikator has five digits. The first two are the same for all of one type and Sparte.
const pidDigits, familyDigits = 5, 2

// impossiblePID says why the message cannot have a Prüfidentifikator for which its version has no table. The words
// are empty if it can: the table may just not be at hand. The MIG is that of the version, or the zero Key.
func (c *chooser) impossiblePID(pid string, mig book.Key) (lang.T, error) {
	if len(pid) != pidDigits || strings.Trim(pid, "0123456789") != "" {
		return textPIDForm.With(pid), nil
	}
	if owner, err := c.otherOwner(pid); err != nil || owner != "" {
		return textPIDOfOther.With(pid, owner, c.what()), err
	}
	if mig == (book.Key{}) {
		return lang.T{}, nil
	}
	plan, err := c.books.plan(mig, book.Key{})
	if err != nil || admits(plan, pid) {
		return lang.T{}, err
	}
	return textPIDNotInMIG.With(pid, c.what()), nil
}

// otherOwner names the type, or the version of another Sparte, to which the books at hand give the first digits of
// a Prüfidentifikator. It is empty if they give them to the message's own, or to none.
func (c *chooser) otherOwner(pid string) (string, error) {
	sparte, owner := SparteOf(c.Message.Version), ""
	related := func(k book.Key) bool { return len(k.PID) == pidDigits && k.PID[:familyDigits] == pid[:familyDigits] }
	for _, key := range c.index.keys {
		if !related(key) {
			continue
		}
		if other := SparteOf(key.Version); other == "" || sparte == "" || other == sparte {
			return "", nil
		}
		owner = key.Type + " " + key.Version
	}
	if owner != "" {
		// A Sparte without any book may be a slip in the version, of which the Prüfidentifikator is innocent.
		if !slices.ContainsFunc(c.index.keys, func(k book.Key) bool { return SparteOf(k.Version) == sparte }) {
			return "", nil
		}
		return owner, nil
	}
	all, err := c.books.allKeys()
	if i := slices.IndexFunc(all, related); i >= 0 {
		owner = all[i].Type
	}
	return owner, err
}

// admits reports whether a MIG admits a Prüfidentifikator.
func admits(mig *compile.Plan, pid string) bool {
	lists, listed := false, false
	mig.Root.Node.Walk(func(n *book.Node) {
		if n.Kind == book.ElementNode && len(n.Children) > 0 && n.Label() == "RFF+Z13 DE1154" {
			lists = true
			listed = listed || slices.ContainsFunc(n.Children, func(code *book.Node) bool { return code.Row.Code == pid })
		}
	})
	return listed || !lists
}

// refusePID gives a reading whose Prüfidentifikator is impossible the error, and the MIG of its version if there is one.
func (c *chooser) refusePID(g *Reading, mig book.Key, why lang.T) (err error) {
	g.ImpossiblePID = true
	g.remarks = append(g.remarks, remark{codes.CodeNotAllowed, finding.Error, why, true})
	if mig != (book.Key{}) {
		g.Plan, err = c.books.plan(mig, book.Key{})
	}
	return err
}

// mayPredatePIDs reports whether the message's version is older than all at hand. The oldest versions have no RFF+Z13.
func (c *chooser) mayPredatePIDs() bool {
	own := c.Message.Version
	return own != "" && !slices.ContainsFunc(c.index.keys, func(k book.Key) bool { return compareVersions(k.Version, own) <= 0 })
}

// compareVersions orders two versions of one type. Those with the letter of a Sparte follow all without.
func compareVersions(a, b string) int {
	letterA, letterB := len(SparteOf(a)), len(SparteOf(b))
	return cmp.Or(cmp.Compare(min(letterA, 1), min(letterB, 1)), cmp.Compare(a[letterA:], b[letterB:]))
}
