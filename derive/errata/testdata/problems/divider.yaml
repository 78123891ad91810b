title: A voltage divider, and a fast clock
given: {V: 12 V, R: 100 ohm, c: {value: 3e8 m/s, fixed: true}, gamma: {value: 1.25, min: 1.1}}
define: {dV: V/2, I: V/(2*R), v: c*sqrt(1 - 1/gamma^2)}
results:
  dV: {unit: V} # 6 V
  I: {unit: mA} # 60 mA
  v: {unit: m/s} # 0.6 c
