module example.com/downstream

go 1.24.0

require (
	github.com/agnivade/levenshtein v1.2.2 // indirect
	github.com/antchfx/xmlquery v1.5.2 // indirect
	github.com/antchfx/xpath v1.3.9 // indirect
	github.com/aymanbagabas/go-udiff v0.4.2 // indirect
	github.com/dave/jennifer v1.7.1 // indirect
	github.com/golang/groupcache v0.0.0-20210331224755-41bb18bfe9da // indirect
	github.com/vkfmtgen/vkfmtgen v0.0.0 // indirect
	golang.org/x/net v0.50.0 // indirect
	golang.org/x/sys v0.41.0 // indirect
	golang.org/x/term v0.40.0 // indirect
	golang.org/x/text v0.34.0 // indirect
)

replace github.com/vkfmtgen/vkfmtgen => ../..

tool github.com/vkfmtgen/vkfmtgen/cmd/vkfmtgen
