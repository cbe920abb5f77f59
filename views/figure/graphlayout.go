// The layout of a graph, in layers from left to right, after Sugiyama. Nodes take the even layers,
// and an edge's label takes the layer after its source. An edge that spans more layers passes
// through a dummy vertex in each. Edges of one side to one target share their dummies, which keeps
// the class graph from becoming a tangle.

package figure

import (
	"cmp"
	"slices"
)

// A vertex is a node, a label or a dummy.
type vertex struct {
	layer         int
	width, height float64
	y             float64
	in, out       []int // its neighbours in the layers before and after
}

// A path is the vertices that an edge passes, in consecutive layers. It ends at the edge's target,
// or at the dummy where it joins another path.
type path struct {
	through []int
	side    side
}

type layout struct {
	vertices []vertex  // the graph's nodes come first
	nodes    int       // how many those are
	labels   []int     // the vertex of each edge's label
	paths    []path    // of each edge
	layers   [][]int   // the vertices of each, from top to bottom
	left     []float64 // of each layer
	widths   []float64 // of each layer
	extent   point     // the bottom-right corner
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

// add returns a new vertex at the bottom of a layer.
func (l *layout) add(layer int, width, height float64) int {
	if layer >= len(l.layers) {
		l.layers = append(l.layers, make([][]int, layer+1-len(l.layers))...)
	}
	l.layers[layer] = append(l.layers[layer], len(l.vertices))
	l.vertices = append(l.vertices, vertex{layer: layer, width: width, height: height})
	return len(l.vertices) - 1
}

// connect makes the vertices and the paths. A node's layer follows its longest path
// from the root, which one pass finds since the edges are sorted by target.
func (l *layout) connect(g Graph) {
	layer := make([]int, len(g.nodes))
	for _, e := range g.edges {
		layer[e.to] = max(layer[e.to], layer[e.from]+2)
	}
	for id, v := range g.nodes {
		l.add(layer[id], v.width(), nodeHeight+6)
	}

	dummies := map[dummyKey]int{}
	for _, e := range g.edges {
		label := l.add(layer[e.from]+1, e.label().width(), 2*edgeFont+2)
		l.labels = append(l.labels, label)
		through := append([]int{e.from, label}, l.onward(e, dummies)...)
		for i, to := range through[1:] {
			l.vertices[through[i]].out = append(l.vertices[through[i]].out, to)
			l.vertices[to].in = append(l.vertices[to].in, through[i])
		}
		l.paths = append(l.paths, path{through, e.side})
	}
}

// A dummyKey says which edges share a dummy.
type dummyKey struct {
	layer, target int
	side          side
}

// onward returns the vertices that an edge passes after its label, and makes the dummies among them.
func (l *layout) onward(e edge, dummies map[dummyKey]int) []int {
	const dummyHeight = 7
	var through []int
	for layer := l.vertices[e.from].layer + 2; layer < l.vertices[e.to].layer; layer++ {
		key := dummyKey{layer: layer, target: e.to, side: e.side}
		if shared, found := dummies[key]; found {
			return append(through, shared)
		}
		dummies[key] = l.add(layer, 0, dummyHeight)
		through = append(through, dummies[key])
	}
	return append(through, e.to)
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

// settle moves each vertex of a layer to the mean y of its neighbours, as nearly as their heights allow.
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
	l.separate(layer)
}

// separate parts the overlapping vertices of a sorted layer. Those that overlap form a run, which
// is stacked without gaps, at the place that moves its members least on average.
func (l *layout) separate(layer []int) {
	type run struct {
		count       int
		top, height float64
	}
	var runs []run
	for _, id := range layer {
		v := l.vertices[id]
		next := run{count: 1, top: v.y - v.height/2, height: v.height}
		for len(runs) > 0 {
			last := runs[len(runs)-1]
			if last.top+last.height <= next.top {
				break
			}
			count := last.count + next.count
			top := (last.top*float64(last.count) + (next.top-last.height)*float64(next.count)) / float64(count)
			next = run{count: count, top: top, height: last.height + next.height}
			runs = runs[:len(runs)-1]
		}
		runs = append(runs, next)
	}
	for _, r := range runs {
		for _, id := range layer[:r.count] {
			v := &l.vertices[id]
			v.y = r.top + v.height/2
			r.top += v.height
		}
		layer = layer[r.count:]
	}
}

// measure moves the picture inside the margin and spaces the layers, farther
// apart where edges climb more.
func (l *layout) measure() {
	top := slices.MinFunc(l.vertices, func(a, b vertex) int { return cmp.Compare(a.y, b.y) }).y
	l.left = make([]float64, len(l.layers))
	l.widths = make([]float64, len(l.layers))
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

// route returns the points of a path, which is level within each layer and bends
// only between them. Into a node, it stops at the tail of the arrow.
func (l *layout) route(p path) []point {
	var points []point
	for i, id := range p.through {
		v := l.vertices[id]
		enter := point{l.left[v.layer], v.y}
		leave := enter.plus(l.widths[v.layer], 0)
		switch {
		case i == 0:
			points = append(points, enter.plus(v.width, 0), leave)
		case i < len(p.through)-1:
			points = append(points, enter, leave)
		case id < l.nodes:
			points = append(points, enter.plus(-arrowLength, 0))
		default:
			points = append(points, enter)
		}
	}
	return points
}
