package flat

// This file is a radix sort of 64-bit keys.

import "slices"

// Sort sorts keys in linear time, by radix from the lowest digit.
func Sort[K ~uint64](keys []K) { SortAbove(keys, 0) }

// SortAbove is Sort, but may ignore so many low bits.
func SortAbove[K ~uint64](keys []K, low int) {
	const digitBits = 11
	const fan = 1 << digitBits
	if len(keys) < fan {
		slices.Sort(keys)
		return
	}
	var varying K // the bits in which the keys differ; no pass starts at any other
	for _, k := range keys {
		varying |= k ^ keys[0]
	}
	from, to := keys, Make[K](len(keys))
	defer Discard(to)
	for shift := low; varying>>shift != 0; shift += digitBits {
		for varying>>shift&1 == 0 {
			shift++
		}
		var next [fan]int // by digit: first its count, then where its next key goes
		for _, k := range from {
			next[k>>(shift&63)%fan]++
		}
		sum := 0
		for d, count := range next {
			next[d] = sum
			sum += count
		}
		for _, k := range from {
			d := k >> (shift & 63) % fan
			to[next[d]] = k
			next[d]++
		}
		from, to = to, from
	}
	copy(keys, from)
}
