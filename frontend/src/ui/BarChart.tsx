import { Link } from "react-router";
import type { BadgeTone } from "./Badge";
import styles from "./BarChart.module.css";

export interface Series {
  label: string;
  tone?: BadgeTone;
}

export interface Bar {
  label: string;
  /** One for each series, in their order. */
  parts: { value: number; to: string; current?: boolean }[];
}

interface BarChartProps {
  label: string;
  /** What the bars' labels are, such as "Size". */
  axis: string;
  series: Series[];
  bars: Bar[];
}

/** Bars on one scale, a column for each series. It is a table, so that it can be read without sight. */
export function BarChart({ label, axis, series, bars }: BarChartProps) {
  const most = Math.max(1, ...bars.flatMap(({ parts }) => parts.map(({ value }) => value)));
  return (
    <table className={styles.chart} aria-label={label}>
      <thead>
        <tr>
          <th scope="col">{axis}</th>
          {series.map(({ label }) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {bars.map((bar) => (
          <tr key={bar.label}>
            <th scope="row">{bar.label}</th>
            {bar.parts.map(({ value, to, current }, at) => (
              <td key={at} data-tone={series[at]?.tone}>
                {value > 0 && (
                  <Link
                    to={to}
                    aria-current={current}
                    aria-label={`${axis} ${bar.label}, ${series[at]?.label}: ${value.toLocaleString()}`}
                  >
                    <span className={styles.bar} style={{ "--share": value / most } as object} />
                    {value.toLocaleString()}
                  </Link>
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
