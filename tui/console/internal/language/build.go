// What is built for the first command that needs more than the text.

package language

// buildFor builds the index, unless the command can do with a smaller structure. If that
// does not fit in memory the index may, and then the other commands still work.
func (c *Call) buildFor(cmd *Command) error {
	ws := &c.Workspace
	if cmd.Is(TakesDistinctIndex) && ws.CanCountWithoutIndex() {
		if err := ws.BuildDistinctIndex(c.Ctx, c.Env.Progress); err == nil {
			return nil
		}
	}
	return ws.Build(c.Ctx, &c.Reporter)
}
