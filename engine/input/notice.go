// A reader never chooses between two readings in silence. Its notice is a value, so that
// a program can name the option as its own users would set it.

package input

import "bass/engine/input/internal/notice"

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
	NoticeFormat     = NoticeKind(notice.Format)     // a format was recognised
	NoticeDoubt      = NoticeKind(notice.Doubt)      // the input may be meant in another way than it was read
	NoticeEncoding   = NoticeKind(notice.Encoding)   // a file is not in the encoding that was expected
	NoticeRecords    = NoticeKind(notice.Records)    // one of several records was opened
	NoticeJoined     = NoticeKind(notice.Joined)     // all records were
	NoticeCircular   = NoticeKind(notice.Circular)   // a record is circular, and is read as linear
	NoticeLayout     = NoticeKind(notice.Layout)     // which columns of a table were read
	NoticeSkipped    = NoticeKind(notice.Skipped)    // part of the input was left out
	NoticeNotApplied = NoticeKind(notice.NotApplied) // the input says something that has no effect
	NoticeEmpty      = NoticeKind(notice.Empty)      // a list holds nothing
)

// An Option is a setting that a notice can advise, named as its flag is.
type Option string

const (
	OptionEncoding     Option = notice.OptionEncoding
	OptionFormat       Option = notice.OptionFormat
	OptionRecord       Option = notice.OptionRecord
	OptionRangesFormat Option = notice.OptionRangesFormat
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

// exported converts the readers' drafts to the type that this package hands out.
func exported(list notice.List) (notices []Notice) {
	for _, n := range list {
		notices = append(notices, Notice{
			Kind: NoticeKind(n.Kind), Fact: n.Fact, Detail: n.Detail,
			Option: Option(n.Option), Value: n.Value, Effect: n.Effect,
		})
	}
	return notices
}
