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
	Standing Standing
}

// Syllabus returns the shipped lessons, given those that are done, the latest last. The next is
// the first after the latest that is not done, or else the first that was skipped.
func Syllabus(done []string) (entries []Entry) {
	for _, l := range samples.Lessons() {
		entry := Entry{Lesson: l}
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
