// Command fitmodel fits the shipped model of package match to the labelled pairs in a
// folder, and prints cross-validated figures for each set and kind.
package main

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/marcgrid/marcgrid/internal/systest/labelled"
)

func main() {
	out := flag.String("o", "", "write the model fitted to all pairs to this `file`")
	mistakes := flag.Bool("mistakes", false, "list the pairs that cross-validation gets wrong")
	words := flag.String("words", "", "only count the words of the titles in corpus/bulk, and write the common ones to this `file`")
	flag.Parse()
	if *words != "" {
		if err := writeWordCounts(flag.Arg(0), *words); err != nil {
			log.Fatal(err)
		}
		return
	}
	pairs, err := labelled.Read(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	judged, model := labelled.CrossValidate(pairs)
	if *mistakes {
		for _, j := range slices.DeleteFunc(slices.Clone(judged), labelled.Judged.IsRight) {
			fmt.Printf("%s\t%s\t%s\t%v\t%s\t%.2f\t%s\n", j.Set, j.Kind, j.ID, j.Same, j.Verdict, j.Score, strings.Join(j.Reasons, "; "))
		}
	}
	report(judged)
	for _, b := range labelled.Calibration(judged) {
		fmt.Printf("scores from %.1f: %d pairs, mean %.2f, of one edition %.2f\n", b.From, b.Pairs, b.Score, b.Share)
	}
	found, all := labelled.KeyRecall(pairs)
	fmt.Printf("the keys find %d of %d true pairs\n", found, all)
	if *out != "" {
		text, _ := json.MarshalIndent(model, "", "  ") // numbers always marshal
		if err := os.WriteFile(*out, append(text, '\n'), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

func report(judged []labelled.Judged) {
	names := map[[2]string]bool{}
	for _, j := range judged {
		names[[2]string{j.Set, ""}], names[[2]string{j.Set, j.Kind}] = true, true
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "set\tkind\tpairs\twrong joins\tmisses\tprecision\trecall\tF1\tBrier")
	for _, name := range slices.SortedFunc(maps.Keys(names), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		f := labelled.Figures(judged, func(p labelled.Pair) bool { return p.Set == name[0] && (name[1] == "" || p.Kind == name[1]) })
		fmt.Fprintf(table, "%s\t%s\t%d\t%d\t%d\t%.3f\t%.3f\t%.3f\t%.3f\n", name[0], cmp.Or(name[1], "all"), f.Pairs, f.WrongJoins, f.Misses, f.Precision(), f.Recall(), f.F1(), f.Brier())
	}
	table.Flush()
}
