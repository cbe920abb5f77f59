//go:build unix

package console

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestAFileThatIsTheOutputComesInOrderWithTheAnswers(t *testing.T) {
	d := newDesk(t)
	log, err := os.OpenFile(d.write("log", "earlier\n"), os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	runner := Batch{Workspace: d.ws, Out: log, Err: log}
	script := fmt.Sprintf("text 1 2\nsave /dev/fd/%d overwrite\n", log.Fd())
	if err := runner.Script(t.Context(), "script", strings.NewReader(script)); err != nil {
		t.Fatal(err)
	}
	says(t, d.read("log"), "earlier\nab\n# bass workspace")
}
