// The first bytes of a file tell its container. gzip is unpacked; the others are refused
// by name, which helps more than a complaint about their bytes.

package stream

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"

	"bass/engine/input/internal/limit"
)

// IsGzip reports whether the file that begins with head is packed with gzip.
func IsGzip(head []byte) bool { return bytes.HasPrefix(head, []byte{0x1f, 0x8b, 8}) }

// unpack returns the content of r and a view of its first HeadSize bytes, which is
// valid until the content is read.
func unpack(ctx context.Context, r io.Reader) (content *bufio.Reader, head []byte, err error) {
	for range limit.GzipLayers + 1 {
		content = bufio.NewReaderSize(Untouched(ctx, r), HeadSize)
		head, err = content.Peek(HeadSize)
		if err != nil && err != io.EOF {
			return nil, nil, err
		}
		if !IsGzip(head) {
			if kind, fix := container(head); kind != "" {
				return nil, nil, fmt.Errorf("this is %s, not text; %s first", kind, fix)
			}
			return content, head, nil
		}
		z, err := gzip.NewReader(content)
		if err != nil {
			return nil, nil, gzipError(err)
		}
		z.Multistream(false)
		r = &gunzip{z: z, packed: content}
	}
	return nil, nil, fmt.Errorf("this is gzip more than %d layers deep; unpack it first", limit.GzipLayers)
}

// container names the unsupported kind of file that begins with head, and the way out.
func container(head []byte) (kind, fix string) {
	at := func(offset int, magic string) bool {
		return len(head) >= offset && bytes.HasPrefix(head[offset:], []byte(magic))
	}
	holds := func(s string) bool { return bytes.Contains(head, []byte(s)) }
	const (
		zip      = "PK\x03\x04"
		unpackIt = "unpack it"
		export   = "save it as CSV or plain text"
	)
	switch {
	case at(0, zip) && (holds("xl/workbook") || holds("xl/worksheets") || holds("xl/_rels")):
		return "an Excel workbook (xlsx)", export
	case at(0, zip) && (holds("word/document") || holds("word/_rels") || holds("vnd.oasis.opendocument")):
		return "an office document (docx, odt or ods)", export
	case at(0, zip), at(0, "PK\x05\x06"):
		return "a zip archive", unpackIt
	case at(0, "\xd0\xcf\x11\xe0"):
		return "an office document (xls or doc)", export
	case at(0, "%PDF-"):
		return "a PDF document", "extract its text"
	case at(0, "\xfd7zXZ\x00"):
		return "an xz file", unpackIt
	case at(0, "BZh") && (at(4, "1AY&SY") || at(4, "\x17rE8P\x90")):
		return "a bzip2 file", unpackIt
	case at(0, "\x28\xb5\x2f\xfd"):
		return "a zstd file", unpackIt
	case at(0, "7z\xbc\xaf\x27\x1c"):
		return "a 7z archive", unpackIt
	case at(257, "ustar\x00"), at(257, "ustar  \x00"):
		return "a tar archive", unpackIt
	case at(0, "BAM\x01"):
		return "a BAM file", "convert it to FASTQ"
	}
	return "", ""
}

// gunzip reads the members of a gzip file, and words its errors for the user. It skips the
// zeros that a tape or a block device leaves after a member.
type gunzip struct {
	z      *gzip.Reader
	packed *bufio.Reader
}

func (g *gunzip) Read(p []byte) (int, error) {
	n, err := g.z.Read(p)
	if err == io.EOF {
		err = g.nextMember()
	}
	if err != nil && err != io.EOF {
		err = gzipError(err)
	}
	return n, err
}

// nextMember moves to the next member, or returns io.EOF if only zeros are left.
func (g *gunzip) nextMember() error {
	for {
		ahead, err := g.packed.Peek(max(1, g.packed.Buffered()))
		if len(ahead) == 0 {
			return err
		}
		zeros := len(ahead) - len(bytes.TrimLeft(ahead, "\x00"))
		g.packed.Discard(zeros) // They are buffered, so this cannot fail.
		if zeros < len(ahead) {
			err = g.z.Reset(g.packed)
			g.z.Multistream(false)
			return err
		}
	}
}

func gzipError(err error) error {
	if err == io.EOF || errors.Is(err, io.ErrUnexpectedEOF) {
		return errors.New("the gzip data is truncated; download or pack the file again")
	}
	return fmt.Errorf("the gzip data cannot be unpacked: %w", err)
}
