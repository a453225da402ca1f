// Package pattern runs the regular expressions that users write, within a budget.
//
// Package regexp takes time in proportion to the text, but also to the size of the
// expression and to its groups, and it cannot be interrupted. So the cost is reckoned first.
package pattern

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
)

// Limits on one expression. A list of 5,000 words fits.
const (
	maxGroups       = 200
	maxInstructions = 100_000
)

// MaxInAll bounds the sum of [Pattern.Size] over the expressions of one file.
const MaxInAll = 1_000_000

// A Pattern is a compiled expression.
type Pattern struct {
	re *regexp.Regexp
	// cost is the most steps that one byte of text takes.
	cost int64
}

// Compile reads an expression in RE2's syntax. Its error is for the person who wrote it.
func Compile(expression string) (*Pattern, error) {
	tree, err := syntax.Parse(expression, syntax.Perl)
	if err != nil {
		return nil, errors.New(strings.TrimPrefix(err.Error(), "error parsing regexp: "))
	}
	groups, size := tree.MaxCap(), sizeOf(tree)
	switch {
	case groups > maxGroups:
		return nil, fmt.Errorf("it has more than %d groups; write (?: for ( where the text is not needed again", maxGroups)
	case size > maxInstructions:
		return nil, errors.New("it is too long; make several of it")
	}
	re, err := regexp.Compile(expression)
	return &Pattern{re, size * int64(1+groups/8)}, err
}

// sizeOf estimates the instructions of an expression, without the cost of spelling out its repeats.
func sizeOf(tree *syntax.Regexp) int64 {
	size := int64(1)
	if tree.Op == syntax.OpLiteral {
		size = int64(len(tree.Rune))
	}
	for _, sub := range tree.Sub {
		size += sizeOf(sub)
	}
	if tree.Op == syntax.OpRepeat {
		size *= int64(max(tree.Min, tree.Max, 1))
	}
	return size
}

// Size says how much memory the pattern takes, in instructions of some 50 bytes.
func (p *Pattern) Size() int64 { return p.cost }

// Groups returns the number of groups.
func (p *Pattern) Groups() int { return p.re.NumSubexp() }

func (p *Pattern) String() string { return p.re.String() }

// A Budget is the steps that patterns may still take. Once it is spent, nothing matches.
type Budget int64

// ForRecord is enough for any real work on one record, and takes a second or two at worst.
const ForRecord Budget = 200_000_000

// ErrSpent says why a [Budget] ran out.
var ErrSpent = errors.New("it would take too long on this record; make it or its pattern shorter")

// Spend takes steps for work beside the patterns.
func (b *Budget) Spend(steps int) { *b -= Budget(steps) }

// Err returns [ErrSpent] if some result was wrong for lack of budget.
func (b Budget) Err() error {
	if b < 0 {
		return ErrSpent
	}
	return nil
}

func (p *Pattern) costOf(text string) Budget { return Budget(p.cost * int64(len(text)+1)) }

// Matches reports whether the pattern is found in a text.
func (p *Pattern) Matches(text string, b *Budget) bool {
	*b -= p.costOf(text)
	return *b >= 0 && p.re.MatchString(text)
}

// FindAll is [regexp.Regexp.FindAllStringSubmatchIndex]. Each match may take a look at all the rest of the text, and is paid for so.
func (p *Pattern) FindAll(text string, b *Budget) [][]int {
	// Few patterns really look far ahead, so a further match costs a share.
	const share = 16
	cost := p.costOf(text)
	if *b -= cost; *b < 0 {
		return nil
	}
	each := cost/share + 1
	matches := p.re.FindAllStringSubmatchIndex(text, int(*b/each)+1)
	if *b -= each * Budget(len(matches)); *b < 0 {
		return nil
	}
	return matches
}
