// Package handout writes pages to print: one HTML file with its pictures inside it, which needs no
// script and no network. Users' text is escaped by html/template, and in pictures by package figure.
//
//	handout.go, page.html  the page
//	pictures.go            the pictures of what the explorer shows for a workspace
//	steps.go               the pictures of steps, and the handout of one explanation
package handout

import (
	"bytes"
	_ "embed"
	"html/template"
	"sync"

	"bass/views/glyph"
)

// A Page is one handout.
type Page struct {
	Title string
	Intro []string // paragraphs under the title
	Parts []Part
	// Answers come last, on a sheet of their own. On a screen they are folded away.
	Answers []Part
	// InPositionOrder writes every letter of the captions from left to right, as the pictures do.
	// It suits captions in English that quote letters of any script.
	InPositionOrder bool
	TwoColumns      bool
}

// A Part is kept together on one sheet. Any of its fields may be empty.
type Part struct {
	Heading    string
	Given      []string // what the part is about, such as the text and the window
	Caption    string
	Answer     string
	Rows       [][]Picture // the pictures of a row stand side by side, if there is room
	AnswerLine bool        // there is a line to write an answer on
}

// A Picture is an svg element.
type Picture = template.HTML

// inline returns the svg element of an SVG document that package figure wrote.
func inline(document []byte) Picture {
	return Picture(document[bytes.Index(document, []byte("<svg")):])
}

//go:embed page.html
var pageSource string

// pageTemplate is parsed when it is first used, so that other commands start no slower for it.
var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{"visible": glyph.Clean}).Parse(pageSource))
})

// HTML returns the page as a file.
func (p Page) HTML() []byte {
	var out bytes.Buffer
	if err := pageTemplate().Execute(&out, p); err != nil {
		panic(err) // Only a mistake in the template can cause it.
	}
	return out.Bytes()
}
