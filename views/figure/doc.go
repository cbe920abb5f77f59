// Package figure draws an index for slides and papers: the grid, close up or as an overview of a
// long text, the two trees, the class graph, the plot of an experiment, and any picture that was
// made for the terminal. All come as SVG and TikZ, and the graphs as Graphviz DOT too.
//
// Every function is pure, and the colours are those of package colouring. A figure too large to
// read is refused with an error that gives the limit.
//
//	surface.go, svg.go, tikz.go, texletters.go  the shapes, and the two formats that they are written in
//	legend.go, spelling.go, raster.go           parts that several figures have
//	grid.go, overview.go                        the grid
//	graph*.go                                   the trees and the class graph
//	plot.go                                     an experiment's plot
//	screen*.go                                  a terminal picture, such as a step
package figure
