package rejection

import (
	"ahbcheck/core/codes/reason"
	"ahbcheck/core/lang"
)

// The words that explain a rejection.
var (
	rejectNone     = lang.T{DE: "Hier ist keine CONTRL, keine APERAK und kein Antwortcode zu erklären.", EN: "There is no CONTRL, APERAK or answer code here to explain."}
	rejectNoReason = reason.Reason{
		Meaning: lang.T{DE: "Der Empfänger lehnt ab, ohne einen Fehlercode zu nennen.", EN: "The receiver rejects without giving an error code."},
		Remedy:  lang.T{DE: "Fragen Sie beim Partner nach dem Grund.", EN: "Ask the partner for the reason."},
	}
	rejectOddCode = reason.Reason{
		Meaning: lang.T{DE: "Diesen Fehlercode kennen die Handbücher des BDEW, die uns vorliegen, nicht.", EN: "BDEW's books, as far as we have them, do not define this error code."},
		Remedy:  rejectNoReason.Remedy,
	}

	rejectContrl        = lang.T{DE: "Die CONTRL lehnt die Datei %s ab. Nichts daraus wurde verarbeitet; senden Sie die ganze Datei berichtigt neu.", EN: "The CONTRL rejects the file %s. Nothing in it was processed; correct it and send all of it again."}
	rejectContrlFine    = lang.T{DE: "Die CONTRL bestätigt die Datei %s: Sie ist angekommen, und die Syntax stimmt. Eine APERAK kann noch folgen.", EN: "The CONTRL confirms the file %s: it has arrived, and its syntax is right. An APERAK may still follow."}
	rejectAperak        = lang.T{DE: "Die APERAK lehnt Geschäftsvorfälle der Datei %s ab. Nur die genannten sind neu zu senden.", EN: "The APERAK rejects transactions of the file %s. Only those that it names must be sent again."}
	rejectAperakFine    = lang.T{DE: "Die APERAK erkennt Geschäftsvorfälle der Datei %s an. Die fachliche Antwort kann noch folgen.", EN: "The APERAK acknowledges transactions of the file %s. The business answer may still follow."}
	rejectBusiness      = lang.T{DE: "Die Nachricht ist eine fachliche Antwort; ihre Antwortcodes nennen das Ergebnis.", EN: "The message is a business answer; its answer codes give the result."}
	rejectOtherFile     = lang.T{DE: "Die Rückmeldung gehört zu einer anderen Datei: Sie nennt die Referenz %s, das Original hat %s. Nichts ist markiert.", EN: "The reply belongs to another file: it names the reference %s, and the original has %s. Nothing is marked."}
	rejectOtherRequest  = lang.T{DE: "Die Antwort gehört zu einer anderen Nachricht: Ihre Referenzen oder ihre Partner sind nicht die des Originals. Nichts ist markiert.", EN: "The answer belongs to another message: its references or its partners are not those of the original. Nothing is marked."}
	rejectOtherPartners = lang.T{DE: "Die Rückmeldung gehört zu einer anderen Datei: Sie gilt einer von %s an %s, das Original ging von %s an %s. Nichts ist markiert.", EN: "The reply belongs to another file: it is about one from %s to %s, and the original went from %s to %s. Nothing is marked."}
	rejectOtherDocument = lang.T{DE: "Die Rückmeldung gehört zu einer anderen Datei: Sie nennt das Dokument %s, das Original hat %s. Nichts ist markiert.", EN: "The reply belongs to another file: it names the document %s, and the original has %s. Nothing is marked."}
	rejectOtherType     = lang.T{DE: "Die Rückmeldung gehört zu einer anderen Datei: Sie gilt einer %s, das Original ist eine %s. Nichts ist markiert.", EN: "The reply belongs to another file: it is about the message type %s, and the original is %s. Nothing is marked."}
	rejectNoEnvelope    = lang.T{DE: "Das Original hat kein UNB; ob es zur Datei %s gehört, lässt sich nicht prüfen.", EN: "The original has no UNB, so there is no telling whether it is the file %s."}
	rejectNoMessage     = lang.T{DE: "Das Original enthält keine Nachricht %s. Nichts ist markiert.", EN: "The original has no message %s. Nothing is marked."}
	rejectNoVorgang     = lang.T{DE: "Die Nachricht enthält keinen Vorgang %s. Nichts ist markiert.", EN: "The message has no Vorgang %s. Nothing is marked."}
	rejectPastEnd       = lang.T{DE: "Die CONTRL nennt Segment %s, die Nachricht hat aber die Segmente 1 bis %d. Nichts ist markiert.", EN: "The CONTRL names segment %s, but the message has the segments 1 to %d. Nothing is marked."}
	rejectPastSegment   = lang.T{DE: "Die CONTRL nennt die Position %s, die das Segment %s nicht hat. Nichts ist markiert.", EN: "The CONTRL names the position %s, which the segment %s does not have. Nothing is marked."}
	rejectNoService     = lang.T{DE: "Das Original enthält kein %s. Nichts ist markiert.", EN: "The original has no %s. Nothing is marked."}
	rejectNoQuote       = lang.T{DE: "Das zitierte Segment steht dort nicht; vielleicht wurde die Datei seither geändert. Nichts ist markiert.", EN: "The quoted segment is not there; perhaps the file has been changed since. Nothing is marked."}
	rejectSeveral       = lang.T{DE: " Die Angabe passt auf %d Segmente; markiert ist das erste.", EN: " The description fits %d segments; the first is marked."}

	rejectAgree     = lang.T{DE: "Wir stimmen zu: %s", EN: "We agree: %s"}
	rejectDisagree  = lang.T{DE: "Wir finden dort keinen Fehler.", EN: "We find nothing wrong there."}
	rejectOtherKind = lang.T{DE: "Wir finden dort keinen Fehler dieser Art.", EN: "We find no fault of this kind there."}
	rejectTooMany   = lang.T{DE: "Das können wir nicht entscheiden: Das Original hat mehr Fehler, als wir einzeln ansehen.", EN: "We cannot decide that: the original has more faults than we look at one by one."}
	rejectIgnore    = lang.T{DE: " Was das AHB nicht verlangt, muss der Empfänger ignorieren, statt es abzulehnen (APERAK-Anwendungshandbuch, AHB-Prüfung).", EN: " What the AHB does not ask for, the receiver must ignore rather than reject (APERAK AHB, chapter AHB-Prüfung)."}
	rejectWithout   = lang.T{DE: " Die MIG dieser Version liegt nicht vor; geprüft sind UN-Standard und AHB.", EN: " The MIG of this version is not at hand; the UN standard and the AHB were checked."}
	rejectDepends   = lang.T{DE: "Das hängt von den Daten des Empfängers ab, die wir nicht kennen.", EN: "That depends on the receiver's data, which we cannot know."}
	rejectAlso      = lang.T{DE: " Wir finden dort aber: %s", EN: " But we do find there: %s"}
	rejectNoBook    = lang.T{DE: "Das können wir nicht beurteilen: Das Handbuch dafür liegt nicht vor.", EN: "We cannot judge that: its book is not at hand."}
	rejectUndecided = lang.T{DE: "Das können wir nicht entscheiden: %s", EN: "We cannot decide that: %s"}
	rejectPartly    = lang.T{DE: "Wir finden dort keinen solchen Fehler, prüfen diese Art aber nicht vollständig.", EN: "We find no such fault there, but do not check this kind in full."}
	rejectVague     = lang.T{DE: "Die genaue Stelle lässt sich nicht bestimmen, und wir finden dort keinen Fehler dieser Art.", EN: "The exact place cannot be told, and we find no fault of this kind there."}
	rejectUnplaced  = lang.T{DE: "Welches Segment gemeint ist, lässt sich nicht bestimmen. Vielleicht ist es ein anderes als in unserem Befund: %s", EN: "There is no telling which segment is meant. It may be another than that of our finding: %s"}
	rejectNoList    = lang.T{DE: "Die Bedeutung steht in %s; das liegt nicht vor.", EN: "Its meaning is in %s, which is not at hand."}
	rejectNoMeaning = lang.T{DE: "Die Bedeutung steht im AHB dieser Nachricht; dort finden wir den Code nicht.", EN: "Its meaning is in this message's AHB, where we do not find the code."}
	rejectNotInList = lang.T{DE: "Die Codeliste %s (%s) nennt diesen Code nicht.", EN: "The code list %s (%s) does not name this code."}
	rejectNotInTree = lang.T{DE: "Der Entscheidungsbaum %s nennt diesen Code nicht.", EN: "The decision tree %s does not name this code."}

	rejectAtFile      = lang.T{DE: "Datei %s", EN: "file %s"}
	rejectAtMessage   = lang.T{DE: "Nachricht %s", EN: "message %s"}
	rejectAtDocument  = lang.T{DE: "Dokument %s", EN: "document %s"}
	rejectAtVorgang   = lang.T{DE: "Vorgang %s", EN: "Vorgang %s"}
	rejectAtSegment   = lang.T{DE: "Segment %s (UNH ist 1)", EN: "segment %s (UNH is 1)"}
	rejectAtGap       = lang.T{DE: "nach Segment %s (UNH ist 1)", EN: "after segment %s (UNH is 1)"}
	rejectAtElement   = lang.T{DE: "Position %d (der Segmentname ist 1)", EN: "position %d (the tag is 1)"}
	rejectAtComponent = lang.T{DE: "Komponente %d", EN: "component %d"}
	rejectSuccessor   = lang.T{DE: "Neuer Netzbetreiber: %s", EN: "New grid operator: %s"}

	rejectQuoteBack = lang.T{DE: "Prüfen Sie, ob dies die gesendete Fassung ist. Wenn ja, nennen Sie dem Partner die Regel, und fragen Sie, worauf er sich stützt.", EN: "Check that this is the file as it was sent. If so, quote the rule to the partner, and ask what they rely on."}
	rejectCapped    = lang.T{DE: "Von gleich beurteilten Fehlern sind die ersten %d aufgeführt. Das Ergebnis berücksichtigt alle.", EN: "Of the errors with one stance, the first %d are listed. The result takes all into account."}
)

// Why a file gets no answer, and the remarks on one that is written.
var (
	answerToContrl  = lang.T{DE: "Auf eine CONTRL wird nicht geantwortet.", EN: "A CONTRL is never answered."}
	answerNoEDIFACT = lang.T{DE: "Die Eingabe enthält weder UNB noch UNH; ein Empfänger könnte darauf nicht antworten.", EN: "The input has neither UNB nor UNH; a receiver could not answer it."}
	answerNoPartner = lang.T{DE: "Absender oder Empfänger stehen weder im UNB noch im NAD; die Antwort hätte keine Adresse.", EN: "Neither UNB nor NAD gives the sender and the receiver; the answer would have no address."}
	answerUnchecked = lang.T{DE: "Für mindestens eine Nachricht liegt kein Handbuch vor; ein Empfänger kann mehr Fehler finden. Ungeprüftes wird nicht bestätigt.", EN: "For at least one message no book is at hand; a receiver may find more faults. What was not checked is not confirmed."}
	answerCapped    = lang.T{DE: "Die Datei hat mehr Fehler, als die Antwort nennt.", EN: "The file has more faults than the answer names."}
	answerOldest    = lang.T{DE: "Die Version der %s für %s ist uns nicht bekannt; die Antwort hat die Version %s.", EN: "We do not know the version of %s for %s; the answer has version %s."}
	answerNoReceipt = lang.T{DE: "In der Sparte %s gibt es in %s keine Anerkennungsmeldung.", EN: "Sparte %s has no acknowledgement in %s."}
	answerNoSparte  = lang.T{DE: "Die Sparte des Empfängers %s ist nicht bekannt; geantwortet wird wie in der Sparte %s.", EN: "The Sparte of the receiver %s is not known; the answer is that of Sparte %s."}
	answerNoMIG     = lang.T{DE: "Die MIG dieser Version liegt nicht vor; ein Empfänger kann weitere Syntaxfehler finden.", EN: "The MIG of this version is not at hand; a receiver may find more faults of syntax."}
	answerUnlisted  = lang.T{DE: "Die Datei hat mehr Fehler, als wir einzeln ansehen; darum wird nichts bestätigt.", EN: "The file has more faults than we look at one by one, so nothing is confirmed."}
	answerOpen      = lang.T{DE: "Anerkannt sind auch Geschäftsvorfälle mit offenen Fragen; ein Empfänger kann sie anders entscheiden.", EN: "Transactions with open questions are acknowledged too; a receiver may decide them otherwise."}
	answerNothing   = lang.T{DE: "Es gibt nichts abzulehnen und nichts zu bestätigen; die Antwort ist leer.", EN: "There is nothing to reject and nothing to confirm, so the answer is empty."}
)

// Why there is no answer for production.
var (
	answerToTest      = lang.T{DE: "Das Original ist eine Testdatei; darauf gibt es nur eine Testdatei als Antwort.", EN: "The original is a test file, so its answer can only be a test file."}
	answerNoEnvelope  = lang.T{DE: "Das Original hat kein UNB. Eine echte Antwort muss dessen Referenz und Datum nennen.", EN: "The original has no UNB. A real answer must give its reference and date."}
	answerWhichSparte = lang.T{DE: "Die Sparte des Empfängers %s ist nicht bekannt, und eine echte Antwort hängt von ihr ab. Geben Sie sie an (--sparte).", EN: "The Sparte of the receiver %s is not known, and a real answer depends on it. Name it (--sparte)."}
)
