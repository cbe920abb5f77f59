package terminal

import (
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Look is what a palette needs to know of the terminal.
type Look struct {
	Profile termenv.Profile
	Dark    bool // of the background
}

// Detect finds the terminal's look, and makes it lipgloss's default.
//
// The background comes from COLORFGBG, or else from the terminal itself, which
// has a tenth of a second to answer; failing both it is dark. Keys typed
// meanwhile are kept for [Run], which also discards an answer that comes late.
func Detect() Look {
	Restore()
	look := Look{Profile: outputProfile(), Dark: true}
	if dark, ok := darkByVariable(os.Getenv("COLORFGBG")); ok {
		look.Dark = dark
	} else if look.Profile != termenv.Ascii && os.Getenv("TERM") != "linux" { // whose console prints the question
		if dark, ok := darkByColour(askBackground()); ok {
			look.Dark = dark
		}
	}
	lipgloss.SetHasDarkBackground(look.Dark)
	return look
}

func outputProfile() termenv.Profile {
	if !outputIsTerminal() {
		return termenv.Ascii
	}
	return environmentProfile()
}

// environmentProfile is termenv's choice, but for some names that it takes for
// monochrome, and for its belief that no terminal has colours where CI is set.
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
	return colour <= 6 || colour == 8, true
}

var xColour = regexp.MustCompile(`^rgba?:([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})`)

// darkByColour reads a colour as terminals report it, such as rgb:ffff/ffff/dddd.
func darkByColour(colour string) (dark, ok bool) {
	channels := xColour.FindStringSubmatch(colour)
	if channels == nil {
		return false, false
	}
	luma := 0.0
	for i, weight := range []float64{0.299, 0.587, 0.114} {
		digits := channels[i+1]
		value, _ := strconv.ParseUint(digits, 16, 16) // the pattern admits nothing else
		luma += weight * float64(value) / float64(int(1)<<(4*len(digits))-1)
	}
	return luma < 0.5, true
}
