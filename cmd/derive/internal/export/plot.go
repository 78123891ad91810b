package export

import (
	"encoding/base64"
	"fmt"
	"math"
	"strings"

	"github.com/derive/derive/catalog"
	"github.com/derive/derive/cmd/derive/internal/markup"
	"github.com/derive/derive/cmd/derive/internal/site"
	"github.com/derive/derive/derive"
	"github.com/derive/derive/formulas"
	"github.com/derive/derive/formulas/units"
)

// plot draws d, if it is a function that has a curve.
func (p *page) plot(problem Problem, d *derive.Derivation) {
	if curve := problem.curves[d]; curve != nil && curve.Lines != nil {
		p.WriteString(p.picture(site.FunctionChart(d.Spec, curve), d.Spec))
	}
}

// imageURL holds the whole picture, so that a document needs no second file.
func imageURL(c *site.Chart) string {
	return "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(c.SVG()))
}

func markdownPicture(c *site.Chart, _ *catalog.Result) string {
	return fmt.Sprintf("![%s](%s)\n\n", markup.MarkdownWords(c.Description), imageURL(c))
}

func webPicture(c *site.Chart, _ *catalog.Result) string {
	return fmt.Sprintf(`<p><img alt="%s" src="%s"></p>`+"\n", strings.ReplaceAll(htmlText(c.Description), `"`, "&quot;"), imageURL(c))
}

// latexPicture uses LaTeX's own picture environment, which needs no package.
func latexPicture(c *site.Chart, spec *catalog.Result) string {
	var b strings.Builder
	put := func(x, y float64, format string, args ...any) {
		fmt.Fprintf(&b, "\\put(%.1f,%.1f){%s}\n", x, site.ChartHeight-y, fmt.Sprintf(format, args...))
	}
	label := func(e *formulas.Expr, power int, u units.Unit) string {
		in := latexUnit(u)
		if power != 0 {
			in = fmt.Sprintf(`$10^{%d}$\,`, power) + in
		}
		return strings.TrimSuffix("$"+formulas.Style{}.LaTeX(e)+"$ ("+strings.ReplaceAll(in, "$$", "")+")", " ()")
	}
	number := strings.NewReplacer("−", "-")
	fmt.Fprintf(&b, "\\begin{center}\\small\\setlength{\\unitlength}{0.65pt}\\begin{picture}(%d,%d)\n", site.ChartWidth, site.ChartHeight)
	put(c.Left, c.Bottom, `\line(1,0){%.1f}`, c.Right-c.Left)
	put(c.Left, c.Bottom, `\line(0,1){%.1f}`, c.Bottom-c.Top)
	for _, t := range c.XTicks {
		put(t.At, c.Bottom, `\line(0,-1){4}`)
		put(t.At, c.Bottom+7, `\makebox(0,0)[t]{$%s$}`, number.Replace(t.Text))
	}
	for _, t := range c.YTicks {
		if put(c.Left, t.At, `\line(-1,0){4}`); t.Zero {
			put(c.Left, t.At, `\line(1,0){%.1f}`, c.Right-c.Left)
		}
		put(c.Left-7, t.At, `\makebox(0,0)[r]{$%s$}`, number.Replace(t.Text))
	}
	put(c.Centre().X, c.Bottom+32, `\makebox(0,0){%s}`, label(formulas.Sym(spec.Range.Variable), c.XPower, spec.Range.Unit))
	put(8, c.Centre().Y, `\makebox(0,0){\rotatebox{90}{%s}}`, label(spec.Expr(), c.YPower, spec.Unit))
	b.WriteString("\\linethickness{0.9pt}\n")
	// A curve is made of dots, of which TeX's memory holds only so many on a page.
	const mostDots = 2000
	var segments [][2]derive.Point
	length := func(s [2]derive.Point) float64 { return math.Hypot(s[1].X-s[0].X, s[1].Y-s[0].Y) }
	total := 0.0
	for _, line := range c.Lines {
		for i := 1; i < len(line); i++ {
			s := [2]derive.Point{line[i-1], line[i]}
			s[0].Y, s[1].Y = site.ChartHeight-min(max(s[0].Y, c.Top), c.Bottom), site.ChartHeight-min(max(s[1].Y, c.Top), c.Bottom)
			segments, total = append(segments, s), total+length(s)
		}
	}
	for _, s := range segments {
		dots := math.Ceil(length(s) * min(1.2, mostDots/total))
		if dots > 0 {
			fmt.Fprintf(&b, "\\qbezier[%.0f](%.1f,%.1f)(%.1f,%.1f)(%.1f,%.1f)\n", dots, s[0].X, s[0].Y, (s[0].X+s[1].X)/2, (s[0].Y+s[1].Y)/2, s[1].X, s[1].Y)
		}
	}
	return b.String() + "\\end{picture}\\end{center}\n\n"
}
