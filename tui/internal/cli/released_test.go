package cli

import (
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"
)

// answersTo runs the script of released commands, and returns what it prints and once printed.
func answersTo(t *testing.T, file string, flags ...string) (got, want string) {
	t.Chdir("testdata/released")
	released, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	setup := "run --text MISSissippi --ignore-case -p ssi -p x --generate palindromes --other-text sip --threshold 3"
	return bass("", append(strings.Fields(setup+" --script script.bass"), flags...)...).stdout, string(released)
}

func TestReleasedCommandsPrintWhatTheyDid(t *testing.T) {
	if got, want := answersTo(t, "plain.txt"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestReleasedCommandsKeepTheirJSON(t *testing.T) {
	got, want := answersTo(t, "json.txt", "--json")
	gotLines, wantLines := strings.Split(strings.TrimSpace(got), "\n"), strings.Split(strings.TrimSpace(want), "\n")
	if len(gotLines) != len(wantLines) {
		t.Fatalf("%d answers, want %d", len(gotLines), len(wantLines))
	}
	for i := range wantLines {
		var now, released any
		if json.Unmarshal([]byte(gotLines[i]), &now) != nil || json.Unmarshal([]byte(wantLines[i]), &released) != nil || !extends(now, released) {
			t.Errorf("got  %s\nwant %s", gotLines[i], wantLines[i])
		}
	}
}

// extends allows an object further keys, and an error other words.
func extends(now, released any) bool {
	fields, isObject := released.(map[string]any)
	if !isObject {
		return reflect.DeepEqual(now, released)
	}
	nowFields, _ := now.(map[string]any)
	for key, value := range fields {
		if nowValue, ok := nowFields[key]; !ok || key != "error" && !extends(nowValue, value) {
			return false
		}
	}
	return true
}
