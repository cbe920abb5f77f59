package letters

import (
	"testing"

	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"
)

// awkward draws strings of symbols that compose or reorder.
var awkward = rapid.StringOfN(rapid.RuneFrom([]rune("aAeJjsSİıiẛΑαΙᾳΐǰÅ \r\n\u0301\u0307\u0308\u030c\u0323\u0344\u0345\u034f\u1100\u1161\u11a8가\u0b47\u0b3e\u0f73")), 0, 12, -1)

func TestNFCByDefinitionAgreesWithTheLibrary(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := awkward.Draw(t, "s")
		if got, want := string(compose(decompose([]byte(s)))), norm.NFC.String(s); got != want {
			t.Fatalf("got %+q, want %+q", got, want)
		}
	})
}
