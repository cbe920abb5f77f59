package input

import (
	"errors"
	"io"
	"strings"
	"testing"
)

func TestEndlessTextIsTooLong(t *testing.T) {
	for _, c := range []struct {
		name    string
		r       io.Reader
		options Options
	}{
		{"lines", endless("", "y\n"), Options{Limit: 1000}},
		{"bytes", endless("", "\x00"), Options{Limit: 1000, Bytes: true}},
		{"sequence", endless(">s\n", "A"), Options{Limit: 1000}},
		{"gzip", endless("", gz(strings.Repeat("a", 1<<20))), Options{Limit: 1000}},
		{"blank lines", endless("a", "\n"), Options{Limit: 1000}},
	} {
		var tooLong *TooLongError
		if _, err := ReadText(c.r, c.options); !errors.As(err, &tooLong) || tooLong.Limit != 1000 {
			t.Errorf("%s: error = %v", c.name, err)
		}
	}
}

func TestEndlessInputIsRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("reads up to every limit")
	}
	text := func(r io.Reader) error { _, err := ReadText(r, Options{}); return err }
	patterns := func(r io.Reader) error { _, _, err := ReadPatterns(r, Rules{}, ""); return err }
	ranges := func(r io.Reader) error { _, _, err := ReadRanges(r, false, longText, ""); return err }
	for _, c := range []struct {
		name         string
		read         func(io.Reader) error
		prefix, unit string
		want         string
	}{
		{"zeros", text, "", "\x00", "binary"},
		{"marks", text, "a", "\u0301", "combining marks"},
		{"headers", text, "", ">a\n", "too many records"},
		{"one header", text, ">", "a", "too long"},
		{"long names", text, "", ">" + strings.Repeat("a", 9999) + "\n", "names"},
		{"comments", text, ">a\nACGT\n", ";" + strings.Repeat("c", 9999) + "\n", "1 GiB"},
		{"patterns", patterns, "", "y\n", "too many patterns"},
		{"long patterns", patterns, "", strings.Repeat("y", 999) + "\n", "in all"},
		{"one pattern", patterns, "", "y", "line 1 is too long"},
		{"empty rows", ranges, "", "\n", "30000000 lines"},
		{"ranges", ranges, "", "1 2\n", "too many ranges"},
		{"titles", ranges, "", "y\n", "not a range"},
	} {
		t.Run(c.name, func(t *testing.T) { wantError(t, c.read(endless(c.prefix, c.unit)), c.want) })
	}
}

func TestSmallRecordAfterOneOverTheLimit(t *testing.T) {
	file := io.MultiReader(io.LimitReader(endless(">big\n", "ACGT"), MaxSymbols+100), strings.NewReader("\n>small\nTT\n"))
	if text, err := ReadText(file, Options{Record: "small"}); err != nil || string(text.Symbols) != "TT" {
		t.Errorf("got %v, %v", text, err)
	}
}
