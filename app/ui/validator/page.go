package validator

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"ahbcheck/app/ui/frame"
	"ahbcheck/internal/limits"
	"ahbcheck/internal/text"
)

// Build is what the page loads, by paths under the site's root.
type Build struct {
	Engine   string // the packed WASM file; "" if the site has none
	Worker   string // the worker's script
	Rules    string // the name of the root index
	Editions []Edition
	Examples []Example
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
	Title         text.T
}

// Examples lists the messages in web/validator/examples, which the site serves under folder.
func Examples(folder string) []Example {
	example := func(name, subject string, title text.T) Example {
		return Example{folder + "examples/" + name + ".edi", subject, title}
	}
	return []Example{
		example("anforderung-fehlerhaft", "ORDERS 17301", text.PageExampleFaults),
		example("rueckmeldung", "ORDERS 17301, APERAK", text.RejectExample),
		example("vorgaenge", "UTILMD 55062, 55063", text.PageExampleUnits),
		example("lastgang", "MSCONS 2.4", text.PageExampleValues),
		example("antwort", "UTILMD 55064", text.PageExampleQuestion),
		example("ablehnung", "ORDRSP 19301", text.PageExampleContact),
		example("anforderung", "ORDERS 17301", text.PageExampleValid),
	}
}

// Page is the content of the page before any script runs. The shell finds its parts by their ids.
func Page(b Build) g.Node {
	limit := func(name string, n int) g.Node { return h.Data(name, strconv.Itoa(n)) }
	return g.Group{
		h.Div(h.ID("validator"), h.Data("state", "start"), h.Data("engine", b.Engine), h.Data("worker", b.Worker), h.Data("rules", b.Rules),
			limit("max-bytes", limits.InputBytes), limit("max-entries", limits.ArchiveEntries), limit("max-depth", limits.ArchiveDepth),
			toolbar(),
			notices(b),
			h.Div(h.Class("panes"),
				h.Nav(h.ID("files"), frame.Attr("aria-label", text.PageFiles)),
				start(b),
				workbench()),
			h.Div(h.ID("drop"), g.Attr("hidden"), frame.T(text.PageDrop)),
			h.P(h.ID("spoken"), h.Class("visually-hidden"), h.Role("status")),
			h.P(h.ID("line-findings"), h.Class("visually-hidden"), h.Aria("live", "polite")),
			anonymousDialog(), deviceDialog(b), keysDialog()),
		h.Div(h.ID("paper")),
	}
}

// tool is a button that the shell handles itself.
func tool(command string, label text.T, more ...g.Node) g.Node {
	return button(h.Data("command", command), frame.T(label), g.Group(more))
}

func toolbar() g.Node {
	quiet := h.Class("quiet")
	icon := func(command string, label text.T) g.Node {
		return button(quiet, h.Data("command", command), h.Disabled(), frame.Attr("aria-label", label), frame.Attr("title", label), h.Span(h.Class("icon-"+command)))
	}
	save := func(format string) g.Node {
		return button(does("report", strings.ToLower(format)), frame.T(text.PageSaveAs.With(format)))
	}
	return h.Div(h.Class("toolbar needs-js"),
		h.Input(h.ID("picker"), h.Type("file"), h.Multiple(), g.Attr("hidden")),
		h.Span(h.Class("with-file"), tool("new", text.PageNew, quiet), tool("open", text.PageOpen, quiet), icon("undo", text.PageUndo), icon("redo", text.PageRedo)),
		h.Span(h.Class("with-file"),
			button(quiet, does("download"), frame.T(text.PageDownload), frame.Attr("title", text.PageDownloadTip)),
			button(quiet, h.ID("report-button"), g.Attr("popovertarget", "report-menu"), frame.T(text.PageReport)),
			h.Div(h.ID("report-menu"), g.Attr("popover"), button(does("report", "print"), frame.T(text.PagePrint)), save("HTML"), save("JSON"), save("CSV")),
			button(quiet, does("answer"), frame.Attr("title", text.AnswerTip), frame.T(text.AnswerButton)),
			button(quiet, does("anonymize"), frame.T(text.PageAnonymize))),
		h.Span(h.Class("far"), tool("keys", text.PageKeys, quiet), tool("device", text.PageDevice, quiet)))
}

func notices(b Build) g.Node {
	notice := func(name, tone string, words text.T, retry bool) g.Node {
		return h.P(classes("notice", tone), h.Data("trouble", name), g.Attr("hidden"), frame.T(words), g.If(retry, tool("restart", text.PageRetry)))
	}
	return g.Group{
		h.P(h.Class("notice warning no-js"), frame.T(text.PageNeedsScript)),
		g.If(b.Engine == "", h.P(h.Class("notice error"), frame.T(text.PageNoEngine))),
		h.Div(h.Role("alert"),
			notice("engine", "error", text.PageEngineFailed, true),
			notice("died", "warning", text.PageDied, false),
			notice("hopeless", "error", text.PageDiedAgain, true),
			notice("example", "warning", text.PageNoExample, false),
			h.Div(h.ID("notice"))),
		h.Div(h.ID("busy"), g.Attr("hidden"), h.Label(frame.T(text.PageWorking), h.Progress(h.ID("progress"))), tool("cancel", text.PageCancel)),
	}
}

func start(b Build) g.Node {
	var editions []string
	for _, e := range b.Editions {
		editions = append(editions, e.Name)
	}
	return h.Section(h.ID("start"),
		h.H1(frame.T(text.PageTitle)),
		h.P(h.Class("muted"), frame.T(text.PageLead)),
		h.Div(h.Class("intake needs-js"),
			h.Textarea(h.ID("paste"), h.Rows("8"), h.AutoFocus(), plainInput(), frame.Attr("aria-label", text.PagePaste), frame.Attr("placeholder", text.PagePaste)),
			h.Div(tool("open", text.PageOpen, h.Class("primary")), h.Span(h.Class("muted"), frame.T(text.PageFormats)))),
		h.P(h.Class("muted private"), frame.T(text.PagePrivate)),
		h.H2(h.Class("needs-js"), frame.T(text.PageTry)),
		h.Ul(h.Class("examples needs-js"), g.Map(b.Examples, func(e Example) g.Node {
			return h.Li(h.A(h.Href("#example="+e.Path), h.Span(frame.T(e.Title)), h.Small(g.Text(e.Subject))))
		})),
		h.P(h.Class("muted private"), frame.T(text.PageEditions.With(strings.Join(editions, ", ")))))
}

// plainInput keeps a browser from correcting a message, remembering it, or sending it to a spelling service.
func plainInput() g.Node {
	return g.Group{h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off")}
}

func workbench() g.Node {
	return h.Div(h.ID("workbench"), g.Attr("translate", "no"),
		h.H1(h.Class("visually-hidden"), frame.T(text.PageTitle)),
		h.Div(h.ID("verdict")),
		h.Section(h.ID("editor"), frame.Attr("aria-label", text.PageMessage),
			h.Div(h.ID("sheet"), h.Div(h.ID("lines")), h.Span(h.ID("ruler")), h.Input(h.ID("line"), h.Type("text"), plainInput(), h.Aria("label", "Segment"), h.Aria("describedby", "line-findings")))),
		h.Section(h.ID("aside"), frame.Attr("aria-label", text.PageFindings),
			h.H2(h.Class("visually-hidden"), frame.T(text.PageFindings)), h.Div(h.ID("tabs")), h.Div(h.ID("side"))),
		h.Section(h.ID("reading"), frame.Attr("aria-label", text.PageReading)))
}

func dialog(id string, title text.T, buttons g.Node, content ...g.Node) g.Node {
	return h.Dialog(h.ID(id), h.Aria("labelledby", id+"-title"),
		h.H2(h.ID(id+"-title"), frame.T(title)), g.Group(content),
		h.Div(h.Class("buttons"), buttons, tool("close", text.PageClose)))
}

func anonymousDialog() g.Node {
	return dialog("anonymous", text.PageAnonymous, g.Group{
		h.Span(h.ID("copy-state"), h.Role("status"), h.Span(h.Class("when-done"), frame.T(text.PageCopied)), h.Span(h.Class("when-failed"), frame.T(text.PageCopyFailed))),
		button(h.Class("primary"), does("anonymize", "copy"), frame.T(text.PageCopy)),
		button(does("anonymize", "save"), frame.T(text.PageDownload)),
	}, h.Div(h.ID("anonymous-body")))
}

func deviceDialog(b Build) g.Node {
	return dialog("device", text.PageDevice, g.Group{button(does("forget"), h.ID("forget"), frame.T(text.PageForget)), tool("clear", text.PageClearRules)},
		h.P(frame.T(text.PageOfflineLead)),
		h.Ul(h.Class("editions"), g.Map(b.Editions, func(e Edition) g.Node {
			size := strconv.FormatFloat(max(float64(e.Bytes)/1e6, 0.1), 'f', 1, 64)
			return h.Li(h.Data("edition", e.Name), h.Data("manifest", e.Manifest), h.Strong(g.Text(e.Name)),
				h.Span(h.Class("muted"), frame.T(text.PageEditionSize.With(e.Books, text.T{DE: strings.Replace(size, ".", ",", 1), EN: size}))),
				h.Span(h.Role("status"), h.Span(h.Class("badge ok when-done"), frame.T(text.PageStored)), h.Span(h.Class("badge error when-failed"), frame.T(text.PageStoreFailed))),
				h.Progress(h.Class("when-busy"), h.Aria("label", e.Name)),
				tool("store", text.PageStore))
		})),
		h.P(h.Class("muted"), frame.T(text.PageStorageLead)))
}

func keysDialog() g.Node {
	var rows g.Group
	english := strings.Split(text.PageKeyTable.EN, "\n")
	for i, line := range strings.Split(text.PageKeyTable.DE, "\n") {
		var keys, effect text.T
		keys.DE, effect.DE, _ = strings.Cut(line, "|")
		keys.EN, effect.EN, _ = strings.Cut(english[i], "|")
		rows = append(rows, h.Dt(h.Kbd(frame.T(keys))), h.Dd(frame.T(effect)))
	}
	return dialog("keys", text.PageKeys, nil, h.Dl(rows))
}
