package ident

import "testing"

func TestIdentifiers(t *testing.T) {
	checked := func(f func([]byte) Checked) func([]byte) bool {
		return func(id []byte) bool { return f(id).Valid(id) }
	}
	for name, c := range map[string]struct {
		valid        func([]byte) bool
		right, wrong []string
	}{
		"MaLo": {checked(MaLo), []string{"41373559241", "51238696781"}, []string{"51238696782", "4137355924", "4137355924A"}},
		"SR":   {checked(func(id []byte) Checked { return Resource(id, 'C') }), []string{"C816417ST77"}, []string{"C816417ST78", "D816417ST76", "C816417st77"}},
		"MPID": {checked(MPID), []string{"9900357000003", "9900259000002", "4399902157025"}, []string{"9900357000005", "4399902157026", "990035700000"}},
		"GTIN": {checked(GTIN), []string{"4399902157025", "9991000002082"}, []string{"4399902157020"}},
		"Zaehlpunkt": {Zaehlpunkt, []string{"DE00014545768S0000000000000003054"},
			[]string{"DE00014545768S000000000000000305", "de00014545768S0000000000000003054", "1100014545768S0000000000000003054"}},
		"IBAN":    {IBAN, []string{"DE89370400440532013000", "GB82WEST12345698765432"}, []string{"DE89370400440532013001", "DE89 3704 0044 0532 0130 00"}},
		"Country": {Country, []string{"DE", "AD", "ZW"}, []string{"EA", "D", "DEU", "de"}},
		"Medium":  {Medium, []string{"AUA"}, []string{"banana", "A1"}},
		"Digits":  {Digits, []string{"007"}, []string{"-1", "1.0"}},
	} {
		for _, id := range c.right {
			if !c.valid([]byte(id)) {
				t.Errorf("%s rejects %s", name, id)
			}
		}
		for _, id := range append(c.wrong, "") {
			if c.valid([]byte(id)) {
				t.Errorf("%s takes %q", name, id)
			}
		}
	}
	if got := MaLo([]byte("51238696782")); got != (Checked{true, '1'}) {
		t.Errorf("a wrong check digit gives %v", got)
	}
}

func TestSparte(t *testing.T) {
	for id, want := range map[string]string{"9900357000003": "Strom", "9800000000004": "Gas", "4399902157025": "Strom", "4012345000009": "", "": ""} {
		if got := Sparte([]byte(id)); got != want {
			t.Errorf("%s: got %q, want %q", id, got, want)
		}
	}
}
