package catalog

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
)

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

// loadTable returns the entries of the table that a problem in dir declares, or its errors.
func loadTable(dir, declaration string) string {
	p, err := Parse(filepath.Join(dir, "p.yaml"), []byte("tables:\n  "+declaration+"\ndefine: {y: 1}\nresults: {y: {}}"))
	if err != nil {
		return filepath.ToSlash(strings.ReplaceAll(err.Error(), dir+string(filepath.Separator), ""))
	}
	var text string
	for _, c := range append(p.Parts[0].Tables[0].Arguments, p.Parts[0].Tables[0].Values) {
		text += fmt.Sprint(c.Entries)
	}
	return text
}

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	const plain, want = "T (K),h (kJ/kg)\n900,932.9\n1100,1.161\n", "[900 K 1100 K][932.9 kJ/kg 1.161 kJ/kg]"
	wide := "\xff\xfe"
	for _, u := range utf16.Encode([]rune(strings.ReplaceAll(plain, ",", "\t"))) {
		wide += string([]byte{byte(u), byte(u >> 8)})
	}
	for name, text := range map[string]string{
		"plain":            plain,
		"mark and CRLF":    "\ufeff" + strings.ReplaceAll(plain, "\n", "\r\n"),
		"UTF-16 with tabs": wide,
		"decimal commas":   "sep=;\nT (K);h (kJ/kg)\n900;932,9\n1.100;1,161\n",
		"quoted commas":    "T (K),h (kJ/kg)\n900,\"932,9\"\n1100,\"1,161\"\n",
		"thousands":        "T (K),h (kJ/kg)\n900,932.9\n\"1,100\",1.161\n",
		"title and blanks": "Air,,,\n,,,\n,T [K],h [kJ/kg],\n\n,1100,1.161,\n,,,\n,900,932.9,\nFrom a handbook\n",
		"units in a row":   "T,h\nK,kJ/kg\n900,932.9\n1100,1.161\n",
		"more columns":     "u (kJ/kg),h (kJ/kg),note,T (K)\n674.6,932.9,,900\n,1.161,hot,1100\n",
		"other names":      "Temperature (K),Enthalpy (kJ/kg),Remark\n-,-,-\n900,932.9,cold\n1100,1.161",
	} {
		dir := t.TempDir()
		writeFile(t, filepath.Join(dir, "data", "t.csv"), text)
		if got := loadTable(dir, "h(T): {file: data/t.csv}"); got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestFaultsInTables(t *testing.T) {
	const file = "h(T): {file: t.csv}"
	for _, c := range [][3]string{
		{file, "T (K),h (J)\n1,2\n3,4\n1.0,5\n", "t.csv:4:1: the table `h` has a second row for T = 1 K; the first is on line 2"},
		{file, "T (K),h (J)\n1,\n3,4\n5,6\n", "t.csv:2:1: this row has no `h`"},
		{file, "T (K),h (J)\n1,2\n3,n/a\n", "t.csv:3:3: `n/a` is not a number"},
		{file, "T (K),h (J)\n1,2\n3,4,5\n", "t.csv:3:5: this row has more cells than the header"},
		{file, "T (K);h (J)\n1;2,500\n3;4\n", "t.csv:2:3: `2,500` may have a decimal mark or a mark for thousands"},
		{file, "T (K),h (Joules per)\n1,2\n3,4\n", "t.csv:1:"},
		{file, "1,2\n3,4\n", "t.csv:1:1: a header above this row must give the units"},
		{file, "T (K),a (J),b (J)\n1,2,3\n3,4,5\n", "none of the 3 here is called `h`"},
		{file, "T (K),h (J)\n1,2\n", "has 1 value of `T`"},
		{file, "", "has no rows of numbers"},
		{"h(T): {file: t.csv, column: b}", "T (K),a (J),b (J)\n1,2,3\n3,4,5\n", "[1 K 3 K][3 J 5 J]"},
		{"h(T): {file: t.csv, units: [K, J]}", "1,2\n3,4\n", "[1 K 3 K][2 J 4 J]"},
		{"h(T): {file: t.csv, units: [K, kJ]}", "T (K),h (J)\n1,2\n3,4\n", "gives this unit as `J`"},
		{"h(p, T): {file: t.csv}", "T (K),p (Pa),h (J)\n1,5,2\n3,5,4\n1,7,5\n", "p.yaml:2:3: the table `h` has no row for p = 7 Pa, T = 3 K"},
		{"h(T): {file: none.csv}", "", "cannot read the table `none.csv`"},
		{"h(T): {units: [K, J], rows: [[1, 0], [2, 3]], between: log}", "", "needs entries above zero, not `0 J`"},
		{"h(T): {units: [K, J], rows: [[1, 0], [2, 3]], between: linear}", "", "`between` is `line`, `log`, `up` or `down`"},
		{"h(T): {units: [K, J], rows: [[1, 0], [2, 3, 4]]}", "", "is a list of 2 numbers"},
		{"h(T): {units: [K], rows: [[1, 0], [2, 3]]}", "", "`units` lists 2 here"},
		{"h(T): {rows: [[1, 0], [2, 3]]}", "", "needs `units`"},
		{"h: {units: [K, J], rows: [[1, 0], [2, 3]]}", "", "a function of one or two arguments"},
	} {
		dir := t.TempDir()
		writeFile(t, filepath.Join(dir, "t.csv"), c[1])
		if got := loadTable(dir, c[0]); !strings.Contains(got, c[2]) {
			t.Errorf("%s with %q:\ngot  %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

func TestTablesStayInTheirFolder(t *testing.T) {
	top := t.TempDir()
	dir, outside := filepath.Join(top, "problems"), filepath.Join(top, "other.csv")
	writeFile(t, outside, "T (K),h (J)\n1,2\n3,4\n")
	writeFile(t, filepath.Join(dir, "t.csv"), "T (K),h (J)\n5,6\n7,8\n")
	names := []string{"../other.csv", outside}
	if os.Symlink("../other.csv", filepath.Join(dir, "link.csv")) == nil && os.Symlink("..", filepath.Join(dir, "up")) == nil {
		names = append(names, "link.csv", "up/other.csv")
	}
	for _, name := range names {
		if got := loadTable(dir, "h(T): {file: '"+name+"'}"); !strings.Contains(got, "only from the folder of the problem") {
			t.Errorf("%s: got %s", name, got)
		}
	}

	// An inherited table lies beside the problem that names it.
	writeFile(t, filepath.Join(dir, "base.yaml"), "tables:\n  h(T): {file: t.csv}\ndefine: {y: 1}\nresults: {y: {}}")
	writeFile(t, filepath.Join(top, "t.csv"), "T (K),h (J)\n1,2\n3,4\n")
	p, err := Parse(filepath.Join(top, "child.yaml"), []byte("extends: problems/base.yaml"))
	if err != nil || p.Parts[0].Table("h").Values.Entries[0].SI() != 6 {
		t.Errorf("got %v", err)
	}
}

func FuzzTableFile(f *testing.F) {
	f.Add("T (K),h (J)\n1,2\n3,4\n")
	f.Add("x\n;T;h\n;K;J\n;\"1\n\";2,5\n;3\n")
	f.Add("(),()\n,,1,2\n")
	f.Fuzz(func(t *testing.T, text string) {
		dir := t.TempDir()
		writeFile(t, filepath.Join(dir, "t.csv"), text)
		if loadTable(dir, "h(T): {file: t.csv}") == "" {
			t.Error("neither a table nor an error")
		}
	})
}
