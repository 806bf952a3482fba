// Package files keeps the bytes of files in the database, in chunks, so that
// no file is ever whole in memory. It checks no rights.
package files

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"strings"
	"unicode"

	"github.com/portcullis/portcullis/ent/types"
	"github.com/portcullis/portcullis/internal/catalog"
	"github.com/portcullis/portcullis/internal/store"
)

const (
	chunkSize     = 256 << 10
	maxNameLength = 255
)

// Put stores an upload in the context's transaction.
func Put(ctx context.Context, db *store.DB, upload catalog.Upload) (types.File, error) {
	file := types.File{ID: store.NewID(), Name: cleanName(upload.Name), ContentType: cleanType(upload.ContentType)}
	if _, err := upload.Content.Seek(0, io.SeekStart); err != nil {
		return file, err
	}
	chunk := make([]byte, chunkSize)
	for position := 0; ; position++ {
		size, err := io.ReadFull(upload.Content, chunk)
		if errors.Is(err, io.EOF) {
			return file, nil
		}
		if err != nil && !errors.Is(err, io.ErrUnexpectedEOF) {
			return file, err
		}
		file.Size += int64(size)
		_, err = db.Exec(ctx, "INSERT INTO system_file_chunks (file_id, position, content) VALUES ($1, $2, $3)", file.ID, position, chunk[:size])
		if err != nil {
			return file, err
		}
	}
}

// cleanName keeps the last part of a path, without control or direction characters.
func cleanName(name string) string {
	runes := []rune(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return -1
		}
		return r
	}, name[strings.LastIndexAny(name, `/\`)+1:]))
	return cmp.Or(strings.TrimSpace(string(runes[max(0, len(runes)-maxNameLength):])), "file")
}

func cleanType(contentType string) string {
	mediaType, _, err := mime.ParseMediaType(contentType)
	if err != nil || !strings.Contains(mediaType, "/") || len(mediaType) > maxNameLength {
		return "application/octet-stream"
	}
	return mediaType
}

// Copy writes a file's bytes to w. It holds no connection while w is slow, so
// a file that is deleted meanwhile ends in an error.
func Copy(ctx context.Context, db *store.DB, w io.Writer, file types.File) error {
	for position, written := 0, int64(0); written < file.Size; position++ {
		var chunk []byte
		err := db.Get(ctx, "SELECT content FROM system_file_chunks WHERE file_id = $1 AND position = $2", file.ID, position).Scan(&chunk)
		if err != nil {
			return fmt.Errorf("read chunk %d of file %s: %w", position, file.ID, err)
		}
		if _, err := w.Write(chunk); err != nil {
			return err
		}
		written += int64(len(chunk))
	}
	return nil
}

// Delete removes the bytes of files.
func Delete(ctx context.Context, db *store.DB, ids ...string) error {
	if len(ids) == 0 {
		return nil
	}
	stmt := db.Stmt()
	return db.Run(ctx, stmt, "DELETE FROM system_file_chunks WHERE "+stmt.Among("file_id", ids))
}
