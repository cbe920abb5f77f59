package console

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The workspaces in these folders were saved by the releases 5dae393 and 8cc3085. Beside each are the
// answers that its release gave to the questions, without those that it refused. Never write them anew.
var releasedFormats = []string{"testdata/format2", "testdata/format3"}

func TestReleasedWorkspacesKeepTheirAnswers(t *testing.T) {
	for _, folder := range releasedFormats {
		checkReleasedAnswers(t, folder)
	}
}

func checkReleasedAnswers(t *testing.T, folder string) {
	d := &desk{t: t, env: Env{Dir: folder}}
	saved, _ := filepath.Glob(folder + "/*.bass")
	if len(saved) == 0 {
		t.Fatal("no fixtures")
	}
	for _, path := range saved {
		released, err := os.ReadFile(strings.TrimSuffix(path, ".bass") + ".json")
		if err != nil {
			t.Fatal(err)
		}
		d.load(Setup{File: filepath.Base(path)})
		for _, when := range []string{"as released", "saved again"} {
			printed, _, _ := d.batch(Batch{JSON: true}, d.read("questions"))
			var answered strings.Builder
			for line := range strings.Lines(printed) {
				if !strings.Contains(line, `"error"`) {
					answered.WriteString(line)
				}
			}
			if answered.String() != string(released) {
				t.Errorf("%s, %s:\n%s\nwant\n%s", path, when, &answered, released)
			}
			d.env.Stdin = strings.NewReader(string(d.ws.Script()))
			d.load(Setup{File: "-"})
		}
	}
}

func TestAWorkspaceSavedInAnExplanationOpensInIt(t *testing.T) {
	for _, folder := range releasedFormats {
		for _, topic := range []string{"countdistinct", "keypos", "a2", "events", "lcs", "reportdistinct"} {
			d := emptyDesk(t)
			notices := d.load(Setup{File: absolute(t, folder+"/step-"+topic+".bass")})
			if view := d.ws.View; view.Tab != "steps" || view.Topic != topic || view.Step < 2 || notices != "" {
				t.Errorf("%s opened as %+v, with notices %q", topic, view, notices)
			}
			d.do("export step step.svg")
			says(t, d.read("step.svg"), "<svg")
		}
	}
}

func absolute(t *testing.T, path string) string {
	t.Helper()
	path, err := filepath.Abs(path)
	if err != nil {
		t.Fatal(err)
	}
	return path
}
