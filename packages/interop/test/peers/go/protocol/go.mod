module protocol

go 1.23
