// Every large allocation is estimated first, and refused if it would not fit.

package console

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"

	"bass/engine"
	"bass/tui/console/internal/memory"
)

// Peak bytes for each symbol of the text.
const (
	indexCost    = 170 // with its dictionary
	generateCost = 80
	pairCost     = 200 // for each of the 2|S| + |T| symbols
)

// tableCosts are the same for the parts that the queries' tables are made of.
var tableCosts = []struct {
	users engine.Tables
	probe engine.Tables // is ready if the part is built
	bytes int64
}{
	{engine.ForKeyPosition | engine.ForReportDistinct | engine.ForCountDistinct, engine.ForKeyPosition, 100},
	{engine.ForCountDistinct, engine.ForCountDistinct, 350},
	{engine.ForReportDistinct, engine.ForReportDistinct, 20},
	{engine.ForReport, engine.ForReport, 20},
	{engine.ForOccurrences, engine.ForOccurrences, 20},
}

// availableMemory is a variable so that tests can be short of memory.
var availableMemory = memory.Available

// afford returns an error if need bytes are not to be had for what.
func afford(what string, need int64) error {
	const trifle = 8 << 20 // not worth a look at the system
	if need < trifle || need <= availableMemory() {
		return nil
	}
	runtime.GC()
	if room := availableMemory(); need > room {
		return fmt.Errorf("not enough memory: %s would take about %s, and %s is available", what, memory.Size(need), memory.Size(room))
	}
	return nil
}

func affordIndex(n int) error {
	return afford("the index of "+counted(n, "symbol"), indexCost*int64(n))
}

// releaseScaffolding hands back what the build of a large index no longer needs. The
// dictionary's arrays seldom fit its holes, and would otherwise come on top of it.
func releaseScaffolding(n int) {
	if n >= 1<<18 {
		debug.FreeOSMemory()
	}
}

func affordPatterns(d int) error {
	const patternCost = 48
	return afford("the dictionary", patternCost*int64(d))
}

// Prepare builds the dictionary's heavy tables, unless they would not fit in memory.
func (ws Workspace) Prepare(ctx context.Context, tables engine.Tables, progress engine.Progress) error {
	d := ws.Dict
	if d == nil {
		return errNoText
	}
	if d.Ready(tables) {
		return nil
	}
	var cost int64
	for _, table := range tableCosts {
		if tables&table.users != 0 && !d.Ready(table.probe) {
			cost += table.bytes
		}
	}
	if err := afford("the tables for this query", cost*int64(ws.Index.Len())); err != nil {
		return fmt.Errorf("%w; exists and count need none", err)
	}
	return d.Prepare(ctx, tables, progress)
}
