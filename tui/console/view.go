// The commands behind the explorer's keys. Without a screen they only set what save writes.

package console

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/views/steps"
)

const automatic = "auto"

var (
	tabs        = []string{"grid", "trees", "steps", "profile", "lcs"}
	zooms       = []string{automatic, "strings", "cells", "pixels", "overview"}
	projections = []string{automatic, "triangle", "skyline"}
	switches    = []string{"on", "off"}
)

func (c *call) moveWindow() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	c.ws.Aimed = true
	return c.answer(cellOf(w), func(r Result) string { return counted(r.window.Len(), "symbol") })
}

// set ends a command that gave a setting this value.
func (c *call) set(value string, err error) error {
	return cmp.Or(err, c.end(), c.answer(setting(value), nil))
}

// manual spells a choice as View does.
func manual(choice string) string {
	if choice == automatic {
		return ""
	}
	return choice
}

func (c *call) view() error {
	tab, err := c.choice(tabs...)
	c.ws.View.Tab = tab
	switch {
	case err != nil || c.args.Done():
	case tab == "steps":
		c.ws.View.Topic, err = c.choice(steps.Topics...)
		c.ws.View.Step = 1
	case tab == "profile":
		err = c.chooseProfile()
	}
	return c.set(tab, err)
}

func (c *call) zoom() error {
	const maxScale = 1 << 30
	level := strings.ToLower(c.args.Word())
	digits, scaled := strings.CutPrefix(level, "1:")
	if n, err := strconv.Atoi(digits); scaled && err == nil && n > 0 && n <= maxScale && n&(n-1) == 0 {
		level = "1:" + strconv.Itoa(n)
	} else if !slices.Contains(zooms, level) {
		return fmt.Errorf("the zoom is %s, or 1:N with N a power of two", strings.Join(zooms, ", "))
	}
	c.ws.View.Zoom = manual(level)
	return c.set(level, nil)
}

func (c *call) projection() error {
	name, err := c.choice(projections...)
	c.ws.View.Projection = manual(name)
	return c.set(name, err)
}

func (c *call) edges() error {
	state, err := c.choice(switches...)
	c.ws.View.Edges = state == "on"
	return c.set(state, err)
}

func (c *call) step() error {
	k, err := c.number("K", 1)
	c.ws.View.Step = k
	return c.set(strconv.Itoa(k), err)
}
