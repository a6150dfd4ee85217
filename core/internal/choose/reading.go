package choose

import (
	"bytes"
	"slices"

	"ahbcheck/core/codes"
	"ahbcheck/core/edifact/directory"
	"ahbcheck/core/internal/compile"
	"ahbcheck/core/internal/finding"
	"ahbcheck/core/internal/nest"
	"ahbcheck/core/internal/survey"
	"ahbcheck/core/lang"
)

// Request is what the choice of books rests on.
type Request struct {
	Message *survey.Message
	Edition string // the only one to choose from, if it is not empty
	// Misfit tells how badly the message fits a table. It decides between the tables of APERAK and CONTRL,
	// which have no Prüfidentifikator.
	Misfit func(*Reading) int
}

// Choice is the readings of a message. There is at least one.
type Choice struct {
	Readings []Reading
	Owners   []int // for each unit, the index of its reading
	// Grammar is that of the first book chosen. A book's release beats the one that UNH names: if the message
	// was nested by another, it is to be nested by this one and chosen for again.
	Grammar *nest.Grammar
	// MayPredatePIDs says that the version is older than all books, and so may have no Prüfidentifikator.
	MayPredatePIDs bool
}

// Reading is a message's header and the units of one Prüfidentifikator, with the plan to check them against.
type Reading struct {
	PID string
	// Named says that PID is the name of a table that was found to fit, and stands nowhere in the message.
	Named bool
	Plan  *compile.Plan
	// OtherVersion says that the plan is of another version than the message.
	OtherVersion bool
	// ImpossiblePID says that the message cannot have this PID, and that a remark says so.
	ImpossiblePID bool
	// InForce says that the plan is a table of the edition in force on the document's date, or of the one asked for.
	InForce bool
	// Vorgaenge are the nodes of its Vorgänge, in order; nil if it has all of the message.
	Vorgaenge []int32

	pidNode int32 // the first RFF+Z13 that names it, or nest.Root
	remarks []remark
}

// Covers reports whether a Vorgang belongs to the reading.
func (g *Reading) Covers(vorgang int32) bool {
	if g.Vorgaenge == nil {
		return true
	}
	_, found := slices.BinarySearch(g.Vorgaenge, vorgang)
	return found
}

// mostReadings lies above the Prüfidentifikatoren of any type. The last takes all further ones, unchecked.
const mostReadings = 500

// Choose finds the readings of a message. The error says that a book could not be loaded.
func (b *Books) Choose(request Request) (Choice, error) {
	m := request.Message
	x, err := b.index(m.Type())
	if err != nil {
		return Choice{}, err
	}
	c, choice := chooser{request, b, x}, byPID(m)
	for i := range choice.Readings {
		g := &choice.Readings[i]
		switch {
		case i == mostReadings-1:
			g.lacksTable(m.Type())
		case g.PID == "" && !directory.HasPID(m.Type()):
			err = c.chooseNamed(g)
		default:
			err = c.choose(g)
		}
		if err != nil {
			return Choice{}, err
		}
		if g.Plan != nil && choice.Grammar == nil {
			choice.Grammar = g.Plan.Grammar
		}
		if g.Plan != nil && g.Plan.Grammar != m.Tree.Grammar {
			*g = Reading{PID: g.PID, Vorgaenge: g.Vorgaenge, pidNode: g.pidNode}
			g.lacksTable(c.what())
		}
		if g.Plan == nil {
			g.Plan = b.directory(m.Tree.Grammar)
		}
	}
	choice.MayPredatePIDs = !m.HasPID() && c.mayPredatePIDs()
	c.remarkOnVersion(&choice.Readings[0])
	c.remarkOnAge(&choice.Readings[0])
	if choice.Grammar == nil {
		choice.Grammar = m.Tree.Grammar
	}
	return choice, nil
}

// byPID gives each unit to the reading of its Prüfidentifikator.
func byPID(m *survey.Message) Choice {
	c, known := Choice{Owners: make([]int, len(m.Units))}, map[string]int{}
	for i, u := range m.Units {
		var raw []byte
		if u.PID != nest.Root {
			raw = bytes.TrimSpace(m.Tree.Raw(u.PID, 0, 1))
		}
		owner, ok := known[string(raw)]
		if !ok && len(c.Readings) == mostReadings {
			owner = len(c.Readings) - 1
		} else if !ok {
			owner, known[string(raw)] = len(c.Readings), len(c.Readings)
			c.Readings = append(c.Readings, Reading{PID: finding.Shorten(m.Tree.Text(raw)), pidNode: u.PID})
		}
		c.Owners[i] = owner
	}
	if len(c.Readings) > 1 {
		for i, owner := range c.Owners {
			c.Readings[owner].Vorgaenge = append(c.Readings[owner].Vorgaenge, m.Units[i].Node)
		}
	}
	return c
}

// remark is something to say about the choice of a book.
type remark struct {
	code     *codes.Code
	severity finding.Severity
	words    lang.T
	aboutPID bool // it is placed at the Prüfidentifikator, not at the version
}

// Remark reports what there is to say about the choice of the reading's book.
func (g *Reading) Remark(m *survey.Message, sink finding.Sink) {
	const versionField, pidField = 5, 1
	for _, remark := range g.remarks {
		switch {
		case !remark.aboutPID || g.pidNode == nest.Root:
			remark.report(m, finding.AtField(m.UNH(), versionField), sink)
		case remark.severity != finding.Error:
			remark.report(m, finding.AtField(g.pidNode, pidField), sink)
		default: // each unit is rejected on its own
			last := nest.Root // the Vorgänge of a list share the Prüfidentifikator of its head
			for _, u := range m.Units {
				if u.PID != last && u.PID != nest.Root && g.Covers(u.Node) {
					remark.report(m, finding.AtField(u.PID, pidField), sink)
					last = u.PID
				}
			}
		}
	}
}

func (r *remark) report(m *survey.Message, at finding.Spot, sink finding.Sink) {
	if m.Tree.Nodes[at.Node].Flags&nest.Stray != 0 {
		at.Field = finding.WholeSegment
	}
	fault := finding.Fault{Code: r.code, Severity: r.severity, At: at, Subject: r.words.DE}
	if r.severity == finding.Error { // every MIG says so, and each message has the fault for itself
		fault.Layer, fault.Subject = compile.MIG, ""
	}
	if f := sink.Report(fault); f != nil {
		f.Add(r.words)
	}
}
