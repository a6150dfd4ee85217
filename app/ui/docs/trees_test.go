package docs

import (
	"strings"
	"testing"
)

const foreignTree = "ahb/FV3001/ebd/E_9001/"

func TestTreePage(t *testing.T) {
	page := drawOne(t, today, foreignTree+"index.html")
	wantAll(t, page, `id="a02"`, `id="schritt-20"`, `href="#schritt-20"`, "Verspäteter Wunsch", "&lt;script&gt;", "Je Wunsch:", "E_9002")
	if strings.Contains(page, "<script>alert") || strings.Contains(page, "<i>pünktlich") {
		t.Error("a tree's text became markup")
	}
	wantAll(t, drawOne(t, today, "ahb/FV3001/index.html"), `ebd/"`)
	wantAll(t, drawOne(t, today, "rejections/index.html"), `id="aperak-z29"`, `id="contrl-13"`)
	wantAll(t, drawOne(t, today, "search.json"), "A01:E_9001", foreignTree+"#a01")
}

func TestTreePageInBrowser(t *testing.T) {
	tab, server := open(t)
	tab.Go(server.URL + "ahb/FV3001/ebd/")
	tab.Axe()
	tab.Go(server.URL + foreignTree + "#a03")
	tab.Click("#a03 summary")
	tab.WaitText("#a03 ol", "pünktlich")
	tab.Axe()
	tab.Resize(375, 800)
	wantNoSidewaysScroll(t, tab)
}

func TestAnswerListPage(t *testing.T) {
	const list = "ahb/FV3001/ebd/S_9001/"
	page := drawOne(t, today, list+"index.html")
	wantAll(t, page, `id="5"`, `id="z01"`, "Zu teuer", "Billiger wünschen", "&lt;script&gt;", "nicht vollständig gelesen", "&lt;b&gt;fehlt")
	wantAll(t, drawOne(t, today, "ahb/FV3001/ebd/index.html"), "Ablehnung des Wunsches")
	wantAll(t, drawOne(t, today, "search.json"), "Z01:S_9001", list+"#z01", "Liste von Antwortcodes · FV3001")
}
