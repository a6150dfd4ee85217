package anonymize

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/market/ident"
	"ahbcheck/core/message"
	"ahbcheck/testdata/testenv"
	"ahbcheck/testdata/testenv/imported"
)

const sample = "Hallo Frau Lindner,\nUNA:+.? 'UNB+UNOC:3+9900357000003:500+9900259000002:500+261201:0800+R1'UNH+1+UTILMD:D:11A:UN:S2.2'" +
	"BGM+E01+B-41373559241-7'NAD+MS+9900357000003::293'CTA+IC+:Gerda Voß'COM+gerda@firma.de:EM'COM+?+4922198765:TE'" +
	"IDE+24+V1'DTM+92:202611302300?+00:303'DTM+329:19830412:102'FTX+ACB+++Schlüssel bei O'Hara+Tochter'" +
	"LOC+Z16+41373559241'LOC+Z16+51238696782'LOC+Z17+DE00056266802AO6G56M11SN51G21M24S'LOC+Z19+C816417ST77'" +
	"RFF+Z13:55001'RFF+Z18:41373559241'RFF+MG:1EMH0047110815'CAV+Z30:::1EMH0047110815'" +
	"FII+BK+DE89370400440532013000:Kontoinhaberin+COBADEFFXXX::::::Hausbank'" +
	"NAD+Z04+++Wiśniewski:Ka\nrol::::Z01+Ahornallee::17b+Quedlinburg++06484+DE'UNT+21+1'UNZ+1+R1'\nGruß, Bernd"

func TestPersonalDataGoesAndTheRestStays(t *testing.T) {
	out := string(Apply([]byte(sample), nil).Output)
	for _, personal := range strings.Fields(`Lindner Gerda Voß gerda firma 98765 19830412 Schlüssel Hara Tochter 41373559241 5123869678 AO6G56 816417
		47110815 0532013000 Kontoinhaberin COBADE Hausbank niewski Ka rol Ahornallee 17b Quedlinburg 06484 Bernd`) {
		if strings.Contains(out, personal) {
			t.Errorf("%s is still there", personal)
		}
	}
	for _, kept := range []string{"\nUNA:+.? 'UNB+UNOC:3+9900357000003:500", "NAD+MS+9900357000003::293'", ":EM'COM+?+49", "DTM+92:202611302300?+00:303'", "RFF+Z13:55001'", "::::Z01+", "+DE'UNT"} {
		if !strings.Contains(out, kept) {
			t.Errorf("%s is gone", kept)
		}
	}
	same := func(original string) []byte {
		return []byte(out[strings.LastIndex(sample, original):][:len(original)])
	}
	right, wrong, resource := same("41373559241"), same("51238696782"), same("C816417ST77")
	if !ident.MaLo(right).Valid(right) || ident.MaLo(wrong).Valid(wrong) || !ident.Resource(resource, 'C').Valid(resource) ||
		!ident.IBAN(same("DE89370400440532013000")) || !ident.Zaehlpunkt(same("DE00056266802AO6G56M11SN51G21M24S")) {
		t.Error("an ID has changed its validity")
	}
	if strings.Count(out, string(right)) != 3 || bytes.Equal(right[:10], wrong[:10]) {
		t.Error("equal IDs must stay equal, and different ones different")
	}
	if t.Failed() {
		t.Log(out)
	}
}

func TestBankDetailsStayRightOrWrong(t *testing.T) {
	for _, c := range []struct {
		iban, bic string
		right     bool
	}{{"DE89370400440532013000", "COBADEFFXXX", true}, {"DE88370400440532013000", "BICXXXXXXXX", false}, {"DE00000000000000000000", "COBAQQFF", false}} {
		copied := Apply([]byte("UNH+1+PARTIN:D:20B:UN:1.1'FII+BK+"+c.iban+"+"+c.bic+"'"), nil).Output
		fii := message.Read(copied).Segment(2)
		iban, bic := fii.Value(1, 0), fii.Value(2, 0)
		if iban == c.iban || bic == c.bic || ident.IBAN([]byte(iban)) != c.right || ident.BIC([]byte(bic)) != c.right {
			t.Errorf("%s and %s became %s and %s", c.iban, c.bic, iban, bic)
		}
	}
}

// copyOf makes the copy of an input, and wants it to have the same findings. It returns the input's report too.
func copyOf(t *testing.T, checker *check.Checker, name string, input []byte) (Result, *check.Report) {
	t.Helper()
	findings := func(input []byte) ([]string, *check.Report) {
		report, err := checker.Check(input, check.Options{Outline: true})
		if err != nil {
			t.Fatal(err)
		}
		list := []string{string(report.Verdict)}
		for _, f := range report.Findings {
			list = append(list, fmt.Sprint(f.Severity, " ", f.Code, " ", f.Tag, f.Offset, f.Length, f.Conditions, f.Count))
		}
		return list, report
	}
	before, report := findings(input)
	result := Apply(input, report.Outline)
	if after, _ := findings(result.Output); !slices.Equal(before, after) {
		only := func(a, b []string) []string {
			return slices.DeleteFunc(slices.Clone(a), func(f string) bool { return slices.Contains(b, f) })
		}
		t.Errorf("%s: lost %q, gained %q", name, only(before, after), only(after, before))
	}
	return result, report
}

func wantSameFindings(t *testing.T, checker *check.Checker, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		files, _ := filepath.Glob(pattern)
		if len(files) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		for _, file := range files {
			copyOf(t, checker, file, testenv.ReadFile(t, file))
		}
	}
}

// currentBooks loads each book once for all tests.
func currentBooks(t *testing.T) (*library.Library, *check.Checker) {
	if folder := imported.Current(t); current.books == nil {
		current.books = library.New(ahbdocs.FS, os.DirFS(folder))
		current.checker = check.New(current.books)
	}
	return current.books, current.checker
}

var current struct {
	books   *library.Library
	checker *check.Checker
}

func TestFindingsStayTheSame(t *testing.T) {
	root := testenv.Root(t)
	wantSameFindings(t, check.New(library.New(ahbdocs.FS)), root+"/testdata/cases/*.edi", root+"/ahbdocs/findings/*.edi", root+"/web/validator/examples/*")
}

func TestFindingsStayTheSameWithImportedBooks(t *testing.T) {
	messages := testenv.Shared(t, "messages")
	_, checker := currentBooks(t)
	cases := testenv.Root(t) + "/testdata/"
	wantSameFindings(t, checker, cases+"cases/*.edi", cases+"faults/*/*.edi", messages+"/market/*", messages+"/vendor/*/*")
}

func TestIDsInRarePlacesGo(t *testing.T) {
	_, checker := currentBooks(t)
	for file, want := range map[string]struct{ gone, kept string }{
		"p-55080b.edi": {"41373559241 51238696781", "STS+Z35++A39:E_0624+ZW5::: RFF+TN:VG2' NAD+VY+9903790000002::293'"},
		"p-z51.edi":    {"4137355924 7788990 51238696781", "RFF+Z13:55220' RFF+Z51: RFF+Z11:"},
	} {
		input := testenv.ReadFile(t, "testdata/"+file)
		withBook, _ := copyOf(t, checker, file, input)
		for _, out := range [][]byte{withBook.Output, Apply(input, nil).Output} {
			has := func(text string) bool { return bytes.Contains(out, []byte(text)) }
			if slices.ContainsFunc(strings.Fields(want.gone), has) || slices.ContainsFunc(strings.Fields(want.kept), func(text string) bool { return !has(text) }) {
				t.Errorf("%s became\n%s", file, out)
			}
		}
	}
}

func TestEveryFormOfAFileLosesTheSame(t *testing.T) {
	_, body, _ := strings.Cut(sample, "\n")
	body = strings.ReplaceAll(body[:strings.LastIndex(body, "\n")], "\n", "")
	wrapped, wide := []byte{}, []byte{0xFF, 0xFE}
	for i, r := range []rune(body) {
		if wrapped = utf8.AppendRune(wrapped, r); i%80 == 79 {
			wrapped = append(wrapped, "\r\n"...)
		}
		wide = binary.LittleEndian.AppendUint16(wide, uint16(r))
	}
	copied := func(input []byte) string { return message.Read(Apply(input, nil).Output).Root().String() }
	want := copied([]byte(body))
	for name, input := range map[string][]byte{"wrapped": wrapped, "UTF-16": wide} {
		if got := copied(input); got != want {
			t.Errorf("%s:\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestMemoryGrowsWithTheFile(t *testing.T) {
	allocated := func(vorgaenge int) float64 {
		input := []byte("UNH+1+UTILMD:D:11A:UN:S2.2'")
		for i := range vorgaenge {
			input = fmt.Appendf(input, "IDE+24+V%07d'DTM+92:202611302300?+00:303'STS+7++E03+ZW4'LOC+Z16+5%010d'RFF+Z13:55001'SEQ+Z01'CCI+++Z15'NAD+Z09+++M\xfcller%d'", i, i, i)
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		Apply(input, nil)
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc-before.TotalAlloc) / float64(len(input))
	}
	if small, large := allocated(2000), allocated(20_000); large > 25 || large > 1.5*small {
		t.Errorf("allocated %.1f times a small input, and %.1f times a large one", small, large)
	}
}

func FuzzApply(f *testing.F) {
	f.Add([]byte(sample))
	f.Add([]byte("\xff\xfeN\x00A\x00D\x00+\x00\x3d\xd8"))
	f.Fuzz(func(t *testing.T, input []byte) {
		result := Apply(input, nil)
		restored := bytes.Clone(result.Output)
		for _, r := range result.Replaced {
			copy(restored[r.Offset:r.Offset+r.Length], input[r.Offset:])
		}
		if !bytes.Equal(restored, input) {
			t.Fatalf("%q differs outside %v", result.Output, result.Replaced)
		}
	})
}
