package units

import (
	"math"
	"testing"
)

func TestRoundAndAttach(t *testing.T) {
	for _, test := range []struct {
		x          float64
		digits     int
		unit, want string
	}{
		{22649, 3, "N", "22600 N"}, {36.8699, 3, "°", "36.9°"}, {2.0 / 3, 2, "1", "0.67"}, {-6.54e-6, 2, "/°F", "-6.5e-6/°F"},
		{9.996, 3, "m", "10 m"}, {41.27, 3, "10^6 mm^4", "41.3 × 10^6 mm^4"},
	} {
		u, err := ParseUnit(test.unit)
		if err != nil {
			t.Fatal(err)
		}
		q, ok := Round(test.x, test.digits, u)
		back, err := Parse(test.want)
		if text := u.Attach(Format(test.x, test.digits)); !ok || err != nil || q.String() != test.want || text != test.want || q.SI() != back.SI() {
			t.Errorf("%v %s to %d digits: got %s and %s (%v), want %s", test.x, test.unit, test.digits, q, text, err, test.want)
		}
	}
	if q, ok := Round(math.Inf(1), 3, Unit{}); ok {
		t.Errorf("infinity was rounded to %s", q)
	}
}
