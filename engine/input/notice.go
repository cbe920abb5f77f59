// A reader never chooses between two readings in silence. What it says is a value, so that
// a program can name the option as its own users would set it.

package input

import "fmt"

// A Notice is something that the user should know about a reading.
type Notice struct {
	Kind   NoticeKind
	Fact   string // short, and whole by itself: "read as FASTA"
	Detail string // may be left out where room is short

	// The advice, if Option is not empty: setting it to Value has the Effect.
	Option Option
	Value  string // "text", or a form such as "NAME|NUMBER|all"; empty for a switch
	Effect string // "keeps the file as it is"
}

// A NoticeKind says what a notice is about.
type NoticeKind int

const (
	NoticeFormat     NoticeKind = iota + 1 // a format was recognised
	NoticeDoubt                            // the input may be meant in another way than it was read
	NoticeEncoding                         // a file is not in the encoding that was expected
	NoticeRecords                          // one of several records was opened
	NoticeJoined                           // all records were
	NoticeCircular                         // a record is circular, and is read as linear
	NoticeLayout                           // which columns of a table were read
	NoticeSkipped                          // part of the input was left out
	NoticeNotApplied                       // the input says something that has no effect
	NoticeEmpty                            // a list holds nothing
)

// An Option is a setting that a notice can advise, named as its flag is.
type Option string

const (
	OptionEncoding     Option = "encoding"
	OptionFormat       Option = "format"
	OptionRecord       Option = "record"
	OptionRangesFormat Option = "ranges-format"
)

// Advise words the notice, with setting for how the user sets Option to Value.
func (n Notice) Advise(setting string) string {
	s := n.Fact
	if n.Detail != "" {
		s += ": " + n.Detail
	}
	if n.Option != "" {
		s += "; " + setting + " " + n.Effect
	}
	return s
}

// String words the notice for the command line.
func (n Notice) String() string {
	if n.Value == "" {
		return n.Advise("--" + string(n.Option))
	}
	return n.Advise("--" + string(n.Option) + " " + n.Value)
}

func noticef(kind NoticeKind, format string, args ...any) Notice {
	return Notice{Kind: kind, Fact: fmt.Sprintf(format, args...)}
}

func (n Notice) because(detail string) Notice {
	n.Detail = detail
	return n
}

func (n Notice) advising(option Option, value, effect string) Notice {
	n.Option, n.Value, n.Effect = option, value, effect
	return n
}

// noticeList gathers notices.
type noticeList []Notice

func (l *noticeList) addIf(applies bool, n Notice) {
	if applies {
		*l = append(*l, n)
	}
}
