# Load, shear, moment, slope and deflection, each the integral of the last, with a step in the load.
given: {w: 1 kN/m, L: 4 m, EI: 1000 kN*m^2}
define:
  q(x): if(x > L/2, w, 0)
  V(x): R - integral(q(s), s, 0, x)
  M(x): integral(V(s), s, 0, x)
  th(x): th0 + integral(M(s)/EI, s, 0, x)
  v(x): integral(th(s), s, 0, x)
  d: -v(L/2)
unknowns: {R: kN, th0: rad}
equations: [M(L) = 0, v(L) = 0]
results:
  d: {unit: mm, formula: 5*w*L^4/(768*EI)}
