//go:build !js

package main

import (
	"bytes"
	"strconv"
	"strings"
	"testing"

	"ahbcheck/app/tools/browsertest"
)

const (
	request = "UNA:+.? '\nUNB+UNOC:3+4399902157025:14+9900357000003:500+230502:0800+R1'\nUNH+1+ORDERS:D:09B:UN:1.2b'\nBGM+7+DOC1'\n" +
		"DTM+137:202305020800?+00:303'\nDTM+203:202305312200?+00:303'\nIMD++Z01'\nRFF+Z13:17301'\nNAD+MS+4399902157025::9'\n" +
		"NAD+MR+9900357000003::293'\nNAD+DP'\nLOC+172+51238696782'\nUNS+S'\nUNT+12+1'\nUNZ+1+R1'\n"
	// refusal is right about the ID and wrong about the date, and misses that an IMD is missing.
	refusal = "UNA:+.? '\nUNB+UNOC:3+9900357000003:500+4399902157025:14+230502:0900+A1'\nUNH+1+APERAK:D:07B:UN:2.1h'\nBGM+313+A1'\n" +
		"DTM+137:202305020900?+00:303'\nRFF+ACE:R1'\nDTM+171:202305020800?+00:303'\nNAD+MS+9900357000003::293'\nNAD+MR+4399902157025::9'\n" +
		"ERC+Z35'\nRFF+ACW:1'\nRFF+AGO:DOC1'\nFTX+Z02+++Meldepunkt:LOC?+172?+51238696782'\n" +
		"ERC+Z41'\nRFF+ACW:1'\nRFF+AGO:DOC1'\nFTX+AAO+++<b>Datum</b> falsch'\nFTX+Z02+++Nachrichtendatum:DTM?+137?:202305020800???+00?:303'\n" +
		"UNT+17+1'\nUNZ+1+A1'\n"
)

func (p *page) wantPlacesMarked() {
	p.t.Helper()
	p.WaitText("#lines .row.current .mark.error", "51238696782")
	p.WaitText(".claim.selected[data-stance=agree]", "APERAK Z35")
	p.WaitText(".unreported", "IMD")
	p.Click(".claim[data-stance=disagree] .what")
	p.WaitText("#lines .row.current .mark.question", "DTM")
	p.WaitText(".claim.selected[data-stance=disagree]", "<b>Datum</b>")
}

func TestRejectionWithItsMessage(t *testing.T) {
	original, reply := upload{"bestellung.edi", []byte(request)}, upload{"aperak.edi", []byte(refusal)}
	for name, bring := range map[string]func(*page){
		"dropped":                  func(p *page) { p.drop(original, reply) },
		"dropped, rejection first": func(p *page) { p.drop(reply, original) },
		"pasted together":          func(p *page) { p.paste(refusal + request) },
		"one after the other": func(p *page) {
			p.paste(refusal)
			p.WaitFor(".exchange .summary .muted")
			p.WaitFor(".claim[data-code=aperak-z35][data-stance='']")
			p.Axe()
			p.paste(request)
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := openPage(t)
			bring(p)
			if p.wantPlacesMarked(); name == "dropped" {
				p.Axe()
				p.Click(".unreported .what")
				p.WaitFor("#lines .row.current.ghost")
			}
		})
	}
}

func TestRejectionOfAnotherFile(t *testing.T) {
	p := openPage(t)
	p.drop(upload{"a.edi", []byte(strings.ReplaceAll(request, "R1", "R2"))}, upload{"b.edi", []byte(refusal)})
	p.WaitText(".exchange .summary", "R2")
	if p.Count(".claim[data-stance=lost]") != 2 || p.Count("#lines .mark.question") > 0 {
		t.Error("a rejection of another file marked something")
	}
}

func TestAnswerButton(t *testing.T) {
	p := openPage(t)
	p.drop(upload{"bestellung.edi", []byte(request)})
	p.waitVerdict("invalid")
	name, answer := p.saved(func() { p.Click(`[data-do=answer]`) })
	if name != "CONTRL_APERAK_bestellung.edi" || !bytes.Contains(answer, []byte("++++++1'")) || bytes.Count(answer, []byte("ERC+")) != 2 {
		t.Errorf("saved %s:\n%s", name, answer)
	}
	p.Click(".answer summary")
	p.WaitText(".answer pre", "ERC+Z29")
	p.Axe()
	for i, typ := range []string{"CONTRL", "APERAK"} {
		name, part := p.saved(func() { p.Click(`[data-do="answerpart ` + strconv.Itoa(i) + `"]`) })
		if !strings.HasPrefix(name, typ+"__9900357000003_4399902157025_") || bytes.Count(part, []byte("UNB+")) != 1 || !bytes.Contains(answer, part) {
			t.Errorf("saved %s:\n%s", name, part)
		}
	}
	p.drop(upload{name, answer})
	p.Wait(`document.querySelectorAll(".claim[data-stance=agree]").length === 2 && !document.querySelector(".unreported")`)
}

func TestAnswerCodeIsExplained(t *testing.T) {
	p := openPage(t, "app/ui/docs/testdata/foreign")
	p.paste(strings.NewReplacer("ORDERS:D:09B", "ORDRSP:D:10A", "17301'", "19301'\nAJT+A01+E_9001'").Replace(request))
	p.waitVerdict("invalid")
	p.WaitText("#lines", "AJT")
	p.Click(`[data-do="tab replies"]`)
	p.WaitText(".claim", "Verspäteter Wunsch")
	p.Click(".claim .what")
	p.WaitText(".answer-code", "Verspäteter Wunsch")
	if href := browsertest.Eval[string](p.Tab, `document.querySelector(".answer-code a").getAttribute("href")`); href != "./ahb/FV3001/ebd/E_9001/#a01" {
		t.Errorf("the code links to %s", href)
	}
	p.Axe()
}

func TestListedAnswerCodeIsExplained(t *testing.T) {
	p := openPage(t, "app/ui/docs/testdata/foreign")
	p.paste(strings.NewReplacer("ORDERS:D:09B", "ORDRSP:D:10A", "17301'", "19301'\nAJT+5+S_9001'").Replace(request))
	p.WaitText("#lines", "AJT")
	p.Click(`[data-do="tab replies"]`)
	p.Click(".claim .what")
	p.WaitText(".answer-code", "5:S_9001 Zu teuer")
	p.WaitText(".answer-code", "Billiger wünschen")
}

func TestCodeOfSeveralStepsShowsThemAll(t *testing.T) {
	p := openPage(t, "app/wasm/testdata/steps")
	p.paste(strings.NewReplacer("ORDERS:D:09B", "ORDRSP:D:10A", "17301'", "19301'\nAJT+A06+E_9005'").Replace(request))
	p.WaitText("#lines", "AJT")
	p.Click(`[data-do="tab replies"]`)
	p.Click(".claim .what")
	for _, panel := range []string{".claim", ".answer-code"} {
		p.WaitText(panel, "2 Prüfschritte")
		wantAll(t, panel, []byte(p.Text(panel)), "10 Stimmt die Farbe?", "20 Stimmt die Größe?", "sagt der Code nicht")
	}
}

// aperakWith is the refusal with other errors, each given by its code and its Ortsangabe.
func aperakWith(reference string, errors ...string) []byte {
	text, _, _ := strings.Cut(refusal, "ERC")
	for _, e := range errors {
		code, place, _ := strings.Cut(e, " ")
		text += "ERC+" + code + "'\nRFF+ACW:1'\nRFF+AGO:DOC1'\nFTX+Z02+++" + place + "'\n"
	}
	return []byte(strings.ReplaceAll(text+"UNT+"+strconv.Itoa(8+4*len(errors))+"+1'\nUNZ+1+A1'\n", "A1", reference))
}

func TestOnlyPlaceAndKindTogetherJustifyAComplaint(t *testing.T) {
	p := openPage(t)
	p.drop(upload{"a.edi", []byte(request)}, upload{"b.edi", aperakWith("A1", "Z29 NAD?+DP", "Z39 Meldepunkt:LOC?+172?+51238696782", "Z35 Meldepunkt:LOC?+172")})
	p.WaitText(".unreported", "IMD")
	if got := browsertest.Eval[string](p.Tab, `[...document.querySelectorAll(".claim")].map((c) => c.dataset.stance).join()`); got != "disagree,disagree,agree" {
		t.Errorf("the stances are %s", got)
	}
}

func TestRepliesAmongSeveralFiles(t *testing.T) {
	bare := request[strings.Index(request, "UNH"):strings.Index(request, "UNZ")]
	p := openPage(t)
	p.drop(upload{"bare.edi", []byte(bare)},
		upload{"other-document.edi", []byte(strings.Replace(request, "DOC1", "DOC2", 1))},
		upload{"other-partner.edi", []byte(strings.ReplaceAll(request, "9900357000003", "9900259000002"))},
		upload{"id.edi", aperakWith("A1", "Z35 Meldepunkt:LOC?+172")}, upload{"imd.edi", aperakWith("A2", "Z29 IMD?+?+Z11")})
	p.WaitFor("[data-running=full] #files")
	for _, c := range []struct {
		file   string
		agreed int
	}{{"other-document.edi", 0}, {"other-partner.edi", 0}, {"id.edi", 1}, {"imd.edi", 1}, {"bare.edi", 2}} {
		p.Click(`#files [data-do="` + browsertest.Eval[string](p.Tab,
			`[...document.querySelectorAll("#files [data-do^=open]")].find((b) => b.textContent.includes("`+c.file+`")).dataset.do`) + `"]`)
		p.WaitText("#files [aria-current]", c.file)
		if c.agreed > 0 {
			p.Click(`[data-do="tab replies"]`)
			p.WaitFor(".claim")
		} else if p.Count(`[data-do="tab replies"], #lines .mark.question`) > 0 {
			t.Errorf("%s is paired with a reply", c.file)
		}
		if p.Count(".claim[data-stance=agree]") != c.agreed || p.Count(".unreported") > 0 {
			t.Errorf("%s shows: %s", c.file, p.Text("#side"))
		}
	}
}

// The reader lists 200 faults of one kind, and the page marks 1,000 repeats of any other.
func TestFaultsPastTheCapsCount(t *testing.T) {
	const interchanges, miscounted = 1300, 250
	var file []byte
	for i := range interchanges {
		one := strings.NewReplacer("R1", "R"+strconv.Itoa(i), "Z01'", "Z01'\nIMD++Z11'", "UNT+12", "UNT+13").Replace(request)
		if i < miscounted {
			one = strings.NewReplacer("UNT+13", "UNT+12", "96782", "96781").Replace(one)
		}
		file = append(file, one...)
	}
	p := openPage(t)
	p.drop(upload{"many.edi", file})
	p.WaitText("#verdict", "1.300 Fehler")
	_, answer := p.saved(func() { p.Click(`[data-do=answer]`) })
	if syntax, ids := bytes.Count(answer, []byte("+4+29+UNT")), bytes.Count(answer, []byte("ERC+Z35")); syntax != miscounted || ids != interchanges-miscounted {
		t.Errorf("the answer rejects %d counts and %d IDs", syntax, ids)
	}
	parts := bytes.SplitAfter(answer, []byte("UNA:+.? '"))
	lastCount := "UNA:+.? '" + strings.TrimSuffix(string(parts[miscounted]), "UNA:+.? '")
	p.drop(upload{"last.edi", []byte(lastCount + "UNA:+.? '" + string(parts[len(parts)-1]))})
	p.Wait(`document.querySelectorAll(".claim[data-stance=agree]").length === 2`)
	wantAll(t, "the claims", []byte(p.Text("#side")), "CONTRL 29", "APERAK Z35")
}
