// A book from Project Gutenberg has a header and a licence, which are part of the text like any
// other. The first answer that includes them comes with a notice.

package language

import "bass/engine"

// A Scope is what a command's answer depends on.
type Scope int

const (
	NoPassage        Scope = iota // it does not sum up any passage
	PatternsInWindow              // the occurrences of patterns in the window
	PatternsInText                // the occurrences of patterns anywhere
	TextInWindow                  // all substrings of the window
	WholeText                     // all substrings
)

// TellOfLicence gives the notice if an answer of that scope, on the window w, includes a licence.
func (c *Call) TellOfLicence(scope Scope, w engine.Range) {
	ws := &c.Workspace
	if scope == NoPassage || len(ws.Licences) == 0 || ws.LicenceNoted {
		return
	}
	if scope == PatternsInText || scope == WholeText {
		w = ws.Whole()
	}
	for _, part := range ws.Licences.Within(w) {
		if scope == TextInWindow || scope == WholeText || ws.Dict.Exists(part) {
			c.Reporter.Add(ws.Licences.Notice(ws.Len()))
			ws.LicenceNoted = true
			return
		}
	}
}
