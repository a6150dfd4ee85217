package join

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ahbcheck/core/trace/internal/record"
)

// series names a list that is split into several messages.
type series struct {
	record.Parties
	test      bool
	typ, name string
}

func (j *joining) joinLists() {
	lists := map[series][]*Node{}
	for _, n := range j.messages {
		if n.Part != nil && n.main == nil {
			key := series{n.Parties, n.Test, n.Type, n.Part.Series}
			lists[key] = append(lists[key], n)
		}
	}
	for _, all := range lists {
		for _, parts := range byVersion(all) {
			slices.SortStableFunc(parts, func(a, b *Node) int { return cmp.Compare(a.Part.Number, b.Part.Number) })
			for _, part := range parts[1:] {
				part.follow(parts[0], Continues)
			}
			if len(parts) > 1 || !parts[0].Part.Unnamed {
				checkParts(parts)
			}
		}
	}
}

// byVersion tells apart the versions of a list that use one name for their series. Each has a part 1 of its own.
// A part of any other version stays with the list that began last, and contradicts it.
func byVersion(parts []*Node) (lists [][]*Node) {
	index := map[string]int{}
	for _, part := range parts {
		version := part.At(record.ListVersion).Text
		if _, known := index[version]; !known && part.Part.Number == 1 {
			index[version] = len(index)
		}
	}
	lists = make([][]*Node, max(len(index), 1))
	for _, part := range parts {
		i, known := index[part.At(record.ListVersion).Text]
		if !known {
			i = len(lists) - 1
		}
		lists[i] = append(lists[i], part)
	}
	return lists
}

// checkParts takes the parts of one list, by their numbers.
func checkParts(all []*Node) {
	first := all[0]
	var parts []*Node
	for _, part := range all {
		switch {
		case part.Void:
		case parts != nil && parts[len(parts)-1].Part.Number == part.Part.Number:
			earlier := parts[len(parts)-1]
			part.report(Duplicate, asWarning, earlier, textPartTwice.With(part.Part.Number, earlier.File))
		default:
			parts = append(parts, part)
		}
	}
	if parts == nil {
		return
	}
	var lacking []string
	next, numbers := 1, map[string]*Node{}
	for i, part := range parts {
		for ; next < part.Part.Number; next++ {
			lacking = append(lacking, strconv.Itoa(next))
		}
		if next++; i > 0 {
			first.contradictory = checkPart(part, parts[i-1], parts[0]) || first.contradictory
		}
		checkItems(part, numbers)
	}
	if !slices.ContainsFunc(parts, func(part *Node) bool { return part.Part.Last }) {
		lacking = append(lacking, strconv.Itoa(next)+" …")
	}
	if first.incomplete = lacking != nil; first.incomplete {
		first.report(RequestAbsent, asNote, nil, textPartsAbsent.With(first.Part.Series, strings.Join(lacking, ", ")))
	}
}

// checkPart reports whether a part contradicts the one before it, or the first.
func checkPart(part, before, first *Node) bool {
	if before.Part.Last {
		part.report(Contradiction, asError, before, textPartAfterLast.With(part.Part.Number, before.Part.Number, before.File))
		return true
	}
	differs := func(what, own, theirs string) bool {
		if own == "" || theirs == "" || own == theirs {
			return false
		}
		part.report(Contradiction, asError, first, textPartsDiffer.With(what, own, theirs, first.File))
		return true
	}
	// A list's head has one number in all parts (UTILMD MIG, IDE+Z01), and an MSCONS one version (MSCONS MIG, SG1 DTM).
	return differs("RFF+Z13", part.PID, first.PID) || part.Vorgang && first.Vorgang && differs("IDE+Z01", part.ID, first.ID) ||
		differs(record.ListVersion, part.At(record.ListVersion).Text, first.At(record.ListVersion).Text)
}

// checkItems finds the first Vorgang of a part whose number an earlier part has. Within one part, the check finds that.
func checkItems(part *Node, numbers map[string]*Node) {
	var repeated []*record.Record
	for _, item := range part.Items {
		if earlier := numbers[item.ID]; earlier == nil {
			numbers[item.ID] = part
		} else if earlier != part && item.ID != "" {
			repeated = append(repeated, item)
		}
	}
	if repeated != nil {
		item := repeated[0]
		earlier := numbers[item.ID]
		part.report(Duplicate, asWarning, earlier, textItemTwice.With(item.ID, earlier.File, len(repeated))).Segment = item.Segment
	}
}
