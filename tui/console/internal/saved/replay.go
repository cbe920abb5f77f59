// Replaying a saved workspace. It may come from someone else, so it runs read-only, and it
// replaces the current workspace only if every line of it succeeds.

package saved

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"bass/tui/console/internal/language"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
)

// Replay makes the saved workspace in f the call's workspace.
func Replay(c *language.Call, f files.File) error {
	inner, err := c.Nested()
	if err != nil {
		return err
	}
	inner.Workspace = workspace.Workspace{}
	inner.Replaying = true
	inner.Env.Limit = 1 // no one sees the lists that the script asks for
	if f.Path != "" {
		inner.Env.Dir = filepath.Dir(f.Path)
	}
	script := syntax.NewScript(c.Ctx, f)
	for number := 1; ; {
		lines, err := script.Next()
		if err == io.EOF {
			break
		}
		if err != nil {
			return err
		}
		for _, line := range lines {
			if err := replayLine(inner, line, number); err != nil {
				return err
			}
			for _, n := range inner.Reporter.Notices {
				n.File = cmp.Or(n.File, files.Label(f.Name))
				c.Reporter.Notices = append(c.Reporter.Notices, n)
			}
			number++
		}
	}
	if inner.Workspace.Index == nil {
		return errors.New("the saved workspace holds no text")
	}
	inner.Workspace.Plot = cmp.Or(inner.Workspace.Plot, c.Workspace.Plot)
	c.Workspace = inner.Workspace
	c.Workspace.Edited = false
	return nil
}

func replayLine(c *language.Call, line string, number int) error {
	if err := c.Ctx.Err(); err != nil {
		return err
	}
	if number == 1 {
		version, _ := HeaderVersion(line)
		if err := CheckVersion(version); err != nil {
			return err
		}
	}
	if err := c.Run(line); err != nil {
		return fmt.Errorf("line %d: %w", number, err)
	}
	return nil
}
