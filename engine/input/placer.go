// A row that names its record has that record's coordinates. Rows for a record that is not
// loaded are skipped, since one file usually serves a whole genome.

package input

import (
	"fmt"
	"slices"

	"bass/engine/input/internal/store"
)

// A placer finds the records that rows name.
type placer struct {
	text   *Text
	memory *store.Account
	index  map[string]indexed // made when it is first needed

	only    *Record // for a text without records, which stands for the first that a row names
	skipped int
	others  []Record // the first few names of the skipped rows
}

// indexed is the record that answers best to a name.
type indexed struct {
	record int32
	alias  bool // it answers by an accession
	twice  bool // another loaded record answers as well
}

func (p *placer) lookUp(name []byte) (entry indexed, found bool) {
	if p.index == nil {
		p.makeIndex()
	}
	if entry, found = p.index[string(name)]; found || len(p.index) == 0 || !isAnnotated(p.text.Format) {
		return entry, found
	}
	base := unversioned(string(name))
	entry, found = p.index[base]
	return entry, found && p.text.Records[entry.record].takesAnyVersion(base, p.text.Format)
}

// makeIndex leaves the index short, and the error in the account, if memory is refused.
func (p *placer) makeIndex() {
	const entryBytes = 64
	p.index = map[string]indexed{}
	add := func(name string, entry indexed) {
		old, taken := p.index[name]
		switch loaded := p.text.Records[entry.record].loaded(); {
		case !taken, old.alias && !entry.alias, old.alias == entry.alias && loaded && !p.text.Records[old.record].loaded():
			if p.memory.Spend(entryBytes) {
				p.index[name] = entry
			}
		case old.alias == entry.alias && loaded && old.record != entry.record:
			old.twice = true
			p.index[name] = old
		}
	}
	for i, record := range p.text.Records {
		add(record.Name, indexed{record: int32(i)})
		for alias := range record.aliases() {
			add(alias, indexed{record: int32(i), alias: true})
		}
	}
}

// names reports whether any record of the file answers to name.
func (p *placer) names(name []byte) bool {
	_, found := p.lookUp(name)
	return found
}

// loads reports whether a row that names its record so is for the text.
func (p *placer) loads(name []byte) bool {
	entry, found := p.lookUp(name)
	return found && p.text.Records[entry.record].loaded() || p.only != nil && p.only.Name == string(name)
}

// place returns the record of a row, or nil if the row is skipped.
func (p *placer) place(name []byte) (*Record, error) {
	if len(p.text.Records) == 0 {
		if p.only == nil {
			p.only = &Record{Name: string(name), Length: len(p.text.Symbols), Start: 1}
		}
		if p.only.Name != string(name) {
			return nil, fmt.Errorf("%s is a second record, but this text has none to choose by; "+
				"keep the rows of one", excerpt(name))
		}
		return p.only, nil
	}
	switch entry, found := p.lookUp(name); {
	case found && entry.twice:
		return nil, fmt.Errorf("several records are named %s; open one with --record NUMBER", excerpt(name))
	case found && p.text.Records[entry.record].loaded():
		return &p.text.Records[entry.record], nil
	}
	p.skip(name)
	return nil, p.memory.Err()
}

func (p *placer) skip(name []byte) {
	p.skipped++
	if len(p.others) <= namesShown && !slices.ContainsFunc(p.others, func(r Record) bool { return r.Name == string(name) }) {
		p.others = append(p.others, Record{Name: string(name)})
	}
}
