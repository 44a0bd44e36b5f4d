// Package fetch downloads a set of files into a folder, such that no one sees part of a file.
package fetch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"time"
)

// ErrNotFound is returned if the server has none of a file's paths.
var ErrNotFound = errors.New("404 Not Found")

// Job is a set of files below one URL. Proxies are taken from the environment.
type Job struct {
	Base string
	// Files holds, for each file, the paths to try in turn.
	Files [][]string
	// Verify is given a folder with all the files before they are put in place.
	Verify func(dir string) error
	// MaxSize limits each file, Stall each wait for data, and Timeout the whole job.
	MaxSize        int64
	Stall, Timeout time.Duration
}

// Run downloads the files into dir. It may run in several processes at once.
func (j Job) Run(ctx context.Context, dir string) error {
	ctx, cancel := context.WithTimeoutCause(ctx, j.Timeout, fmt.Errorf("timed out after %v", j.Timeout))
	defer cancel()
	if err := os.MkdirAll(filepath.Dir(dir), 0o777); err != nil {
		return err
	}
	temp, err := os.MkdirTemp(filepath.Dir(dir), ".download-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(temp)
	// A folder of our own making has the usual permissions, which MkdirTemp's has not.
	staged := filepath.Join(temp, filepath.Base(dir))
	var got []string
	for _, paths := range j.Files {
		for _, path := range paths {
			err = j.download(ctx, path, filepath.Join(staged, path))
			if !errors.Is(err, ErrNotFound) {
				got = append(got, path)
				break
			}
		}
		if err != nil {
			return err
		}
	}
	if err := j.Verify(staged); err != nil {
		return err
	}
	if os.Rename(staged, dir) == nil {
		return nil
	}
	// The folder exists: another run has just made it, or it lacks a file.
	for _, path := range got {
		if err := addFile(filepath.Join(staged, path), filepath.Join(dir, path)); err != nil {
			return err
		}
	}
	return nil
}

func addFile(from, to string) error {
	if _, err := os.Stat(to); err == nil {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(to), 0o777); err != nil {
		return err
	}
	return os.Rename(from, to)
}

func (j Job) download(ctx context.Context, path, to string) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	stalled := time.AfterFunc(j.Stall, func() { cancel(fmt.Errorf("timed out: no data came for %v", j.Stall)) })
	defer stalled.Stop()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, j.Base+"/"+path, nil)
	if err != nil {
		return err
	}
	data, err := j.get(request, func() { stalled.Reset(j.Stall) })
	if err != nil {
		if ctx.Err() != nil {
			err = context.Cause(ctx)
		}
		return fmt.Errorf("%s: %w", request.URL.Redacted(), err)
	}
	if err := os.MkdirAll(filepath.Dir(to), 0o777); err != nil {
		return err
	}
	return os.WriteFile(to, data, 0o666)
}

// get returns the body of a response, and calls progress whenever some of it has come.
func (j Job) get(request *http.Request, progress func()) ([]byte, error) {
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, errors.Unwrap(err) // the wrapper repeats the URL
	}
	defer response.Body.Close()
	tooLarge := fmt.Errorf("the file is larger than the limit of %d bytes", j.MaxSize)
	switch {
	case response.StatusCode == http.StatusNotFound:
		return nil, ErrNotFound
	case response.StatusCode != http.StatusOK:
		return nil, fmt.Errorf("the server answered %d %s", response.StatusCode, http.StatusText(response.StatusCode))
	case response.ContentLength > j.MaxSize:
		return nil, tooLarge
	}
	data, err := io.ReadAll(io.TeeReader(io.LimitReader(response.Body, j.MaxSize+1), notifier(progress)))
	if err != nil {
		return nil, fmt.Errorf("the download was cut off: %w", err)
	}
	if int64(len(data)) > j.MaxSize {
		return nil, tooLarge
	}
	return data, nil
}

// notifier is a writer that only tells that it was written to.
type notifier func()

func (n notifier) Write(p []byte) (int, error) {
	n()
	return len(p), nil
}
