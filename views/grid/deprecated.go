// This file keeps the names of earlier releases.

package grid

import "bass/engine"

// FirstSight says how a text is shown until the user chooses.
//
// Deprecated: Use [DefaultView].
func FirstSight(ix *engine.Index) (skyline, overview bool) { return DefaultView(ix) }
