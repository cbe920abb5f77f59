// A first symbol proves nothing: quoted mail and Markdown begin with > or @ too. A file is
// taken for a sequence only if the lines under the header look like one.

package input

import (
	"bytes"

	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/stream"
)

// A detection is what the first window of a file shows. Only plain text has more than a format.
type detection struct {
	format  string
	other   otherFormat // what it is in truth
	doubt   string      // a format that it begins like
	wrapped bool        // it looks like a sequence without a header
}

func detect(head []byte) detection {
	head = bytes.TrimSpace(head)
	seen := detection{format: formatText, other: otherFormatOf(head)}
	switch {
	case seen.other == otherGFF && bytes.Contains(head, []byte("\n>")) && looksFASTA(head):
		return detection{format: formatFASTA}
	case seen.other != "":
		return seen
	case idLine.Match(head), looksAnnotated(head, formatEMBL):
		return detection{format: formatEMBL}
	case locusLine.Match(head), looksAnnotated(head, formatGenBank):
		return detection{format: formatGenBank}
	case bytes.HasPrefix(head, []byte("LOCUS")):
		seen.doubt = formatGenBank
	case bytes.HasPrefix(head, []byte("@")):
		if looksFASTQ(head) {
			return detection{format: formatFASTQ}
		}
		seen.doubt = formatFASTQ
	case bytes.HasPrefix(head, []byte(">")):
		seen.doubt = formatFASTA
	}
	if bytes.IndexByte(head, '>') >= 0 && (pirHeader.Match(head) || looksFASTA(head)) {
		return detection{format: formatFASTA}
	}
	seen.wrapped = looksWrapped(head)
	return seen
}

func (d detection) textNotices() (notices noticeList) {
	notices.addIf(d.format != formatText,
		noticef(NoticeFormat, "read as %s", formatNames[d.format]).because("sequences are upper-cased and lose white space").
			advising(OptionFormat, formatText, "keeps the file as it is"))
	other := noticef(NoticeDoubt, "this is %s, which is read as plain text", d.other).
		because("all of it is indexed, and not just its sequences")
	if d.other == otherGFF {
		other = other.advising(OptionFormat, formatFASTA, "reads those at its end, if it has any")
	}
	notices.addIf(d.other != "", other)
	notices.addIf(d.doubt != "",
		noticef(NoticeDoubt, "begins like %s but holds no clear sequence, so it is read as plain text", formatNames[d.doubt]).
			advising(OptionFormat, d.doubt, "overrides that"))
	notices.addIf(d.wrapped,
		noticef(NoticeDoubt, "this looks like a wrapped sequence, but is read as plain text").
			because("no match crosses a line end").
			advising(OptionFormat, formatRaw, "joins the lines"))
	return notices
}

// looksAnnotated reports whether head has a record whose opening line says too little by
// itself, or stands under the title of a release file. A manual that quotes a record has
// more above it than a title, or prose below it.
func looksAnnotated(head []byte, format string) bool {
	const titleLines = 20
	d := dialects[format]
	start := 0
	if !bytes.HasPrefix(head, []byte(d.opener)) {
		start = 1 + bytes.Index(head, []byte("\n"+d.opener))
		if start == 0 || bytes.Count(head[:start], []byte("\n")) > titleLines || !d.length.Match(head[start:]) {
			return false
		}
	}
	record, rest, closed := bytes.Cut(head[start:], []byte("\n//"))
	rest = bytes.TrimSpace(rest)
	whole := closed && bytes.Contains(record, []byte("\n"+d.sequence))
	return bytes.Contains(head[:start], []byte("Genetic Sequence Data Bank")) ||
		whole && (start == 0 || len(rest) == 0 || bytes.HasPrefix(rest, []byte(d.opener)))
}

// looksWrapped reports whether head is a sequence that was broken into lines: nearly all of it is
// several lines that look like one, or all of it is bases.
func looksWrapped(head []byte) bool {
	const shortestLine, longestLine = 20, 1000
	rows, framing, inRows := 0, 0, 0
	for line := range bytes.Lines(head) {
		switch body := bytes.Trim(line, " \t\n0123456789"); {
		case len(body) == 0 || isComment(body[0]):
		case len(line) > longestLine && oligo.CountBases(line) < len(body), weigh(body) == prose:
			if framing += len(line); 4*framing > len(head) {
				return false
			}
		case len(body) >= shortestLine && weigh(body) == sequence:
			rows, inRows = rows+1, inRows+len(body)
		default:
			rows++
		}
	}
	feeds := bytes.Count(head, []byte("\n"))
	return rows > 1 && (2*inRows > len(head) || oligo.CountBases(head)+feeds == len(head) && len(head) > 5*feeds+5)
}

// evidence is how much a line looks like a sequence.
type evidence int

const (
	prose    evidence = iota
	oneRun            // one run of residues, such as "abbab", but also "Thanks."
	capitals          // the same, in upper case
	sequence          // nucleotides, or runs that are longer or more regular than words
)

func weigh(line []byte) evidence {
	const block, longWord = 10, 25
	var letters, nucleotides, lower, others, runs, blocks int
	for run := range bytes.FieldsSeq(line) {
		runs++
		if len(run) == block {
			blocks++
		}
		for _, c := range run {
			switch small := c | 0x20; {
			case small-'a' < 26:
				letters++
				lower += int(c >> 5 & 1)
				if oligo.IsBase(c) {
					nucleotides++
				}
			case !residue[c]:
				others++
			}
		}
	}
	switch {
	case nucleotides >= 2*block && nucleotides >= 9*others && 10*nucleotides >= 9*letters:
		return sequence // even if damaged, which the parser then reports
	case others > 0:
		return prose
	case nucleotides == letters && letters >= 4, runs == 1 && letters >= longWord, blocks >= max(2, runs-1):
		return sequence
	case runs > 1 && (lower > 0 || blocks == 0):
		return prose
	case lower == 0 && letters > 0:
		return capitals
	}
	return oneRun
}

// looksFASTA asks for more evidence the more the file looks like prose around its header.
func looksFASTA(head []byte) bool {
	var headed, freeText, quoted, body bool
	first, least := sequence, sequence
	for line := range bytes.Lines(head) {
		switch line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte(stream.BOM))); {
		case len(line) == 0 || isComment(line[0]):
		case line[0] == '>':
			headed = true
			quoted = quoted || len(line) > 1 && (line[1] == ' ' || line[1] == '>')
		case !headed:
			freeText = true
		default:
			weight := weigh(line)
			if !body {
				if weight == sequence && !freeText {
					return true
				}
				first, body = weight, true
			}
			if least = min(least, weight); least == prose {
				return false
			}
		}
	}
	switch {
	case !headed:
		return false
	case freeText:
		return body && (first == sequence || first == capitals && !quoted)
	case quoted:
		return body && least >= capitals
	}
	return body || head[0] == '>'
}

func looksFASTQ(head []byte) bool {
	title, body, _ := bytes.Cut(head, []byte("\n"))
	for line := range bytes.Lines(body) {
		line = bytes.TrimSpace(line)
		if repeat, ok := bytes.CutPrefix(line, []byte("+")); ok {
			return len(repeat) == 0 || bytes.HasPrefix(title[1:], repeat) && bytes.HasPrefix(repeat, firstWord(title[1:]))
		}
		switch weight := weigh(line); {
		case weight == prose:
			return false
		case weight == sequence && len(line) >= 20:
			return true
		}
	}
	return false
}
