package memory

import (
	"strings"
	"testing"

	"bass/engine/budget"
)

func TestSmallNeedsAddUpToARefusal(t *testing.T) {
	defer func(real func() int64) { Available = real }(Available)
	Available = func() int64 { return reserve }
	var err error
	for asked := 0; err == nil && asked <= trifle; asked += 1 << 10 {
		err = budget.Ask(Guarded(t.Context()), "a list", 1<<10)
	}
	if err == nil || !strings.Contains(err.Error(), "a list needs about 1 MiB more, and 0 MiB is available") {
		t.Errorf("got %v", err)
	}
}

func TestTwoBuildsAreNotGivenTheSameRoom(t *testing.T) {
	defer func(real func() int64) { Available = real }(Available)
	looks := 0
	Available = func() int64 {
		if looks++; looks <= 3 {
			return reserve + 100<<20
		}
		return reserve + 30<<20 // the first has allocated by now
	}
	var l ledger
	if first, second := l.afford("one", 70<<20), l.afford("another", 70<<20); first != nil || second == nil {
		t.Errorf("got %v and %v, want only the second refused", first, second)
	}
}

func TestARefusalDoesNotNameOneSizeTwice(t *testing.T) {
	if got := refusal("a list", 100<<20, 100<<20-1).Error(); !strings.HasSuffix(got, "100 MiB more, and a little less is available") {
		t.Error(got)
	}
}
