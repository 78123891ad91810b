package units_test

import (
	"fmt"
	"log"

	"github.com/derive/derive/formulas/units"
)

func ExampleParse() {
	modulus, err := units.Parse("30 x 10^6 psi")
	if err != nil {
		log.Fatal(err)
	}
	gpa, err := units.ParseUnit("GPa")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(units.Format(gpa.FromSI(modulus.SI()), 4), gpa)

	_, err = units.Parse("10 kft")
	fmt.Println(err)
	// Output:
	// 206.8 GPa
	// unit `kft` may be `kip*ft` or `10^3 ft`; write the one that you mean
}

func ExampleQuantity_Absolute() {
	difference, err := units.Parse("18 °F")
	if err != nil {
		log.Fatal(err)
	}
	reading, _ := difference.Absolute()
	fmt.Printf("%.2f K, %.2f K\n", difference.SI(), reading.SI())
	// Output: 10.00 K, 265.37 K
}
