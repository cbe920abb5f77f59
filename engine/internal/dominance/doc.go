// Package dominance answers static queries about the points that a corner dominates,
// which are those below it in both coordinates. A [Counter] tells how many there are,
// [Sums] their total weight, and [Maxima] the heaviest.
package dominance
