package suffix

// This file measures what neighbouring suffixes have in common, in linear time.
//
// In the order of the text each such length is at least the one before less one. So a
// sample of them takes linear time, and bounds the rest closely enough for those to take
// linear time too. The method is that of Kärkkäinen, Manzini and Puglisi.

import (
	"encoding/binary"
	"math/bits"

	"bass/engine/internal/flat"
)

// stride is the distance between the positions of the sample.
const stride = 32

// LCP returns, for each entry of sa, the length of the prefix that its suffix has
// in common with the next; the last is 0.
func LCP[S Symbol](text []S, sa []int32) []int32 {
	n := len(text)
	bytes := flat.Bytes(text)
	size := int(flat.Size[S](1))
	// extend measures two suffixes that are known to share at least so many symbols.
	extend := func(p, q, known int) int { return known + commonPrefix(bytes, (p+known)*size, (q+known)*size)/size }

	sampled := make([]int32, (n-1)/stride+1) // first each one's next suffix, then what the two share
	next := int32(n)
	for i := n - 1; i >= 0; i-- {
		if p := uint32(sa[i]); p%stride == 0 {
			sampled[p/stride] = next
		}
		next = sa[i]
	}
	common := 0
	for i, q := range sampled {
		common = extend(i*stride, int(q), max(common-stride, 0))
		sampled[i] = int32(common)
	}

	lcp := flat.Make[int32](n)
	var places [2 * flat.Batch]int32 // where the comparisons of a batch will begin
	for from := 0; from < n-1; from += flat.Batch {
		suffixes := sa[from:min(from+flat.Batch+1, n)]
		known := lcp[from:][:len(suffixes)-1]
		for i := range known {
			p := uint32(suffixes[i])
			known[i] = max(sampled[p/stride]-int32(p%stride), 0)
		}
		for i, k := range known {
			places[2*i] = min(suffixes[i]+k, int32(n-1))
			places[2*i+1] = min(suffixes[i+1]+k, int32(n-1))
		}
		flat.Touch(text, places[:2*len(known)])
		for i, k := range known {
			known[i] = int32(extend(int(suffixes[i]), int(suffixes[i+1]), int(k)))
		}
	}
	return lcp
}

// commonPrefix returns the length of the common prefix of b[i:] and b[j:]. It compares 16 bytes at a time.
func commonPrefix(b []byte, i, j int) (k int) {
	limit := len(b) - max(i, j)
	for ; k+16 <= limit; k += 16 {
		x, y := b[i+k:][:16], b[j+k:][:16]
		low := binary.LittleEndian.Uint64(x) ^ binary.LittleEndian.Uint64(y)
		high := binary.LittleEndian.Uint64(x[8:]) ^ binary.LittleEndian.Uint64(y[8:])
		if low|high != 0 {
			// The high word counts only if all 8 bytes of the low one agree. A branch on that would be unpredictable.
			same := bits.TrailingZeros64(low) / 8
			return k + same + same/8*(bits.TrailingZeros64(high)/8)
		}
	}
	for k < limit && b[i+k] == b[j+k] {
		k++
	}
	return k
}
