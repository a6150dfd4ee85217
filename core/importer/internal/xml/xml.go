package xml

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/book"
	"ahbcheck/core/importer/internal/source"
)

// Read reads the tables of an AHB, or a MIG.
func Read(_ string, data []byte) (*source.File, error) {
	root, err := parse(data, func(name string) bool { return name == "AHB" || name == "Uebertragungsdatei" || isMessage(name) })
	if err != nil {
		return nil, err
	}
	f := &source.File{}
	if root.name != "AHB" {
		t := readTable(f, root, root, "")
		t.Source, t.Name = t.Type+" MIG "+root.attr("Versionsnummer"), t.Type+" MIG"
		return f, nil
	}
	shared := &source.Table{Conditions: map[string]string{}, Packages: map[string]string{}}
	for _, n := range root.find(oneOf("Bedingung", "UB_Bedingung", "Paket")) {
		shared.Define(n.attr("Nummer"), string(n.text))
	}
	for _, useCase := range root.find(oneOf("AWF")) {
		name := useCase.attr("Beschreibung")
		pid := cmp.Or(strings.TrimSpace(useCase.attr("Pruefidentifikator")), name)
		if pid == "" {
			f.Say(source.Unreadable, "", "AWF", source.NoPID)
			continue
		}
		t := readTable(f, root, useCase, pid)
		t.Source, t.Name, t.Direction = t.Type+" AHB "+root.attr("Versionsnummer"), name, useCase.attr("Kommunikation_von")
		t.Conditions, t.Packages = shared.Conditions, shared.Packages
	}
	return f, nil
}

func isMessage(name string) bool { return strings.HasPrefix(name, "M_") }

func oneOf(names ...string) func(string) bool {
	return func(name string) bool { return slices.Contains(names, name) }
}

func readTable(f *source.File, root, top *node, pid string) *source.Table {
	t := &source.Table{}
	t.PID, t.Origin, t.Published = pid, source.XML, source.Date(root.attr("Veroeffentlichungsdatum"))
	if messages := top.find(isMessage); messages != nil {
		t.Type = strings.TrimPrefix(messages[0].name, "M_")
	}
	w := walker{f, t}
	w.children(top, book.Row{})
	f.Tables = append(f.Tables, t)
	return t
}

type walker struct {
	file  *source.File
	table *source.Table
}

// children adds the rows below n. At holds their group, segment and element, and the status of the
// composite around them.
func (w walker) children(n *node, at book.Row) {
	for _, child := range n.children {
		kind, id, _ := strings.Cut(child.name, "_")
		row := book.Row{Group: at.Group, Segment: at.Segment, Name: child.attr("Name"), Status: status(child)}
		switch kind {
		case "M", "Uebertragungsdatei":
			w.children(child, book.Row{})
			continue
		case "C":
			w.children(child, row)
			continue
		case "G":
			row.Group, row.Segment = id, ""
			row.Max, _ = strconv.Atoi(child.attr("MaxRep_Specification")) // 0 stands for not stated
		case "S":
			row.Segment = id
			row.Max, _ = strconv.Atoi(child.attr("MaxRep_Specification"))
		case "D":
			row.Element, row.Format = id, child.attr("Format_Specification")
			if w.table.PID == "" && strings.HasPrefix(n.name, "C_") {
				row.Status = source.Within(at.Status, row.Status)
			}
		case "Code":
			if row.Element, row.Code = at.Element, strings.TrimSpace(string(child.text)); row.Code == "" {
				w.file.Say(source.Mended, w.table.PID, strings.TrimSpace(at.Group+" "+at.Segment+" "+at.Element), importEmptyCode)
				continue
			}
		default:
			w.file.Say(source.Unreadable, w.table.PID, strings.TrimSpace(at.Group+" "+at.Segment), importUnknownXML.With(child.name))
			continue
		}
		w.table.Rows = append(w.table.Rows, row)
		w.children(child, row)
	}
}

func status(n *node) string { return cmp.Or(n.attr("AHB_Status"), n.attr("Status_Specification")) }
