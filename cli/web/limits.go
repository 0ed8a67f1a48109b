package web

import (
	"context"
	"fmt"
	"net/http"
	"runtime/debug"
)

// limited runs a route within the limits on size, time and concurrency.
func (s *server) limited(route route) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		select {
		case s.admitted <- struct{}{}:
			defer func() { <-s.admitted }()
		default:
			w.Header().Set("Retry-After", "1")
			refuse(http.StatusServiceUnavailable, "the server has too many requests in hand", "try again in a moment").answer().write(w)
			return
		}
		c, err := s.receive(w, r, route)
		if err != nil {
			answerTo(err).write(w)
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), s.Timeout)
		defer cancel()
		s.inTurn(ctx, route, c).write(w)
	})
}

// inTurn waits for a core. Work that runs out of time keeps its core until it
// ends, so that abandoned work cannot pile up.
func (s *server) inTurn(ctx context.Context, route route, c *call) answer {
	late := refuse(http.StatusServiceUnavailable, fmt.Sprintf("there was no answer within %s", s.Timeout), "try again, or start the server with a longer --timeout")
	select {
	case s.working <- struct{}{}:
	case <-ctx.Done():
		return late.answer()
	}
	done := make(chan answer, 1)
	go func() {
		defer func() { <-s.working }()
		done <- s.run(ctx, route, c)
	}()
	select {
	case a := <-done:
		if a.status < http.StatusBadRequest || ctx.Err() == nil {
			return a
		}
	case <-ctx.Done():
	}
	return late.answer()
}

func (s *server) run(ctx context.Context, route route, c *call) (a answer) {
	defer func() {
		if cause := recover(); cause != nil {
			s.Log.Error().Str("panic", fmt.Sprint(cause)).Bytes("stack", debug.Stack()).Msg("failed")
			a = refuse(http.StatusInternalServerError, "Plimsoll failed on this request", "report it, with the server's log").answer()
		}
	}()
	a, err := route.handle(ctx, c)
	if err != nil {
		a = answerTo(err)
	}
	return a
}
