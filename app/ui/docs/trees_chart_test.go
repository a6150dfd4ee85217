package docs

import (
	"fmt"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"ahbcheck/app/tools/browsertest"
	"ahbcheck/core/book/ebd"
)

// loopingTree jumps ahead and back, gives a code and goes on, and has a step with two answers "nein".
const loopingTree = "ahb/FV3001/ebd/E_9003/"

func TestJumpsShareALaneOnlyIfTheyShareTheirGoal(t *testing.T) {
	step := func(number, yes, no string) ebd.Step {
		return ebd.Step{Number: number, Outcomes: []ebd.Outcome{{Answer: ebd.Yes, Next: yes}, {Answer: ebd.No, Next: no}}}
	}
	c := layOut(&ebd.Tree{Steps: []ebd.Step{step("1", "2", "4"), step("2", "4", "3"), step("3", "4", "2"), step("4", "Ende", "9")}})
	var got []string
	for _, line := range c.lines {
		switch {
		case line.outcome == nil:
			got = append(got, line.step.Number)
		case line.lane != nil:
			got = append(got, fmt.Sprintf("%s lane %d lines %d-%d", line.outcome.Answer, line.lane.column, line.lane.first, line.lane.last))
		case line.onward:
			got = append(got, line.outcome.Answer+" down")
		default:
			got = append(got, line.outcome.Answer+" ends")
		}
	}
	want := []string{
		"1", "nein lane 1 lines 1-9", "ja down", "2", "ja lane 1 lines 1-9", "nein down",
		"3", "nein lane 0 lines 3-7", "ja down", "4", "ja ends", "nein ends",
	}
	if !slices.Equal(got, want) || c.width != 2 {
		t.Errorf("got %q in %d lanes, want %q", got, c.width, want)
	}
}

func TestWalkingATree(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + loopingTree)
	answer := func(button int, next string) {
		t.Helper()
		tab.Click(fmt.Sprintf("#walk-answers button:nth-child(%d)", button))
		tab.WaitText("#walk-now", next)
	}
	wantCodes := func(want ...string) {
		t.Helper()
		if got := browsertest.Eval[[]string](tab, `[...document.querySelectorAll("#walk-results .code")].map(a => a.textContent)`); !slices.Equal(got, want) {
			t.Errorf("the walk gave %q, want %q", got, want)
		}
	}
	const yes, no = 1, 2
	answer(yes, "Stimmt der Preis?")
	answer(no, "noch eine Position")
	answer(yes, "Stimmt der Preis?")
	answer(no, "noch eine Position")
	wantCodes("A01:E_9003")
	answer(no, "Ist alles recht?")
	tab.WaitFor("#schritt-40.current")
	tab.WaitText("#walk-answers button:nth-child(3)", "A03")
	answer(3, "Ende")
	wantCodes("A01:E_9003", "A03:E_9003")
	tab.Axe()

	// The address keeps the walk, and the keyboard goes on from the question.
	tab.Go(browsertest.Eval[string](tab, `location.href + "&again"`))
	wantCodes("A01:E_9003", "A03:E_9003")
	tab.Click("#walk-back")
	tab.Press(kb.Tab + kb.Tab + kb.Enter)
	tab.WaitFor(`#walk-results a[href$="E_9001/"]`)
	tab.Click("#walk-trail li:first-child button")
	wantCodes()
	tab.Click("#schritt-10 [data-next=schritt-40] .word")
	tab.WaitText("#walk-now", "Ist alles recht?")

	tab.Go(server.URL + loopingTree + "?way=0.77.0")
	tab.WaitText("#walk-now", "Ist alles recht?")
}

func TestTreesFitANarrowWindow(t *testing.T) {
	tab, server := open(t)
	tab.Resize(390, 800)
	tab.Go(server.URL + loopingTree + "?way=1.0")
	wantNoSidewaysScroll(t, tab)
	tab.Go(server.URL + "ahb/FV3001/ebd/")
	wantNoSidewaysScroll(t, tab)
	broken := browsertest.Eval[[]string](tab, `[...document.querySelectorAll(".trees td:nth-child(-n + 2)")].flatMap(cell => {
		const text = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode();
		return [...text.data.matchAll(/\b\w{2,30}\b/g)].filter(word => {
			const range = new Range();
			range.setStart(text, word.index), range.setEnd(text, word.index + word[0].length);
			return range.getClientRects().length > 1;
		}).map(word => word[0]);
	})`)
	if len(broken) > 0 {
		t.Errorf("the list breaks %q apart", broken)
	}

	tab = browsertest.NewTab(t)
	tab.NoScripts()
	tab.Go(server.URL + loopingTree)
	wantShown(t, tab, map[string]bool{"#walk": false, "#schritt-40 .result": true, "#schritt-20 .drawn": true})
}
