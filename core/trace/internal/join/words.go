package join

import (
	"strings"
	"time"

	"ahbcheck/core/book/process"
	"ahbcheck/core/lang"
	"ahbcheck/core/market/legaltime"
	"ahbcheck/core/trace/internal/record"
)

// The words for what is not at hand.
var (
	textRequestAbsent  = lang.T{DE: "Bezieht sich auf %s; diese Nachricht ist nicht unter den Dateien.", EN: "Refers to %s, which is not among the files."}
	textOriginalAbsent = lang.T{DE: "Das Original zu dieser %s (Datei %s) ist nicht unter den Dateien.", EN: "The original of this %s (file %s) is not among the files."}
	textPartsAbsent    = lang.T{DE: "Die aufgeteilte Liste %s ist unvollständig. Es fehlt Teil %s", EN: "The split list %s is incomplete. It lacks part %s"}
)

// The words for what comes twice.
var (
	textCopy           = lang.T{DE: "Steht ebenso in %s und zählt nur einmal.", EN: "The same stands in %s, and counts once."}
	textSentTwice      = lang.T{DE: "%s wurde schon in %s gesendet. Eine ablehnende CONTRL oder APERAK dazu liegt nicht vor.", EN: "%s has already been sent in %s. No CONTRL or APERAK that rejects it is at hand."}
	textNumberTwice    = lang.T{DE: "Die Nummer %s steht schon in %s, mit anderem Inhalt. Eine ablehnende CONTRL oder APERAK dazu liegt nicht vor.", EN: "The number %s already stands in %s, with other content. No CONTRL or APERAK that rejects it is at hand."}
	textAnsweredTwice  = lang.T{DE: "%s wurde schon in %s ebenso beantwortet.", EN: "%s has already got the same answer in %s."}
	textPaidTwice      = lang.T{DE: "Die Zahlung der Rechnung %s wurde schon in %s angekündigt.", EN: "The payment of invoice %s has already been advised in %s."}
	textCancelledTwice = lang.T{DE: "Die Rechnung %s wurde schon in %s storniert.", EN: "Invoice %s has already been cancelled in %s."}
	textPartTwice      = lang.T{DE: "Teil %d der Liste steht schon in %s.", EN: "Part %d of the list already stands in %s."}
	textItemTwice      = lang.T{DE: "Die Vorgangsnummer %s steht schon in einem anderen Teil der Liste, in %s. Wiederholte Nummern in diesem Teil: %d.", EN: "The Vorgang %s already stands in another part of the list, in %s. Repeated numbers in this part: %d."}
)

// The words for what does not agree.
var (
	textContradiction       = lang.T{DE: "%s wird hier %s, aber in %[4]s %[3]s.", EN: "%s is %s here, but %s in %s."}
	textContradictionInTest = lang.T{DE: "%s wird hier %s, aber in %[4]s %[3]s. Eine der beiden ist eine Testdatei und zählt nicht.", EN: "%s is %s here, but %s in %s. One of the two is a test file, and does not count."}
	textContradictionResent = lang.T{DE: "%s wird hier %s, aber in %[4]s %[3]s. Die Anfrage wurde mehrmals gesendet; jede Antwort kann eine andere Sendung meinen.", EN: "%s is %s here, but %s in %s. The request was sent more than once, and each answer may mean another sending."}
	textPaidAfterRefusal    = lang.T{DE: "%s wird hier %s, wurde aber in %[4]s %[3]s. Das stimmt nur nach einem Widerspruch (COMDIS); ein solcher liegt nicht vor.", EN: "%s is %s here, but was %s in %s. That is right only after an objection (COMDIS), and none is at hand."}
	textReceiptsDiffer      = lang.T{DE: "Diese %s erkennt an, was %s abgewiesen hat. Eine berichtigte Fassung liegt nicht vor.", EN: "This %s acknowledges what %s has rejected. No corrected version is at hand."}
	textVoidConfirmed       = lang.T{DE: "%s wird hier bestätigt, wurde aber von der %s in %s abgewiesen. Eine berichtigte Fassung liegt nicht vor.", EN: "%s is confirmed here, but was rejected by the %s in %s. No corrected version is at hand."}
	textPartAfterLast       = lang.T{DE: "Dies ist Teil %d der Liste, aber Teil %d in %s ist als ihr Ende gekennzeichnet.", EN: "This is part %d of the list, but part %d in %s is marked as its end."}
	textPartsDiffer         = lang.T{DE: "Die Teile einer Liste müssen in %s übereinstimmen. Hier steht %s, aber %s in %s.", EN: "The parts of a list must agree in %s. This has %s, but there is %s in %s."}
	textPartnerDiffers      = lang.T{DE: "Bezieht sich auf %s. Diese Nachricht (%s) ging aber von %s an %s, und die Folgenachricht geht von %s an %s. Sie wird ihr nicht zugeordnet.", EN: "Refers to %s. But that message (%s) went from %s to %s, and this one goes from %s to %s. They are not joined."}
	textLocationDiffers     = lang.T{DE: "Nennt die Lokation %s; angefragt war %s (%s).", EN: "Names the location %s, but the request is for %s (%s)."}
	textAmountDiffers       = lang.T{DE: "Nennt %s als fälligen Betrag; die Rechnung %s lautet auf %s (%s).", EN: "Names %s as the amount due, but invoice %s is for %s (%s)."}
	textPaymentDiffers      = lang.T{DE: "Überweist %s; die Rechnung %s lautet auf %s (%s).", EN: "Transfers %s, but invoice %s is for %s (%s)."}

	standWords = map[record.Stand]lang.T{record.Consent: {DE: "bestätigt", EN: "confirmed"}, record.Refusal: {DE: "abgelehnt", EN: "rejected"}}
)

// The words for deadlines. Each takes a subject and the deadline's end.
var (
	textOverdue  = lang.T{DE: "Eine %s war bis %s fällig und ist nicht unter den Dateien.", EN: "The %s was due by %s, and is not among the files."}
	textLate     = lang.T{DE: "Ist vom %s, war aber bis %s fällig.", EN: "Is dated %s, but was due by %s."}
	textLeadTime = lang.T{DE: "Ist vom %s, hätte für den genannten Termin aber bis %s eingehen müssen.", EN: "Is dated %s, but for the date that it names it had to arrive by %s."}
	textAnswer   = lang.T{DE: "Antwort", EN: "answer"}
	textDeadline = lang.T{
		DE: "%s Frist: %s (%s, Kapitel %s). Wir kennen nur die Zeiten in den Dateien, nicht den Eingang.",
		EN: "%s Deadline: %s (%s, chapter %s). We know only the times in the files, not when they arrived.",
	}
)

func deadlineWords(text lang.T, due process.Due, subject any) lang.T {
	rule := due.Deadline.Words
	if due.Deadline.Case.DE != "" {
		rule = lang.T{DE: "%s; %s"}.With(rule, due.Deadline.Case)
	}
	return textDeadline.With(text.With(subject, clock(due.Time)), rule, due.Process.Source, due.Process.Chapter)
}

func duplicateWords(n, earlier *Node) lang.T {
	if n.Content == earlier.Content {
		return textSentTwice.With(n.Number, earlier.File)
	}
	return textNumberTwice.With(n.Number, earlier.File)
}

// clock writes a time as German clocks show it.
func clock(t time.Time) lang.T {
	t = legaltime.German(t)
	return lang.T{DE: t.Format("02.01.2006, 15:04 Uhr"), EN: t.Format("2006-01-02 15:04")}
}

func money(v record.Value) lang.T {
	return lang.T{DE: strings.Replace(v.Text, ".", ",", 1), EN: v.Text}
}
