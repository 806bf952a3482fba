package types

import (
	"database/sql/driver"
	"encoding/json"
	"fmt"
)

// File describes the content of a file column. The bytes are stored apart, in chunks.
type File struct {
	ID          string `json:"id"`
	Name        string `json:"name"`
	ContentType string `json:"contentType"`
	Size        int64  `json:"size"`
}

// Scan implements sql.Scanner.
func (f *File) Scan(src any) error {
	switch src := src.(type) {
	case nil:
		*f = File{}
		return nil
	case string:
		return json.Unmarshal([]byte(src), f)
	default:
		return fmt.Errorf("cannot read a file from %T", src)
	}
}

// Value implements driver.Valuer.
func (f File) Value() (driver.Value, error) {
	text, err := json.Marshal(f)
	return string(text), err
}
