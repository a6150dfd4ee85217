// Package role knows the market roles, and the names under which the books speak of them. They stand in
// ahbdocs/general/roles.de.md.
package role

import (
	"strings"
	"sync"

	"ahbcheck/ahbdocs/general"
)

// The columns of that table.
const roleColumn, aliasColumn = 0, 2

var rows = sync.OnceValue(func() [][]string { return general.Rows("roles") })

var byName = sync.OnceValue(func() map[string]string {
	roles := map[string]string{}
	for _, row := range rows() {
		for _, name := range append(strings.Fields(row[aliasColumn]), row[roleColumn]) {
			roles[name] = row[roleColumn]
		}
	}
	return roles
})

// All lists the roles that an MP-ID can have.
func All() []string {
	all := make([]string, len(rows()))
	for i, row := range rows() {
		all[i] = row[roleColumn]
	}
	return all
}

// Of returns the role behind a name in a book or from a user, and "" for a name that tells none. The
// old and the new supplier (LFA, LFN) both have the role LF.
func Of(name string) string { return byName()[strings.ToUpper(strings.TrimSpace(name))] }
