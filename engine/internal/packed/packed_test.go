package packed

import "testing"

func TestEveryWidthKeepsItsExtremes(t *testing.T) {
	var arena Arena
	var arrays []Ints
	values := func(bits int) []int64 { return []int64{1<<bits - 1, 0, -(1<<bits - 1), -1} }
	for bits := range 63 {
		a, err := arena.Ints(t.Context(), len(values(bits)), 1<<bits-1)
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

func TestFieldsOfEveryWidthAtEveryOffset(t *testing.T) {
	const pattern = 0xa5c3_96f0_1e87_d24b
	for offset := range uint(8) {
		fields, err := new(Arena).Fields(t.Context(), offset+56*57/2)
		if err != nil {
			t.Fatal(err)
		}
		c := fields.Append(Cursor{}, 1<<offset-1, offset)
		for width := range uint(57) {
			c = fields.Append(c, pattern&(1<<width-1), width)
		}
		bit := offset
		for width := range uint(57) {
			if got := fields.From(bit); (got^pattern)&(1<<width-1) != 0 {
				t.Errorf("the field of %d bits at %d is the end of %x", width, bit, got)
			}
			bit += width
		}
	}
}
