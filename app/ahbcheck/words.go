package main

import "ahbcheck/core/lang"

// The command's help.
var (
	cmdAbout = lang.T{
		DE: "ahbcheck prüft EDIFACT-Nachrichten des deutschen Energiemarkts gegen MIG und AHB.",
		EN: "ahbcheck checks EDIFACT messages of the German energy market against MIG and AHB.",
	}
	cmdUsage    = lang.T{DE: "Aufruf:", EN: "Usage:"}
	cmdSynopsis = lang.T{DE: "ahbcheck BEFEHL [OPTIONEN] …", EN: "ahbcheck COMMAND [OPTIONS] …"}
	cmdCommands = lang.T{DE: "Befehle:", EN: "Commands:"}
	cmdOptions  = lang.T{DE: "Optionen:", EN: "Options:"}
	cmdMoreHelp = lang.T{
		DE: "„ahbcheck BEFEHL --help“ nennt die Optionen, „ahbcheck --version“ die Version. In English: --lang en",
		EN: "\"ahbcheck COMMAND --help\" lists the options, \"ahbcheck --version\" gives the version. Auf Deutsch: --lang de",
	}
	cmdStatuses = lang.T{
		DE: "Exit-Status: 0 gültig oder offen, 1 ungültig, 2 falscher Aufruf oder unlesbare Datei, 3 ungeprüft",
		EN: "Exit status: 0 valid or open, 1 invalid, 2 wrong call or unreadable file, 3 unchecked",
	}
	cmdValidate   = lang.T{DE: "prüft Dateien, Ordner, .gz, .zip oder die Standardeingabe (-)", EN: "check files, folders, .gz, .zip or standard input (-)"}
	cmdBooks      = lang.T{DE: "listet die Handbücher", EN: "list the rule books"}
	cmdConditions = lang.T{DE: "listet die Bedingungen mit ihren Formeln", EN: "list the conditions with their formulas"}

	flagHelp    = lang.T{DE: "zeigt diese Hilfe", EN: "show this help"}
	flagLang    = lang.T{DE: "Sprache der Ausgabe; sonst die des Systems, sonst Deutsch", EN: "language of the output; else the system's, else German"}
	flagJSON    = lang.T{DE: "gibt JSON aus, ein Objekt je Zeile", EN: "print JSON, one object a line"}
	flagFormat  = lang.T{DE: "Form der Ausgabe: text, json, junit oder github", EN: "form of the output: text, json, junit or github"}
	flagBooks   = lang.T{DE: "nimmt importierte Handbücher hinzu; mehrfach möglich", EN: "add imported rule books; may be repeated"}
	flagEdition = lang.T{DE: "nimmt diese Ausgabe, etwa FV2610", EN: "use this edition, such as FV2610"}
	flagNow     = lang.T{DE: "prüft zu diesem Zeitpunkt, etwa 2026-10-01T12:00:00Z", EN: "check as of this time, such as 2026-10-01T12:00:00Z"}
	flagRole    = lang.T{DE: "nennt die Marktrolle einer MP-ID; mehrfach möglich", EN: "give the market role of an MP-ID; may be repeated"}
	flagSparte  = lang.T{DE: "nennt die Sparte einer MP-ID; mehrfach möglich", EN: "give the Sparte of an MP-ID; may be repeated"}
	flagAssume  = lang.T{DE: "beantwortet die Frage einer Bedingung; mehrfach möglich", EN: "answer a condition's question; may be repeated"}
	flagFacts   = lang.T{DE: "liest Rollen, Sparten und Antworten aus einer JSON-Datei; mehrfach möglich", EN: "read roles, Sparten and answers from a JSON file; may be repeated"}
	flagRepeats = lang.T{DE: "listet bis zu N Wiederholungen eines Befunds einzeln", EN: "list up to N repeats of a finding one by one"}
	flagVerify  = lang.T{DE: "nennt statt der Liste die Fehler in den Handbüchern, mit Datei und Zeile", EN: "instead of the list, name the faults in the books, with file and line"}
	flagFailOn  = lang.T{DE: "ab dieser Schwere ist der Exit-Status 1; sonst nur bei Fehlern", EN: "exit with 1 from this severity up; otherwise only on errors"}
	flagBase    = lang.T{DE: "nimmt die Befunde hin, die in dieser früheren Ausgabe von --json stehen", EN: "accept the findings in this earlier output of --json"}
	flagSummary = lang.T{DE: "fasst die Befunde aller Dateien nach ihrer Ursache zusammen", EN: "group the findings of all files by their cause"}
	flagQuiet   = lang.T{DE: "zeigt nur das Ergebnis jeder Datei", EN: "show only each file's verdict"}
)

// What the command says to a wrong call, or about a file that it cannot read.
var (
	cmdUnknown       = lang.T{DE: "unbekannter Befehl %q", EN: "unknown command %q"}
	cmdIsFile        = lang.T{DE: "%q ist kein Befehl; diese Datei prüft „ahbcheck validate %[1]s“", EN: "%q is no command; to check this file, run \"ahbcheck validate %[1]s\""}
	cmdTwoFormats    = lang.T{DE: "--json und --format %s schließen einander aus", EN: "--json and --format %s exclude each other"}
	cmdSeeHelp       = lang.T{DE: "Hilfe: %s --help", EN: "Help: %s --help"}
	cmdUnknownFlag   = lang.T{DE: "unbekannte Option %s", EN: "unknown option %s"}
	cmdNeedsValue    = lang.T{DE: "%s braucht einen Wert: %[1]s %s", EN: "%s needs a value: %[1]s %s"}
	cmdBadValue      = lang.T{DE: "--%s %s: %s", EN: "--%s %s: %s"}
	cmdExpected      = lang.T{DE: "erwartet wird %s", EN: "expected %s"}
	cmdExpectedTime  = lang.T{DE: "erwartet wird eine Zeit wie 2026-10-01T12:00:00Z oder „1.10.2026 14:00“", EN: "expected a time such as 2026-10-01T12:00:00Z or “2026-10-01 14:00”"}
	cmdExpectedCount = lang.T{DE: "erwartet wird eine Zahl ab 1", EN: "expected a number from 1 up"}
	cmdExpectedMPID  = lang.T{DE: "vor dem = muss eine MP-ID stehen, wie in 9900259000002=%s", EN: "an MP-ID must stand before the =, as in 9900259000002=%s"}
	cmdExtraArgument = lang.T{DE: "unerwartetes Argument %q", EN: "unexpected argument %q"}
	cmdNoInput       = lang.T{DE: "es fehlt eine Datei, ein Ordner oder - für die Standardeingabe", EN: "name a file, a folder, or - for standard input"}
	cmdStdinTwice    = lang.T{DE: "die Standardeingabe (-) lässt sich nur einmal lesen", EN: "standard input (-) can be read only once"}
	cmdNoBooks       = lang.T{DE: "der Ordner enthält keine Handbücher; „ahbcheck import QUELLE --out ORDNER“ schreibt sie", EN: "the folder holds no rule books; \"ahbcheck import SRC --out DIR\" writes them"}
	cmdNoFolder      = lang.T{DE: "das ist kein Ordner", EN: "this is not a folder"}
	cmdEmptyFolder   = lang.T{DE: "der Ordner enthält keine Dateien", EN: "the folder holds no files"}
	cmdOneFile       = lang.T{DE: "das Archiv enthält mehrere Dateien; hier wird genau eine gebraucht", EN: "the archive holds several files; exactly one is needed here"}
	cmdWriteFailed   = lang.T{DE: "die Ausgabe ließ sich nicht schreiben: %s", EN: "the output could not be written: %s"}
)

// The headings of the command's lists.
var (
	cmdUpdateAdvice   = lang.T{DE: "„ahbcheck update“ holt die geltenden Regelwerke.", EN: `"ahbcheck update" gets the books in force.`}
	cmdBooksHead      = lang.T{DE: "Ausgabe\tNachricht\tPID\tZeilen\tMängel\tName", EN: "Edition\tMessage\tPID\tRows\tDefects\tName"}
	cmdConditionsHead = lang.T{DE: "Ausgabe\tNachricht\tNr\tArt\tFormel oder Text", EN: "Edition\tMessage\tNo\tKind\tFormula or text"}
)

// The words of the command "example".
var (
	cmdExample = lang.T{
		DE: "schreibt eine gültige Beispielnachricht zu einem Prüfidentifikator",
		EN: "write a valid example message for a Prüfidentifikator",
	}
	flagExampleEdition = lang.T{
		DE: "diese Ausgabe statt der neuesten, die den Prüfidentifikator hat",
		EN: "this edition instead of the newest that has the Prüfidentifikator",
	}
	exampleNeedsPID = lang.T{
		DE: "erwartet wird genau ein Prüfidentifikator (55001) oder Nachrichtentyp (MSCONS)",
		EN: "expected exactly one Prüfidentifikator (55001) or message type (MSCONS)",
	}
	exampleFaulty = lang.T{
		DE: "das Beispiel ist nicht fehlerfrei (Fehler und Warnungen: %d)",
		EN: "the example is not free of faults (errors and warnings: %d)",
	}
)

// What "validate" says beside its reports.
var (
	outProgress = lang.T{DE: "%d von %d Dateien geprüft", EN: "%d of %d files checked"}
	outCrash    = lang.T{DE: "interner Fehler von ahbcheck; bitte melden: %v", EN: "an internal error of ahbcheck; please report it: %v"}
)

// The words of the commands "explain" and "answer".
var (
	cmdExplain      = lang.T{DE: "erklärt eine CONTRL, APERAK oder fachliche Ablehnung", EN: "explain a CONTRL, an APERAK or a business rejection"}
	cmdAnswer       = lang.T{DE: "schreibt die CONTRL oder APERAK eines strengen Empfängers", EN: "write a strict receiver's CONTRL or APERAK"}
	cmdExplainArgs  = lang.T{DE: "erwartet werden eine oder mehrere Rückmeldungen und zuletzt, wenn vorhanden, das Original", EN: "name one or more replies, and last the original if it is at hand"}
	flagAcknowledge = lang.T{DE: "fehlerfreie Geschäftsvorfälle auch dann per APERAK anerkennen, wenn die Sparte unbekannt ist", EN: "acknowledge faultless transactions with an APERAK even where the Sparte is unknown"}
)

// What "import" says about decision trees.
var (
	treeWritten = lang.T{DE: "Entscheidungsbäume und Listen von Antwortcodes: %d.", EN: "Decision trees and lists of answer codes: %d."}
)
