// On Linux, memory may run out on the machine, in a control group, or under a resource limit.
// The files that tell are read through an fs.FS, so that tests can make them up.

package memory

import (
	"io/fs"
	"os"
	"runtime"
	"strconv"
	"strings"
)

const (
	arena        = 64 << 20 // the step in which the Go runtime reserves address space
	threadStack  = 8 << 20  // what a new thread maps, in a program that links the C library
	spareThreads = 6        // that the runtime may start beyond one for each core
)

func available(h heap) int64 { return probe(os.DirFS("/"), h) }

// probe returns the least room under any of the three kinds of limit.
func probe(root fs.FS, h heap) int64 {
	return min(machineRoom(root), groupRoom(root), resourceRoom(root, h))
}

func machineRoom(root fs.FS) int64 {
	if kB, ok := field(root, "proc/meminfo", "MemAvailable:"); ok {
		return kB << 10
	}
	return Unlimited
}

// resourceLimits are those of ulimit -v and ulimit -d.
var resourceLimits = []struct {
	name  string // its line in /proc/self/limits
	usage string // its line in /proc/self/status
	step  int64  // how much more than it needs the runtime may map
}{
	{name: "Max address space", usage: "VmSize:", step: arena},
	{name: "Max data size", usage: "VmData:"},
}

// resourceRoom returns the room under the resource limits. They count all that was ever mapped,
// used or not, and that includes the stacks of threads that have yet to start.
func resourceRoom(root fs.FS, h heap) int64 {
	threads, _ := field(root, "proc/self/status", "Threads:")
	futureThreads := max(int64(runtime.GOMAXPROCS(0))+spareThreads-threads, 1)

	room := int64(Unlimited)
	for _, limit := range resourceLimits {
		bytes, isSet := field(root, "proc/self/limits", limit.name)
		if !isSet {
			continue
		}
		kB, _ := field(root, "proc/self/status", limit.usage)
		unmapped := bytes - kB<<10 - limit.step - futureThreads*threadStack
		room = min(room, max(unmapped, h.reusable()))
	}
	return room
}

// reusable returns how much of the heap's free space can be counted on. That space lies in
// pieces which a large array may not fit. So half of it counts in an empty heap, and less
// the more of the heap is in use.
func (h heap) reusable() int64 {
	free := float64(h.free + h.released)
	freeShare := free / float64(max(h.total, 1))
	return int64(free / 2 * freeShare)
}

// field returns the number that follows label at the start of a line of the file.
func field(root fs.FS, file, label string) (int64, bool) {
	content, _ := fs.ReadFile(root, file)
	for line := range strings.Lines(string(content)) {
		if rest, ok := strings.CutPrefix(line, label); ok {
			word, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
			value, err := strconv.ParseInt(word, 10, 64)
			return value, err == nil
		}
	}
	return 0, false
}
