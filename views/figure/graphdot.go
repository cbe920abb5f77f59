// A graph in the language of Graphviz.

package figure

import (
	"bytes"
	"fmt"
	"strings"
)

// dotEscaper guards a quoted DOT label, in which Graphviz also reads backslash
// sequences and HTML entities.
var dotEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)

// DOT returns the figure in the language of Graphviz, for its dot layout.
func (g Graph) DOT() []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, `digraph "%s" {
  graph [rankdir=LR, nodesep=0.15, ranksep=0.3, pad=0.15, fontname="Times", fontsize=11, label="%s"];
  node [shape=box, style="rounded,filled", fontname="monospace", fontsize=11, width=0.3, height=0.28, margin="0.1,0.04"];
  edge [fontname="monospace", fontsize=10, arrowsize=0.6];
`, g.title, g.dotCaption())
	for id, v := range g.nodes {
		text := dotEscaper.Replace(v.text)
		if v.occurrences > 1 {
			text += " " + v.times()
		}
		fmt.Fprintf(&out, "  n%d [label=\"%s\", fillcolor=\"#%s\"];\n", id, text, v.fill.hex())
	}
	for _, e := range g.edges {
		style := ""
		if p := g.pen(e.side); p.dash > 0 {
			style = fmt.Sprintf(`, style=dashed, color="#%[1]s", fontcolor="#%[1]s"`, p.ink.hex())
		}
		fmt.Fprintf(&out, "  n%d -> n%d [label=\"%s\"%s];\n", e.from, e.to, dotEscaper.Replace(e.text), style)
	}
	out.WriteString("}\n")
	return out.Bytes()
}

func (g Graph) dotCaption() string {
	if g.tree {
		return `\n` + g.title + ": an edge " + g.meaning(g.edges[0].side)
	}
	return `\n` + g.title + ": a solid edge " + g.meaning(onRight) + `,\na dashed edge ` + g.meaning(onLeft)
}
