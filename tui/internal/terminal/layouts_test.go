package terminal

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestALetterStandsForTheKeyInItsPlace(t *testing.T) {
	for _, c := range []struct{ name, locale, typed, want string }{
		{"Russian", "C", "ёйцукенгшщзхъфывапролджэячсмитьбю", "`qwertyuiop[]asdfghjkl;'zxcvbnm,."},
		{"Russian with Shift", "C", "ЙЦХЪЫРОЛДЖЭЯБЮ", `QW{}SHJKL:"Z<>`},
		{"Ukrainian", "uk_UA.UTF-8", "їґіІєи", `]\sS'b`},
		{"Belarusian", "be_BY.UTF-8", "ўЎыіІ", "oOsbB"},
		{"Greek", "C", "ςερτυθιοπασδφγηξκλζχψωβνμΣΕ", "wertyuiopasdfghjklzxcvbnmSE"},
		{"Hebrew", "C", "קראטוןםפשדגכעיחלךףזסבהנמצתץ", "ertyuiopasdfghjkl;zxcvbnm,."},
		{"no such layout", "C", "q?. é語", "q?. é語"},
	} {
		t.Setenv("LC_ALL", c.locale)
		got := ""
		for _, r := range c.typed {
			got += ByPlace(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}).String()
		}
		if got != c.want {
			t.Errorf("%s: the keys are %q, not %q", c.name, got, c.want)
		}
	}
}

func TestAPasteHasNoPlace(t *testing.T) {
	if k := ByPlace(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("й"), Paste: true}); string(k.Runes) != "й" {
		t.Errorf("the paste became %q", k.Runes)
	}
}
