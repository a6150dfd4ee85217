package process_test

import (
	"bytes"
	"encoding/csv"
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
	"ahbcheck/core/book/process"
	"ahbcheck/core/book/rowpath"
	"ahbcheck/core/cond/formula"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

// tablesOf returns the AHB tables of an edition, by Prüfidentifikator.
func tablesOf(t *testing.T, edition string) map[string]*book.Node {
	t.Helper()
	books := library.New(os.DirFS(imported.Current(t)))
	keys, err := books.Keys()
	if err != nil {
		t.Fatal(err)
	}
	tables := map[string]*book.Node{}
	for _, key := range keys {
		if key.Edition == edition && key.PID != "" {
			if tables[key.PID], err = books.Tree(key); err != nil {
				t.Fatal(err)
			}
		}
	}
	return tables
}

func hasRow(table *book.Node, path string) bool {
	parsed, err := formula.ParsePath(path)
	return err == nil && len(rowpath.Select(table, parsed.Path)) > 0
}

// goes reports whether a reply has a direction that fits one of the request's. Some tables name none.
func goes(link process.Link, request, reply *book.Book) bool {
	from, to := request.From, request.To
	if link.Back {
		from, to = to, from
	}
	for i := range from {
		for j := range reply.From {
			if from[i] == reply.From[j] && to[i] == reply.To[j] {
				return true
			}
		}
	}
	return from == nil || reply.From == nil
}

func TestEachLinkFitsTheTablesOfItsEdition(t *testing.T) {
	for _, edition := range []string{"FV2604", "FV2610"} {
		tables := tablesOf(t, edition)
		for pid, table := range tables {
			// A table that must name the Vorgang or the order which it answers has a request.
			refers := table.Book.Type != "APERAK" && (hasRow(table, "RFF+TN") || hasRow(table, "RFF+ON"))
			if refers && process.Requests(edition, pid) == nil && pid != toThirdParties {
				t.Errorf("%s: %s refers to nothing", edition, pid)
			}
			for _, link := range slices.Concat(process.Replies(edition, pid), process.Requests(edition, pid)) {
				request, reply := tables[link.Request], tables[link.Reply]
				lacking := func(r process.Reference) bool { return !hasRow(request, r.InRequest) || !hasRow(reply, r.InReply) }
				switch {
				case request == nil || reply == nil:
					t.Errorf("%s lacks a table of %+v", edition, link)
				case link.Request != pid:
				case slices.ContainsFunc(link.References, lacking) || link.If != "" && !hasRow(request, link.If):
					t.Errorf("%s lacks a row of %+v", edition, link)
				case !goes(link, request.Book, reply.Book):
					t.Errorf("%s: the direction does not fit: %+v", edition, link)
				}
			}
		}
	}
}

// toThirdParties tells the old meter operator and the supplier the number of a Vorgang between two others.
const toThirdParties = "21007"

// settled holds where the oracle reads a reference otherwise. It takes every RFF+ACW for the number in UNH.
var settled = map[string]string{
	"RFF+ACW = UNH 0062":                     "21047, hint [535]: the number of the UTILMD's Vorgang",
	"RFF+ACW = UNH 0062; RFF+ADY = BGM 1004": "21011: its rows are called Referenz Nachrichtennummer and Referenz Vorgangsnummer",
}

// spelt writes a reference as the oracle does.
var spelt = strings.NewReplacer("IDE+24", "IDE 7402", "IDE+Z01", "IDE 7402", " DE", " ")

func TestTheLinksAgreeWithAnIndependentReading(t *testing.T) {
	const edition, pid, next, direct, reference = 0, 1, 2, 8, 10
	rows, err := csv.NewReader(bytes.NewReader(testenv.ReadFile(t, testenv.Shared(t, "oracles/follow-ups.csv")))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	compared := 0
	for _, row := range rows[1:] {
		links := process.Requests(row[edition], row[next])
		prefix := strings.TrimSuffix(row[pid], "*")
		i := slices.IndexFunc(links, func(l process.Link) bool { return strings.HasPrefix(l.Request, prefix) })
		switch {
		case row[direct] == "":
			continue
		case row[direct] == "no":
			if i >= 0 && links[i].Kind.IsAnswer() {
				t.Errorf("%q is no answer", row)
			}
		case i < 0:
			t.Errorf("we lack %q", row)
		case row[reference] != "" && settled[row[reference]] == "":
			if ours := links[i].References[0]; !strings.Contains(row[reference], spelt.Replace(ours.InReply+" = "+ours.InRequest)) {
				t.Errorf("we have %v for %q", ours, row)
			}
		}
		compared++
	}
	if compared < 500 {
		t.Errorf("only %d pairs were compared", compared)
	}
}

func TestAnEditionThatIsNotCoveredHasNoLinks(t *testing.T) {
	if process.Covers("FV2404") || process.Replies("FV2404", "55001") != nil || !process.Covers("FV2610") {
		t.Error("only FV2604 and FV2610 are covered")
	}
	if process.Replies("FV2604", "55693") != nil || process.Replies("", "55693") == nil {
		t.Error("55693 came with FV2610")
	}
}

func TestTheStepsFitTheTables(t *testing.T) {
	tables, all := tablesOf(t, "FV2610"), process.All()
	for _, p := range all {
		for _, next := range p.Next {
			if !slices.ContainsFunc(all, func(other *process.Process) bool { return other.Name == next }) {
				t.Errorf("%s leads to %s, which is no process", p.Name, next)
			}
		}
		for _, step := range p.Steps {
			for _, pid := range step.PIDs {
				if table := tables[pid]; p.Sparte != "" && (table == nil || table.Book.Sparte == "Gas") {
					t.Errorf("%s, step %s: Strom has no %s", p.Name, step.Number, pid)
				}
			}
			for _, d := range step.Deadlines {
				if (d.Case.DE == "") != (d.Case.EN == "") || d.Words.DE+d.Case.DE == "" || strings.Contains(d.Words.DE+d.Words.EN, "%!") {
					t.Errorf("%s, step %s is badly worded: %v %v", p.Name, step.Number, d.Words, d.Case)
				}
			}
		}
	}
}
