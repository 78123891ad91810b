package audit

import "testing"

// A raised zero may stand for degrees and the letter x for times, but each keeps its own meaning elsewhere.
func TestSignsThatStandForOthers(t *testing.T) {
	for _, c := range []struct {
		text         string
		holds, wrong int
	}{
		{`$v = 10 \sin 30^0 = 5$ m/s`, 1, 0},
		{`$v = 10 \sin 30^o = 5$ m/s`, 1, 0},
		{`$v = 12.5 \sin 30^0 = 6.52$ m/s`, 0, 1},
		{`$y = \cos^2(2 \cdot 15^0) = 0.75$`, 1, 0},
		{`$\theta = 180^0 - 35^0 = 145^0$`, 1, 0},
		{`$\theta = 180^0 - 35^0 = 154^0$`, 0, 1},
		{`$T = 25^0 C = 298$ K`, 1, 0},
		{`$n = 7^0 + 12^0 = 2$`, 1, 0},
		{`$n = 3 \cdot 16^1 + 5 \cdot 16^0 = 53$`, 1, 0},
		{`$\sin\theta$ and $n = 4 \cdot 10^1 + 2 \cdot 10^0 = 42$`, 1, 0},
		{`$\sin\theta$ and $n = 25^0 = 1$`, 1, 0},
		{`$F = 3 x 0.4 = 1.2$ N`, 1, 0},
		{`$F = 35 X 0.41 = 15.34$ N`, 0, 1},
		{`At $x = 2$ m, $F = 2.5 x 10^3 = 2500$ N`, 1, 0},
		{`At $x = 2$ m, $v = 10 \text{x} \frac{1}{2} = 5$ m/s`, 1, 0},
		{`$v = 2 x 5 x \sin 30^0 = 5$ m/s`, 1, 0},
		{`$a = g \cos 60^0 = g X \frac{1}{2}$`, 1, 0},
		{`$x = 4$, $y = 10 x \frac{1}{2} = 20$`, 1, 0},
		{`$x = 4$, $y = 3 x 2 = 24$`, 1, 0},
		{`$y = 2x\sqrt{4} = 4x$`, 1, 0},
	} {
		if r := check(t, "a.md", c.text); r.Holds != c.holds || r.Wrong != c.wrong || len(r.Doubts) > 0 {
			t.Errorf("%s: want %d to hold and %d wrong, got %+v", c.text, c.holds, c.wrong, r)
		}
	}
}
