package samples_test

import (
	"fmt"
	"hash/crc32"
	"index/suffixarray"
	"strings"
	"testing"

	"bass/samples"
)

func open(t *testing.T, spec string) string {
	t.Helper()
	_, text, err := samples.Open(spec)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestKnownTexts(t *testing.T) {
	for spec, want := range map[string]string{
		"abbab":         "abbab",
		"Mississippi":   "mississippi",
		"fibonacci:1":   "a",
		"fibonacci:21":  "abaababaabaababaababa",
		"thue-morse:16": "abbabaabbaababba",
		"unary: 4":      "aaaa",
	} {
		if got := open(t, spec); got != want {
			t.Errorf("%s is %q, want %q", spec, got, want)
		}
	}
}

func TestEverySampleBringsADictionaryThatOccurs(t *testing.T) {
	for _, s := range samples.List() {
		text := open(t, s.Name)
		if s.About == "" || len(s.Patterns) == 0 && s.Generate == "" {
			t.Errorf("%s lacks a description or a dictionary", s.Name)
		}
		if s.DefaultLength > 0 && len(text) != s.DefaultLength {
			t.Errorf("%s has length %d, want %d", s.Name, len(text), s.DefaultLength)
		}
		for _, p := range s.Patterns {
			if !strings.Contains(text, p) {
				t.Errorf("%q does not occur in %s", p, s.Name)
			}
		}
	}
}

func TestAShorterSampleIsAPrefixOfALongerOne(t *testing.T) {
	for _, s := range samples.List() {
		if s.DefaultLength == 0 || s.Name == "de-bruijn" { // whose order follows the length
			continue
		}
		long := open(t, s.Name+":300000")
		for n := 1; n < len(long); n += 1 + n/7 {
			if open(t, fmt.Sprint(s.Name, ":", n)) != long[:n] {
				t.Fatalf("%s:%d is not a prefix of the longer text", s.Name, n)
			}
		}
	}
}

// Saved scripts name positions in a sample, so it must never change.
func TestSeededSamplesStayTheSame(t *testing.T) {
	for spec, want := range map[string]uint32{"dna:100000": 0x871a3956, "genome:300000": 0xc1d648eb, "random:1000": 0x5a9de3b5} {
		if got := crc32.ChecksumIEEE([]byte(open(t, spec))); got != want {
			t.Errorf("the checksum of %s is %#x", spec, got)
		}
	}
}

func TestDNAHasARepeatTooLongForChance(t *testing.T) {
	text := []byte(open(t, "dna"))
	if rest := strings.Trim(string(text), "ACGT"); rest != "" {
		t.Errorf("not bases: %q", rest)
	}
	const length = 20
	index := suffixarray.New(text)
	for i := range len(text) - length {
		for _, j := range index.Lookup(text[i:i+length], -1) {
			if j > i+2*length {
				return
			}
		}
	}
	t.Errorf("no stretch of %d bases is repeated at a distance", length)
}

func TestBadSpecsNameTheCause(t *testing.T) {
	for spec, want := range map[string]string{
		"":                            "the samples are abbab, mississippi",
		"fib":                         "fibonacci",
		"abbab:9":                     "takes no length",
		"dna:":                        "not a whole number",
		"dna:1.5":                     "not a whole number",
		"dna:\x1b[2J":                 `"\x1b[2J"`,
		"a=b,b=a:10":                  "do not grow",
		"a=bb,b=b:2":                  "do not grow",
		"a=a,b=bb":                    "starting from a",
		"a=ab,b=":                     "erases",
		"a=ab:10":                     "b has no rule",
		"a=ab,b=a,a=b":                "a has two rules",
		"ab=a":                        "not one letter",
		"a=ab,b=a,":                   "not one letter",
		"a=a\x1b":                     `'\x1b' is not a letter`,
		"a=ab,b=a:x":                  "not a whole number",
		"random,seed=-1":              "not a whole number",
		"random,letters=":             "no setting",
		"random,sead=3":               "no setting",
		"random,letters=e\u0301":      "not a letter",
		"unary:0":                     "from 1 to 50000000",
		"unary:-3":                    "out of range",
		"unary:50000001":              "out of range",
		"unary:999999999999999999999": "out of range",
	} {
		if _, _, err := samples.Open(spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", spec, err, want)
		}
	}
}

func TestLessonsHaveNamesAndTitles(t *testing.T) {
	seen := map[string]bool{}
	for _, l := range samples.Lessons() {
		if l.Name == "" || seen[l.Name] || l.Title == "" || !strings.HasPrefix(l.Script, "# "+l.Title) {
			t.Errorf("lesson %q, titled %q, is misnamed or does not open with its title", l.Name, l.Title)
		}
		seen[l.Name] = true
	}
	if len(seen) == 0 {
		t.Error("no lesson is embedded")
	}
}

func ExampleOpen() {
	sample, text, _ := samples.Open("fibonacci:13")
	fmt.Println(text, sample.Generate)
	// Output: abaababaabaab squares
}
