// Names that are kept because they were released.

package figure

import "bass/engine"

// PreTree returns the figure of PreTree for a text of letters or bytes.
//
// Deprecated: Use [Text.PreTree], which also spells words.
func PreTree(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.PreTree()
}

// SufTree returns the figure of SufTree for a text of letters or bytes.
//
// Deprecated: Use [Text.SufTree], which also spells words.
func SufTree(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.SufTree()
}

// Classes returns the figure of the class graph for a text of letters or bytes.
//
// Deprecated: Use [Text.Classes], which also spells words.
func Classes(ix *engine.Index, bytes bool) (Graph, error) {
	return Text{Index: ix, Bytes: bytes}.Classes()
}
