package decimal

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"ahbcheck/testdata/testenv"
)

func exact(s string) *big.Rat {
	r, _ := new(big.Rat).SetString(s)
	return r
}

func TestParse(t *testing.T) {
	for src, want := range map[string]string{
		"0": "0", "-12,50": "-12,50", "007": "7", "0,001": "0,001", "100000000000000000000": "100000000000000000000",
		"": "", "-": "", ",5": "", "5,": "", "1,2,3": "", "1.5": "", "+1": "", "1e3": "", "1 ": "",
	} {
		if n, ok := Parse([]byte(src), ','); ok != (want != "") || ok && n.Format(',') != want {
			t.Errorf("%q: got %s, %v", src, n.Format(','), ok)
		}
	}
}

func TestRoundingIsRoughOnlyNearAHalf(t *testing.T) {
	third, _ := Number{Units: 1}.Div(Number{Units: 3})
	if got := third.Round(2); got != (Number{Units: 33, Exp: -2}) {
		t.Errorf("a third rounds to %+v", got)
	}
	if got := third.Mul(Number{Units: 15, Exp: -1}).Round(0); !got.Rough {
		t.Errorf("a third of 1.5 rounds to %+v", got)
	}
}

func TestArithmeticAgreesWithMathBig(t *testing.T) {
	numbers := rapid.OneOf(rapid.StringMatching(`-?[0-9]{1,6}(\.[0-9]{1,3})?`), rapid.StringMatching(`-?[019]{1,22}(\.[059]{1,12})?`))
	testenv.Property(t, 5000, func(t *rapid.T) {
		a, b := numbers.Draw(t, "a"), numbers.Draw(t, "b")
		n, _ := Parse([]byte(a), '.')
		m, _ := Parse([]byte(b), '.')
		x, y := exact(a), exact(b)
		expect := func(what string, got Number, want *big.Rat) {
			if !got.Rough && exact(got.Format('.')).Cmp(want) != 0 || got.Rough && len(a)+len(b) < 12 && what != "quotient" && what != "rounded quotient" {
				t.Fatalf("the %s of %s and %s is %+v, want %s", what, a, b, got, want.FloatString(30))
			}
		}
		expect("reduced first", n.Reduced(), x)
		expect("sum", n.Add(m), new(big.Rat).Add(x, y))
		expect("product", n.Mul(m), new(big.Rat).Mul(x, y))
		expect("rounded first", n.Round(2), exact(x.FloatString(2)))
		if q, ok := n.Div(m); ok != (y.Sign() != 0) {
			t.Fatalf("dividing by %s: %v", b, ok)
		} else if ok {
			want := new(big.Rat).Quo(x, y)
			expect("quotient", q, want)
			expect("rounded quotient", q.Round(2), exact(want.FloatString(2)))
		}
		if order, sure := n.Compare(m); sure && order != x.Cmp(y) || !sure && !n.Rough && !m.Rough {
			t.Fatalf("%s against %s: %d, %v", a, b, order, sure)
		}
	})
}
