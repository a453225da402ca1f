/** Text that opens an authority's own page, if its identifier is a web address. */
export function Address({ value, children }: { value: string; children: string }) {
  const text = <bdi>{children}</bdi>;
  if (!/^https?:\/\//.test(value)) return text;
  return (
    <a href={value} target="_blank" rel="noreferrer">
      {text}
    </a>
  );
}
