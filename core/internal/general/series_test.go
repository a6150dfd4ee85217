package general_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"ahbcheck/core/check"
	"ahbcheck/core/market/legaltime"
)

const quarter = 15 * time.Minute

func midnight(day string) time.Time {
	t, _ := legaltime.Parse([]byte(with(day, "-", "")), "102")
	return t
}

func period(from, to time.Time) string {
	const layout = "200601021504"
	return fmt.Sprintf("DTM+163:%s?+00:303'DTM+164:%s?+00:303'", from.UTC().Format(layout), to.UTC().Format(layout))
}

// values returns the quarter hours of a day from one number up to another.
func values(day string, from, to int) string {
	var b strings.Builder
	for i := from; i < to; i++ {
		start := midnight(day).Add(time.Duration(i) * quarter)
		b.WriteString("QTY+220:1.5'" + period(start, start.Add(quarter)))
	}
	return b.String()
}

const position = "LIN+1'PIA+5+1-1?:1.29.0:SRW'"

func head(stated string) string {
	return "MSCONS:D:04B:UN:2.5'BGM+Z48+DOC1+9'DTM+137:202704300800?+00:303'RFF+Z13:13025'" + nads +
		"UNS+D'NAD+DP'LOC+172+51238696781'" + stated + position
}

// curve is a load curve over the first quarter hours of a day.
func curve(n int) string {
	const day = "2026-11-02"
	return head(period(midnight(day), midnight(day).Add(time.Duration(n)*quarter))) + values(day, 0, n)
}

func wholeDay(day string, content ...string) string {
	return file("TL", head(period(midnight(day), legaltime.Add(midnight(day), 0, 1)))+strings.Join(content, ""))
}

func TestSeries(t *testing.T) {
	const d, spring, autumn = "2026-11-02", "2027-03-28", "2026-10-25"
	const gap = "error series-gap QTY"
	other := with(position, "LIN+1", "LIN+2", "1.29", "2.29")
	ten, eleven := midnight(d).Add(10*quarter), midnight(d).Add(11*quarter)
	but := func(value string) string { return wholeDay(d, values(d, 0, 10), value, values(d, 11, 96)) }
	whole := wholeDay(d, values(d, 0, 96))
	cases{
		{"96", whole, ""},
		{"92 in spring", wholeDay(spring, values(spring, 0, 92)), ""},
		{"100 in autumn", wholeDay(autumn, values(autumn, 0, 100)), ""},
		{"96 in spring", wholeDay(spring, values(spring, 0, 96)), "warning series-outside QTY"},
		{"96 in autumn", wholeDay(autumn, values(autumn, 0, 96)), gap},
		{"in another order", wholeDay(d, values(d, 50, 96), values(d, 0, 50)), ""},
		{"over two positions", wholeDay(d, values(d, 0, 50), with(position, "LIN+1", "LIN+2"), values(d, 50, 96)), ""},
		{"one product twice", wholeDay(d, values(d, 0, 96), with(position, "LIN+1", "LIN+2"), values(d, 0, 96)), "warning series-overlap QTY"},
		{"one product, and a part of it again", wholeDay(d, values(d, 0, 96), with(position, "LIN+1", "LIN+2"), values(d, 4, 8)), "warning series-overlap QTY"},
		{"two products", wholeDay(d, values(d, 0, 96), other, values(d, 0, 96)), ""},
		{"the second lacks one", wholeDay(d, values(d, 0, 96), other, values(d, 1, 96)), gap},
		{"a wrong period shows in both", wholeDay(d, values(d, 0, 48), other, values(d, 0, 48)), gap},
		{"two gaps", wholeDay(d, values(d, 0, 9), values(d, 12, 20), values(d, 21, 96)), gap + ", " + gap},
		{"an hour twice", wholeDay(d, values(d, 0, 12), values(d, 8, 96)), "warning series-overlap QTY"},
		{"one at the wrong time", but(values(d, 40, 41)), gap},
		{"one value for the day", wholeDay(d, "QTY+220:1'", period(midnight(d), midnight("2026-11-03"))), "warning series-step QTY"},
		{"swapped ends", but("QTY+220:1'" + period(eleven, ten)), "error interval-reversed DTM"},
		{"equal ends", but("QTY+220:1'" + period(ten, ten)), "error interval-reversed DTM"},
		{"no such time", but(with(values(d, 10, 11), "164:202611", "164:202613")), "error date-invalid DTM"},
		{"no end", but(upTo(values(d, 10, 11), "DTM+164")), "error segment-missing DTM"},
		{"cut off", upTo(whole, values(d, 95, 96)), "error input-cut UNT"},
	}.run(t, current(t))

	_, report := faults(t, current(t), wholeDay(autumn, values(autumn, 0, 12), values(autumn, 16, 100)))
	f := report.Findings[len(report.Findings)-1]
	if f.Aperak != "Z30" || !strings.Contains(f.Text, "25.10.2026 01:00 UTC to 25.10.2026 02:00 UTC") || !strings.Contains(f.Text, "100") {
		t.Errorf("got %s: %s", f.Aperak, f.Text)
	}
}

func TestWhichSeriesMustBeWhole(t *testing.T) {
	const d = "2026-10-01"
	month := with(head("DTM+492:202610:610'DTM+293:20261102080000?+00:304'"), "Z48", "BK", "13025", "13003", "51238696781", "DE0001234567800000000000000000001")
	hour := period(midnight(d), midnight(d).Add(time.Hour))
	gas := with(file("TL", head(period(midnight(d), midnight(d).Add(time.Hour)))+"QTY+220:1'"+hour+
		"LIN+2'PIA+5+7-0?:54.0.22:SRW'QTY+220:11.1'"+period(midnight(d), midnight("2026-11-01"))),
		"Z48", "7", "13025", "13008",
		"1-1?:1.29.0", "7-10?:99.33.17", "51238696781", "DE0001234567800000000000000000001")
	cases{
		{"October", file("TL", month+with(values(d, 0, 31*96+4), "220:", "79:")), ""},
		{"October without its extra hour", file("TL", month+with(values(d, 0, 31*96), "220:", "79:")), "error series-gap QTY"},
		{"a calorific value has its own period", forGas(gas), ""},
		{"quantities are no series", file("EM", with(head(""), "Z48", "7", "13025", "13019", "1.29.0", "1.9.0")+"QTY+220:1'"+period(midnight(d), midnight("2026-11-01"))+"STS+10+Z36'STS+10+Z37'"), ""},
	}.run(t, current(t))
	cases{{"a load curve before Z30 held for it", file("TL", message(t, "series-gap")), "warning series-gap QTY"}}.run(t, builtIn)
}

func TestIntervals(t *testing.T) {
	order := func(dates string) string {
		return file("", "ORDERS:D:09B:UN:9.9'BGM+7+DOC1'DTM+137:202611020800?+00:303'"+dates+"RFF+Z13:17999'"+nads+"UNS+S'")
	}
	const reversed = "warning interval-reversed DTM" // there is no book
	cases{
		{"the end first", order("DTM+164:202611020000?+00:303'DTM+163:202611010000?+00:303'"), ""},
		{"the end first, and too early", order("DTM+164:202611010000?+00:303'DTM+163:202611020000?+00:303'"), reversed},
		{"by the offsets", order("DTM+163:202610250245?+02:303'DTM+164:202610250200?+01:303'"), ""},
		{"the hour that clocks show twice", order("DTM+163:202610250245:203'DTM+164:202610250200:203'"), ""},
		{"another hour", order("DTM+163:202610260245:203'DTM+164:202610260200:203'"), reversed},
		{"one day", order("DTM+92:20261101:102'DTM+93:20261101:102'"), ""},
		{"days", order("DTM+92:20261102:102'DTM+93:20261101:102'"), reversed},
		{"no pair", order("DTM+92:20261102:102'DTM+164:20261101:102'"), ""},
		{"which start is unclear", order("DTM+92:20261102:102'DTM+92:20261001:102'DTM+93:20261101:102'"), ""},
		{"in one segment", order("DTM+Z01:202611020400202611010400:719'"), reversed},
		{"in one segment, right", order("DTM+Z01:202611010400202611020400:719'"), ""},
	}.run(t, builtIn)
	surplus := with(message(t, "file-one-message"), "LOC+", "DTM+92:202406302200?+00:303'DTM+93:202405312200?+00:303'LOC+")
	if got, _ := faults(t, builtIn, file("", surplus)); !strings.Contains(got, "surplus") || strings.Contains(got, "interval") {
		t.Errorf("surplus dates give %q", got)
	}
}

func BenchmarkSeries(b *testing.B) {
	input, c := []byte(file("TL", curve(9600))), current(b)
	for b.Loop() {
		if _, err := c.Check(input, check.Options{Now: now}); err != nil {
			b.Fatal(err)
		}
	}
}
