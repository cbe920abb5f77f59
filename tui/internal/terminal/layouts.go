// This file makes the keys work on layouts without Latin letters. A terminal reports the
// letter that a key types, such as й, and not the key, which is q. So such letters are
// traced back to their keys.

package terminal

import (
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// A layout is what the keys type without Shift, row by row as in qwerty. A space stands
// for a key that types ASCII or an accent.
type layout string

const (
	qwerty  layout = "`" + `qwertyuiop[]\` + "asdfghjkl;'" + "zxcvbnm,."
	shifted layout = "~" + `QWERTYUIOP{}|` + `ASDFGHJKL:"` + "ZXCVBNM<>"

	russian    layout = "ё" + "йцукенгшщзхъ " + "фывапролджэ" + "ячсмитьбю"
	ukrainian  layout = " " + "йцукенгшщзхїґ" + "фівапролджє" + "ячсмитьбю"
	belarusian layout = "ё" + "йцукенгшўзх  " + "фывапролджэ" + "ячсмітьбю"
	greek      layout = " " + " ςερτυθιοπ   " + "ασδφγηξκλ  " + "ζχψωβνμ  "
	hebrew     layout = " " + "  קראטוןםפ   " + "שדגכעיחלךף " + "זסבהנמצתץ"
)

// ByPlace returns the key of a US keyboard that lies where k was typed, if k is a letter of
// the Russian, Ukrainian, Belarusian, Greek or Hebrew layout. Anything else stays as it is.
func ByPlace(k tea.KeyMsg) tea.KeyMsg {
	if k.Type != tea.KeyRunes || k.Paste || len(k.Runes) != 1 || k.Runes[0] <= unicode.MaxASCII {
		return k
	}
	letter := unicode.ToLower(k.Runes[0])
	keys := qwerty
	if letter != k.Runes[0] {
		keys = shifted
	}
	for _, l := range likelyLayouts() {
		if place := slices.Index([]rune(l), letter); place >= 0 {
			k.Runes = []rune{rune(keys[place])}
			break
		}
	}
	return k
}

// likelyLayouts lets the locale settle the one letter that has two places: і is on the
// Ukrainian s and the Belarusian b.
func likelyLayouts() []layout {
	if strings.HasPrefix(locale(), "be_") {
		return []layout{belarusian, russian, ukrainian, greek, hebrew}
	}
	return []layout{russian, ukrainian, belarusian, greek, hebrew}
}
