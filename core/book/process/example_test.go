package process_test

import (
	"fmt"
	"time"

	"ahbcheck/core/book/process"
)

func ExampleReplies() {
	for _, link := range process.Replies("FV2610", "55001") {
		fmt.Println(link.Reply, link.Kind, link.References)
	}
	// Output:
	// 55002 confirms [{RFF+TN IDE+24}]
	// 55003 rejects [{RFF+TN IDE+24}]
	// 55036 follows [{RFF+TN IDE+24}]
	// 55022 cancels [{RFF+ACW IDE+24}]
}

func ExampleAnswerDue() {
	request := process.Message{PID: "55001", Sparte: "Strom", Time: time.Date(2026, time.December, 23, 8, 0, 0, 0, time.UTC)}
	due, _ := process.AnswerDue("55002", request)
	fmt.Println(due.Time.Format(time.DateTime), due.Process.Source, due.Process.Chapter)
	fmt.Println(due.Deadline.Words.DE)
	// Output:
	// 2026-12-28 11:00:00 GPKE Teil 2 2.1.2
	// spätestens 11:00 Uhr am 1. Werktag nach Nr. 1 (Anmeldung)
}

func ExampleLeadTime() {
	end := time.Date(2026, time.December, 1, 0, 0, 0, 0, time.UTC)
	due, _ := process.LeadTime(process.Message{PID: "55004", Sparte: "Strom", Time: end.AddDate(0, -1, 0), Date: func(string) time.Time { return end }})
	fmt.Println(due.Time.Format(time.DateTime), due.Deadline.Words.EN)
	// Output:
	// 2026-11-29 23:59:59 by the day before the last working day before the end of the assignment
}
