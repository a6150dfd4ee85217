package word

import (
	"strings"
	"testing"
)

func TestTreeWithEachFormOfArrow(t *testing.T) {
	row := func(cells ...string) string {
		xml := "<w:tr>"
		for _, c := range cells {
			xml += "<w:tc><w:p><w:r><w:t>" + c + "</w:t></w:r></w:p></w:tc>"
		}
		return xml + "</w:tr>"
	}
	const symbol = `</w:t><w:sym w:font="Wingdings" w:char="F0E0"/><w:t>`
	f := mustRead(t, heading("E_9001_Wunsch prüfen"), tbl(
		row("Nr.", "Prüfschritt", "Prüfergebnis", "Code", "Hinweis"),
		row("1", "Rot?", "ja "+symbol+" 2", "", ""), row("", "", "nein \uF0E0 2", "", ""),
		row("2", "Rund?", "ja à Ende", "A01", "Cluster: Ablehnung</w:t><w:br/><w:t>Rund"),
	))
	var got []string
	for _, step := range f.Trees[0].Steps {
		for _, o := range step.Outcomes {
			got = append(got, strings.TrimSpace(o.Answer+" "+o.Next+" "+o.Cluster))
		}
	}
	if want := "ja 2; nein 2; ja Ende Ablehnung"; strings.Join(got, "; ") != want || f.Notices != nil {
		t.Errorf("read %q, want %q; notices %v", got, want, f.Notices)
	}
}
