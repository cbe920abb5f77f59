// This file refuses an experiment that would take hours. The estimate goes by fixed costs and not
// by a clock, so that a busy machine accepts the same commands as an idle one.

package experiment

import (
	"fmt"
	"math"
	"runtime"

	"bass/tui/internal/notice"
)

const (
	indexCost     = 300  // nanoseconds a symbol, on one core
	longestRun    = 3600 // seconds
	longestSearch = 1000 // letters; only strings of one letter come near it
)

// secondsPerSymbol returns the time that one core needs for an index and these measures.
func secondsPerSymbol(rows []int) float64 {
	nanoseconds := float64(indexCost)
	for _, row := range rows {
		nanoseconds += table[row].cost
	}
	return nanoseconds / 1e9
}

// standardCounts returns the number of standard strings of each length from 0 to longest.
func standardCounts(longest, letters int) []float64 {
	all := []float64{1}
	using := make([]float64, letters+1) // those of the last length, by how many letters they use
	using[0] = 1
	for range longest {
		sum := 0.0
		for k := letters; k >= 1; k-- {
			using[k] = float64(k)*using[k] + using[k-1] // an old letter is added, or the next new one
			sum += using[k]
		}
		using[0] = 0
		all = append(all, sum)
	}
	return all
}

// checkSize returns an error if the search would take over an hour, or its strings cannot be counted.
func (s *search) checkSize() error {
	perSymbol := secondsPerSymbol(s.rows) / float64(runtime.GOMAXPROCS(0))
	if s.mirrors != nil {
		perSymbol /= 2
	}
	seconds, allowed := 0.0, 0
	for length, standard := range standardCounts(min(s.To, longestSearch), s.Letters) {
		own := standard * float64(length) * perSymbol
		if length >= min(s.From, longestSearch) {
			seconds += own
		}
		countable := math.Pow(float64(s.Letters), float64(length)) < math.MaxInt64/2
		if countable && max(own, seconds) <= longestRun {
			allowed = length
		}
	}
	switch {
	case s.To <= allowed:
		return nil
	case seconds > longestRun:
		return fmt.Errorf("that search would take %s; the largest allowed length is %d", duration(seconds), allowed)
	}
	return fmt.Errorf("that search is too large; the largest allowed length is %d", allowed)
}

// duration words a time of an hour or more.
func duration(seconds float64) string {
	const hour, day, year = 3600, 24 * 3600, 365 * 24 * 3600
	about := func(unit float64, noun string) string {
		count := seconds / unit
		place := math.Pow10(int(math.Log10(count))) // of the first digit, which is all that is known
		return "about " + notice.Count(int64(math.Ceil(count/place)*place), noun)
	}
	switch {
	case seconds < 2*day:
		return about(hour, "hour")
	case seconds < 2*year:
		return about(day, "day")
	case seconds < 1e6*year:
		return about(year, "year")
	}
	return "over a million years"
}
