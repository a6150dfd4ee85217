package rejection

import "slices"

// parties are the sender and the receiver of an original. Either is empty if it is not named.
type parties struct{ from, to string }

func partiesOf(from, to string) parties {
	return parties{writable(from, partnerChars), writable(to, partnerChars)}
}

func (p parties) reversed() parties { return parties{p.to, p.from} }

// among reports whether nothing speaks against p being those of an original, which names its parties twice:
// in UNB, and in NAD.
func (p parties) among(envelope, inside parties) bool {
	fits := func(id, one, other string) bool { return id == "" || id == one || id == other || one+other == "" }
	return fits(p.from, envelope.from, inside.from) && fits(p.to, envelope.to, inside.to)
}

// dealsWith reports whether a business answer passes between the parties of a request, in either direction.
func (m *digest) dealsWith(request *digest) bool {
	return m.inside.reversed().among(request.envelope, request.inside) || m.inside.among(request.envelope, request.inside)
}

// fileKey is how a CONTRL or an APERAK names the interchange that it is about.
type fileKey struct {
	reference string
	parties
}

// matching is the interchange that a reply is about, or else what to say of each claim.
type matching struct {
	in      *interchange
	trouble string
}

// match finds the interchange that a reply is about. Without an original, there is neither that nor trouble.
func (x *explaining) match(reference string, p parties) (in *interchange, trouble string) {
	if x.Original == nil {
		return nil, ""
	}
	key := fileKey{identifier(reference, referenceChars), p}
	found, known := x.matches[key]
	if !known {
		found = x.findInterchange(key)
		if x.matches[key] = found; found.trouble != "" && len(x.candidates) > 0 {
			x.noteLine(found.trouble)
		}
	}
	return found.in, found.trouble
}

func (x *explaining) findInterchange(key fileKey) matching {
	if len(x.candidates) == 0 {
		return matching{trouble: x.say(rejectNoService, "UNB")}
	}
	if x.byReference == nil {
		x.byReference = map[string][]*interchange{}
		for _, in := range x.candidates {
			reference := in.reference
			if in.unb == 0 {
				reference = ""
			}
			x.byReference[reference] = append(x.byReference[reference], in)
		}
	}
	named := slices.Concat(x.byReference[key.reference], x.byReference[""])
	if len(named) == 0 {
		return matching{trouble: x.say(rejectOtherFile, key.reference, x.candidates[0].reference)}
	}
	i := slices.IndexFunc(named, func(in *interchange) bool { return key.among(in.parties()) })
	if i < 0 {
		has, inside := named[0].parties()
		if named[0].unb == 0 {
			has = inside
		}
		return matching{trouble: x.say(rejectOtherPartners, key.from, key.to, has.from, has.to)}
	}
	if named[i].unb == 0 {
		x.note(rejectNoEnvelope, key.reference)
	}
	return matching{in: named[i]}
}

// parties gives those of the interchange's UNB, and those of its first message.
func (in *interchange) parties() (envelope, inside parties) {
	if len(in.messages) > 0 {
		inside = in.messages[0].inside
	}
	return partiesOf(in.header.Value(1, 0), in.header.Value(2, 0)), inside
}

// concerns notes that the reply is about an interchange, whose other errors are then listed.
func (x *explaining) concerns(in *interchange) {
	if !x.concerned[in] {
		x.concerned[in], x.matched = true, append(x.matched, in)
	}
}

// messageKey names a message by its reference, by its document's number, or by both.
type messageKey struct{ reference, document string }

// find lists the interchange's messages with a key.
func (in *interchange) find(key messageKey) []*digest {
	if in.byKey == nil {
		in.byKey = map[messageKey][]*digest{}
		for _, m := range in.messages {
			for _, k := range []messageKey{{m.reference, m.document}, {reference: m.reference}, {document: m.document}} {
				in.byKey[k] = append(in.byKey[k], m)
			}
		}
	}
	return in.byKey[key]
}

func first(messages []*digest) *digest {
	if len(messages) == 0 {
		return nil
	}
	return messages[0]
}
