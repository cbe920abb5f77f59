package suffix

import "bass/engine/internal/flat"

// PermutedLCP returns, for each position p, the length of the common prefix of
// the suffix at p and the one before it in sa. Each value is at least the last
// one less one, which makes the total work linear (Kärkkäinen, Manzini and
// Puglisi).
func PermutedLCP[S Symbol](text []S, sa []int32) []int32 {
	n := len(text)
	plcp := flat.Make[int32](n)
	before := int32(n)
	for _, p := range sa {
		plcp[p], before = before, p
	}
	k := 0
	for p, q := range plcp {
		for limit := n - max(p, int(q)); k < limit && text[p+k] == text[int(q)+k]; {
			k++
		}
		plcp[p] = int32(k)
		k = max(k-1, 0)
	}
	return plcp
}
