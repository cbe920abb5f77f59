// A role is the meaning of a colour. It is the same in every topic, and the legend names it.

package stage

import (
	"maps"
	"slices"

	"bass/views/canvas"
	"bass/views/colouring"
)

// A Role says what a part of a picture stands for.
type Role int

// The roles. Those that have a strong colour mark things that the reader can count.
const (
	Plain     Role = iota
	Faded          // It is ruled out, or not yet reached.
	Current        // The step is about it.
	Counted        // It adds one to the number in the caption.
	TakenBack      // It takes one from that number.
	Copy           // It is another occurrence of the current string.
	Block          // It lies in the block that the step is about.
	Region         // It lies in the part of the grid that the step is about.
	firstClass
)

// Class returns the role of a cell that has one of the colouring's class colours.
func Class(colour int) Role { return firstClass + Role(colour) }

// Dot marks a pattern.
const Dot = "●"

// A look is how a role is drawn. Without colour, brackets or a texture stand for its fill.
type look struct {
	meaning       string
	style         canvas.Style
	before, after string
	texture       string
}

func fill(ink canvas.Ink) canvas.Style { return canvas.Style{Bg: ink, Bold: true} }

var looks = [firstClass]look{
	Faded:     {style: canvas.Faint},
	Current:   {meaning: "this step", style: fill(canvas.Marker(2)), before: "‹", after: "›"},
	Counted:   {meaning: "counted", style: fill(canvas.Marker(7)), before: "(", after: ")"},
	TakenBack: {meaning: "taken back", style: fill(canvas.Marker(1)), before: "~", after: "~"},
	Copy:      {meaning: "another copy", style: fill(canvas.Marker(6)), before: "{", after: "}"},
	Block:     {meaning: "block", style: canvas.Style{Bg: canvas.Marker(3)}, texture: "▒"},
	Region:    {meaning: "region", style: canvas.Style{Bg: canvas.Block(colouring.Neutral)}, texture: "░"},
}

func (r Role) look() look {
	if r < firstClass {
		return looks[r]
	}
	colour := int(r - firstClass)
	return look{style: canvas.Style{Bg: canvas.Block(colour)}, texture: canvas.Texture(colour)}
}

// A painter draws the pictures of one scene, and notes which roles they use.
type painter struct {
	scene Scene
	axis  axis
	roomy bool // The screen is large enough for blank lines and larger cells.
	used  map[Role]bool
	dots  bool // A Dot has been drawn.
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
	for _, role := range slices.Sorted(maps.Keys(p.used)) {
		look := role.look()
		switch {
		case look.meaning == "" || x+len(look.meaning)+3 > room:
			continue
		case c.Theme.Plain() && look.texture != "":
			x = c.Put(x, 0, look.texture+" "+look.meaning, canvas.Plain)
		default:
			x = p.tag(c, x, 0, look.meaning, role)
		}
		x += 2
	}
}
