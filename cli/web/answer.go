package web

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"net/http"
	"strconv"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

const (
	jsonType  = "application/json"
	bytesType = "application/octet-stream"
	excelType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
)

var mediaTypes = map[render.Format]string{
	render.JSON: jsonType, render.JSONL: "application/jsonl", render.SARIF: "application/sarif+json", render.JUnit: "application/xml",
	render.HTML: "text/html; charset=utf-8", render.Markdown: "text/markdown; charset=utf-8", render.Text: "text/plain; charset=utf-8",
	render.CSV: "text/csv; charset=utf-8", render.Summary: "text/csv; charset=utf-8", render.PDF: "application/pdf", render.XLSX: excelType,
}

// answer is a whole response, so that a failure never leaves half of one.
type answer struct {
	status    int
	mediaType string
	verdict   report.Verdict
	body      []byte
}

func (a answer) write(w http.ResponseWriter) {
	if a.verdict != "" {
		w.Header().Set("Plimsoll-Verdict", string(a.verdict))
	}
	w.Header().Set("Content-Type", cmp.Or(a.mediaType, bytesType))
	w.Header().Set("Content-Length", strconv.Itoa(len(a.body)))
	w.WriteHeader(cmp.Or(a.status, http.StatusOK))
	_, _ = w.Write(a.body) // the caller has gone
}

func rendered(format render.Format, write func(io.Writer) error) (answer, error) {
	var body bytes.Buffer
	err := write(&body)
	return answer{mediaType: mediaTypes[format], body: body.Bytes()}, err
}

func asJSON[T any](result T) (answer, error) {
	return rendered(render.JSON, func(w io.Writer) error { return render.Data(w, render.JSON, result) })
}

// refusal is an error with its status.
type refusal struct {
	status int
	file   string
	report.Faults
}

func refuse(status int, message, remedy string) refusal {
	return refusal{status: status, Faults: report.Faults{{Message: message, Remedy: remedy}}}
}

func (r refusal) answer() answer {
	a, _ := asJSON(report.Invalid{Format: report.Format, Case: report.Case{File: r.file}, Faults: r.Faults}) // texts always encode
	a.status = r.status
	return a
}

// invalid names the case that an error of the engine is about.
func invalid(file string, err error) error {
	if faults, ok := errors.AsType[report.Faults](err); ok {
		return refusal{http.StatusUnprocessableEntity, file, faults}
	}
	return err
}

func answerTo(err error) answer {
	if r, ok := errors.AsType[refusal](invalid("", err)); ok {
		return r.answer()
	}
	return refuse(http.StatusInternalServerError, err.Error(), "").answer()
}

func notFound(w http.ResponseWriter, _ *http.Request) {
	refuse(http.StatusNotFound, "there is nothing at this address", "see /v1/openapi.json").answer().write(w)
}

func wrongMethod(methods []string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Allow", strings.Join(methods, ", "))
		refuse(http.StatusMethodNotAllowed, "this address does not take "+r.Method, "use "+strings.Join(methods, " or ")).answer().write(w)
	})
}
