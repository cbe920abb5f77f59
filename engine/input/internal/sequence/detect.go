// A first symbol proves nothing: quoted mail and Markdown begin with > or @ too. A file is
// taken for a sequence only if the lines under the header look like one.

package sequence

import (
	"bytes"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/stream"
)

// A Detection is what the first window of a file shows.
type Detection struct {
	Format Format

	// The rest is set only if the format is Text.
	Other      OtherFormat // what the file really is
	BeginsLike Format      // though it holds no clear sequence
	wrapped    bool        // it looks like a sequence without a header
}

// Detect judges the file that begins with head.
func Detect(head []byte) Detection {
	head = bytes.TrimSpace(head)
	other := DetectOther(head)
	switch {
	case other == GFF && bytes.Contains(head, []byte("\n>")) && looksFASTA(head):
		return Detection{Format: FASTA}
	case other != "":
		return Detection{Format: Text, Other: other}
	case looksAnnotated(head, dialects[EMBL]):
		return Detection{Format: EMBL}
	case looksAnnotated(head, dialects[GenBank]):
		return Detection{Format: GenBank}
	case bytes.HasPrefix(head, []byte("@")) && looksFASTQ(head):
		return Detection{Format: FASTQ}
	case bytes.IndexByte(head, '>') >= 0 && (pirHeader.Match(head) || looksFASTA(head)):
		return Detection{Format: FASTA}
	}
	seen := Detection{Format: Text, wrapped: looksWrapped(head)}
	for opener, format := range map[string]Format{"LOCUS": GenBank, "@": FASTQ, ">": FASTA} {
		if bytes.HasPrefix(head, []byte(opener)) {
			seen.BeginsLike = format
		}
	}
	return seen
}

// Notices tells how a text is read, and how else it could be.
func (d Detection) Notices() (notices notice.List) {
	notices.AddIf(d.Format != Text, notice.New(notice.Format, "read as %s", d.Format.Title()).
		WithDetail("sequences are upper-cased and lose white space").
		WithAdvice(notice.OptionFormat, string(Text), "keeps the file as it is"))
	other := notice.New(notice.Doubt, "this is %s, which is read as plain text", d.Other).
		WithDetail("all of it is indexed, and not just its sequences")
	if d.Other == GFF {
		other = other.WithAdvice(notice.OptionFormat, string(FASTA), "reads those at its end, if it has any")
	}
	notices.AddIf(d.Other != "", other)
	notices.AddIf(d.BeginsLike != "",
		notice.New(notice.Doubt, "begins like %s but holds no clear sequence, so it is read as plain text", d.BeginsLike.Title()).
			WithAdvice(notice.OptionFormat, string(d.BeginsLike), "overrides that"))
	notices.AddIf(d.wrapped, notice.New(notice.Doubt, "this looks like a wrapped sequence, but is read as plain text").
		WithDetail("no match crosses a line end").
		WithAdvice(notice.OptionFormat, string(Raw), "joins the lines"))
	return notices
}

// looksAnnotated reports whether head begins with a record, perhaps under the title of a
// release file. A manual that quotes a record has more above it than a title, or prose below it.
func looksAnnotated(head []byte, d dialect) bool {
	const maxTitleLines = 20
	if d.firstLine.Match(head) {
		return true
	}
	start := 0
	if !bytes.HasPrefix(head, []byte(d.opener)) {
		start = 1 + bytes.Index(head, []byte("\n"+d.opener))
		if start == 0 || bytes.Count(head[:start], []byte("\n")) > maxTitleLines || !d.firstLine.Match(head[start:]) {
			return false
		}
	}
	if bytes.Contains(head[:start], []byte("Genetic Sequence Data Bank")) {
		return true
	}
	record, rest, closed := bytes.Cut(head[start:], []byte("\n//"))
	rest = bytes.TrimSpace(rest)
	complete := closed && bytes.Contains(record, []byte("\n"+d.sequence))
	proseBelow := len(rest) > 0 && !bytes.HasPrefix(rest, []byte(d.opener))
	return complete && (start == 0 || !proseBelow)
}

// looksWrapped reports whether head is a sequence that was broken into lines: most of it is
// lines that look like one, or all of it is bases.
func looksWrapped(head []byte) bool {
	const shortestLine, longestLine = 20, 1000
	var rows, sequenceBytes, proseBytes int
	for line := range bytes.Lines(head) {
		body := bytes.Trim(line, " \t\n0123456789")
		if len(body) == 0 || opensComment(body[0]) {
			continue
		}
		paragraph := len(line) > longestLine && oligo.CountBases(line) < len(body)
		if paragraph || classify(body) == likeProse {
			proseBytes += len(line)
			if 4*proseBytes > len(head) {
				return false
			}
			continue
		}
		rows++
		if len(body) >= shortestLine && classify(body) == likeSequence {
			sequenceBytes += len(body)
		}
	}
	lineFeeds := bytes.Count(head, []byte("\n"))
	onlyBases := oligo.CountBases(head)+lineFeeds == len(head)
	longerThanWords := len(head) > 5*(lineFeeds+1)
	return rows > 1 && (2*sequenceBytes > len(head) || onlyBases && longerThanWords)
}

// looksFASTA asks for more evidence the more the file looks like prose around its header.
func looksFASTA(head []byte) bool {
	var sawHeader, sawBody bool
	freeText := false      // something stands above the first header
	likeQuotation := false // a header begins with "> " or ">>", as quoted mail does
	var first lineClass    // of the first line under a header
	least := likeSequence  // of all those lines
	for line := range bytes.Lines(head) {
		line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte(stream.BOM)))
		switch {
		case len(line) == 0 || opensComment(line[0]):
		case line[0] == '>':
			sawHeader = true
			likeQuotation = likeQuotation || len(line) > 1 && (line[1] == ' ' || line[1] == '>')
		case !sawHeader:
			freeText = true
		default:
			class := classify(line)
			if class == likeProse {
				return false
			}
			if !sawBody {
				first = class
			}
			if first == likeSequence && !freeText {
				return true
			}
			sawBody = true
			least = min(least, class)
		}
	}
	switch {
	case !sawHeader:
		return false
	case freeText:
		return first == likeSequence || first == likeCapitals && !likeQuotation
	case likeQuotation:
		return sawBody && least >= likeCapitals
	}
	return sawBody || head[0] == '>'
}

// looksFASTQ reports whether the title leads to a clear sequence, or to a + line that is bare
// or repeats the title.
func looksFASTQ(head []byte) bool {
	const clearLength = 20
	title, body, _ := bytes.Cut(head[len("@"):], []byte("\n"))
	for line := range bytes.Lines(body) {
		line = bytes.TrimSpace(line)
		if repeat, ok := bytes.CutPrefix(line, []byte("+")); ok {
			return len(repeat) == 0 || bytes.HasPrefix(title, repeat) && bytes.HasPrefix(repeat, lines.FirstWord(title))
		}
		switch class := classify(line); {
		case class == likeProse:
			return false
		case class == likeSequence && len(line) >= clearLength:
			return true
		}
	}
	return false
}
