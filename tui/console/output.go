// Results as bass run prints them. Numbers and cells, which come by the million, are
// appended directly; the rest goes through encoding/json.

package console

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"bass/views/glyph"
)

// A printer buffers results.
type printer struct {
	json  bool
	clean bool      // plain text has its control characters made visible
	out   io.Writer // nil keeps all in buf
	buf   []byte
	err   error // of the first write that failed
}

func (p *printer) flush() {
	if p.err == nil && len(p.buf) > 0 {
		_, p.err = p.out.Write(p.buf)
	}
	p.buf = p.buf[:0]
}

// spill flushes a buffer that has grown large, and reports whether printing can go on.
func (p *printer) spill() bool {
	if len(p.buf) >= 64<<10 && p.out != nil {
		p.flush()
	}
	return p.err == nil
}

func (p *printer) result(r *Result) {
	switch {
	case r.Command == "":
	case p.json:
		// The name is the table's, so it needs no escapes.
		p.buf = append(append(append(p.buf, `{"command": "`...), r.Command...), `", "result": `...)
		p.jsonValue(r.value)
		p.buf = append(p.buf, "}\n"...)
	case r.value != nil:
		p.plainValue(r.value)
	}
	p.spill()
}

func (p *printer) jsonError(command string, err error) {
	p.buf = fmt.Appendf(p.buf, "{\"command\": %s, \"error\": %s}\n", marshal(phrase(command)), marshal(phrase(err.Error())))
}

func (p *printer) jsonValue(v value) {
	switch v := v.(type) {
	case number:
		p.buf = strconv.AppendInt(p.buf, int64(v), 10)
	case truth:
		p.buf = strconv.AppendBool(p.buf, bool(v))
	case cells:
		p.buf = append(p.buf, '[')
		for i := 0; i < len(v) && p.spill(); i++ {
			p.buf = appendItem(p.buf, i, v[i])
		}
		p.buf = append(p.buf, ']')
	default:
		p.buf = append(p.buf, marshal(v)...)
	}
}

func (p *printer) plainValue(v value) {
	switch v := v.(type) {
	case number:
		p.buf = append(strconv.AppendInt(p.buf, int64(v), 10), '\n')
	case truth:
		p.buf = append(strconv.AppendBool(p.buf, bool(v)), '\n')
	case cells:
		for i := 0; i < len(v) && p.spill(); i++ {
			p.buf = append(appendPair(p.buf, v[i], ' '), '\n')
		}
	default:
		p.plainLines(v)
	}
}

func (p *printer) plainLines(v value) {
	for line := range v.lines() {
		if p.clean {
			line = glyph.Clean(line)
		}
		if p.buf = append(append(p.buf, line...), '\n'); !p.spill() {
			return
		}
	}
}

// highControls are those that encoding/json leaves as they are, though a terminal obeys them.
var highControls = regexp.MustCompile(`[\x7f-\x9f]`)

// marshal returns the JSON of v, on one line and free of control characters.
func marshal(v value) []byte {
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
