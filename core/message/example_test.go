package message_test

import (
	"fmt"
	"log"
	"os"

	"ahbcheck/ahbdocs"
	"ahbcheck/core/book/library"
	"ahbcheck/core/check"
	"ahbcheck/core/message"
)

const order = `UNH+1+ORDERS:D:09B:UN:1.2b'
BGM+Z14+DOC1'
RFF+Z13:17301'
NAD+MS+9900357000004::293'
CTA+IC+:O?'Neill'
COM+?+4930123:TE'
NAD+DP'
LOC+172+51238696781'
UNS+S'
UNT+10+1'
`

func Example() {
	file := message.Read([]byte(order))
	root := file.Root()

	name, _ := root.Get("NAD+MS / CTA DE3412")
	fmt.Println(name)

	if err := root.Set("LOC+172", "41373559241"); err != nil {
		log.Fatal(err)
	}
	contacts, _ := root.Find("CTA")
	contacts[0].Parent().Remove() // the group, with its COM

	written, _ := file.Bytes()
	fmt.Printf("%s", written)
	// Output:
	// O'Neill
	// UNH+1+ORDERS:D:09B:UN:1.2b'
	// BGM+Z14+DOC1'
	// RFF+Z13:17301'
	// NAD+MS+9900357000004::293'
	// NAD+DP'
	// LOC+172+41373559241'
	// UNS+S'
	// UNT+8+1'
}

func ExampleNew() {
	file := message.New()
	file.Root().Children()[0].Append(
		message.NewSegment("UNB", []string{"UNOC", "3"}, []string{"A", "500"}, []string{"B", "500"}, []string{"261201", "0800"}, []string{"R1"}),
		message.NewMessage(
			message.NewSegment("UNH", []string{"1"}, []string{"ORDERS", "D", "09B", "UN", "1.2b"}),
			message.NewSegment("DTM", []string{"137", "202612010800+00", "303"})))
	written, _ := file.Bytes()
	fmt.Printf("%s", written)
	// Output:
	// UNA:+.? '
	// UNB+UNOC:3+A:500+B:500+261201:0800+R1'
	// UNH+1+ORDERS:D:09B:UN:1.2b'
	// DTM+137:202612010800?+00:303'
	// UNT+3+1'
	// UNZ+1+R1'
}

func ExampleNode_Row() {
	file, _, err := check.New(library.New(ahbdocs.FS)).Read([]byte(order), check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	found, _ := file.Root().Find("LOC")
	offset, length := found[0].Place()
	fmt.Println(found[0].Parent().Row().Label(), "›", found[0].Row().Label(), "in", found[0].Row().Book.PID)
	fmt.Println(order[offset : offset+length])
	// Output:
	// SG2 NAD+DP › LOC+172 in 17301
	// LOC+172+51238696781'
}

func ExampleFile_WriteJSON() {
	file := message.Read([]byte("UNH+1+ORDERS'RFF+Z13:17301'UNT+99+1'"))
	if err := file.WriteJSON(os.Stdout, message.JSONOptions{Lang: "en"}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// {"format": 1, "encoding": "latin1", "lineBreak": "", "interchanges": [
	//   {"una": "", "items": [
	//     {"message": "ORDERS", "items": [
	//       {"segment": "UNH", "name": "Message header", "elements": {
	//         "DE0062": {"value": "1", "name": "Message reference"},
	//         "DE0065": {"value": "ORDERS", "name": "Message type"}}},
	//       {"group": "SG1", "name": "Reference", "items": [
	//         {"segment": "RFF", "name": "Reference", "elements": {
	//           "DE1153": {"value": "Z13", "name": "Kind of reference"},
	//           "DE1154": {"value": "17301", "name": "Reference"}}}
	//       ]},
	//       {"segment": "UNT", "name": "Message trailer", "elements": {
	//         "DE0074": {"value": "99", "name": "Number of segments"},
	//         "DE0062": {"value": "1", "name": "Message reference"}}}
	//     ]}
	//   ]}
	// ]}
}

func ExampleReadJSON() {
	file, _ := message.ReadJSON([]byte(`{"format": 1, "interchanges": [{"items": [
		{"segment": "QTY", "elements": {"DE6063": "220", "DE6060": "0.10"}}]}]}`))
	fmt.Printf("%s", file.Input)

	_, err := message.ReadJSON([]byte(`{"format": 1, "interchanges": [{"items": [
		{"segment": "QTY", "elements": {"DE6063": "220", "DE6060": 0.10}}]}]}`))
	fmt.Println(err)
	// Output:
	// QTY+220:0.10'
	// line 2, .interchanges[0].items[0].elements.DE6060: write the number as a string ("0.10"), so that no digit is lost
}
