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

var armsOf = map[string]Arms{
	"─": {Left: Light, Right: Light},
	"━": {Left: Heavy, Right: Heavy},
	"│": {Up: Light, Down: Light},
	"┃": {Up: Heavy, Down: Heavy},
	"└": {Up: Light, Right: Light},
	"┗": {Up: Heavy, Right: Heavy},
	"╷": {Down: Light},
	"├": {Up: Light, Down: Light, Right: Light},
	"┠": {Up: Heavy, Down: Heavy, Right: Light},
	"┡": {Up: Heavy, Down: Light, Right: Heavy},
	"┣": {Up: Heavy, Down: Heavy, Right: Heavy},
	"┫": {Up: Heavy, Down: Heavy, Left: Heavy},
	"┬": {Down: Light, Left: Light, Right: Light},
	"┯": {Down: Light, Left: Heavy, Right: Heavy},
	"┱": {Down: Heavy, Left: Heavy, Right: Light},
	"┳": {Down: Heavy, Left: Heavy, Right: Heavy},
}

// Glyph returns the glyph with these arms. It knows those of a tree that grows rightward and
// downward, with heavy paths from the root.
func (a Arms) Glyph() string {
	for glyph, arms := range armsOf {
		if arms == a {
			return glyph
		}
	}
	return ""
}

// Of returns the arms of a glyph.
func Of(glyph string) (a Arms, known bool) {
	a, known = armsOf[glyph]
	return a, known
}
