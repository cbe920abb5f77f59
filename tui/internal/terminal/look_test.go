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

func TestBackgroundByVariable(t *testing.T) {
	for value, want := range map[string]struct{ dark, ok bool }{
		"15;0": {true, true}, "0;default;15": {false, true}, "0;7": {false, true}, "15;default": {}, "7": {}, "": {},
	} {
		if dark, ok := darkByVariable(value); dark != want.dark || ok != want.ok {
			t.Errorf("%q: got %v, %v, want %v", value, dark, ok, want)
		}
	}
}

func TestALocaleThatIsNotUTF8GetsAWarning(t *testing.T) {
	for env, want := range map[string]struct{ ascii, warned bool }{
		"LANG=en_GB.UTF-8": {}, "LANG=de_DE.utf8@euro": {}, "LC_CTYPE=UTF-8 LANG=C": {},
		"LANG=": {false, true}, "LANG=ru_RU.KOI8-R": {true, true}, "LC_ALL=C LANG=en_GB.UTF-8": {true, true},
	} {
		for pair := range strings.FieldsSeq("LC_ALL= LC_CTYPE= LANG= " + env) {
			name, value, _ := strings.Cut(pair, "=")
			t.Setenv(name, value)
		}
		if ascii, warning := checkLocale(); ascii != want.ascii || strings.Contains(warning, "UTF-8") != want.warned {
			t.Errorf("%s: got %v, %q", env, ascii, warning)
		}
	}
}
