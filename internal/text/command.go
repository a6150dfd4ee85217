package text

// The command's help.
var (
	CmdAbout = T{
		"ahbcheck prüft EDIFACT-Nachrichten des deutschen Energiemarkts gegen MIG und AHB.",
		"ahbcheck checks EDIFACT messages of the German energy market against MIG and AHB.",
	}
	CmdUsage    = T{"Aufruf:", "Usage:"}
	CmdSynopsis = T{"ahbcheck BEFEHL [OPTIONEN] …", "ahbcheck COMMAND [OPTIONS] …"}
	CmdCommands = T{"Befehle:", "Commands:"}
	CmdOptions  = T{"Optionen:", "Options:"}
	CmdMoreHelp = T{
		"„ahbcheck BEFEHL --help“ nennt die Optionen, „ahbcheck --version“ die Version. In English: --lang en",
		"\"ahbcheck COMMAND --help\" lists the options, \"ahbcheck --version\" gives the version. Auf Deutsch: --lang de",
	}
	CmdStatuses = T{
		"Exit-Status: 0 gültig oder offen, 1 ungültig, 2 falscher Aufruf oder unlesbare Datei, 3 ungeprüft",
		"Exit status: 0 valid or open, 1 invalid, 2 wrong call or unreadable file, 3 unchecked",
	}
	CmdValidate   = T{"prüft Dateien, Ordner, .gz, .zip oder die Standardeingabe (-)", "check files, folders, .gz, .zip or standard input (-)"}
	CmdBooks      = T{"listet die Handbücher", "list the rule books"}
	CmdConditions = T{"listet die Bedingungen mit ihren Formeln", "list the conditions with their formulas"}

	FlagHelp    = T{"zeigt diese Hilfe", "show this help"}
	FlagLang    = T{"Sprache der Ausgabe; sonst die des Systems, sonst Deutsch", "language of the output; else the system's, else German"}
	FlagJSON    = T{"gibt JSON aus, ein Objekt je Zeile", "print JSON, one object a line"}
	FlagFormat  = T{"Form der Ausgabe: text, json, junit oder github", "form of the output: text, json, junit or github"}
	FlagBooks   = T{"nimmt importierte Handbücher hinzu; mehrfach möglich", "add imported rule books; may be repeated"}
	FlagEdition = T{"nimmt diese Ausgabe, etwa FV2610", "use this edition, such as FV2610"}
	FlagNow     = T{"prüft zu diesem Zeitpunkt, etwa 2026-10-01T12:00:00Z", "check as of this time, such as 2026-10-01T12:00:00Z"}
	FlagRole    = T{"nennt die Marktrolle einer MP-ID; mehrfach möglich", "give the market role of an MP-ID; may be repeated"}
	FlagSparte  = T{"nennt die Sparte einer MP-ID; mehrfach möglich", "give the Sparte of an MP-ID; may be repeated"}
	FlagAssume  = T{"beantwortet die Frage einer Bedingung; mehrfach möglich", "answer a condition's question; may be repeated"}
	FlagRepeats = T{"listet bis zu N Wiederholungen eines Befunds einzeln", "list up to N repeats of a finding one by one"}
	FlagVerify  = T{"nennt statt der Liste die Fehler in den Handbüchern, mit Datei und Zeile", "instead of the list, name the faults in the books, with file and line"}
	FlagQuiet   = T{"zeigt nur das Ergebnis jeder Datei", "show only each file's verdict"}
)

// What the command says to a wrong call, or about a file that it cannot read.
var (
	CmdUnknown       = T{"unbekannter Befehl %q", "unknown command %q"}
	CmdIsFile        = T{"%q ist kein Befehl; diese Datei prüft „ahbcheck validate %[1]s“", "%q is no command; to check this file, run \"ahbcheck validate %[1]s\""}
	CmdTwoFormats    = T{"--json und --format %s schließen einander aus", "--json and --format %s exclude each other"}
	CmdSeeHelp       = T{"Hilfe: %s --help", "Help: %s --help"}
	CmdUnknownFlag   = T{"unbekannte Option %s", "unknown option %s"}
	CmdNeedsValue    = T{"%s braucht einen Wert: %[1]s %s", "%s needs a value: %[1]s %s"}
	CmdBadValue      = T{"--%s %s: %s", "--%s %s: %s"}
	CmdExpected      = T{"erwartet wird %s", "expected %s"}
	CmdExpectedTime  = T{"erwartet wird eine Zeit wie 2026-10-01T12:00:00Z", "expected a time such as 2026-10-01T12:00:00Z"}
	CmdExpectedCount = T{"erwartet wird eine Zahl ab 1", "expected a number from 1 up"}
	CmdExpectedMPID  = T{"vor dem = muss eine MP-ID stehen, wie in 9900259000002=%s", "an MP-ID must stand before the =, as in 9900259000002=%s"}
	CmdExtraArgument = T{"unerwartetes Argument %q", "unexpected argument %q"}
	CmdNoInput       = T{"es fehlt eine Datei, ein Ordner oder - für die Standardeingabe", "name a file, a folder, or - for standard input"}
	CmdStdinTwice    = T{"die Standardeingabe (-) lässt sich nur einmal lesen", "standard input (-) can be read only once"}
	CmdNoEdition     = T{"es gibt keine Handbücher der Ausgabe %s; vorhanden sind %s", "there are no books of edition %s; at hand are %s"}
	CmdNoBooks       = T{"der Ordner enthält keine Handbücher; „ahbcheck import QUELLE --out ORDNER“ schreibt sie", "the folder holds no rule books; \"ahbcheck import SRC --out DIR\" writes them"}
	CmdNoFolder      = T{"das ist kein Ordner", "this is not a folder"}
	CmdNotFound      = T{"Datei oder Ordner nicht gefunden", "no such file or folder"}
	CmdForbidden     = T{"keine Berechtigung zum Lesen", "no permission to read it"}
	CmdEmptyFolder   = T{"der Ordner enthält keine Dateien", "the folder holds no files"}
	CmdOneFile       = T{"das Archiv enthält mehrere Dateien; hier wird genau eine gebraucht", "the archive holds several files; exactly one is needed here"}
	CmdWriteFailed   = T{"die Ausgabe ließ sich nicht schreiben: %s", "the output could not be written: %s"}

	UnpackTooLarge = T{"die Eingabe ist größer als die Grenze von %d MiB", "the input is larger than the limit of %d MiB"}
	UnpackBomb     = T{"entpackt ist der Inhalt größer als die Grenze von %d MiB", "unpacked, the content is larger than the limit of %d MiB"}
	UnpackTooMany  = T{"das Archiv hat mehr Einträge als die Grenze von %d", "the archive has more entries than the limit of %d"}
	UnpackTooDeep  = T{"Archive sind tiefer verschachtelt als die Grenze von %d Ebenen", "archives are nested deeper than the limit of %d levels"}
	UnpackDamaged  = T{"die %s-Daten sind beschädigt oder abgeschnitten (%s)", "the %s data is damaged or cut off (%s)"}
	UnpackLocked   = T{"der Eintrag ist verschlüsselt; bitte zuerst entpacken", "the entry is encrypted; unpack it first"}
	UnpackMethod   = T{"das Packverfahren %d wird nicht unterstützt; bitte zuerst entpacken", "compression method %d is not supported; unpack it first"}
	UnpackEmpty    = T{"das Archiv enthält keine Dateien", "the archive holds no files"}
)

// The headings of the command's lists.
var (
	CmdBooksHead      = T{"Ausgabe\tNachricht\tPID\tZeilen\tMängel\tName", "Edition\tMessage\tPID\tRows\tDefects\tName"}
	CmdConditionsHead = T{"Ausgabe\tNachricht\tNr\tArt\tFormel oder Text", "Edition\tMessage\tNo\tKind\tFormula or text"}
)
