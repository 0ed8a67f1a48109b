package cli

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"time"
)

const (
	progressWidth = 40
	// progressPause is the wait before the first drawing, and between two.
	progressPause = 200 * time.Millisecond
)

// progress is a bar on a terminal. With no terminal to itself it draws nothing.
type progress struct {
	w     io.Writer
	drawn bool
	last  time.Time
	// total is 0 until the cases have been counted, and for a stream.
	total atomic.Int64
	count func()
}

func (b *batch) newProgress(args []string) *progress {
	if !isTerminal(b.stderr) || b.verbose || !b.out.toFile() && isTerminal(b.stdout) {
		return &progress{}
	}
	p := &progress{w: b.stderr, last: time.Now()}
	if !slices.ContainsFunc(args, isStream) {
		p.count = func() {
			var total int64
			for range b.cases(args) {
				total++
			}
			p.total.Store(total)
		}
	}
	return p
}

// isStream reports whether an argument can be read only once.
func isStream(arg string) bool {
	info, err := os.Stat(arg)
	return err != nil || !info.IsDir() && !info.Mode().IsRegular()
}

func (p *progress) advance(done int) {
	if p.w == nil || time.Since(p.last) < progressPause {
		return
	}
	if p.count != nil {
		go p.count()
		p.count = nil
	}
	text := fmt.Sprintf("case %d", done)
	if total := int(p.total.Load()); total >= done {
		filled := progressWidth * done / total
		text = fmt.Sprintf("[%s%s] %d of %d cases", strings.Repeat("#", filled), strings.Repeat("-", progressWidth-filled), done, total)
	}
	p.draw(text)
	p.drawn, p.last = true, time.Now()
}

func (p *progress) clear() {
	if p.drawn {
		p.draw("")
		p.drawn = false
	}
}

func (p *progress) draw(text string) { _, _ = io.WriteString(p.w, "\r\x1b[K"+text) }
