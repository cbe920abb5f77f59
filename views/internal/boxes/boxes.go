// Package boxes translates between box-drawing glyphs and the lines that they are made of.
package boxes

// A Weight is the thickness of a line.
type Weight uint8

// The weights of an arm.
const (
	None Weight = iota
	Light
	Heavy
)

// Arms are the lines from the middle of a cell to its four sides.
type Arms struct{ Up, Down, Left, Right Weight }

// Each glyph is followed by the weights of its arms: up, down, left, right.
var table = []string{
	"─0011", "━0022", "│1100", "┃2200", "└1001", "┗2002", "╷0100",
	"├1101", "┠2201", "┡2102", "┣2202", "┫2220", "┬0111", "┯0122", "┱0221", "┳0222",
}

var glyphs, arms = func() (map[Arms]string, map[string]Arms) {
	glyphs, arms := map[Arms]string{}, map[string]Arms{}
	for _, entry := range table {
		glyph, w := entry[:len(entry)-4], entry[len(entry)-4:]
		a := Arms{Up: Weight(w[0] - '0'), Down: Weight(w[1] - '0'), Left: Weight(w[2] - '0'), Right: Weight(w[3] - '0')}
		glyphs[a], arms[glyph] = glyph, a
	}
	return glyphs, arms
}()

// Glyph returns the glyph with these arms. It knows those of a tree that grows rightward and
// downward, with heavy paths from the root.
func (a Arms) Glyph() string { return glyphs[a] }

// Of returns the arms of a glyph.
func Of(glyph string) (a Arms, known bool) {
	a, known = arms[glyph]
	return a, known
}
