package crossref

import "ahbcheck/core/lang"

// The words of the pages for books and conditions.
var (
	PackageIf         = lang.T{DE: "Das Paket gilt, wenn", EN: "The package applies if"}
	docsPackageAlways = lang.T{DE: "Paket ohne Voraussetzung; die Zahlen dahinter sagen, wie oft der Code vorkommt.", EN: "A package without a prerequisite; the numbers after it say how often the code occurs."}
	docsNoWording     = lang.T{DE: "Die Quelle nennt keinen Wortlaut.", EN: "The source gives no wording."}
)
