// This file keeps the names of earlier releases.

package views

// Across returns the number of symbols in a line, when they stand in columns.
//
// Deprecated: A long text with spaces does not stand in columns. Use [Page.At] and [Page.Shown].
func (p Page) Across() int { return newColumnLayout(p).across }
