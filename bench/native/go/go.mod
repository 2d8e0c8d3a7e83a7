module peer

go 1.23

require github.com/beorn7/perks v1.0.1
