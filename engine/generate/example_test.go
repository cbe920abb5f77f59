package generate_test

import (
	"fmt"
	"log"

	"bass/engine"
	"bass/engine/generate"
)

// A generator returns ranges, which become a dictionary as they are.
func Example() {
	ix, err := engine.New([]rune("mississippi"))
	if err != nil {
		log.Fatal(err)
	}
	palindromes, err := ix.Dictionary(generate.Palindromes(ix))
	if err != nil {
		log.Fatal(err)
	}
	window := engine.Range{L: 2, R: 5}
	fmt.Println(palindromes.Len(), "different palindromes in all")
	fmt.Println(palindromes.CountDistinct(window), "of them in", string(ix.Substring(window)))
	// Output:
	// 11 different palindromes in all
	// 4 of them in issi
}

func ExampleSquares() {
	ix, err := engine.New([]rune("mississippi"))
	if err != nil {
		log.Fatal(err)
	}
	for _, w := range generate.Squares(ix) {
		fmt.Println(w.L, w.R, string(ix.Substring(w)))
	}
	// Unordered output:
	// 2 7 ississ
	// 3 4 ss
	// 3 8 ssissi
	// 9 10 pp
}
