// The GKArray of sketches-go 0.0.1. It has no JSON form, so this program reaches into its private
// fields, and the JSON around them is our own reading of the format. The protobuf is agent-payload's own.
package main

import (
	"reflect"

	gkarray "github.com/DataDog/sketches-go/gkarray"

	. "protocol"
)

type document struct {
	Entries [][3]float64 `json:"entries"`
	Buf     []float64    `json:"buf"`
	Min     float64      `json:"min"`
	Max     float64      `json:"max"`
	Cnt     int64        `json:"cnt"`
	Sum     float64      `json:"sum"`
}

func main() {
	Serve(write, read)
}

func field[T any](owner any, name string) *T {
	return (*T)(reflect.ValueOf(owner).Elem().FieldByName(name).Addr().UnsafePointer())
}

func write(format string, values []float64) Result {
	sketch := gkarray.NewDefaultGKArray()
	for _, value := range values {
		sketch.Add(value)
	}
	out := document{Buf: *field[[]float64](sketch, "incoming"), Cnt: sketch.Count(), Sum: sketch.Sum()}
	if out.Cnt > 0 {
		out.Min, out.Max = *field[float64](sketch, "min"), *field[float64](sketch, "max")
	}
	for _, entry := range *field[gkarray.Entries](sketch, "entries") {
		g, delta := *field[uint32](&entry, "g"), *field[uint32](&entry, "delta")
		out.Entries = append(out.Entries, [3]float64{*field[float64](&entry, "v"), float64(g), float64(delta)})
	}
	return Result{Data: encode(format, out), Count: float64(out.Cnt), Quantile: sketch.Quantile}
}

func read(format string, data []byte) Result {
	in := decode(format, data)
	entries := make(gkarray.Entries, len(in.Entries))
	for index, row := range in.Entries {
		*field[float64](&entries[index], "v") = row[0]
		*field[uint32](&entries[index], "g"), *field[uint32](&entries[index], "delta") = uint32(row[1]), uint32(row[2])
	}
	sketch, merged := gkarray.NewDefaultGKArray(), gkarray.NewDefaultGKArray()
	*field[gkarray.Entries](sketch, "entries"), *field[int64](sketch, "count") = entries, in.Cnt
	*field[float64](sketch, "min"), *field[float64](sketch, "max") = in.Min, in.Max
	merged.Merge(sketch)
	return Result{Count: float64(merged.Count()), Quantile: merged.Quantile}
}
