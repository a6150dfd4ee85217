package crossref

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book"
	"ahbcheck/core/book/library"
)

const head = "---\nformat: 1\nedition: FV3001\ntype: UTILMD\nversion: S9.0\ndirectory: D11A\n"

func file(more, columns string, rows ...string) *fstest.MapFile {
	return &fstest.MapFile{Data: []byte(head + more + "---\n\n|" + columns + "|\n|" + strings.Join(rows, "|\n|") + "|\n")}
}

const columns = "Gruppe|Segment|DE|Code|Name|Status"

func load(t *testing.T) *Graph {
	t.Helper()
	bare := func(pid, name, from, to string) *fstest.MapFile {
		return file("pid: "+pid+"\nname: "+name+"\nfrom: "+from+"\nto: "+to+"\norigin: flat\n", columns, "|UNH||||Muss", "|UNH|0062|||X")
	}
	s, err := Load(library.New(ahbdocs.FS, fstest.MapFS{
		"FV3001/UTILMD-S9.0/90001.md": file("pid: 90001\n", columns,
			"SG4|IDE||||Muss [2]", "SG4|IDE|7495|24||X [3P0..1]",
			"SG8|SEQ||||Muss", "SG8|SEQ|1229|Z01||X", "SG8|RFF||||Muss [1]", "SG8|RFF|1153|Z18||X", "SG8|RFF|1154|||X [4]",
			"SG10|CCI||||Muss", "SG10|CCI|7037|ZA6||X", "SG10|CAV||||Muss", "SG10|CAV|7111|E02||X",
			"SG10|CCI||||Muss", "SG10|CCI|7059|Z18||X", "SG10|CCI|7037|||X", "SG10|CAV||||Muss", "SG10|CAV|7111|E02||X",
			"SG8|SEQ||||Muss", "SG8|SEQ|1229|Z02||X",
			"SG10|CCI||||Muss", "SG10|CCI|7037|ZA6||X"),
		"FV3001/UTILMD-S9.0/mig.md": file("", columns,
			"SG4|IDE||||M", "SG4|IDE|7495|24||",
			"SG8|SEQ||||M", "SG8|SEQ|1229|Z02||", "SG10|CCI||||M", "SG10|CCI|7037|ZA6||",
			"SG8|SEQ||||M", "SG8|SEQ|1229|Z01||", "SG10|CCI||||M", "SG10|CCI|7037|ZA6||"),
		"FV3001/UTILMD-S9.0/conditions.md": file("", "Nr|Art|Formel",
			"3P|package|[2] ∧ [3P0..1]", "1|formula|in SG8: present(CCI+++ZA6)",
			"2|formula|present(CCI+++ZA6 / CAV+E02)", "4|formula|in segment: DE1153 is Z18"),
		"FV3001/UTILMD-S9.0/90002.md": bare("90002", "Anmeldung", "LF", "NB"),
		"FV3001/UTILMD-S9.0/90003.md": bare("90003", "Bestätigung der Anmel dung", "NB", "LF"),
		"FV3001/UTILMD-S9.0/90004.md": bare("90004", "Ablehnung Anmeldung", "NB", "MSB"),
	}))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func use(s *Graph, pid string) *Book {
	return s.Book(book.Key{Edition: "FV3001", Type: "UTILMD", Version: "S9.0", PID: pid})
}

func TestConditionsReadTheSegmentsInTheirScope(t *testing.T) {
	b := use(load(t), "90001")
	path := "sg8-z01-sg10-cci-za6 sg8-z01-sg10-za6-cav-e02"
	for number, want := range map[string]string{"1": "sg8-z01-sg10-cci-za6", "2": path, "3P": path, "4": "sg8-z01-rff-z18-1153"} {
		c := b.Folder.Condition(number)
		var got []string
		for _, at := range ReadBy(b.Uses[c]) {
			got = append(got, at.Node.Anchor)
			if c.Kind != book.Package && !slices.Contains(b.Readers[at.Node], c) {
				t.Errorf("%s does not lead back to [%s]", at.Node.Anchor, number)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("[%s] reads %v, want %s", number, got, want)
		}
	}
	if c := b.Folder.Condition("2"); len(c.Uses) != 2 || len(c.Packages) != 1 {
		t.Errorf("[2] has %d uses and %d packages, want its own row and that of 3P", len(c.Uses), len(c.Packages))
	}
}

func TestSegmentsFindTheirVariantInTheMIG(t *testing.T) {
	b := use(load(t), "90001")
	for n, inMIG := range b.InMIG {
		if n.Anchor != inMIG.Anchor || !slices.Contains(b.Folder.Narrowed[inMIG], Place{b, n}) {
			t.Errorf("%s is linked to %s", n.Anchor, inMIG.Anchor)
		}
	}
	if len(b.InMIG) < 5 {
		t.Errorf("%d segments are linked, want the MIG's 5", len(b.InMIG))
	}
}

func TestTablesOfProcessesBeatTheNames(t *testing.T) {
	books := fstest.MapFS{}
	for pid, more := range map[string]string{
		"55001": "name: Anmeldung\nanswers: 55018", "55002": "name: Ja", "55018": "name: Nein", "55022": "name: Storno",
		"90002": "name: Frage\nfrom: LF\nto: NB", "90003": "name: Ablehnung Frage\nfrom: NB\nto: LF",
	} {
		table := file("pid: "+pid+"\norigin: flat\n"+more+"\n", columns, "|UNH||||Muss", "|UNH|0062|||X")
		table.Data = []byte(strings.Replace(string(table.Data), "FV3001", "FV2610", 1))
		books["FV2610/UTILMD-S9.0/"+pid+".md"] = table
	}
	s, err := Load(library.New(books))
	if err != nil {
		t.Fatal(err)
	}
	e := s.Editions[0]
	request, answer, cancellation := e.Use("55001"), e.Use("55002"), e.Use("55022")
	if !slices.Equal(request.Replies, []*Book{answer}) || !slices.Equal(answer.Requests, []*Book{request}) || request.RepliesByName {
		t.Errorf("55001 has %d replies, want 55002 alone", len(request.Replies))
	}
	if !slices.Equal(request.Later, []*Book{cancellation}) || !slices.Contains(cancellation.Earlier, request) || len(e.Use("90002").Replies) > 0 {
		t.Error("want 55022 to cancel 55001, and no guess for 90002")
	}
}

func TestRepliesLeadBothWays(t *testing.T) {
	s := load(t)
	if request := use(s, "90002"); !request.RepliesByName || !slices.Equal(request.Replies, []*Book{use(s, "90003")}) {
		t.Errorf("90002 has %d replies, want only the one that goes back its way", len(request.Replies))
	}
	request := s.Book(book.Key{Edition: "FV2304", Type: "ORDERS", Version: "1.2b", PID: "17301"})
	var got []string
	for _, reply := range request.Replies {
		got = append(got, reply.Edition+"/"+reply.PID)
		if !slices.Contains(reply.Requests, request) {
			t.Errorf("%s does not lead back", reply.PID)
		}
	}
	if want := "FV2304/19301 FV2304/19302 FV2304/11074 FV2310/55074"; strings.Join(got, " ") != want || request.Older().Edition != "FV2110" {
		t.Errorf("17301 is answered by %v, want %s", got, want)
	}
	if got := library.InForce(s.Calendar, time.Date(2024, 4, 2, 12, 0, 0, 0, time.UTC)); got != "FV2310" {
		t.Errorf("in force on 2 April 2024: %s", got)
	}
}
