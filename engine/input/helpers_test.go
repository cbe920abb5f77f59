package input

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"io"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"bass/engine/input/internal/lines"
)

const (
	bom        = "\ufeff"
	windowSize = lines.WindowSize
)

func gz(s string) string {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	z.Write([]byte(s))
	z.Close()
	return b.String()
}

func asUTF16(s string, order binary.ByteOrder) string {
	b, _ := binary.Append(nil, order, utf16.Encode([]rune(s)))
	return string(b)
}

func asUTF32(s string, order binary.ByteOrder) string {
	b, _ := binary.Append(nil, order, []rune(s))
	return string(b)
}

// savedForms are the ways to save a file that must not change what is read from it.
var savedForms = map[string]func(string) string{
	"as it is":    func(s string) string { return s },
	"BOM":         func(s string) string { return bom + s },
	"CRLF":        func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
	"CR":          func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
	"blank lines": func(s string) string { return s + "\n\n" },
	"UTF-16LE":    func(s string) string { return asUTF16(bom+s, binary.LittleEndian) },
	"UTF-16BE":    func(s string) string { return asUTF16(bom+s, binary.BigEndian) },
	"UTF-32LE":    func(s string) string { return asUTF32(bom+s, binary.LittleEndian) },
	"UTF-32BE":    func(s string) string { return asUTF32(bom+s, binary.BigEndian) },
	"gzip":        gz,
	"gzip twice":  func(s string) string { return gz(gz(s)) },
	"padded gzip": func(s string) string { return gz(s) + strings.Repeat("\x00", 2*windowSize) },
	"two members": func(s string) string { return gz(s[:len(s)/2]) + gz(s[len(s)/2:]) },
}

// spell writes a pattern or a range as name=what*weight, without the parts that it lacks.
func spell(what string, label Label) string {
	if label.Name != "" {
		what = label.Name + "=" + what
	}
	if label.Weighted {
		what += "*" + strconv.Itoa(label.Weight)
	}
	return what
}

// cycle repeats a block without end.
type cycle struct {
	block string
	at    int
}

func (c *cycle) Read(p []byte) (int, error) {
	n := copy(p, c.block[c.at:])
	c.at = (c.at + n) % len(c.block)
	return n, nil
}

func endless(prefix, unit string) io.Reader {
	return io.MultiReader(strings.NewReader(prefix), &cycle{block: strings.Repeat(unit, 1+windowSize/len(unit))})
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("error = %v, want one with %q", err, part)
	}
}

// wantNotice checks that some notice holds part, or that there is none if part is empty.
func wantNotice(t *testing.T, notices []string, part string) {
	t.Helper()
	if !strings.Contains(strings.Join(notices, "\n"), part) || part == "" && len(notices) > 0 {
		t.Errorf("notices = %q, want %q", notices, part)
	}
}
