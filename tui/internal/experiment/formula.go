// This file reads formulas such as events/(n*log2(n)). Go's parser gives the tree of one, and each
// node of the tree becomes a function of a text's measures.

package experiment

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Limits on a formula, far above what anyone types.
const (
	maxFormulaBytes = 2000
	maxNesting      = 32
)

// A Formula is arithmetic on measures. The simplest is a measure alone.
type Formula struct {
	Name string // as typed, but a measure alone is in lower case
	term
}

// A term is a formula or a part of one.
type term struct {
	value  func(counts) float64 // NaN if there is none
	uses   []int                // rows of the table of measures
	degree int                  // 1 for a count such as events, 0 for a ratio or a number, 2 for n*n
}

// About returns what a formula counts, if it is a measure alone, and otherwise the formula.
func (f Formula) About() string { return cmp.Or(About(f.Name), f.Name) }

// Measures returns the formula of each measure alone.
func Measures() (all []Formula) {
	for row, m := range table {
		all = append(all, Formula{Name: m.name, term: measureTerm(row)})
	}
	return all
}

// rowsUsed returns the measures that some formulas need, each once.
func rowsUsed(formulas []Formula) (rows []int) {
	for _, f := range formulas {
		rows = append(rows, f.uses...)
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

// A Mistake is the error of a formula that cannot be read.
type Mistake struct {
	Typed   string
	Offset  int // of the mistake, in bytes
	Problem string
	Unknown string // the name that is no measure, if that is the problem
}

func (m *Mistake) Error() string {
	const context = 40 // characters on each side
	before, after := []rune(m.Typed[:m.Offset]), m.Typed[m.Offset:]
	pointed := fmt.Sprintf("%s▸%.*s", string(before[max(len(before)-context, 0):]), context, after)
	return fmt.Sprintf("%q, at character %d: %s (a formula has numbers, n, + - * /, brackets, log2( ) and the measures %s)",
		pointed, len(before)+1, m.Problem, strings.Join(Names(), ", "))
}

// foreign matches what no formula has, and what Go would read as something else, such as a comment.
var foreign = regexp.MustCompile(`[^a-zA-Z0-9 .+*/()-]|//|/\*|\*\*|\+\+|--`)

// Parse reads a formula. Its error is a [*Mistake].
func Parse(typed string) (Formula, error) {
	r := reader{typed: typed}
	if err := r.checkCharacters(); err != nil {
		return Formula{}, err
	}
	tree, err := parser.ParseExpr(typed)
	if list, ok := errors.AsType[scanner.ErrorList](err); ok {
		return Formula{}, r.syntaxMistake(list[0].Pos.Offset)
	}
	t, err := r.term(tree)
	if lower := strings.ToLower(typed); rowOf(lower) >= 0 {
		typed = lower
	}
	return Formula{Name: typed, term: t}, err
}

// A reader turns the tree of one formula into terms.
type reader struct{ typed string }

func (r reader) mistake(offset int, problem string) *Mistake {
	return &Mistake{Typed: r.typed, Offset: offset, Problem: problem}
}

// offsetOf returns where a position of the parser lies in the formula.
func offsetOf(pos token.Pos) int { return int(pos) - 1 }

func (r reader) checkCharacters() error {
	if at := foreign.FindStringIndex(r.typed); at != nil {
		return r.mistake(at[0], fmt.Sprintf("%q has no meaning here", r.typed[at[0]:at[1]]))
	}
	depth := 0
	for i, c := range r.typed {
		switch c {
		case '(':
			depth++
		case ')':
			depth--
		}
		switch {
		case depth > maxNesting:
			return r.mistake(i, fmt.Sprintf("brackets nest more than %d deep", maxNesting))
		case i == maxFormulaBytes:
			return r.mistake(i, fmt.Sprintf("the formula is longer than %d characters", maxFormulaBytes))
		}
	}
	if depth > 0 {
		return r.mistake(len(r.typed), "a closing bracket is missing")
	}
	return nil
}

// syntaxMistake words what the parser has found, whose own messages speak of Go.
func (r reader) syntaxMistake(offset int) *Mistake {
	if offset >= len(r.typed) {
		return r.mistake(len(r.typed), "the formula ends too soon")
	}
	return r.mistake(offset, "this cannot stand here; an operator or a value may be missing")
}

func (r reader) term(node ast.Expr) (term, error) {
	switch node := node.(type) {
	case *ast.ParenExpr:
		return r.term(node.X)
	case *ast.BasicLit:
		number, err := strconv.ParseFloat(node.Value, 64)
		if err != nil {
			return term{}, r.mistake(offsetOf(node.Pos()), "this is not a decimal number, or is too large")
		}
		return constant(number), nil
	case *ast.Ident:
		return r.measure(node)
	case *ast.UnaryExpr: // -x is 0 - x
		x, err := r.term(node.X)
		return combine(constant(0), node.Op, x), err
	case *ast.BinaryExpr:
		x, errX := r.term(node.X)
		y, errY := r.term(node.Y)
		return combine(x, node.Op, y), cmp.Or(errX, errY)
	case *ast.CallExpr:
		return r.logarithm(node)
	}
	return term{}, r.syntaxMistake(offsetOf(node.Pos()))
}

func (r reader) measure(name *ast.Ident) (term, error) {
	lower := strings.ToLower(name.Name)
	if lower == "n" {
		lower = "length"
	}
	if row := rowOf(lower); row >= 0 {
		return measureTerm(row), nil
	}
	m := r.mistake(offsetOf(name.Pos()), fmt.Sprintf("%.40s is not a measure", name.Name))
	m.Unknown = lower
	return term{}, m
}

func (r reader) logarithm(call *ast.CallExpr) (term, error) {
	name, named := call.Fun.(*ast.Ident)
	switch {
	case !named || !strings.EqualFold(name.Name, "log2"):
		return term{}, r.mistake(offsetOf(call.Lparen), "only log2 can stand before a bracket; a product needs *")
	case len(call.Args) != 1 || call.Ellipsis.IsValid():
		return term{}, r.mistake(offsetOf(call.Rparen), "log2 takes one value")
	}
	x, err := r.term(call.Args[0])
	return term{uses: x.uses, value: func(c counts) float64 { return finite(math.Log2(x.value(c))) }}, err
}

func constant(number float64) term { return term{value: func(counts) float64 { return number }} }

func measureTerm(row int) term {
	return term{uses: []int{row}, degree: 1, value: func(c counts) float64 { return c[row] }}
}

// combine returns the term x op y, where op is one of + - * /.
func combine(x term, op token.Token, y term) term {
	t := term{uses: slices.Concat(x.uses, y.uses), degree: max(x.degree, y.degree)}
	switch op {
	case token.ADD:
		t.value = func(c counts) float64 { return finite(x.value(c) + y.value(c)) }
	case token.SUB:
		t.value = func(c counts) float64 { return finite(x.value(c) - y.value(c)) }
	case token.MUL:
		t.value = func(c counts) float64 { return finite(x.value(c) * y.value(c)) }
		t.degree = x.degree + y.degree
	case token.QUO:
		t.value = func(c counts) float64 { return finite(x.value(c) / y.value(c)) }
		t.degree = x.degree - y.degree
	}
	return t
}

// finite turns an infinity into NaN, which stays NaN through all later arithmetic, and −0 into 0.
func finite(x float64) float64 {
	switch {
	case math.IsInf(x, 0):
		return math.NaN()
	case x == 0:
		return 0
	}
	return x
}
