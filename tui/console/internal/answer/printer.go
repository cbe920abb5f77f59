// Results as bass run prints them. Numbers and cells, which come by the million, are
// appended directly; the rest goes through encoding/json.

package answer

import (
	"bytes"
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
	JSON  bool
	Clean bool      // plain text has its control characters made visible
	Out   io.Writer // nil keeps all in Buf
	Buf   []byte
	Err   error // of the first write that failed
}

// Flush writes what is buffered.
func (p *Printer) Flush() {
	if p.Err == nil && len(p.Buf) > 0 {
		_, p.Err = p.Out.Write(p.Buf)
	}
	p.Buf = p.Buf[:0]
}

// spill flushes a buffer that has grown large, and reports whether printing can go on.
func (p *Printer) spill() bool {
	if len(p.Buf) >= 64<<10 && p.Out != nil {
		p.Flush()
	}
	return p.Err == nil
}

// Print adds a command's answer, which may be nil. The name must need no escapes.
func (p *Printer) Print(command string, v Value) {
	switch {
	case command == "":
	case p.JSON:
		p.Buf = append(append(append(p.Buf, `{"command": "`...), command...), `", "result": `...)
		p.jsonValue(v)
		p.Buf = append(p.Buf, "}\n"...)
	case v != nil:
		p.plainValue(v)
	}
	p.spill()
}

// PrintError adds the JSON of a command's failure.
func (p *Printer) PrintError(command string, err error) {
	p.Buf = fmt.Appendf(p.Buf, `{"command": %s, "error": %s}`+"\n", Marshal(Phrase(command)), Marshal(Phrase(err.Error())))
}

func (p *Printer) jsonValue(v Value) {
	switch v := v.(type) {
	case Number:
		p.Buf = strconv.AppendInt(p.Buf, int64(v), 10)
	case Truth:
		p.Buf = strconv.AppendBool(p.Buf, bool(v))
	case interface{ ranges() []engine.Range }:
		p.Buf = append(p.Buf, '[')
		for i, cells := 0, v.ranges(); i < len(cells) && p.spill(); i++ {
			p.Buf = appendItem(p.Buf, i, cells[i])
		}
		p.Buf = append(p.Buf, ']')
	case Match:
		p.Buf = v.appendJSON(p.Buf)
	case List:
		p.Buf = append(p.Buf, '[')
		for i := 0; i < v.Len && p.spill(); i++ {
			p.Buf = append(append(p.Buf, ","[:min(i, 1)]...), Marshal(v.Item(i))...)
		}
		p.Buf = append(p.Buf, ']')
	default:
		p.Buf = append(p.Buf, Marshal(v)...)
	}
}

func (p *Printer) plainValue(v Value) {
	switch v := v.(type) {
	case Number:
		p.Buf = append(strconv.AppendInt(p.Buf, int64(v), 10), '\n')
	case Truth:
		p.Buf = append(strconv.AppendBool(p.Buf, bool(v)), '\n')
	case Match:
		p.Buf = append(v.appendPlain(p.Buf), '\n')
	case Cells:
		for i := 0; i < len(v) && p.spill(); i++ {
			p.Buf = append(appendPair(p.Buf, v[i], ' '), '\n')
		}
	default:
		p.plainLines(v)
	}
}

func (p *Printer) plainLines(v Value) {
	for line := range v.Lines() {
		if p.Clean {
			line = glyph.Clean(line)
		}
		if p.Buf = append(append(p.Buf, line...), '\n'); !p.spill() {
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
	const lead = 0xC2 // of U+0080 to U+00BF
	if bytes.IndexByte(b, 0x7f) < 0 && bytes.IndexByte(b, lead) < 0 {
		return b
	}
	return highControls.ReplaceAllFunc(b, func(control []byte) []byte {
		return fmt.Appendf(nil, `\u%04x`, control[len(control)-1])
	})
}
