package cli

import (
	"cmp"
	"fmt"
	"net"
	"os"
	"strconv"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/cli/web"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

const tokenVariable = "PLIMSOLL_TOKEN"

func (a *app) serveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "serve [DIR]",
		Short: "Serve the workbench for a browser, and the HTTP API",
		Long: `Serve the workbench, in which cases are opened, edited and checked in a browser, and the
JSON API under /v1. Cases are read from and saved in DIR (default: this folder), and nowhere else.

Any address other than loopback needs a token, in ` + tokenVariable + ` or --token. Ctrl-C stops the
server once the requests in hand are answered.`,
		Example: `  plimsoll serve
  plimsoll serve submissions --addr localhost:9000
  curl --data-binary @barge.yaml localhost:8466/v1/check`,
		Args: takes(cobra.MaximumNArgs(1)), Annotations: map[string]string{stopsItself: "yes"},
	}
	var config web.Config
	flags := command.Flags()
	address := flags.String("addr", "127.0.0.1:8466", "listen on `HOST:PORT`; port 0 takes a free one")
	megabytes := flags.Uint16("max-body", web.DefaultMaxBody>>20, "refuse a request larger than `MB`")
	flags.DurationVar(&config.Timeout, "timeout", web.DefaultTimeout, "give up on a request after `TIME`")
	flags.StringVar(&config.Token, "token", "", "require `TOKEN` (default: $"+tokenVariable+")")
	flags.StringArrayVar(&config.Hosts, "allow-host", nil, "also answer to the host `NAME` (repeatable)")
	command.RunE = func(_ *cobra.Command, args []string) (err error) {
		if *megabytes == 0 || config.Timeout <= 0 {
			return usageError(command, fault("--max-body and --timeout must be above zero", ""))
		}
		config.MaxBody, config.Token = int64(*megabytes)<<20, cmp.Or(config.Token, os.Getenv(tokenVariable))
		config.Release, config.Log = "plimsoll "+version(), a.log.Level(min(a.log.GetLevel(), zerolog.InfoLevel))
		if config.Engine, err = a.engine(); err != nil {
			return err
		}
		dir := append(args, ".")[0]
		if config.Dir, err = os.OpenRoot(dir); err != nil {
			return report.Faults{{File: dir, Message: "this is not a folder that can be read", Remedy: "name the folder that holds your cases"}}
		}
		defer func() { _ = config.Dir.Close() }() // its files are closed already
		listener, url, err := listen(*address, &config)
		if err != nil {
			return err
		}
		if _, err := fmt.Fprintf(a.stdout, "The workbench is at %s\nOpen it in a browser. Ctrl-C stops it.\n", url); err != nil {
			return err
		}
		return web.Serve(command.Context(), listener, config)
	}
	return command
}

// listen also adds to the config the names that the address is known by.
func listen(address string, config *web.Config) (listener net.Listener, url string, err error) {
	resolved, err := net.ResolveTCPAddr("tcp", address)
	if err != nil {
		return nil, "", fault(fmt.Sprintf("%q is not an address to listen on", address), "write HOST:PORT, as in localhost:8466")
	}
	if !resolved.IP.IsLoopback() && config.Token == "" {
		return nil, "", fault(address+" can be reached from other machines, so it needs a token", "set "+tokenVariable+" to a long random text, or listen on localhost")
	}
	opened, err := net.ListenTCP("tcp", resolved)
	if err != nil {
		return nil, "", fault(err.Error(), "choose another port with --addr; port 0 takes a free one")
	}
	host, _, _ := net.SplitHostPort(address) // it was resolved
	if host == "" || resolved.IP.IsUnspecified() {
		name, _ := os.Hostname() // localhost serves without one
		host = cmp.Or(name, "localhost")
	}
	config.Hosts = append(config.Hosts, host)
	return opened, "http://" + net.JoinHostPort(host, strconv.Itoa(opened.Addr().(*net.TCPAddr).Port)) + "/", nil
}
