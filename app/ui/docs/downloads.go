package docs

import (
	"encoding/json"
	"strconv"

	"ahbcheck/app/internal/crossref"
	"ahbcheck/app/internal/sheet"
	"ahbcheck/app/internal/sheet/xlsx"
	"ahbcheck/core/book"
	"ahbcheck/core/book/markdown"
)

// exportFormat is the version of the JSON download, which docs/site.md describes.
const exportFormat = 1

type download struct {
	name, extension string
	draw            func(*crossref.Book) ([]byte, error)
}

var downloads = []download{
	{"Excel", "xlsx", exportExcel},
	{"CSV", "csv", exportCSV},
	{"JSON", "json", exportJSON},
	{"Markdown", "md", func(b *crossref.Book) ([]byte, error) { return markdown.WriteBook(b.Book), nil }},
}

// path names the file so that it still says what it is in a folder of downloads.
func (d download) path(b *crossref.Book) string {
	return b.Page() + b.Edition + "-" + b.Type + "-" + b.Base() + "." + d.extension
}

func (s *site) addDownloads(b *crossref.Book) {
	for _, d := range downloads {
		s.addFile(d.path(b), func() ([]byte, error) { return d.draw(b) })
	}
}

// writtenRows lists the rows as the book has them, without those that it only implies.
func writtenRows(b *crossref.Book) (rows []*book.Node) {
	b.Root.Walk(func(n *book.Node) {
		if !n.Implied {
			rows = append(rows, n)
		}
	})
	return rows
}

// rowTable returns a book's rows below their headings, and a width for each column.
func rowTable(b *crossref.Book) (rows [][]string, widths []int) {
	widths = []int{8, 9, 8, 12, 48, 30, 70, 40, 40}
	middle := []string{"Bedingung"}
	if b.PID == "" {
		middle, widths = []string{"Max", "Format"}, []int{8, 9, 8, 12, 48, 8, 8, 10, 60, 40}
	}
	add := func(r *book.Row) {
		cells := append([]string{r.Group, r.Segment, r.Element, r.Code, r.Name, r.Status}, middle...)
		rows = append(rows, append(cells, r.Note, r.Defect))
	}
	add(&book.Row{Group: "Gruppe", Segment: "Segment", Element: "DE", Code: "Code", Name: "Name", Status: "Status", Note: "Hinweis", Defect: "Mangel"})
	for _, n := range writtenRows(b) {
		middle[0] = ""
		for i, c := range b.Of(n) {
			if i > 0 {
				middle[0] += "\n"
			}
			middle[0] += "[" + c.Number + "] " + c.Gist().DE
		}
		if b.PID == "" {
			if middle[1] = n.Row.Format; n.Row.Max > 0 {
				middle[0] = strconv.Itoa(n.Row.Max)
			}
		}
		add(n.Row)
	}
	return rows, widths
}

func exportCSV(b *crossref.Book) ([]byte, error) {
	var file sheet.CSV
	rows, _ := rowTable(b)
	for _, row := range rows {
		file.Row(row...)
	}
	return file.Bytes(), nil
}

func exportExcel(b *crossref.Book) ([]byte, error) {
	rows, widths := rowTable(b)
	table := xlsx.Sheet{Name: bookNumber(b), Widths: widths, Rows: xlsx.Wrapped(rows)}
	conditions := [][]string{{"Nr", "Art", "Text", "English", "Formel"}}
	for _, c := range b.Conditions {
		conditions = append(conditions, []string{c.Number, string(c.Kind), c.Gist().DE, c.Gist().EN, c.Formula})
	}
	if len(b.Conditions) == 0 {
		return xlsx.Write(table)
	}
	return xlsx.Write(table, xlsx.Sheet{Name: "Bedingungen", Widths: []int{8, 10, 70, 70, 50}, Rows: xlsx.Wrapped(conditions)})
}

type exportedBook struct {
	Format     int                 `json:"format"`
	Edition    string              `json:"edition"`
	Type       string              `json:"type"`
	Version    string              `json:"version"`
	PID        string              `json:"pid,omitempty"`
	Name       string              `json:"name"`
	From       []string            `json:"from,omitempty"`
	To         []string            `json:"to,omitempty"`
	Sparte     string              `json:"sparte,omitempty"`
	Source     string              `json:"source,omitempty"`
	Published  string              `json:"published,omitempty"`
	Rows       []exportedRow       `json:"rows"`
	Conditions []exportedCondition `json:"conditions"`
}

type exportedRow struct {
	Anchor  string `json:"anchor"`
	Group   string `json:"group,omitempty"`
	Segment string `json:"segment,omitempty"`
	Element string `json:"element,omitempty"`
	Code    string `json:"code,omitempty"`
	Name    string `json:"name,omitempty"`
	Status  string `json:"status,omitempty"`
	Max     int    `json:"max,omitempty"`
	Format  string `json:"format,omitempty"`
	Note    string `json:"note,omitempty"`
	Defect  string `json:"defect,omitempty"`
}

type exportedCondition struct {
	Number  string             `json:"number"`
	Kind    book.ConditionKind `json:"kind"`
	Formula string             `json:"formula,omitempty"`
	Text    string             `json:"text"`
	English string             `json:"english,omitempty"`
}

func exportJSON(b *crossref.Book) ([]byte, error) {
	out := exportedBook{
		exportFormat, b.Edition, b.Type, b.Version, b.PID, b.Name, b.From, b.To, b.Sparte, b.Source, b.Published,
		[]exportedRow{}, []exportedCondition{},
	}
	for _, n := range writtenRows(b) {
		r := n.Row
		out.Rows = append(out.Rows, exportedRow{n.Anchor, r.Group, r.Segment, r.Element, r.Code, r.Name, r.Status, r.Max, r.Format, r.Note, r.Defect})
	}
	for _, c := range b.Conditions {
		out.Conditions = append(out.Conditions, exportedCondition{c.Number, c.Kind, c.Formula, c.Gist().DE, c.Gist().EN})
	}
	return json.Marshal(out)
}
