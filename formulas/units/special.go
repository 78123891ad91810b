package units

import "strings"

const (
	imperialGallon = "0.00454609"
	lightSpeed     = "299792458"
	waterColumn    = "9806.65" // Pa for each metre
)

// specialDefinitions are the units of single fields. Many are spelt like a word
// or a variable, so they are known only where a unit is certain to stand.
var specialDefinitions = []definition{
	{symbol: "π", size: "1", piPower: 1, aliases: "pi"},
	{symbol: "gon", size: "1/200", piPower: 1, names: "gon gradian"},
	{symbol: "ppb", size: "1e-9", aliases: "ppbv"},
	{symbol: "cycle", size: "1", aliases: "cyc", names: "cycle oscillation vibration"},
	{symbol: "turn", size: "1", names: "turn"},
	{symbol: "beat", size: "1", names: "beat"},

	{symbol: "u", size: "1.66053906892e-27", powers: mass, aliases: "amu AMU"},
	{symbol: "Da", size: "1.66053906892e-27", powers: mass, prefixed: true, names: "dalton"},
	{symbol: "c", size: lightSpeed, powers: speed},
	{symbol: "gn", size: "9.80665", powers: powers{0, 1, -2}, aliases: "g_n", names: "gee standard_gravity"},
	{symbol: "au", size: "149597870700", powers: length, aliases: "AU", names: "astronomical_unit"},
	{symbol: "ly", size: lightSpeed + "*365.25*86400", powers: length, names: "light_year lightyear"},
	{symbol: "pc", size: "3.0856775814913673e16", powers: length, prefixed: true, names: "parsec"},
	{symbol: "e", size: "1.602176634e-19", powers: charge},
	{symbol: "Oe", size: "250", piPower: -1, powers: powers{0, -1, 0, 1}, names: "oersted"},
	{symbol: "fathom", size: "6*0.3048", powers: length, names: "fathom"},
	{symbol: "barn", size: "1e-28", powers: area, names: "barn"},
	{symbol: "Ci", size: "3.7e10", powers: frequency, prefixed: true, names: "curie"},
	{symbol: "rem", size: "1/100", powers: dose, prefixed: true},
	{symbol: "M", size: "1000", powers: powers{0, -3, 0, 0, 0, 1}, prefixed: true, names: "molar"},

	{symbol: "ozm", size: lbm + "/16", powers: mass, names: "ounce_mass"},
	{symbol: "grain", size: lbm + "/7000", powers: mass, names: "grain"},
	{symbol: "short_ton", size: lbm + "*2000", powers: mass, names: "short_ton"},
	{symbol: "long_ton", size: lbm + "*2240", powers: mass, names: "long_ton"},
	{symbol: "gf", size: "0.00980665", powers: force, names: "gram_force grams_force"},
	{symbol: "kcmil", size: "0.0254*0.0254/4000", piPower: 1, powers: area, aliases: "MCM"},

	{symbol: "floz", size: gallon + "/128", powers: volume, names: "fl_oz fluid_ounce"},
	{symbol: "pint", size: gallon + "/8", powers: volume, names: "pint"},
	{symbol: "qt", size: gallon + "/4", powers: volume, names: "quart"},
	{symbol: "bbl", size: gallon + "*42", powers: volume, names: "barrel"},
	{symbol: "impgal", size: imperialGallon, powers: volume, names: "imp_gal imperial_gallon uk_gal"},
	{symbol: "MGD", size: gallon + "*1e6/86400", powers: flow, aliases: "mgd"},

	{symbol: "mH2O", size: waterColumn, powers: stress, names: "m_h2o"},
	{symbol: "ftH2O", size: waterColumn + "*0.3048", powers: stress, names: "ft_h2o"},
	{symbol: "cmHg", size: "13.5951*98.0665", powers: stress, names: "cm_hg"},

	{symbol: "therm", size: btu + "*1e5", powers: energy, names: "therm"},
	{symbol: "TR", size: btu + "*12000/3600", powers: wattage, names: "ton_refrigeration tons_refrigeration"},
	{symbol: "metric_hp", size: "75*9.80665", powers: wattage, names: "metric_hp metric_horsepower"},
	{symbol: "fc", size: "1" + perFt2, powers: powers{0, -2, 0, 0, 0, 0, 1}, names: "footcandle foot_candle"},
}

// synonyms are informal words for units, each row after the unit that they mean.
var synonyms = byWord(`
	g: gm gms г; kg: kgs kilo kilos кг; mg: мг; µg: mcg; t: т; km: kms км; m: mtr mtrs м; mm: мм; cm: см; µm: мкм; L: lt ltr ltrs lit л; mL: мл
	s: с; min: мин; h: ч; yr: y; 10^3*yr: kyr; 10^6*yr: Myr; 10^9*yr: Gyr; wk: wks; mol: mols gmol моль; kmol: kgmol kmols; lbmol: lbmole lbmoles
	N: Nt nt Н; kvar*h: kvarh; kN: кН; MN: МН; kgf: kp кгс; lb: #; Pa: Па; kPa: кПа; MPa: МПа; GPa: ГПа; bar: bara бар; psi: psid; K: К
	J: Дж; kJ: кДж; MJ: МДж; W: Вт; kW: kWe kWth kWp кВт; MW: MWe MWth MWp МВт; hp: bhp shp;
	V: vdc vac vrms vpp vpk В; mV: mVrms; kV: kVrms kVDC kVAC кВ; A: Arms ADC AAC At AT А; mA: mArms мА; Ω: Ом; kΩ: кОм
	°C: oC; °F: oF; Hz: cps Гц; kHz: кГц; rad: рад; rev: rot rotation rotations об; ppm: ppmv ppmw; acre: ac; knot: kts; kip: kipf
	ft: LF lf; MΩ: meg megs; µε: ue; 1/h: ach; 1/min: dpm; 1/in: tpi; 1/m: diopter diopters dioptre dioptres; 10^3*rpm: krpm
	ft^2: sqft sf SF; in^2: sqin; m^2: sqm; mm^2: sqmm; cm^2: sqcm; km^2: sqkm; yd^2: sqyd; ft^3: cuft cf CF; in^3: cuin; m^3: cum cbm; yd^3: cuyd cy CY
	km/h: kmph kmh; m/s: mps; in/s: ips; in/min: ipm; mi/gal: mpg; km/L: kmpl; beat/min: bpm; cycle/min: cpm
	L/min: lpm; L/s: lps; L/h: lph; ML/d: MLD; gal/h: gph; gal/d: gpd; cfm: scfm acfm; ft^3/h: cfh; m^3/h: cmh; m^3/s: cumec cumecs; cfs: cusec cusecs
	bbl/d: bpd; t/h: tph; g/m^2: gsm; kgf/cm^2: ksc; Btu/h: btuh; kBtu/h: MBH kBtuh; inH2O: inwc inwg iwc iwg; mmH2O: mmwc mmwg mmaq; cd/m^2: nit nits`)

// counted are things that are counted, and so pure numbers.
var counted = strings.Fields(`atom molecule particle photon electron nuclei decay count event pulse cell drop gtt breath sample
	line slit fringe tooth teeth thread coil loop pole bolt piece pcs nos pu item each ea person people vehicle veh stroke blow`)

// meanings holds the words with several, which are refused unless the quantity's place decides.
var meanings = map[string][]string{
	"'": {"feet", "arcminutes"}, `"`: {"inches", "arcseconds"},
	"G": {"gauss", "gee"}, "kt": {"knot", "Gg"}, "Cal": {"cal", "kcal"}, "PS": {"metric hp", "petasiemens"}, "MBtu": {"kBtu", "MMBtu"},
	"MBTU": {"kBtu", "MMBtu"}, "kft": {"kip*ft", "10^3 ft"}, "NM": {"N*m", "nmi", "nm"}, "a": {"yr", "A"}, "grad": {"gon", "deg"},
	"MT": {"tonne", "megatesla"}, "mt": {"tonne", "m"}, "gr": {"g", "grain"}, "cms": {"cm", "m^3/s"}, "ppt": {"‰", "10^-12"},
	"Cm": {"cm", "coulomb*m"}, "mb": {"mbar", "10^-3 barn"}, "mfd": {"µF", "mF"}, "kG": {"10^3 gauss", "kg"}, "U": {"µmol/min", "u"},
}

const maxMeanings = 3

// byWord reads rows of the form "unit: word word", parted by semicolons or lines.
func byWord(rows string) map[string]string {
	table := map[string]string{}
	for row := range strings.FieldsFuncSeq(rows, func(r rune) bool { return r == ';' || r == '\n' }) {
		unit, words, _ := strings.Cut(row, ":")
		for word := range strings.FieldsSeq(words) {
			table[word] = strings.TrimSpace(unit)
		}
	}
	return table
}
