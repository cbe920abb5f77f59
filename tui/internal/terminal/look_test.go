//go:build unix

package terminal

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"
)

func TestProfileFollowsTheEnvironment(t *testing.T) {
	for env, want := range map[string]termenv.Profile{
		"TERM=xterm-256color COLORTERM=truecolor":            termenv.TrueColor,
		"TERM=xterm-256color COLORTERM=truecolor NO_COLOR=1": termenv.Ascii,
		"TERM=xterm-direct":                                  termenv.TrueColor,
		"TERM=tmux-256color CI=true":                         termenv.ANSI256,
		"TERM=xterm":                                         termenv.ANSI,
		"TERM=screen":                                        termenv.ANSI,
		"TERM=screen.rxvt":                                   termenv.ANSI,
		"TERM=screen NO_COLOR=1":                             termenv.Ascii,
		"TERM=vt100":                                         termenv.Ascii,
		"TERM=dumb":                                          termenv.Ascii,
	} {
		t.Run(env, func(t *testing.T) {
			for pair := range strings.FieldsSeq("COLORTERM= NO_COLOR= CLICOLOR= CLICOLOR_FORCE= GOOGLE_CLOUD_SHELL= " + env) {
				name, value, _ := strings.Cut(pair, "=")
				t.Setenv(name, value)
			}
			if got := environmentProfile(); got != want {
				t.Errorf("got %s, want %s", got.Name(), want.Name())
			}
		})
	}
}

func TestBackgrounds(t *testing.T) {
	for _, c := range []struct {
		read     func(string) (bool, bool)
		value    string
		dark, ok bool
	}{
		{darkByVariable, "15;0", true, true},
		{darkByVariable, "0;default;15", false, true},
		{darkByVariable, "0;7", false, true},
		{darkByVariable, "15;default", false, false},
		{darkByVariable, "7", false, false},
		{darkByVariable, "", false, false},
		{darkByColour, "rgb:0000/2b2b/3636", true, true},
		{darkByColour, "rgb:fd/f6/E3", false, true},
		{darkByColour, "rgb:0/0/f", true, true},
		{darkByColour, "rgba:ffff/ffff/ffff/0000", false, true},
		{darkByColour, "rgb:ff/ff", false, false},
		{darkByColour, "", false, false},
	} {
		if dark, ok := c.read(c.value); dark != c.dark || ok != c.ok {
			t.Errorf("%q: got %v, %v, want %v, %v", c.value, dark, ok, c.dark, c.ok)
		}
	}
}
