package units

// The dimensions that units below are defined in.
var (
	pure         = powers{}
	mass         = powers{1}
	length       = powers{0, 1}
	area         = powers{0, 2}
	volume       = powers{0, 3}
	duration     = powers{0, 0, 1}
	frequency    = powers{0, 0, -1}
	speed        = powers{0, 1, -1}
	flow         = powers{0, 3, -1}
	diffusivity  = powers{0, 2, -1}
	dose         = powers{0, 2, -2}
	force        = powers{1, 1, -2}
	lineLoad     = powers{1, 0, -2}
	stress       = powers{1, -1, -2}
	unitWeight   = powers{1, -2, -2}
	viscosity    = powers{1, -1, -1}
	energy       = powers{1, 2, -2}
	wattage      = powers{1, 2, -3}
	current      = powers{0, 0, 0, 1}
	charge       = powers{0, 0, 1, 1}
	voltage      = powers{1, 2, -3, -1}
	resistance   = powers{1, 2, -3, -2}
	conductance  = powers{-1, -2, 3, 2}
	capacitance  = powers{-1, -2, 4, 2}
	inductance   = powers{1, 2, -2, -2}
	magneticFlux = powers{1, 2, -2, -1}
	fluxDensity  = powers{1, 0, -2, -1}
	temperature  = powers{0, 0, 0, 0, 1}
	amount       = powers{0, 0, 0, 0, 0, 1}
	luminosity   = powers{0, 0, 0, 0, 0, 0, 1}
)

// kinds are the dimensions that have a name.
var kinds = []struct {
	name   string
	powers powers
}{
	{"a pure number", pure}, {"a length", length}, {"a force", force}, {"a stress", stress},
	{"an area", area}, {"a volume", volume}, {"a mass", mass}, {"a time", duration},
	{"an energy or moment", energy}, {"a force per length", lineLoad}, {"a force per volume", unitWeight},
	{"a second moment of area", powers{0, 4}}, {"a density", powers{1, -3}}, {"a frequency", frequency},
	{"a velocity", speed}, {"an acceleration", powers{0, 1, -2}}, {"a momentum", powers{1, 1, -1}},
	{"a moment of inertia", powers{1, 2}}, {"a power", wattage}, {"a flow rate", flow},
	{"a mass flow rate", powers{1, 0, -1}}, {"a viscosity", viscosity}, {"a diffusivity", diffusivity},
	{"a temperature", temperature}, {"a specific heat", powers{0, 2, -2, 0, -1}},
	{"a molar heat capacity", powers{1, 2, -2, 0, -1, -1}}, {"a heat capacity", powers{1, 2, -2, 0, -1}},
	{"a thermal conductivity", powers{1, 1, -3, 0, -1}}, {"a heat transfer coefficient", powers{1, 0, -3, 0, -1}},
	{"a thermal resistance", powers{-1, -2, 3, 0, 1}}, {"a thermal resistance of unit area", powers{-1, 0, 3, 0, 1}},
	{"a heat flux", powers{1, 0, -3}}, {"a current", current}, {"a charge", charge}, {"a voltage", voltage},
	{"a resistance", resistance}, {"a conductance", conductance}, {"a capacitance", capacitance},
	{"an inductance", inductance}, {"a magnetic flux", magneticFlux}, {"a magnetic flux density", fluxDensity},
	{"an amount of substance", amount},
}

// A definition is one unit, without a prefix.
type definition struct {
	symbol   string
	size     string // in SI: exact decimals joined by * and /, read left to right
	piPower  int    // the power of pi that multiplies size: 1, 0 or -1
	powers   powers
	prefixed bool   // takes SI prefixes
	scale    Scale  // the temperature scale that it names
	aliases  string // other symbols, separated by spaces
	names    string // full names in lower case, with _ for a space; each also takes a plural s
}

// The international pound and inch of 1959, and standard gravity.
const (
	lbm    = "0.45359237"
	lbf    = lbm + "*9.80665"
	kip    = lbf + "*1000"
	perIn2 = "/0.0254/0.0254"
	perFt2 = "/0.3048/0.3048"
	gallon = "231*0.0254*0.0254*0.0254"
	ft3    = "0.3048*0.3048*0.3048"
	btu    = "1055.05585262"
)

var definitions = []definition{
	{symbol: "m", size: "1", powers: length, prefixed: true, names: "meter metre"},
	{symbol: "g", size: "1/1000", powers: mass, prefixed: true, names: "gram gramme"},
	{symbol: "s", size: "1", powers: duration, prefixed: true, aliases: "sec secs", names: "second"},
	{symbol: "N", size: "1", powers: force, prefixed: true, names: "newton"},
	{symbol: "Pa", size: "1", powers: stress, prefixed: true, names: "pascal"},
	{symbol: "J", size: "1", powers: energy, prefixed: true, names: "joule"},
	{symbol: "W", size: "1", powers: wattage, prefixed: true, names: "watt"},
	{symbol: "Hz", size: "1", powers: frequency, prefixed: true, names: "hertz"},
	{symbol: "A", size: "1", powers: current, prefixed: true, names: "ampere amp"},
	{symbol: "V", size: "1", powers: voltage, prefixed: true, names: "volt"},
	{symbol: "Ω", size: "1", powers: resistance, prefixed: true, aliases: "ohm ohms Ohm Ohms", names: "ohm"},
	{symbol: "C", size: "1", powers: charge, prefixed: true, names: "coulomb"},
	{symbol: "F", size: "1", powers: capacitance, prefixed: true, names: "farad"},
	{symbol: "H", size: "1", powers: inductance, prefixed: true, names: "henry henries"},
	{symbol: "S", size: "1", powers: conductance, prefixed: true, names: "siemens mho"},
	{symbol: "Wb", size: "1", powers: magneticFlux, prefixed: true, names: "weber"},
	{symbol: "T", size: "1", powers: fluxDensity, prefixed: true, names: "tesla"},
	{symbol: "mol", size: "1", powers: amount, prefixed: true, names: "mole"},
	{symbol: "cd", size: "1", powers: luminosity, prefixed: true, names: "candela"},
	{symbol: "lm", size: "1", powers: luminosity, prefixed: true, names: "lumen"},
	{symbol: "lx", size: "1", powers: powers{0, -2, 0, 0, 0, 0, 1}, prefixed: true, names: "lux"},
	{symbol: "Bq", size: "1", powers: frequency, prefixed: true, names: "becquerel"},
	{symbol: "Gy", size: "1", powers: dose, prefixed: true, names: "gray"},
	{symbol: "Sv", size: "1", powers: dose, prefixed: true, names: "sievert"},
	{symbol: "kat", size: "1", powers: powers{0, 0, -1, 0, 0, 1}, prefixed: true, names: "katal"},

	{symbol: "K", size: "1", powers: temperature, prefixed: true, scale: Kelvin, aliases: "°K degK", names: "kelvin"},
	{symbol: "°C", size: "1", powers: temperature, scale: Celsius, aliases: "degC C°", names: "celsius centigrade"},
	{symbol: "°F", size: "5/9", powers: temperature, scale: Fahrenheit, aliases: "degF F°", names: "fahrenheit"},
	{symbol: "°R", size: "5/9", powers: temperature, scale: Rankine, aliases: "degR R", names: "rankine"},

	{symbol: "rad", size: "1", prefixed: true, aliases: "rads", names: "radian"},
	{symbol: "sr", size: "1", prefixed: true, names: "steradian"},
	{symbol: "°", size: "1/180", piPower: 1, aliases: "deg degs", names: "degree"},
	{symbol: "arcmin", size: "1/10800", piPower: 1, names: "arcminute"},
	{symbol: "arcsec", size: "1/648000", piPower: 1, names: "arcsecond"},
	{symbol: "rev", size: "2", piPower: 1, aliases: "revs", names: "revolution"},
	{symbol: "rpm", size: "2/60", piPower: 1, powers: frequency, aliases: "RPM"},
	{symbol: "rps", size: "2", piPower: 1, powers: frequency},
	{symbol: "%", size: "1/100", names: "percent per_cent"},
	{symbol: "‰", size: "1/1000", names: "permille"},
	{symbol: "ppm", size: "1e-6"},
	{symbol: "ε", size: "1", prefixed: true, aliases: "strain", names: "strain"},

	{symbol: "min", size: "60", powers: duration, aliases: "mins", names: "minute"},
	{symbol: "h", size: "3600", powers: duration, aliases: "hr hrs", names: "hour"},
	{symbol: "d", size: "86400", powers: duration, names: "day"},
	{symbol: "wk", size: "7*86400", powers: duration, names: "week"},
	{symbol: "yr", size: "365.25*86400", powers: duration, aliases: "yrs", names: "year"},

	{symbol: "in", size: "0.0254", powers: length, aliases: "ins", names: "inch inches"},
	{symbol: "ft", size: "0.3048", powers: length, names: "foot feet"},
	{symbol: "yd", size: "0.9144", powers: length, aliases: "yds", names: "yard"},
	{symbol: "mi", size: "1609.344", powers: length, names: "mile"},
	{symbol: "mil", size: "0.0000254", powers: length, aliases: "mils", names: "thou"},
	{symbol: "µin", size: "0.0254e-6", powers: length, aliases: "uin", names: "microinch microinches"},
	{symbol: "nmi", size: "1852", powers: length, names: "nautical_mile"},
	{symbol: "µm", size: "1e-6", powers: length, names: "micron"},
	{symbol: "Å", size: "1e-10", powers: length, names: "angstrom"},
	{symbol: "ha", size: "10000", powers: area, names: "hectare"},
	{symbol: "acre", size: "43560*0.3048*0.3048", powers: area, names: "acre"},
	{symbol: "L", size: "1/1000", powers: volume, prefixed: true, aliases: "l ℓ", names: "liter litre"},
	{symbol: "cc", size: "1e-6", powers: volume},
	{symbol: "gal", size: gallon, powers: volume, aliases: "gals", names: "gallon"},
	{symbol: "gpm", size: gallon + "/60", powers: flow},
	{symbol: "cfs", size: ft3, powers: flow},
	{symbol: "cfm", size: ft3 + "/60", powers: flow},
	{symbol: "mph", size: "1609.344/3600", powers: speed},
	{symbol: "kph", size: "1000/3600", powers: speed},
	{symbol: "fps", size: "0.3048", powers: speed},
	{symbol: "fpm", size: "0.3048/60", powers: speed},
	{symbol: "knot", size: "1852/3600", powers: speed, names: "knot"},

	{symbol: "t", size: "1000", powers: mass, names: "tonne metric_ton"},
	{symbol: "lbm", size: lbm, powers: mass, aliases: "lb_m", names: "pound_mass pounds_mass"},
	{symbol: "slug", size: lbf + "/0.3048", powers: mass, names: "slug"},
	{symbol: "lbmol", size: lbm + "*1000", powers: amount},

	{symbol: "lb", size: lbf, powers: force, aliases: "lbs", names: "pound"},
	{symbol: "lbf", size: lbf, powers: force, aliases: "lb_f", names: "pound_force pounds_force"},
	{symbol: "kip", size: kip, powers: force, aliases: "k klb klbf", names: "kip kilopound"},
	{symbol: "oz", size: lbf + "/16", powers: force, aliases: "ozf", names: "ounce"},
	{symbol: "kgf", size: "9.80665", powers: force, names: "kilogram_force kilograms_force kilopond"},
	{symbol: "tf", size: "9806.65", powers: force, names: "tonne_force tonnes_force"},
	{symbol: "dyn", size: "1e-5", powers: force, names: "dyne"},
	{symbol: "plf", size: lbf + "/0.3048", powers: lineLoad},
	{symbol: "klf", size: kip + "/0.3048", powers: lineLoad},
	{symbol: "pli", size: lbf + "/0.0254", powers: lineLoad},
	{symbol: "pcf", size: lbf + perFt2 + "/0.3048", powers: unitWeight},
	{symbol: "kcf", size: kip + perFt2 + "/0.3048", powers: unitWeight},
	{symbol: "pci", size: lbf + perIn2 + "/0.0254", powers: unitWeight},

	{symbol: "psi", size: lbf + perIn2, powers: stress, aliases: "psia"},
	{symbol: "ksi", size: kip + perIn2, powers: stress, aliases: "kpsi"},
	{symbol: "Msi", size: kip + "*1000" + perIn2, powers: stress, aliases: "Mpsi"},
	{symbol: "psf", size: lbf + perFt2, powers: stress},
	{symbol: "ksf", size: kip + perFt2, powers: stress},
	{symbol: "bar", size: "1e5", powers: stress, prefixed: true, names: "bar"},
	{symbol: "atm", size: "101325", powers: stress, names: "atmosphere"},
	{symbol: "Torr", size: "101325/760", powers: stress, prefixed: true, aliases: "torr", names: "torr"},
	{symbol: "mmHg", size: "13.5951*9.80665", powers: stress, names: "mm_hg"},
	{symbol: "inHg", size: "13.5951*9.80665*25.4", powers: stress, names: "in_hg"},
	{symbol: "mmH2O", size: "9.80665", powers: stress, names: "mm_h2o"},
	{symbol: "cmH2O", size: "98.0665", powers: stress, names: "cm_h2o"},
	{symbol: "inH2O", size: "9.80665*25.4", powers: stress, names: "in_h2o"},
	{symbol: "P", size: "1/10", powers: viscosity, names: "poise"},
	{symbol: "cP", size: "1/1000", powers: viscosity, names: "centipoise"},
	{symbol: "St", size: "1e-4", powers: diffusivity, names: "stokes"},
	{symbol: "cSt", size: "1e-6", powers: diffusivity, names: "centistoke"},

	{symbol: "Wh", size: "3600", powers: energy, prefixed: true},
	{symbol: "cal", size: "4.184", powers: energy, prefixed: true, names: "calorie"},
	{symbol: "eV", size: "1.602176634e-19", powers: energy, prefixed: true, names: "electronvolt electron_volt"},
	{symbol: "erg", size: "1e-7", powers: energy, names: "erg"},
	{symbol: "Btu", size: btu, powers: energy, names: "btu"},
	{symbol: "kBtu", size: btu + "*1000", powers: energy},
	{symbol: "MMBtu", size: btu + "*1e6", powers: energy},
	{symbol: "hp", size: lbf + "*550*0.3048", powers: wattage, aliases: "HP", names: "horsepower"},
	{symbol: "VA", size: "1", powers: wattage, prefixed: true},
	{symbol: "var", size: "1", powers: wattage, prefixed: true, aliases: "VAR VAr"},
	{symbol: "Ah", size: "3600", powers: charge, prefixed: true},
	{symbol: "gauss", size: "1e-4", powers: fluxDensity, names: "gauss"},
}

// A prefix is an SI prefix; the zero value is none.
type prefix struct {
	symbol, name string
	power        int
}

// prefixes has the common ones first, which is the order of suggestions.
var prefixes = []prefix{
	{"k", "kilo", 3}, {"M", "mega", 6}, {"G", "giga", 9}, {"m", "milli", -3}, {"c", "centi", -2},
	{"µ", "micro", -6}, {"n", "nano", -9}, {"p", "pico", -12}, {"T", "tera", 12}, {"h", "hecto", 2},
	{"da", "deca", 1}, {"d", "deci", -1}, {"f", "femto", -15}, {"a", "atto", -18}, {"z", "zepto", -21},
	{"y", "yocto", -24}, {"r", "ronto", -27}, {"q", "quecto", -30}, {"P", "peta", 15}, {"E", "exa", 18},
	{"Z", "zetta", 21}, {"Y", "yotta", 24}, {"R", "ronna", 27}, {"Q", "quetta", 30},
}

// fused lists the products that people write without a space: for each first
// unit, with any prefix, the units that may follow. Splitting every unknown
// word would read `KN` as kelvin-newtons.
var fused = map[string][]string{
	"N": {"m", "mm", "cm", "s"}, "g": {"m", "K"}, "Pa": {"s"}, "J": {"s"}, "W": {"m", "s"}, "V": {"s", "m"},
	"Ω": {"m", "cm"}, "mol": {"K"}, "kgf": {"m", "cm"}, "ft": {"lb", "lbf", "lbs"}, "in": {"lb", "lbf", "lbs"},
	"lb": {"ft", "in"}, "lbf": {"ft", "in"}, "kip": {"ft", "in"},
}

const (
	ambiguousTon  = "may be 2000 lb, 2240 lb or 1000 kg, as a force or a mass; write `short ton`, `long ton`, `tonne` or `kip`"
	gaugePressure = "is measured from an atmosphere that is not stated; write `psi`, `bar` or `kPa`"
	logarithm     = "is a logarithm, not a unit; write the level as a pure number"
	noFixedLength = "has no fixed length; write `day`"
	bySubstance   = "depends on the substance; write its mass or its amount in `mol`"
)

// refused says why some well-known units are not read.
var refused = map[string]string{
	"ton": ambiguousTon, "tons": ambiguousTon, "Ton": ambiguousTon, "Tons": ambiguousTon, "tonf": ambiguousTon, "tsf": ambiguousTon, "tsi": ambiguousTon,
	"psig": gaugePressure, "PSIG": gaugePressure, "barg": gaugePressure, "kPag": gaugePressure, "MPag": gaugePressure,
	"month": noFixedLength, "months": noFixedLength,
	"dB": logarithm, "dBm": logarithm, "dBA": logarithm, "dBW": logarithm, "dBV": logarithm,
	"IU": bySubstance, "mEq": bySubstance, "meq": bySubstance,
}
