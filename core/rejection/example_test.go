package rejection_test

import (
	"fmt"
	"log"
	"strings"
	"time"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/lang"
	"ahbcheck/core/rejection"
)

// sent has a wrong check digit in LOC.
const sent = `UNB+UNOC:3+4399902157025:14+9900357000003:500+230502:0800+R1'
UNH+M7+ORDERS:D:09B:UN:1.2b'BGM+7+DOC1'DTM+137:202305020800?+00:303'DTM+203:202305312200?+00:303'
IMD++Z01'IMD++Z11'RFF+Z13:17301'NAD+MS+4399902157025::9'NAD+MR+9900357000003::293'NAD+DP'
LOC+172+51238696782'UNS+S'UNT+13+M7'UNZ+1+R1'`

const received = `UNB+UNOC:3+9900357000003:500+4399902157025:14+230502:0900+A1'
UNH+1+APERAK:D:07B:UN:2.1h'BGM+313+A1'DTM+137:202305020900?+00:303'RFF+ACE:R1'DTM+171:202305020800?+00:303'
NAD+MS+9900357000003::293'NAD+MR+4399902157025::9'
ERC+Z35'FTX+ABO+++51238696782'RFF+ACW:M7'RFF+AGO:DOC1'UNT+12+1'UNZ+1+A1'`

func ExampleDesk_Explain() {
	desk := rejection.New(library.New(ahbdocs.FS))
	reply, err := desk.Read([]byte(received), check.Options{Language: lang.English})
	if err != nil {
		log.Fatal(err)
	}
	original, err := desk.Read([]byte(sent), check.Options{Language: lang.English})
	if err != nil {
		log.Fatal(err)
	}

	explanation, err := desk.Explain(reply, original, lang.English)
	if err != nil {
		log.Fatal(err)
	}
	for _, claim := range explanation.Claims {
		fmt.Println(claim.Label, "at", sent[claim.Offset:claim.Offset+claim.Length]+":", claim.Stance)
	}
	// Output: APERAK Z35 at 51238696782: agree
}

func ExampleDesk_Answer() {
	desk := rejection.New(library.New(ahbdocs.FS))
	file, err := desk.Read([]byte(sent), check.Options{})
	if err != nil {
		log.Fatal(err)
	}

	answer, err := desk.Answer(file, rejection.AnswerOptions{Now: time.Date(2023, time.May, 2, 9, 0, 0, 0, time.UTC)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(answer.Types)
	for line := range strings.Lines(string(answer.Text)) {
		if strings.HasPrefix(line, "ERC") || strings.HasPrefix(line, "FTX+ABO") {
			fmt.Print(line)
		}
	}
	// Output:
	// [CONTRL APERAK]
	// ERC+Z35'
	// FTX+ABO+++51238696782'
}

func ExampleLinksOf() {
	reply, original := rejection.LinksOf([]byte(received)), rejection.LinksOf([]byte(sent))
	fmt.Println(reply.Answers(original), original.Answers(reply))
	// Output: true false
}
