package figure

// A graph is laid out in layers from left to right, after Sugiyama. Nodes take
// the even layers, and an edge's label takes the layer after its source. An edge
// that spans more layers joins a lane, which it shares with the other edges of
// its side to the same target; that keeps the class graph from becoming a tangle.

import (
	"cmp"
	"slices"
)

// A vertex is a node, a label, or the piece of a lane in one layer.
type vertex struct {
	layer         int
	width, height float64
	y             float64
	in, out       []int
}

// A wire runs through consecutive layers.
type wire struct {
	through []int
	side    side
}

type layout struct {
	vertices []vertex // the graph's nodes come first
	nodes    int
	names    []int // the vertex of each edge's label
	wires    []wire
	layers   [][]int   // top to bottom
	left     []float64 // of each layer
	widths   []float64
	extent   point
}

func layOut(g Graph) *layout {
	l := &layout{nodes: len(g.nodes)}
	l.connect(g)
	if g.tree {
		l.stack(0, 0)
	} else {
		l.untangle()
	}
	l.measure()
	return l
}

func (l *layout) add(layer int, width, height float64) int {
	if layer >= len(l.layers) {
		l.layers = append(l.layers, make([][]int, layer+1-len(l.layers))...)
	}
	l.layers[layer] = append(l.layers[layer], len(l.vertices))
	l.vertices = append(l.vertices, vertex{layer: layer, width: width, height: height})
	return len(l.vertices) - 1
}

// connect makes the vertices and wires. A node's layer follows its longest path
// from the root, which one pass finds since the edges are sorted by target.
func (l *layout) connect(g Graph) {
	layer := make([]int, len(g.nodes))
	for _, e := range g.edges {
		layer[e.to] = max(layer[e.to], layer[e.from]+2)
	}
	for id, v := range g.nodes {
		l.add(layer[id], v.width(), nodeHeight+6)
	}

	type lane struct {
		layer, to int
		side      side
	}
	lanes := map[lane]int{}
	for _, e := range g.edges {
		name := l.add(layer[e.from]+1, e.label().width(), 2*edgeFont+2)
		l.names = append(l.names, name)
		through, joined := []int{e.from, name}, false
		for at := (lane{layer[e.from] + 2, e.to, e.side}); at.layer < layer[e.to] && !joined; at.layer++ {
			if _, joined = lanes[at]; !joined {
				lanes[at] = l.add(at.layer, 0, 7)
			}
			through = append(through, lanes[at])
		}
		if !joined {
			through = append(through, e.to)
		}
		for i, to := range through[1:] {
			l.vertices[through[i]].out = append(l.vertices[through[i]].out, to)
			l.vertices[to].in = append(l.vertices[to].in, through[i])
		}
		l.wires = append(l.wires, wire{through, e.side})
	}
}

// stack places a subtree with its leaves in rows from top down, and each parent
// midway between its first and last child. It returns the next free y.
func (l *layout) stack(id int, top float64) float64 {
	v := &l.vertices[id]
	if len(v.out) == 0 {
		v.y = top
		return top + v.height
	}
	for _, child := range v.out {
		top = l.stack(child, top)
	}
	v.y = (l.vertices[v.out[0]].y + l.vertices[v.out[len(v.out)-1]].y) / 2
	return top
}

// untangle sweeps right and left, moving each vertex toward the mean of its
// neighbours in the layer just visited, and then of those on both sides.
func (l *layout) untangle() {
	const sweeps, smoothings = 12, 30
	for range sweeps {
		for _, layer := range l.layers {
			l.settle(layer, func(v vertex) []int { return v.in })
		}
		for _, layer := range slices.Backward(l.layers) {
			l.settle(layer, func(v vertex) []int { return v.out })
		}
	}
	for range smoothings {
		for _, layer := range l.layers {
			l.settle(layer, func(v vertex) []int { return slices.Concat(v.in, v.out) })
		}
	}
}

// settle sorts a layer by the mean y of each vertex's neighbours, and puts the
// vertices as near to those means as their heights allow: a run that would
// overlap is pooled and moves as one.
func (l *layout) settle(layer []int, neighbours func(vertex) []int) {
	for _, id := range layer {
		if around := neighbours(l.vertices[id]); len(around) > 0 {
			sum := 0.0
			for _, other := range around {
				sum += l.vertices[other].y
			}
			l.vertices[id].y = sum / float64(len(around))
		}
	}
	slices.SortStableFunc(layer, func(a, b int) int { return cmp.Compare(l.vertices[a].y, l.vertices[b].y) })

	type run struct {
		count       int
		top, height float64
	}
	var runs []run
	for _, id := range layer {
		v := l.vertices[id]
		next := run{1, v.y - v.height/2, v.height}
		for len(runs) > 0 {
			last := runs[len(runs)-1]
			if last.top+last.height <= next.top {
				break
			}
			count := last.count + next.count
			top := (last.top*float64(last.count) + (next.top-last.height)*float64(next.count)) / float64(count)
			runs, next = runs[:len(runs)-1], run{count, top, last.height + next.height}
		}
		runs = append(runs, next)
	}
	for _, r := range runs {
		for _, id := range layer[:r.count] {
			v := &l.vertices[id]
			v.y, r.top = r.top+v.height/2, r.top+v.height
		}
		layer = layer[r.count:]
	}
}

// measure moves the picture inside the margin and spaces the layers, farther
// apart where wires climb more.
func (l *layout) measure() {
	top := slices.MinFunc(l.vertices, func(a, b vertex) int { return cmp.Compare(a.y, b.y) }).y
	l.left, l.widths = make([]float64, len(l.layers)), make([]float64, len(l.layers))
	x := float64(margin)
	for i, layer := range l.layers {
		climb := 0.0
		for _, id := range layer {
			v := &l.vertices[id]
			v.y += margin + nodeHeight/2.0 + 4 - top
			for _, from := range v.in {
				climb = max(climb, v.y-l.vertices[from].y, l.vertices[from].y-v.y)
			}
			l.widths[i] = max(l.widths[i], v.width)
			l.extent.y = max(l.extent.y, v.y+v.height/2)
		}
		if i > 0 {
			x += min(80, 10+0.35*climb)
		}
		if i > 0 && i%2 == 0 {
			x += arrowLength
		}
		l.left[i] = x
		x += l.widths[i]
	}
	l.extent.x = x
}

// centre returns the middle of a vertex. Vertices are flush left in their layer.
func (l *layout) centre(id int) point {
	v := l.vertices[id]
	return point{l.left[v.layer] + v.width/2, v.y}
}

// route returns the points of a wire, which is level within each layer and bends
// only between them. Into a node, it stops at the tail of the arrow.
func (l *layout) route(w wire) []point {
	var points []point
	for i, id := range w.through {
		v := l.vertices[id]
		enter, leave := point{l.left[v.layer], v.y}, point{l.left[v.layer] + l.widths[v.layer], v.y}
		switch {
		case i == 0:
			points = append(points, enter.plus(v.width, 0), leave)
		case i < len(w.through)-1:
			points = append(points, enter, leave)
		case id < l.nodes:
			points = append(points, enter.plus(-arrowLength, 0))
		default:
			points = append(points, enter)
		}
	}
	return points
}
