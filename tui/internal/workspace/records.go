// Going to another record of the text's file. Once a record has been edited, the file no
// longer has what the user sees. So from then on the workspace holds all its records.

package workspace

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"bass/engine/input"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
)

// everyRecord is the key that opens all records, joined.
const everyRecord = "all"

// ErrNotRereadable is the error of going to another record of a text that was piped.
var ErrNotRereadable = errors.New("the text did not come from a file that can be read again")

// recordNumber matches the end of a name such as "genes.fa #2".
var recordNumber = regexp.MustCompile(` #\d+$`)

// OpenRecord makes the record with that name or number the text, or all of them.
func (ws *Workspace) OpenRecord(ctx context.Context, key string, opener files.Opener) error {
	if len(ws.Text.Records) == 0 {
		return ErrNoRecords
	}
	if fileIsCurrent := ws.Path() != "" && !ws.Altered && ws.allRecords == nil; fileIsCurrent {
		text, err := opener.Record(ctx, *ws.Source, key)
		if err != nil {
			return err
		}
		return ws.Open(ctx, text, opener.Reporter)
	}

	if err := ws.readAllRecords(ctx, opener); err != nil {
		return err
	}
	all, _, err := ws.WithOtherRecords(ctx)
	if err != nil {
		return err
	}
	text, err := pickRecord(ctx, all, key)
	if err != nil {
		return err
	}
	edited := ws.Edited
	name := recordNumber.ReplaceAllString(ws.Name, "") + files.RecordTitle(text.Records)
	if err := ws.Open(ctx, files.Text{Text: *text, Name: name}, opener.Reporter); err != nil {
		return err
	}
	ws.Edited = edited
	if ws.Records.Len() < len(text.Records) {
		ws.allRecords = all
	}
	return nil
}

// readAllRecords fetches the file's other records, unless the workspace has them.
func (ws *Workspace) readAllRecords(ctx context.Context, opener files.Opener) error {
	if ws.allRecords != nil || ws.Records.Len() == len(ws.Text.Records) {
		return nil
	}
	if ws.Path() == "" {
		return ErrNotRereadable
	}
	opener.Reporter = &notice.Reporter{Progress: opener.Reporter.Progress} // the user has seen the file's notices
	all, err := opener.Record(ctx, *ws.Source, everyRecord)
	if err == nil && len(all.Records) != len(ws.Text.Records) {
		err = fmt.Errorf("%s has other records now", ws.Source.Path)
	}
	if err != nil {
		return fmt.Errorf("the edited record cannot be kept beside the others: %w", err)
	}
	ws.allRecords = &all.Text
	return nil
}

// WithOtherRecords returns the text, joined with any further records that the workspace holds. If there
// are some, open is the number, from 1, of the one that is the text. Otherwise it is 0.
func (ws *State) WithOtherRecords(ctx context.Context) (all *input.Text, open int, err error) {
	held := ws.allRecords
	if held == nil {
		return new(ws.Text), 0, nil
	}
	i := slices.IndexFunc(ws.Text.Records, func(r input.Record) bool { return r.Start > 0 })
	outdated := held.Records[i] // the text may have been edited since
	before := held.Symbols[:outdated.Start-1]
	after := held.Symbols[outdated.Start-1+outdated.Length:]
	written := held.Rules.String(before) + ws.Text.Written() + held.Rules.String(after)
	all, _, err = input.NewText(ctx, written, held.Rules, held.Format, held.Records)
	return all, i + 1, err
}

// pickRecord returns the text of one record out of all, or all of them.
func pickRecord(ctx context.Context, all *input.Text, key string) (*input.Text, error) {
	i, err := all.FindRecord(key)
	if err != nil && strings.EqualFold(key, everyRecord) {
		return all, nil
	}
	if err != nil {
		return nil, err
	}
	chosen := all.Records[i]
	written := all.Rules.String(all.Symbols[chosen.Start-1:][:chosen.Length])

	records := slices.Clone(all.Records)
	for j := range records {
		records[j].Start = 0 // not loaded
	}
	records[i].Start = 1
	text, _, err := input.NewText(ctx, written, all.Rules, all.Format, records)
	return text, err
}

// SetOrigin tells a text that was saved which records it holds, and which others its file has.
func (ws *Workspace) SetOrigin(ctx context.Context, format string, records []input.Record, r *notice.Reporter) error {
	text, notices, err := input.NewText(ctx, ws.Text.Written(), ws.Text.Rules, format, records)
	if err != nil {
		return err
	}
	r.Add(notices...)
	text.Symbols = ws.Text.Symbols // the index has them already
	ws.Text = *text
	ws.Records = text.Loaded()
	ws.allRecords = nil
	ws.Other = ws.Other.renewed()
	ws.Set, err = ws.Set.Rebuilt(ctx, ws.indexedText(), ws.Matching, r)
	return err
}
