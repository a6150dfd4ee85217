package retouch

import "encoding/binary"

// Sum goes on with a hash that tells what an edit has left alone. In a browser, hash/maphash takes ten times as long.
// Each step can be undone, so texts of one length that differ in one word never have the same sum.
func Sum(sum uint64, data []byte) uint64 {
	const word = 8
	sum = Mix(sum, uint64(len(data)))
	for ; len(data) >= word; data = data[word:] {
		sum = Mix(sum, binary.LittleEndian.Uint64(data))
	}
	for _, c := range data {
		sum = Mix(sum, uint64(c))
	}
	return sum
}

// Mix is Sum for a number.
func Mix(sum, n uint64) uint64 {
	const first, second = 0xBF58476D1CE4E5B9, 0x94D049BB133111EB // as in SplitMix64
	sum = (sum ^ n) * first
	sum = (sum ^ sum>>29) * second
	return sum ^ sum>>32
}
