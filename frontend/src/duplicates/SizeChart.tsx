import type { RunSummary } from "../api/types";
import { BarChart } from "../ui/BarChart";
import { counted } from "../ui/wording";
import { type ClusterFilter, runAddress } from "./addresses";
import styles from "./Duplicates.module.css";
import { certainties, sizeRange } from "./wording";

const bands: [number, number?][] = [[2, 2], [3, 3], [4, 5], [6, 10], [11, 20], [21]];

interface SizeChartProps {
  run: string;
  summary: RunSummary;
  filter: ClusterFilter;
}

export function SizeChart({ run, summary, filter }: SizeChartProps) {
  const bars = bands.flatMap(([minSize, maxSize]) => {
    const sizes = summary.sizes.filter(({ size }) => size >= minSize && size <= (maxSize ?? size));
    const parts = certainties.map(({ value: certainty }) => ({
      value: sizes.reduce((sum, counts) => sum + counts[certainty], 0),
      to: runAddress(run, { minSize, maxSize, certainty }),
      current: filter.minSize === minSize && filter.certainty === certainty,
    }));
    return sizes.length ? [{ label: sizeRange(minSize, maxSize), parts }] : [];
  });
  return (
    <section className={styles.section}>
      <h2>{counted(summary.clusters, "cluster")} by size and certainty</h2>
      <div className={styles.card}>
        <BarChart
          label="Clusters by size and certainty"
          axis="Records"
          series={[...certainties]}
          bars={bars}
        />
      </div>
      <p className="quiet">
        A cluster is as certain as its weakest link. Choose a bar to list its clusters.
      </p>
    </section>
  );
}
