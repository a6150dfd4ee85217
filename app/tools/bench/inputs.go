// Package bench makes the large inputs on which speed and memory are measured. Its benchmark, which
// ./build.sh bench runs, prints the ratios of docs/performance.md.
package bench

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"ahbcheck/core/market/ident"
	"ahbcheck/core/market/legaltime"
)

// Now is a time after every date in the inputs.
var Now = time.Date(2026, 12, 1, 12, 0, 0, 0, time.UTC)

const sender, receiver = "9900357000003", "9900259000002"

// Sender is the MP-ID that sends the inputs. For the MSCONS it is a Messstellenbetreiber.
const Sender = sender

// writer writes one interchange on one line, as the market sends it.
type writer struct {
	bytes.Buffer
	random             *rand.Rand
	segments, messages int
}

func newWriter(reference string) *writer {
	w := &writer{random: rand.New(rand.NewPCG(1, 2))}
	w.WriteString("UNA:+.? 'UNB+UNOC:3+" + sender + ":500+" + receiver + ":500+261102:0800+R1" + reference + "'")
	return w
}

func (w *writer) segment(format string, args ...any) {
	fmt.Fprintf(w, format+"'", args...)
	w.segments++
}

func (w *writer) begin(kind, document string) {
	w.messages++
	w.segments = 0
	w.segment("UNH+%d+%s", w.messages, kind)
	w.segment(document, w.messages)
	w.segment("DTM+137:202611020800?+00:303")
}

func (w *writer) partners() {
	w.segment("NAD+MS+%s::293", sender)
	w.segment("NAD+MR+%s::293", receiver)
}

func (w *writer) end() { w.segment("UNT+%d+%d", w.segments+1, w.messages) }

func (w *writer) close() []byte {
	w.segment("UNZ+%d+R1", w.messages)
	return w.Bytes()
}

func (w *writer) time(qualifier string, t time.Time) {
	w.segment("DTM+%s:%s?+00:303", qualifier, t.UTC().Format("200601021504"))
}

func (w *writer) location() string {
	body := fmt.Appendf(nil, "5%09d", w.random.IntN(1e9))
	return string(append(body, ident.CheckDigit(body)))
}

// MSCONS returns load profiles (13025) of at least size bytes: for one location after another a year of
// quarter hours, in a message for each month, since a position holds at most 9,999 values. About one
// value in a hundred is a substitute.
func MSCONS(size int) []byte {
	w := newWriter("++TL")
	for location, month := "", 0; w.Len() < size; month = (month + 1) % 12 {
		if month == 0 {
			location = w.location()
		}
		from, to := legaltime.Date(2025, time.Month(10+month), 1, 0, 0, 0), legaltime.Date(2025, time.Month(11+month), 1, 0, 0, 0)
		w.begin("MSCONS:D:04B:UN:2.5", "BGM+Z48+LG%08d+9")
		w.segment("RFF+Z13:13025")
		w.partners()
		w.segment("UNS+D")
		w.segment("NAD+DP")
		w.segment("LOC+172+%s", location)
		w.time("163", from)
		w.time("164", to)
		w.segment("LIN+1")
		w.segment("PIA+5+1-1?:1.29.0:SRW")
		for t := from; t.Before(to); t = t.Add(15 * time.Minute) {
			w.quarterHour(t)
		}
		w.end()
	}
	return w.close()
}

func (w *writer) quarterHour(t time.Time) {
	load := 40 + 25*math.Sin(float64(t.Hour()-6)*math.Pi/12) + 12*w.random.Float64()
	substitute, kind := w.random.IntN(100) == 0, "220"
	if substitute {
		kind = "67"
	}
	w.segment("QTY+%s:%.3f", kind, load)
	w.time("163", t)
	w.time("164", t.Add(15*time.Minute))
	if substitute {
		w.segment("STS+Z32++Z92")
		w.segment("STS+Z40++ZB0")
	}
}

// Registrations says what a UTILMD is to hold.
type Registrations struct {
	Size     int  // at least this many bytes
	Faulty   bool // each Vorgang has a wrong check digit
	Products int  // if not 0, there is one Vorgang that asks for this many products, in two groups each
	Apart    bool // each Vorgang is a message in an interchange of its own
}

// UTILMD returns registrations (55001) that differ in IDs, dates, names, addresses and branches.
func UTILMD(r Registrations) []byte {
	const mostSegments = 990_000 // UNT counts to 999,999, so a larger input has several interchanges
	var all []byte
	for number := 0; number == 0 || len(all) < r.Size; {
		w := newWriter("")
		w.random = rand.New(rand.NewPCG(1, uint64(number)))
		w.begin("UTILMD:D:11A:UN:S2.2", "BGM+E01+ANM%08d")
		w.partners()
		for first := true; first || len(all)+w.Len() < r.Size && w.segments < mostSegments && !r.Apart; first = false {
			number++
			w.registration(number, r)
		}
		w.end()
		all = append(all, w.close()...)
	}
	return all
}

func (w *writer) pick(words ...string) string { return words[w.random.IntN(len(words))] }

func (w *writer) registration(number int, r Registrations) {
	start, location, limited := legaltime.Date(2026, 11, 10+w.random.IntN(80), 0, 0, 0), []byte(w.location()), w.random.IntN(5) == 0
	if r.Faulty {
		location[10] = '0' + (location[10]-'0'+1)%10
	}
	w.segment("IDE+24+V%07d%08X", number, w.random.Uint32())
	w.time("92", start)
	if limited {
		w.time("93", legaltime.Add(start, 12, 0))
		w.segment("STS+7++%s+ZW4+E03", w.pick("E01", "E03"))
	} else {
		w.segment("STS+7++%s+ZW4", w.pick("E01", "E03"))
	}
	w.segment("LOC+Z16+%s", location)
	w.segment("RFF+Z13:55001")
	w.products(max(r.Products, 1))
	w.segment("SEQ+Z01")
	w.segment("CCI+++%s", w.pick("Z15", "Z18"))
	w.segment("SEQ+Z75")
	if w.random.IntN(4) == 0 {
		w.segment("CCI+Z61++ZF9")
		w.segment("CAV+%s", w.pick("ZU5", "ZU6", "ZU7"))
	} else {
		w.segment("CCI+Z61++%s", w.pick("ZG0", "ZG1"))
	}
	name := w.word() + w.pick("mann", "er", "m\xfcller", "s", "berg") + ":" + w.word() + w.pick("a", "o", "", "ine") + "::::Z01"
	w.segment("NAD+Z09+++%s", name)
	w.segment("NAD+Z04+++%s+%s::%d+%s++%05d+DE", name, w.word()+w.pick("weg", "stra\xdfe", "allee"), 1+w.random.IntN(180),
		w.word()+w.pick("stadt", "dorf", "hausen"), 1067+w.random.IntN(98000))
}

func (w *writer) products(n int) {
	for i := range n {
		w.segment("SEQ+Z79+1")
		w.segment("PIA+5+9991000002082:Z11")
		w.segment("CCI+Z66")
		w.segment("CAV+ZV4:::11XBK-%s%05dA", w.pick("NORD", "SUED", "OST-", "WEST"), i)
	}
	w.segment("SEQ+ZH0+1")
	w.segment("CCI+Z65+++Z01")
}

// word makes up a name.
func (w *writer) word() string {
	return w.pick("B", "D", "F", "G", "H", "K", "L", "M", "R", "S", "W") + w.pick("a", "e", "i", "o", "u", "ei", "au") +
		w.pick("l", "n", "r", "ch", "st", "ck", "nd", "rt") + w.pick("", "el", "en", "ing")
}
