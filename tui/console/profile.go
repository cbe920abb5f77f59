// A profile is Count or CountDistinct over a window that slides along the text.

package console

import (
	"cmp"
	"fmt"
	"iter"

	"bass/engine"
)

var measures = []string{"count", "countdistinct"}

// profileRows hold l, r and the value.
type profileRows [][3]int64

func (rows profileRows) lines() iter.Seq[string] {
	return lineEach(rows, func(row [3]int64) string { return fmt.Sprint(row[0], row[1], row[2]) })
}

// chooseProfile takes count|countdistinct [WIDTH] into the view.
func (c *call) chooseProfile() error {
	measure, err := c.choice(measures...)
	if err != nil {
		return err
	}
	width, given := c.args.Position('n', c.ws.Index.Len())
	if given && width < 1 {
		return fmt.Errorf("the width is %d: the valid range is 1..%d", width, c.ws.Index.Len())
	}
	c.ws.View.Profile.Distinct, c.ws.View.Profile.Width = measure == "countdistinct", width
	return nil
}

// slide takes the rest of profile's line. By default about a hundred windows overlap by half.
func (c *call) slide() (width, step int, err error) {
	n, chosen := c.ws.Index.Len(), &c.ws.View.Profile
	if c.args.Done() {
		chosen.Width = min(chosen.Width, n)
	} else if err := c.chooseProfile(); err != nil {
		return 0, 0, err
	}
	if width = cmp.Or(chosen.Width, max(n/50, min(n, 4))); width > n {
		return 0, 0, fmt.Errorf("the width is %d: the valid range is 1..%d", width, n)
	}
	if step = max(1, width/2); !c.args.Done() {
		step, err = c.number("STEP", 1)
	}
	return width, step, cmp.Or(err, c.end())
}

func (c *call) profile() error {
	width, step, err := c.slide()
	if err != nil {
		return err
	}
	total := (c.ws.Index.Len()-width)/step + 1
	kept := min(total, cmp.Or(c.env.Limit, total))
	if kept > maxList {
		return fmt.Errorf("the profile would have %d rows, and the most is %d; take a larger STEP", total, maxList)
	}
	measure := c.ws.Dict.Count
	if c.ws.View.Profile.Distinct {
		measure = c.ws.Dict.CountDistinct
		if err := c.prepare(engine.ForCountDistinct); err != nil {
			return err
		}
	}
	const rowBytes = 100 // with its spelling
	if err := afford("the profile", rowBytes*int64(kept)); err != nil {
		return err
	}
	rows := make(profileRows, kept)
	for i := range rows {
		if err := c.interrupted(i); err != nil {
			return err
		}
		w := engine.Range{L: 1 + i*step, R: i*step + width}
		rows[i] = [3]int64{int64(w.L), int64(w.R), measure(w)}
	}
	c.ws.View.Tab, c.result.Total = "profile", int64(total)
	return c.answer(rows, remark("%s of %s", counted(total, "window"), counted(width, "symbol")))
}
