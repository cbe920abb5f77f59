// The glyphs of a terminal picture that a figure draws as shapes: lines, blocks and marks. As
// shapes they join their neighbours exactly, and need no font.

package figure

import (
	"math"
	"strings"
)

// drawShape draws a glyph in the cell with the given top-left corner. It reports whether the glyph
// is one of the shapes.
func drawShape(out surface, glyph string, corner point, colour ink) bool {
	centre := corner.plus(cellWidth/2, cellHeight/2)
	if radius, found := discs[glyph]; found {
		out.disc(centre, radius, colour)
		return true
	}
	if outline, found := polygons[glyph]; found {
		out.polygon(moved(outline, centre), colour)
		return true
	}
	if outline, found := outlines[glyph]; found {
		out.line(moved(outline, centre), pen{ink: colour, width: 0.6})
		return true
	}
	return drawArms(out, glyph, centre, colour)
}

func moved(points []point, by point) []point {
	result := make([]point, len(points))
	for i, p := range points {
		result[i] = p.plus(by.x, by.y)
	}
	return result
}

// discs gives the radius of each round mark.
var discs = map[string]float64{"●": 2.6, "•": 1.7, "·": 0.7}

// polygons and outlines give the corners of the filled and the hollow marks, around (0,0).
var (
	polygons = map[string][]point{
		"◀": regular(3, 3.2, 180), "▶": regular(3, 3.2, 0), "▲": regular(3, 3.2, 270), "▼": regular(3, 3.2, 90),
		"◂": regular(3, 2.2, 180), "▸": regular(3, 2.2, 0), "▴": regular(3, 2.2, 270), "▾": regular(3, 2.2, 90),
		"◆": regular(4, 3.2, 0), "■": regular(4, 3.6, 45),
	}
	outlines = map[string][]point{"○": regular(16, 2.4, 0), "◇": regular(4, 3, 0), "□": regular(4, 3.4, 45)}
)

// regular returns the closed outline of a regular polygon. Its first corner lies at an angle in
// degrees, clockwise from the right.
func regular(corners int, radius, angle float64) []point {
	var outline []point
	for i := range corners + 1 {
		sin, cos := math.Sincos((angle/360 + float64(i)/float64(corners)) * 2 * math.Pi)
		outline = append(outline, point{radius * cos, radius * sin})
	}
	return outline
}

// blockPart returns the part of a cell that a block glyph fills, with the cell taken as 1×1.
func blockPart(glyph rune) (part box, isBlock bool) {
	switch {
	case glyph == '▀':
		return box{w: 1, h: 0.5}, true
	case glyph == '▔':
		return box{w: 1, h: 0.125}, true
	case glyph == '▐':
		return box{corner: point{x: 0.5}, w: 0.5, h: 1}, true
	case glyph == '▕':
		return box{corner: point{x: 0.875}, w: 0.125, h: 1}, true
	case '▁' <= glyph && glyph <= '█': // These grow from the bottom, by eighths.
		height := float64(glyph-'▁'+1) / 8
		return box{corner: point{y: 1 - height}, w: 1, h: height}, true
	case '▉' <= glyph && glyph <= '▏': // These shrink toward the left, by eighths.
		return box{w: float64('▏'-glyph+1) / 8, h: 1}, true
	}
	return box{}, false
}

// An arm is a line from the middle of a cell to one of its sides. Each lists the box-drawing glyphs
// that have it. A double line counts as heavy, and a rounded corner as square.
var arms = []struct {
	end          point
	light, heavy string
}{
	{end: point{y: -cellHeight / 2}, // up
		light: "│┆┊└┕┘┙├┝┟┢┤┥┧┪┴┵┶┷┼┽┾┿╁╅╆╈╎╘╛╞╡╧╪╯╰╵╽",
		heavy: "┃┇┋┖┗┚┛┞┠┡┣┦┨┩┫┸┹┺┻╀╂╃╄╇╉╊╋╏║╙╚╜╝╟╠╢╣╨╩╫╬╹╿"},
	{end: point{y: cellHeight / 2}, // down
		light: "│┆┊┌┍┐┑├┝┞┡┤┥┦┩┬┭┮┯┼┽┾┿╀╃╄╇╎╒╕╞╡╤╪╭╮╷╿",
		heavy: "┃┇┋┎┏┒┓┟┠┢┣┧┨┪┫┰┱┲┳╁╂╅╆╈╉╊╋╏║╓╔╖╗╟╠╢╣╥╦╫╬╻╽"},
	{end: point{x: -cellWidth / 2}, // left
		light: "─┄┈┐┒┘┚┤┦┧┨┬┮┰┲┴┶┸┺┼┾╀╁╂╄╆╊╌╖╜╢╥╨╫╮╯╴╼",
		heavy: "━┅┉┑┓┙┛┥┩┪┫┭┯┱┳┵┷┹┻┽┿╃╅╇╈╉╋╍═╕╗╛╝╡╣╤╦╧╩╪╬╸╾"},
	{end: point{x: cellWidth / 2}, // right
		light: "─┄┈┌┎└┖├┞┟┠┬┭┰┱┴┵┸┹┼┽╀╁╂╃╅╉╌╓╙╟╥╨╫╭╰╶╾",
		heavy: "━┅┉┍┏┕┗┝┡┢┣┮┯┲┳┶┷┺┻┾┿╄╆╇╈╊╋╍═╒╔╘╚╞╠╤╦╧╩╪╬╺╼"},
}

// The widths of lines.
const (
	lightLine = 0.7
	heavyLine = 1.7
)

var ruleWidths = map[string]float64{"─": lightLine, "━": heavyLine}

const dashedGlyphs = "┄┅┆┇┈┉┊┋╌╍╎╏"

// drawArms draws a box-drawing glyph, and reports whether it is one.
func drawArms(out surface, glyph string, centre point, colour ink) (drawn bool) {
	for _, arm := range arms {
		p := pen{ink: colour, width: lightLine}
		if strings.Contains(arm.heavy, glyph) {
			p.width = heavyLine
		} else if !strings.Contains(arm.light, glyph) {
			continue
		}
		if strings.Contains(dashedGlyphs, glyph) {
			p.dash = 1.5
		}
		tip := centre.plus(arm.end.x, arm.end.y)
		if arm.end.x+arm.end.y < 0 { // Dashes run rightward and downward, so that they stay even.
			out.line([]point{tip, centre}, p)
		} else {
			out.line([]point{centre, tip}, p)
		}
		drawn = true
	}
	return drawn
}
