package exact

import (
	"math"

	"github.com/derive/derive/derive/internal/algebra/interval"
)

// A function is all that the normal form knows of one kind of kernel k.
type function struct {
	apply   func(w *Workspace, k *Var, arg Value) Value
	slope   func(w *Workspace, k *Var) Value // in its argument
	enclose func(k *Var, x interval.Interval) interval.Interval
	sample  func(k *Var, x float64) float64
}

// functions has a row for each kind of kernel. As the rows refer back to it, init fills it in.
var functions map[Kind]function

func init() {
	functions = map[Kind]function{
		RootVar: {
			func(w *Workspace, k *Var, arg Value) Value { return w.PowAbs(arg, Ratio(1, k.Degree)) },
			func(_ *Workspace, k *Var) Value { return k.Value().Div(k.Arg).Times(1, k.Degree) },
			func(k *Var, x interval.Interval) interval.Interval { return x.Root(k.Degree) },
			func(k *Var, x float64) float64 { return math.Pow(x, 1/float64(k.Degree)) },
		},
		ExpVar: plain((*Workspace).Exp, interval.Interval.Exp, math.Exp,
			func(_ *Workspace, k *Var) Value { return k.Value() }),
		LnVar: plain((*Workspace).Ln, interval.Interval.Ln, math.Log,
			func(_ *Workspace, k *Var) Value { return One.Div(k.Arg) }),
		SinVar: plain((*Workspace).Sin, interval.Interval.Sin, math.Sin,
			func(_ *Workspace, k *Var) Value { return k.Partner.Value() }),
		CosVar: plain((*Workspace).Cos, interval.Interval.Cos, math.Cos,
			func(_ *Workspace, k *Var) Value { return k.Partner.Value().Neg() }),
		AtanVar: plain((*Workspace).Atan, interval.Interval.Atan, math.Atan,
			func(_ *Workspace, k *Var) Value { return One.Div(One.Add(k.Arg.Pow(2))) }),
		AsinVar: plain((*Workspace).Asin, interval.Interval.Asin, math.Asin,
			func(w *Workspace, k *Var) Value { return One.Div(inverseSinCos(w, k).Cos) }),
		ErfVar: plain((*Workspace).Erf, interval.Interval.Erf, math.Erf,
			func(w *Workspace, k *Var) Value {
				return w.Exp(k.Arg.Pow(2).Neg()).Div(w.Sqrt(w.Store.Pi.Value())).Times(2, 1)
			}),
		GammaVar:  plain((*Workspace).Gamma, anywhere, math.Gamma, gammaSlope),
		EllipKVar: plain((*Workspace).EllipK, anywhere, sampleElliptic(-0.5), ellipKSlope),
		EllipEVar: plain((*Workspace).EllipE, anywhere, sampleElliptic(0.5), ellipESlope),
		// Nothing is known of how a display variable depends on the leaves.
		DisplayVar: {
			func(*Workspace, *Var, Value) Value { panic(&Failure{Reason: "a written formula cannot be changed"}) },
			func(*Workspace, *Var) Value { panic(&Failure{Reason: "a written formula cannot be differentiated"}) },
			func(*Var, interval.Interval) interval.Interval { return interval.Interval{} },
			func(_ *Var, x float64) float64 { return x },
		},
	}
}

// plain returns the row of a function that has no parameter but its argument.
func plain(apply func(*Workspace, Value) Value, enclose func(interval.Interval) interval.Interval,
	sample func(float64) float64, slope func(*Workspace, *Var) Value) function {
	return function{
		apply:   func(w *Workspace, _ *Var, arg Value) Value { return apply(w, arg) },
		slope:   slope,
		enclose: func(_ *Var, x interval.Interval) interval.Interval { return enclose(x) },
		sample:  func(_ *Var, x float64) float64 { return sample(x) },
	}
}

// Apply returns the function of the kernel k at arg.
func (w *Workspace) Apply(k *Var, arg Value) Value { return functions[k.Kind].apply(w, k, arg) }

// Derivative returns the derivative of v in the leaf x.
func (w *Workspace) Derivative(v Value, x *Var) Value {
	var parts []multiple
	for _, f := range v.Factors {
		if !f.Atom.Has(x) {
			continue
		}
		rest := v.Div(f.Atom.Value()).Times(f.Exp, 1)
		for _, y := range f.Atom.Vars {
			u, slope := w.Store.Var(y), One
			if !x.Affects(u) {
				continue
			} else if u.IsKernel() {
				slope = functions[u.Kind].slope(w, u).Mul(w.Derivative(u.Arg, x))
			}
			parts = append(parts, multiple{rest.Mul(slope), w.Ring.Deriv(f.Atom.Poly, u.ID)})
		}
	}
	return w.Store.combine(parts)
}
