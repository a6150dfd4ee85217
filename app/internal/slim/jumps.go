package slim

import (
	"bytes"
	"encoding/binary"
)

// WebAssembly has no goto. So Go wraps each function in a loop that starts with a table of all its blocks:
//
//	loop  block … block  local.get 0  br_table …  end  code  end  code …  end
//
// and writes every jump as "i32.const target, local.set 0, br loop". A jump forward needs no table, since
// the block that ends at its target is still open. Browsers do not see that, and pay an indirect jump
// and a shuffle of all registers for each "if".

// instruction is an operation with its immediates.
type instruction []byte

func (in instruction) is(op byte, operand int) bool { return in[0] == op && in.operand() == operand }

// operand returns the first immediate, if it is a number that is not negative.
func (in instruction) operand() int {
	r := reader{rest: in[1:]}
	return r.number()
}

// instruction reads one of those that Go emits, and fails on any other.
func (r *reader) instruction() instruction {
	start := r.rest
	numbers := 0
	switch op := r.byte(); {
	case op >= block && op <= ifThen, op == branch, op == branchIf, op == call, op >= localGet && op <= globalSet,
		op >= memorySize && op <= i64Const:
		numbers = 1
	case op == callIndirect, op >= firstAccess && op < memorySize:
		numbers = 2
	case op == branchTable:
		numbers = r.number() + 1
	case op == f32Const:
		r.take(4)
	case op == f64Const:
		r.take(8)
	case op == extended:
		kind := r.number()
		numbers = map[int]int{memoryCopy: 2, memoryFill: 1}[kind]
		r.failed = r.failed || kind > lastTruncation && numbers == 0
	case op < block, op == orElse, op == end, op == leave, op == drop, op == choose, op > f64Const && op <= lastNumeric:
	default:
		r.failed = true
	}
	for ; numbers > 0 && !r.failed; numbers-- {
		for r.byte() >= 0x80 {
			continue
		}
	}
	return start[:len(start)-len(r.rest)]
}

// directJumps returns a code section in which jumps forward go straight to their target. known says
// that most functions had the shape above; those that are written in assembly or have no jump do not.
func directJumps(section []byte) (out []byte, known, ok bool) {
	r := reader{rest: section}
	functions := r.number()
	out = binary.AppendUvarint(nil, uint64(functions))
	rewritten := 0
	for i := 0; i < functions && !r.failed; i++ {
		compiled := r.take(r.number())
		body := straighten(compiled)
		if !bytes.Equal(body, compiled) {
			rewritten++
		}
		out = append(binary.AppendUvarint(out, uint64(len(body))), body...)
	}
	return out, 2*rewritten > functions, !r.failed
}

// straighten rewrites one function, or returns it as it is if it has another shape than the one above.
func straighten(body []byte) []byte {
	r := reader{rest: body}
	for n := r.number(); n > 0 && !r.failed; n-- { // its locals
		r.number()
		r.byte()
	}
	out := append([]byte{}, body[:len(body)-len(r.rest)]...)
	var code []instruction
	for len(r.rest) > 0 && !r.failed {
		code = append(code, r.instruction())
	}
	if r.failed {
		return body
	}
	d, ok := findDispatch(code)
	if !ok {
		return body
	}
	// depth counts the blocks around an instruction; the outermost of them that belong to the table are open.
	for i, depth, open := 0, 0, d.depth; i < len(code); i++ {
		if i > d.at {
			if open = min(open, depth); code[i].is(ifThen, noResult) && i+4 < len(code) && code[i+4][0] == end {
				if target, ok := d.forward(code[i+1:], depth+1, open); ok {
					out, i = binary.AppendUvarint(append(out, branchIf), uint64(depth-target)), i+4
					continue
				}
			} else if target, ok := d.forward(code[i:], depth, open); ok {
				out, i = binary.AppendUvarint(append(out, branch), uint64(depth-target)), i+2
				continue
			}
		}
		if op := code[i][0]; op >= block && op <= ifThen {
			depth++
		} else if op == end {
			depth--
		}
		out = append(out, code[i]...)
	}
	return out
}

// dispatch is the table at the start of a function.
type dispatch struct {
	at          int   // the index of the br_table
	loop, depth int   // how many blocks are around the loop's content, and around the br_table
	targets     []int // for each value of local 0, likewise around the content of the block that it leaves
}

func findDispatch(code []instruction) (d dispatch, ok bool) {
	if len(code) > 2 && code[0].is(globalGet, 0) && code[1].is(localSet, 1) { // it keeps the stack pointer at hand
		d.at = 2
	}
	for ; d.at < len(code) && (code[d.at].is(block, noResult) || code[d.at].is(loop, noResult) && d.loop == 0); d.at++ {
		if d.depth++; code[d.at][0] == loop {
			d.loop = d.depth
		}
	}
	if d.at++; d.loop == 0 || d.at >= len(code) || !code[d.at-1].is(localGet, 0) || code[d.at][0] != branchTable {
		return d, false
	}
	// A direct jump does not set local 0, so only the table may read what a jump has put there.
	for i := d.at; i < len(code); i++ {
		if code[i].is(localGet, 0) && (!code[i-2].is(localSet, 0) || code[i-1][0] != i32Const) {
			return d, false
		}
	}
	r := reader{rest: code[d.at][1:]}
	for range r.number() + 1 {
		d.targets = append(d.targets, d.depth-r.number())
	}
	return d, !r.failed
}

// forward returns the block that code jumps out of, if it starts with a jump forward.
func (d dispatch) forward(code []instruction, depth, open int) (target int, ok bool) {
	if len(code) < 3 || code[0][0] != i32Const || !code[1].is(localSet, 0) || !code[2].is(branch, depth-d.loop) {
		return 0, false
	}
	negative := code[0][len(code[0])-1]&0x40 != 0
	target = d.targets[min(code[0].operand(), len(d.targets)-1)]
	return target, !negative && d.loop < target && target <= open
}
