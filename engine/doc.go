// Package engine implements the Basic Substring Structure (BASS) of Chen, Dai,
// Mang, Shi and Xu, "Nearly Optimal Internal Dictionary Matching" (ESA 2026).
//
// An [Index] lays every substring T[l,r] of a text on a grid, where equivalent
// substrings form staircase blocks. A [Dictionary] is a set of those substrings;
// it answers Exists, Count, Report, CountDistinct and ReportDistinct for any
// window of the text without reading the window, and Sum if its patterns have
// weights. An [LCSIndex] finds a longest common substring of a window and a second
// string. A [Pair] does that by the paper's method, and for prefixes and suffixes too.
// A [DistinctIndex] only counts distinct substrings, in less memory.
// The Trace methods run the same code as the queries and keep its working.
//
// Positions are 1-based and inclusive. A method that takes a [Range] and
// returns no error panics if the range is not one that [Index.Check] accepts.
// In costs, n is the length of the text, d the number of patterns and x the
// size of the output.
//
// Whatever takes a context can be cancelled, and asks the context's guard before it
// allocates much: see package [bass/engine/budget]. A refusal changes nothing, and
// the call can be made again. Queries take no context, so a program that guards its
// memory calls [Dictionary.Prepare] first.
//
// Every value is immutable and safe for concurrent use.
//
// # Reading the source
//
// Start with index.go and tree.go, which say how the structure is stored, and locate.go,
// which finds a window in it. construction.go builds it. Each query then has the file of
// its name, which opens with its idea; count.go is the one to read first.
package engine
