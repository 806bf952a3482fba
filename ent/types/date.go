package types

import (
	"database/sql/driver"
	"errors"
	"fmt"
	"time"
)

// Date is a day with no time or zone, written YYYY-MM-DD.
type Date string

// ParseDate reads a day such as "2026-01-31".
func ParseDate(text string) (Date, error) {
	day, err := time.Parse(time.DateOnly, text)
	if err != nil || day.Year() < 1 {
		return "", errors.New("is not a date in the form YYYY-MM-DD")
	}
	return DateOf(day), nil
}

// DateOf returns the day on which t falls in UTC.
func DateOf(t time.Time) Date { return Date(t.UTC().Format(time.DateOnly)) }

// Scan implements sql.Scanner.
func (d *Date) Scan(src any) error {
	switch src := src.(type) {
	case nil:
		*d = ""
	case string:
		*d = Date(src)
	case time.Time:
		*d = DateOf(src)
	default:
		return fmt.Errorf("cannot read a date from %T", src)
	}
	return nil
}

// Value implements driver.Valuer.
func (d Date) Value() (driver.Value, error) { return string(d), nil }
