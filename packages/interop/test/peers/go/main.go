// caio/go-tdigest, beorn7/perks, and DataDog's DDSketch.
package main

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/DataDog/sketches-go/ddsketch"
	"github.com/DataDog/sketches-go/ddsketch/mapping"
	"github.com/DataDog/sketches-go/ddsketch/pb/sketchpb"
	"github.com/DataDog/sketches-go/ddsketch/store"
	"github.com/beorn7/perks/quantile"
	"github.com/caio/go-tdigest/v4"
	"google.golang.org/protobuf/proto"

	. "protocol"
)

func main() {
	Serve(write, read)
}

func write(format string, values []float64) Result {
	switch {
	case format == "tdigest":
		digest := Must(tdigest.New(tdigest.Compression(50)))
		for _, value := range values {
			Check(digest.Add(value))
		}
		return Result{Data: Must(digest.AsBytes()), Count: float64(digest.Count()), Quantile: digest.Quantile}
	case strings.HasPrefix(format, "perks"):
		return writePerks(format, values)
	}
	sketch := newDDSketch(format)
	for _, value := range values {
		Check(sketch.Add(value))
	}
	return ddResult(Must(proto.Marshal(sketch.ToProto())), sketch)
}

func writePerks(format string, values []float64) Result {
	stream := quantile.NewHighBiased(0.05)
	if format == "perks-targeted" {
		stream = quantile.NewTargeted(map[float64]float64{0.5: 0.05, 0.9: 0.01, 0.99: 0.001})
	}
	for _, value := range values {
		stream.Insert(value)
	}
	return Result{Data: Must(json.Marshal(slices.Clone(stream.Samples()))), Count: float64(stream.Count()), Quantile: stream.Query}
}

func read(format string, data []byte) Result {
	if format == "tdigest" {
		merged := Must(tdigest.New())
		Check(merged.Merge(Must(tdigest.FromBytes(bytes.NewReader(data)))))
		return Result{Count: float64(merged.Count()), Quantile: merged.Quantile}
	}
	var message sketchpb.DDSketch
	Check(proto.Unmarshal(data, &message))
	merged := newDDSketch(format)
	Check(merged.MergeWith(Must(ddsketch.FromProto(&message))))
	return ddResult(nil, merged)
}

func newDDSketch(format string) *ddsketch.DDSketch {
	switch format {
	case "ddsketch-linear":
		return ddsketch.NewDDSketchFromStoreProvider(Must(mapping.NewLinearlyInterpolatedMapping(0.01)), store.DenseStoreConstructor)
	case "ddsketch-cubic":
		return ddsketch.NewDDSketchFromStoreProvider(Must(mapping.NewCubicallyInterpolatedMapping(0.01)), store.SparseStoreConstructor)
	}
	return Must(ddsketch.NewDefaultDDSketch(0.01))
}

func ddResult(data []byte, sketch *ddsketch.DDSketch) Result {
	return Result{Data: data, Count: sketch.GetCount(), Quantile: func(q float64) float64 { return Must(sketch.GetValueAtQuantile(q)) }}
}
