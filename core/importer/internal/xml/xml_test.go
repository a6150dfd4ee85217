package xml

import (
	"slices"
	"testing"

	"ahbcheck/core/book"
)

const (
	sampleAHB = "<?xml version='1.0' encoding='ISO-8859-1'?><AHB Versionsnummer='1.0' Veroeffentlichungsdatum='01.04.2026'>" +
		"<AWF Pruefidentifikator='25999' Beschreibung='Gr\xfcn' Kommunikation_von='NB an LF'><Uebertragungsdatei><M_UTILTS>" +
		"<G_SG2 AHB_Status='Muss [1]'><S_NAD AHB_Status='Muss'><C_C082><D_3055><Code AHB_Status='X'> 293 </Code><Code/></D_3055></C_C082></S_NAD></G_SG2>" +
		"<Neu/></M_UTILTS></Uebertragungsdatei></AWF><Bedingungen><Bedingung Nummer='[1]'>Eins</Bedingung></Bedingungen>" +
		"<Pakete><Paket Nummer='[2P]'>[1]</Paket></Pakete></AHB>"
	sampleMIG = "<M_UTILTS><S_DTM Status_Specification='R' MaxRep_Specification='2'><C_C507 Status_Specification='N'>" +
		"<D_2005 Status_Specification='M' Format_Specification='an..3'/></C_C507></S_DTM></M_UTILTS>"
)

func TestAHB(t *testing.T) {
	f, err := Read("a.xml", []byte(sampleAHB))
	if err != nil {
		t.Fatal(err)
	}
	table := f.Tables[0]
	want := []book.Row{
		{Group: "SG2", Status: "Muss [1]"}, {Group: "SG2", Segment: "NAD", Status: "Muss"},
		{Group: "SG2", Segment: "NAD", Element: "3055"}, {Group: "SG2", Segment: "NAD", Element: "3055", Code: "293", Status: "X"},
	}
	if !slices.Equal(table.Rows, want) || table.Name != "Grün" || table.Type != "UTILTS" || table.Published != "2026-04-01" {
		t.Errorf("got %+v", table.Book)
	}
	if table.Conditions["1"] != "Eins" || table.Packages["2P"] != "[1]" || len(f.Notices) != 2 {
		t.Errorf("got %q, %q, %v", table.Conditions, table.Packages, f.Notices)
	}
}

func TestMIG(t *testing.T) {
	f, err := Read("a.xml", []byte(sampleMIG))
	if err != nil {
		t.Fatal(err)
	}
	want := []book.Row{{Segment: "DTM", Status: "R", Max: 2}, {Segment: "DTM", Element: "2005", Status: "N", Format: "an..3"}}
	if got := f.Tables[0]; !slices.Equal(got.Rows, want) || got.PID != "" {
		t.Errorf("got %+v", got.Book)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(sampleAHB))
	f.Add([]byte(sampleMIG))
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := Read("a.xml", data); (file == nil) == (err == nil) {
			t.Errorf("got %v and %v", file, err)
		}
	})
}
