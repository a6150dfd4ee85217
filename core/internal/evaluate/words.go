package evaluate

import "ahbcheck/core/lang"

// What the check says about data elements. The first %s is the segment's label.
var (
	checkDigit    = lang.T{DE: "Die Prüfziffer von %s müsste %s sein", EN: "the check digit of %s should be %s"}
	checkOffset   = lang.T{DE: "%s ist nicht in UTC geschrieben; derselbe Zeitpunkt ist %s", EN: "%s is not written in UTC; the same instant is %s"}
	checkDayStart = lang.T{DE: "%s ist in deutscher Zeit %s, nicht %02d:00 Uhr; am nächsten liegt %s", EN: "%s is %s in German time, not %02d:00; the nearest right value is %s"}
)
