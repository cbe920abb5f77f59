package generate_test

import (
	"fmt"
	"log"

	"bass/engine"
	"bass/engine/generate"
)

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
