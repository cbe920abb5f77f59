// Strings as arguments. A string is a literal in quotes, or a bare word where the word can
// mean nothing else: add an ana is add "an" "ana".

package language

import (
	"fmt"
	"os"
	"strings"

	"bass/engine/budget"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

// A literal of longLiteral bytes or more asks for memory: literalCost for each of its bytes,
// which covers its copies as a string and as symbols while it goes through the text's rules.
const (
	longLiteral = 4 << 10
	literalCost = 16
)

// Literal takes a string, quoted or bare. After a mistake it returns "".
func (c *Call) Literal() string {
	bare := !c.Args.AtLiteral()
	s, err := c.Args.QuotedOrBare()
	c.Args.failWithUsage(err)
	if len(s) >= longLiteral {
		c.Args.Fail(budget.Ask(c.Ctx, "a string this long", literalCost*int64(len(s))))
	}
	if c.Args.err != nil {
		return ""
	}
	if bare && c.namesFile(s) {
		c.Reporter.Tell(fmt.Sprintf("%s is taken as a string, not as the file of that name; "+
			"open, dict and other file read files", notice.Excerpt(s)))
	}
	// The literal may be a part of a long line, which must not be kept alive with it.
	return strings.Clone(s)
}

// namesFile reports whether a bare word looks like a file's name, and there is such a file.
func (c *Call) namesFile(word string) bool {
	if !strings.ContainsAny(word, `./\`) {
		return false
	}
	info, err := os.Stat(files.Resolve(c.Env.Dir, word))
	return err == nil && !info.IsDir()
}

// Pattern takes a string, and puts it through the text's rules.
func (c *Call) Pattern() patterns.Pattern {
	pattern, err := c.Workspace.Pattern(c.Literal(), &c.Reporter)
	c.Args.Fail(err)
	return pattern
}

// TellIfPhrase gives a notice if the next two arguments are bare words that also occur as a
// phrase. Each is taken as a pattern of its own, which the user may not have meant.
func (c *Call) TellIfPhrase() {
	ahead := c.Args
	var words []string
	for len(words) < 2 {
		if ahead.AtLiteral() || !ahead.AtString(&c.Workspace) || ahead.AtKeyword("name", "weight", "exact") {
			return
		}
		word, _ := ahead.QuotedOrBare()
		words = append(words, word)
	}
	// A sequence has no spaces, so there the two words would only run together.
	phrase := strings.Join(words, " ")
	if c.Workspace.Text.Rules.Sequence || len(phrase) >= longLiteral {
		return
	}
	symbols, err := c.Workspace.Symbols(phrase)
	if err != nil {
		return
	}
	if _, occurs := c.Workspace.Index.Find(symbols); occurs {
		c.Reporter.Tell("each word is a pattern of its own; put a phrase in quotes, as in " + notice.Excerpt(phrase))
	}
}
