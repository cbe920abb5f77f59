package memory

import (
	"testing"
	"testing/fstest"
)

func TestTheTightestLimitCounts(t *testing.T) {
	const MiB = 1 << 20
	for name, c := range map[string]struct {
		files map[string]string
		want  int64
	}{
		"the machine": {map[string]string{"proc/self/limits": "Max address space   unlimited   unlimited   bytes\n"}, 4096 * MiB},
		"ulimit -v": {map[string]string{
			"proc/self/limits": "Max address space   2147483648   unlimited   bytes\n",
			"proc/self/status": "Name:\tbass\nVmSize:\t 1048576 kB\nThreads:\t9999\n",
		}, 1024*MiB - arena - threadStack},
		"ulimit -d, all mapped": {map[string]string{
			"proc/self/limits": "Max data size   1073741824   unlimited   bytes\n",
			"proc/self/status": "VmData:\t 1048576 kB\n",
		}, 50 * MiB},
		"a parent group of version 2": {map[string]string{
			"proc/self/cgroup":               "0::/a/b\n",
			"sys/fs/cgroup/a/b/memory.max":   "max\n",
			"sys/fs/cgroup/a/memory.max":     "104857600\n",
			"sys/fs/cgroup/a/memory.current": "52428800\n",
			"sys/fs/cgroup/a/memory.stat":    "anon 5\ninactive_file 10485760\nactive_file 20971520\n",
		}, 80 * MiB},
		"the kernel's reclaimable memory": {map[string]string{
			"proc/self/cgroup":             "0::/\n",
			"sys/fs/cgroup/memory.max":     "104857600\n",
			"sys/fs/cgroup/memory.current": "94371840\n",
			"sys/fs/cgroup/memory.stat":    "slab_reclaimable 62914560\nslab_unreclaimable 10485760\nslab 73400320\n",
		}, 70 * MiB},
		"memory.high": {map[string]string{
			"proc/self/cgroup":            "0::/a\n",
			"sys/fs/cgroup/a/memory.max":  "104857600\n",
			"sys/fs/cgroup/a/memory.high": "52428800\n",
		}, 50 * MiB},
		"controllers that are mounted together": {map[string]string{
			"proc/self/cgroup": "4:cpu,memory:/job\n",
			"sys/fs/cgroup/cpu,memory/job/memory.limit_in_bytes": "104857600\n",
		}, 100 * MiB},
		"a container of version 1": {map[string]string{
			"proc/self/cgroup":                           "5:cpu:/\n4:memory:/docker/1\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes": "104857600\n",
		}, 100 * MiB},
	} {
		root := fstest.MapFS{"proc/meminfo": {Data: []byte("MemFree: 1 kB\nMemAvailable:  4194304 kB\n")}}
		for file, content := range c.files {
			root[file] = &fstest.MapFile{Data: []byte(content)}
		}
		if got := probe(root, heap{free: 100 * MiB, released: 100 * MiB, total: 400 * MiB}); got != c.want {
			t.Errorf("%s: got %s, want %s", name, Size(got), Size(c.want))
		}
	}
}
