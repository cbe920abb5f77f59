// This file finds out which colours the terminal has, and whether its background is dark.

package terminal

import (
	"image/color"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// A Look is what the screen needs to know of the terminal before it draws.
type Look struct {
	Profile termenv.Profile
	Dark    bool // the background is dark
	ASCII   bool // the locale allows no other characters
	// Warning is a sentence about the locale for the user, in ASCII, or "".
	Warning string
}

// Detect finds the terminal's look, and makes it lipgloss's default.
//
// The background comes from COLORFGBG, or else from the terminal itself. Inside tmux or screen
// the terminal comes first, since the variable may date from another one. If there is no
// answer in a tenth of a second and no variable, the background is taken to be dark. A later
// answer reaches the model as a [BackgroundMsg]. Keys typed meanwhile are kept for [Run].
func Detect() Look {
	Restore()
	profile := outputProfile()
	dark, known := darkByVariable(os.Getenv("COLORFGBG"))
	// The Linux console would print the question instead of answering it.
	canAsk := profile != termenv.Ascii && os.Getenv("TERM") != "linux"
	if canAsk && (!known || inMultiplexer()) {
		if answer, answered := askBackground(); answered {
			dark, known = answer, true
		}
	}
	look := Look{Profile: profile, Dark: dark || !known}
	look.ASCII, look.Warning = checkLocale()
	lipgloss.SetHasDarkBackground(look.Dark)
	return look
}

func inMultiplexer() bool {
	name := os.Getenv("TERM")
	return os.Getenv("TMUX") != "" || os.Getenv("STY") != "" || strings.HasPrefix(name, "tmux") || strings.HasPrefix(name, "screen")
}

func outputProfile() termenv.Profile {
	if !outputIsTerminal() {
		return termenv.Ascii
	}
	return environmentProfile()
}

// environmentProfile is termenv's choice with two corrections. termenv takes some
// terminals that have colours for monochrome, and all of them when CI is set.
func environmentProfile() termenv.Profile {
	out := termenv.NewOutput(os.Stdout, termenv.WithTTY(true))
	name := os.Getenv("TERM")
	family, _, _ := strings.Cut(strings.ReplaceAll(name, ".", "-"), "-")
	switch {
	case out.EnvNoColor():
		return termenv.Ascii
	case strings.HasSuffix(name, "-direct"):
		return termenv.TrueColor
	case out.Profile == termenv.Ascii && slices.Contains(colourFamilies, family):
		return termenv.ANSI
	}
	return out.Profile
}

var colourFamilies = []string{"xterm", "screen", "tmux", "rxvt", "foot", "konsole", "putty", "st"}

// darkByVariable reads COLORFGBG, whose last field is the background's number
// among the sixteen colours.
func darkByVariable(value string) (dark, ok bool) {
	fields := strings.Split(value, ";")
	colour, err := strconv.Atoi(fields[len(fields)-1])
	if len(fields) < 2 || err != nil || colour < 0 || colour > 15 {
		return false, false
	}
	const white, brightBlack = 7, 8
	return colour < white || colour == brightBlack, true
}

// isDark reports whether a colour looks less than half as bright as white.
func isDark(c color.Color) bool {
	return color.GrayModel.Convert(c).(color.Gray).Y < 128
}
