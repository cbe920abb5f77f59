// A role is the meaning of a colour. It is the same in every topic, and the legend names it.

package stage

import (
	"maps"
	"slices"
	"strconv"

	"bass/views/canvas"
	"bass/views/internal/tile"
)

// A Role says what a part of a picture stands for.
type Role int

// The roles. Those that have a strong colour mark things that the reader can count.
const (
	Plain     Role = iota
	Faded          // ruled out, or not yet reached
	Current        // what the step is about
	Counted        // adds one to the number in the caption
	TakenBack      // takes one from that number
	Copy           // another occurrence of the current string
	Block          // in the block that the step is about
	Region         // in the part of the grid that the step is about
	Class          // a cell in the full colour of its class
	roles
)

// isMark reports whether a role has one of the strong colours.
func (r Role) isMark() bool { return Current <= r && r <= Copy }

// Dot marks a pattern.
const Dot = tile.Pattern

// A look is how a role is drawn. Without colour, brackets or a texture stand for its fill.
type look struct {
	meaning       string
	style         canvas.Style
	before, after string
	texture       string
}

func fill(ink canvas.Ink) canvas.Style { return canvas.Style{Bg: ink, Bold: true} }

var looks = [roles]look{
	Faded:     {style: canvas.Faint},
	Current:   {meaning: "this step", style: fill(canvas.Marker(2)), before: "‹", after: "›"},
	Counted:   {meaning: "counted", style: fill(canvas.Marker(7)), before: "(", after: ")"},
	TakenBack: {meaning: "taken back", style: fill(canvas.Marker(1)), before: "~", after: "~"},
	Copy:      {meaning: "another copy", style: fill(canvas.Marker(6)), before: "{", after: "}"},
	Block:     {texture: "▒"},
	Region:    {texture: "░"},
}

func (r Role) look() look { return looks[r] }

// A painter draws the pictures of one scene, and notes which roles they use.
type painter struct {
	scene Scene
	axis  axis
	size  size
	plain bool // there is no colour

	// What the legend has to name.
	used     map[Role]bool
	dots     bool
	branches int // of a fork on the screen
	blockInk canvas.Ink
}

// use returns a role's look, and enters it in the legend.
func (p *painter) use(role Role) look {
	p.used[role] = true
	return role.look()
}

// tag writes a label with a cell of its role's colour on each side, and returns the x after it.
func (p *painter) tag(c canvas.Canvas, x, y int, label string, role Role) int {
	look := p.use(role)
	before, after := " ", " "
	if c.Theme.Plain() && look.before != "" {
		before, after = look.before, look.after
	}
	return c.Line(x, y, before+label+after, look.style)
}

// drawLegend names the colours on the screen, and sets the scene's hint to their right.
func (p *painter) drawLegend(c canvas.Canvas) {
	c.Right(c.W, 0, p.scene.Hint, canvas.Lit)
	room := c.W - canvas.Width(p.scene.Hint)
	x := 0
	if p.dots && room > len("● pattern ") {
		x = c.Put(x, 0, Dot+" pattern  ", canvas.Faint)
	}
	if p.branches > 0 && x+len("2 = branches at a fork  ") <= room {
		x = c.Put(x, 0, strconv.Itoa(p.branches), canvas.Lit)
		x = c.Put(x, 0, " = branches at a fork  ", canvas.Faint)
	}
	if p.blockInk != 0 && x+len("  block  ") <= room {
		c.Set(x, 0, "", canvas.Style{Bg: p.blockInk})
		if p.plain {
			c.Set(x, 0, Block.look().texture, canvas.Plain)
		}
		x = c.Put(x+1, 0, " block  ", canvas.Faint)
	}
	for _, role := range slices.Sorted(maps.Keys(p.used)) {
		if meaning := role.look().meaning; meaning != "" && x+len(meaning)+3 <= room {
			x = p.tag(c, x, 0, meaning, role) + 2
		}
	}
}
