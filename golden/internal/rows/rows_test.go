package rows

import (
	"slices"
	"testing"
)

// The driver here answers with the last bytes of the request.
func TestReplaySendsRequestsAndReadsAnswers(t *testing.T) {
	c := Case{In: []byte{1, 7, 8}, Want: []byte{7, 8}}
	Record(t, slices.Values([]Case{c})).Replay(t, []string{"tail", "-c3"})
	if got := len(c.request()); got != 4*51+3 {
		t.Errorf("a request has %d bytes, which the drivers do not expect", got)
	}
}

func TestDifferenceNamesTheFirstByte(t *testing.T) {
	if got := difference([]byte{1, 2, 3}, []byte{1, 2, 4}); got != "from byte 0, got 0203, want 0204" {
		t.Error(got)
	}
	if got := difference([]byte{0}, []byte{1}); got != "success is false" {
		t.Error(got)
	}
}
