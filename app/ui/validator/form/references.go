package form

// This file keeps the references to a location in step with its ID.

// ReferencesTo returns the numbers of the segments that repeat a location's ID within its Vorgang. Other fields have none.
func (f *Form) ReferencesTo(field *Field) (segments []int) {
	if field.DE != "3225" || field.Value == "" {
		return nil
	}
	scope := field.Item.Segment()
	for scope != f.Message.Node && !IsVorgang(scope) {
		scope = scope.Parent()
	}
	for segment := range scope.Segments() {
		if segment.Tag() == "RFF" && segment.Value(0, 1) == field.Value {
			segments = append(segments, segment.Number())
		}
	}
	return segments
}

// Follow extends the change of a field to those of the references that still have its value.
func (f *Form) Follow(change *Change, field *Field, references []int) error {
	for _, number := range references {
		old := f.Text.Segment(number)
		if old == nil || old.Tag() != "RFF" || old.Value(0, 1) != field.Value || change.Value == field.Value {
			continue
		}
		segment := old.Clone()
		segment.SetValue(0, 1, change.Value)
		if err := f.replace(change, old, segment); err != nil {
			return err
		}
	}
	return nil
}
