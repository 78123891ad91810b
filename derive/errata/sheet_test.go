package errata

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const head = "problem,result,printed,corrected\n"

func read(t testing.TB, text string) *Sheet {
	t.Helper()
	s, err := Read("s.csv", []byte(text))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return s
}

func TestSheetsAsTheyAreSaved(t *testing.T) {
	const plain = head + "2.3-17,T,53 °C,35 °C\n"
	encoded := func(e encoding.Encoding, text string) string {
		text, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	for _, test := range []struct {
		name, text string
		line       int
	}{
		{"plain", plain, 2},
		{"byte-order mark and CRLF", "\ufeff" + strings.ReplaceAll(plain, "\n", "\r\n"), 2},
		{"old Mac line ends", strings.ReplaceAll(plain, "\n", "\r"), 2},
		{"Windows-1252", encoded(charmap.Windows1252, plain), 2},
		{"UTF-16 with tabs", encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(plain, ",", "\t")), 2},
		{"sep line", "sep=;\n" + strings.ReplaceAll(plain, ",", ";"), 3},
		{"sep line with an odd separator", "\"sep=~\"\n" + strings.ReplaceAll(plain, ",", "~"), 3},
		{"title and empty rows", "Errata, chapter 2; printed 2019;;;\n;;;\n\nPROBLEM;Result;printed;Corrected\n;;;\n2.3-17;T;53 °C;35 °C\n;;;", 6},
		{"title with a stray quote", "\"Errata\n" + plain, 3},
		{"reordered and extra columns", ",ID,Corrected,Who,Printed,Result,Problem,\n,7,35 °C,x,53 °C,T,2.3-17,", 2},
		{"synonyms", " Problem No. ,Quantity,As printed (3rd ed.),Should read\n2.3-17,T,53 °C,35 °C", 2},
		{"stray spaces", head + " 2.3-17\u00a0,\u200bT , \"53  °C\" ,\t35\u202f°C ", 2},
		{"cells of several lines", "note,problem,result,\"printed\nvalue\",corrected\n\"a,\n\"\"b\"\"\",2.3-17,T,\"53\n°C\",35 °C", 3},
		{"marks of text", head + `="2.3-17",'T,"=""53 °C""",'=35 °C`, 2},
		{"full-width letters", head + "２.３-１７,Ｔ,５３ °C,35 °C", 2},
		{"a byte of Windows-1252 in UTF-8", "problem,result,printed,corrected,who\n2.3-17,T,53 °C,35 \xb0C,M\xfcller", 2},
		{"an erratum's id for the problem's", "Errata ID,Result,Printed,Corrected\n2.3-17,T,53 °C,35 °C", 2},
		{"an erratum's id beside the problem's", "Errata ID,Exercise,Result,Printed,Corrected\n4711,2.3-17,T,53 °C,35 °C", 2},
		{"keywords", "Errata for the printed problems\nTextbook problem,Quantity asked,Current answer,Suggested correction\n2.3-17,T,53 °C,35 °C", 3},
		{"header again", head + plain, 3},
	} {
		want := []Row{{Line: test.line, Problem: "2.3-17", Result: "T", Printed: "53 °C", Corrected: "35 °C"}}
		if diff := cmp.Diff(want, read(t, test.text).Rows, cmpopts.EquateEmpty(), cmp.AllowUnexported(Row{})); diff != "" {
			t.Errorf("%s: %s", test.name, diff)
		}
	}
}

func TestNoRowIsLost(t *testing.T) {
	s := read(t, `problem,result,printed,corrected,note
Section 2.3,,,,
2.3-1,a,1,2,"never closed
2.3-2,b,1,2,a 3" bar
2.3-3,c,1,2,"two
lines"
2.3-4,"d"x,1,2,
2.3-5
Total,,5,8,
`)
	var rows, remarks []int
	for _, r := range s.Rows {
		rows = append(rows, r.Line)
	}
	for _, w := range s.Warnings {
		remarks = append(remarks, w.Line)
	}
	if !cmp.Equal(rows, []int{3, 4, 5, 7, 8}) || !cmp.Equal(remarks, []int{2, 9}) {
		t.Errorf("rows on lines %v, remarks on lines %v", rows, remarks)
	}
}

func TestUnreadableSheets(t *testing.T) {
	for text, want := range map[string]string{
		"":                                     "s.csv: the sheet is empty",
		"PK\x03\x04\x14\x00":                   "s.csv: the workbook cannot be read",
		"\xd0\xcf\x11\xe0\xa1":                 "s.csv: this is an old Excel workbook (.xls)",
		"2.8-8,L,1 m,2 m":                      "s.csv: there is no header",
		"\nproblem;result;printed;corected":    "s.csv:2: the header `problem result printed corected` has no column `corrected`",
		strings.TrimSpace(head) + ",Corrected": "s.csv:1: columns 4 and 5 could both be `corrected`",
	} {
		if _, err := Read("s.csv", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(head + "2.3-17,a.delta,\"1,250 mm\",=P*L/(E*A)\n\"2.10\",theta (b),4-Mar,#NAME?"))
	f.Add([]byte("sep=;\r\nTitle\r\nPart;Problem;Result;Printed;Corrected;Unit\r\nb;2.3-17c;\"R\n1\";1.250,5;x = max(1,2);N\r\n;42783;;(3);0;\xb0C"))
	f.Add([]byte("\xff\xfep\x00r\x00o\x00b\x00\t\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := Read("s.csv", data)
		if err != nil {
			return
		}
		last := 0
		for _, f := range validate(t, s) {
			if f.Row.Line <= last || f.Row.Line > len(data) {
				t.Errorf("a row on line %d follows one on line %d", f.Row.Line, last)
			}
			if last = f.Row.Line; (f.Verdict == Unchecked) != (f.Reason != "") || f.Verdict != Unchecked && f.Printed == nil {
				t.Errorf("line %d is %s, for the reason %q", last, f.Verdict, f.Reason)
			}
		}
	})
}
