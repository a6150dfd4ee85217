package sheet

import "testing"

func TestTextNeverBecomesAFormula(t *testing.T) {
	var c CSV
	c.Row("=1+1", "+49", "-x", "@a", " =1", "a;b", `say "x"`, "a,=1", "", "Zähler")
	want := "\uFEFF'=1+1;'+49;'-x;'@a;' =1;\"a;b\";\"say \"\"x\"\"\";\"a,=1\";;Zähler\r\n"
	if got := string(c.Bytes()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNumbersStayNumbers(t *testing.T) {
	var c CSV
	for _, s := range []string{"-1.5", "2,25", "7", "-", "-1+1", "1.2.3", ""} {
		c.Number(s)
	}
	c.Row()
	c.Row("next")
	want := "\uFEFF-1,5;2,25;7;'-;'-1+1;1.2.3;\r\nnext\r\n"
	if got := string(c.Bytes()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
