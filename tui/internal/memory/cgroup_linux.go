// The room in the process's control groups, such as a container's. Their files are read here,
// because the modules for it either give the hard limit alone, or need systemd and eBPF.

package memory

import (
	"io/fs"
	"path"
	"slices"
	"strings"
)

// A hierarchy names the files of one version of control groups.
type hierarchy struct {
	mount  string
	usage  string
	limits []string
	// reclaimable names the lines of memory.stat that count as used, but that the kernel frees
	// before it kills: the cache of files, and its own cache of their names and inodes.
	reclaimable []string
}

var (
	version2 = hierarchy{
		mount:       "sys/fs/cgroup",
		usage:       "memory.current",
		limits:      []string{"memory.max", "memory.high"},
		reclaimable: []string{"active_file ", "inactive_file ", "slab_reclaimable "},
	}
	// Version 1 does not tell how much of the kernel's memory is reclaimable.
	version1 = hierarchy{
		mount:       "sys/fs/cgroup/memory",
		usage:       "memory.usage_in_bytes",
		limits:      []string{"memory.limit_in_bytes"},
		reclaimable: []string{"total_active_file ", "total_inactive_file "},
	}
)

// groupRoom returns the least room in any of the process's groups.
func groupRoom(root fs.FS) int64 {
	room := int64(Unlimited)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		// A line is NUMBER:CONTROLLERS:GROUP, and names no controllers in version 2.
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(line, ":")
		if controllers == "" {
			room = min(room, version2.room(root, group))
		} else if slices.Contains(strings.Split(controllers, ","), "memory") {
			// Controllers that are mounted together may have only a folder that is named for all of them.
			shared := version1
			shared.mount = path.Join(version2.mount, controllers)
			room = min(room, version1.room(root, group), shared.room(root, group))
		}
	}
	return room
}

// room walks from a group up to the root, since any group on the way may set a limit.
func (h hierarchy) room(root fs.FS, group string) int64 {
	const noLimit = 1 << 60 // version 1 writes a huge number for none
	room := int64(Unlimited)
	for dir := path.Join(h.mount, group); strings.HasPrefix(dir, h.mount); dir = path.Dir(dir) {
		for _, file := range h.limits {
			if limit, ok := field(root, path.Join(dir, file), ""); ok && limit < noLimit {
				room = min(room, limit-h.used(root, dir))
			}
		}
	}
	return room
}

// used returns the memory of a group that cannot be reclaimed.
func (h hierarchy) used(root fs.FS, dir string) int64 {
	used, _ := field(root, path.Join(dir, h.usage), "")
	for _, label := range h.reclaimable {
		cache, _ := field(root, path.Join(dir, "memory.stat"), label)
		used -= cache
	}
	return max(used, 0)
}
