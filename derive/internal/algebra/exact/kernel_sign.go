package exact

import "github.com/derive/derive/derive/internal/algebra/poly"

func (pr *prover) variableSign(v *Var, depth int) knowledge {
	switch v.Kind {
	case PiVar, ExpVar, GammaVar, EllipKVar, EllipEVar:
		return knowing(Positive, nil)
	case GivenVar, ConstantVar, OpaqueVar:
		return knowing(pr.w.Ranges.AtomSigns(v.Atom), nil)
	case RootVar:
		k := pr.signAt(v.Arg, depth)
		return knowing(k.signs()&NonNegative, k.why)
	case LnVar:
		return pr.signAt(v.Arg.Sub(One), depth)
	case AtanVar, AsinVar, ErfVar:
		return pr.signAt(v.Arg, depth)
	case SinVar, CosVar:
		if s := pr.w.Ranges.AtomSigns(v.Atom); s.IsStrict() {
			return knowing(s, nil)
		}
		return pr.quadrantSign(v, depth)
	}
	return knowledge{}
}

// quadrantSign finds the sign of a sine or cosine from the half turn that its angle is in.
func (pr *prover) quadrantSign(v *Var, depth int) knowledge {
	angle := v.Arg
	if v.Kind == CosVar {
		angle = angle.Add(pr.w.HalfTurns(1, 2))
	}
	for _, n := range []int{0, 1, -1, 2} {
		above := pr.signAt(angle.Sub(pr.w.HalfTurns(n, 1)), depth)
		if !above.signs().Within(NonNegative) {
			continue
		}
		if below := pr.signAt(pr.w.HalfTurns(n+1, 1).Sub(angle), depth); below.signs().Within(NonNegative) {
			return above.times(below).times(knowing(Negative.pow(n), nil))
		}
	}
	return knowledge{}
}

// kernelSign finds the sign of a sum by undoing its outermost function.
func (pr *prover) kernelSign(a *Atom, depth int) (k knowledge) {
	if len(a.Poly) > maxRuleTerms {
		return k
	}
	for _, x := range a.Vars {
		switch v := pr.w.Store.Var(x); {
		case v.Kind == RootVar && x.Exp() == 1 && (v.Degree == 2 || len(a.Poly) > 2):
			return k.meet(pr.rootSign(a, v, depth))
		case (v.Kind == ExpVar || v.Kind == RootVar) && len(a.Poly) == 2:
			return k.meet(pr.signThrough(depth, func() Value {
				first, second := pr.w.Store.Term(a.Poly[0]), pr.w.Store.Term(a.Poly[1]).Neg()
				pr.w.Require(first, Positive, "%s may be negative")
				pr.w.Require(second, Positive, "%s may be negative")
				if v.Kind == RootVar {
					return first.Pow(v.Degree).Sub(second.Pow(v.Degree))
				}
				return pr.w.Ln(first.Div(second))
			}))
		case v.Kind == LnVar:
			if product, ok := pr.w.Store.Antilog(a.Poly); ok {
				return k.meet(pr.signAt(product.Sub(One), depth))
			}
			k = k.meet(pr.logGroupSigns(a.Poly, depth))
		case v.IsAngle() && x.Exp() == 1 && depth > 0:
			return k.meet(pr.angleSign(a, v, depth-1))
		case v.Kind == CosVar && x.Exp() > 1:
			k = k.meet(pr.termSigns(pr.w.Store.InSines(a.Poly, v), 0))
		}
	}
	return k
}

// logGroupSigns adds up the signs of the terms of p, taking the logarithms with a common factor as one.
func (pr *prover) logGroupSigns(p poly.Poly, depth int) knowledge {
	sum := knowing(Zero, nil)
	groups := pr.w.Store.GroupBy(p, func(v *Var) bool { return !v.IsLog() })
	if len(groups) == 1 || len(groups) == len(p) {
		return knowledge{}
	}
	for _, g := range groups {
		if sum = sum.plus(pr.signAt(g.Value(), depth)); sum.excluded == 0 {
			break
		}
	}
	return sum
}

// rootSign finds the sign of p + q, where q is a multiple of the root r, by
// comparing their powers.
func (pr *prover) rootSign(a *Atom, r *Var, depth int) knowledge {
	p, q := a.SplitAt(r)
	kp, kq := pr.signAt(p, depth), pr.signAt(q, depth)
	k := kp.plus(kq)
	if k.signs().isSettled() || r.Degree > 5 || len(a.Poly) > maxRuleTerms/4 {
		return k
	}
	if r.Degree != 2 {
		return k.meet(pr.signAt(p.Pow(r.Degree).Add(q.Pow(r.Degree)), depth))
	}
	if kp.excluded == 0 && kq.excluded == 0 {
		return k
	}
	// Go through the signs that p, q and p^2 - q^2 can have together.
	norm := pr.signAt(p.Pow(2).Sub(q.Pow(2)), depth)
	var s Signs
	if norm.signs()&Positive != 0 {
		s |= kp.signs() &^ Zero
	}
	if norm.signs()&Negative != 0 {
		s |= kq.signs() &^ Zero
	}
	if norm.signs()&Zero != 0 {
		s |= kp.signs() & kq.signs()
		if kp.signs().Times(kq.signs())&Negative != 0 {
			s |= Zero
		}
	}
	return k.meet(knowing(s, norm.why.and(kp.why).and(kq.why)))
}

// angleSign finds the sign of c*(v - angle), for an arctangent or arcsine v, by
// comparing the sines of the two.
func (pr *prover) angleSign(a *Atom, v *Var, depth int) knowledge {
	c := a.Coeffs(v)
	return pr.signThrough(depth, func() Value {
		pr.w.Require(c[1], NonZero, "%s may be zero")
		angle := c[0].Div(c[1]).Neg()
		if !c[1].IsNumber() || !withinRightAngle(pr.w, angle, NonNegative) {
			Fail("the angle may be obtuse")
		}
		t := pr.w.SinCos(angle)
		if v.Kind == AtanVar {
			return c[1].Mul(v.Arg.Mul(t.Cos).Sub(t.Sin))
		}
		return c[1].Mul(v.Arg.Sub(t.Sin))
	})
}
