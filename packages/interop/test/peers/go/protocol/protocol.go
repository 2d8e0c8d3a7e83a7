// Package protocol speaks the lines of ../../README.md.
package protocol

import (
	"bufio"
	"encoding/base64"
	"encoding/json"
	"log"
	"os"
	"strconv"
	"strings"
)

// A Result is a sketch's bytes, if it was written, and what it answers.
type Result struct {
	Data     []byte
	Count    float64
	Quantile func(float64) float64
}

// Check ends the program on an error.
func Check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// Must is Check for a function that also gives a value.
func Must[T any](value T, err error) T {
	Check(err)
	return value
}

// Serve answers every line of standard input.
func Serve(write func(string, []float64) Result, read func(string, []byte) Result) {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<26)
	for lines.Scan() {
		words := strings.Split(lines.Text(), " ")
		var result Result
		if words[0] == "read" {
			result = read(words[1], Must(base64.StdEncoding.DecodeString(words[2])))
		} else {
			var values []float64
			for _, text := range strings.Fields(strings.ReplaceAll(words[2], ",", " ")) {
				values = append(values, Must(strconv.ParseFloat(text, 64)))
			}
			result = write(words[1], values)
		}
		quantiles := []float64{}
		for _, q := range []float64{0.01, 0.25, 0.5, 0.9, 0.99} {
			if result.Count > 0 {
				quantiles = append(quantiles, result.Quantile(q))
			}
		}
		data := base64.StdEncoding.EncodeToString(result.Data)
		Check(json.NewEncoder(os.Stdout).Encode(map[string]any{"data": data, "count": result.Count, "quantiles": quantiles}))
	}
}
