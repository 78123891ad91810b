// Package slice treats short slices as ordered sets.
package slice

import "slices"

// Union appends to list those of more that it lacks.
func Union[T comparable](list []T, more ...T) []T {
	for _, x := range more {
		if !slices.Contains(list, x) {
			list = append(list, x)
		}
	}
	return list
}
