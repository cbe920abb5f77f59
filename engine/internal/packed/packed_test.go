package packed

import "testing"

func TestEveryWidthKeepsItsExtremes(t *testing.T) {
	var arena Arena
	var arrays []Ints
	values := func(bits int) []int64 { return []int64{1<<bits - 1, 0, -(1<<bits - 1), -1} }
	for bits := range 63 {
		a, err := arena.Ints(t.Context(), len(values(bits)), Bits(1<<bits-1))
		if err != nil {
			t.Fatal(err)
		}
		for i, v := range values(bits) {
			a.Set(i, v)
		}
		arrays = append(arrays, a)
	}
	for bits, a := range arrays {
		for i, want := range values(bits) {
			if got := a.At(i); got != want {
				t.Errorf("with %d bits, value %d is %d, want %d", bits, i, got, want)
			}
		}
	}
}
