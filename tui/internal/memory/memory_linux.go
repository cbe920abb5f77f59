package memory

import (
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"
)

// arena is the step in which the Go runtime reserves address space.
const arena = 64 << 20

func available(h heap) int64 { return probe(os.DirFS("/"), h) }

// probe takes the least of the machine's free memory, the room in the process's control
// groups, and its resource limits.
func probe(root fs.FS, h heap) int64 {
	room := int64(Unlimited)
	if kB, ok := field(root, "proc/meminfo", "MemAvailable:"); ok {
		room = kB<<10 + h.free
	}
	if left, ok := groupRoom(root); ok {
		room = min(room, left+h.free)
	}
	for limit, usage := range map[string]string{"Max address space": "VmSize:", "Max data size": "VmData:"} {
		if bytes, ok := field(root, "proc/self/limits", limit); ok {
			kB, _ := field(root, "proc/self/status", usage)
			room = min(room, bytes-kB<<10+h.free+h.released-arena)
		}
	}
	return room
}

// A hierarchy names the files of one version of control groups.
type hierarchy struct{ mount, limit, usage, reclaimable string }

var hierarchies = map[string]hierarchy{
	"":       {"sys/fs/cgroup", "memory.max", "memory.current", "inactive_file "},
	"memory": {"sys/fs/cgroup/memory", "memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file "},
}

// groupRoom walks from each of the process's groups up to the root, since any may set the limit.
func groupRoom(root fs.FS) (room int64, limited bool) {
	const noLimit = 1 << 60 // version 1 writes a huge number for none
	room = Unlimited
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controller, group, _ := strings.Cut(line, ":")
		h, ok := hierarchies[controller]
		if !ok {
			continue
		}
		for dir := path.Join(h.mount, group); strings.HasPrefix(dir, h.mount); dir = path.Dir(dir) {
			if limit, ok := field(root, path.Join(dir, h.limit), ""); ok && limit < noLimit {
				usage, _ := field(root, path.Join(dir, h.usage), "")
				cache, _ := field(root, path.Join(dir, "memory.stat"), h.reclaimable)
				room, limited = min(room, limit-usage+cache), true
			}
		}
	}
	return room, limited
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
