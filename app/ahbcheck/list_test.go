package main

import (
	"slices"
	"strings"
	"testing"
)

const ownBook = `---
format: 1
edition: FV2304
type: ORDERS
version: 1.2b
directory: D09B
pid: 17301
name: Eigenes Buch
---

| Gruppe | Segment | DE | Code | Name   | Status |
|--------|---------|----|------|--------|--------|
|        | BGM     |    |      | Beginn | Muss   |
`

const ownBookFile = "FV2304/ORDERS-1.2b/17301.md"

func TestLists(t *testing.T) {
	for line, want := range map[string]string{
		"books --json":      `{"edition":"FV2304","type":"ORDERS","version":"1.2b","pid":"17301","name":"`,
		"books":             "MSCONS 2.4    MIG",
		"conditions --json": `{"edition":"FV2304","type":"ORDERS","version":"1.2b","number":"2","kind":"formula","formula":"present(BGM+7)","text":"`,
		"conditions":        "present(BGM+7)",
	} {
		if o := ahbcheck("", strings.Fields(line)...); o.status != exitOK || !strings.Contains(o.stdout, want) {
			t.Errorf("%s: status %d, no %q; %s", line, o.status, want, o.stderr)
		}
	}
	for _, c := range decodeLines[conditionItem](t, ahbcheck("", "conditions", "--json", "--edition", "FV2304").stdout) {
		if c.Edition != "FV2304" || c.Text == "" || !slices.Contains([]string{"formula", "question", "hint"}, string(c.Kind)) {
			t.Errorf("got %+v", c)
		}
	}
}

func TestGivenBooksBeatTheBuiltInOnes(t *testing.T) {
	first, second := folderWith(t, ownBookFile, strings.Replace(ownBook, "Eigenes", "Altes", 1)), folderWith(t, ownBookFile, ownBook)
	o := ahbcheck("", "books", "--json", "--books", first, "--books="+second)
	if !strings.Contains(o.stdout, `"name":"Eigenes Buch","rows":1,`) || strings.Contains(o.stdout, "Altes Buch") || !strings.Contains(o.stdout, `"55062"`) {
		t.Errorf("got %+v", o)
	}
}

func TestVerifyNamesFileAndLine(t *testing.T) {
	dir := folderWith(t, ownBookFile, strings.Replace(ownBook, "Muss  ", "Muss [2] ∧", 1))
	if o := ahbcheck("", "books", "--verify", "--books", dir); o.status != exitInvalid || !strings.Contains(o.stderr, ownBookFile+":13:") {
		t.Errorf("got %+v", o)
	}
}

func TestBooksSayHowOldTheyAre(t *testing.T) {
	for line, want := range map[string]string{
		"books --lang en":               "The newest edition here is FV2404, valid from 3 April 2024. Its latest document is of 24 October 2023. The edition in force, ",
		"books --json --edition FV2304": `"published":"2022-09-30","valid_from":"2023-04-01"}`,
	} {
		if o := ahbcheck("", strings.Fields(line)...); o.status != exitOK || !strings.Contains(o.stdout, want) {
			t.Errorf("%s: status %d, no %q; %s", line, o.status, want, o.stderr)
		}
	}
}
