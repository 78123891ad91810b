package catalog

import (
	"strings"
	"testing"
)

func TestFormulasAsPrinted(t *testing.T) {
	p := mustParse(t, `
given: {n: 2 mol, R: 8.314 J/(mol*K), dT: 10 K, P: 1 N, L: 1 m, E: 1 Pa, A: 1 m^2, E1: 2 Pa, m: 1 kg, v: 1 m/s, g: 9.81 m/s^2, h: 1 m,
  theta: 30 deg, omega: 1 rad/s, t: 1 s, V_1: 1 L, V_2: 2 L, F_max: 1 N, k: 1 N/m, kx: 1 N, x: 1 m}
define: {W: P*L, u: L, speed: v, force: P, f(s): 2*s}
results: {W: {}, u: {}, speed: {}, force: {}}`).Parts[0]
	for line := range strings.Lines(`W: nRΔT => n*R*dT
		W: 3/2 nR∆T => 3/2*n*R*dT
		W: nRdT ln(V2/V1) => n*R*dT*ln(V_2/V_1)
		W: nRΔT ln V₂/V₁ => n*R*dT*ln(V_2/(V_1))
		W: PLln2 => P*L*ln(2)
		W: 1/2mv² => 1/2*m*v^2
		W: ½mv^2 + mgh => (1/2)*m*v^2 + m*g*h
		W: P²L/2EA => P^2*L/(2*E*A)
		W: mg[h − L(1 - cos θ)] => m*g*(h - L*(1 - cos(theta)))
		W: Fmax L => F_max*L
		W: PL^2 => P*L^2
		u: PL/EA => P*L/(E*A)
		u: P L / E A => P*L/(E*A)
		u: PL/2E1A => P*L/(2*E1*A)
		u: 1e-3PL/(EA) => 1e-3*P*L/(E*A)
		u: PL/(EA)(1 + θ) => P*L/(E*A)*(1 + theta)
		u: Lθ^θ/2 => L*theta^theta/2
		u: 2πh => 2*pi*h
		u: 2L => 2*L
		u: 2 m => 2 m
		u: v²sin2θ/g => v^2*sin(2*theta)/g
		u: L sin ωt => L*sin(omega*t)
		u: L sin²θ => L*sin(theta)^2
		u: Le^-ωt => L*exp((-omega*t))
		u: √3/2 L => sqrt(3)/2*L
		u: 2f(L) => 2*f(L)
		speed: √2gh => sqrt(2*g*h)
		speed: √(2gh) => sqrt(2*g*h)
		force: 3mg => 3*m*g
		force: kx => kx
		u: 3 mg => 3 mg
		force: 2kx => 2*kx
		W: kxL => error: ~kx*L~ or ~k*x*L~
		u: L sin θ/2 => error: ~L*sin(theta/(2))~ or ~L*sin(theta)/2~
		u: PL/EA(1 + θ) => error: ~P*L/(E*A)*(1 + theta)~ or ~P*L/(E*A*(1 + theta))~
		u: L sin 30 => error
		u: L sin^-1 θ => error
		u: L 2 => error
		u: 5 mmm => error
		u: 0.58(2) => error
		W: nRΔQ => error
		W: P_L => error
		W: 2nRΔQ/3 => error: the givens are n, R, dT
		W: P(L => error`) {
		name, rest, _ := strings.Cut(strings.TrimSpace(line), ": ")
		text, want, _ := strings.Cut(strings.ReplaceAll(rest, "~", "`"), " => ")
		claim, err := p.ParseClaim(p.Result(name), text)
		if words, refused := strings.CutPrefix(want, "error"); refused {
			if err == nil || !strings.Contains(err.Error(), strings.TrimPrefix(words, ": ")) {
				t.Errorf("%s: got %+v, %v; want an %s", text, claim, err, want)
			}
		} else if err != nil || claim.Text != want {
			t.Errorf("%s: got %+v, %v; want %s", text, claim, err, want)
		}
	}
}
