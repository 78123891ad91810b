title: Melting ice
given: {m: 0.5 kg, h: 334 kJ/kg, T: 273 K}
define: {Q: m*h, entropy: Q/T}
results: {entropy: {unit: J/K}} # 611.7 J/K
