// Results as bass run prints them. Numbers and cells, which come by the million, are
// appended directly; the rest goes through encoding/json.

package answer

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"bass/engine"
	"bass/views/glyph"
)

// A Printer buffers results.
type Printer struct {
	Ctx   context.Context // if it is cancelled, a long list is broken off; it may be nil if Out is
	JSON  bool
	Clean bool      // plain text has its control characters made visible
	Out   io.Writer // nil keeps all in Buf
	Buf   []byte
	Err   error // why printing has stopped
}

// Flush writes what is buffered.
func (p *Printer) Flush() {
	if p.Err == nil && len(p.Buf) > 0 {
		_, p.Err = p.Out.Write(p.Buf)
	}
	p.Buf = p.Buf[:0]
}

// flushIfLarge flushes a buffer that has grown large, and reports whether printing can go on.
func (p *Printer) flushIfLarge() bool {
	const large = 64 << 10
	if len(p.Buf) >= large && p.Out != nil {
		p.Flush()
		p.Err = cmp.Or(p.Err, p.Ctx.Err())
	}
	return p.Err == nil
}

func (p *Printer) text(s string)  { p.Buf = append(p.Buf, s...) }
func (p *Printer) number(n int64) { p.Buf = strconv.AppendInt(p.Buf, n, 10) }

// Print adds a command's answer, which may be nil. The command's name must need no escapes.
// A blank line has no name, and prints nothing.
func (p *Printer) Print(command string, v Value) {
	if command == "" {
		return
	}
	if p.JSON {
		p.text(`{"command": "`)
		p.text(command)
		p.text(`", "result": `)
		p.jsonValue(v)
		p.text("}\n")
	} else if v != nil {
		p.plainValue(v)
	}
	p.flushIfLarge()
}

// PrintError adds the JSON of a command's failure.
func (p *Printer) PrintError(command string, err error) {
	p.Buf = fmt.Appendf(p.Buf, `{"command": %s, "error": %s}`+"\n", Marshal(Phrase(command)), Marshal(Phrase(err.Error())))
}

// printedJSON returns the JSON of a value that the printer spells itself.
func printedJSON(v Value) []byte {
	var p Printer
	p.jsonValue(v)
	return p.Buf
}

func (p *Printer) jsonValue(v Value) {
	switch v := v.(type) {
	case Number:
		p.number(int64(v))
	case Truth:
		p.Buf = strconv.AppendBool(p.Buf, bool(v))
	case interface{ ranges() []engine.Range }:
		cells := v.ranges()
		p.jsonList(len(cells), func(i int) { p.jsonCell(cells[i]) })
	case Match:
		p.jsonMatch(engine.Match(v))
	case List:
		p.jsonList(v.Len, func(i int) { p.Buf = append(p.Buf, Marshal(v.Item(i))...) })
	default:
		p.Buf = append(p.Buf, Marshal(v)...)
	}
}

func (p *Printer) jsonList(length int, printItem func(i int)) {
	p.text("[")
	for i := 0; i < length && p.flushIfLarge(); i++ {
		if i > 0 {
			p.text(",")
		}
		printItem(i)
	}
	p.text("]")
}

func (p *Printer) jsonCell(w engine.Range) {
	p.text("[")
	p.number(int64(w.L))
	p.text(",")
	p.number(int64(w.R))
	p.text("]")
}

func (p *Printer) jsonMatch(m engine.Match) {
	if m.Len() == 0 {
		p.text(`{"length":0,"other":null,"text":null}`)
		return
	}
	p.text(`{"length":`)
	p.number(int64(m.Len()))
	p.text(`,"other":`)
	p.jsonCell(m.Other)
	p.text(`,"text":`)
	p.jsonCell(m.Text)
	p.text("}")
}

func (p *Printer) plainValue(v Value) {
	switch v := v.(type) {
	case Number:
		p.number(int64(v))
		p.text("\n")
	case Truth:
		p.Buf = strconv.AppendBool(p.Buf, bool(v))
		p.text("\n")
	case Match:
		p.plainMatch(engine.Match(v))
	case Cells:
		for i := 0; i < len(v) && p.flushIfLarge(); i++ {
			p.plainCell("", v[i])
		}
	default:
		p.plainLines(v)
	}
}

// plainCell prints a line of the label, l and r.
func (p *Printer) plainCell(label string, w engine.Range) {
	p.text(label)
	p.number(int64(w.L))
	p.text(" ")
	p.number(int64(w.R))
	p.text("\n")
}

func (p *Printer) plainMatch(m engine.Match) {
	p.text("length ")
	p.number(int64(m.Len()))
	p.text("\n")
	if m.Len() > 0 {
		p.plainCell("other ", m.Other)
		p.plainCell("text ", m.Text)
	}
}

func (p *Printer) plainLines(v Value) {
	for line := range v.Lines() {
		if p.Clean {
			line = glyph.Clean(line)
		}
		p.text(line)
		p.text("\n")
		if !p.flushIfLarge() {
			return
		}
	}
}

// highControls are those that encoding/json leaves as they are, though a terminal obeys them.
var highControls = regexp.MustCompile(`[\x7f-\x9f]`)

// Marshal returns the JSON of v, on one line and free of control characters.
func Marshal(v Value) []byte {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(v); err != nil {
		panic(err) // values hold only strings and whole numbers
	}
	b := bytes.TrimSuffix(out.Bytes(), []byte("\n"))
	// The search is slow, so it is made only where there is DEL, or the first byte of U+0080 to U+00BF.
	if bytes.IndexByte(b, 0x7f) < 0 && bytes.IndexByte(b, 0xc2) < 0 {
		return b
	}
	return highControls.ReplaceAllFunc(b, func(control []byte) []byte {
		return fmt.Appendf(nil, `\u%04x`, control[len(control)-1])
	})
}
