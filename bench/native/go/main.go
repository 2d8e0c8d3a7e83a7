// Usage: FILE ROUNDS targeted|high-biased Q...
// Prints the median ns an insert, the bytes of the samples in memory, and each quantile.
package main

import (
	"encoding/binary"
	"fmt"
	"log"
	"os"
	"sort"
	"strconv"
	"time"

	"github.com/beorn7/perks/quantile"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func main() {
	bytes := must(os.ReadFile(os.Args[1]))
	values := make([]float64, len(bytes)/8)
	must(binary.Decode(bytes, binary.LittleEndian, values))

	times := make([]float64, must(strconv.Atoi(os.Args[2])))
	var stream *quantile.Stream
	for round := range times {
		start := time.Now()
		stream = quantile.NewHighBiased(0.01)
		if os.Args[3] == "targeted" {
			stream = quantile.NewTargeted(map[float64]float64{0.5: 0.05, 0.9: 0.01, 0.99: 0.001})
		}
		for _, value := range values {
			stream.Insert(value)
		}
		stream.Query(0.99)
		times[round] = float64(time.Since(start).Nanoseconds()) / float64(len(values))
	}
	sort.Float64s(times)
	fmt.Println(times[len(times)/2])
	fmt.Println(24 * len(stream.Samples()))
	for _, q := range os.Args[4:] {
		fmt.Println(stream.Query(must(strconv.ParseFloat(q, 64))))
	}
}
