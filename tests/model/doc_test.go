// Package model_test compares the server with a second, naive reading of the
// access rules, on generated schemas, policies, rows and requests.
//
// The rules_ files are the model. They import nothing of the server, and are
// worth most while they are changed from the rules' text and not from its code.
// The generate_ files make the cases, and the server_ files speak HTTP.
// docs/testing.md has the commands.
package model_test
