// Package exact is the bottom layer of the algebra: values in a normal form, their
// derivatives and signs, and the facts of the case at hand. It knows no model.
//
// # Values
//
// A [Value] is a rational number times whole powers of atoms. An [Atom] is a
// variable, or a polynomial in variables that could not be factored. A [Var] is a
// leaf (a given, an unknown or a bound name) or a kernel: a root, exponential,
// logarithm, sine, cosine or the like of a value. The relations of roots,
// sin^2 + cos^2 = 1, the sums of angles and the laws of logarithms are built into
// the normal form, so that two values are mostly equal only if their difference is
// literally zero. A [Store] interns the variables and atoms. Arithmetic needs
// nothing else, and so does not depend on the case.
//
// # Cases
//
// A case is a set of facts, each of which restricts the sign of a value. A
// [Workspace] is in one case at a time. A condition is a fact that an answer rests
// on, and that its reader must be told.
//
// A computation leaves its case by panicking with a [Stop]. Where it needs a sign
// that the facts leave open, that is a [Split], and [Workspace.Cases] runs it again
// for each answer. So any call that decides a sign may abandon its caller and
// start it afresh, and a caller's effects must either come last or be made by [Set].
// A [poly.Overflow] says that the budget is spent, and ends the whole computation.
//
// # Backtracking
//
// Whatever has to be taken back is changed by [Set] or [SetIn], which log the old
// value on the trail, and is taken back by [Workspace.Backtrack]. There is no other way.
//
// # Signs
//
// Signs are proved by identities and by interval arithmetic on integers. Floating-point
// samples only show which proofs are not worth looking for.
package exact
