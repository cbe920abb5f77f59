package input_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"bass/engine"
	"bass/engine/input"
)

// This reads a FASTA file, indexes it, and counts a pattern in it.
func Example() {
	file, err := os.Open("testdata/plasmid.fa")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	text, notices, err := input.LoadText(context.Background(), file, input.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, notice := range notices {
		fmt.Println(notice.Fact)
	}

	ix, err := engine.New(text.Symbols)
	if err != nil {
		log.Fatal(err)
	}
	sites, err := ix.DictionaryOf("GAATTC") // A sequence is read in capitals.
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(text.Records[0].Name, "has", ix.Len(), "bases and", sites.Count(engine.Range{L: 1, R: ix.Len()}), "sites")
	// Output:
	// read as FASTA
	// plasmid has 26 bases and 2 sites
}

// Patterns go through the same steps as their text. Here they lose their marks and their case.
func ExampleLoadPatterns() {
	ctx := context.Background()
	text, _, err := input.LoadText(ctx, strings.NewReader(">plasmid\nTTGAATTCAAGGATCC"), input.Options{})
	if err != nil {
		log.Fatal(err)
	}
	list, _, err := input.LoadPatterns(ctx, strings.NewReader("enzyme,site\nEcoRI,G^AATTC\nBamHI,ggatcc\n"), text, "")
	if err != nil {
		log.Fatal(err)
	}
	ix, err := engine.New(text.Symbols)
	if err != nil {
		log.Fatal(err)
	}
	for i := range list.Len() {
		if first, found := ix.Find(list.Symbols(i)); found {
			fmt.Println(list.Label(i).Name, list.Spelling(i), "first occurs at", first.L)
		}
	}
	// Output:
	// EcoRI GAATTC first occurs at 3
	// BamHI GGATCC first occurs at 11
}

// With Words, a symbol is a word, so a phrase matches across punctuation and line breaks.
func ExampleLoadText_words() {
	prose := strings.NewReader("To be, or not to\nbe.")
	text, _, err := input.LoadText(context.Background(), prose, input.Options{Words: true, IgnoreCase: true})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(text.Symbols, text.Rules.String(text.Symbols[4:]))
	// Output: [0 1 2 3 0 1] to be
}
