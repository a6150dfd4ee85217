package validator

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/core/lang"
	"ahbcheck/core/limits"
)

// Build is what the page loads, by paths under the site's root.
type Build struct {
	Engine   string   // the packed WASM file; "" if the site has none
	Full     string   // the same for the full engine, if Engine is the lean one
	Later    []string // the styles and scripts that load with the full engine
	Worker   string   // the worker's script
	Rules    string   // the name of the root index
	Editions []Edition
	Examples []Example
	Age      lang.T // how old the books are
}

// Edition can be stored on the device.
type Edition struct {
	Name         string
	Manifest     string // the name of the list of all files that it needs
	Books, Bytes int
}

// Example is a message to try.
type Example struct {
	Path, Subject string
	Title         lang.T
}

// Examples lists the messages in web/validator/examples, which the site serves under folder.
func Examples(folder string) []Example {
	example := func(name, subject string, title lang.T) Example {
		return Example{folder + "examples/" + name + ".edi", subject, title}
	}
	return []Example{
		example("anforderung-fehlerhaft", "ORDERS 17301", pageExampleFaults),
		example("rueckmeldung", "ORDERS 17301, APERAK", rejectExample),
		example("vorgaenge", "UTILMD 55062, 55063", pageExampleUnits),
		example("lastgang", "MSCONS 2.4", pageExampleValues),
		example("antwort", "UTILMD 55064", pageExampleQuestion),
		example("ablehnung", "ORDRSP 19301", pageExampleContact),
		example("anforderung", "ORDERS 17301", pageExampleValid),
	}
}

// Page is the content of the page before any script runs. The shell finds its parts by their ids.
func Page(b Build) g.Node {
	return g.Group{
		h.Div(h.ID("validator"), h.Data("state", "start"), h.Data("engine", b.Engine), h.Data("full-engine", b.Full),
			h.Data("later", strings.Join(b.Later, " ")),
			h.Data("worker", b.Worker), h.Data("rules", b.Rules),
			h.Data("max-bytes", strconv.Itoa(limits.InputBytes)),
			toolbar(),
			notices(b),
			h.Div(h.Class("panes"),
				h.Nav(h.ID("files"), frame.Attr("aria-label", pageFiles)),
				start(b),
				workbench(),
				inboxPanels()),
			h.Div(h.ID("drop"), g.Attr("hidden"), frame.T(pageDrop)),
			h.P(h.ID("spoken"), h.Class("visually-hidden"), h.Role("status")),
			h.P(h.ID("line-findings"), h.Class("visually-hidden"), h.Aria("live", "polite")),
			anonymousDialog(), discardDialog(), deviceDialog(b), keysDialog()),
		h.Div(h.ID("paper")),
		h.Template(h.ID("paper-awaited"), h.P(h.Class("report"), frame.T(pageReportAwaited))),
	}
}

// tool is a button that the shell handles itself.
func tool(command string, label lang.T, more ...g.Node) g.Node {
	return button(h.Data("command", command), frame.T(label), g.Group(more))
}

func toolbar() g.Node {
	quiet := h.Class("quiet")
	icon := func(command string, label lang.T) g.Node {
		return button(quiet, h.Data("command", command), h.Disabled(), frame.Attr("aria-label", label), frame.Attr("title", label), h.Span(h.Class("icon-"+command)))
	}
	save := func(format string) g.Node {
		return button(does("report", strings.ToLower(format)), frame.T(pageSaveAs.With(format)))
	}
	return h.Div(h.Class("toolbar needs-js"),
		h.Input(h.ID("picker"), h.Type("file"), h.Multiple(), g.Attr("hidden")),
		h.Span(h.Class("with-file"), tool("new", pageNew, quiet), tool("open", pageOpen, quiet), icon("undo", pageUndo), icon("redo", pageRedo)),
		h.Span(h.Class("with-file"),
			button(quiet, does("download"), frame.T(pageDownload), frame.Attr("title", pageDownloadTip)),
			h.Span(h.ID("edited"), h.Class("edited"), g.Attr("hidden"), frame.T(pageEdited), frame.Attr("title", pageEditedTip)),
			button(quiet, does("json"), frame.T(pageAsJSON), frame.Attr("title", pageAsJSONTip)),
			button(quiet, h.ID("report-button"), g.Attr("popovertarget", "report-menu"), frame.T(pageReport)),
			h.Div(h.ID("report-menu"), g.Attr("popover"), button(does("report", "print"), frame.T(pagePrint)), save("HTML"), save("JSON"), save("CSV")),
			button(quiet, does("answer"), frame.Attr("title", answerTip), frame.T(answerButton)),
			button(quiet, does("anonymize"), frame.T(pageAnonymize))),
		h.Span(h.Class("far"), tool("keys", pageKeys, quiet), tool("device", pageDevice, quiet)))
}

func notices(b Build) g.Node {
	notice := func(name, tone string, words lang.T, retry bool) g.Node {
		return h.P(classes("notice", tone), h.Data("trouble", name), g.Attr("hidden"), frame.T(words), g.If(retry, tool("restart", pageRetry)))
	}
	return g.Group{
		h.P(h.Class("notice warning no-js"), frame.T(pageNeedsScript)),
		g.If(b.Engine == "", h.P(h.Class("notice error"), frame.T(pageNoEngine))),
		h.Div(h.Role("alert"),
			notice("engine", "error", pageEngineFailed, true),
			notice("died", "warning", pageDied, false),
			notice("hopeless", "error", pageDiedAgain, true),
			notice("example", "warning", pageNoExample, false),
			notice("unreachable", "warning", pageUnreachable, false),
			h.P(h.Class("notice warning"), h.Data("trouble", "outdated"), g.Attr("hidden"), frame.T(pageOutdated), tool("reload", pageReload)),
			h.P(h.ID("full-missing"), h.Class("notice warning"), g.Attr("hidden"), frame.T(pageFullMissing), tool("complete", pageLoadAgain)),
			h.Div(h.ID("notice"))),
		h.Div(h.Role("status"), h.P(h.ID("full-awaited"), g.Attr("hidden"), frame.T(pageFullAwaited))),
		h.Div(h.ID("busy"), g.Attr("hidden"), h.Label(frame.T(pageWorking), h.Progress(h.ID("progress"))), tool("cancel", pageCancel)),
	}
}

func start(b Build) g.Node {
	var editions []string
	for _, e := range b.Editions {
		editions = append(editions, e.Name)
	}
	return h.Section(h.ID("start"),
		h.H1(frame.T(Title)),
		h.P(h.Class("muted"), frame.T(Lead)),
		h.Div(h.Class("intake needs-js"),
			h.Textarea(h.ID("paste"), h.Rows("8"), h.AutoFocus(), plainInput(), frame.Attr("aria-label", pagePaste), frame.Attr("placeholder", pagePaste)),
			h.Div(tool("open", pageOpen, h.Class("primary")), h.Span(h.Class("muted"), frame.T(pageFormats)),
				button(does("form-pick"), frame.T(pageWrite)))),
		h.P(h.Class("muted private"), frame.T(pagePrivate)),
		h.H2(h.Class("needs-js"), frame.T(pageTry)),
		h.Ul(h.Class("examples needs-js"), g.Map(b.Examples, func(e Example) g.Node {
			return h.Li(h.A(h.Href("#example="+e.Path), h.Span(frame.T(e.Title)), h.Small(g.Text(e.Subject))))
		})),
		h.P(h.Class("muted private"), frame.T(pageEditions.With(strings.Join(editions, ", "))), h.Br(), frame.T(b.Age)))
}

// plainInput keeps a browser from correcting a message, remembering it, or sending it to a spelling service.
func plainInput() g.Node {
	return g.Group{h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off")}
}

func workbench() g.Node {
	return h.Div(h.ID("workbench"), g.Attr("translate", "no"),
		h.H1(h.Class("visually-hidden"), frame.T(Title)),
		h.Div(h.ID("verdict")),
		h.Section(h.ID("editor"), frame.Attr("aria-label", pageMessage),
			h.Div(h.ID("sheet"), h.Div(h.ID("lines")), h.Span(h.ID("ruler")), h.Input(h.ID("line"), h.Type("text"), plainInput(), h.Aria("label", "Segment"), h.Aria("describedby", "line-findings")))),
		h.Section(h.ID("aside"), frame.Attr("aria-label", pageFindings),
			h.H2(h.Class("visually-hidden"), frame.T(pageFindings)), h.Div(h.ID("tabs")), h.Div(h.ID("side"))),
		h.Section(h.ID("reading"), frame.Attr("aria-label", pageReading)))
}

// inboxPanels are empty, and so take no room, unless the full engine shows the inbox.
func inboxPanels() g.Node {
	panel := func(name string) g.Node { return h.Div(h.ID("inbox-" + name)) }
	return h.Div(h.ID("inbox"), panel("head"), panel("search"), panel("filters"), panel("state"), panel("body"))
}

func dialog(id string, title lang.T, buttons g.Node, content ...g.Node) g.Node {
	return h.Dialog(h.ID(id), h.Aria("labelledby", id+"-title"),
		h.H2(h.ID(id+"-title"), frame.T(title)), g.Group(content),
		h.Div(h.Class("buttons"), buttons, tool("close", pageClose)))
}

func anonymousDialog() g.Node {
	return dialog("anonymous", pageAnonymous, g.Group{
		h.Span(h.ID("copy-state"), h.Role("status"), h.Span(h.Class("when-done"), frame.T(pageCopied)), h.Span(h.Class("when-failed"), frame.T(pageCopyFailed))),
		button(h.Class("primary"), does("anonymize", "copy"), frame.T(pageCopy)),
		button(does("anonymize", "save"), frame.T(pageDownload)),
	}, h.Div(h.ID("anonymous-body")))
}

// discardDialog asks before edited files are closed. The shell lists them, and copies "unnamed" for pasted text.
func discardDialog() g.Node {
	return h.Dialog(h.ID("discard"), h.Aria("labelledby", "discard-title"),
		h.H2(h.ID("discard-title"), frame.T(pageDiscardTitle)), h.P(frame.T(pageDiscardLead)), h.Ul(h.ID("discard-list")),
		h.Span(h.ID("unnamed"), g.Attr("hidden"), frame.T(pageUnnamed)),
		h.Div(h.Class("buttons"), tool("close", pageKeepOpen, h.Class("primary")), tool("discard", pageDiscard)))
}

func deviceDialog(b Build) g.Node {
	return dialog("device", pageDevice, g.Group{button(does("forget"), h.ID("forget"), frame.T(pageForget)), tool("clear", pageClearRules)},
		h.P(frame.T(pageOfflineLead)),
		h.Ul(h.Class("editions"), g.Map(b.Editions, func(e Edition) g.Node {
			size := strconv.FormatFloat(max(float64(e.Bytes)/1e6, 0.1), 'f', 1, 64)
			return h.Li(h.Data("edition", e.Name), h.Data("manifest", e.Manifest), h.Strong(g.Text(e.Name)),
				h.Span(h.Class("muted"), frame.T(pageEditionSize.With(e.Books, lang.T{DE: strings.Replace(size, ".", ",", 1), EN: size}))),
				h.Span(h.Role("status"), h.Span(h.Class("badge ok when-done"), frame.T(pageStored)), h.Span(h.Class("badge error when-failed"), frame.T(pageStoreFailed))),
				h.Progress(h.Class("when-busy"), h.Aria("label", e.Name)),
				tool("store", pageStore))
		})),
		h.P(h.Class("muted"), frame.T(pageStorageLead)))
}

func keysDialog() g.Node {
	var rows g.Group
	english := strings.Split(pageKeyTable.EN, "\n")
	for i, line := range strings.Split(pageKeyTable.DE, "\n") {
		var keys, effect lang.T
		keys.DE, effect.DE, _ = strings.Cut(line, "|")
		keys.EN, effect.EN, _ = strings.Cut(english[i], "|")
		rows = append(rows, h.Dt(h.Kbd(frame.T(keys))), h.Dd(frame.T(effect)))
	}
	return dialog("keys", pageKeys, nil, h.Dl(rows))
}
