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
	sampled := sampleLCP(text, sa)
	lcp := flat.Make[int32](len(sa))
	flat.Halves(len(sa)-1, func(_, lo, hi int) {
		for from := lo; from < hi; from += flat.Batch {
			to := min(from+flat.Batch, hi)
			measureBatch(text, sampled, sa[from:to+1], lcp[from:to])
		}
	})
	return lcp
}

// sampleLCP returns, for every position that is a multiple of stride, what its suffix has
// in common with the next in sa.
func sampleLCP[S Symbol](text []S, sa []int32) []int32 {
	sampled := make([]int32, (len(sa)-1)/stride+1) // at first, the start of that next suffix
	next := int32(len(sa))
	for i := len(sa) - 1; i >= 0; i-- {
		if p := uint32(sa[i]); p%stride == 0 {
			sampled[p/stride] = next
		}
		next = sa[i]
	}
	bytes := flat.Bytes(text)
	size := int(flat.Size[S](1))
	common := 0
	for i, q := range sampled {
		known := max(common-stride, 0)
		common = known + commonPrefix(bytes, (i*stride+known)*size, (int(q)+known)*size)/size
		sampled[i] = int32(common)
	}
	return sampled
}

// measureBatch fills lcp for a stretch of the suffix array, which has one more entry.
func measureBatch[S Symbol](text []S, sampled, suffixes, lcp []int32) {
	for i := range lcp {
		p := uint32(suffixes[i])
		lcp[i] = max(sampled[p/stride]-int32(p%stride), 0) // a lower bound
	}
	var places [2 * flat.Batch]int32 // where the comparisons will begin
	last := int32(len(text) - 1)
	for i, known := range lcp {
		places[2*i] = min(suffixes[i]+known, last)
		places[2*i+1] = min(suffixes[i+1]+known, last)
	}
	flat.Touch(text, places[:2*len(lcp)])
	bytes := flat.Bytes(text)
	size := int(flat.Size[S](1))
	for i, known := range lcp {
		lcp[i] += int32(commonPrefix(bytes, int(suffixes[i]+known)*size, int(suffixes[i+1]+known)*size) / size)
	}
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
