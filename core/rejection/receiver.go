package rejection

import (
	"cmp"

	"ahbcheck/ahbdocs/general"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/internal/memo"
	"ahbcheck/core/market/ident"
)

// custom is how the receivers of one Sparte answer, from one edition on.
type custom struct {
	since, sparte   string
	versions        map[string]string // by the type of reply
	receipt         bool              // a positive CONTRL
	acknowledgement bool              // an APERAK for a faultless Geschäftsvorfall
	apart           bool              // each Geschäftsvorfall has an APERAK of its own
}

// customs returns the rows of ahbdocs/general/receivers.de.md, in which those of one Sparte ascend.
// It is a function and no sync.OnceValues, so that the validator's first engine can do without it.
func customs() ([]custom, error) { return knownCustoms.Get(struct{}{}, readCustoms) }

var knownCustoms memo.Map[struct{}, []custom]

func readCustoms() (all []custom, err error) {
	table, err := mdtable.Read("general/receivers.de.md", []byte(general.Receivers))
	if err != nil {
		return nil, err
	}
	for _, row := range table.Rows {
		cell := func(heading string) string { return table.Column(heading)(row) }
		all = append(all, custom{
			since: cell("Ab"), sparte: cell("Sparte"), versions: map[string]string{contrl: cell(contrl), aperak: cell(aperak)},
			receipt: cell("Empfangsbestätigung") != "", acknowledgement: cell("Anerkennung") != "", apart: cell("Einzeln") != "",
		})
	}
	return all, nil
}

// inForce returns the custom of a Sparte in an edition; for an edition before all that we know, the oldest.
func inForce(all []custom, sparte, edition string) (found custom) {
	for _, c := range all {
		if c.sparte == sparte && (found.since == "" || c.since <= edition) {
			found = c
		}
	}
	return found
}

// findCustom sets the edition and the custom by which the interchange is answered.
func (a *answering) findCustom() error {
	all, err := customs()
	if err != nil {
		return err
	}
	if a.edition, err = a.findEdition(); err != nil {
		return err
	}
	if a.custom = inForce(all, a.sparte(), a.edition); a.custom.since != "" {
		if a.Acknowledge && !a.custom.acknowledgement {
			a.remark(answerNoReceipt.With(a.custom.sparte, a.edition))
		}
		return nil
	}
	if a.Production {
		return answerWhichSparte.Err(a.to[0])
	}
	// The Sparte is unknown. The caller's wish for acknowledgements, or its lack, picks one.
	a.custom = inForce(all, all[0].sparte, a.edition)
	for _, c := range all {
		if other := inForce(all, c.sparte, a.edition); other.acknowledgement != a.custom.acknowledgement {
			if a.Acknowledge == other.acknowledgement {
				a.custom = other
			}
			a.remark(answerNoSparte.With(a.to[0], a.custom.sparte))
			break
		}
	}
	return nil
}

// sparte is that of the receiver. A GLN does not tell it; then the books may, or else the sender's ID.
func (a *answering) sparte() string {
	of := func(id string) string { return cmp.Or(a.Sparten[id], ident.Sparte([]byte(id))) }
	if sparte := of(a.to[0]); sparte != "" {
		return sparte
	}
	all, _ := customs() // findCustom has seen the error
	for _, m := range a.in.messages {
		for _, b := range a.Report.Messages[m.index].Books {
			if inForce(all, b.Sparte, a.edition).since != "" {
				return b.Sparte
			}
		}
	}
	return of(a.from[0])
}

// findEdition gives that of the interchange's messages, or else the one in force now.
func (a *answering) findEdition() (string, error) {
	for _, m := range a.in.messages {
		if edition := a.Report.Messages[m.index].Edition; edition != "" {
			return edition, nil
		}
	}
	calendar, err := a.books.Calendar()
	return library.InForce(calendar, a.Now), err
}

// version is that of a type of reply in the interchange's edition: by the newest book that is not later,
// unless the custom knows a later change.
func (a *answering) version(typ string) (string, error) {
	keys, err := a.replyBooks.Get(typ, func() ([]book.Key, error) { return a.books.KeysOf(typ) })
	since, version := a.custom.since, a.custom.versions[typ]
	if since > a.edition {
		since = ""
	}
	for _, key := range keys {
		if since <= key.Edition && key.Edition <= a.edition {
			since, version = key.Edition, key.Version
		}
	}
	if since == "" {
		a.remark(answerOldest.With(typ, a.edition, version))
	}
	return version, err
}
