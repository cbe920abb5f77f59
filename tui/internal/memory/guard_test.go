package memory

import (
	"math"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"bass/engine/budget"
)

func TestSmallNeedsAddUpToARefusal(t *testing.T) {
	defer func(real func() int64) { Available = real }(Available)
	Available = func() int64 { return smallestReserve }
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
			return largestReserve + 100<<20
		}
		return largestReserve + 30<<20 // the first has allocated by now
	}
	var l ledger
	if first, second := l.afford("one", 70<<20), l.afford("another", 70<<20); first != nil || second == nil {
		t.Errorf("got %v and %v, want only the second refused", first, second)
	}
}

// The clock is simulated, and moves only while the guard sleeps.
func TestAJobThatAsksForMoreThanItTakesWaitsForItselfOnlyOnce(t *testing.T) {
	defer func(real func() int64) { Available = real }(Available)
	Available = func() int64 { return largestReserve + 100<<20 }
	synctest.Test(t, func(t *testing.T) {
		var l ledger
		start := time.Now()
		need := int64(60 << 20)
		for l.afford("a list", need) == nil {
			need += 4 << 20
		}
		if waited := time.Since(start); need < 100<<20 || waited > 2*grantLasts {
			t.Errorf("%s was refused after %v", Size(need), waited)
		}
	})
}

func TestARefusalDoesNotNameOneSizeTwice(t *testing.T) {
	if got := refusal("a list", 100<<20, 100<<20-1).Error(); !strings.HasSuffix(got, "100 MiB more, and a little less is available") {
		t.Error(got)
	}
}

func TestASmallJobGetsMostOfASmallRoom(t *testing.T) {
	defer func(real func() int64) { Available = real }(Available)
	Available = func() int64 { return 32 << 20 }
	var l ledger
	if err := l.afford("the index", 20<<20); err != nil {
		t.Error(err)
	}
}

func TestGrowingAndSpendingAskForAllThatTheyTake(t *testing.T) {
	var asked int64
	ctx := budget.With(t.Context(), func(_ string, bytes int64) error {
		asked += bytes
		return nil
	})
	var list []int64
	for i := range int64(1000) {
		before, oldCap := asked, cap(list)
		if err := Append(ctx, "a list", &list, i); err != nil || cap(list) > oldCap && asked-before != 8*int64(cap(list)) {
			t.Fatalf("room for %d took a request of %d: %v", cap(list), asked-before, err)
		}
	}
	if _, err := Grow(ctx, "a list", list, math.MaxInt); err == nil {
		t.Error("an impossible array was granted")
	}

	asked = 0
	var allowance Allowance
	for spent := int64(1000); spent < 50<<20; spent += 1000 {
		if err := allowance.Spend(ctx, 1000); err != nil || asked < spent || asked > 3*spent {
			t.Fatalf("%d bytes are spent, and %d asked for: %v", spent, asked, err)
		}
	}
}
