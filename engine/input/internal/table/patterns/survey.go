// What a column holds is judged by most of its cells: nucleotides, numbers, or other text.

package patterns

import (
	"slices"

	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/table"
)

// A columnSurvey counts what the filled cells of a column hold.
type columnSurvey struct {
	filled, numbers int
	sites           int // cells of nucleotides
	letters, codes  int // in those: all letters, and the ones that stand for several bases
}

func surveyColumns(rows []table.Row) (columns []columnSurvey) {
	for _, row := range rows {
		for i, cell := range row.Cells {
			if i == len(columns) {
				columns = append(columns, columnSurvey{})
			}
			columns[i].add(cell)
		}
	}
	return columns
}

func (c *columnSurvey) add(cell []byte) {
	if len(cell) == 0 || table.IsMissing(cell) {
		return
	}
	c.filled++
	if site, ok := oligo.SiteIn(cell); ok {
		c.sites++
		c.letters += len(site)
		for _, letter := range site {
			if !oligo.IsBase(letter) || letter == 'N' || letter == 'n' {
				c.codes++
			}
		}
	} else if table.IsNumber(cell) {
		c.numbers++
	}
}

func (c columnSurvey) holdsNucleotides() bool { return c.sites > 0 && 2*c.sites >= c.filled }
func (c columnSurvey) holdsNumbers() bool     { return 2*c.numbers > c.filled }
func (c columnSurvey) holdsText() bool        { return c.filled > 0 && !c.holdsNumbers() }
func (c columnSurvey) meanLength() int        { return c.letters / max(1, c.sites) }

// likeNames reports whether the column's nucleotides are more likely names that happen to be
// spelled in codes, beside a column whose mean length is longest. Such are F and R, the group A,
// the gene ACTB, and the suppliers BKMNV.
func (c columnSurvey) likeNames(longest int) bool {
	length := c.meanLength()
	mostlyCodes := 4*c.codes > 3*c.letters
	unlikeASite := length < 3 || c.sites < c.filled || length < 6 && c.codes > 0
	return mostlyCodes || 2*length < longest && unlikeASite
}

// allHave reports whether every row has that many cells.
func allHave(rows []table.Row, cells int) bool {
	return !slices.ContainsFunc(rows, func(row table.Row) bool { return len(row.Cells) != cells })
}
