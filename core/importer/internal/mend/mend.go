package mend

import (
	"regexp"
	"strings"

	"ahbcheck/core/expr"
	"ahbcheck/core/importer/internal/source"
)

// maxLength bounds the search for a bracket; real cells have a few hundred bytes.
const maxLength = 1500

// Status returns a status cell in the engine's grammar, and whether that took more than spacing. A cell
// that cannot be mended comes back on one line, with ok false.
func Status(cell string) (status string, mended, ok bool) {
	cell = source.OneLine(cell)
	if parses(cell) {
		return space(cell), false, true
	}
	status = space(spell(cell))
	if !parses(status) {
		if status = strings.TrimSpace(balance(status)); status == "" {
			return cell, false, false
		}
	}
	return status, true, true
}

// Prerequisite does the same for the expression of a package, which may be empty or a dash.
func Prerequisite(cell string) (prerequisite string, mended, ok bool) {
	if strings.Trim(source.OneLine(cell), "-–— ") == "" {
		return "", false, true
	}
	status, mended, ok := Status("Muss " + cell)
	prerequisite = strings.TrimPrefix(status, "Muss ")
	_, err := expr.ParseExpr(prerequisite)
	return prerequisite, mended, ok && err == nil && !strings.Contains(prerequisite, "P") // a package depends on conditions only
}

// Continues reports whether a cell lacks the status word at its start, like the second half of a split row.
func Continues(cell string) bool {
	return strings.IndexAny(spell(source.OneLine(cell)), "[()∧∨⊻") == 0
}

func parses(cell string) bool {
	_, err := expr.Parse(cell)
	return err == nil
}

var (
	lookalikes = strings.NewReplacer(
		"^", "∧", "Λ", "∧", "⋀", "∧", "˄", "∧", "ᴧ", "∧", "Ʌ", "∧", "⋁", "∨", "˅", "∨", "ᴠ", "∨", "⊕", "⊻",
		"Χ", "X", "χ", "X", "Х", "X", "х", "X", "Μ", "M", "М", "M", "Κ", "K", "К", "K", "Ο", "O", "О", "O", "Ѕ", "S",
		"…", "..", "[[", "[", "]]", "]",
	)
	spellings = map[string]string{
		"muss": "Muss", "mus": "Muss", "muß": "Muss", "musss": "Muss", "soll": "Soll", "sol": "Soll", "kann": "Kann", "kan": "Kann",
		"x": "X", "m": "M", "s": "S", "k": "K", "o": "O", "u": "U", "v": "∨",
	}
	token       = regexp.MustCompile(`\[[^\[\]]*\]|[A-Za-zß]+`)
	packageSpan = regexp.MustCompile(`^(\[\d+P)(?:(\d)|(\d+)(?:\.|\.\.\.?|-))(\d|N)\]$`)
	spacer      = strings.NewReplacer("∧", " ∧ ", "∨", " ∨ ", "⊻", " ⊻ ", "[", " [", "]", "] ", "(", " (", ")", ") ")
	tightener   = strings.NewReplacer("( ", "(", " )", ")")
)

// spell replaces signs and words that only look right.
func spell(cell string) string {
	return token.ReplaceAllStringFunc(lookalikes.Replace(cell), func(t string) string {
		if t[0] == '[' {
			t = strings.ToUpper(strings.ReplaceAll(t, " ", ""))
			return strings.Replace(packageSpan.ReplaceAllString(t, "$1$2$3..$4]"), "..N]", "..n]", 1)
		}
		if right, ok := spellings[strings.ToLower(t)]; ok {
			return right
		}
		return t
	})
}

func space(cell string) string {
	if len(cell) <= len("Muss") {
		return cell
	}
	return tightener.Replace(strings.Join(strings.Fields(spacer.Replace(cell)), " "))
}

// balance adds or removes one bracket, if every way to do so means the same. It is empty otherwise.
func balance(cell string) string {
	excess := strings.Count(cell, "(") - strings.Count(cell, ")")
	// A bracket that is never closed may be the sign of a cut-off cell.
	if len(cell) > maxLength || excess != -1 && (excess != 1 || !strings.HasSuffix(cell, ")")) {
		return ""
	}
	surplus, lacking := byte('('), ")"
	if excess < 0 {
		surplus, lacking = ')', "("
	}
	var best, meaning string
	for i := range len(cell) + 1 {
		tries := []string{cell[:i] + lacking + cell[i:]}
		if i < len(cell) && cell[i] == surplus {
			tries = append(tries, cell[:i]+cell[i+1:])
		}
		for _, try := range tries {
			parsed, err := expr.Parse(try)
			if err != nil {
				continue
			}
			for _, clause := range parsed {
				flatten(clause.Expr)
			}
			if meaning != "" && parsed.String() != meaning {
				return ""
			}
			if meaning = parsed.String(); best == "" || len(try) < len(best) {
				best = try
			}
		}
	}
	return space(best)
}

// flatten removes brackets that change nothing: ([1] ∧ [2]) ∧ [3].
func flatten(e *expr.Expr) {
	if e == nil {
		return
	}
	var args []*expr.Expr
	for _, arg := range e.Args {
		if flatten(arg); arg.Op == e.Op {
			args = append(args, arg.Args...)
		} else {
			args = append(args, arg)
		}
	}
	e.Args = args
}
