package tui

// These tests keep the manual's keys, worked examples and pictures true. After a
// change, rewrite them with: go test ./tui -run 'Manual|Golden' -update

import (
	"flag"
	"fmt"
	"html"
	"image/color"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/vt"
	"github.com/muesli/termenv"

	"bass/tui/internal/cli"
	"bass/tui/internal/store"
)

var update = flag.Bool("update", false, "rewrite the golden files and the generated parts of docs/")

func keepTrue(t *testing.T, name string, want func(current string) string) {
	keepFile(t, "../docs/"+name, want)
}

func keepFile(t *testing.T, path string, want func(current string) string) {
	content, _ := os.ReadFile(path)
	current := strings.ReplaceAll(string(content), "\r\n", "\n")
	switch fresh := want(current); {
	case fresh == current:
	case !*update:
		t.Errorf("%s differs. If that is right, run go test ./tui -run 'Manual|Golden' -update, and read the diff.", path)
	default:
		if err := os.WriteFile(path, []byte(fresh), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

var generated = regexp.MustCompile(`(?s)<!-- generated: ([^>]*) -->\n.*?<!-- end -->`)

// fillParts rewrites what stands between a page's markers.
func fillParts(t *testing.T, name string, part func(what string) string) {
	keepTrue(t, name, func(page string) string {
		if !generated.MatchString(page) {
			t.Fatalf("docs/%s has no generated part", name)
		}
		return generated.ReplaceAllStringFunc(page, func(old string) string {
			what := generated.FindStringSubmatch(old)[1]
			return "<!-- generated: " + what + " -->\n" + part(what) + "<!-- end -->"
		})
	})
}

func TestManualPictures(t *testing.T) {
	defer lipgloss.SetColorProfile(lipgloss.ColorProfile())
	lipgloss.SetColorProfile(termenv.TrueColor)
	for name, play := range map[string]func(*user){
		"screen.svg": func(u *user) { u.presses("right") },
		"grid.svg": func(u *user) {
			u.commands(`settext "mississippi"`).commands("clear").commands(`add "ss"`).commands("window 2 8")
		},
		"sweep.svg": func(u *user) {
			u.presses(":").types("sweep thue-morse fibonacci random 16 4096 events").presses("enter").sees("n log₂ n")
		},
		"steps.svg": func(u *user) {
			u.commands("sample mississippi").commands("explain countdistinct 4 10").commands("step sum")
		},
	} {
		u := sitAt(t, cli.Launch{Opening: true}, termenv.TrueColor, store.Dir(t.TempDir()))
		play(u)
		keepTrue(t, name, func(string) string { return photograph(u.View(), u.width, u.height) })
	}
}

// photograph puts a frame through a terminal emulator, and draws its cells as SVG.
func photograph(frame string, width, height int) string {
	const w, h = 9, 18
	terminal := vt.NewEmulator(width, height)
	terminal.WriteString(strings.ReplaceAll(frame, "\n", "\r\n"))
	hex := func(c color.Color) string {
		if c == nil {
			return "#e4e4e4"
		}
		r, g, b, _ := c.RGBA()
		return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
	}
	var fills, glyphs strings.Builder
	for y := range height {
		for x, end := 0, 0; x < width; x = end {
			first, places, text := terminal.CellAt(x, y), "", ""
			half := first.Content == "▀" || first.Content == "▄"
			for end = x; end < width; end++ {
				c := terminal.CellAt(end, y)
				if !c.Style.Equal(&first.Style) || c.Content != first.Content && (half || strings.ContainsAny(c.Content, "▀▄")) {
					break
				}
				if c.Content != " " {
					places, text = places+fmt.Sprint(end*w, " "), text+c.Content
				}
			}
			fill := func(top, tall int, c color.Color) {
				fmt.Fprintf(&fills, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n", x*w, y*h+top, (end-x)*w, tall, hex(c))
			}
			if first.Style.Bg != nil {
				fill(0, h, first.Style.Bg)
			}
			if half {
				fill(strings.Count(first.Content, "▄")*h/2, h/2, first.Style.Fg)
			} else if text != "" {
				weight := map[bool]string{true: ` font-weight="bold"`}[first.Style.Attrs&uv.AttrBold != 0]
				for i, place := range strings.Fields(places) {
					if i == 0 {
						fmt.Fprintf(&glyphs, `<text y="%d" fill="%s"%s>`, y*h+14, hex(first.Style.Fg), weight)
					}
					fmt.Fprintf(&glyphs, `<tspan x="%s">%s</tspan>`, place, html.EscapeString(string([]rune(text)[i])))
				}
				glyphs.WriteString("</text>\n")
			}
		}
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="-8 -8 %[1]d %[2]d" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">
<rect x="-8" y="-8" width="%[1]d" height="%[2]d" rx="6" fill="#1a1a1a"/>
<g shape-rendering="crispEdges">
%[3]s</g>
%[4]s</svg>
`, width*w+16, height*h+16, fills.String(), glyphs.String())
}
