package formula

// Shape is the pattern after "matches": runs of digits or letters, and the signs between them.
type Shape []Run

// Run is Min to Max characters of one kind: 'n' digits, 'a' capital letters, 'x' either, or a sign itself.
type Run struct {
	Kind     byte
	Min, Max int
}

// ParseShape reads a shape such as "n1-n2-n1-n8" or "a2an..31".
func ParseShape(src string) (Shape, bool) {
	var shape Shape
	s := scanner{src: src}
	for s.pos < len(src) {
		kind := s.peek()
		s.pos++
		if !isWord(kind) {
			shape = append(shape, Run{kind, 1, 1})
			continue
		}
		if kind != 'a' && kind != 'n' {
			return nil, false
		}
		if kind == 'a' && s.peek() == 'n' {
			kind = 'x'
			s.pos++
		}
		upTo := s.accept("..")
		run := Run{Kind: kind, Min: 1, Max: s.integer()}
		if !upTo {
			run.Min = run.Max
		}
		shape = append(shape, run)
	}
	return shape, s.err == nil && len(shape) > 0
}

// Match reports whether value has the shape. Each run takes as many characters as it may.
func (s Shape) Match(value []byte) bool {
	for _, run := range s {
		n := 0
		for n < len(value) && n < run.Max && run.takes(value[n]) {
			n++
		}
		if n < run.Min {
			return false
		}
		value = value[n:]
	}
	return len(value) == 0
}

func (r Run) takes(c byte) bool {
	switch r.Kind {
	case 'n':
		return isDigit(c)
	case 'a':
		return isUpper(c)
	case 'x':
		return isDigit(c) || isUpper(c)
	}
	return c == r.Kind
}

// OBIS is the value groups A to E of a code A-B:C.D.E. In a pattern, AnyNumber stands for a letter.
type OBIS [5]int

// AnyNumber is the value group of a pattern that every number meets.
const AnyNumber = -1

// ParseOBIS reads an OBIS code, or a pattern of one. Value group F ("*255") is read and dropped.
func ParseOBIS(src []byte, pattern bool) (code OBIS, ok bool) {
	const separators = "-:..*"
	for group := 0; ; group++ {
		number, n := 0, 0
		for ; n < len(src) && n < 3 && isDigit(src[n]); n++ {
			number = number*10 + int(src[n]-'0')
		}
		if pattern && n == 0 && len(src) > 0 && 'a' <= src[0] && src[0] <= 'z' {
			number, n = AnyNumber, 1
		}
		if n == 0 || number > 255 {
			return code, false
		}
		if group < len(code) {
			code[group] = number
		}
		if n == len(src) {
			return code, group >= len(code)-1
		}
		if group == len(separators) || src[n] != separators[group] {
			return code, false
		}
		src = src[n+1:]
	}
}

// Match reports whether code meets the pattern.
func (pattern OBIS) Match(code OBIS) bool {
	for i, want := range pattern {
		if want != AnyNumber && want != code[i] {
			return false
		}
	}
	return true
}
