package tape

import (
	"testing"

	"bass/engine"

	"pgregory.net/rapid"
)

func TestFoldCoversTheSpanWithinItsRoom(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		span := engine.Range{L: 5, R: rapid.IntRange(5, 500).Draw(t, "end")}
		room, keys := rapid.IntRange(5, 80).Draw(t, "room"), rapid.SliceOfN(rapid.IntRange(span.L, span.R), 1, 9).Draw(t, "keys")
		slots, next := Fold(span, room, keys...), span.L
		for _, s := range slots {
			if s.L != next || s.Gap() && span.Len() <= room {
				t.Fatalf("slots %v", slots)
			}
			next = s.R + 1
		}
		if next != span.R+1 || len(slots) > room || slots[Find(slots, keys[0])].Gap() {
			t.Fatalf("slots %v", slots)
		}
	})
}
