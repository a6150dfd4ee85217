package expr

// Truth is a value of three-valued (Kleene) logic.
type Truth uint8

// The three values.
const (
	False Truth = iota
	True
	Unknown
)

// Of lifts a Go truth value.
func Of(b bool) Truth {
	if b {
		return True
	}
	return False
}

// Not negates t.
func (t Truth) Not() Truth {
	if t == Unknown {
		return Unknown
	}
	return t ^ 1
}

// And is false as soon as one side is.
func (t Truth) And(u Truth) Truth {
	if t == False || u == False {
		return False
	}
	return max(t, u)
}

// Or is true as soon as one side is.
func (t Truth) Or(u Truth) Truth {
	if t == True || u == True {
		return True
	}
	return max(t, u)
}

func (t Truth) String() string { return [...]string{"false", "true", "unknown"}[t] }
