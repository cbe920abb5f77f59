// The list of the shipped lessons, with those that are done and the one to take next.

package lesson

import (
	"slices"

	"bass/samples"
)

// Shipped returns one of the lessons that come with the program.
func Shipped(s samples.Lesson) Lesson {
	l := Parse(s.Title, s.Script, "")
	l.Name = s.Name
	return l
}

// A Standing is how far the learner is with a lesson.
type Standing string

// The standings, as the lists word them.
const (
	Later Standing = ""
	Next  Standing = "next"
	Done  Standing = "done"
)

// An Entry is a line of the Syllabus.
type Entry struct {
	samples.Lesson
	Facts    Facts
	Standing Standing
}

// Syllabus returns the shipped lessons, given the names of those that are done, in the order in
// which they were finished. The next lesson is the first that is not done, looking down the list
// from the one that was finished last, and then from the top.
func Syllabus(done []string) (entries []Entry) {
	for _, l := range samples.Lessons() {
		entry := Entry{Lesson: l, Facts: readFacts(l.Script)}
		if slices.Contains(done, l.Name) {
			entry.Standing = Done
		}
		entries = append(entries, entry)
	}
	latest := slices.IndexFunc(entries, func(e Entry) bool { return len(done) > 0 && e.Name == done[len(done)-1] })
	for i := range entries {
		if entry := &entries[(latest+1+i)%len(entries)]; entry.Standing == Later {
			entry.Standing = Next
			break
		}
	}
	return entries
}
