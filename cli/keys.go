package cli

import (
	"bytes"
	"crypto/ed25519"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"golang.org/x/crypto/ssh"
	"golang.org/x/term"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

const (
	maxKeySize = 1 << 20
	makeAKey   = "make one with ssh-keygen -t ed25519"
)

func fileFault(file, message, remedy string) error {
	return report.Faults{{File: file, Message: message, Remedy: remedy}}
}

// readLimited reads a file of at most so many bytes.
func readLimited(name string, limit int64) ([]byte, error) {
	var content []byte
	file, err := os.Open(name)
	if err == nil {
		content, err = io.ReadAll(io.LimitReader(file, limit+1))
		_ = file.Close() // it was only read
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fileFault(name, "this cannot be read: "+inner.Err.Error(), "check the file's name")
	}
	if int64(len(content)) > limit {
		return nil, fileFault(name, fmt.Sprintf("this is larger than the limit of %d MB", limit>>20), "check the file's name")
	}
	return content, err
}

func readPublicKey(file string) (ed25519.PublicKey, error) {
	if file == "" {
		return nil, fault("--key names no file", "give the signer's public key, such as id_ed25519.pub")
	}
	content, err := readLimited(file, maxKeySize)
	if err != nil {
		return nil, err
	}
	parsed, _, _, rest, err := ssh.ParseAuthorizedKey(content)
	if err != nil {
		return nil, fileFault(file, "this is not an SSH public key", "give the signer's .pub file, whose one line begins with ssh-ed25519")
	}
	if _, _, _, _, err := ssh.ParseAuthorizedKey(rest); err == nil {
		return nil, fileFault(file, "this holds several keys", "give a file with the signer's key alone")
	}
	if plain, ok := parsed.(ssh.CryptoPublicKey); ok && parsed.Type() == ssh.KeyAlgoED25519 {
		if key, ok := plain.CryptoPublicKey().(ed25519.PublicKey); ok {
			return key, nil
		}
	}
	return nil, fileFault(file, "this key is of type "+parsed.Type()+", and records are signed with Ed25519", "give the signer's ssh-ed25519 key")
}

// readPrivateKey reads a signing key, and asks for its passphrase if it has one.
func readPrivateKey(file string, ask func(file string) (string, error)) (ed25519.PrivateKey, error) {
	content, err := readLimited(file, maxKeySize)
	if err != nil {
		return nil, err
	}
	parsed, err := ssh.ParseRawPrivateKey(content)
	if _, locked := errors.AsType[*ssh.PassphraseMissingError](err); locked {
		var passphrase string
		if passphrase, err = ask(file); err != nil {
			return nil, err
		}
		if parsed, err = ssh.ParseRawPrivateKeyWithPassphrase(content, []byte(passphrase)); passphrase == "" || errors.Is(err, x509.IncorrectPasswordError) {
			return nil, fileFault(file, "the passphrase is wrong", "run the command again")
		}
	}
	switch key := parsed.(type) {
	case *ed25519.PrivateKey:
		return *key, nil
	case ed25519.PrivateKey:
		return key, nil
	}
	switch {
	case err == nil:
		return nil, fileFault(file, "this is not an Ed25519 key", makeAKey)
	case bytes.HasPrefix(content, []byte("ssh-")):
		return nil, fileFault(file, "this is a public key, and signing needs the private one", "name the file without .pub")
	}
	return nil, fileFault(file, "this is not a private key that can be read: "+err.Error(), makeAKey)
}

// askPassphrase reads a line from the terminal without showing it.
func (a *app) askPassphrase(file string) (string, error) {
	in, ok := a.stdin.(*os.File)
	if !ok || !term.IsTerminal(int(in.Fd())) {
		return "", fileFault(file, "this key has a passphrase, and there is no terminal to ask for it on", "run the command in a terminal, or use a key without one")
	}
	// In raw mode Ctrl-C ends the reading, so the terminal is always put back as it was.
	state, err := term.MakeRaw(int(in.Fd()))
	if err != nil {
		return "", err
	}
	defer func() { _ = term.Restore(int(in.Fd()), state) }() // there is no better state to try
	passphrase, err := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{in, a.stderr}, "").ReadPassword("Passphrase for " + file + ": ")
	if errors.Is(err, io.EOF) {
		return "", fileFault(file, "no passphrase was given, so nothing was written", "")
	}
	return passphrase, err
}
