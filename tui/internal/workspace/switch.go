// Going to another record of the text's file. Once a record has been edited the file no
// longer tells the truth, so from then on the workspace holds all its records.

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

const allRecords = "all"

// OpenRecord makes the record with that name or number, or all, the text.
func (ws *Workspace) OpenRecord(ctx context.Context, key string, opener files.Opener) error {
	r := opener.Reporter
	if len(ws.Text.Records) == 0 {
		return ErrNoRecords
	}
	if ws.held == nil && !ws.Altered && ws.Path() != "" {
		text, err := opener.Record(ctx, *ws.Source, key)
		if err != nil {
			return err
		}
		return ws.Open(ctx, text, r)
	}
	if err := ws.holdRecords(ctx, opener); err != nil {
		return err
	}
	all, _, err := ws.Held(ctx)
	if err != nil {
		return err
	}
	text, err := pick(ctx, all, key)
	if err != nil {
		return err
	}
	edited, name := ws.Edited, recordNumber.ReplaceAllString(ws.Name, "")+files.RecordTitle(text.Records)
	if err = ws.Open(ctx, files.Text{Text: *text, Name: name}, r); len(text.Loaded()) < len(text.Records) {
		ws.held = all
	}
	ws.Edited = edited
	return err
}

var recordNumber = regexp.MustCompile(` #\d+$`)

func (ws *Workspace) holdRecords(ctx context.Context, opener files.Opener) error {
	if ws.held != nil || ws.Records.Len() == len(ws.Text.Records) {
		return nil
	}
	if ws.Path() == "" {
		return errors.New("the text did not come from a file that can be read again; start with --record")
	}
	opener.Reporter = &notice.Reporter{Progress: opener.Reporter.Progress}
	all, err := opener.Record(ctx, *ws.Source, allRecords)
	if err == nil && len(all.Records) != len(ws.Text.Records) {
		err = fmt.Errorf("%s has other records now", ws.Source.Path)
	}
	if err != nil {
		return fmt.Errorf("the edited record cannot be kept beside the others: %w", err)
	}
	ws.held = &all.Text
	return nil
}

// Held returns the text with any further records that the workspace holds. If there are
// some, open is the number of the one that is the text.
func (ws *Workspace) Held(ctx context.Context) (all *input.Text, open int, err error) {
	if ws.held == nil {
		return new(ws.Text), 0, nil
	}
	i := slices.IndexFunc(ws.Text.Records, func(r input.Record) bool { return r.Start > 0 })
	old, rules := ws.held.Records[i], ws.held.Rules
	before, after := ws.held.Symbols[:old.Start-1], ws.held.Symbols[old.Start-1+old.Length:]
	written := rules.String(before) + ws.Text.Written() + rules.String(after)
	all, _, err = input.NewText(ctx, written, rules, ws.held.Format, ws.held.Records)
	return all, i + 1, err
}

func pick(ctx context.Context, all *input.Text, key string) (*input.Text, error) {
	i, err := all.FindRecord(key)
	if err != nil && strings.EqualFold(key, allRecords) {
		return all, nil
	}
	if err != nil {
		return nil, err
	}
	records, chosen := slices.Clone(all.Records), all.Records[i]
	for j := range records {
		records[j].Start = 0
	}
	records[i].Start = 1
	text, _, err := input.NewText(ctx, all.Rules.String(all.Symbols[chosen.Start-1:][:chosen.Length]), all.Rules, all.Format, records)
	return text, err
}

// SetOrigin tells a text that was saved which records it holds, and where the others are.
func (ws *Workspace) SetOrigin(ctx context.Context, format string, records []input.Record, r *notice.Reporter) error {
	text, notices, err := input.NewText(ctx, ws.Text.Written(), ws.Text.Rules, format, records)
	if err != nil {
		return err
	}
	contents, err := ws.contents(ctx, ws.Text.Rules, true, r)
	if err != nil {
		return err
	}
	r.Add(notices...)
	text.Symbols = ws.Text.Symbols // the index has them already
	ws.Text, ws.Records, ws.held = *text, &Records{loaded: text.Loaded()}, nil
	ws.Other = ws.Other.renewed()
	return ws.fill(ctx, contents, r)
}
