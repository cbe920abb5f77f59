// A script that only counts the distinct substrings of windows needs no index of the text. A
// smaller structure answers it until some command calls Build.

package workspace

import (
	"context"

	"bass/engine"
	"bass/engine/nucleotide"
)

// CanCountWithoutIndex reports whether Build is still to come, would make the dictionary of all
// substrings, and would bring no notice that should precede the answers.
func (ws *State) CanCountWithoutIndex() bool {
	if ws.unbuilt == nil {
		return false
	}
	d := &ws.unbuilt.dictionary
	onlyAll := d.Len() == 0 && len(d.Kinds) == 1 && d.Kinds[0].String() == "all"
	return onlyAll && !ws.Joined() && len(ws.Licences) == 0 && ws.Matching == nucleotide.Rules{}
}

// BuildDistinctIndex needs CanCountWithoutIndex. It does nothing if the structure is there.
func (ws *State) BuildDistinctIndex(ctx context.Context, progress engine.Progress) error {
	_, err := ws.unbuilt.distinct.get(ctx, func() (*engine.DistinctIndex, error) {
		return engine.NewDistinctIndex(ctx, ws.Text.Symbols, progress)
	})
	return err
}

// DistinctIndex returns what BuildDistinctIndex has made. It is nil before that, and after Build.
func (ws *State) DistinctIndex() *engine.DistinctIndex {
	if ws.unbuilt == nil {
		return nil
	}
	return ws.unbuilt.distinct.value.Load()
}
