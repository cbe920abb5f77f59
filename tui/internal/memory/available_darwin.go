// This file tells how much memory is available on macOS.

package memory

import "golang.org/x/sys/unix"

// macOS compresses and swaps other programs to make room, so the bound is the machine's
// whole memory.
func available(h heap) int64 {
	total, err := unix.SysctlUint64("hw.memsize")
	if err != nil {
		return Unlimited
	}
	return int64(total) - h.inUse()
}
