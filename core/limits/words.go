package limits

import "ahbcheck/core/lang"

// What the command says to a wrong call, or about a file that it cannot read.
var (
	TooLarge       = lang.T{DE: "die Eingabe ist größer als die Grenze von %d MiB", EN: "the input is larger than the limit of %d MiB"}
	ArchiveBomb    = lang.T{DE: "entpackt ist der Inhalt größer als die Grenze von %d MiB", EN: "unpacked, the content is larger than the limit of %d MiB"}
	ArchiveTooMany = lang.T{DE: "das Archiv hat mehr Einträge als die Grenze von %d", EN: "the archive has more entries than the limit of %d"}
	ArchiveTooDeep = lang.T{DE: "Archive sind tiefer verschachtelt als die Grenze von %d Ebenen", EN: "archives are nested deeper than the limit of %d levels"}
	ArchiveDamaged = lang.T{DE: "die %s-Daten sind beschädigt oder abgeschnitten (%s)", EN: "the %s data is damaged or cut off (%s)"}
	ArchiveLocked  = lang.T{DE: "der Eintrag ist verschlüsselt; bitte zuerst entpacken", EN: "the entry is encrypted; unpack it first"}
	ArchiveMethod  = lang.T{DE: "das Packverfahren %d wird nicht unterstützt; bitte zuerst entpacken", EN: "compression method %d is not supported; unpack it first"}
	ArchiveEmpty   = lang.T{DE: "das Archiv enthält keine Dateien", EN: "the archive holds no files"}
)
