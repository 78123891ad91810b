package units

import "slices"

// A Rotation says what a unit counts of something that goes round or repeats.
type Rotation uint8

// The zero Rotation is that of any other unit.
const (
	Radians Rotation = iota + 1 // an angle, as in rad/s or deg
	Turns                       // an angle in revolutions, as in rpm; in SI a turn is 2π
	Cycles                      // repetitions, as in Hz or 1/min; in SI a cycle is 1
)

// Rotation returns what u counts, if it is an angle or a rate of one, or of cycles.
func (u Unit) Rotation() Rotation {
	terms := u.get().terms
	if d := u.Dimension(); d != (Dimension{}) && d != frequency.dimension() && d != frequency.dimension().Pow(2, 1) {
		return 0
	}
	if len(terms) == 1 && terms[0].symbol == "min" && terms[0].power == one.neg() {
		return Cycles
	}
	switch above := slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return t.power != one }); {
	case has(above, "rev", "rpm", "rps"):
		return Turns
	case has(above, "rad", "°", "arcmin", "arcsec", "gon"):
		return Radians
	case has(above, "Hz", "cycle", "turn", "beat"):
		return Cycles
	}
	return 0
}

// inRadians reports whether a value in u, which has a Rotation, comes to radians in SI, and not to cycles.
func (u Unit) inRadians() bool { return (u.Rotation() == Cycles) == (u.get().turns != 0) }

// countingLike returns u with a cycle worth as much in SI as in v.
func (u Unit) countingLike(v Unit) Unit {
	if u.Rotation() == 0 || v.Rotation() == 0 || u.inRadians() == v.inRadians() {
		return u
	}
	p, step := *u.p, 1
	if u.inRadians() {
		step = -1
	}
	p.turns += step
	var inRange bool
	if p.size, inRange = sizeOf(append(slices.Clone(p.terms), base("rev", ratio{num: int32(p.turns)}))); !inRange {
		return u
	}
	return Unit{p: &p}
}
