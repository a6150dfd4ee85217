package apply

import (
	"cmp"

	"ahbcheck/core/book/lists"
	"ahbcheck/core/expr"
	"ahbcheck/core/market/ident"
)

// world answers the formulas' questions from what the user has said, the books, and the IDs themselves.
type world struct {
	*scene
	lists map[listKey]*lists.List
	known parties
}

func (w *world) Sparte(mpid string) string {
	return cmp.Or(w.Sparten[mpid], ident.Sparte([]byte(mpid)))
}

func (w *world) Listed(name string, value []byte) expr.Truth { return w.listedAnswer(name, value) }
