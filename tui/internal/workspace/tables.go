// The queries' heavy tables are estimated first, and refused if they would not fit.

package workspace

import (
	"context"
	"fmt"
	"math/bits"

	"bass/engine"
	"bass/engine/budget"
)

// tableCosts are the peak bytes of the parts that the queries' tables are made of: for
// each symbol, and for each event of the sets E.
var tableCosts = []struct {
	users         engine.Tables
	probe         engine.Tables // is ready if the part is built
	symbol, event int64
}{
	{engine.ForKeyPosition | engine.ForReportDistinct | engine.ForCountDistinct, engine.ForKeyPosition, 30, 8},
	{engine.ForCountDistinct, engine.ForCountDistinct, 20, 45},
	{engine.ForReportDistinct, engine.ForReportDistinct, 20, 0},
	{engine.ForReport, engine.ForReport, 20, 0},
	{engine.ForOccurrences, engine.ForOccurrences, 20, 0},
}

// Prepare builds the dictionary's heavy tables, unless they would not fit in memory.
func (ws *Workspace) Prepare(ctx context.Context, tables engine.Tables, progress engine.Progress) error {
	d := ws.Dict
	if d == nil {
		return ErrNoText
	}
	if d.Ready(tables) {
		return nil
	}
	err := affordTables(ctx, d, tables)
	if err != nil && tables&engine.ForCountDistinct != 0 && affordTables(ctx, d, engine.ForKeyPosition) == nil {
		// Most texts have far fewer events than the worst, and E tells how many.
		if err = d.Prepare(ctx, engine.ForKeyPosition, progress); err != nil {
			return err
		}
		err = affordTables(ctx, d, tables)
	}
	if err != nil {
		return fmt.Errorf("%w; exists and count need none", err)
	}
	return d.Prepare(ctx, tables, progress)
}

func affordTables(ctx context.Context, d *engine.Dictionary, tables engine.Tables) error {
	// Until E is built, assume n log n events: more than a Thue–Morse word has.
	what, n := "at worst, the tables for this query", int64(d.Index().Len())
	events := n * int64(bits.Len64(uint64(n)))
	if d.Ready(engine.ForKeyPosition) {
		what, events = "the tables for this query", sampleEvents(d.Index())
	}
	var bytes int64
	for _, table := range tableCosts {
		if tables&table.users != 0 && !d.Ready(table.probe) {
			bytes += table.symbol*n + table.event*events
		}
	}
	return budget.Ask(ctx, what, bytes)
}

// sampleEvents estimates the size of E from some of its sets.
func sampleEvents(ix *engine.Index) (events int64) {
	const samples = 251
	n := int64(ix.Len())
	for i := range int64(samples) {
		events += int64(len(ix.TraceKeyPosition(engine.Range{L: 1, R: int(1 + i*n/samples)}).Events))
	}
	return events * n / samples
}
