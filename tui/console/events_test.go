package console

import "testing"

// repeatsDesk has a text with an addition that ends before the text does.
func repeatsDesk(t *testing.T) *desk {
	d := emptyDesk(t)
	d.load(Setup{})
	d.do(`settext "abaababaab"`, "clear", `add "a"`, `add "ab"`, `add "aba"`, "window 2 9")
	return d
}

func TestEventsListsOneSetOrMany(t *testing.T) {
	d := repeatsDesk(t)
	d.expect("events end 6", "1 1 4|2 3 3|4 6 0")
	d.expect("events end", "1 1 8|2 4 4|5 9 0")
	d.expect("events start 6", "1 1 8|2 2 9|3 5 0")
	d.expect("events end 3 4", "E_3 = (1 @1) (2…3 @0)|E_4 = (1 @3) (2…4 @0)|total 4")
	d.expect("events start 8..n", "F_8 = (1 @9) (2…3 @0)|F_9 = (1…2 @0)|F_10 = (1 @0)|total 4")
	d.env.Limit = 1
	d.expect("events end all", "E_1 = (1 @0)|and 9 more sets|total 21")
	d.refuse("events end 11", "1..10")
	d.refuse("events end 3 0", "1..10")
	d.refuse("events start 5 2", "reversed")
	d.refuse("events 5", "end or start")
}

func TestAdditionsWeighPendingPatternsToo(t *testing.T) {
	d := repeatsDesk(t)
	d.expect("additions 1", "4 4 1|7 8 3")
	d.do("threshold 8", `remove "ab"`)
	d.expect("additions 1", "4 4 1|7 8 2")
	d.expect("additions n", "")
}

func TestA1AndA2AreTheTermsOfCountDistinct(t *testing.T) {
	d := repeatsDesk(t)
	d.expect("a1 2 9", "7")
	d.expect("a2 2 9", "4")
	d.expect("countdistinct", "3")
	d.do("threshold 8", `remove "ab"`)
	d.expect("a1", "5")
	d.expect("a2", "3")
}
