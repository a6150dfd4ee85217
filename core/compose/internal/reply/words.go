package reply

import (
	"errors"

	"ahbcheck/core/lang"
)

// noAnswer says that a file does not ask for the wanted answer. In an inbox, that is no trouble.
type noAnswer struct{ why lang.T }

func (e noAnswer) Error() string { return e.why.EN }

func (e noAnswer) Unwrap() error { return lang.Problem{Text: e.why} }

// IsNoAnswer reports whether an error only says that nothing is to be answered.
func IsNoAnswer(err error) bool { return errors.As(err, new(noAnswer)) }

// Why a file gets no answer.
var (
	noRequest = lang.T{
		DE: "Die Datei enthält keine Nachricht mit einem Prüfidentifikator.",
		EN: "the file has no message with a Prüfidentifikator",
	}
	noMessage      = lang.T{DE: "Die Datei enthält keine Nachricht: %s", EN: "the file has no message: %s"}
	nothingFollows = lang.T{DE: "Zu %s ist keine fachliche Antwort bekannt.", EN: "no business answer to %s is known"}
	onlyFollows    = lang.T{
		DE: "Auf %s gibt es keine Antwort. Darauf beziehen können sich: %s.",
		EN: "%s has no answer; these may refer to it: %s",
	}
	notAnAnswer = lang.T{DE: "%s folgt nicht auf %s. Möglich sind: %s.", EN: "%s does not follow %s; these do: %s"}
)

// Why a Geschäftsvorfall gets none.
var (
	aboutRequest  = lang.T{DE: "%s: %s", EN: "%s: %s"}
	noPartners    = lang.T{DE: "Die Anfrage nennt Absender oder Empfänger nicht (NAD+MS, NAD+MR).", EN: "the request lacks its sender or receiver (NAD+MS, NAD+MR)"}
	noReference   = lang.T{DE: "Der Anfrage fehlt %s, worauf sich die Antwort bezieht.", EN: "the request lacks %s, to which the answer refers"}
	noSuchCode    = lang.T{DE: "Keine der möglichen Antworten kann den Code %s geben.", EN: "none of the possible answers can give the code %s"}
	takesNoCode   = lang.T{DE: "%s hat keinen Antwortcode.", EN: "%s has no answer code"}
	requestIsTest = lang.T{DE: "Eine Testdatei bekommt keine echte Antwort.", EN: "a test file gets no answer for production"}
	choosePID     = lang.T{DE: "Für den Echtbetrieb ist eine Antwort zu wählen: %s.", EN: "for production, choose one of the answers: %s"}
	chooseTree    = lang.T{DE: "Den Code gibt es mehrfach. Für den Echtbetrieb ist einer zu wählen: %s, %s.", EN: "several trees have this code; for production, choose one: %s, %s"}
	stillInvented = lang.T{DE: "%s ist nicht geschrieben, denn diese Werte sind erfunden: %s.", EN: "%s is not written, since these values are invented: %s"}
	stillFaulty   = lang.T{DE: "%s ist nicht geschrieben, denn ein Fehler bleibt: %s", EN: "%s is not written, since an error is left: %s"}
)

// Remarks on an answer.
var (
	pidChosen      = lang.T{DE: "%s wird mit %s beantwortet. Möglich ist auch: %s.", EN: "%s is answered with %s; also possible: %s"}
	treeChosen     = lang.T{DE: "Der Code ist %s. Möglich ist auch: %s.", EN: "the code is %s; also possible: %s"}
	answeredBefore = lang.T{DE: "kommt mehrfach vor und wird einmal beantwortet.", EN: "occurs more than once, and is answered once"}
	requestFaulty  = lang.T{
		DE: "Die Anfrage hat Fehler. Darauf antwortet man mit CONTRL oder APERAK, nicht fachlich.",
		EN: "the request has errors, which call for a CONTRL or an APERAK and not for a business answer",
	}
)
