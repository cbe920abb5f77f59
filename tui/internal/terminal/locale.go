// This file reads the user's locale.

package terminal

import (
	"cmp"
	"os"
	"runtime"
	"strings"
)

// locale returns the locale that decides how characters are encoded, such as en_GB.UTF-8, or "".
func locale() string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"))
}

// checkLocale reports whether the screen must keep to ASCII, with a warning unless the
// locale is UTF-8. Where none is set, as in a container, the terminal most likely takes
// UTF-8 all the same.
func checkLocale() (ascii bool, warning string) {
	name := strings.ToLower(strings.ReplaceAll(locale(), "-", ""))
	switch {
	case strings.Contains(name, "utf8") || runtime.GOOS == "windows": // whose console takes Unicode
		return false, ""
	case name == "":
		return false, "No locale is set, so UTF-8 is assumed. If the boxes look broken, set LC_ALL=C."
	}
	return true, "The locale is not UTF-8, so only ASCII is drawn. For more, set LC_ALL=C.UTF-8."
}
