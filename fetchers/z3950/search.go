package z3950

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"

	ber "github.com/go-asn1-ber/asn1-ber"

	"github.com/marcgrid/marcgrid/fetchers"
	"github.com/marcgrid/marcgrid/fetchers/internal/catalogue"
)

// pageSize is small, because some servers refuse a larger page instead of shortening it.
const pageSize = 20

type server struct {
	label              string
	address, database  string
	username, password string
	attributes         map[string][]attribute // by index
	client             *fetchers.Client
}

// Search has a connection to itself: servers drop idle ones, and count open ones against a licence.
func (s *server) Search(ctx context.Context, q catalogue.Query, limit int) ([]catalogue.Result, error) {
	if err := s.client.Wait(ctx); err != nil {
		return nil, fetchers.Explain(s.label, err)
	}
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", s.address)
	if err != nil {
		return nil, fetchers.Explain(s.label, err)
	}
	defer conn.Close()
	defer context.AfterFunc(ctx, func() { conn.Close() })()

	results, err := s.converse(association{conn, bufio.NewReader(conn)}, q, limit)
	switch {
	case err == nil:
		return results, nil
	case ctx.Err() != nil:
		return nil, fetchers.Explain(s.label, ctx.Err())
	case errors.Is(err, catalogue.ErrNoIndex):
		return nil, fmt.Errorf("%s %w (asked for: %s)", s.label, err, q.Indexes())
	}
	return nil, fmt.Errorf("%s %w", s.label, err)
}

func (s *server) converse(a association, q catalogue.Query, limit int) ([]catalogue.Result, error) {
	reply, err := a.exchange(initRequest(s.username, s.password))
	if err != nil {
		return nil, err
	}
	if accepted, _ := number(child(reply, 12)); accepted == 0 { // result
		return nil, errLogin
	}
	if reply, err = a.exchange(s.searchRequest(q)); err != nil {
		return nil, err
	}
	total, err := hitCount(reply)
	if err != nil {
		return nil, err
	}
	var results []catalogue.Result
	for want := min(total, limit); len(results) < want; {
		start := len(results) + 1
		if reply, err = a.exchange(presentRequest(start, min(pageSize, want-len(results)))); err != nil {
			return nil, err
		}
		page := records(reply, start)
		if len(page) == 0 {
			return append(results, catalogue.Result{Err: cmp.Or(refusal(reply), errNoRecords)}), nil
		}
		results = append(results, page...)
	}
	return results, nil
}

// An association is the standard's word for a connection.
type association struct {
	conn    net.Conn
	replies *bufio.Reader
}

// exchange sends a request and returns its response.
func (a association) exchange(request *ber.Packet) (*ber.Packet, error) {
	if _, err := a.conn.Write(request.Bytes()); err != nil {
		return nil, errHungUp
	}
	// The first byte tells a server of some other protocol, for whose end we would wait in vain.
	first, err := a.replies.Peek(1)
	if err != nil {
		return nil, errHungUp
	}
	if ber.Class(first[0])&ber.ClassBitmask != ber.ClassContext {
		return nil, errNotZ3950
	}
	reply, err := ber.ReadPacket(a.replies)
	switch {
	case err != nil:
		return nil, fmt.Errorf("sent a reply that is damaged or too large (%w); try again later", err)
	case reply.Tag == tagClose:
		return nil, errHungUp
	case reply.Tag != request.Tag+1:
		return nil, errNotZ3950
	}
	return reply, nil
}
