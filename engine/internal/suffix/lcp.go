package suffix

import (
	"encoding/binary"
	"math/bits"

	"bass/engine/internal/flat"
)

// stride is the distance between the positions that LCP measures first.
const stride = 32

// LCP returns, for each entry of sa, the length of the prefix that its suffix has
// in common with the next; the last is 0.
//
// In the order of the text each value is at least the one before less one. So a
// sample of them takes linear time, and bounds the rest closely enough for those
// to take linear time too (Kärkkäinen, Manzini and Puglisi).
func LCP[S Symbol](text []S, sa []int32) []int32 {
	n, bytes, size := len(text), flat.Bytes(text), int(flat.Size[S](1))
	extend := func(p, q, known int) int { return known + mismatch(bytes, (p+known)*size, (q+known)*size)/size }

	sampled := make([]int32, (n-1)/stride+1)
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
	var places [2 * flat.Batch]int32
	for from := 0; from < n-1; from += flat.Batch {
		pairs := sa[from:min(from+flat.Batch+1, n)]
		known := lcp[from:][:len(pairs)-1]
		for i := range known {
			p := uint32(pairs[i])
			known[i] = max(sampled[p/stride]-int32(p%stride), 0)
		}
		for i, k := range known {
			places[2*i], places[2*i+1] = min(pairs[i]+k, int32(n-1)), min(pairs[i+1]+k, int32(n-1))
		}
		flat.Touch(text, places[:2*len(known)])
		for i, k := range known {
			known[i] = int32(extend(int(pairs[i]), int(pairs[i+1]), int(k)))
		}
	}
	return lcp
}

// mismatch returns the length of the common prefix of b[i:] and b[j:].
func mismatch(b []byte, i, j int) (k int) {
	limit := len(b) - max(i, j)
	for ; k+16 <= limit; k += 16 {
		x, y := b[i+k:][:16], b[j+k:][:16]
		low := binary.LittleEndian.Uint64(x) ^ binary.LittleEndian.Uint64(y)
		high := binary.LittleEndian.Uint64(x[8:]) ^ binary.LittleEndian.Uint64(y[8:])
		if low|high != 0 {
			same := bits.TrailingZeros64(low) / 8 // 8 if all of low is: no branch, as none could be predicted
			return k + same + same/8*(bits.TrailingZeros64(high)/8)
		}
	}
	for k < limit && b[i+k] == b[j+k] {
		k++
	}
	return k
}
