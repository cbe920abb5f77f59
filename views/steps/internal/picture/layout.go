package picture

// This file shares a canvas among pictures. It takes them in order of importance for as long as
// they fit. They stand in up to two columns, with the rest across the width below, and of those
// arrangements the one that folds least wins.

import (
	"cmp"
	"slices"

	"bass/views/canvas"
)

// A Sheet is the pictures of one step, the most important first, and what their colours mean.
type Sheet struct {
	Pictures []Picture
	Legend   []Key
	Compact  bool // pictures do not grow once they are whole
}

// Draw paints the first picture, the others as far as there is room, and below them the keys of
// the colours that they came to use. It returns the rows that it took.
func (s Sheet) Draw(c canvas.Canvas) (rows int) {
	// The legend decides how much room the pictures have, and they decide what it holds.
	reserved := 1
	for ; reserved < c.H/2; reserved++ {
		if _, legend := s.drawPictures(canvas.New(c.W, c.H-reserved, c.Theme)); len(legend) <= reserved {
			break
		}
	}
	rows, legend := s.drawPictures(c.Sub(0, 0, c.W, c.H-reserved))
	if rows+len(legend) < c.H && len(legend) > 0 {
		rows++
	}
	drawLegend(c.From(0, rows), legend)
	return rows + len(legend)
}

func (s Sheet) drawPictures(c canvas.Canvas) (rows int, legend [][]Key) {
	top := roomiest
	if s.Compact {
		top = whole
	}
	var taken []box
	var places []place
	for rank, p := range s.Pictures {
		if rank == 0 { // it gives up no row to the others
			p.sizes = slices.Clone(p.sizes)
			p.sizes[least].h = min(p.size(whole).h, c.H)
		}
		tried := append(slices.Clone(taken), box{picture: &p, rank: rank})
		if best := arrange(tried, size{w: c.W, h: c.H}, top); best != nil {
			taken, places = tried, best
		}
	}
	var glyphs []Key
	for _, p := range places {
		own := c.Sub(p.x, p.y, p.w, p.h)
		p.picture.draw(own)
		for _, k := range keysInUse(own, p.picture.keys) {
			if !slices.ContainsFunc(glyphs, func(known Key) bool { return known.Glyph == k.Glyph }) {
				glyphs = append(glyphs, k)
			}
		}
	}
	for rows = c.H; rows > 0 && blank(c, rows-1); {
		rows--
	}
	return rows, wrapKeys(append(keysInUse(c, s.Legend), glyphs...), c.W)
}

func blank(c canvas.Canvas, y int) bool {
	for x := range c.W {
		if text, style := c.At(x, y); text != "" || style.Bg != 0 {
			return false
		}
	}
	return true
}

// A box is a picture, or boxes side by side or stacked.
type box struct {
	picture *Picture
	parts   []box
	across  bool
	rank    int // of its most important picture
}

// The space between the parts of a box.
const columnGap, rowGap = 3, 1

func group(across bool, parts ...box) box {
	parts = slices.DeleteFunc(slices.Clone(parts), func(b box) bool { return b.picture == nil && len(b.parts) == 0 })
	b := box{parts: parts, across: across}
	if len(parts) > 0 {
		b.rank = slices.MinFunc(parts, byRank).rank
	}
	return b
}

func byRank(a, b box) int { return cmp.Compare(a.rank, b.rank) }

func (b box) size(level int) (s size) {
	if b.picture != nil {
		return b.picture.size(level)
	}
	for i, part := range b.parts {
		if p := part.size(level); b.across {
			s = size{w: s.w + min(i, 1)*columnGap + p.w, h: max(s.h, p.h)}
		} else {
			s = size{w: max(s.w, p.w), h: s.h + min(i, 1)*rowGap + p.h}
		}
	}
	return s
}

// A place is a picture with its rectangle.
type place struct {
	box
	x, y int
	size
}

// arrange returns the best places for pictures, or nil if several do not fit.
func arrange(pictures []box, room size, top int) (best []place) {
	pictures = slices.SortedStableFunc(slices.Values(pictures), func(a, b box) int {
		return cmp.Compare(a.picture.kind, b.picture.kind)
	})
	for below := len(pictures); below > 0; below-- {
		for right := 1; right <= below; right++ {
			columns := group(true, group(false, pictures[:right]...), group(false, pictures[right:below]...))
			all := group(false, append([]box{columns}, pictures[below:]...)...)
			if need := all.size(least); len(pictures) > 1 && (need.w > room.w || need.h > room.h) {
				continue
			}
			if places := all.place(0, 0, room, top); best == nil || merit(places, top) > merit(best, top)+worthMoving {
				best = places
			}
		}
	}
	return best
}

// worthMoving is the merit by which an arrangement must beat a plainer one, so that pictures do not
// move for a trifle.
const worthMoving = 0.1

// merit is how near the pictures come to their sizes. Being whole counts most.
func merit(places []place, top int) (sum float64) {
	for _, p := range places {
		for level, weight := whole, 1.0; level <= top; level, weight = level+1, weight/8 {
			want := p.picture.size(level)
			sum += weight * min(float64(p.w)/float64(want.w), 1) * min(float64(p.h)/float64(want.h), 1)
		}
	}
	return sum
}

func (b box) place(x, y int, room size, top int) (places []place) {
	if b.picture != nil {
		return []place{{box: b, x: x, y: y, size: size{w: room.w, h: min(room.h, b.size(top).h)}}}
	}
	for i, share := range b.shares(room, top) {
		if b.across {
			places = append(places, b.parts[i].place(x, y, size{w: share, h: room.h}, top)...)
			x += share + columnGap
		} else {
			places = append(places, b.parts[i].place(x, y, size{w: room.w, h: share}, top)...)
			y += share + rowGap
		}
	}
	return places
}

// shares divides a box's length among its parts, level by level and by importance.
func (b box) shares(room size, top int) []int {
	length, gap := func(s size) int { return s.h }, rowGap
	if b.across {
		length, gap = func(s size) int { return s.w }, columnGap
	}
	if len(b.parts) == 1 {
		return []int{length(room)}
	}
	shares, order := make([]int, len(b.parts)), make([]int, len(b.parts))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return byRank(b.parts[i], b.parts[j]) })
	left := length(room) - gap*(len(b.parts)-1)
	for level := least; level <= top; level++ {
		for _, i := range order {
			more := max(length(b.parts[i].size(level))-shares[i], 0)
			if more > left && level > whole && !b.across {
				continue // taller rows come all at once or not at all
			}
			more = min(more, max(left, 0))
			shares[i], left = shares[i]+more, left-more
		}
	}
	return shares
}

// Stack joins pictures into one, so that they stay together and in this order. It takes the place
// of the first.
func Stack(pictures ...Picture) Picture {
	var parts []box
	var keys []Key
	for rank, p := range pictures {
		parts, keys = append(parts, box{picture: &p, rank: rank}), append(keys, p.keys...)
	}
	stack := group(false, parts...)
	return Picture{
		kind:  pictures[0].kind,
		keys:  keys,
		sizes: []size{stack.size(least), stack.size(whole), stack.size(roomy)},
		draw: func(c canvas.Canvas) {
			for _, p := range stack.place(0, 0, size{w: c.W, h: c.H}, roomy) {
				p.picture.draw(c.Sub(p.x, p.y, p.w, p.h))
			}
		},
	}
}
