package docs

import (
	_ "embed"
	"slices"
	"strings"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/core/book/mdtable"
	"ahbcheck/core/market/role"
)

//go:embed search_keywords.md
var keywordsTable []byte

// keywords are the words that find a book beside those of its name. The main ones count as the name does.
type keywords struct{ main, side []string }

// keywords gives each book its Sparte, the names of its roles, and those of the processes that it is part of.
func (s *site) keywords() (map[*crossref.Book]keywords, error) {
	d, err := mdtable.Read("search_keywords.md", keywordsTable)
	if err != nil {
		return nil, err
	}
	known := map[string][]string{}
	for _, r := range d.Rows {
		for name := range strings.SplitSeq(d.Column("Stands for")(r), ", ") {
			known[name] = append(known[name], d.Column("Words")(r))
		}
	}
	processes := s.processesOfAnswers()
	all := map[*crossref.Book]keywords{}
	for _, b := range s.Books {
		t := keywords{main: append([]string{b.Sparte}, known[b.PID]...), side: slices.Clone(processes[b.PID])}
		for _, sender := range b.From {
			t.main = append(t.main, known[role.Of(sender)]...)
		}
		for _, receiver := range b.To {
			t.side = append(t.side, known[role.Of(receiver)]...)
		}
		for _, reply := range b.Replies {
			t.side = append(t.side, processes[reply.PID]...)
		}
		for _, request := range b.Requests {
			t.side = append(t.side, known[request.PID]...)
		}
		slices.Sort(t.main)
		slices.Sort(t.side)
		all[b] = keywords{slices.Compact(t.main), slices.Compact(t.side)}
	}
	return all, nil
}

// processesOfAnswers names, by PID, the processes in which it answers. A decision tree stands in a
// section such as "6.6.4: AD: Lieferbeginn", and says which PIDs carry its codes.
func (s *site) processesOfAnswers() map[string][]string {
	processes := map[string][]string{}
	for _, trees := range s.trees {
		for _, t := range trees {
			name := strings.TrimSpace(t.Section[strings.LastIndexByte(t.Section, ':')+1:])
			for _, pid := range t.PIDs {
				processes[pid] = append(processes[pid], name)
			}
		}
	}
	return processes
}

// commonSparte is the Sparte of all these tables, or "" if they have none in common.
func commonSparte(books []*crossref.Book) (sparte string) {
	for _, b := range books {
		switch {
		case b.PID == "":
		case b.Sparte == "" || sparte != "" && b.Sparte != sparte:
			return ""
		default:
			sparte = b.Sparte
		}
	}
	return sparte
}
