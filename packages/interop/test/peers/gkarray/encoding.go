package main

import (
	"encoding/json"
	"log"

	"github.com/DataDog/agent-payload/v5/gogen"

	. "protocol"
)

func encode(format string, in document) []byte {
	if format == "json" {
		return Must(json.Marshal(in))
	}
	out := gogen.SketchPayload_Sketch_Distribution{Ts: 1, Cnt: in.Cnt, Min: in.Min, Max: in.Max, Sum: in.Sum, Buf: in.Buf}
	for _, row := range in.Entries {
		out.V, out.G, out.Delta = append(out.V, row[0]), append(out.G, uint32(row[1])), append(out.Delta, uint32(row[2]))
	}
	series := gogen.SketchPayload_Sketch{Metric: "ms", Distributions: []gogen.SketchPayload_Sketch_Distribution{out}}
	return Must((&gogen.SketchPayload{Sketches: []gogen.SketchPayload_Sketch{series}}).Marshal())
}

func decode(format string, data []byte) (out document) {
	if format == "json" {
		Check(json.Unmarshal(data, &out))
		return out
	}
	var payload gogen.SketchPayload
	Check(payload.Unmarshal(data))
	series := payload.Sketches[0]
	in := series.Distributions[0]
	if series.Metric != "ms" || series.Host != "a" || series.Tags[0] != "b:c" || in.Ts != 1 {
		log.Fatal("the series is not the one that the test writes: ", series.String())
	}
	out = document{Cnt: in.Cnt, Min: in.Min, Max: in.Max, Sum: in.Sum, Buf: in.Buf}
	for index, value := range in.V {
		out.Entries = append(out.Entries, [3]float64{value, float64(in.G[index]), float64(in.Delta[index])})
	}
	return out
}
