const dateAndTime = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Writes a timestamp of the API in the reader's own time zone and format. */
export function formatTime(timestamp: string): string {
  return dateAndTime.format(new Date(timestamp));
}

/** "1 source", "3,000 sources". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;
}

/** A share between 0 and 1 as "85%". */
export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}
