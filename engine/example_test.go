package engine_test

import (
	"context"
	"fmt"
	"slices"

	"bass/engine"
)

func Example() {
	ix, _ := engine.New([]rune("abbab"))
	d, _ := ix.DictionaryOf("ab", "bb")
	whole := engine.Range{L: 1, R: 5}
	fmt.Println(d.Exists(whole), d.Count(whole), d.CountDistinct(whole))
	fmt.Println(slices.SortedFunc(d.Report(whole), engine.Range.Compare))
	// Output:
	// true 3 2
	// [{1 2} {2 3} {4 5}]
}

func ExampleIndex_DictionaryOf() {
	ix, _ := engine.New([]rune("bananas"))
	d, _ := ix.DictionaryOf("an", "ana", "apple") // apple is not in the text
	fmt.Println(d.Len(), "patterns occur", d.Count(engine.Range{L: 1, R: 7}), "times")
	// Output: 2 patterns occur 4 times
}

func ExampleDictionary_A1() {
	ix, _ := engine.New([]rune("abbab"))
	d := ix.AllSubstrings()
	whole := engine.Range{L: 1, R: 5}
	fmt.Println(d.A1(whole), "-", d.A2(whole), "=", d.CountDistinct(whole))
	// Output: 12 - 1 = 11
}

func ExampleLCSIndex() {
	x, _ := engine.NewLCSIndex(context.Background(), []rune("sipping"), []rune("mississippi"), nil)
	fmt.Printf("%+v\n", x.LCS(engine.Range{L: 1, R: 9}))
	// Output: {Other:{L:1 R:3} Text:{L:7 R:9}}
}

func ExampleIndex_Locate() {
	ix, _ := engine.New([]rune("abbab"))
	cell := ix.Locate(engine.Range{L: 4, R: 4})
	fmt.Printf("ext(a) = %s, which occurs %d times\n", string(ix.Substring(cell.Ext)), cell.Occurrences)
	// Output: ext(a) = ab, which occurs 2 times
}

func ExampleIndex_AllSubstrings() {
	ix, _ := engine.New([]rune("mississippi"))
	fmt.Println(ix.AllSubstrings().CountDistinct(engine.Range{L: 2, R: 8}), "different substrings in ississi")
	// Output: 17 different substrings in ississi
}

func ExampleDictionary_Add() {
	ix, _ := engine.New([]rune("mississippi"))
	before, _ := ix.Dictionary(nil)
	ssi, _ := ix.Find([]rune("ssi"))
	after, _ := before.Add(ssi)
	whole := engine.Range{L: 1, R: ix.Len()}
	fmt.Println(before.Count(whole), after.Count(whole))
	// Output: 0 2
}

func ExampleDictionary_Sum() {
	ix, _ := engine.New([]rune("GGAGCTCC"))
	g, _ := ix.Find([]rune("G"))
	c, _ := ix.Find([]rune("C"))
	skew, _ := ix.NewDictionary(context.Background(), engine.Edit{
		Weigh: []engine.Weighted{{Pattern: g, Weight: 1}, {Pattern: c, Weight: -1}},
	})
	left, _ := skew.Sum(engine.Range{L: 1, R: 4})
	right, _ := skew.Sum(engine.Range{L: 5, R: 8})
	fmt.Println(left, right)
	// Output: 3 -3
}

func ExamplePair_LCS() {
	pair, _ := engine.NewPair(context.Background(), []rune("sipping"), []rune("mississippi"), nil)
	fmt.Printf("%+v\n", pair.LCS(engine.Range{L: 1, R: 9}))
	// Output: {Other:{L:1 R:3} Text:{L:7 R:9}}
}
