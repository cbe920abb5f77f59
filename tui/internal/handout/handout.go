// Package handout writes pages to print: one HTML file with its pictures inside it, which needs no
// script and no network. Users' text is escaped by html/template, and in pictures by package figure.
//
//	handout.go, page.html  the page
//	given.go               the text, the patterns and the window that a part is about
//	pictures.go            the pictures of what the explorer shows for a workspace
//	steps.go               the pictures of steps, and the handout of one explanation
package handout

import (
	"bytes"
	_ "embed"
	"html/template"
	"regexp"
	"strings"
	"sync"

	"bass/views/glyph"
)

// A Page is one handout.
type Page struct {
	Title   string
	Layout  Layout
	Intro   []string // paragraphs under the title
	Parts   []Part
	Answers []Part // last, and folded away on a screen
	// InPositionOrder writes every letter of the captions from left to right, as the pictures do.
	// It suits captions in English that quote letters of any script.
	InPositionOrder bool
}

// A Layout is a class of page.html.
type Layout string

// The layouts.
const (
	Notes Layout = "notes" // running text beside its figures
	Sheet Layout = "sheet" // a line for a name, and room to work
	Key   Layout = "key"
)

// A Part is kept together on one sheet. Any of its fields may be empty.
type Part struct {
	Heading    string
	Given      []string // what the part is about, such as the text and the window
	Ruler      []Symbol
	Text       []string // paragraphs
	Question   string
	AnswerLine bool // a line to write on
	Answer     string
	Working    []string // sentences
	Pictures   []Picture
	Output     []string // lines that commands printed; they may run on to the next sheet
	Listing    []string // lines of pseudocode
}

// A Picture is an svg element.
type Picture = template.HTML

// inline returns the svg element of an SVG document that package figure wrote.
func inline(document []byte) Picture {
	return Picture(document[bytes.Index(document, []byte("<svg")):])
}

// unbreakable matches what must stay on one line: an event such as 2-3@4, or a short formula such as r = 7.
var unbreakable = regexp.MustCompile(`\S*\d[-…]\d+ ?@\S+|\S{1,12}(?: [=−+×≥<] \S{1,12}){1,3}`)

// typeset returns a text as markup, with a span around whatever a line must not break.
func typeset(text string) template.HTML {
	text = glyph.Clean(text)
	var markup strings.Builder
	done := 0
	for _, at := range unbreakable.FindAllStringIndex(text, -1) {
		markup.WriteString(template.HTMLEscapeString(text[done:at[0]]))
		markup.WriteString(`<span class="whole">` + template.HTMLEscapeString(text[at[0]:at[1]]) + `</span>`)
		done = at[1]
	}
	return template.HTML(markup.String() + template.HTMLEscapeString(text[done:]))
}

//go:embed page.html
var pageSource string

// pageTemplate is parsed when it is first used, so that other commands start no slower for it.
var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("page").Funcs(template.FuncMap{"visible": glyph.Clean, "typeset": typeset}).Parse(pageSource))
})

// HTML returns the page as a file.
func (p Page) HTML() []byte {
	var out bytes.Buffer
	if err := pageTemplate().Execute(&out, p); err != nil {
		panic(err) // Only a mistake in the template can cause it.
	}
	return out.Bytes()
}
