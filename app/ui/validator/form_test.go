//go:build !lean

package validator

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"ahbcheck/ahbdocs"
	"ahbcheck/app/ui/validator/form"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/compose"
	"ahbcheck/testdata/testenv/imported"
)

// formBench is a bench that also does what later-form.js does.
type formBench struct {
	*bench
	t *testing.T
}

func newFormBench(t *testing.T, books *library.Library, contents ...[]byte) *formBench {
	t.Helper()
	b := &bench{contents: contents}
	b.App = New(books, b)
	f := &formBench{b, t}
	f.send(f.listing(), "open 1", "tab form")
	return f
}

func currentBooks(t *testing.T) *library.Library {
	t.Helper()
	return library.New(ahbdocs.FS, os.DirFS(imported.Current(t)))
}

func (b *formBench) listing() string {
	listing := "files"
	for i := range b.contents {
		listing += action("", i+1, "file")
	}
	return listing
}

func (b *formBench) send(script ...string) {
	switch b.last = b.Do(strings.Join(script, "\n")); b.last.Then {
	case thenOpenForm:
		b.contents = append(b.contents, b.last.Save.Data)
		b.send(b.listing(), action("open", len(b.contents)), "form-opened")
	case thenEditForm:
		content := &b.contents[b.last.File-1]
		for _, e := range slices.Backward(b.last.Edits) {
			var latin1 []byte
			for _, r := range e.With {
				latin1 = append(latin1, byte(r))
			}
			*content = slices.Concat((*content)[:e.Offset], latin1, (*content)[e.Offset+e.Length:])
		}
		b.send("edited", "form-edited")
	}
}

// item finds what is in view by the start of its segment, or a gap by its name.
func (b *formBench) item(start string) (found *form.Item) {
	b.t.Helper()
	f := b.form()
	if start == "UNB" {
		return f.Envelope
	}
	f.Message.Walk(func(it *form.Item) {
		if found == nil && (it.Segment() != nil && strings.HasPrefix(it.Segment().String(), start) || it.Node == nil && it.Name == start) {
			found = it
		}
	})
	if found == nil {
		b.t.Fatalf("the form has no %s:\n%s", start, b.doc.input)
	}
	return found
}

func (b *formBench) field(start, de string) *form.Field {
	b.t.Helper()
	for _, field := range b.item(start).Fields {
		if field.DE == de || field.Label == de {
			return field
		}
	}
	b.t.Fatalf("%s has no field %s", start, de)
	return nil
}

func (b *formBench) set(start, de, text string) {
	b.t.Helper()
	b.send(action("form-set", b.field(start, de).ID, text))
}

func (b *formBench) wantText(parts ...string) {
	b.t.Helper()
	for _, part := range parts {
		if !bytes.Contains(b.doc.input, []byte(part)) {
			b.t.Errorf("the message lacks %q:\n%s", part, b.doc.input)
		}
	}
}

func (b *formBench) wantVerdict(verdict check.Verdict) {
	b.t.Helper()
	if b.last.Verdict != verdict {
		b.t.Errorf("the verdict is %s, not %s: %v", b.last.Verdict, verdict, b.doc.report.Findings)
	}
}

const registration = `UNA:+.? '
UNB+UNOC:3+9901234560003:500+9902345670004:500+261015:0815+R1'
UNH+1+UTILMD:D:11A:UN:S2.2'
BGM+E01+D1'
DTM+137:202610150815?+00:303'
NAD+MS+9901234560003::293'
NAD+MR+9902345670004::293'
IDE+24+V09'
DTM+92:202610312300?+00:303'
STS+7++E01+ZW4'
LOC+Z16+51238696781'
RFF+Z13:55001'
SEQ+Z79+1'
PIA+5+9991000002082:Z11'
CCI+Z66'
CAV+ZV4:::11XBEISPIEL-BK-Q'
SEQ+ZH0+1'
CCI+Z65+++Z01'
SEQ+Z01'
CCI+++Z15'
SEQ+Z75'
CCI+Z61++ZG0'
NAD+Z09+++Mustermann:Erika::::Z01'
NAD+Z04+++Mustermann:Erika::::Z01+Musterweg::12+Musterstadt++12345+DE'
UNT+23+1'
UNZ+1+R1'
`

func TestFormWritesWhatIsOurs(t *testing.T) {
	b := newFormBench(t, currentBooks(t), []byte(registration))
	b.set("NAD+MS", "3039", "4012345000009") // a GLN
	b.wantText("UNB+UNOC:3+4012345000009:14+9902345670004:500+", "NAD+MS+4012345000009::9'")
	b.set("DTM+137", "2380", "16.10.2026 1:05")
	b.wantText("+261015:2305+R1'", "DTM+137:202610152305?+00:303'")
	b.set("NAD+Z09", "Familienname", "O'Brien+Söhne: <b>?")
	b.wantText("NAD+Z09+++O?'Brien?+S\xf6hne?: <b>??:Erika::::Z01'\n")
	if side := b.last.Panels["side"]; !strings.Contains(side, `value="O&#39;Brien+Söhne: &lt;b&gt;?"`) {
		t.Errorf("the name is not text: %s", side)
	}
	b.set("UNB", "0035", "1")
	b.wantText("+R1++++++1'")
	b.wantVerdict(check.Valid)
}

func TestFormKeepsWhatItCannotWrite(t *testing.T) {
	b := newFormBench(t, currentBooks(t), []byte(registration))
	b.set("NAD+Z09", "Vorname", "Łukasz")
	b.set("DTM+92", "2380", "1.2.20")
	b.want(t, "side", "Das Zeichen Ł (U+0141) gibt es im Zeichensatz der Nachricht")
	b.want(t, "side", "2 Eingaben nicht übernommen")
	if side := b.last.Panels["side"]; string(b.doc.input) != registration || !strings.Contains(side, `value="1.2.20"`) || !strings.Contains(side, `value="Łukasz"`) {
		t.Errorf("the message is\n%s\nand the form %s", b.doc.input, side)
	}
	b.set("DTM+92", "2380", "1.2.2027")
	b.want(t, "side", "1 Eingabe nicht übernommen")
	b.wantText("DTM+92:202701312300?+00:303'")
}

// In 55001, "Ende zum" is due just if STS names a reason for a limited registration.
func TestFormFollowsTheConditions(t *testing.T) {
	b := newFormBench(t, currentBooks(t), []byte(registration))
	b.send(action("form-more", b.item("IDE").ID))
	_, refused, _ := strings.Cut(b.last.Panels["side"], "<details>")
	if !strings.Contains(refused, "<dt>Ende zum</dt>") || strings.Contains(b.last.Panels["side"], "+ Ende zum") {
		t.Errorf("the end is offered: %s", b.last.Panels["side"])
	}
	b.set("STS+7", "Transaktionsgrund befristete Anmeldung", "E01")
	b.wantVerdict(check.Invalid)
	b.send(action("form-add", b.item("Ende zum").ID))
	b.wantText("DTM+92:202610312300?+00:303'\nDTM+93::303'\nSTS+7++E01+ZW4+E01'", "UNT+24+1'")
	if len(b.field("DTM+93", "2380").Findings) == 0 {
		t.Error("the empty date has no finding")
	}
	b.set("DTM+93", "2380", "2027-07-01")
	b.wantText("DTM+93:202706302200?+00:303'")
	b.wantVerdict(check.Valid)

	b.set("STS+7", "Transaktionsgrund befristete Anmeldung", "")
	if len(b.item("DTM+93").Findings) == 0 {
		t.Error("the end is surplus now, and has no finding")
	}
	b.send(action("form-remove", b.item("DTM+93").ID))
	if string(b.doc.input) != registration {
		t.Errorf("the message is not as it was:\n%s", b.doc.input)
	}
}

func TestFormNamesProducts(t *testing.T) {
	b := newFormBench(t, currentBooks(t), []byte(registration))
	if product := b.field("PIA", "7140"); !strings.Contains(product.Meaning(), "Bilanzkreis") || len(product.Choices) < 2 {
		t.Errorf("the product is %q, among %v", product.Meaning(), product.Choices)
	}
}

func TestFormShowsOneVorgangAtATime(t *testing.T) {
	head, rest, _ := strings.Cut(registration, "IDE+")
	unit, _, _ := strings.Cut("IDE+"+rest, "UNT+")
	var units strings.Builder
	for n := range 300 {
		units.WriteString(strings.Replace(unit, "V09", fmt.Sprintf("V%03d", n+1), 1))
	}
	b := newFormBench(t, currentBooks(t), fmt.Appendf(nil, "%s%sUNT+%d+1'\nUNZ+1+R1'\n", head, &units, 6+300*17))
	b.send(action("form-turn", b.item("IDE").Run.ID, 250))
	b.set("BGM", "1004", "D2") // a visit to the header keeps the place
	b.set("NAD+Z09", "Vorname", "Max")
	if n := strings.Count(b.last.Panels["side"], "IDE+24"); n != 1 || b.field("IDE", "7402").Value != "V250" || b.field("NAD+Z09", "Vorname").Value != "Max" {
		t.Errorf("%d Vorgänge are shown, the first being %s", n, b.field("IDE", "7402").Value)
	}
	b.send(action("form-add", b.form().Another(b.item("IDE")).ID))
	if it := b.item("IDE+24+V301"); it.Run.Index != 300 || !strings.Contains(it.Node.String(), "LOC+Z16\nRFF+Z13:55001") {
		t.Errorf("the new Vorgang is number %d:\n%s", it.Run.Index+1, it.Node)
	}
	b.send(action("form-remove", b.item("IDE").ID))
	b.wantVerdict(check.Valid)
}

func TestInventedValuesAreCountedUntilReplaced(t *testing.T) {
	b := newFormBench(t, books)
	b.send("form-new FV2304/ORDERS-1.2b/17301")
	before, example := len(b.inventedLeft()), b.doc.input
	if b.want(t, "side", fmt.Sprint(before, " erfundene Werte")); !strings.Contains(b.last.Panels["side"], "data-focus=") {
		t.Error("nothing gets the focus")
	}
	b.set("NAD+MS", "3039", "9900000000003")
	b.send(action("form-keep", b.field("NAD+MR", "3039").ID))
	b.want(t, "side", fmt.Sprint(before-2, " erfundene Werte"))

	// Another worker, after an undo.
	again := newFormBench(t, books, example)
	again.send(b.last.Resume)
	again.want(t, "side", fmt.Sprint(before-1, " erfundene Werte"))
}

func TestReferencesFollowAnInventedID(t *testing.T) {
	b := newFormBench(t, currentBooks(t))
	b.send("form-new FV2610/UTILMD-S2.2/55168")
	invented := b.field("LOC+Z16", "3225").Value
	before := bytes.Count(b.doc.input, []byte(invented))
	for _, typed := range []string{"1", "", "41373559241"} {
		b.set("LOC+Z16", "3225", typed)
	}
	if after := bytes.Count(b.doc.input, []byte("41373559241")); before < 2 || after != before {
		t.Errorf("%d places had the ID, and %d have the new one:\n%s", before, after, b.doc.input)
	}
}

func TestUseCasesAreFoundByNameAndNumber(t *testing.T) {
	b := newFormBench(t, books)
	b.send("form-find 17301 FV2304")
	b.want(t, "form-picker", "1 von 1 Anwendungsfällen")
	b.send(action("form-find", "orders ANFORDERUNG", "FV2304"), action("form-first", "orders ANFORDERUNG"))
	b.wantText("RFF+Z13:17301'", ":1.2b'")
	b.send("form-new <99999>")
	b.want(t, "notice", "Zu „<99999>“ liegt keine AHB-Tabelle vor.")
}

// TestFormOfManyTables takes every eleventh table, or with AHBCHECK_ALL_FORMS=1 all of them.
func TestFormOfManyTables(t *testing.T) {
	all := currentBooks(t)
	keys, err := all.Keys()
	if err != nil {
		t.Fatal(err)
	}
	composer, b, fields, offers := compose.New(all), newFormBench(t, all, nil), 0, 0
	for i, key := range keys {
		if key.PID == "" || i%11 != 0 && os.Getenv("AHBCHECK_ALL_FORMS") == "" {
			continue
		}
		e, err := composer.Write(key, compose.Wishes{})
		if err != nil {
			t.Fatal(key, err)
		}
		b.contents[0] = e.Text
		b.formFile(1).invented = inventedIn(e)
		b.send("edited", action("edition", key.Edition), "caret 0 0")
		f := b.form()
		f.Message.Walk(func(it *form.Item) {
			for _, field := range it.Fields {
				fields++
				// The blank keeps Set from seeing at once that the text is the same.
				if change, err := f.Set(field, field.Text()+" "); err != nil || change.Edits != nil {
					t.Errorf("%v: writing %q back to %s gives %v, %v", key, field.Text(), it.Segment(), change.Edits, err)
				}
				if b.formFile(1).invented.hasField(field) && field.Standing() == form.Hidden {
					t.Errorf("%v: the invented %q in %s is not shown", key, field.Value, it.Segment())
				}
			}
			for _, offer := range f.Offers(it) {
				if !offer.Repeats() && f.Refusal(offer) == nil {
					offers++
					wantAdded(b, f, offer)
				}
			}
		})
	}
	if t.Logf("%d fields, %d offers", fields, offers); fields < 1000 || offers < 50 {
		t.Error("too little was tried")
	}
}

// wantAdded checks that a new item gets the row that was offered, and that the count in UNT stays right.
func wantAdded(b *formBench, f *form.Form, offer *form.Item) {
	b.t.Helper()
	change, err := f.Add(offer)
	if err != nil {
		b.t.Fatal(err)
	}
	text := b.doc.input
	for _, e := range slices.Backward(change.Edits) {
		text = slices.Concat(text[:e.Offset], []byte(e.With), text[e.Offset+e.Length:])
	}
	report, err := b.checker.Check(text, check.Options{Outline: true, Edition: b.file.edition})
	if err != nil {
		b.t.Fatal(err)
	}
	if row := report.Outline[change.Segment-1].Node; row == nil || row.Segment() != offer.Row.Segment() {
		b.t.Errorf("%s: %q gets another row", offer.Row.Doc(), change.Edits[0].With)
	}
	for _, finding := range report.Findings {
		if finding.Is(check.KindEnvelope, check.KindStructure) && finding.Severity == check.Error {
			b.t.Errorf("%s: %q gives %s", offer.Row.Doc(), change.Edits[0].With, finding.Text)
		}
	}
}
