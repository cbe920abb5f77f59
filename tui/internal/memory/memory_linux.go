package memory

import (
	"io/fs"
	"os"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

const (
	arena        = 64 << 20 // the step in which the Go runtime reserves address space
	threadStack  = 8 << 20  // what a new thread maps, in a program that links the C library
	spareThreads = 6        // that the runtime may start beyond one for each core
)

func available(h heap) int64 { return probe(os.DirFS("/"), h) }

// probe takes the least of the machine's free memory, the room in the process's control
// groups, and its resource limits.
func probe(root fs.FS, h heap) int64 {
	room := int64(Unlimited)
	if kB, ok := field(root, "proc/meminfo", "MemAvailable:"); ok {
		room = kB << 10
	}
	room = min(room, groupRoom(root))
	threads, _ := field(root, "proc/self/status", "Threads:")
	stacks := threadStack * max(int64(runtime.GOMAXPROCS(0))+spareThreads-threads, 2)
	for _, limit := range []struct {
		name, usage string
		step        int64
	}{{name: "Max address space", usage: "VmSize:", step: arena}, {name: "Max data size", usage: "VmData:"}} {
		if bytes, ok := field(root, "proc/self/limits", limit.name); ok {
			kB, _ := field(root, "proc/self/status", limit.usage)
			room = min(room, max(bytes-kB<<10-limit.step-stacks, h.reusable()))
		}
	}
	return room
}

// reusable is what can be counted on of the heap's free space. A resource limit counts all
// that was ever mapped, and the free part lies in pieces that a large array may not fit:
// the smaller, the more of the heap is in use.
func (h heap) reusable() int64 {
	free := float64(h.free + h.released)
	return int64(free / 2 * free / float64(max(h.total, 1)))
}

// A hierarchy names the files of one version of control groups. They are read here because
// the modules for it give either the hard limit alone, or need systemd and eBPF.
type hierarchy struct {
	mount, usage string
	limits       []string
	fileCache    []string // lines of memory.stat: the system drops it before it kills
}

var (
	version2 = hierarchy{
		mount: "sys/fs/cgroup", usage: "memory.current", limits: []string{"memory.max", "memory.high"},
		fileCache: []string{"active_file ", "inactive_file "},
	}
	version1 = hierarchy{
		mount: "sys/fs/cgroup/memory", usage: "memory.usage_in_bytes", limits: []string{"memory.limit_in_bytes"},
		fileCache: []string{"total_active_file ", "total_inactive_file "},
	}
)

// groupRoom returns the least room in any of the process's groups.
func groupRoom(root fs.FS) int64 {
	room := int64(Unlimited)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(line, ":")
		if controllers == "" {
			room = min(room, version2.room(root, group))
		} else if slices.Contains(strings.Split(controllers, ","), "memory") {
			shared := version1 // controllers that are mounted together may have only a folder named for all
			shared.mount = path.Join(version2.mount, controllers)
			room = min(room, version1.room(root, group), shared.room(root, group))
		}
	}
	return room
}

// room walks from a group up to the root, since any may set the limit.
func (h hierarchy) room(root fs.FS, group string) int64 {
	const noLimit = 1 << 60 // version 1 writes a huge number for none
	room := int64(Unlimited)
	for dir := path.Join(h.mount, group); strings.HasPrefix(dir, h.mount); dir = path.Dir(dir) {
		for _, file := range h.limits {
			if limit, ok := field(root, path.Join(dir, file), ""); ok && limit < noLimit {
				usage, _ := field(root, path.Join(dir, h.usage), "")
				for _, label := range h.fileCache {
					cache, _ := field(root, path.Join(dir, "memory.stat"), label)
					usage -= cache
				}
				room = min(room, limit-usage)
			}
		}
	}
	return room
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
