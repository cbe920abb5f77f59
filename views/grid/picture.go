// This file keeps the engine's answers for a view, so that moving the cursor asks nothing again.

package grid

import (
	"context"

	"bass/engine"
	"bass/views/colouring"
	"bass/views/internal/plot"
)

// A Picture holds what the engine said about the cells of a view. It stays good while the
// cursor moves, and is safe to share.
type Picture struct {
	plot   *plot.Plot
	towers *plot.Towers     // of the whole text, once a skyline has needed them
	auto   colouring.Scheme // what plot.AutoScheme chose for the plot's dictionary, or Auto if it was not asked
}

func (p Picture) autoSchemeOf(d *engine.Dictionary) colouring.Scheme {
	if p.auto != colouring.Auto && p.plot.Dict == d {
		return p.auto
	}
	return plot.AutoScheme(d)
}

func (p Picture) shows(f frame) bool { return p.plot != nil && p.plot.Plan == f.Plan }

// Sampled returns the view's picture: v.Picture if that still serves. A caller that keeps it
// saves most frames their queries, and can ask for it off its own thread.
func (v View) Sampled(ctx context.Context) (Picture, error) { return v.sampled(ctx, v.frame()) }

func (v View) sampled(ctx context.Context, f frame) (p Picture, err error) {
	if v.Picture.shows(f) {
		return v.Picture, nil
	}
	if v.Picture.towers.Covers(v.ix()) {
		p.towers = v.Picture.towers
	} else if f.Projection == plot.Skyline {
		if p.towers, err = plot.NewTowers(ctx, v.ix(), engine.Range{L: 1, R: v.n()}); err != nil {
			return Picture{}, err
		}
	}
	if v.Colouring == colouring.Auto && v.Zoom > Pixels && f.Scheme != colouring.ByClass {
		p.auto = f.Scheme
	}
	if p.plot, err = f.Sample(ctx, p.towers); err != nil {
		return Picture{}, err
	}
	return p, nil
}

// An Effort says how long Sampled will take.
type Effort int

// The efforts, from the least.
const (
	Kept     Effort = iota // v.Picture serves
	Instant                // a few milliseconds
	Slow                   // too long for a key press to wait
	Building               // the dictionary lacks the tables that Scheme().Needs names
)

// Effort tells a caller whether to wait for the picture.
func (v View) Effort() Effort {
	const shortText = 20_000
	switch f := v.frame(); {
	case v.Picture.shows(f):
		return Kept
	case !v.Dict.Ready(f.Scheme.Needs(v.Dict)):
		return Building
	case f.Scheme.Queries() && v.Dict.Pending() > 0:
		return Slow
	case v.n() <= shortText:
		return Instant
	case f.HasSlowQueries() || f.Projection == plot.Skyline && !v.Picture.towers.Covers(v.ix()):
		return Slow
	}
	return Instant
}
