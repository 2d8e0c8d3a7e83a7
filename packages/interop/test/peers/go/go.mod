module peer

go 1.23

require (
	github.com/DataDog/sketches-go v1.4.8
	github.com/beorn7/perks v1.0.1
	github.com/caio/go-tdigest/v4 v4.1.0
	google.golang.org/protobuf v1.36.11
	protocol v0.0.0
)

replace protocol => ./protocol
