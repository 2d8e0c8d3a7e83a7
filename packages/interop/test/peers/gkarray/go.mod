module peer

go 1.23

require (
	github.com/DataDog/agent-payload/v5 v5.0.150
	github.com/DataDog/sketches-go v0.0.1
	protocol v0.0.0
)

require (
	github.com/gogo/protobuf v1.3.2 // indirect
	github.com/google/gofuzz v1.2.0 // indirect
	github.com/stretchr/testify v1.12.1 // indirect
)

replace protocol => ../go/protocol
